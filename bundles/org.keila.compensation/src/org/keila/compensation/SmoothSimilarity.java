package org.keila.compensation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The null-aware similarity, made differentiable. With p and q the powers of the two patterns in a
 * direction, at unit norm, the smaller over the larger magnitude is exp(−|d|) for d = ½·ln(p/q).
 * Here |d| becomes √(d² + ε²), and the directions above the noise floor are fixed at the start.
 */
final class SmoothSimilarity {
  /** This share of the floor's power is added to p and q, so that an exact null has a logarithm. */
  private static final double PEDESTAL = 1e-4;

  private final CouplingProblem problem;
  private final double smoothing;
  private final int components;
  private final double[] weights;
  private final double[] measure;
  private final double[] wanted;
  private final double[] shares;
  private final double pedestal;

  SmoothSimilarity(CouplingProblem problem, Feed start, double floorDb, double smoothing) {
    this.problem = problem;
    this.smoothing = smoothing;
    components = problem.wanted().directions().components();
    weights = problem.weights().toArray();
    measure =
        IntStream.range(0, weights.length / components)
            .mapToDouble(i -> Math.max(weights[i * components], weights[(i + 1) * components - 1]))
            .toArray();
    wanted = powers(problem.wanted().field());
    double[] first = powers(problem.measured().array(start).field());
    double floor =
        Decibels.toPower(-Math.abs(floorDb))
            * DoubleStream.concat(Arrays.stream(wanted), Arrays.stream(first)).max().orElseThrow();
    pedestal = Math.max(PEDESTAL * floor, Double.MIN_NORMAL);
    double[] counted =
        IntStream.range(0, measure.length)
            .mapToDouble(i -> Math.max(wanted[i], first[i]) >= floor ? measure[i] : 0)
            .toArray();
    double total = Arrays.stream(counted).sum();
    shares = Arrays.stream(counted).map(weight -> weight / total).toArray();
  }

  double value(Feed feed) {
    double[] powers = powers(problem.measured().array(feed).field());
    double sum = 0;
    for (int i = 0; i < powers.length; i++) {
      sum += shares[i] == 0 ? 0 : shares[i] * Math.exp(-rounded(difference(powers, i)));
    }
    return sum;
  }

  /** Returns ∂/∂Re b + j·∂/∂Im b for each wave b; zero for a dead element. */
  ComplexVector gradient(Feed feed) {
    ComplexVector field = problem.measured().array(feed).field();
    double[] powers = powers(field);
    double[] slopes = new double[powers.length];
    double throughNorm = 0;
    for (int i = 0; i < powers.length; i++) {
      if (shares[i] > 0) {
        double d = difference(powers, i);
        slopes[i] =
            -shares[i] * Math.exp(-rounded(d)) * d / rounded(d) / (2 * (powers[i] + pedestal));
        throughNorm += slopes[i] * powers[i];
      }
    }
    double common = throughNorm;
    double scale = 2 / Math.pow(problem.weights().norm(field), 2);
    ComplexVector pull =
        ComplexVector.of(
            field.size(),
            column -> {
              int i = column / components;
              return measure[i] == 0
                  ? Complex.ZERO
                  : field
                      .get(column)
                      .conjugate()
                      .times(scale * weights[column] * (slopes[i] / measure[i] - common));
            });
    return new Feed(problem.measured().fields().times(pull).conjugate())
        .without(problem.failed())
        .waves();
  }

  private double difference(double[] powers, int direction) {
    return Math.log((powers[direction] + pedestal) / (wanted[direction] + pedestal)) / 2;
  }

  private double rounded(double difference) {
    return Math.sqrt(difference * difference + smoothing * smoothing);
  }

  /** The power in each direction at unit norm, with the components weighted against each other. */
  private double[] powers(ComplexVector field) {
    double[] powers = new double[measure.length];
    double total = 0;
    for (int column = 0; column < weights.length; column++) {
      double power = weights[column] * field.get(column).absSquared();
      powers[column / components] += power;
      total += power;
    }
    for (int i = 0; i < powers.length; i++) {
      powers[i] = powers[i] == 0 ? 0 : powers[i] / measure[i] / total;
    }
    return powers;
  }
}
