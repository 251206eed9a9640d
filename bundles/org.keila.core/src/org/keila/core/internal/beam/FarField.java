package org.keila.core.internal.beam;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Pattern;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The pattern of one feed, in any direction. */
public record FarField(ArrayManifold array, Feed feed) {
  /** The half-power point is found to this fraction of a step. */
  private static final int BISECTIONS = 16;

  /** Returns |E|² towards a unit vector, or −1 where there is no data. */
  public double power(Position direction) {
    return array.directions().covers(direction) ? towards(direction).power(0) : -1;
  }

  /** Returns the field towards a unit vector that the data covers. */
  public Pattern towards(Position direction) {
    return array.array(feed, array.directions().towards(List.of(direction)));
  }

  /**
   * Returns the angle between the half-power points on each side of a peak, or NaN if one is not
   * seen.
   */
  public double widthDegrees(Cut cut, Summit peak, double stepDegrees) {
    return toHalfPower(cut, peak, stepDegrees / 2) - toHalfPower(cut, peak, -stepDegrees / 2);
  }

  /** Returns the widths in the two principal planes of a peak, the narrower first. */
  public double[] principalWidths(Summit peak, Position axis, double stepDegrees) {
    Frame planes =
        new Surroundings(
                this::power, Frame.facing(peak.direction(), axis), Math.toRadians(stepDegrees) / 2)
            .principal();
    return Stream.of(planes.x(), planes.y())
        .mapToDouble(
            towards -> widthDegrees(Cut.through(peak.direction(), towards), peak, stepDegrees))
        .sorted()
        .toArray();
  }

  private double toHalfPower(Cut cut, Summit peak, double step) {
    double start = cut.angleOf(peak.direction());
    DoubleUnaryOperator level = offset -> power(cut.at(start + offset));
    double inside = 0;
    double stride = step;
    while (level.applyAsDouble(inside + stride) >= peak.power() / 2) {
      inside += stride;
      stride = Math.abs(inside) > 20 * Math.abs(step) ? inside / 20 : step;
      if (Math.abs(inside) > 180) {
        return Double.NaN;
      }
    }
    double outside = inside + stride;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (level.applyAsDouble(middle) >= peak.power() / 2) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return level.applyAsDouble(outside) < 0 ? Double.NaN : (inside + outside) / 2;
  }

  /**
   * Returns how far the main lobe reaches from a peak, in the sense of a step along a cut: to the
   * first minimum under half power, or to a limit.
   */
  double toFoot(Cut cut, Summit peak, double step, double limitDegrees) {
    double start = cut.angleOf(peak.direction());
    double offset = 0;
    double level = peak.power();
    while (Math.abs(offset) < limitDegrees) {
      double next = power(cut.at(start + offset + step));
      if (next < 0) {
        break;
      }
      if (level < peak.power() / 2 && next > level) {
        return offset;
      }
      level = next;
      offset += step;
    }
    return Math.copySign(180, step);
  }

  /**
   * Tells whether two lobes are those of a difference beam: between them, one half of the array
   * cancels the other. Without positions the ports are taken to be in a row.
   */
  boolean isDifference(Summit first, Summit second, Position between) {
    double power = power(between);
    if (power < 0 || power > second.power() / 2) {
      return false;
    }
    Positions positions = array.conditions().positions().orElse(Positions.row(array.elements(), 1));
    Position apart =
        array.conditions().positions().isPresent()
            ? second.direction().minus(first.direction())
            : Frame.STANDARD.x();
    Position centre = positions.centre();
    ComplexMatrix terms =
        array.at(array.directions().towards(List.of(between))).fields().scaleRows(feed.waves());
    ComplexVector halves =
        ComplexVector.of(
            positions.size(),
            n -> Complex.real(Math.signum(positions.get(n).minus(centre).dot(apart))));
    return halves.times(terms).norm()
        > 0.7 * IntStream.range(0, terms.rows()).mapToDouble(n -> terms.row(n).norm()).sum();
  }
}
