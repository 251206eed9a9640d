package org.keila.synthesis.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.array.Taper;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.extension.NamedChoice;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.SynthesisProblem;

/**
 * The array that a user describes: by its patterns or, without them, as ideal elements.
 *
 * @param description says which, for the result
 */
public record ChosenArray(SynthesisProblem problem, String description) {
  public static final Input<Integer> ELEMENTS =
      Input.of(
          "elements",
          InputType.whole(1, 4096),
          "The number of ideal elements, if no patterns are given. They are half a wavelength apart unless --spacing or --positions says otherwise.");

  /** For the engines that simulate errors or noise on the array. */
  public static final Input<Integer> SEED =
      Input.of(
              "seed",
              InputType.whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
              "Picks the random numbers.")
          .withDefault("1")
          .advanced();

  private static final Input<ElementPattern> ELEMENT_MODEL =
      Input.of("element-model", DataTypes.ELEMENT_MODEL, "The pattern of each ideal element.")
          .withDefault("isotropic")
          .advanced();

  /** The inputs that {@link #read} reads. */
  public static final List<Input<?>> INPUTS =
      InputList.of(ELEMENTS, ArrayInputs.PATTERNS)
          .and(ArrayInputs.LAYOUT)
          .and(
              ELEMENT_MODEL,
              ArrayInputs.STEER,
              ArrayInputs.REVERSED,
              FitInputs.SECTOR,
              FitInputs.CUT);

  /** Stands in where all lengths are in wavelengths, so that any frequency gives the same feed. */
  private static final Frequency NOMINAL = new Frequency(1e9);

  /**
   * Reads the array.
   *
   * @param implied the number of elements to take if no input of the array states one
   */
  public static ChosenArray read(Run run, Supplier<OptionalInt> implied) {
    if (run.find(ArrayInputs.PATTERNS).isEmpty()) {
      return ideal(run, implied);
    }
    PatternSet patterns = ArrayInputs.patterns(run);
    int count = patterns.elements();
    if (run.find(ELEMENTS).orElse(count) != count) {
      throw new InputException(
          "There are patterns of " + count + " elements, not of " + run.get(ELEMENTS) + ".",
          "Leave out --elements.");
    }
    return new ChosenArray(
        problem(run, Manifold.of(patterns), FitInputs.cut(run, patterns)),
        count + " embedded elements");
  }

  /** Reads the array of an engine that takes {@link ArrayInputs#FEED}, whose length may size it. */
  public static ChosenArray readFed(Run run) {
    return read(run, () -> listedLength(run));
  }

  /** Returns the length of {@link ArrayInputs#FEED}, unless it is a taper that fits any array. */
  public static OptionalInt listedLength(Run run) {
    String name = NamedChoice.parse(run.inputs().text(ArrayInputs.FEED)).name();
    return name.isEmpty() || name.equals("uniform") || Taper.CATALOGUE.ids().contains(name)
        ? OptionalInt.empty()
        : OptionalInt.of(
            run.get(ArrayInputs.FEED)
                .feed(new Aperture(1, Optional.empty(), run.frequency()))
                .size());
  }

  /** Returns {@link ArrayInputs#FEED} on an array, unsteered. */
  public static Feed design(Run run, SynthesisProblem problem) {
    Aperture aperture = problem.aperture(run.warnings());
    // A file of feeds must be read at the true frequency, and never at the nominal one.
    return run.get(ArrayInputs.FEED)
        .on(
            listedLength(run).isPresent()
                ? new Aperture(aperture.count(), aperture.positions(), run.frequency())
                : aperture);
  }

  private static ChosenArray ideal(Run run, Supplier<OptionalInt> implied) {
    int count =
        run.find(ELEMENTS)
            .or(() -> run.find(ArrayInputs.POSITIONS).map(Positions::size))
            .or(() -> run.findData(ArrayInputs.NETWORK).map(Network::ports))
            .orElseGet(
                () ->
                    implied
                        .get()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "The array is not described.",
                                    "Give --elements, such as 6, or --patterns.")));
    ElementPattern element = run.get(ELEMENT_MODEL);
    Optional<Length> spacing = run.find(ArrayInputs.SPACING);
    boolean listed = run.find(ArrayInputs.POSITIONS).isPresent();
    boolean nominal =
        !run.frequency().isStated() && !listed && spacing.map(Length::inWavelengths).orElse(true);
    // An element whose size is in metres refuses an unstated frequency here.
    element.sample(Directions.cut(0), Polarisation.X, run.frequency());
    Run at = nominal ? run.at(NOMINAL) : run;
    Positions positions =
        ArrayInputs.positions(at, count)
            .orElseGet(
                () -> ArrayInputs.grid(run.inputs(), count, at.frequency().wavelengthMetres() / 2));
    boolean sphere =
        positions.extent(Position::y) > 0.01 * positions.extent(Position::x)
            || run.find(ArrayInputs.STEER)
                .filter(angles -> angles.size() == 2 && angles.get(1) != 0)
                .isPresent();
    Polarity polarity = ArrayInputs.polarity(run, count);
    Manifold array =
        sphere
            ? Manifold.idealSphere(element, positions, polarity, at.frequency())
            : Manifold.idealCut(element, positions, polarity, at.frequency());
    double azimuth = sphere ? FitInputs.cut(run, array.at(Directions.wholeSphere(90))) : 0;
    String apart =
        Numbers.significant(positions.spacingMetres() / at.frequency().wavelengthMetres(), 4);
    return new ChosenArray(
        problem(run, array, azimuth),
        count == 1 ? "1 ideal element" : count + " ideal elements, " + apart + " λ apart");
  }

  private static SynthesisProblem problem(Run run, Manifold array, double azimuth) {
    List<Double> angles = run.find(ArrayInputs.STEER).orElse(List.of(0.0));
    Directions plane = Bearing.inPlane(array.directions(), azimuth, 0);
    Bearing beam =
        new Bearing(angles.get(0), angles.stream().skip(1).mapToDouble(phi -> phi).findFirst());
    Directions towards = Bearing.like(plane, List.of(beam));
    Bearing.requireWithin(towards, array.directions());
    return new SynthesisProblem(
        array,
        towards,
        ArrayInputs.polarity(run, array.elements()),
        ArrayInputs.network(run, array.elements()));
  }
}
