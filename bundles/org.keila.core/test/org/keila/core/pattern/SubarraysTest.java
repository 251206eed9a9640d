package org.keila.core.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The beams of large arrays between the samples, against the sum of their plane waves. */
class SubarraysTest {
  private static final Frequency ONE_METRE = new Frequency(Frequency.SPEED_OF_LIGHT);

  private final Random random = new Random(1);

  private static PatternSet isotropic(Positions positions, Directions directions) {
    Pattern element =
        new Pattern(directions, ComplexVector.of(directions.columns(), i -> Complex.real(i % 2)));
    return PatternSet.ideal(element, positions, Polarity.PLAIN, ONE_METRE);
  }

  /** Returns the largest error against the peak that the feed could have. */
  private double error(Positions positions, Directions data) {
    Directions between =
        Directions.sphere(
            random.doubles(9000, 10, 80).toArray(), random.doubles(9000, 0, 360).toArray());
    Feed feed =
        Feed.uniform(positions.size()).steered(positions, Position.towards(40, 70), ONE_METRE);
    ComplexVector exact = isotropic(positions, between).array(feed).field();
    return ArrayManifold.of(isotropic(positions, data))
            .array(feed, between)
            .field()
            .minus(exact)
            .maxAbs()
        / positions.size();
  }

  @Test
  void aGridARowAndACylinderAreRightTo80Decibels() {
    Directions data = Directions.grid(Directions.evenly(0, 90, 46), Directions.evenly(0, 358, 180));
    for (Positions positions :
        List.of(
            Positions.grid(12, 8, 0.6, 0.5),
            Positions.row(64, 0.5).turned(Frame.of(50, 20, 30)),
            Positions.of(
                96,
                n ->
                    Position.towards(90, 15 * n)
                        .times(2)
                        .plus(new Position(5, 0, 0.5 * (n / 24)))))) {
      assertTrue(3 * new Subarrays(isotropic(positions, data)).size() <= positions.size());
      assertEquals(0, error(positions, data), 1e-4);
    }
  }

  @Test
  void theWidestStepDecides() {
    double[] theta =
        DoubleStream.concat(
                Arrays.stream(Directions.evenly(0, 30, 31)), DoubleStream.of(33, 39, 50, 65, 90))
            .toArray();
    assertEquals(
        0,
        error(
            Positions.grid(12, 8, 0.6, 0.5),
            Directions.grid(theta, Directions.evenly(0, 358, 180))),
        1e-12);
  }
}
