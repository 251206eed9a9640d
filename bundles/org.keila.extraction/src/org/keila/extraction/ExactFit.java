package org.keila.extraction;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.internal.algebra.LoadedPorts;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The S-matrix that explains the terminated patterns at every order of coupling.
 *
 * <p>One set of loads fixes each row of S but for its diagonal entry. That must be known, or follow
 * from a second set on other loads, or from reciprocity and the known entry of another port. A gain
 * error on a terminated pattern has no effect. One on a matched pattern is fitted and removed if
 * the array is reciprocal; else S comes out as H⁻¹·S·H.
 */
public final class ExactFit {
  /** Residuals this many times the noise are not noise. */
  private static final double SIGNIFICANT = 4;

  /** A relative error under this is not worth a warning, however significant. */
  private static final double SLIGHT = 0.01;

  /** An entry with more uncertainty than this is hardly measured. */
  private static final double VAGUE = 0.05;

  private final ExtractionProblem problem;
  private final WaveFit fit;
  private final Estimate estimate;
  private final double noiseFactor;
  private final double residualShare;
  private final SteadySets steady;
  private final ComplexMatrix fromLoads;

  private ExactFit(
      ExtractionProblem problem,
      SteadySets steady,
      WaveFit fit,
      Estimate estimate,
      double loadTolerance) {
    this.steady = steady;
    fromLoads =
        loadTolerance > 0
            ? LoadTolerance.variances(problem, estimate.s()).times(loadTolerance * loadTolerance)
            : ComplexMatrix.zeros(problem.ports(), problem.ports());
    this.problem = problem;
    this.fit = fit;
    this.estimate = estimate;
    noiseFactor =
        fit.seesNoise() || estimate.misfit().freedom() > 0
            ? Math.max(estimate.misfit().excess(), Math.sqrt(steady.excess()))
            : Double.NaN;
    residualShare =
        fit.residualShare(
            problem.terminated().stream()
                .map(set -> LoadedPorts.incidentWaves(estimate.s(), set.reflections()))
                .reduce(ComplexMatrix::above)
                .orElseThrow()
                .scaleColumns(estimate.gains().map(Complex::reciprocal)));
  }

  /**
   * Extracts S.
   *
   * @param warnings told of whatever makes the result doubtful
   * @throws InputException with the reason, if the measurements do not determine S
   */
  public static ExactFit of(ExtractionProblem problem, Warnings warnings, Progress progress) {
    return of(problem, 0, warnings, progress);
  }

  /**
   * Extracts S, with loads that are known only so well.
   *
   * @param loadTolerance the rms error of each load's reflection, the matched loads' too
   * @since 0.2.0
   */
  public static ExactFit of(
      ExtractionProblem problem, double loadTolerance, Warnings warnings, Progress progress) {
    problem.requireReflections();
    int[] unfixed =
        IntStream.range(0, problem.ports()).filter(port -> !problem.fixesDiagonal(port)).toArray();
    requireDiagonal(problem, unfixed);
    SteadySets steady =
        SteadySets.of(
            problem.matched(),
            problem.terminated().stream().map(TerminatedPatterns::patterns).toList(),
            problem.weights());
    WaveFit fit =
        new WaveFit(problem.matched(), steady.sets(), problem.weights(), progress.step(0, 3));
    fit.report(warnings);
    steady.report(fit, warnings);
    Estimate rows = new RowEquations(problem, fit).solve(progress.step(1, 3));
    ExactFit general = new ExactFit(problem, steady, fit, rows, loadTolerance);
    if (unfixed.length == 0) {
      general.warnOfContradiction(warnings);
    }
    if (!problem.reciprocal()) {
      general.warnOfKeptDrift(warnings);
      general.warnOfVagueEntries(warnings);
      return general;
    }
    Estimate symmetric =
        new Reciprocity(problem, rows).symmetric(Math.pow(fit.gainScatter(), 2) / 2);
    Estimate pooled =
        new Estimate(
            symmetric.s(),
            symmetric.variances(),
            symmetric.gains(),
            symmetric.misfit().plus(rows.misfit()));
    boolean joint = unfixed.length == 0 && problem.ports() <= JointFit.MOST_PORTS;
    ExactFit result =
        new ExactFit(
            problem,
            steady,
            fit,
            joint
                ? JointFit.refine(problem, fit, pooled, progress.step(2, 3)).orElse(pooled)
                : pooled,
            loadTolerance);
    if (symmetric.misfit().excess() > SIGNIFICANT * rows.misfit().excess()
        && result.unexplained() > SLIGHT) {
      warnings.add(
          "The patterns do not fit a reciprocal array: forcing S = Sᵀ leaves "
              + Numbers.fixed(100 * result.unexplained(), 1)
              + " % of them unexplained. If the array has ferrites or amplifiers, give --non-reciprocal; else check the terminations and the order of the ports.");
    } else {
      result.warnOfOddDrift(rows, warnings);
    }
    if (unfixed.length > 0) {
      warnings.add(
          "The diagonal entry of "
              + problem.name(unfixed)
              + " follows from reciprocity alone, so a gain error between the matched patterns goes into S instead of being removed. The uncertainty allows for the drift that shows between the sets.");
    }
    result.warnOfVagueEntries(warnings);
    return result;
  }

  private static void requireDiagonal(ExtractionProblem problem, int[] unfixed) {
    if (unfixed.length == problem.ports()) {
      throw new InputException(
          "One set of terminations cannot fix the diagonal of S: every diagonal has a matrix that gives the same patterns.",
          "Give the reflections with --diagonal, or a second set on other loads, such as both --shorted and --open.");
    }
    if (unfixed.length > 0 && !problem.reciprocal()) {
      throw new InputException(
          "Without reciprocity, one termination cannot fix the diagonal of S at "
              + problem.name(unfixed)
              + ".",
          "Give every port's reflection with --diagonal, or a second set on other loads.");
    }
  }

  /** The share of the patterns that another A could explain, but S does not. */
  private double unexplained() {
    return Math.sqrt(Math.max(0, residualShare * residualShare - Math.pow(fit.noiseShare(), 2)));
  }

  private void warnOfContradiction(Warnings warnings) {
    if (estimate.misfit().excess() > SIGNIFICANT && unexplained() > SLIGHT) {
      warnings.add(
          "The measurements contradict each other: no S-matrix explains the last "
              + Numbers.fixed(100 * unexplained(), 1)
              + " % of the patterns. Check each set's termination and port order, and that loads and reflections refer to the same plane.");
    }
  }

  private void warnOfKeptDrift(Warnings warnings) {
    if (fit.gainScatter() > SLIGHT) {
      warnings.add(
          "The gains of the patterns changed by "
              + Numbers.fixed(100 * fit.gainScatter(), 1)
              + " % rms between the sets. Without reciprocity such drift cannot be removed, so S_ij may be off by that share beyond its uncertainty; the diagonal and the products S_ij·S_ji are not.");
    }
  }

  /** True drift also shows between the sets. A gain that does not may be something else. */
  private void warnOfOddDrift(Estimate rows, Warnings warnings) {
    ComplexVector logarithms = drift().map(Logarithm::of);
    DoubleSummaryStatistics phases =
        Arrays.stream(logarithms.mapToDouble(Complex::im)).summaryStatistics();
    double rms = logarithms.norm() / Math.sqrt(problem.ports() - 1.0);
    double noise = Math.sqrt(rows.variances().maxAbs()) * rows.misfit().excess();
    if (rms > SIGNIFICANT * fit.gainScatter() + SLIGHT
        && rows.s().minus(rows.s().transpose()).maxAbs() > SIGNIFICANT * noise) {
      warnings.add(
          "S differed from its transpose as if the matched patterns had gain errors of "
              + Numbers.fixed(100 * rms, 1)
              + " % rms, which were removed, yet no such drift shows between the sets. That is right if each port has its own cable or channel. Else check the diagonal and the terminations, or give --non-reciprocal.");
    }
    if (phases.getMax() - phases.getMin() > Math.PI / 2) {
      warnings.add(
          "The phase errors of the matched patterns span "
              + Numbers.fixed(Math.toDegrees(phases.getMax() - phases.getMin()), 1)
              + "°. They are known only up to 180°, so the row and column of a port may have the wrong sign.");
    }
  }

  private void warnOfVagueEntries(Warnings warnings) {
    if (Double.isNaN(noiseFactor)) {
      warnings.add(
          "There are no more samples than unknowns, so the noise and the uncertainty of S are unknown. Measure more directions.");
    }
    int[] vague =
        IntStream.range(0, problem.ports())
            .filter(
                i -> IntStream.range(0, problem.ports()).anyMatch(j -> uncertainty(i, j) > VAGUE))
            .toArray();
    if (vague.length > 0) {
      warnings.add(
          "S is poorly determined at "
              + problem.name(vague)
              + ", with an uncertainty of up to "
              + Numbers.fixed(largestUncertainty(), 3)
              + "."
              + (problem.diagonal().size() < problem.ports()
                  ? " A port's own reflection shows only through its coupling to others, so --diagonal helps most."
                  : ""));
    }
  }

  public ComplexMatrix s() {
    return estimate.s();
  }

  /**
   * Returns the rms error √E|δS|² of an entry. It comes from the noise in the patterns, and grows
   * if the equations disagree by more than that or the residual is smooth. It is 0 for a given
   * diagonal entry, and NaN if no sample was spare. The loads' tolerance is in it, and errors in
   * the given entries are not.
   */
  public double uncertainty(int row, int column) {
    return Math.sqrt(
        noiseFactor * noiseFactor * estimate.variance(row, column)
            + fromLoads.get(row, column).re());
  }

  public double largestUncertainty() {
    return Math.sqrt(
        estimate.variances().times(noiseFactor * noiseFactor).plus(fromLoads).maxAbs());
  }

  /**
   * Returns how the array stood during each terminated set. That is undone before S is fitted.
   *
   * @since 0.2.0
   */
  public List<Remount> remounts() {
    return steady.remounts();
  }

  /**
   * Returns the part of {@link #noiseShare} that is smooth from angle to angle, and so a fault of
   * the set-up.
   *
   * @since 0.2.0
   */
  public double smoothShare() {
    return steady.smoothShare(fit);
  }

  /**
   * Returns the gain error h of each matched pattern, against their geometric mean; 1 where it
   * could not be fitted.
   */
  public ComplexVector drift() {
    return estimate.gains();
  }

  /**
   * Returns ‖V − V′‖/‖V‖, where V′ is predicted from S and U with the best gain on each pattern.
   */
  public double residualShare() {
    return residualShare;
  }

  /** Returns ‖V − V·U⁺·U‖/‖V‖, the least residual that any S could leave. */
  public double noiseShare() {
    return fit.noiseShare();
  }

  /** Returns the condition number of the weighted U. */
  public double conditionNumber() {
    return fit.conditionNumber();
  }
}
