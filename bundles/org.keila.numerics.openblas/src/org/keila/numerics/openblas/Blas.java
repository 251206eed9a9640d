package org.keila.numerics.openblas;

import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas.cblas_zgemm;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.keila.numerics.ComplexMatrix;

/** The matrix product. A wide matrix passes through native memory a block of columns at a time. */
final class Blas {
  private static final int BLOCK = 1024;

  private Blas() {}

  static void load() {
    Loader.load(openblas.class);
  }

  static ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    int m = a.rows();
    int k = a.columns();
    int n = b.columns();
    double[] product = new double[Math.toIntExact(2L * m * n)];
    int block = Math.min(BLOCK, n);
    try (DoublePointer left = allocate(m, k);
        DoublePointer right = allocate(k, block);
        DoublePointer out = allocate(m, block);
        DoublePointer one = new DoublePointer(1.0, 0.0);
        DoublePointer zero = new DoublePointer(0.0, 0.0)) {
      left.asBuffer().put(a.buffer());
      DoubleBuffer source = b.buffer();
      DoubleBuffer columns = right.asBuffer();
      DoubleBuffer result = out.asBuffer();
      for (int first = 0; first < n; first += block) {
        int width = Math.min(block, n - first);
        for (int r = 0; r < k; r++) {
          columns.put(2 * r * width, source, 2 * (r * n + first), 2 * width);
        }
        cblas_zgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasNoTrans,
            m,
            width,
            k,
            one,
            left,
            k,
            right,
            width,
            zero,
            out,
            width);
        for (int r = 0; r < m; r++) {
          result.get(2 * r * width, product, 2 * (r * n + first), 2 * width);
        }
      }
    }
    return ComplexMatrix.wrap(m, n, product);
  }

  private static DoublePointer allocate(int rows, int columns) {
    return new DoublePointer(Math.max(1, 2L * rows * columns));
  }
}
