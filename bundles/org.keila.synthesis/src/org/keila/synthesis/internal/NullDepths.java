package org.keila.synthesis.internal;

import java.util.Arrays;
import org.keila.core.array.Feed;
import org.keila.core.engine.Run;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.synthesis.Manifold;

/** How deep a feed's pattern is where nulls were asked for. */
public final class NullDepths {
  /** Rounding leaves about this much of a perfect null, and JSON has no −∞. */
  private static final double PERFECT_DB = -330;

  private NullDepths() {}

  /** Returns the level in each direction, in dB against a given |E|². */
  public static double[] of(Manifold array, Feed feed, Directions nulls, double referencePower) {
    return Arrays.stream(array.array(feed, nulls).powers())
        .map(power -> Math.max(PERFECT_DB, Decibels.ofPower(power / referencePower)))
        .toArray();
  }

  /** Returns those levels as the entry {@code nulls}. */
  public static Result result(Run run, Directions nulls, double[] depthsDb) {
    Table table =
        Table.EMPTY.numbers(
            "angleDeg", nulls.isSphere() ? "θ" : "Angle", Unit.DEGREE, nulls.thetas());
    if (nulls.isSphere()) {
      table = table.numbers("phiDeg", "φ", Unit.DEGREE, nulls.phis());
    }
    return Result.at(run.frequency())
        .add("nulls", "Nulls", table.numbers("depthDb", "Depth", Unit.DECIBEL, depthsDb))
        .build();
  }
}
