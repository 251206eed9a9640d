package org.keila.project.internal.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.FrequencyChoice;
import org.keila.core.format.Cancellation;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataItem;
import org.keila.model.ElementState;
import org.keila.model.FeedPolarity;
import org.keila.model.MeasurementSeries;
import org.keila.model.NetworkMeasurement;
import org.keila.model.PatternMeasurement;
import org.keila.model.PortLoad;
import org.keila.model.PortSetup;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;
import org.keila.project.internal.ArrayRules;
import org.keila.project.internal.Constraints;
import org.keila.simulation.SimulatedArray;
import org.keila.simulation.Simulation;
import org.keila.simulation.SimulationInputs;

/**
 * Hands an array of the model to the solvers, for a study of it or for a series that is simulated.
 */
public final class SimulatedSeries {
  private SimulatedSeries() {}

  /**
   * Returns the simulated series that an object is, or is part of. A repeated reference is always
   * read from its files.
   */
  public static Optional<MeasurementSeries> of(EObject object) {
    return object instanceof MeasurementSeries
            || object instanceof PatternMeasurement
            || object instanceof NetworkMeasurement
        ? Items.enclosing(object, MeasurementSeries.class).filter(MeasurementSeries::isSimulated)
        : Optional.empty();
  }

  /** Returns what an array gives for {@link SimulationInputs#ALL}. */
  static List<Binding> inputs(AntennaArray array) {
    Constraints.require(ArrayRules.check(array));
    List<ArrayElement> elements = array.getElements();
    Positions positions = ArrayLayout.positions(array, elements, "");
    List<Binding> bindings = new ArrayList<>();
    bindings.add(
        Binding.ofValue(
            ArrayInputs.POSITIONS.name(),
            DataTypes.POSITIONS,
            Items.describe(array),
            Fingerprints.places(positions)
                + Fingerprints.elementModels(elements)
                + elements.stream()
                    .map(element -> element.getGroup() + "/" + element.getPortName())
                    .toList(),
            loading -> positions));
    BiConsumer<Input<?>, String> give =
        (input, text) -> {
          if (!text.isEmpty()) {
            bindings.add(Binding.ofWords(input.name(), List.of(text)));
          }
        };
    Function<Predicate<ArrayElement>, String> listed =
        test ->
            new ElementList(
                    IntStream.range(0, elements.size())
                        .filter(n -> test.test(elements.get(n)))
                        .boxed()
                        .toList())
                .toString();
    DoubleFunction<String> length =
        millimetres -> millimetres == 0 ? "" : Numbers.exact(millimetres) + "mm";
    give.accept(SimulationInputs.ELEMENT, array.getElementModel());
    give.accept(
        ArrayInputs.REVERSED,
        listed.apply(element -> element.getPolarity() == FeedPolarity.REVERSED));
    give.accept(
        SimulationInputs.DUMMIES,
        listed.apply(element -> element.getState() == ElementState.DUMMY));
    give.accept(
        SimulationInputs.PARASITIC,
        listed.apply(element -> element.getState() == ElementState.PARASITIC));
    give.accept(SimulationInputs.HEIGHT, length.apply(array.getSubstrateHeightMm()));
    give.accept(
        SimulationInputs.GROUND,
        array.getGroundLengthMm() > 0 || array.getGroundWidthMm() > 0 ? "true" : "");
    give.accept(SimulationInputs.PERMITTIVITY, Numbers.exact(array.getPermittivity()));
    give.accept(SimulationInputs.LOSS_TANGENT, Numbers.exact(array.getLossTangent()));
    give.accept(SimulationInputs.INSET, length.apply(array.getInsetMm()));
    return bindings;
  }

  private static AntennaArray arrayOf(MeasurementSeries series) {
    AntennaArray array = series.getArray();
    if (array == null) {
      throw new InputException("A simulated series needs an array.", "Choose one.")
          .in(Items.describe(series));
    }
    if (array.getElementModel().isEmpty()
        && array.getElements().stream().anyMatch(element -> element.getElementModel().isEmpty())) {
      throw new InputException(
              "The array has no element model to simulate.",
              "Give it one, such as dipole:0.47lambda,0.002lambda.")
          .in(Items.describe(array));
    }
    return array;
  }

  /**
   * Returns the frequencies of a series, or throws {@link InputException} if it cannot be simulated
   * for want of something.
   */
  public static List<Frequency> frequencies(MeasurementSeries series) {
    double design = arrayOf(series).getFrequencyHz();
    List<Frequency> listed =
        !series.getFrequencies().isBlank()
            ? FrequencyChoice.parse(series.getFrequencies()).listed()
            : design > 0 ? List.of(new Frequency(design)) : List.of();
    if (listed.isEmpty()) {
      throw new InputException(
              "A simulated series needs frequencies.",
              "Give its array one, or list some, as in 5GHz:5.6GHz:13.")
          .in(Items.describe(series));
    }
    return listed;
  }

  /**
   * Returns the load that the series states for each dummy, by its index among the elements. The
   * others are matched.
   */
  private static Map<Integer, PortLoad> dummyLoads(MeasurementSeries series) {
    Map<Integer, PortLoad> loads = new TreeMap<>();
    for (PortSetup setup : series.getPorts()) {
      int index = arrayOf(series).getElements().indexOf(setup.getElement());
      if (index >= 0
          && setup.getTermination() != null
          && setup.getElement().getState() == ElementState.DUMMY) {
        loads.put(index, setup.getTermination());
      }
    }
    return loads;
  }

  static String fingerprint(MeasurementSeries series) {
    return List.of(
            frequencies(series),
            arrayOf(series).getFrequencyHz(),
            inputs(arrayOf(series)).stream()
                .map(binding -> binding.name() + "=" + binding.fingerprint())
                .toList(),
            dummyLoads(series).entrySet().stream()
                .map(load -> load.getKey() + "=" + Fingerprints.of(load.getValue()))
                .toList())
        .toString();
  }

  /**
   * Returns the patterns or the S of a series. Each frequency is solved when it is first asked for.
   */
  static Dataset read(MeasurementSeries series, DataItem item, Loading loading) {
    List<Frequency> frequencies = frequencies(series);
    AntennaArray array = arrayOf(series);
    Arguments arguments = Binding.supply(inputs(array), Arguments.NONE, loading);
    Map<Integer, Termination> dummies = new HashMap<>();
    dummyLoads(series).forEach((index, load) -> dummies.put(index, loading.termination(load)));
    String source = Items.describe(series);
    IntFunction<Simulation> solved =
        index -> {
          try {
            Frequency frequency = frequencies.get(index);
            SimulatedArray plain =
                SimulatedArray.of(
                    new Inputs(arguments, loading.warnings()),
                    array.getFrequencyHz() > 0
                        ? new Frequency(array.getFrequencyHz())
                        : frequencies.get(0));
            return Simulation.of(
                plain.at(frequency).loaded(dummies), loading.warnings(), Cancellation.progress());
          } catch (InputException e) {
            throw e.in(source);
          }
        };
    if (item instanceof NetworkMeasurement) {
      return Dataset.from(source)
          .withNetwork(Network.sweep(source, frequencies, index -> solved.apply(index).network()));
    }
    List<Termination> loads =
        SeriesConditions.loads(series, ArrayLayout.ports(array).size()).stream()
            .map(loading::termination)
            .toList();
    return Dataset.from(source)
        .withPatterns(
            PatternSet.sweep(
                source,
                frequencies,
                index ->
                    loads.isEmpty()
                        ? solved.apply(index).patterns()
                        : solved.apply(index).patterns(loads)),
            ArrayLayout.portNames(array));
  }
}
