package org.keila.core.internal.optimal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * An interior-point method for: minimise τ over z with z_last = 1, such that ‖zᵀBₘ‖² ≤ τ in each
 * direction m, zᴴQz ≤ 0 for each limit Q, and Re(sᵀz) = 0 for each flat vector s.
 *
 * <p>Newton's method follows the minima of κτ − Σ log(slack) as κ grows. The reciprocal slacks w
 * are Lagrange multipliers, so with A = Σ wₘ·conj(Bₘ)Bₘᵀ + Σ w_Q·Q no feasible point has τ under
 * min zᴴAz/Σwₘ. That bound holds for any w ≥ 0, convex or not, so it proves the answer whatever the
 * rounding on the way.
 */
final class Barrier {

  /** A level this far under the mask is as good as zero. */
  static final double DEEPEST = 1e-12;

  private static final double GROWTH = 6;
  private static final int MOST_STEPS = 100;
  private static final int USUAL_STEPS = 24;
  private static final double LEAST_GROWTH = 1.1;

  /** The squared Newton decrement under which a point counts as centred. */
  private static final double CENTRED = 1e-7;

  /** The squared decrement under which a point is near enough to go on from. */
  private static final double NEAR = 0.1;

  /** The form Q = convex − concave·I. */
  record Limit(ComplexMatrix convex, double concave) {
    ComplexVector times(ComplexVector z) {
      return convex.times(z).minus(z.times(concave));
    }
  }

  /** A point, its largest power, and the bound under which no point's largest power lies. */
  record Solution(ComplexVector point, double level, double bound) {}

  /** The relative duality gap to reach. */
  private final double gap;

  private final MaskedFields fields;
  private final List<Limit> limits;
  private final List<ComplexVector> flat;
  private final int directions;
  private final int free;

  /**
   * How many times each constraint counts. A limit that counted once among thousands of directions
   * would let the path graze its curved boundary, along which Newton's method only creeps.
   */
  private final double[] weights;

  private ComplexVector z;
  private double tau;

  /** The start must lie strictly within the limits, and have Re(sᵀz) = 0 for each flat vector s. */
  Barrier(
      MaskedFields fields,
      List<Limit> limits,
      List<ComplexVector> flat,
      ComplexVector start,
      double gap) {
    this.gap = gap;
    this.flat = flat;
    this.fields = fields;
    this.limits = limits;
    directions = fields.count();
    free = start.size() - 1;
    z = start;
    weights = new double[directions + limits.size()];
    Arrays.setAll(weights, m -> m < directions ? 1 : 1 + directions / 10.0);
  }

  /** Follows the central path until the gap closes or the level falls under a floor. */
  Solution solve(double floor, Progress progress) {
    tau = 2 * level() + floor;
    Solution best = new Solution(z, level(), 0);
    double constraints = Arrays.stream(weights).sum();
    double kappa = constraints / tau;
    centre(kappa, MOST_STEPS, progress);
    double growth = GROWTH;
    // On the central path the gap is constraints/κ, so beyond this only rounding is left.
    while (best.level() > Math.max(floor, best.bound() * (1 + gap))
        && constraints / kappa > 0.01 * gap * tau) {
      ComplexVector lastZ = z;
      double lastTau = tau;
      boolean shortest = growth < LEAST_GROWTH;
      int steps = centre(growth * kappa, shortest ? MOST_STEPS : USUAL_STEPS, progress);
      if (steps > USUAL_STEPS && !shortest) {
        // Too long a stride ends at the boundary, far from the path: take a shorter one.
        z = lastZ;
        tau = lastTau;
        growth = Math.sqrt(growth);
        continue;
      }
      kappa *= growth;
      growth = steps < USUAL_STEPS / 2 ? Math.min(GROWTH, growth * growth) : growth;
      double bound = Math.max(best.bound(), bound());
      best =
          level() < best.level()
              ? new Solution(z, level(), bound)
              : new Solution(best.point(), best.level(), bound);
    }
    return best;
  }

  /**
   * Moves to the central point for κ. Returns the steps taken, or more than allowed if it is not
   * reached.
   */
  private int centre(double kappa, int allowed, Progress progress) {
    double share = Math.log(Arrays.stream(weights).sum() / kappa / tau) / Math.log(gap);
    double decrement = Double.POSITIVE_INFINITY;
    int steps = 0;
    while (decrement > CENTRED && steps < allowed) {
      progress.report("Lowering the sidelobes", Math.max(0, Math.min(1, share)));
      decrement = step(kappa);
      steps++;
    }
    return decrement < NEAR ? steps : allowed + 1;
  }

  private double level() {
    return Arrays.stream(fields.powers(z)).max().orElseThrow();
  }

  /** The slack of each direction, and then of each limit. */
  private double[] slacks() {
    return DoubleStream.concat(
            Arrays.stream(fields.powers(z)).map(power -> tau - power),
            limits.stream().mapToDouble(limit -> -limit.times(z).inner(z).re()))
        .toArray();
  }

  /** Takes one Newton step. Returns the squared decrement before it, or NaN if rounding bars it. */
  private double step(double kappa) {
    double[] slacks = slacks();
    ComplexVector field = z.times(fields.fields());
    NewtonSystem system = new NewtonSystem(free, slacks, weights);
    system.setDirections(fields, field);
    for (int j = 0; j < limits.size(); j++) {
      system.setLimit(directions + j, limits.get(j).times(z));
    }
    Optional<QuadraticModel.Step> newton =
        system.solve(kappa, curvature(slacks, 1), concavity(slacks), flat);
    if (newton.isEmpty()) {
      return Double.NaN;
    }
    QuadraticModel.Step step = newton.get();
    ComplexVector change = step.change().times(fields.fields());
    // Along the step each slack is the parabola slack + α·rise − α²·bend.
    double[] rise = Arrays.copyOf(fields.products(change, field), slacks.length);
    double[] bend = Arrays.copyOf(fields.products(change, change), slacks.length);
    Arrays.setAll(rise, m -> step.tau() - 2 * rise[m]);
    for (int j = 0; j < limits.size(); j++) {
      ComplexVector turned = limits.get(j).times(step.change());
      rise[directions + j] = -2 * turned.inner(z).re();
      bend[directions + j] = turned.inner(step.change()).re();
    }
    double length = stepLength(kappa * step.tau(), slacks, rise, bend);
    z = z.plus(step.change().times(length));
    tau += length * step.tau();
    return length > 0 ? step.decrement() : Double.NaN;
  }

  /** Shortens a whole step until it stays inside and gains a share of what its slope promises. */
  private double stepLength(double cost, double[] slacks, double[] rise, double[] bend) {
    double slope =
        cost
            - IntStream.range(0, slacks.length)
                .mapToDouble(m -> weights[m] * rise[m] / slacks[m])
                .sum();
    for (double length = 1; length > 1e-10; length *= 0.7) {
      double change = length * cost;
      for (int m = 0; m < slacks.length && change < Double.POSITIVE_INFINITY; m++) {
        double growth = length * (rise[m] - length * bend[m]) / slacks[m];
        // A slack that collapses in one step jams the next ones against the curved boundary.
        change -= growth > -0.6 ? weights[m] * Math.log1p(growth) : Double.NEGATIVE_INFINITY;
      }
      if (change <= 0.1 * length * slope) {
        return length;
      }
    }
    return 0;
  }

  /** The convex part of A, with the multiplier of a limit that is not convex scaled by a factor. */
  private ComplexMatrix curvature(double[] slacks, double factor) {
    double[] multipliers = new double[fields.fields().columns()];
    Arrays.setAll(multipliers, column -> 1 / slacks[column / fields.components()]);
    ComplexMatrix sum = fields.fields().gram(multipliers).conjugate();
    for (int j = 0; j < limits.size(); j++) {
      Limit limit = limits.get(j);
      sum =
          sum.plus(
              limit
                  .convex()
                  .times(
                      (limit.concave() > 0 ? factor : 1)
                          * weights[directions + j]
                          / slacks[directions + j]));
    }
    return sum;
  }

  /** The multiple of I that A has less than its convex part. */
  private double concavity(double[] slacks) {
    return IntStream.range(0, limits.size())
        .mapToDouble(
            j -> limits.get(j).concave() * weights[directions + j] / slacks[directions + j])
        .sum();
  }

  /**
   * Returns min zᴴAz/Σwₘ. Where a limit that is not convex leaves A indefinite, a smaller
   * multiplier for it still gives a bound.
   */
  private double bound() {
    double[] slacks = slacks();
    double total = Arrays.stream(slacks, 0, directions).map(slack -> 1 / slack).sum();
    int size = 2 * free + 1;
    ComplexMatrix fixedTau =
        ComplexMatrix.of(size, size, (r, c) -> Complex.real(Math.min(r, c) == size - 1 ? 1 : 0));
    for (double factor : new double[] {1, 0.9, 0.7, 0.5, 0.25, 0}) {
      ComplexMatrix convex = curvature(slacks, factor);
      double shift = factor * concavity(slacks);
      ComplexVector product = convex.times(z).minus(z.times(shift));
      double[] gradient = new double[size];
      Arrays.setAll(
          gradient,
          i ->
              i == size - 1
                  ? 0
                  : 2 * (i % 2 == 0 ? product.get(i / 2).re() : product.get(i / 2).im()));
      Optional<QuadraticModel.Step> bottom =
          new QuadraticModel(convex, fixedTau, flat).descend(gradient, shift);
      if (bottom.isPresent()) {
        return (product.inner(z).re() - bottom.get().decrement() / 2) / total;
      }
    }
    return 0;
  }
}
