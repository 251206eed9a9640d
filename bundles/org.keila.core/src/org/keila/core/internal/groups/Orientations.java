package org.keila.core.internal.groups;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.internal.beam.Facing;
import org.keila.core.internal.geometry.Circle;
import org.keila.core.pattern.PatternSet;

/**
 * One account of how the elements are turned.
 *
 * @param frames the own axes of each port
 */
record Orientations(Kind kind, List<Frame> frames) {
  /** Where the account comes from. */
  enum Kind {
    STATED(""),
    PARALLEL(""),
    RADIAL("turned with their places round the circle"),
    CONFORMAL("facing different ways"),
    ROLLED("rolled differently about their boresights");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  /** Rolls that differ by less than this many degrees are not worth trying. */
  private static final double LEAST_ROLL = 1;

  /** The phases of sequentially rotated elements lie this near to multiples of 90°. */
  private static final double QUARTER_TURN = 15;

  static Orientations stated(Positions positions) {
    return of(Kind.STATED, positions.size(), n -> positions.mounting(n).frame());
  }

  /** Returns elements that all face the array's front. */
  static Orientations parallel(int count, Position front) {
    Direction towards = Direction.of(front);
    Frame frame = Frame.of(towards.degrees(), towards.phiDegrees().orElse(0), 0);
    return of(Kind.PARALLEL, count, n -> frame);
  }

  /**
   * Returns elements that face outwards from a circle, or else face its front and turn about that.
   */
  static Orientations radial(Positions positions, Circle circle, Facing facing) {
    boolean outwards = Math.abs(facing.scan().axis().dot(circle.axis())) > 0.999;
    return of(
        Kind.RADIAL,
        positions.size(),
        n -> {
          Position out = circle.outwards(positions.get(n));
          return outwards
              ? Frame.facing(out, facing.scan().axis().cross(out))
              : Frame.facing(facing.frame().z(), out);
        });
  }

  /**
   * Returns elements that each face the mean direction of their own power, which needs a whole
   * sphere.
   */
  static Orientations conformal(PatternSet probed) {
    double[] measure = probed.directions().measure();
    List<Position> directions = probed.directions().unitVectors();
    return of(
        Kind.CONFORMAL,
        probed.elements(),
        n -> {
          double[] powers = probed.element(n).powers();
          Position mean =
              Positions.of(powers.length, i -> directions.get(i).times(measure[i] * powers[i]))
                  .centre();
          return Frame.of(mean.thetaDegrees(), mean.phiDegrees(), 0);
        });
  }

  /**
   * Returns these with each element rolled to the polarisation of its group's first, if any
   * differs. A roll of a circularly polarised element is a phase, which is told from a cable's only
   * by being a multiple of 90°.
   */
  Optional<Orientations> rolled(PatternSet probed, Grouping grouping) {
    double[] rolls = new double[frames.size()];
    for (List<Integer> group : grouping.groups()) {
      List<CoPolar.Coherence> own =
          group.stream()
              .map(port -> polarisation(probed, port, CoPolar.basis(frames.get(port), false)))
              .toList();
      boolean circular = own.stream().allMatch(CoPolar.Coherence::isCircular);
      double first = grouping.phaseDegrees(group.get(0));
      boolean quarters =
          group.stream()
              .allMatch(
                  port ->
                      Math.abs(Math.IEEEremainder(grouping.phaseDegrees(port) - first, 90))
                          < QUARTER_TURN);
      for (int i = 0; i < group.size(); i++) {
        int port = group.get(i);
        if (!circular) {
          rolls[port] =
              Math.IEEEremainder(own.get(i).tiltDegrees() - own.get(0).tiltDegrees(), 180);
        } else if (quarters) {
          rolls[port] =
              90
                  * Math.rint((grouping.phaseDegrees(port) - first) / 90)
                  * Math.signum(own.get(i).xy().im());
        }
      }
    }
    return Arrays.stream(rolls)
            .allMatch(roll -> Math.abs(Math.IEEEremainder(roll, 180)) < LEAST_ROLL)
        ? Optional.empty()
        : Optional.of(
            of(Kind.ROLLED, rolls.length, n -> frames.get(n).turn(Frame.of(0, 0, rolls[n]))));
  }

  /** Returns how a port is polarised in the front half of its own frame. */
  CoPolar.Coherence polarisation(PatternSet probed, int port, CoPolar basis) {
    double[] measure = probed.directions().measure();
    List<Position> directions = probed.directions().unitVectors();
    return basis.coherence(
        probed.element(port),
        i -> directions.get(i).dot(frames.get(port).z()) > -1e-9 ? measure[i] : 0);
  }

  /**
   * Returns the turn from the first port's frame to each port's. Data on one cut shows only the
   * part of it about the cut's axis.
   */
  Frame turn(int port, Optional<Cut> only) {
    Frame first = only.map(cut -> along(cut, frames.get(0))).orElse(frames.get(0));
    return only.map(cut -> along(cut, frames.get(port)))
        .orElse(frames.get(port))
        .turn(first.inverse());
  }

  /** Tells whether the data shows the same part of the patterns of two ports. */
  boolean areComparable(int first, int second, Optional<Cut> only) {
    return only.isEmpty()
        || turn(first, only)
            .inverse()
            .turn(frames.get(first))
            .matches(turn(second, only).inverse().turn(frames.get(second)));
  }

  private static Frame along(Cut cut, Frame frame) {
    return Frame.about(
        cut.axis(),
        cut.angleOf(Math.abs(frame.z().dot(cut.axis())) > 0.999 ? frame.x() : frame.z()));
  }

  private static Orientations of(Kind kind, int count, IntFunction<Frame> frame) {
    return new Orientations(kind, IntStream.range(0, count).mapToObj(frame).toList());
  }
}
