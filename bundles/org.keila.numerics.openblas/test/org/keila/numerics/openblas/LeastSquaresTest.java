package org.keila.numerics.openblas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.numerics.openblas.Samples.assertClose;
import static org.keila.numerics.openblas.Samples.gaussian;
import static org.keila.numerics.openblas.Samples.orthonormal;
import static org.keila.numerics.openblas.Samples.product;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;
import org.keila.numerics.LinearAlgebra;
import org.keila.numerics.Regularisation;

/** The basis is built from a planted SVD, which gives the answer in closed form. */
class LeastSquaresTest {
  private static final int ROWS = 12;
  private static final int COLUMNS = 2500;

  private final Random random = new Random(53);
  private final ComplexMatrix u = orthonormal(random, ROWS, ROWS);
  private final ComplexMatrix vh = orthonormal(random, ROWS, COLUMNS);
  private final double[] even = DoubleStream.generate(() -> 1).limit(COLUMNS).toArray();

  private static ComplexVector spectrum(double condition) {
    return ComplexVector.of(ROWS, i -> Complex.real(Math.pow(condition, -i / (ROWS - 1.0))));
  }

  /** Returns T·V·diag(filtered)·Uᴴ. */
  private ComplexMatrix bySvd(ComplexMatrix target, ComplexVector filtered) {
    return product(product(target, vh.adjoint()).scaleColumns(filtered), u.adjoint());
  }

  @BothBackends
  void errorStaysNearConditionNumberTimesPrecision(LinearAlgebra algebra) {
    for (double condition :
        new double[] {1, 10, 15.9, 100, 1e3, 1e4, 1e5, 9e5, 1e7, 1e8, 1e9, 1e10}) {
      ComplexMatrix basis = product(u.scaleColumns(spectrum(condition)), vh);
      ComplexMatrix reachable = product(gaussian(random, ROWS, ROWS), basis);
      for (ComplexMatrix target : List.of(reachable, gaussian(random, ROWS, COLUMNS))) {
        ComplexMatrix expected = bySvd(target, spectrum(condition).map(Complex::reciprocal));
        LeastSquares fit = LeastSquares.fit(target, basis, even, algebra);
        double error = fit.solution().minus(expected).norm() / expected.norm();
        assertEquals(0, error, 20 * condition * Math.ulp(1.0), "condition " + condition);
        assertEquals(1, fit.conditionNumber() / condition, 1e-4);
        assertEquals(ROWS, fit.rank());
      }
    }
  }

  @BothBackends
  void identicalRowsShareTheirWeightEqually(LinearAlgebra algebra) {
    ComplexMatrix distinct = gaussian(random, 2, COLUMNS);
    LeastSquares fit =
        LeastSquares.fit(distinct.selectRows(0), distinct.selectRows(0, 1, 0), even, algebra);
    assertEquals(2, fit.rank());
    assertEquals(Double.POSITIVE_INFINITY, fit.conditionNumber());
    assertClose(ComplexVector.real(0.5, 0, 0.5).asRow(), fit.solution(), 1e-13);
  }

  @BothBackends
  void theResidualIsOrthogonalToTheBasisUnderTheWeights(LinearAlgebra algebra) {
    double[] weights = random.doubles(COLUMNS).map(w -> w < 0.5 ? 0 : w).toArray();
    ComplexMatrix target = gaussian(random, 3, COLUMNS);
    for (double condition : new double[] {2, 1e3, 1e7}) {
      ComplexMatrix basis = product(u.scaleColumns(spectrum(condition)), vh);
      ComplexMatrix residual =
          product(LeastSquares.fit(target, basis, weights, algebra).solution(), basis)
              .minus(target);
      assertClose(
          ComplexMatrix.zeros(3, ROWS),
          product(residual.scaleColumns(ComplexVector.real(weights)), vh.adjoint()),
          1e-13 * condition);
    }
  }

  @BothBackends
  void regularisationFiltersTheSingularValues(LinearAlgebra algebra) {
    ComplexVector values = spectrum(100);
    ComplexMatrix target = gaussian(random, 2, COLUMNS);
    LeastSquares fit = LeastSquares.fit(target, product(u.scaleColumns(values), vh), even, algebra);
    assertClose(
        bySvd(target, values.map(s -> s.times(1 / (s.absSquared() + 0.01)))),
        fit.solution(new Regularisation(Regularisation.Kind.TIKHONOV, 0.1)),
        1e-11);
    assertClose(
        bySvd(target, values.map(s -> s.re() < 0.1 ? Complex.ZERO : s.reciprocal())),
        fit.solution(new Regularisation(Regularisation.Kind.TRUNCATED, 0.1)),
        1e-11);
  }
}
