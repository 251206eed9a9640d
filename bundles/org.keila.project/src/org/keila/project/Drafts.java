package org.keila.project;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.extension.NamedChoice;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.model.AntennaArray;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.LoadKind;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.Project;
import org.keila.model.ReferenceMeasurement;
import org.keila.model.Study;
import org.keila.project.internal.binding.ItemBindings;
import org.keila.project.internal.binding.StudyBindings;
import org.keila.simulation.SimulatedArray;
import org.keila.simulation.SimulationInputs;

/**
 * New items that work as they are. None is in a project yet.
 *
 * @since 0.2.0
 */
public final class Drafts {
  private Drafts() {}

  /** Returns a series whose patterns and S are computed from an array. */
  public static MeasurementSeries simulatedSeries(String name, AntennaArray array) {
    MeasurementSeries series = KeilaFactory.eINSTANCE.createMeasurementSeries();
    series.setName(name);
    series.setArray(array);
    series.setSimulated(true);
    Measurement patterns = KeilaFactory.eINSTANCE.createPatternMeasurement();
    patterns.setName("Patterns");
    Measurement network = KeilaFactory.eINSTANCE.createNetworkMeasurement();
    network.setName("S-parameters");
    series.getMeasurements().addAll(List.of(patterns, network));
    return series;
  }

  /**
   * Returns a study that is filled in from a project: with its array, its data, and what the
   * engine's inputs {@linkplain Input#startingAt start at}.
   *
   * @param near what the user has selected, whose array and series come first
   */
  public static Study study(Project project, String engineId, EObject near) {
    Engine engine = Engine.CATALOGUE.get(engineId);
    Study study = Studies.create(Items.freeName(project.getStudies(), engine.title()), engineId);
    Optional<MeasurementSeries> series = Items.enclosing(near, MeasurementSeries.class);
    Optional<AntennaArray> array =
        Items.enclosing(near, AntennaArray.class)
            .or(() -> series.map(MeasurementSeries::getArray))
            .or(() -> Items.enclosing(near, Study.class).flatMap(Studies::array))
            .or(
                () ->
                    series.isPresent()
                        ? Optional.empty()
                        : project.getArrays().stream().findFirst());
    List<MeasurementSeries> campaign =
        project.getSeries().stream()
            .filter(each -> each.getArray() == null || array.equals(Optional.of(each.getArray())))
            .sorted(Comparator.comparing(each -> !series.equals(Optional.of(each))))
            .toList();
    List<Input<?>> inputs = InputList.of(engine.inputs()).distinct();
    boolean lacking =
        inputs.stream()
            .anyMatch(
                input ->
                    input.type() == DataTypes.PATTERNS
                        && !input.start().isEmpty()
                        && source(input, campaign).isEmpty());
    for (Input<?> input : inputs) {
      if (!input.type().kind().isFiles()) {
        if (!input.start().isEmpty()
            && !(input.equals(SimulationInputs.ELEMENT)
                && array.filter(Drafts::canBeSimulated).isPresent())) {
          study.getInputs().add(Studies.input(input.name(), List.of(input.start())));
        }
      } else if (input.start().equals(Input.SPARE) ? lacking : isWanted(input)) {
        source(input, campaign)
            .filter(
                item ->
                    input.type() != DataTypes.PATTERNS
                        || study.getInputs().stream()
                            .noneMatch(given -> item.equals(given.getSource())))
            .ifPresent(item -> study.getInputs().add(Studies.input(input.name(), item)));
      }
    }
    if (Studies.array(study).isEmpty() || StudyBindings.simulates(study)) {
      array.ifPresent(study::setArray);
    }
    return study;
  }

  /**
   * Returns a study of an array's beam under a uniform feed: on its patterns if it has any, and
   * else on ideal elements.
   */
  public static Study beam(AntennaArray array) {
    Study study = study(Items.enclosing(array, Project.class).orElseThrow(), "synthesize", array);
    study.getInputs().add(Studies.input("method", List.of("feed")));
    return study;
  }

  /**
   * Returns the inputs without which a new study cannot run, and that its project could not fill.
   */
  public static List<Input<?>> lacking(Study study) {
    List<Input<?>> inputs = Studies.engine(study).inputs();
    boolean computes = inputs.stream().anyMatch(input -> input.type() == DataTypes.ELEMENT_MODEL);
    return inputs.stream()
        .filter(
            input ->
                input.isRequired()
                    || (input.equals(ArrayInputs.PATTERNS)
                        && !computes
                        && study.getInputs().stream()
                            .noneMatch(given -> given.getSource() != null)))
        .filter(input -> Studies.given(study, input.name()).isEmpty())
        .toList();
  }

  private static boolean canBeSimulated(AntennaArray array) {
    return !array.getElementModel().isEmpty()
        && SimulatedArray.shape(NamedChoice.parse(array.getElementModel())).isPresent();
  }

  private static boolean isWanted(Input<?> input) {
    return input.isRequired()
        || !input.start().isEmpty()
        || input.name().equals(ArrayInputs.PATTERNS.name())
        || input.name().equals(ArrayInputs.NETWORK.name());
  }

  private static Optional<Item> source(Input<?> input, List<MeasurementSeries> campaign) {
    String load = input.start().isEmpty() ? LoadKind.MATCHED.getLiteral() : input.start();
    return campaign.stream()
        .filter(
            series ->
                input.type() != DataTypes.PATTERNS
                    || load.equals(
                        (series.getTermination() == null
                                ? LoadKind.MATCHED
                                : series.getTermination().getKind())
                            .getLiteral()))
        .<Item>flatMap(
            series ->
                ItemBindings.readsFilesItself(input)
                    ? Stream.of(series)
                    : series.getMeasurements().stream()
                        .filter(part -> !(part instanceof ReferenceMeasurement)))
        .filter(item -> ItemBindings.fits(input, item))
        .findFirst();
  }
}
