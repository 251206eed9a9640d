package org.keila.project.internal.binding;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.array.Mounting;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Placement;
import org.keila.core.format.ContentHash;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.FeedPolarity;
import org.keila.model.KeilaPackage;
import org.keila.model.MeasurementSeries;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.project.Studies;
import org.keila.project.internal.ProjectFolder;
import org.keila.simulation.SimulationInputs;

/** All that a study gives its engine: its own inputs, and what its array adds to them. */
public final class StudyBindings {
  private StudyBindings() {}

  /** Returns the bindings, or throws {@link InputException}. */
  public static List<Binding> of(Study study, Engine engine, ProjectFolder folder) {
    List<Input<?>> declared = Engines.inputs(engine, words(study, folder.root()), List.of());
    Map<String, Binding> bindings = new LinkedHashMap<>();
    for (StudyInput given : study.getInputs()) {
      try {
        if (isSet(given) && bindings.put(given.getName(), of(given, declared, folder)) != null) {
          throw new InputException("It is given twice.", "Remove one of the two.");
        }
      } catch (InputException e) {
        throw e.in(Items.describe(given));
      }
    }
    for (Input<?> input : declared) {
      fromArray(study, input)
          .or(() -> times(study, input, declared))
          .ifPresent(binding -> bindings.put(input.name(), binding));
    }
    if (declared.stream().anyMatch(input -> input.type() == DataTypes.ELEMENT_MODEL)
        && !gives(study, ArrayInputs.PATTERNS)) {
      bindings.computeIfPresent(
          ArrayInputs.POSITIONS.name(), (name, positions) -> withElementModels(study, positions));
    }
    return List.copyOf(bindings.values());
  }

  /**
   * A study without patterns computes them from the element models that come with the positions.
   */
  private static Binding withElementModels(Study study, Binding positions) {
    String models =
        Studies.given(study, positions.name())
            .map(StudyInput::getSource)
            .filter(AntennaArray.class::isInstance)
            .map(AntennaArray.class::cast)
            .or(() -> arrayOf(study))
            .filter(
                array ->
                    ArrayLayout.portPositions(array).mountings().stream()
                        .anyMatch(mounting -> !mounting.named("").equals(Mounting.UNSTATED)))
            .map(Fingerprints::elementModels)
            .orElse("");
    return new Binding(
        positions.name(),
        positions.description(),
        positions.fingerprint() + models,
        positions.supply());
  }

  /** Returns the inputs that a study gives as words. */
  public static Arguments words(Study study, Path folder) {
    Arguments words = Arguments.in(folder);
    for (StudyInput given : study.getInputs()) {
      words = words.with(given.getName(), given.getWords());
    }
    return words;
  }

  public static boolean isSet(StudyInput given) {
    return given.getSource() != null || !given.getWords().isEmpty();
  }

  /** Binds one input of a study. */
  public static Binding of(StudyInput given, List<Input<?>> declared, ProjectFolder folder) {
    Input<?> input =
        declared.stream()
            .filter(candidate -> candidate.name().equals(given.getName()))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "The engine has no input '" + given.getName() + "'.",
                        "Install the plug-in that adds it, or remove it."));
    if (given.getSource() instanceof Study source) {
      return Chains.of(input, source, given.getOutput(), folder);
    }
    if (given.getSource() != null) {
      return ItemBindings.of(input, given.getSource());
    }
    Binding words = Binding.ofWords(input.name(), List.copyOf(given.getWords()));
    List<String> hashes =
        filesOf(given, input, folder).stream()
            .map(file -> folder.relative(file) + "=" + ContentHash.of(file))
            .toList();
    return new Binding(
        words.name(),
        words.description(),
        words.fingerprint() + (hashes.isEmpty() ? "" : hashes),
        words.supply());
  }

  /** Returns the files that an input's words name, once they are known to lie in the folder. */
  public static List<Path> filesOf(StudyInput given, Input<?> input, ProjectFolder folder) {
    Inputs context = new Inputs(Arguments.in(folder.root()), Warnings.IGNORED);
    return given.getWords().stream()
        .filter(word -> namesFile(input, word, context))
        .flatMap(word -> ProjectFolder.filesAt(folder.resolve(word)).stream())
        .map(file -> folder.resolve(folder.relative(file)))
        .toList();
  }

  /** Tells whether a word for an input is taken as the name of a file. */
  public static boolean namesFile(Input<?> input, String word, Inputs context) {
    return switch (input.type().kind()) {
      case FILE, FILES -> true;
      case TEXT_OR_FILE -> context.exists(word);
      case FLAG, TEXT, CHOICE -> false;
    };
  }

  /**
   * Returns a study's own array, or else that of its leading measurement, in the order in which the
   * engine declares its inputs. A target does not count, since it may have been measured on another
   * array; nor does data of any kind, which must be viewable even if it does not fit its array.
   */
  public static Optional<AntennaArray> arrayOf(Study study) {
    return Optional.ofNullable(study.getArray())
        .or(
            () ->
                declaredBy(study)
                    .filter(
                        input -> input.type() != DataTypes.TARGET && input.type() != DataTypes.ANY)
                    .flatMap(
                        input ->
                            Studies.given(study, input.name()).map(StudyInput::getSource).stream())
                    .flatMap(
                        source ->
                            (source instanceof Study earlier
                                    ? Optional.of(earlier)
                                        .filter(any -> !Chains.behind(earlier).contains(earlier))
                                        .flatMap(StudyBindings::arrayOf)
                                    : Items.enclosing(source, MeasurementSeries.class)
                                        .map(MeasurementSeries::getArray))
                                .stream())
                    .findFirst());
  }

  /**
   * Returns what the array gives for one of the shared inputs, unless the study sets that itself.
   */
  public static Optional<Binding> fromArray(Study study, Input<?> input) {
    Optional<AntennaArray> array = gives(study, input) ? Optional.empty() : arrayOf(study);
    if (simulates(study) && SimulationInputs.ALL.contains(input)) {
      return array
          .filter(
              any ->
                  !is(input, ArrayInputs.POSITIONS)
                      || !(gives(study, ArrayInputs.SPACING)
                          || gives(study, SimulationInputs.ELEMENTS)))
          .flatMap(
              found ->
                  SimulatedSeries.inputs(found).stream()
                      .filter(binding -> binding.name().equals(input.name()))
                      .findFirst());
    }
    if (is(input, ArrayInputs.POSITIONS)
        && !gives(study, ArrayInputs.SPACING)
        && !gives(study, Placement.FIT_POSITIONS)) {
      return array.map(found -> ItemBindings.of(input, found));
    }
    if (is(input, ArrayInputs.REVERSED)) {
      return array.flatMap(
          found -> ports(input, found, element -> element.getPolarity() == FeedPolarity.REVERSED));
    }
    if (is(input, ArrayInputs.FAILED)) {
      return array.flatMap(
          found -> ports(input, found, element -> element.getState() == ElementState.FAILED));
    }
    if (is(input, Engines.FREQUENCY)
        && declaredBy(study).noneMatch(other -> givesData(study, other))) {
      return array
          .filter(found -> found.getFrequencyHz() > 0)
          .map(
              found ->
                  Binding.ofWords(
                      input.name(),
                      List.of(
                          Attributes.text(
                              found, KeilaPackage.Literals.ANTENNA_ARRAY__FREQUENCY_HZ))));
    }
    return Optional.empty();
  }

  /** Tells whether a study's engine solves the array itself, and so needs all its elements. */
  public static boolean simulates(Study study) {
    return declaredBy(study).anyMatch(SimulationInputs.ELEMENT::equals);
  }

  private static Stream<Input<?>> declaredBy(Study study) {
    return Engine.CATALOGUE.find(study.getEngine()).stream()
        .flatMap(engine -> engine.inputs().stream());
  }

  /** Data brings its own frequencies. A study without any works at the design frequency. */
  private static boolean givesData(Study study, Input<?> input) {
    return input.type().kind().isFiles()
        && input.type() != DataTypes.POSITIONS
        && gives(study, input);
  }

  /**
   * An input called "times" takes the minutes of the references that another input is given, if
   * they have any.
   */
  private static Optional<Binding> times(Study study, Input<?> input, List<Input<?>> declared) {
    if (!input.name().equals("times") || gives(study, input)) {
      return Optional.empty();
    }
    return declared.stream()
        .filter(ItemBindings::readsFilesItself)
        .flatMap(files -> Studies.given(study, files.name()).map(StudyInput::getSource).stream())
        .filter(MeasurementSeries.class::isInstance)
        .map(
            series ->
                ItemBindings.references((MeasurementSeries) series).stream()
                    .map(reference -> Numbers.exact(reference.getMinutes()))
                    .toList())
        .filter(minutes -> Set.copyOf(minutes).size() > 1)
        .findFirst()
        .map(minutes -> Binding.ofWords(input.name(), List.of(String.join(",", minutes))));
  }

  private static boolean gives(Study study, Input<?> input) {
    return study.getInputs().stream()
        .anyMatch(given -> given.getName().equals(input.name()) && isSet(given));
  }

  private static boolean is(Input<?> input, Input<?> shared) {
    return List.of(shared.name(), Claims.PREFIX + shared.name()).contains(input.name())
        && input.type() == shared.type();
  }

  private static Optional<Binding> ports(
      Input<?> input, AntennaArray array, Predicate<ArrayElement> test) {
    List<ArrayElement> ports = ArrayLayout.ports(array);
    ElementList list =
        new ElementList(
            IntStream.range(0, ports.size()).filter(n -> test.test(ports.get(n))).boxed().toList());
    return list.indices().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Binding.ofValue(
                input.name(),
                InputType.ELEMENTS,
                list + ", from " + Items.describe(array),
                list.toString(),
                loading -> list));
  }
}
