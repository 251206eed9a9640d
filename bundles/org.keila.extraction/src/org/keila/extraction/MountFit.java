package org.keila.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.LeastSquares;

/**
 * The shift and the turn that leave the least of a terminated set outside the span of U, by
 * Gauss-Newton steps, and what is left after them.
 *
 * <p>The derivative by a turn is a difference over a whole step of the samples. A finer one would
 * be drawn to the turns at which interpolation smooths the noise most.
 */
final class MountFit {
  /** All patterns of a set moved together, so a few of them tell how. */
  private static final int MOST_ROWS = 12;

  private static final int MOST_STEPS = 12;

  /** The χ² that six parameters take from noise once in 25,000 fits. */
  private static final double SIGNIFICANT = 30;

  /** A residual under this share of the patterns is rounding. */
  private static final double ROUNDING = 1e-7;

  /** The moves that are expected at the most, in radians. They hold those that do not show. */
  private static final double LIKELY = 0.5;

  /** A combination of derivatives is a pattern, and not noise, if it is this much stronger. */
  private static final double CLEAR = 30;

  private final PatternSet matched;
  private final PatternSet sample;
  private final double[] weights;
  private final double step;
  private final List<Position> shiftAxes;
  private final List<Position> turnAxes;
  private final Trial best;

  MountFit(PatternSet matched, PatternSet set, Weights weights) {
    this.matched = matched;
    this.weights = weights.toArray();
    int rows = Math.min(MOST_ROWS, set.elements());
    sample = set.select(IntStream.range(0, rows).map(n -> n * set.elements() / rows).toArray());
    Directions directions = set.directions();
    step = directions.stepDegrees();
    List<Position> all = List.of(Frame.STANDARD.x(), Frame.STANDARD.y(), Frame.STANDARD.z());
    Optional<Cut> cut = directions.onlyCut();
    shiftAxes = cut.map(plane -> List.of(plane.zero().unit(), plane.quarter().unit())).orElse(all);
    turnAxes =
        (cut.isPresent() ? List.of(shiftAxes.get(0).cross(shiftAxes.get(1))) : all)
            .stream().filter(axis -> staysInside(directions, Frame.about(axis, step))).toList();
    best = search();
  }

  /** A few cuts of a sphere cannot be turned across themselves. */
  private static boolean staysInside(Directions directions, Frame turn) {
    return directions.unitVectors().stream().map(turn::turn).filter(directions::covers).count()
        > 0.6 * directions.size();
  }

  private Trial search() {
    Trial still = new Trial(Remount.NONE);
    if (still.left < ROUNDING * ROUNDING * still.power || still.spare < 4 * still.slopes.size()) {
      return still;
    }
    Trial moved = still;
    for (int count = 0;
        count < MOST_STEPS && moved.gain() > (count == 0 ? SIGNIFICANT : 0.1);
        count++) {
      moved = new Trial(moved.next());
    }
    return moved.noise() < still.noise() ? moved : still;
  }

  Remount remount() {
    return best.remount;
  }

  /** Returns the whole set as it was before the move. Where the data ends, the fit stands in. */
  PatternSet undo(PatternSet set) {
    if (best.remount.equals(Remount.NONE)) {
      return set;
    }
    ComplexMatrix fields = best.remount.undone(set).fields();
    double[] valid = within(fields, weights);
    ComplexMatrix fitted =
        LeastSquares.fit(finite(fields), matched.fields(), valid)
            .solution()
            .times(matched.fields());
    return set.withFields(
        ComplexMatrix.of(
            fields.rows(),
            fields.columns(),
            (n, column) -> (valid[column] > 0 ? fields : fitted).get(n, column)));
  }

  /** Returns the share of the residual's power that is the same from one sample to the next. */
  double smoothness() {
    if (turnAxes.isEmpty() || best.left < ROUNDING * ROUNDING * best.power) {
      return 0;
    }
    ComplexMatrix beside =
        turned(sample.withFields(best.residual), turnAxes.get(turnAxes.size() - 1), step);
    double[] valid = within(beside, best.valid);
    double share =
        inner(best.residual, finite(beside), valid) / inner(best.residual, best.residual, valid);
    return share > 4 / Math.sqrt(best.spare * sample.elements()) ? Math.min(1, share) : 0;
  }

  /**
   * Returns how many times the variance of A exceeds what a rough residual of the same power would
   * leave. A smooth fault is as strong inside the span of U, where it cannot be seen, as in the
   * patterns that border on it. The error of a fitted move lies inside too.
   */
  double excess() {
    if (best.left < ROUNDING * ROUNDING * best.power || best.spare < 4 * best.slopes.size()) {
      return 1;
    }
    double smooth = best.borderNoise() / best.noise();
    return (smooth > 2 ? smooth : 1)
        * (best.remount.equals(Remount.NONE) ? 1 : 1 + best.moveShare());
  }

  private static ComplexMatrix turned(PatternSet set, Position axis, double degrees) {
    return set.turned(Frame.about(axis, degrees), set.directions()).fields();
  }

  private static double[] within(ComplexMatrix fields, double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToDouble(column -> Double.isNaN(fields.get(0, column).re()) ? 0 : weights[column])
        .toArray();
  }

  private static ComplexMatrix finite(ComplexMatrix fields) {
    return fields.map(value -> Double.isNaN(value.re()) ? Complex.ZERO : value);
  }

  private static double inner(ComplexMatrix a, ComplexMatrix b, double[] weights) {
    return a.innerProducts(b, weights).diagonalEntries().sum().re();
  }

  /** One guess at the move, with its residual and the derivatives of that. */
  private final class Trial {
    private final Remount remount;
    private final double[] valid;
    private final ComplexMatrix residual;

    /** The derivatives by each shift and each turn, in radians, outside the span of U. */
    private final List<ComplexMatrix> slopes = new ArrayList<>();

    private final List<ComplexMatrix> insides = new ArrayList<>();
    private final double power;
    private final double left;
    private final double spare;

    Trial(Remount remount) {
      this.remount = remount;
      PatternSet undone = remount.undone(sample);
      List<ComplexMatrix> parts = derivatives(undone);
      double[] open = within(undone.fields(), weights);
      for (ComplexMatrix part : parts) {
        open = within(part, open);
      }
      valid = open;
      ComplexMatrix fields = finite(undone.fields());
      ComplexMatrix stacked =
          parts.stream().map(MountFit::finite).reduce(fields, ComplexMatrix::above);
      ComplexMatrix inside =
          LeastSquares.fit(stacked, matched.fields(), valid).solution().times(matched.fields());
      ComplexMatrix outside = stacked.minus(inside);
      int rows = fields.rows();
      residual = outside.block(0, 0, rows, fields.columns());
      for (int part = 1; part <= parts.size(); part++) {
        slopes.add(outside.block(part * rows, 0, rows, fields.columns()));
        insides.add(inside.block(part * rows, 0, rows, fields.columns()));
      }
      power = inner(fields, fields, valid);
      left = inner(residual, residual, valid);
      spare = WaveFit.spareSamples(valid, matched.elements());
    }

    /** They are made of a sample's neighbours, whose noise is not that of its own residual. */
    private List<ComplexMatrix> derivatives(PatternSet undone) {
      List<ComplexMatrix> turns = new ArrayList<>();
      ComplexMatrix between = undone.fields();
      for (Position axis : turnAxes) {
        ComplexMatrix back = turned(undone, axis, -step);
        ComplexMatrix on = turned(undone, axis, step);
        turns.add(back.minus(on).times(0.5 / Math.toRadians(step)));
        between = back.plus(on).times(0.5);
      }
      List<Position> units = undone.directions().unitVectors();
      int components = undone.directions().components();
      List<ComplexMatrix> parts = new ArrayList<>();
      for (Position axis : shiftAxes) {
        parts.add(
            between.scaleColumns(
                ComplexVector.of(
                    between.columns(),
                    column -> new Complex(0, -units.get(column / components).dot(axis)))));
      }
      parts.addAll(turns);
      return parts;
    }

    /** The power of the residual in one of its spare dimensions, in one pattern. */
    double noise() {
      return left / spare / sample.elements();
    }

    private ComplexMatrix products(List<ComplexMatrix> parts) {
      return ComplexMatrix.of(
          parts.size(),
          parts.size(),
          (a, b) -> Complex.real(inner(parts.get(a), parts.get(b), valid)));
    }

    /** The covariance of the move, in units of half the noise. */
    private ComplexMatrix covariance() {
      return products(slopes)
          .plus(ComplexMatrix.identity(slopes.size()).times(noise() / (2 * LIKELY * LIKELY)))
          .pseudoinverse();
    }

    private ComplexVector pull() {
      return ComplexVector.of(
          slopes.size(), a -> Complex.real(-inner(slopes.get(a), residual, valid)));
    }

    /** Returns the χ² that the next step would take away. */
    double gain() {
      ComplexVector pull = pull();
      return 2 * covariance().times(pull).inner(pull).re() / noise();
    }

    Remount next() {
      double[] change = covariance().times(pull()).mapToDouble(Complex::re);
      Position shift = remount.shift();
      Position turn = remount.turn();
      for (int a = 0; a < shiftAxes.size(); a++) {
        shift =
            shift.plus(
                shiftAxes
                    .get(a)
                    .times(change[a] * sample.frequency().wavelengthMetres() / (2 * Math.PI)));
      }
      for (int a = 0; a < turnAxes.size(); a++) {
        turn = turn.plus(turnAxes.get(a).times(Math.toDegrees(change[shiftAxes.size() + a])));
      }
      return new Remount(shift, turn);
    }

    /** The error that the fitted move leaves inside the span of U, over that from noise. */
    double moveShare() {
      return covariance().times(products(insides)).diagonalEntries().sum().re()
          / (2.0 * sample.elements() * matched.elements());
    }

    /** As {@link #noise}, in just those dimensions that a shift or a turn reaches. */
    double borderNoise() {
      ComplexMatrix border =
          IntStream.range(0, slopes.size())
              .mapToObj(a -> slopes.get(a).times(a < shiftAxes.size() ? 1 : Math.toRadians(step)))
              .reduce(ComplexMatrix::above)
              .orElseThrow();
      Eigensystem modes = border.gram(valid).hermitianEigen();
      ComplexMatrix parts = residual.innerProducts(border, valid).times(modes.vectors());
      double least =
          Math.max(
              CLEAR * (1 - smoothness()) * left / sample.elements(),
              1e-4 * modes.values().maxAbs());
      return IntStream.range(0, border.rows())
          .filter(mode -> modes.values().get(mode).re() > least)
          .mapToDouble(
              mode ->
                  Math.pow(parts.column(mode).norm(), 2)
                      / modes.values().get(mode).re()
                      / sample.elements())
          .average()
          .orElse(noise());
    }
  }
}
