package org.keila.simulation;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.array.Frame;
import org.keila.core.array.Mounting;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.extension.NamedChoice;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.input.OneOrEach;
import org.keila.core.network.Termination;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;

/**
 * An array that is ready to be solved at one frequency.
 *
 * @param mountings what is stated of each radiator, to be handed on with its pattern
 * @param dummies the load of each radiator that has one in place of a port, counted from 0
 * @param stepDegrees that of the patterns
 * @since 0.2.0
 */
public record SimulatedArray(
    Structure structure,
    List<Mounting> mountings,
    Map<Integer, Termination> dummies,
    Solver solver,
    double stepDegrees) {
  public SimulatedArray {
    mountings = List.copyOf(mountings);
    dummies = Map.copyOf(dummies);
  }

  /** Reads {@link SimulationInputs#ALL}. */
  public static SimulatedArray of(Inputs inputs, Frequency frequency) {
    double wavelength = frequency.wavelengthMetres();
    int count =
        inputs
            .find(SimulationInputs.ELEMENTS)
            .or(() -> inputs.find(ArrayInputs.POSITIONS).map(Positions::size))
            .orElseThrow(
                () ->
                    new InputException(
                        "The array is not described.",
                        "Give --elements, such as 6, or --positions."));
    Positions positions =
        ArrayInputs.positions(inputs, count, frequency)
            .orElseGet(() -> ArrayInputs.grid(inputs, count, wavelength / 2));
    Function<Input<ElementList>, List<Integer>> listed =
        input -> inputs.find(input).orElse(ElementList.NONE).among(count);
    List<Integer> loaded = listed.apply(SimulationInputs.DUMMIES);
    Set<Integer> parasitic = Set.copyOf(listed.apply(SimulationInputs.PARASITIC));
    Set<Integer> reversed = Set.copyOf(listed.apply(ArrayInputs.REVERSED));
    if (!Collections.disjoint(loaded, parasitic) || loaded.size() + parasitic.size() == count) {
      throw new InputException(
          "An element is both a dummy and parasitic, or none is left to be a port.",
          "Correct --dummies and --parasitic.");
    }
    List<Mounting> mountings =
        IntStream.range(0, count).mapToObj(n -> rolled(positions.mounting(n), inputs)).toList();
    List<Radiator> radiators =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    new Radiator(
                        mountings.get(n).elementModel().isEmpty()
                            ? inputs.get(SimulationInputs.ELEMENT)
                            : NamedChoice.parse(mountings.get(n).elementModel()),
                        positions.get(n),
                        mountings.get(n).frame(),
                        reversed.contains(n),
                        !parasitic.contains(n)))
            .toList();
    List<Termination> loads =
        loaded.isEmpty()
            ? List.of()
            : OneOrEach.of(
                inputs.get(SimulationInputs.DUMMY_LOADS), "loads", loaded.size(), "dummies");
    Function<Input<Length>, OptionalDouble> metres =
        input ->
            inputs.find(input).stream().mapToDouble(length -> length.metres(frequency)).findFirst();
    OptionalDouble height = metres.apply(SimulationInputs.HEIGHT);
    Structure structure =
        new Structure(
            frequency,
            radiators,
            inputs.get(SimulationInputs.GROUND) && height.isEmpty() ? OptionalDouble.of(0) : height,
            inputs.find(SimulationInputs.PERMITTIVITY).stream()
                .mapToDouble(value -> value)
                .findFirst(),
            inputs.get(SimulationInputs.LOSS_TANGENT),
            metres.apply(SimulationInputs.INSET),
            inputs.get(SimulationInputs.REFINE));
    return new SimulatedArray(
        structure,
        mountings,
        IntStream.range(0, loaded.size())
            .boxed()
            .collect(Collectors.toMap(loaded::get, loads::get)),
        solver(radiators, inputs),
        inputs.get(SimulationInputs.STEP));
  }

  private static Mounting rolled(Mounting own, Inputs inputs) {
    return inputs
        .find(SimulationInputs.ROLL)
        .map(
            roll ->
                new Mounting(
                    Optional.of(own.frame().turn(Frame.of(0, 0, roll))),
                    own.group(),
                    own.elementModel(),
                    own.port()))
        .orElse(own);
  }

  private static Solver solver(List<Radiator> radiators, Inputs inputs) {
    Set<String> names =
        radiators.stream()
            .map(radiator -> radiator.shape().name())
            .collect(Collectors.toCollection(TreeSet::new));
    return inputs
        .find(SimulationInputs.SOLVER)
        .map(Stream::of)
        .orElseGet(
            () -> Solver.CATALOGUE.ids().stream().flatMap(id -> Solver.CATALOGUE.find(id).stream()))
        .filter(
            solver -> solver.shapes().stream().map(Solver.Shape::name).toList().containsAll(names))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "No solver that may be used knows the elements '"
                        + String.join("' with '", names)
                        + "'.",
                    "Use one of "
                        + String.join("; ", SimulationInputs.ELEMENT.type().suggestions())
                        + ". Wires and patches cannot be mixed."));
  }

  /** Returns what an installed solver says of a kind of element. */
  public static Optional<Solver.Shape> shape(NamedChoice element) {
    return Solver.CATALOGUE.ask(Solver::shapes).values().stream()
        .flatMap(List::stream)
        .filter(shape -> shape.name().equals(element.name()))
        .findFirst();
  }

  public SimulatedArray with(Structure other) {
    return new SimulatedArray(other, mountings, dummies, solver, stepDegrees);
  }

  /**
   * Returns the same array at another frequency. Sizes in wavelengths keep the length that they
   * have now.
   */
  public SimulatedArray at(Frequency other) {
    return other.equals(structure.frequency())
        ? this
        : with(
            new Structure(
                other,
                structure.radiators().stream()
                    .map(
                        radiator ->
                            radiator.shaped(
                                new NamedChoice(
                                    radiator.shape().name(),
                                    radiator.shape().parameters().stream()
                                        .map(
                                            size ->
                                                Length.parse(size).metres(structure.frequency())
                                                    + "m")
                                        .toList())))
                    .toList(),
                structure.groundDepth(),
                structure.permittivity(),
                structure.lossTangent(),
                structure.inset(),
                structure.refinement()));
  }

  /** Returns the same array with other loads on some of its dummies. */
  public SimulatedArray loaded(Map<Integer, Termination> loads) {
    Map<Integer, Termination> all = new HashMap<>(dummies);
    all.replaceAll(loads::getOrDefault);
    return new SimulatedArray(structure, mountings, all, solver, stepDegrees);
  }

  /** Returns the radiators that are ports, counted from 0. */
  public int[] ports() {
    return IntStream.range(0, mountings.size())
        .filter(n -> structure.radiators().get(n).fed() && !dummies.containsKey(n))
        .toArray();
  }

  /** Returns the places of the ports. */
  public Positions positions() {
    return new Positions(structure.radiators().stream().map(Radiator::place).toList(), mountings)
        .select(ports());
  }

  /** Returns the polarity of the ports. */
  public Polarity polarity() {
    int[] ports = ports();
    return new Polarity(
        IntStream.range(0, ports.length)
            .filter(n -> structure.radiators().get(ports[n]).reversed())
            .boxed()
            .collect(Collectors.toSet()));
  }
}
