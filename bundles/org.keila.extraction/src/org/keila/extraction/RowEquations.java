package org.keila.extraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.internal.work.Parallel;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * The linear equations X_j·Σ_k S_jk·A_ik = A_ij for row j of S: one for each set and each driven
 * port i ≠ j. A gain on a row of A cancels.
 *
 * <p>With m = e_j − X_j·S_j· they read A_i·m = 0, so their errors have the covariance
 * Σ_rs·m_sᴴ·C·m_r. That depends on S: a first pass finds it, and a second weights the equations by
 * it and mends the rounding of the first.
 */
final class RowEquations {
  /** A row of S, the variance of each entry, and the misfit. */
  private record Row(ComplexVector entries, ComplexVector variances, Estimate.Misfit misfit) {}

  private final ExtractionProblem problem;
  private final int ports;
  private final ComplexMatrix waves;
  private final ComplexMatrix rowCovariance;
  private final ComplexMatrix columnCovariance;

  RowEquations(ExtractionProblem problem, WaveFit fit) {
    this.problem = problem;
    ports = problem.ports();
    waves = fit.waves();
    rowCovariance = fit.rowCovariance();
    columnCovariance = fit.columnCovariance();
  }

  /**
   * Returns H⁻¹·S·H for the gain errors H of U. Where the problem does not fix S_jj, row j is the
   * solution that has S_jj = 0.
   */
  Estimate solve(Progress progress) {
    List<Row> rows = Parallel.map(ports, progress, "Solving for S", this::solve);
    return new Estimate(
        ComplexMatrix.ofRows(ports, ports, j -> rows.get(j).entries()),
        ComplexMatrix.ofRows(ports, ports, j -> rows.get(j).variances()),
        ComplexVector.filled(ports, Complex.ONE),
        rows.stream().map(Row::misfit).reduce(Estimate.Misfit.NONE, Estimate.Misfit::plus));
  }

  private Row solve(int port) {
    int[] equations =
        IntStream.range(0, waves.rows())
            .filter(r -> r % ports != port && problem.terminated().get(r / ports).reflects(port))
            .toArray();
    boolean free = problem.fixesDiagonal(port) && !problem.diagonal().containsKey(port);
    int[] unknowns = IntStream.range(0, ports).filter(k -> free || k != port).toArray();
    ComplexVector loads = ComplexVector.of(equations.length, e -> load(equations[e] / ports, port));
    ComplexMatrix used = waves.selectRows(equations);
    ComplexMatrix coefficients = used.selectColumns(unknowns).scaleRows(loads);
    Function<ComplexVector, ComplexVector> residuals =
        row -> used.column(port).minus(used.times(row).hadamard(loads));
    ComplexVector start =
        ComplexVector.of(
            ports,
            k -> k == port ? problem.diagonal().getOrDefault(port, Complex.ZERO) : Complex.ZERO);
    try {
      ComplexMatrix rough =
          coefficients
              .scaleRows(
                  ComplexVector.of(
                      equations.length,
                      e -> rowCovariance.get(equations[e], equations[e]).reciprocal()))
              .adjoint();
      ComplexVector first =
          start.plus(
              spread(
                  rough.times(coefficients).solve(rough.times(residuals.apply(start))), unknowns));

      ComplexVector residual = residuals.apply(first);
      ComplexMatrix whitened =
          covariance(equations, port, first).solve(coefficients.beside(residual.asColumn()));
      ComplexMatrix weighted = whitened.block(0, 0, equations.length, unknowns.length);
      ComplexMatrix inverse = coefficients.adjoint().times(weighted).inverse();
      ComplexVector step = inverse.times(weighted.adjoint().times(residual));
      double chiSquared =
          residual
              .minus(coefficients.times(step))
              .inner(whitened.column(unknowns.length).minus(weighted.times(step)))
              .re();
      return new Row(
          first.plus(spread(step, unknowns)),
          spread(inverse.diagonalEntries().map(entry -> Complex.real(entry.abs())), unknowns),
          new Estimate.Misfit(Math.max(0, chiSquared), equations.length - unknowns.length));
    } catch (SingularMatrixException e) {
      throw new InputException(
          "The patterns do not determine the row of S for "
              + problem.name(port)
              + ": its load changes none of them, or one of them is empty or repeated.",
          "Check that the sets are different measurements, with the ports in one order. For a port that does not couple, give --diagonal.");
    }
  }

  private Complex load(int set, int port) {
    return problem.terminated().get(set).reflections().get(port);
  }

  private ComplexMatrix covariance(int[] equations, int port, ComplexVector row) {
    ComplexMatrix m =
        ComplexMatrix.of(
            problem.terminated().size(),
            ports,
            (set, k) -> Complex.real(k == port ? 1 : 0).minus(load(set, port).times(row.get(k))));
    ComplexMatrix betweenSets = m.conjugate().times(columnCovariance).times(m.transpose());
    List<ComplexVector> ofSet =
        IntStream.range(0, betweenSets.rows())
            .mapToObj(
                set ->
                    betweenSets
                        .column(set)
                        .select(IntStream.of(equations).map(r -> r / ports).toArray()))
            .toList();
    return ComplexMatrix.ofRows(
        equations.length,
        equations.length,
        r ->
            rowCovariance
                .row(equations[r])
                .select(equations)
                .hadamard(ofSet.get(equations[r] / ports)));
  }

  /** Returns a whole row, with the values at the given places and 0 elsewhere. */
  private ComplexVector spread(ComplexVector values, int[] places) {
    return ComplexVector.of(
        ports,
        k -> {
          int at = Arrays.binarySearch(places, k);
          return at < 0 ? Complex.ZERO : values.get(at);
        });
  }
}
