package org.keila.numerics;

import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import cern.colt.matrix.linalg.EigenvalueDecomposition;
import cern.colt.matrix.linalg.SingularValueDecomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The portable back end. Colt has real matrices only, so A + jB is decomposed as [[A, −B], [B, A]].
 * That yields every complex vector twice, as z and as jz, and {@link Span} keeps one of each.
 */
final class ColtAlgebra implements LinearAlgebra {
  /** Columns weighted at a time, so that no whole weighted copy is made. */
  private static final int BLOCK = 512;

  @Override
  public String name() {
    return "Colt";
  }

  @Override
  public ComplexMatrix multiply(ComplexMatrix a, ComplexMatrix b) {
    return Kernels.multiply(a, b);
  }

  @Override
  public ComplexMatrix innerProducts(ComplexMatrix a, ComplexMatrix b, double[] weights) {
    ComplexMatrix sum = ComplexMatrix.zeros(a.rows(), b.rows());
    for (int first = 0; first < weights.length; first += BLOCK) {
      int width = Math.min(BLOCK, weights.length - first);
      sum =
          sum.plus(
              Kernels.innerProducts(
                  Kernels.weightedBlock(a, weights, first, width),
                  Kernels.weightedBlock(b, weights, first, width)));
    }
    return sum;
  }

  @Override
  public Moments moments(
      ComplexMatrix target,
      ComplexMatrix basis,
      double[] weights,
      Optional<ComplexMatrix> whitener) {
    ComplexMatrix gram = ComplexMatrix.zeros(basis.rows(), basis.rows());
    ComplexMatrix products = ComplexMatrix.zeros(target.rows(), basis.rows());
    for (int first = 0; first < weights.length; first += BLOCK) {
      int width = Math.min(BLOCK, weights.length - first);
      ComplexMatrix block = Kernels.weightedBlock(basis, weights, first, width);
      ComplexMatrix white = whitener.map(x -> Kernels.multiply(x, block)).orElse(block);
      gram = gram.plus(Kernels.innerProducts(white, white));
      products =
          products.plus(
              Kernels.innerProducts(Kernels.weightedBlock(target, weights, first, width), white));
    }
    return new Moments(gram, products);
  }

  /** Elimination leaves an upper triangle as it is, so this is plain substitution. */
  @Override
  public ComplexMatrix invertLower(ComplexMatrix lower) {
    return Kernels.solve(lower.transpose(), ComplexMatrix.identity(lower.rows())).transpose();
  }

  @Override
  public ComplexMatrix solve(ComplexMatrix a, ComplexMatrix b) {
    return Kernels.solve(a, b);
  }

  @Override
  public Optional<ComplexMatrix> cholesky(ComplexMatrix hermitian) {
    return Kernels.cholesky(hermitian);
  }

  @Override
  public ComplexMatrix triangularFactor(ComplexMatrix a) {
    return Kernels.triangularFactor(a);
  }

  @Override
  public Svd svd(ComplexMatrix a) {
    if (a.rows() < a.columns()) {
      Svd tall = svd(a.adjoint());
      return new Svd(tall.v(), tall.values(), tall.u());
    }
    SingularValueDecomposition real = new SingularValueDecomposition(embed(a, 1));
    double[] doubled = real.getSingularValues();
    Span right = new Span(fold(real.getV()));
    Span left = new Span(fold(real.getU()));
    Map<Integer, ComplexVector> v = new TreeMap<>();
    Map<Integer, ComplexVector> u = new TreeMap<>();
    List<Integer> unpaired = new ArrayList<>();
    while (v.size() < a.columns()) {
      int next = right.farthest();
      // Only for σ = 0 are the two sides unrelated, so that the left vector can be a repeat.
      if (left.distance(next) > right.distance(next) / 2) {
        u.put(next, left.take(next));
      } else {
        unpaired.add(next);
      }
      v.put(next, right.take(next));
    }
    unpaired.forEach(index -> u.put(index, left.take(left.farthest())));
    return new Svd(
        columns(u.values(), a.rows()),
        v.keySet().stream().mapToDouble(i -> doubled[i]).toArray(),
        columns(v.values(), a.columns()));
  }

  @Override
  public double[] singularValues(ComplexMatrix a) {
    double[] doubled =
        new SingularValueDecomposition(embed(a.rows() < a.columns() ? a.adjoint() : a, 1))
            .getSingularValues();
    double[] values = new double[Math.min(a.rows(), a.columns())];
    Arrays.setAll(values, i -> doubled[2 * i]);
    return values;
  }

  @Override
  public Eigensystem eigen(ComplexMatrix a) {
    // Colt tests symmetry to an absolute 1e-9, which this scale makes a rounding error.
    double scale = a.maxAbs() == 0 ? 1 : Math.scalb(1.0, 30 - Math.getExponent(a.maxAbs()));
    EigenvalueDecomposition real = new EigenvalueDecomposition(embed(a, scale));
    double[] re = real.getRealEigenvalues().toArray();
    double[] im = real.getImagEigenvalues().toArray();
    List<ComplexVector> parts = fold(real.getV());
    List<ComplexVector> candidates = new ArrayList<>();
    for (int i = 0; i < re.length; i++) {
      // A conjugate pair holds its real and imaginary parts in adjacent columns. The member that
      // belongs to conj(A) folds to zero.
      ComplexVector first = parts.get(im[i] < 0 ? i - 1 : i);
      ComplexVector second = parts.get(im[i] > 0 ? i + 1 : i);
      ComplexVector vector = first.plus(second.times(new Complex(0, Math.signum(im[i]))));
      candidates.add(vector.times(1 / (first.norm() + second.norm())));
    }
    Span span = new Span(candidates);
    List<Complex> values = new ArrayList<>();
    List<ComplexVector> vectors = new ArrayList<>();
    while (values.size() < a.rows()) {
      int next = span.farthest();
      span.take(next);
      values.add(new Complex(re[next] / scale, im[next] / scale));
      vectors.add(candidates.get(next).times(1 / candidates.get(next).norm()));
    }
    return new Eigensystem(ComplexVector.of(values), columns(vectors, a.rows()));
  }

  @Override
  public Eigensystem hermitianEigen(ComplexMatrix hermitian) {
    DoubleMatrix2D symmetric = embed(hermitian.plus(hermitian.adjoint()), 0.5);
    EigenvalueDecomposition real = new EigenvalueDecomposition(symmetric);
    double[] doubled = real.getRealEigenvalues().toArray();
    Span span = new Span(fold(real.getV()));
    Map<Integer, ComplexVector> vectors = new TreeMap<>();
    while (vectors.size() < hermitian.rows()) {
      int next = span.farthest();
      vectors.put(next, span.take(next));
    }
    return new Eigensystem(
        ComplexVector.real(vectors.keySet().stream().mapToDouble(i -> doubled[i]).toArray()),
        columns(vectors.values(), hermitian.rows()));
  }

  private static DoubleMatrix2D embed(ComplexMatrix a, double scale) {
    if (!a.isFinite()) {
      throw new ArithmeticException("Cannot decompose a matrix with entries that are not finite");
    }
    int m = a.rows();
    int n = a.columns();
    DoubleMatrix2D real = new DenseDoubleMatrix2D(2 * m, 2 * n);
    for (int r = 0; r < m; r++) {
      for (int c = 0; c < n; c++) {
        Complex entry = a.get(r, c).times(scale);
        real.setQuick(r, c, entry.re());
        real.setQuick(r + m, c + n, entry.re());
        real.setQuick(r + m, c, entry.im());
        real.setQuick(r, c + n, -entry.im());
      }
    }
    return real;
  }

  /** Reads each column [x; y] as x + jy. */
  private static List<ComplexVector> fold(DoubleMatrix2D real) {
    int half = real.rows() / 2;
    return IntStream.range(0, real.columns())
        .mapToObj(
            c ->
                ComplexVector.of(
                    half, r -> new Complex(real.getQuick(r, c), real.getQuick(r + half, c))))
        .toList();
  }

  private static ComplexMatrix columns(Collection<ComplexVector> vectors, int rows) {
    List<ComplexVector> list = List.copyOf(vectors);
    return ComplexMatrix.ofRows(list.size(), rows, list::get).transpose();
  }

  /**
   * Gram-Schmidt with pivoting: what is left of each candidate outside the vectors taken so far.
   */
  private static final class Span {
    private final List<double[]> rest;
    private final BitSet taken = new BitSet();

    Span(List<ComplexVector> candidates) {
      rest = candidates.stream().map(vector -> vector.values.clone()).toList();
    }

    double distance(int index) {
      return new ComplexVector(rest.get(index)).norm();
    }

    int farthest() {
      int best = taken.nextClearBit(0);
      for (int i = best; i < rest.size(); i = taken.nextClearBit(i + 1)) {
        if (distance(i) > distance(best)) {
          best = i;
        }
      }
      return best;
    }

    ComplexVector take(int index) {
      taken.set(index);
      ComplexVector unit =
          new ComplexVector(rest.get(index))
              .times(1 / Math.max(distance(index), Double.MIN_NORMAL));
      for (double[] other : rest) {
        Complex along = Kernels.inner(other, 0, unit.values, 0, unit.size());
        Kernels.addScaled(along.negate(), unit.values, 0, other, 0, unit.size());
      }
      return unit;
    }
  }
}
