package org.keila.synthesis.internal;

import java.util.Arrays;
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
      double cos = Math.cos(cosine * step());
      double sin = Math.sin(cosine * step());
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
    for (int n = 0; n < inX.length; n++) {
      int i = 2 * inX[n];
      int j = 2 * inY[n];
      int k = 2 * inZ[n];
      double acrossRe = x[i] * y[j] - x[i + 1] * y[j + 1];
      double acrossIm = x[i] * y[j + 1] + x[i + 1] * y[j];
      double waveRe = waves[2 * n] * z[k] - waves[2 * n + 1] * z[k + 1];
      double waveIm = waves[2 * n] * z[k + 1] + waves[2 * n + 1] * z[k];
      sumRe += acrossRe * waveRe - acrossIm * waveIm;
      sumIm += acrossRe * waveIm + acrossIm * waveRe;
    }
    return new Complex(sumRe, sumIm);
  }
}
