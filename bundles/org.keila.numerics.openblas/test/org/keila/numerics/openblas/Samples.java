package org.keila.numerics.openblas;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.keila.numerics.Backends;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LinearAlgebra;

/** Seeded matrices, and arithmetic on them by the definitions, apart from any back end. */
final class Samples {
  private Samples() {}

  static Stream<Named<LinearAlgebra>> backends() {
    return Stream.of(Backends.portable(), Backends.tuned().orElseThrow())
        .map(backend -> Named.of(backend.name(), backend));
  }

  static ComplexMatrix gaussian(Random random, int rows, int columns) {
    return ComplexMatrix.of(
        rows, columns, (r, c) -> new Complex(random.nextGaussian(), random.nextGaussian()));
  }

  /** Returns orthonormal rows, by Gram-Schmidt done twice. */
  static ComplexMatrix orthonormal(Random random, int rows, int columns) {
    List<ComplexVector> basis = new ArrayList<>();
    while (basis.size() < rows) {
      ComplexVector next = gaussian(random, 1, columns).row(0);
      for (int pass = 0; pass < 2; pass++) {
        for (ComplexVector earlier : basis) {
          next = next.minus(earlier.times(next.inner(earlier)));
        }
      }
      basis.add(next.times(1 / next.norm()));
    }
    return ComplexMatrix.ofRows(rows, columns, basis::get);
  }

  static ComplexMatrix product(ComplexMatrix a, ComplexMatrix b) {
    return ComplexMatrix.of(
        a.rows(),
        b.columns(),
        (r, c) -> {
          Complex sum = Complex.ZERO;
          for (int k = 0; k < a.columns(); k++) {
            sum = sum.plus(a.get(r, k).times(b.get(k, c)));
          }
          return sum;
        });
  }

  static void assertClose(ComplexMatrix expected, ComplexMatrix actual, double tolerance) {
    assertEquals(0, expected.minus(actual).maxAbs(), tolerance);
  }
}
