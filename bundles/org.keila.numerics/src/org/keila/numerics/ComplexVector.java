package org.keila.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable vector of complex numbers. Operations on two vectors need equal sizes. */
public final class ComplexVector {
  /** Real and imaginary parts, interleaved. */
  final double[] values;

  ComplexVector(double[] values) {
    this.values = values;
  }

  public static ComplexVector of(int size, IntFunction<Complex> entries) {
    double[] values = new double[2 * size];
    for (int i = 0; i < size; i++) {
      Complex entry = entries.apply(i);
      values[2 * i] = entry.re();
      values[2 * i + 1] = entry.im();
    }
    return new ComplexVector(values);
  }

  /**
   * Adopts real and imaginary parts, interleaved, without copying them. The caller must not change
   * them afterwards.
   */
  public static ComplexVector wrap(double[] values) {
    if (values.length % 2 != 0) {
      throw new IllegalArgumentException(values.length + " parts do not pair up");
    }
    return new ComplexVector(values);
  }

  public static ComplexVector of(List<Complex> entries) {
    return of(entries.size(), entries::get);
  }

  public static ComplexVector of(Complex... entries) {
    return of(entries.length, i -> entries[i]);
  }

  public static ComplexVector real(double... entries) {
    double[] values = new double[2 * entries.length];
    for (int i = 0; i < entries.length; i++) {
      values[2 * i] = entries[i];
    }
    return new ComplexVector(values);
  }

  public static ComplexVector filled(int size, Complex entry) {
    return of(size, i -> entry);
  }

  public int size() {
    return values.length / 2;
  }

  public Complex get(int index) {
    return new Complex(values[2 * index], values[2 * index + 1]);
  }

  public ComplexVector map(UnaryOperator<Complex> function) {
    return of(size(), i -> function.apply(get(i)));
  }

  /** Returns one real number an entry, such as {@code Complex::abs}. */
  public double[] mapToDouble(ToDoubleFunction<Complex> function) {
    double[] result = new double[size()];
    Arrays.setAll(result, i -> function.applyAsDouble(get(i)));
    return result;
  }

  public ComplexVector plus(ComplexVector other) {
    return plus(Complex.ONE, other);
  }

  public ComplexVector minus(ComplexVector other) {
    return plus(Complex.real(-1), other);
  }

  /** Returns the product entry by entry. */
  public ComplexVector hadamard(ComplexVector other) {
    requireSize(other);
    double[] product = new double[values.length];
    for (int i = 0; i < product.length; i += 2) {
      product[i] = values[i] * other.values[i] - values[i + 1] * other.values[i + 1];
      product[i + 1] = values[i] * other.values[i + 1] + values[i + 1] * other.values[i];
    }
    return new ComplexVector(product);
  }

  public ComplexVector times(Complex factor) {
    return map(factor::times);
  }

  public ComplexVector times(double factor) {
    double[] scaled = new double[values.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = values[i] * factor;
    }
    return new ComplexVector(scaled);
  }

  /** Returns aᵀM, for this vector a. */
  public ComplexVector times(ComplexMatrix matrix) {
    return new ComplexVector(Kernels.multiply(asRow(), matrix).values);
  }

  public ComplexVector conjugate() {
    double[] conjugate = values.clone();
    for (int i = 1; i < conjugate.length; i += 2) {
      conjugate[i] = -conjugate[i];
    }
    return new ComplexVector(conjugate);
  }

  /** Returns Σ aᵢ·conj(bᵢ), for this vector a. */
  public Complex inner(ComplexVector other) {
    requireSize(other);
    return Kernels.inner(values, 0, other.values, 0, size());
  }

  public Complex sum() {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < size(); i++) {
      sum = sum.plus(get(i));
    }
    return sum;
  }

  /** Returns the mean of at least one entry. */
  public Complex mean() {
    return sum().times(1.0 / size());
  }

  /** Returns the Euclidean length. */
  public double norm() {
    return Math.sqrt(inner(this).re());
  }

  /** Returns the largest magnitude, or 0 for an empty vector. */
  public double maxAbs() {
    return Arrays.stream(mapToDouble(Complex::abs)).max().orElse(0);
  }

  public ComplexVector select(int... indices) {
    return new ComplexVector(Kernels.picked(values, 0, size(), indices));
  }

  public ComplexMatrix asRow() {
    return ComplexMatrix.wrap(1, size(), values);
  }

  public ComplexMatrix asColumn() {
    return ComplexMatrix.wrap(size(), 1, values);
  }

  public List<Complex> toList() {
    return IntStream.range(0, size()).mapToObj(this::get).toList();
  }

  private ComplexVector plus(Complex factor, ComplexVector other) {
    requireSize(other);
    double[] sum = values.clone();
    Kernels.addScaled(factor, other.values, 0, sum, 0, size());
    return new ComplexVector(sum);
  }

  private void requireSize(ComplexVector other) {
    if (other.size() != size()) {
      throw new IllegalArgumentException(
          "Vectors of " + size() + " and " + other.size() + " entries");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ComplexVector vector && Arrays.equals(values, vector.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
