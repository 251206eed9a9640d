package org.keila.project.internal.binding;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.array.FeedRecipe;
import org.keila.core.engine.DataTypes;
import org.keila.core.format.Dataset;
import org.keila.core.ideal.Target;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.model.AntennaArray;
import org.keila.model.CalibrationMeasurement;
import org.keila.model.DataItem;
import org.keila.model.DesignFeed;
import org.keila.model.DesignTarget;
import org.keila.model.Item;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.NetworkMeasurement;
import org.keila.model.PatternMeasurement;
import org.keila.model.ReferenceMeasurement;
import org.keila.model.Study;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;
import org.keila.project.internal.ArrayRules;
import org.keila.project.internal.Constraints;

/** Which items can give which types of input. Engines are never known by name here. */
public final class ItemBindings {
  private static final Map<InputType<?>, List<Class<? extends Item>>> SOURCES =
      Map.of(
          DataTypes.PATTERNS, List.of(PatternMeasurement.class, ReferenceMeasurement.class),
          DataTypes.NETWORK, List.of(NetworkMeasurement.class),
          DataTypes.ANY, List.of(Measurement.class),
          DataTypes.POSITIONS, List.of(AntennaArray.class),
          DataTypes.FEED, List.of(DesignFeed.class, CalibrationMeasurement.class),
          DataTypes.TARGET,
              List.of(DesignTarget.class, PatternMeasurement.class, AntennaArray.class));

  private ItemBindings() {}

  /** Tells whether an item is of a kind that can give an input. */
  public static boolean fits(Input<?> input, Item item) {
    InputType<?> type = input.type();
    if (item instanceof Study study) {
      return Chains.fits(input, study);
    }
    if (readsFilesItself(input)) {
      return (item instanceof Measurement && SimulatedSeries.of(item).isEmpty())
          || (item instanceof MeasurementSeries series && !references(series).isEmpty());
    }
    if (item instanceof MeasurementSeries series) {
      return type != DataTypes.TARGET && partOf(series, input).isPresent();
    }
    return SOURCES.getOrDefault(type, List.of()).stream().anyMatch(kind -> kind.isInstance(item));
  }

  /**
   * Tells whether an input has a way of its own to read files. It is handed those of a measurement
   * or, of a series, those of the references in the order of time.
   */
  public static boolean readsFilesItself(Input<?> input) {
    return input.type().kind().isFiles() && !SOURCES.containsKey(input.type());
  }

  static List<ReferenceMeasurement> references(MeasurementSeries series) {
    return Items.within(series, ReferenceMeasurement.class).stream()
        .sorted(Comparator.comparingDouble(ReferenceMeasurement::getMinutes))
        .toList();
  }

  private static <T> Binding ofFiles(Input<T> input, Item source) {
    List<? extends DataItem> items =
        source instanceof MeasurementSeries series
            ? references(series)
            : List.of((DataItem) source);
    return Binding.ofValue(
        input.name(),
        input.type(),
        (source instanceof DataItem ? "" : "the references of ") + Items.describe(source),
        items.stream().map(Fingerprints::of).toList().toString(),
        loading ->
            loading.read(
                items,
                (paths, settings) ->
                    input.type().parse(paths.stream().map(Path::toString).toList(), settings)));
  }

  /** A series stands for its one measurement that fits, not counting references. */
  private static Optional<Measurement> partOf(MeasurementSeries series, Input<?> input) {
    List<Measurement> fitting =
        series.getMeasurements().stream()
            .filter(part -> !(part instanceof ReferenceMeasurement) && fits(input, part))
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** Binds an input to an item, or throws {@link InputException} if that cannot give it. */
  public static Binding of(Input<?> input, Item item) {
    if (!fits(input, item)) {
      throw new InputException(
          "The " + Items.describe(item) + " cannot give " + input + ".", "Choose another source.");
    }
    if (readsFilesItself(input)) {
      return ofFiles(input, item);
    }
    if (item instanceof MeasurementSeries series) {
      return of(input, partOf(series, input).orElseThrow());
    }
    if (item instanceof AntennaArray array) {
      return ofArray(input, array);
    }
    if (item instanceof DesignTarget target) {
      return target.getMeasurement() != null
          ? of(input, target.getMeasurement())
          : ofRecipe(input, target.getRecipe(), Target::parse);
    }
    if (item instanceof DesignFeed feed && feed.getFiles().isEmpty()) {
      return ofRecipe(input, feed.getRecipe(), FeedRecipe::parse);
    }
    return ofData(
        input,
        Items.describe(item),
        Fingerprints.of((DataItem) item),
        false,
        loading -> {
          Dataset data = loading.read((DataItem) item);
          // A solver's folder gives both the patterns and the network, and the item says which is
          // meant.
          return item instanceof NetworkMeasurement ? data.networkAlone() : data;
        });
  }

  /** Parsing it first keeps a recipe from being taken for the name of a file. */
  private static Binding ofRecipe(Input<?> input, String recipe, Consumer<String> parser) {
    parser.accept(recipe);
    return Binding.ofWords(input.name(), List.of(recipe));
  }

  private static Binding ofArray(Input<?> input, AntennaArray array) {
    Constraints.require(ArrayRules.check(array));
    if (input.type() == DataTypes.TARGET) {
      Target models = new ElementModels(array);
      return Binding.ofValue(
          input.name(),
          DataTypes.TARGET,
          "the element models of " + Items.describe(array),
          Fingerprints.elementModels(array),
          loading -> models);
    }
    return Binding.ofValue(
        input.name(),
        DataTypes.POSITIONS,
        Items.describe(array),
        Fingerprints.positions(array),
        loading -> ArrayLayout.portPositions(array));
  }

  /**
   * Binds an input to its part of some data.
   *
   * @param applied whether a feed in it is {@linkplain FeedRecipe#isApplied applied}
   */
  static Binding ofData(
      Input<?> input,
      String description,
      String fingerprint,
      boolean applied,
      Function<Loading, Dataset> data) {
    InputType<?> type = input.type();
    String name = input.name();
    if (type == DataTypes.PATTERNS) {
      return Binding.ofValue(
          name,
          DataTypes.PATTERNS,
          description,
          fingerprint,
          data.andThen(Dataset::phasedPatterns));
    }
    if (type == DataTypes.NETWORK) {
      return Binding.ofValue(
          name, DataTypes.NETWORK, description, fingerprint, data.andThen(Dataset::requireNetwork));
    }
    if (type == DataTypes.POSITIONS) {
      return Binding.ofValue(
          name,
          DataTypes.POSITIONS,
          description,
          fingerprint,
          data.andThen(Dataset::requirePositions));
    }
    if (type == DataTypes.TARGET) {
      return Binding.ofValue(
          name,
          DataTypes.TARGET,
          description,
          fingerprint,
          data.andThen(read -> Target.of(read.phasedPatterns())));
    }
    if (type == DataTypes.FEED) {
      return Binding.ofValue(
          name,
          DataTypes.FEED,
          description,
          fingerprint,
          loading -> DataTypes.feedOf(data.apply(loading), applied, loading.warnings()));
    }
    return Binding.ofValue(name, DataTypes.ANY, description, fingerprint, data);
  }
}
