package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.CouplingByDistance;
import org.keila.compensation.CouplingProblem;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Method;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;
import org.keila.numerics.ComplexMatrix;

/** Turns the inputs that the engines of this bundle share into a {@link CouplingProblem}. */
final class ProblemInputs {
  static final Input<Boolean> COMPLETE =
      Input.flag(
              "complete",
              "Fills the zeros of a partly measured S, or extends that of the first few elements, as if equal distances coupled equally.")
          .advanced();

  private ProblemInputs() {}

  /** Returns the inputs that say which patterns are fitted to which, and where. */
  static InputList ofPatterns(Input<Sweep<PatternSet>> patterns, List<Input<?>> targets) {
    return InputList.of(patterns)
        .and(Placement.INPUTS)
        .and(targets)
        .and(FitInputs.WEIGHTS)
        .and(ArrayUnderStudy.INPUTS)
        .and(ArrayUnderStudy.CUT);
  }

  /**
   * Returns all that {@link #problem(Run, ArrayUnderStudy)} and {@link Comparison} read, and then
   * the others.
   */
  static List<Input<?>> all(Input<Sweep<PatternSet>> patterns, Input<?> choice) {
    return Method.inputsOf(
        ofPatterns(patterns, FitInputs.TARGETS)
            .and(choice, ArrayInputs.NETWORK, COMPLETE, ArrayInputs.FEED, ArrayInputs.STEER)
            .and(Comparison.NOISE_FLOOR),
        CompensationMethod.CATALOGUE);
  }

  /** Returns the whole problem, once the patterns and S have been checked against each other. */
  static CouplingProblem problem(Run run, ArrayUnderStudy array) {
    return problem(array, network(run, array)).measuredBy(array.gauge(), array.beam());
  }

  /** Returns the problem of the patterns alone, or with a network that is taken as it is. */
  static CouplingProblem problem(ArrayUnderStudy array, Optional<Network> network) {
    int count = array.geometry().ports();
    Memory.require(
        "Fitting " + count + " patterns", 2, count, array.patterns().directions().columns());
    Feed design = array.design().times(array.geometry().polarity().signs(count));
    TargetFit fit = array.fit();
    return new CouplingProblem(fit.measured(), fit.target(), fit.weights(), design, network)
        .withFailed(array.geometry().failed());
  }

  /**
   * Returns the network that was given, completed if the user asked for that; or else one beside
   * the patterns.
   */
  static Optional<Network> network(Run run, ArrayUnderStudy array) {
    int count = array.wholePorts();
    if (!run.get(COMPLETE)) {
      return array.network().or(() -> FolderNetwork.beside(run, count).map(array::chosen));
    }
    if (count != array.geometry().ports()) {
      throw new InputException(
          "A network cannot be completed for only some of its ports.",
          "Leave out --ports or --complete.");
    }
    int ports = run.data(ArrayInputs.NETWORK).ports();
    return ArrayInputs.network(run, Math.min(ports, count))
        .map(
            known -> {
              ComplexMatrix s = byDistance(array.geometry()).completed(known.s());
              return ports == count ? known.withS(s) : Network.of(known.frequency(), s);
            });
  }

  /** With no positions, the ports are taken to be a uniform linear array. */
  static CouplingByDistance byDistance(ArrayGeometry array) {
    return new CouplingByDistance(
        array.positions().orElseGet(() -> Positions.row(array.ports(), 1)), array.polarity());
  }
}
