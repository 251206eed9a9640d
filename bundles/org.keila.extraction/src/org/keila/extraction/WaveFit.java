package org.keila.extraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;

/**
 * A = V·U⁺ for all terminated sets, one under the other. Up to gain errors, row i of a set holds
 * the waves into all ports while port i is driven.
 *
 * <p>What V has outside the span of U is noise. The errors in A that it causes have the covariance
 * cov(δA_rk, δA_sl) = Σ_rs·C_lk.
 */
final class WaveFit {

  /** Beyond this condition number, the rounding of a double can change A by its own size. */
  private static final double HOPELESS = 1e12;

  /**
   * The noise that is assumed at the least, as a share of the patterns: a little over rounding
   * error.
   */
  private static final double ROUNDING = 1e-13;

  /** Patterns that are further than this from any combination of U are of another set-up. */
  private static final double FOREIGN = 0.2;

  /**
   * The share of noise in the weakest combination of U that makes it doubtful, and the most that is
   * corrected for.
   */
  private static final double NOISY = 0.1;

  private static final double MOST_NOISE = 0.5;
  private static final int BLOCK = 4096;

  private final int ports;
  private final ComplexMatrix plain;
  private final ComplexMatrix gram;
  private final ComplexMatrix modes;
  private final double[] modePowers;
  private final double conditionNumber;
  private final double spareSamples;
  private final double residualPower;
  private final double power;
  private final double matchedNoise;
  private final ComplexMatrix rowCovariance;

  /**
   * Fits sets that share the directions of U, and refuses a U whose patterns are not independent.
   */
  WaveFit(PatternSet matched, List<PatternSet> sets, Weights weights, Progress progress) {
    ports = matched.elements();
    Memory.require(
        "Fitting the terminated patterns", 2 * sets.size(), ports, matched.fields().columns());
    ComplexMatrix stacked =
        sets.stream().map(PatternSet::fields).reduce(ComplexMatrix::above).orElseThrow();
    LeastSquares fit = weights.fit(stacked, matched.fields());
    conditionNumber = fit.conditionNumber();
    if (!(conditionNumber < HOPELESS)) {
      long independent =
          Arrays.stream(fit.singularValues())
              .filter(value -> value * HOPELESS > fit.singularValues()[0])
              .count();
      throw new InputException(
          "Only "
              + independent
              + " of the "
              + ports
              + " matched patterns are independent, so the waves at the ports cannot be told apart.",
          "Look for a repeated or empty pattern, or measure more directions: a planar array needs more than one cut.");
    }
    plain = fit.solution();
    gram = weights.gram(matched.fields());
    modes = gram.hermitianEigen().vectors();
    double[] falling = fit.singularValues();
    modePowers =
        IntStream.range(0, ports).mapToDouble(i -> Math.pow(falling[ports - 1 - i], 2)).toArray();
    ComplexMatrix residual = residualGram(stacked, matched.fields(), weights.toArray(), progress);
    residualPower = trace(residual);
    power = residualPower + trace(plain.times(gram).times(plain.adjoint()));
    if (!(power > 0)) {
      throw new InputException(
          "The terminated patterns are zero.", "Check the files and the sector.");
    }
    spareSamples = spareSamples(weights.toArray(), ports);
    ComplexMatrix shared = plain.times(plain.adjoint());
    matchedNoise = matchedNoise(residual, shared);
    double floor = ROUNDING * ROUNDING * power / stacked.rows();
    rowCovariance =
        ComplexMatrix.of(
                stacked.rows(),
                stacked.rows(),
                (r, s) -> {
                  Complex fromMatched = shared.get(r, s).times(matchedNoise);
                  double whole = residual.get(r, r).re();
                  return r == s
                      ? Complex.real(Math.max(whole, fromMatched.re() + 0.1 * whole) + floor)
                      : fromMatched;
                })
            .times(1 / Math.max(1, spareSamples));
  }

  /** Fits the sets of a problem, and warns of what makes the fit doubtful. */
  static WaveFit of(ExtractionProblem problem, Warnings warnings, Progress progress) {
    WaveFit fit =
        new WaveFit(
            problem.matched(),
            problem.terminated().stream().map(TerminatedPatterns::patterns).toList(),
            problem.weights(),
            progress);
    fit.report(warnings);
    return fit;
  }

  void report(Warnings warnings) {
    if (noiseShare() > FOREIGN) {
      warnings.add(
          "The terminated patterns are "
              + Numbers.fixed(100 * noiseShare(), 1)
              + " % away from any combination of the matched ones. Check that the array was not moved or turned between the sets, and that they share their polarisation and conventions.");
    }
    if (matchedNoise > NOISY * modePowers[0]) {
      warnings.add(
          "The matched patterns are ill-conditioned for their noise (condition number "
              + Numbers.significant(conditionNumber, 3)
              + "): their weakest combination is "
              + Numbers.fixed(100 * Math.min(1, matchedNoise / modePowers[0]), 1)
              + " % noise, so S may be further off than its uncertainty says. Measure a wider range of directions, or with less noise.");
    } else if (conditionNumber > LeastSquares.ILL_CONDITIONED) {
      warnings.add(
          "The matched patterns are ill-conditioned (condition number "
              + Numbers.significant(conditionNumber, 3)
              + "), so errors in them are magnified in S. Measure a wider range of directions.");
    }
  }

  /**
   * Returns R·W·Rᴴ for R = V − A·U. Subtracting Gram matrices instead would lose half the digits.
   */
  private ComplexMatrix residualGram(
      ComplexMatrix stacked, ComplexMatrix matched, double[] weights, Progress progress) {
    ComplexMatrix sum = ComplexMatrix.zeros(stacked.rows(), stacked.rows());
    for (int first = 0; first < weights.length; first += BLOCK) {
      progress.report("Fitting the patterns", (double) first / weights.length);
      int width = Math.min(BLOCK, weights.length - first);
      ComplexMatrix residual =
          stacked
              .block(0, first, stacked.rows(), width)
              .minus(plain.times(matched.block(0, first, ports, width)));
      sum = sum.plus(residual.gram(Arrays.copyOfRange(weights, first, first + width)));
    }
    return sum;
  }

  /**
   * The samples beyond the N that the fit uses up, discounted for unequal weights by Kish's
   * formula.
   */
  static double spareSamples(double[] weights, int ports) {
    long count = Arrays.stream(weights).filter(weight -> weight > 0).count();
    double effective =
        Math.pow(Arrays.stream(weights).sum(), 2)
            / Arrays.stream(weights).map(weight -> weight * weight).sum();
    return (count - ports) * effective / count;
  }

  /**
   * Noise in V is independent between rows, so R·W·Rᴴ is ν·A·Aᴴ off its diagonal, for the noise
   * power ν of a row of U.
   */
  private static double matchedNoise(ComplexMatrix residual, ComplexMatrix shared) {
    double product = 0;
    double norm = 0;
    double most = Double.POSITIVE_INFINITY;
    for (int r = 0; r < shared.rows(); r++) {
      most =
          shared.get(r, r).re() > 0
              ? Math.min(most, residual.get(r, r).re() / shared.get(r, r).re())
              : most;
      for (int s = 0; s < r; s++) {
        product += residual.get(r, s).times(shared.get(r, s).conjugate()).re();
        norm += shared.get(r, s).absSquared();
      }
    }
    return product > 0 ? Math.min(1.5 * most, product / norm) : 0;
  }

  private static double trace(ComplexMatrix matrix) {
    return matrix.diagonalEntries().sum().re();
  }

  /** Returns V·U⁺ of one set. */
  ComplexMatrix plain(int set) {
    return plain.block(set * ports, 0, ports, ports);
  }

  /** Returns A = V·Uᴴ·(U·Uᴴ − ν·I)⁻¹. Noise in U adds ν·I to U·Uᴴ, which makes V·U⁺ too small. */
  ComplexMatrix waves() {
    return plain.plus(plain.times(overModes(mode -> corrected() / (mode - corrected()))));
  }

  /** Returns Σ. */
  ComplexMatrix rowCovariance() {
    return rowCovariance;
  }

  /** Returns C, which is (U·W·Uᴴ)⁻¹ when U has no noise. */
  ComplexMatrix columnCovariance() {
    return overModes(mode -> mode / Math.pow(mode - corrected(), 2));
  }

  private double corrected() {
    return Math.min(matchedNoise, MOST_NOISE * modePowers[0]);
  }

  private ComplexMatrix overModes(DoubleUnaryOperator function) {
    return modes
        .scaleColumns(ComplexVector.real(Arrays.stream(modePowers).map(function).toArray()))
        .times(modes.adjoint());
  }

  double conditionNumber() {
    return conditionNumber;
  }

  /** Tells whether there are more samples than ports, so that the noise shows. */
  boolean seesNoise() {
    return spareSamples > 0;
  }

  /** Returns ‖V − A·U‖/‖V‖. */
  double noiseShare() {
    return Math.sqrt(residualPower / power);
  }

  /** Returns ‖V − B·U‖/‖V‖ for other waves B, once each of their rows has its best gain. */
  double residualShare(ComplexMatrix model) {
    ComplexMatrix error = plain.minus(model.scaleRows(gains(model)));
    return Math.sqrt(
        (residualPower + Math.max(0, trace(error.times(gram).times(error.adjoint())))) / power);
  }

  /** Returns the gain that brings each row of B·U nearest to that of V. */
  ComplexVector gains(ComplexMatrix model) {
    ComplexMatrix weighted = model.times(gram);
    return ComplexVector.of(
        model.rows(),
        r -> plain.row(r).inner(weighted.row(r)).over(model.row(r).inner(weighted.row(r))));
  }

  /**
   * Returns the rms scatter of log A_ii within the sets: the gain and phase that changed between U
   * and V, in nepers and radians.
   */
  double gainScatter() {
    double sum = 0;
    for (int set = 0; set < plain.rows() / ports; set++) {
      ComplexVector gains = plain(set).diagonalEntries();
      Complex mean = gains.mean();
      sum += Math.pow(gains.map(gain -> Logarithm.of(gain.over(mean))).norm(), 2);
    }
    return Math.sqrt(sum / (plain.rows() / (double) ports * (ports - 1)));
  }
}
