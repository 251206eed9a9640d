package org.keila.numerics.openblas;

import static org.bytedeco.openblas.global.openblas.CblasConjTrans;
import static org.bytedeco.openblas.global.openblas.CblasLower;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas.cblas_zgemm;
import static org.bytedeco.openblas.global.openblas.cblas_zherk;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.keila.numerics.ComplexMatrix;

/** Matrix products. Wide matrices pass through native memory a block of columns at a time. */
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

  static ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b, double[] weights) {
    int m = a.rows();
    int n = b.rows();
    int block = Math.min(BLOCK, weights.length);
    try (DoublePointer left = allocate(m, block);
        DoublePointer right = allocate(n, block);
        DoublePointer sum = allocate(m, n).zero();
        DoublePointer one = new DoublePointer(1.0, 0.0)) {
      for (Block next : blocks(weights)) {
        int k = next.width();
        next.copy(a, left);
        next.copy(b, right);
        cblas_zgemm(
            CblasRowMajor,
            CblasNoTrans,
            CblasConjTrans,
            m,
            n,
            k,
            one,
            left,
            k,
            right,
            k,
            one,
            sum,
            n);
      }
      return read(sum, m, n);
    }
  }

  static ComplexMatrix gram(ComplexMatrix a, double[] weights) {
    int n = a.rows();
    try (DoublePointer rows = allocate(n, Math.min(BLOCK, weights.length));
        DoublePointer sum = allocate(n, n).zero()) {
      for (Block next : blocks(weights)) {
        next.copy(a, rows);
        cblas_zherk(
            CblasRowMajor,
            CblasLower,
            CblasNoTrans,
            n,
            next.width(),
            1,
            rows,
            next.width(),
            1,
            sum,
            n);
      }
      ComplexMatrix lower = read(sum, n, n);
      return ComplexMatrix.of(
          n, n, (r, c) -> c <= r ? lower.get(r, c) : lower.get(c, r).conjugate());
    }
  }

  /** Splits the columns into blocks, passing over those that a sector has left without weight. */
  private static List<Block> blocks(double[] weights) {
    List<Block> blocks = new ArrayList<>();
    int first = 0;
    while (first < weights.length) {
      if (weights[first] == 0) {
        first++;
      } else {
        Block block = new Block(weights, first, Math.min(BLOCK, weights.length - first));
        blocks.add(block);
        first += block.width();
      }
    }
    return blocks;
  }

  private static DoublePointer allocate(int rows, int columns) {
    return new DoublePointer(Math.max(1, 2L * rows * columns));
  }

  private static ComplexMatrix read(DoublePointer source, int rows, int columns) {
    double[] values = new double[2 * rows * columns];
    source.get(values);
    return ComplexMatrix.wrap(rows, columns, values);
  }

  /** A run of columns, each to be multiplied by the root of its weight. */
  private static final class Block {
    private final int first;
    private final double[] roots;

    Block(double[] weights, int first, int width) {
      this.first = first;
      roots = new double[2 * width];
      Arrays.setAll(roots, i -> Math.sqrt(weights[first + i / 2]));
    }

    int width() {
      return roots.length / 2;
    }

    void copy(ComplexMatrix matrix, DoublePointer target) {
      DoubleBuffer from = matrix.buffer();
      DoubleBuffer to = target.asBuffer();
      double[] row = new double[roots.length];
      for (int r = 0; r < matrix.rows(); r++) {
        from.get(2 * (r * matrix.columns() + first), row);
        scale(row);
        to.put(row);
      }
    }

    private void scale(double[] row) {
      for (int i = 0; i < row.length; i++) {
        row[i] *= roots[i];
      }
    }
  }
}
