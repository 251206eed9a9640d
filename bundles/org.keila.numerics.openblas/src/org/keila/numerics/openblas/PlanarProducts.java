package org.keila.numerics.openblas;

import static org.bytedeco.openblas.global.openblas.CblasLeft;
import static org.bytedeco.openblas.global.openblas.CblasLower;
import static org.bytedeco.openblas.global.openblas.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas.CblasTrans;
import static org.bytedeco.openblas.global.openblas.cblas_daxpy;
import static org.bytedeco.openblas.global.openblas.cblas_dcopy;
import static org.bytedeco.openblas.global.openblas.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas.cblas_dtrmm;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.DoublePointer;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.Moments;

/**
 * Z·W·Zᴴ and T·W·Zᴴ of wide matrices, where Z = X·F for an optional lower-triangular X.
 *
 * <p>Blocks of columns are copied to native memory in any case, so they are weighted and split into
 * real planes on the way. A complex product then takes three real ones rather than four (the 3M
 * method). Each core sums its own blocks, so the copying is parallel too.
 */
final class PlanarProducts {
  private static final int BLOCK = 256;

  /** The native memory that all workers together may take. */
  private static final double BUDGET_BYTES = 256e6;

  private final ComplexMatrix target;
  private final ComplexMatrix basis;
  private final double[] weights;
  private final boolean withGram;
  private final int m;
  private final int n;

  /** A target with no rows asks for the Gram matrix alone. */
  PlanarProducts(ComplexMatrix target, ComplexMatrix basis, double[] weights, boolean withGram) {
    this.target = target;
    this.basis = basis;
    this.weights = weights;
    this.withGram = withGram;
    m = target.rows();
    n = basis.rows();
  }

  Moments sum(Optional<ComplexMatrix> whitener) {
    int[] starts = blockStarts();
    double bytes = 8.0 * (3.0 * BLOCK * (m + n) + 5.0 * n * n + 5.0 * m * n);
    int workers =
        (int)
            Math.max(
                1,
                Math.min(
                    Math.min(NativeCalls.CORES, starts.length / 12),
                    Math.max(2, BUDGET_BYTES / bytes)));
    try (Planes x = new Planes(whitener.isPresent() ? n * n : 0)) {
      whitener.ifPresent(
          matrix -> x.fill(matrix, 0, DoubleStream.generate(() -> 1).limit(n).toArray(), 1));
      return IntStream.range(0, workers)
          .parallel()
          .mapToObj(
              worker ->
                  NativeCalls.onOneCore(
                      () ->
                          sum(
                              Arrays.copyOfRange(
                                  starts,
                                  starts.length * worker / workers,
                                  starts.length * (worker + 1) / workers),
                              whitener.map(matrix -> x))))
          .reduce((a, b) -> new Moments(a.gram().plus(b.gram()), a.products().plus(b.products())))
          .orElseThrow();
    }
  }

  /** Passes over the columns that a sector has left without weight. */
  private int[] blockStarts() {
    IntStream.Builder starts = IntStream.builder();
    for (int first = 0; first < weights.length; first += weights[first] == 0 ? 1 : BLOCK) {
      if (weights[first] != 0) {
        starts.add(first);
      }
    }
    return starts.build().toArray();
  }

  private Moments sum(int[] starts, Optional<Planes> whitener) {
    try (Planes z = new Planes(n * BLOCK);
        Planes t = new Planes(m * BLOCK);
        Planes gram = new Planes(withGram ? n * n : 0);
        Planes products = new Planes(m * n)) {
      for (int first : starts) {
        int k = Math.min(BLOCK, weights.length - first);
        double[] roots = new double[k];
        Arrays.setAll(roots, i -> Math.sqrt(weights[first + i]));
        z.fill(basis, first, roots, 1);
        whitener.ifPresent(x -> whiten(x, z, k));
        if (withGram) {
          addProduct(z.im, z.re, gram.im, n, k);
          cblas_dsyrk(
              CblasRowMajor, CblasLower, CblasNoTrans, n, k, 1, z.mixed, k, 1, gram.mixed, n);
        }
        if (m > 0) {
          t.fill(target, first, roots, -1);
          addProduct(t.re, z.re, products.re, m, k);
          addProduct(t.im, z.im, products.im, m, k);
          addProduct(t.mixed, z.mixed, products.mixed, m, k);
        }
      }
      return new Moments(withGram ? gram(gram) : ComplexMatrix.zeros(0, 0), products(products));
    }
  }

  private void addProduct(DoublePointer a, DoublePointer b, DoublePointer sum, int rows, int k) {
    cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasTrans, rows, n, k, 1, a, k, b, k, 1, sum, n);
  }

  /**
   * From P₁ = Xr·Fr, P₂ = Xi·Fi and P₃ = (Xr + Xi)(Fr + Fi): Zr = P₁ − P₂ and Zr + Zi = P₃ − 2P₂.
   */
  private void whiten(Planes x, Planes z, int k) {
    for (int plane = 0; plane < 3; plane++) {
      cblas_dtrmm(
          CblasRowMajor,
          CblasLeft,
          CblasLower,
          CblasNoTrans,
          CblasNonUnit,
          n,
          k,
          1,
          x.all.get(plane),
          n,
          z.all.get(plane),
          k);
    }
    cblas_daxpy(n * k, -1, z.im, 1, z.re, 1);
    cblas_daxpy(n * k, -2, z.im, 1, z.mixed, 1);
    cblas_dcopy(n * k, z.mixed, 1, z.im, 1);
    cblas_daxpy(n * k, -1, z.re, 1, z.im, 1);
  }

  /** From Q = Zi·Zrᵀ and S = (Zr + Zi)(Zr + Zi)ᵀ: Z·Zᴴ = (S − Q − Qᵀ) + j(Q − Qᵀ). */
  private ComplexMatrix gram(Planes sums) {
    DoubleBuffer q = sums.im.asBuffer();
    DoubleBuffer s = sums.mixed.asBuffer();
    return ComplexMatrix.of(
        n,
        n,
        (r, c) ->
            new Complex(
                s.get(Math.max(r, c) * n + Math.min(r, c)) - (q.get(r * n + c) + q.get(c * n + r)),
                q.get(r * n + c) - q.get(c * n + r)));
  }

  /**
   * From P₁ = Tr·Zrᵀ, P₂ = Ti·Ziᵀ and P₃ = (Ti − Tr)(Zr + Zi)ᵀ: T·Zᴴ = (P₁ + P₂) + j(P₃ + P₁ − P₂).
   */
  private ComplexMatrix products(Planes sums) {
    DoubleBuffer p1 = sums.re.asBuffer();
    DoubleBuffer p2 = sums.im.asBuffer();
    DoubleBuffer p3 = sums.mixed.asBuffer();
    return ComplexMatrix.of(
        m,
        n,
        (r, c) -> {
          int at = r * n + c;
          return new Complex(p1.get(at) + p2.get(at), p3.get(at) + p1.get(at) - p2.get(at));
        });
  }

  /** Three real matrices in native memory, at first zero. */
  private static final class Planes implements AutoCloseable {
    final DoublePointer re;
    final DoublePointer im;
    final DoublePointer mixed;
    final List<DoublePointer> all;

    Planes(int size) {
      re = new DoublePointer(Math.max(1L, size)).zero();
      im = new DoublePointer(Math.max(1L, size)).zero();
      mixed = new DoublePointer(Math.max(1L, size)).zero();
      all = List.of(re, im, mixed);
    }

    /**
     * Takes the columns from {@code first} on, each times its root; the third plane is im +
     * sign·re.
     */
    void fill(ComplexMatrix matrix, int first, double[] roots, double sign) {
      DoubleBuffer from = matrix.buffer();
      DoubleBuffer[] to = {re.asBuffer(), im.asBuffer(), mixed.asBuffer()};
      double[] row = new double[2 * roots.length];
      double[][] parts = new double[3][roots.length];
      for (int r = 0; r < matrix.rows(); r++) {
        from.get(2 * (r * matrix.columns() + first), row);
        split(row, roots, sign, parts[0], parts[1], parts[2]);
        for (int plane = 0; plane < 3; plane++) {
          to[plane].put(parts[plane]);
        }
      }
    }

    private static void split(
        double[] row, double[] roots, double sign, double[] re, double[] im, double[] mixed) {
      for (int i = 0; i < roots.length; i++) {
        double x = row[2 * i] * roots[i];
        double y = row[2 * i + 1] * roots[i];
        re[i] = x;
        im[i] = y;
        mixed[i] = y + sign * x;
      }
    }

    @Override
    public void close() {
      all.forEach(DoublePointer::close);
    }
  }
}
