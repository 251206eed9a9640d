package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * Σ a_n·exp(jk r̂·r_n). The exponential is a product of one for each coordinate, and the elements
 * of a row or a grid share few values of each, which are evenly spaced: that spares a sine for each
 * element.
 */
final class ArrayFactor {
  /** The distinct values of k times one coordinate, and which of them each element has. */
  private static final class Coordinate {
    private final double[] values;
    private final int[] ofElement;
    private final boolean even;

    Coordinate(double[] all) {
      values = Arrays.stream(all).sorted().distinct().toArray();
      ofElement =
          Arrays.stream(all).mapToInt(value -> Arrays.binarySearch(values, value)).toArray();
      even =
          IntStream.range(0, values.length)
              .allMatch(i -> Math.abs(values[0] + i * step() - values[i]) <= 1e-10 * step());
    }

    private double step() {
      return (values[values.length - 1] - values[0]) / Math.max(1, values.length - 1);
    }

    /** Returns the parts of exp(j·cosine·value) for each value. */
    double[] phasors(double cosine) {
      double[] parts = new double[2 * values.length];
      double turn = even ? cosine * step() : 0;
      double cos = Math.cos(turn);
      double sin = Math.sin(turn);
      for (int i = 0; i < parts.length; i += 2) {
        boolean fresh = i == 0 || !even;
        parts[i] =
            fresh ? Math.cos(cosine * values[i / 2]) : parts[i - 2] * cos - parts[i - 1] * sin;
        parts[i + 1] =
            fresh ? Math.sin(cosine * values[i / 2]) : parts[i - 2] * sin + parts[i - 1] * cos;
      }
      return parts;
    }
  }

  private final List<Coordinate> coordinates;

  /** The elements by their y and z, and where each run of equal ones ends. */
  private final int[] order;

  private final int[] ends;

  ArrayFactor(Positions positions, Frequency frequency) {
    coordinates =
        Stream.<ToDoubleFunction<Position>>of(Position::x, Position::y, Position::z)
            .map(
                axis ->
                    new Coordinate(
                        positions.points().stream()
                            .mapToDouble(
                                point -> frequency.wavenumber() * axis.applyAsDouble(point) + 0.0)
                            .toArray()))
            .toList();
    int[] inY = coordinates.get(1).ofElement;
    int[] inZ = coordinates.get(2).ofElement;
    Comparator<Integer> byLine =
        Comparator.<Integer>comparingInt(n -> inY[n]).thenComparingInt(n -> inZ[n]);
    order = IntStream.range(0, positions.size()).boxed().sorted(byLine).mapToInt(n -> n).toArray();
    ends =
        IntStream.rangeClosed(1, order.length)
            .filter(i -> i == order.length || byLine.compare(order[i - 1], order[i]) != 0)
            .toArray();
  }

  /** Returns the factor for each column of some directions. */
  ComplexVector of(ComplexVector waves, Directions directions) {
    double[] parts = waves.asRow().toArray();
    List<Complex> factors =
        ((long) waves.size() * directions.size() > 100_000
                ? directions.unitVectors().parallelStream()
                : directions.unitVectors().stream())
            .map(towards -> towards(parts, towards))
            .toList();
    return ComplexVector.of(
        directions.columns(), column -> factors.get(column / directions.components()));
  }

  private Complex towards(double[] waves, Position direction) {
    double[] x = coordinates.get(0).phasors(direction.x());
    double[] y = coordinates.get(1).phasors(direction.y());
    double[] z = coordinates.get(2).phasors(direction.z());
    int[] inX = coordinates.get(0).ofElement;
    int[] inY = coordinates.get(1).ofElement;
    int[] inZ = coordinates.get(2).ofElement;
    double sumRe = 0;
    double sumIm = 0;
    int next = 0;
    for (int end : ends) {
      int j = 2 * inY[order[next]];
      int k = 2 * inZ[order[next]];
      double lineRe = 0;
      double lineIm = 0;
      for (; next < end; next++) {
        int n = 2 * order[next];
        int i = 2 * inX[order[next]];
        lineRe += waves[n] * x[i] - waves[n + 1] * x[i + 1];
        lineIm += waves[n] * x[i + 1] + waves[n + 1] * x[i];
      }
      double acrossRe = y[j] * z[k] - y[j + 1] * z[k + 1];
      double acrossIm = y[j] * z[k + 1] + y[j + 1] * z[k];
      sumRe += acrossRe * lineRe - acrossIm * lineIm;
      sumIm += acrossRe * lineIm + acrossIm * lineRe;
    }
    return new Complex(sumRe, sumIm);
  }
}
