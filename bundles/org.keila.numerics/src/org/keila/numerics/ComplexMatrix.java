package org.keila.numerics;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dense complex matrix. Products and decompositions run on {@link
 * Backends#standard()}. Shapes that do not fit raise {@link IllegalArgumentException}.
 */
public final class ComplexMatrix {
  /** Gives the entries of a new matrix. */
  @FunctionalInterface
  public interface Entries {
    Complex at(int row, int column);
  }

  private static final int PARALLEL_ENTRIES = 200_000;

  private final int rows;
  private final int columns;

  /** Row after row, real and imaginary parts interleaved. */
  final double[] values;

  private ComplexMatrix(int rows, int columns, double[] values) {
    if (values.length != 2L * rows * columns) {
      throw new IllegalArgumentException(
          values.length + " parts for a " + rows + "×" + columns + " matrix");
    }
    this.rows = rows;
    this.columns = columns;
    this.values = values;
  }

  /**
   * Adopts an array without copying it, so the caller must not change it afterwards.
   *
   * @param values row after row, real and imaginary parts interleaved
   */
  public static ComplexMatrix wrap(int rows, int columns, double[] values) {
    return new ComplexMatrix(rows, columns, values);
  }

  public static ComplexMatrix of(int rows, int columns, Entries entries) {
    double[] values = storage(rows, columns);
    int next = 0;
    for (int r = 0; r < rows; r++) {
      for (int c = 0; c < columns; c++) {
        Complex entry = entries.at(r, c);
        values[next++] = entry.re();
        values[next++] = entry.im();
      }
    }
    return wrap(rows, columns, values);
  }

  /** Builds a matrix a row at a time, in order, holding no row longer than it must. */
  public static ComplexMatrix ofRows(int rows, int columns, IntFunction<ComplexVector> row) {
    return ofRows(IntStream.range(0, rows), rows, columns, row);
  }

  /** As {@link #ofRows}, but the rows of a large matrix are made on all cores, in any order. */
  public static ComplexMatrix ofIndependentRows(
      int rows, int columns, IntFunction<ComplexVector> row) {
    IntStream indices = IntStream.range(0, rows);
    return ofRows(
        (long) rows * columns > PARALLEL_ENTRIES ? indices.parallel() : indices,
        rows,
        columns,
        row);
  }

  private static ComplexMatrix ofRows(
      IntStream indices, int rows, int columns, IntFunction<ComplexVector> row) {
    double[] values = storage(rows, columns);
    indices.forEach(
        r -> {
          ComplexVector entries = row.apply(r);
          if (entries.size() != columns) {
            throw new IllegalArgumentException(
                "Row " + r + " has " + entries.size() + " entries, not " + columns);
          }
          System.arraycopy(entries.values, 0, values, 2 * r * columns, 2 * columns);
        });
    return wrap(rows, columns, values);
  }

  public static ComplexMatrix zeros(int rows, int columns) {
    return wrap(rows, columns, storage(rows, columns));
  }

  public static ComplexMatrix identity(int size) {
    return diagonal(ComplexVector.filled(size, Complex.ONE));
  }

  public static ComplexMatrix diagonal(ComplexVector entries) {
    int size = entries.size();
    double[] values = storage(size, size);
    for (int i = 0; i < size; i++) {
      System.arraycopy(entries.values, 2 * i, values, 2 * i * (size + 1), 2);
    }
    return wrap(size, size, values);
  }

  static double[] storage(int rows, int columns) {
    return new double[Math.toIntExact(2L * rows * columns)];
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public Complex get(int row, int column) {
    int at = 2 * (Objects.checkIndex(row, rows) * columns + Objects.checkIndex(column, columns));
    return new Complex(values[at], values[at + 1]);
  }

  /** Returns a read-only view of the storage, laid out as {@link #wrap} describes. */
  public DoubleBuffer buffer() {
    return DoubleBuffer.wrap(values).asReadOnlyBuffer();
  }

  /** Returns a copy of the storage, laid out as {@link #wrap} describes. */
  public double[] toArray() {
    return values.clone();
  }

  public ComplexVector row(int row) {
    Objects.checkIndex(row, rows);
    return new ComplexVector(
        Arrays.copyOfRange(values, 2 * row * columns, 2 * (row + 1) * columns));
  }

  public ComplexVector column(int column) {
    return ComplexVector.of(rows, r -> get(r, column));
  }

  public ComplexVector diagonalEntries() {
    return ComplexVector.of(Math.min(rows, columns), i -> get(i, i));
  }

  /** Returns this matrix with zeros on its diagonal. */
  public ComplexMatrix offDiagonal() {
    double[] rest = values.clone();
    for (int i = 0; i < Math.min(rows, columns); i++) {
      Arrays.fill(rest, 2 * i * (columns + 1), 2 * i * (columns + 1) + 2, 0);
    }
    return wrap(rows, columns, rest);
  }

  public ComplexMatrix selectRows(int... indices) {
    return ofRows(indices.length, columns, r -> row(indices[r]));
  }

  public ComplexMatrix selectColumns(int... indices) {
    return ofIndependentRows(
        rows,
        indices.length,
        r -> new ComplexVector(Kernels.picked(values, 2 * r * columns, columns, indices)));
  }

  /** Returns the part with the given first row and column, and size. */
  public ComplexMatrix block(int row, int column, int height, int width) {
    Objects.checkFromIndexSize(row, height, rows);
    Objects.checkFromIndexSize(column, width, columns);
    double[] part = storage(height, width);
    for (int r = 0; r < height; r++) {
      System.arraycopy(values, 2 * ((row + r) * columns + column), part, 2 * r * width, 2 * width);
    }
    return wrap(height, width, part);
  }

  /** Returns this matrix with the rows of another under it. */
  public ComplexMatrix above(ComplexMatrix lower) {
    return ofRows(rows + lower.rows, columns, r -> r < rows ? row(r) : lower.row(r - rows));
  }

  /** Returns this matrix with the columns of another to its right. */
  public ComplexMatrix beside(ComplexMatrix right) {
    require(rows == right.rows, "join", right);
    int width = columns + right.columns;
    double[] joined = storage(rows, width);
    for (int r = 0; r < rows; r++) {
      System.arraycopy(values, 2 * r * columns, joined, 2 * r * width, 2 * columns);
      System.arraycopy(
          right.values,
          2 * r * right.columns,
          joined,
          2 * (r * width + columns),
          2 * right.columns);
    }
    return wrap(rows, width, joined);
  }

  public ComplexMatrix map(UnaryOperator<Complex> function) {
    return of(rows, columns, (r, c) -> function.apply(get(r, c)));
  }

  public ComplexMatrix transpose() {
    return Kernels.transposed(this, 1);
  }

  public ComplexMatrix conjugate() {
    return wrap(rows, columns, new ComplexVector(values).conjugate().values);
  }

  /** Returns the conjugate transpose, Aᴴ. */
  public ComplexMatrix adjoint() {
    return Kernels.transposed(this, -1);
  }

  public ComplexMatrix plus(ComplexMatrix other) {
    return plus(1, other);
  }

  public ComplexMatrix minus(ComplexMatrix other) {
    return plus(-1, other);
  }

  private ComplexMatrix plus(double sign, ComplexMatrix other) {
    require(rows == other.rows && columns == other.columns, "add", other);
    double[] sum = new double[values.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = values[i] + sign * other.values[i];
    }
    return wrap(rows, columns, sum);
  }

  public ComplexMatrix times(double factor) {
    return wrap(rows, columns, new ComplexVector(values).times(factor).values);
  }

  public ComplexMatrix times(Complex factor) {
    return map(factor::times);
  }

  public ComplexMatrix times(ComplexMatrix right) {
    require(columns == right.rows, "multiply", right);
    return Backends.standard().multiply(this, right);
  }

  /** Returns A·x. */
  public ComplexVector times(ComplexVector vector) {
    return new ComplexVector(Kernels.innerProducts(this, vector.conjugate().asRow()).values);
  }

  /** Returns diag(factors)·A. */
  public ComplexMatrix scaleRows(ComplexVector factors) {
    require(factors.size() == rows, "scale", factors.asColumn());
    double[] scaled = new double[values.length];
    for (int r = 0; r < rows; r++) {
      Kernels.addScaled(factors.get(r), values, 2 * r * columns, scaled, 2 * r * columns, columns);
    }
    return wrap(rows, columns, scaled);
  }

  /** Returns A·diag(factors). */
  public ComplexMatrix scaleColumns(ComplexVector factors) {
    require(factors.size() == columns, "scale", factors.asRow());
    return ofRows(rows, columns, r -> row(r).hadamard(factors));
  }

  /** Returns this matrix with each row scaled to unit length. A row of zeros stays as it is. */
  public ComplexMatrix unitRows() {
    return scaleRows(
        ComplexVector.of(
            rows,
            r -> {
              double norm = row(r).norm();
              return Complex.real(norm == 0 ? 0 : 1 / norm);
            }));
  }

  /** Returns A·diag(weights)·Bᴴ: each row of A against each row of B. No weight may be negative. */
  public ComplexMatrix innerProducts(ComplexMatrix other, double[] weights) {
    require(columns == other.columns && columns == weights.length, "correlate", other);
    return Backends.standard().innerProducts(this, other, weights);
  }

  /** Returns A·diag(weights)·Aᴴ. No weight may be negative. */
  public ComplexMatrix gram(double[] weights) {
    require(columns == weights.length, "weight", this);
    return Backends.standard().gram(this, weights);
  }

  /** Returns A·Aᴴ. */
  public ComplexMatrix gram() {
    return gram(ones(columns));
  }

  static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  /**
   * Returns X with A·X = B.
   *
   * @throws SingularMatrixException if A is singular to working precision
   */
  public ComplexMatrix solve(ComplexMatrix right) {
    require(rows == columns && rows == right.rows, "solve", right);
    return Backends.standard().solve(this, right);
  }

  /** Returns x with A·x = b, as {@link #solve(ComplexMatrix)} does. */
  public ComplexVector solve(ComplexVector right) {
    return solve(right.asColumn()).column(0);
  }

  /** Returns A⁻¹, as {@link #solve(ComplexMatrix)} does. */
  public ComplexMatrix inverse() {
    return solve(identity(rows));
  }

  /**
   * Returns the Moore-Penrose inverse A⁺. For T·A⁺ of wide matrices, {@link LeastSquares} is
   * faster.
   */
  public ComplexMatrix pseudoinverse() {
    return svd().inverse(Regularisation.NONE, Svd.tolerance(rows, columns));
  }

  public Svd svd() {
    return Backends.standard().svd(this);
  }

  /** Returns the eigenvalues and unit right eigenvectors of a square matrix, in no set order. */
  public Eigensystem eigen() {
    require(rows == columns, "decompose", this);
    return Backends.standard().eigen(this);
  }

  /**
   * Returns the rising eigenvalues and orthonormal eigenvectors of the Hermitian part (A + Aᴴ)/2.
   */
  public Eigensystem hermitianEigen() {
    return Backends.standard().hermitianEigen(plus(adjoint()).times(0.5));
  }

  /** Returns the Frobenius norm. */
  public double norm() {
    return new ComplexVector(values).norm();
  }

  /** Returns the largest magnitude of an entry. */
  public double maxAbs() {
    return new ComplexVector(values).maxAbs();
  }

  public boolean isFinite() {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        return false;
      }
    }
    return true;
  }

  void require(boolean fits, String operation, ComplexMatrix other) {
    if (!fits) {
      throw new IllegalArgumentException(
          "Cannot %s a %d×%d and a %d×%d matrix"
              .formatted(operation, rows, columns, other.rows, other.columns));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexMatrix matrix
        && rows == matrix.rows
        && Arrays.equals(values, matrix.values);
  }

  @Override
  public int hashCode() {
    return 31 * rows + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return values.length > 128
        ? rows + "×" + columns + " matrix"
        : IntStream.range(0, rows).mapToObj(this::row).toList().toString();
  }
}
