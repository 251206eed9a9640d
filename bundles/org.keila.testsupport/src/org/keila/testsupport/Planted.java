package org.keila.testsupport;

import java.util.List;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Hands data that a test has made to an engine, in place of files. */
public final class Planted {
  private Planted() {}

  /** Returns arguments with these {@code --patterns}, one set for each frequency. */
  public static Arguments patterns(PatternSet... sets) {
    return with(Arguments.NONE, ArrayInputs.PATTERNS.name(), sets);
  }

  /** Returns arguments with this {@code --network}, one for each frequency. */
  public static Arguments network(Network... networks) {
    return with(Arguments.NONE, ArrayInputs.NETWORK.name(), networks);
  }

  public static Arguments with(Arguments arguments, String input, PatternSet... sets) {
    return arguments.withValue(
        Input.of(input, DataTypes.PATTERNS, ""), PatternSet.sweep(input, List.of(sets)));
  }

  public static Arguments with(Arguments arguments, String input, Network... networks) {
    return arguments.withValue(
        Input.of(input, DataTypes.NETWORK, ""), Network.sweep(input, List.of(networks)));
  }

  /** Gives an input the network with this S, at {@link Seeded#FREQUENCY}. */
  public static Arguments with(Arguments arguments, String input, ComplexMatrix s) {
    return with(arguments, input, Network.of(Seeded.FREQUENCY, s));
  }

  /** Returns F = C·T, for which the exact correction is C⁻¹. */
  public static PatternSet coupled(ComplexMatrix coupling, PatternSet ideal) {
    return ideal.withFields(coupling.times(ideal.fields()));
  }

  /** Returns patterns with a gain on each. */
  public static PatternSet scaled(PatternSet patterns, ComplexVector gains) {
    return patterns.withFields(patterns.fields().scaleRows(gains));
  }

  /** Returns patterns with noise whose parts have the given deviation. */
  public static PatternSet noisy(PatternSet patterns, double deviation, long seed) {
    return patterns.withFields(
        patterns
            .fields()
            .plus(
                new Seeded(seed)
                    .matrix(patterns.elements(), patterns.directions().columns())
                    .times(deviation)));
  }
}
