package org.keila.numerics.openblas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.numerics.openblas.Samples.assertClose;
import static org.keila.numerics.openblas.Samples.gaussian;
import static org.keila.numerics.openblas.Samples.orthonormal;
import static org.keila.numerics.openblas.Samples.product;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.keila.numerics.Backends;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.numerics.LinearAlgebra;
import org.keila.numerics.SingularMatrixException;
import org.keila.numerics.Svd;

/** Each factorisation is checked against its defining properties. */
class LinearAlgebraTest {
  private final Random random = new Random(1999);

  @Test
  void openBlasIsTheDefault() {
    assertEquals("OpenBLAS", Backends.standard().name());
    assertEquals(Optional.empty(), Backends.notice());
  }

  @BothBackends
  void productsFollowTheirDefinitionsAcrossBlocks(LinearAlgebra algebra) {
    for (int columns : new int[] {1, 7, 2500}) {
      ComplexMatrix a = gaussian(random, 3, columns);
      ComplexMatrix b = gaussian(random, 5, columns);
      ComplexMatrix left = gaussian(random, 4, 5);
      double[] weights = random.doubles(columns).map(w -> w < 0.3 ? 0 : w).toArray();
      ComplexMatrix weighted = a.scaleColumns(ComplexVector.real(weights));
      assertClose(product(left, b), algebra.multiply(left, b), 1e-13);
      assertClose(product(weighted, b.adjoint()), algebra.innerProducts(a, b, weights), 1e-10);
      assertClose(product(weighted, a.adjoint()), algebra.gram(a, weights), 1e-10);
    }
  }

  @BothBackends
  void solvingUndoesAProduct(LinearAlgebra algebra) {
    for (int n = 1; n <= 12; n++) {
      ComplexMatrix a = gaussian(random, n, n);
      ComplexMatrix x = gaussian(random, n, 3);
      assertClose(x, algebra.solve(a, product(a, x)), 1e-11);
    }
  }

  @Test
  void largeSystemsNeedNoDeepStackOfTheCaller() {
    for (int n : new int[] {100, 400}) {
      ComplexMatrix a = gaussian(random, n, n);
      assertClose(ComplexMatrix.identity(n), a.times(a.inverse()), 1e-10);
    }
  }

  @BothBackends
  void aSingularSystemIsRefused(LinearAlgebra algebra) {
    ComplexMatrix ones = ComplexMatrix.of(3, 3, (r, c) -> Complex.ONE);
    assertThrows(SingularMatrixException.class, () -> algebra.solve(ones, ones));
    assertEquals(Optional.empty(), algebra.cholesky(ones));
  }

  @BothBackends
  void triangularFactorsMultiplyBackToTheGramMatrix(LinearAlgebra algebra) {
    ComplexMatrix a = gaussian(random, 6, 11);
    ComplexMatrix gram = product(a, a.adjoint());
    for (ComplexMatrix lower :
        List.of(algebra.cholesky(gram).orElseThrow(), algebra.triangularFactor(a))) {
      assertClose(gram, product(lower, lower.adjoint()), 1e-12);
      assertEquals(Complex.ZERO, lower.get(2, 4));
    }
  }

  @BothBackends
  void svdFindsPlantedValuesAlsoWhenRepeatedOrZero(LinearAlgebra algebra) {
    double[][] spectra = {
      {5, 3, 2, 1}, {1, 1, 1, 1}, {2, 2, 0, 0}, {1, 1e-5, 1e-10, 0}, {0, 0, 0, 0}
    };
    for (double[] values : spectra) {
      for (int[] shape : new int[][] {{4, 4}, {9, 4}, {4, 7}}) {
        ComplexMatrix a =
            product(
                orthonormal(random, 4, shape[0]).adjoint().scaleColumns(ComplexVector.real(values)),
                orthonormal(random, 4, shape[1]));
        Svd svd = algebra.svd(a);
        assertArrayEquals(values, svd.values(), 1e-13);
        assertArrayEquals(values, algebra.singularValues(a), 1e-13);
        assertClose(
            a,
            product(svd.u().scaleColumns(ComplexVector.real(svd.values())), svd.v().adjoint()),
            1e-13);
        assertClose(ComplexMatrix.identity(4), product(svd.u().adjoint(), svd.u()), 1e-13);
        assertClose(ComplexMatrix.identity(4), product(svd.v().adjoint(), svd.v()), 1e-13);
      }
    }
  }

  @BothBackends
  void eigenvectorsAreScaledByTheirValuesAndSpanTheSpace(LinearAlgebra algebra) {
    for (int n = 1; n <= 10; n++) {
      ComplexMatrix general = gaussian(random, n, n);
      ComplexMatrix real = general.map(z -> Complex.real(z.re()));
      for (ComplexMatrix a :
          List.of(
              general,
              real,
              general.plus(general.transpose()),
              ComplexMatrix.identity(n).times(Complex.J),
              ComplexMatrix.zeros(n, n))) {
        Eigensystem eigen = algebra.eigen(a);
        assertClose(
            product(a, eigen.vectors()), eigen.vectors().scaleColumns(eigen.values()), 1e-11);
        assertEquals(1, eigen.vectors().column(0).norm(), 1e-13);
        assertTrue(algebra.singularValues(eigen.vectors())[n - 1] > 1e-3);
      }
    }
  }

  @BothBackends
  void hermitianEigenvaluesRiseAndTheirVectorsAreOrthonormal(LinearAlgebra algebra) {
    ComplexVector values = ComplexVector.real(-2, 0, 1, 1, 4);
    ComplexMatrix q = orthonormal(random, 5, 5);
    ComplexMatrix h = product(q.scaleColumns(values), q.adjoint());
    Eigensystem eigen = algebra.hermitianEigen(h);
    assertClose(values.asRow(), eigen.values().asRow(), 1e-13);
    assertClose(product(h, eigen.vectors()), eigen.vectors().scaleColumns(values), 1e-13);
    assertClose(
        ComplexMatrix.identity(5), product(eigen.vectors().adjoint(), eigen.vectors()), 1e-13);
  }
}
