package org.keila.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * What an error in the loads does to S.
 *
 * <p>Patterns fix each port only up to a bilinear map of its reflections, X → X + a + b·X + c·X²,
 * and the stated loads choose among these maps. Their errors give a, b and c by least squares, and
 * then δS = −S·a·S − (b·S + S·b)/2 − c.
 */
final class LoadTolerance {
  /** The weight of a known diagonal entry, against that of a load. */
  private static final double EXACT = 1e4;

  private LoadTolerance() {}

  /** Returns E|δS|² as real parts, if every load of every set has its own error of 1 rms. */
  static ComplexMatrix variances(ExtractionProblem problem, ComplexMatrix s) {
    List<ComplexMatrix> maps =
        IntStream.range(0, s.rows())
            .mapToObj(port -> covariance(problem, port, s.get(port, port)))
            .toList();
    ComplexMatrix powers = s.map(entry -> Complex.real(entry.absSquared()));
    ComplexMatrix others =
        powers
            .offDiagonal()
            .scaleColumns(ComplexVector.of(s.rows(), port -> maps.get(port).get(0, 0)))
            .times(powers.offDiagonal());
    return ComplexMatrix.of(
        s.rows(),
        s.rows(),
        (j, k) -> {
          Complex entry = s.get(j, k);
          double own =
              j == k
                  ? spread(maps.get(j), ComplexVector.of(entry.times(entry), entry, Complex.ONE))
                  : entry.absSquared()
                      * IntStream.of(j, k)
                          .mapToDouble(
                              port ->
                                  spread(
                                      maps.get(port),
                                      ComplexVector.of(
                                          s.get(port, port), Complex.real(0.5), Complex.ZERO)))
                          .sum();
          return Complex.real(
              j == k && problem.diagonal().containsKey(j) ? 0 : own + others.get(j, k).re());
        });
  }

  private static double spread(ComplexMatrix covariance, ComplexVector slope) {
    return covariance.times(slope.conjugate()).inner(slope.conjugate()).re();
  }

  /**
   * Returns that of a, b and c. A port whose diagonal follows from reciprocity takes b from
   * another.
   */
  private static ComplexMatrix covariance(ExtractionProblem problem, int port, Complex own) {
    List<ComplexVector> rows =
        Stream.concat(
                Stream.of(Complex.ZERO),
                problem.terminated().stream().map(set -> set.reflections().get(port)))
            .map(load -> ComplexVector.of(Complex.ONE, load, load.times(load)))
            .collect(Collectors.toCollection(ArrayList::new));
    if (problem.diagonal().containsKey(port)) {
      rows.add(ComplexVector.of(own.times(own), own, Complex.ONE).times(EXACT));
    } else if (!problem.fixesDiagonal(port)) {
      rows.add(ComplexVector.of(Complex.ZERO, Complex.real(Math.sqrt(0.5)), Complex.ZERO));
    }
    ComplexMatrix inverse = ComplexMatrix.ofRows(rows.size(), 3, rows::get).pseudoinverse();
    return inverse.times(inverse.adjoint());
  }
}
