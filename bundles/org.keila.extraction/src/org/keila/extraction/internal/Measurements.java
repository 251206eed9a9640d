package org.keila.extraction.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataCheck;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.network.Waves;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.extraction.ExtractionProblem;
import org.keila.extraction.TerminatedPatterns;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The inputs that the engines of this bundle share, read at one frequency. */
final class Measurements {
  static final Input<Sweep<PatternSet>> MATCHED =
      Input.of("matched", DataTypes.PATTERNS, "The patterns with the idle ports matched.")
          .required();
  static final Input<Sweep<PatternSet>> SHORTED =
      Input.of("shorted", DataTypes.PATTERNS, "The patterns with the idle ports shorted.")
          .startingAt("short");
  static final Input<Sweep<PatternSet>> OPEN =
      Input.of("open", DataTypes.PATTERNS, "The patterns with the idle ports open.")
          .startingAt("open");
  static final Input<Sweep<PatternSet>> TERMINATED =
      Input.of(
          "terminated", DataTypes.PATTERNS, "The patterns with the idle ports on other loads.");
  static final Input<List<Termination>> TERMINATION =
      Loads.input("termination", "The loads on the idle ports");
  static final Input<Sweep<PatternSet>> TERMINATED_2 =
      Input.of("terminated-2", DataTypes.PATTERNS, "A second set of patterns on other loads.")
          .advanced();
  static final Input<List<Termination>> TERMINATION_2 =
      Input.of(
              "termination-2",
              DataTypes.TERMINATIONS,
              "The loads of --terminated-2, written as for --termination.")
          .advanced();
  static final Input<Double> REFERENCE =
      Input.of(
              "reference",
              InputType.POSITIVE_NUMBER,
              "The impedance of the matched loads, to which S is referred. Default: that of the S-parameters given, else 50.")
          .withUnit("Ω")
          .advanced();
  static final Input<Boolean> NON_RECIPROCAL =
      Input.flag(
          "non-reciprocal",
          "Does not assume that S equals its transpose, and so cannot remove drift.");

  /** The inputs that {@link #problem} reads. */
  static final InputList INPUTS =
      InputList.of(MATCHED, SHORTED, OPEN, TERMINATED, TERMINATION, TERMINATED_2, TERMINATION_2)
          .and(KnownDiagonal.INPUTS)
          .and(NON_RECIPROCAL, ArrayInputs.NETWORK, REFERENCE)
          .and(FitInputs.WEIGHTS);

  /** A real short or open has an offset, but is no further than this from the ideal one. */
  private static final double LIKE_STANDARD = 0.5;

  /** Loads that reflect more than this, −26 dB, are not matched. */
  private static final double LIKE_MATCHED = 0.05;

  private final Run run;
  private final PatternSet matched;
  private final ComplexVector referenceOhms;

  /**
   * Reads the matched patterns; the first network of the given inputs that has all the ports sets
   * the reference.
   */
  Measurements(Run run, List<Input<Sweep<Network>>> networks) {
    this.run = run;
    matched = run.data(MATCHED);
    int ports = matched.elements();
    referenceOhms =
        run.find(REFERENCE)
            .map(ohms -> ComplexVector.filled(ports, Complex.real(ohms)))
            .or(
                () ->
                    networks.stream()
                        .flatMap(input -> run.findData(input).stream())
                        .findFirst()
                        .map(
                            network ->
                                ComplexVector.of(
                                    ports,
                                    port ->
                                        Complex.real(
                                            network
                                                .referenceOhms()
                                                .get(network.ports() == ports ? port : 0)
                                                .re()))))
            .orElse(ComplexVector.filled(ports, Network.FIFTY_OHMS));
    Loads.stated(matched, run.frequency(), referenceOhms)
        .ifPresent(
            stated -> {
              Loads.requireNear(
                  stated, ComplexVector.filled(ports, Complex.ZERO), LIKE_MATCHED, MATCHED);
              if (stated.maxAbs() > 1e-3) {
                run.warn(
                    "The loads of the matched patterns reflect up to "
                        + Numbers.fixed(stated.maxAbs(), 3)
                        + ", and are taken as perfect. The result may be off by that share.");
              }
            });
  }

  /** Reads the inputs of an extraction. */
  static Measurements ofExtraction(Run run) {
    return new Measurements(run, List.of(KnownDiagonal.DIAGONAL, ArrayInputs.NETWORK));
  }

  PatternSet matched() {
    return matched;
  }

  /** Returns the real impedance that S and the reflections refer to at each port. */
  ComplexVector referenceOhms() {
    return referenceOhms;
  }

  /** Returns S as a network of these ports. */
  Network network(ComplexMatrix s) {
    return new Network(run.frequency(), s, referenceOhms, Waves.POWER, matched.names());
  }

  /** Returns the S of {@link ArrayInputs#NETWORK} at the reference, if it is given. */
  Optional<ComplexMatrix> analysed() {
    return ArrayInputs.network(run, matched.elements())
        .map(network -> DataCheck.inOrderOf(matched, network, run))
        .map(network -> network.renormalised(referenceOhms, Waves.POWER).s());
  }

  ComplexVector reflections(List<Termination> loads) {
    return Loads.reflections(loads, run.frequency(), referenceOhms);
  }

  /**
   * Returns the patterns of an input, if it is given, once they are known to be of the same ports.
   */
  Optional<PatternSet> set(Input<Sweep<PatternSet>> input) {
    return run.findData(input)
        .map(
            set -> {
              if (set.elements() != matched.elements()) {
                throw new InputException(
                        input
                            + " has "
                            + set.elements()
                            + " patterns, but "
                            + MATCHED
                            + " has "
                            + matched.elements()
                            + ".",
                        "Give one pattern for each port in every set.")
                    .in(run.get(input).source());
              }
              if (!set.names().equals(matched.names())
                  && Set.copyOf(set.names()).equals(Set.copyOf(matched.names()))) {
                run.warn(
                    "The ports of "
                        + input
                        + " are in another order than those of "
                        + MATCHED
                        + ", and are paired by name.");
                return set.select(
                    matched.names().stream().mapToInt(set.names()::indexOf).toArray());
              }
              return set;
            });
  }

  ExtractionProblem problem() {
    List<TerminatedPatterns> sets =
        Stream.of(
                standard(SHORTED, Termination.SHORT),
                standard(OPEN, Termination.OPEN),
                general(TERMINATED, TERMINATION),
                general(TERMINATED_2, TERMINATION_2))
            .flatMap(Optional::stream)
            .toList();
    return problem(sets, KnownDiagonal.of(run, referenceOhms));
  }

  /** Brings the sets to the directions that they share with the matched one. */
  ExtractionProblem problem(List<TerminatedPatterns> sets, Map<Integer, Complex> diagonal) {
    List<PatternSet> aligned =
        PatternSet.aligned(
            Stream.concat(Stream.of(matched), sets.stream().map(TerminatedPatterns::patterns))
                .toList(),
            run.warnings());
    return new ExtractionProblem(
        aligned.get(0),
        IntStream.range(0, sets.size())
            .mapToObj(i -> new TerminatedPatterns(aligned.get(i + 1), sets.get(i).reflections()))
            .toList(),
        FitInputs.weighting(run).on(aligned.get(0).directions()),
        diagonal,
        !run.get(NON_RECIPROCAL));
  }

  private Optional<TerminatedPatterns> standard(Input<Sweep<PatternSet>> input, Termination ideal) {
    return set(input)
        .map(
            set -> {
              ComplexVector nominal = reflections(List.of(ideal));
              ComplexVector stated =
                  Loads.stated(set, run.frequency(), referenceOhms).orElse(nominal);
              Loads.requireNear(stated, nominal, LIKE_STANDARD, input);
              return new TerminatedPatterns(set, stated);
            });
  }

  private Optional<TerminatedPatterns> general(
      Input<Sweep<PatternSet>> input, Input<List<Termination>> loads) {
    return set(input)
        .map(set -> new TerminatedPatterns(set, reflections(loads(Optional.of(set), loads))));
  }

  /** Returns the loads that a set states or the user typed, and refuses both unless they agree. */
  List<Termination> loads(Optional<PatternSet> set, Input<List<Termination>> input) {
    Optional<List<Termination>> typed = run.find(input);
    Optional<List<Termination>> stated =
        set.map(patterns -> patterns.conditions().terminations()).filter(loads -> !loads.isEmpty());
    if (typed.isPresent() && stated.isPresent()) {
      Loads.requireAgreement(reflections(stated.get()), reflections(typed.get()), input);
    }
    return Loads.each(
        stated
            .or(() -> typed)
            .orElseThrow(
                () ->
                    new InputException(
                        "The loads on the idle ports are not known.",
                        "Give " + input + ", such as short, 0.9@120 or 75ohm.")),
        matched.elements());
  }
}
