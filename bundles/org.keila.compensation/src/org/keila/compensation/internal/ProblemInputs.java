package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.CouplingByDistance;
import org.keila.compensation.CouplingProblem;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.balance.PowerBalance;
import org.keila.core.engine.ArrayInputs;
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
        .and(ArrayInputs.REVERSED);
  }

  /**
   * Returns all that {@link #problem(Run, PatternSet)} and {@link Comparison} read, and then the
   * others.
   */
  static List<Input<?>> all(Input<Sweep<PatternSet>> patterns, Input<?> choice) {
    return Method.inputsOf(
        ofPatterns(patterns, FitInputs.TARGETS)
            .and(choice, ArrayInputs.NETWORK, COMPLETE, ArrayInputs.FEED, ArrayInputs.STEER)
            .and(ArrayInputs.FAILED, FitInputs.CUT, Comparison.NOISE_FLOOR),
        CompensationMethod.CATALOGUE);
  }

  /** Returns the whole problem, once the patterns and S have been checked against each other. */
  static CouplingProblem problem(Run run, PatternSet patterns) {
    int count = patterns.elements();
    Optional<Network> network =
        network(run, count, patterns.conditions().positions())
            .or(() -> FolderNetwork.beside(run, count));
    if (network.isPresent() && !run.get(COMPLETE)) {
      PowerBalance.check(patterns, network.get(), run.warnings());
    }
    return problem(run, patterns, network).withFailed(ArrayInputs.failed(run, count));
  }

  /** Returns the problem of an intact array. */
  static CouplingProblem problem(Run run, PatternSet patterns, Optional<Network> network) {
    Memory.require(
        "Fitting " + patterns.elements() + " patterns",
        2,
        patterns.elements(),
        patterns.directions().columns());
    Feed design =
        ArrayInputs.appliedFeed(run, patterns.elements(), patterns.conditions().positions());
    TargetFit fit = TargetFit.of(run, patterns);
    return new CouplingProblem(fit.measured(), fit.target(), fit.weights(), design, network);
  }

  /** Returns the network that was given, completed if the user asked for that. */
  static Optional<Network> network(Run run, int count, Optional<Positions> positions) {
    if (!run.get(COMPLETE)) {
      return ArrayInputs.network(run, count);
    }
    int ports = run.data(ArrayInputs.NETWORK).ports();
    return ArrayInputs.network(run, Math.min(ports, count))
        .map(
            known -> {
              ComplexMatrix s = geometry(run, count, positions).completed(known.s());
              return ports == count ? known.withS(s) : Network.of(known.frequency(), s);
            });
  }

  /** With no positions, the ports are taken to be an even row. */
  static CouplingByDistance geometry(Run run, int count, Optional<Positions> positions) {
    return new CouplingByDistance(
        positions.orElseGet(() -> Positions.row(count, 1)), ArrayInputs.polarity(run, count));
  }
}
