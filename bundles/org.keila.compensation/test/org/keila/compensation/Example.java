package org.keila.compensation;

import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Outcome;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Seeded;

/** Arrays with a known answer, and the arguments that hand them to an engine. */
final class Example {

  private Example() {}

  /** Returns the arguments for a folder of simulated dipoles, over ±90°. */
  static Arguments dipoles(String folder) {
    return Reference.arguments()
        .with("patterns", folder + "/matched.csv")
        .with("positions", folder + "/positions.csv")
        .with("sector", "-90:90");
  }

  /** Returns the arguments for the dipoles at 0.3λ. */
  static Arguments dipoles() {
    return dipoles("dipoles-030");
  }

  static Arguments dipolesWithNetwork() {
    return dipoles().with("network", "dipoles-030/array.s6p");
  }

  static Outcome compensate(Arguments arguments) {
    return Engines.run("compensate", arguments);
  }

  static PatternSet withoutPositions(PatternSet patterns) {
    return patterns.with(Conditions.UNKNOWN);
  }

  /** Returns the problem with even weights and a uniform feed. */
  static CouplingProblem problem(
      PatternSet measured, PatternSet target, Optional<ComplexMatrix> s) {
    return new CouplingProblem(
        measured,
        target,
        Weights.of(measured.directions()),
        Feed.uniform(measured.elements()),
        s.map(matrix -> Network.of(measured.frequency(), matrix)));
  }

  /**
   * Returns a row with random coupling, noise that no feed can mend, and an unrelated passive S.
   */
  static CouplingProblem noisy(long seed, int count) {
    Seeded seeded = new Seeded(seed);
    PatternSet ideal = Seeded.row(count, 0.5 + 0.4 * seeded.random().nextDouble());
    ComplexMatrix fields =
        seeded
            .coupling(count, 0.1)
            .times(ideal.fields())
            .plus(seeded.matrix(count, Seeded.CUT.size()).times(0.05));
    return problem(ideal.withFields(fields), ideal, Optional.of(seeded.passive(count, true)));
  }
}
