package org.keila.formats.variables;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;

/**
 * An array, indexed as MATLAB stores it: the first dimension changing fastest. It has at least two
 * dimensions.
 */
final class Numeric {
  final String name;
  private final List<Integer> dimensions;
  private final boolean complex;
  private final IntFunction<Complex> values;
  private final int size;

  Numeric(String name, List<Integer> dimensions, boolean complex, IntFunction<Complex> values) {
    this.name = name;
    this.dimensions =
        Stream.concat(dimensions.stream(), Stream.of(1, 1))
            .limit(Math.max(2, dimensions.size()))
            .toList();
    this.complex = complex;
    this.values = values;
    size = dimensions.stream().reduce(1, Math::multiplyExact);
  }

  /** Takes values that are stored with the last dimension changing fastest, as in C. */
  static Numeric ofRows(
      String name, List<Integer> dimensions, boolean complex, IntFunction<Complex> values) {
    return new Numeric(
        name,
        dimensions,
        complex,
        index -> {
          int stored = 0;
          int rest = index;
          for (int size : dimensions) {
            stored = stored * size + rest % size;
            rest /= size;
          }
          return values.apply(stored);
        });
  }

  int size() {
    return size;
  }

  List<Integer> dimensions() {
    return dimensions;
  }

  boolean isComplex() {
    return complex;
  }

  Complex get(int index) {
    Complex value = values.apply(index);
    if (!(Math.abs(value.re()) + Math.abs(value.im()) <= Limits.MAGNITUDE)) {
      throw new InputException(
          name + "(" + (index + 1) + ") is not a finite number.", "Remove or replace NaN and Inf.");
    }
    return value;
  }

  double[] reals() {
    return IntStream.range(0, size()).mapToDouble(index -> get(index).re()).toArray();
  }

  @Override
  public String toString() {
    return name
        + " ("
        + dimensions().stream().map(String::valueOf).collect(Collectors.joining("×"))
        + ")";
  }
}
