package org.keila.matching;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

/**
 * The distances between elements along one coordinate, as whole multiples of a step.
 *
 * <p>On a lattice they are exactly that. Otherwise each is shared among the multiples around it by
 * a Gaussian, which multiplies its exponential by a known {@link #gain} and errs by 10⁻¹³, as in a
 * non-uniform Fourier transform.
 */
final class LagAxis {
  /** The multiples on each side of a distance that get a share of it. */
  private static final int REACH = 12;

  /** That of the Gaussian, at which cutting it off and sampling it err alike. */
  private static final double VARIANCE = 2.3;

  /** The most by which the phase turns from one multiple to the next. */
  private static final double TURN = Math.PI / 3;

  private static final double[] BELL =
      IntStream.range(0, 2 * REACH).mapToDouble(i -> bell(i + 1.0 - REACH)).toArray();

  /** The place of each element, in steps. */
  private final double[] places;

  private final double stepRadians;
  private final boolean exact;
  private final double extent;

  private LagAxis(double[] places, double stepRadians, boolean exact) {
    this.places = places;
    this.stepRadians = stepRadians;
    this.exact = exact;
    extent = Arrays.stream(places).max().orElseThrow() - Arrays.stream(places).min().orElseThrow();
  }

  /** Returns the axis that serves some direction cosines. */
  static LagAxis of(
      Positions positions,
      ToDoubleFunction<Position> coordinate,
      double wavenumber,
      double[] cosines) {
    double reach = Arrays.stream(cosines).map(Math::abs).max().orElse(0);
    Optional<LatticeAxis> lattice =
        LatticeAxis.of(positions, reach == 0 ? any -> 0 : coordinate, LatticeAxis.EXACT);
    if (lattice.isPresent()) {
      return new LagAxis(
          IntStream.range(0, positions.size()).mapToDouble(lattice.get()::index).toArray(),
          wavenumber * lattice.get().stepMetres(),
          true);
    }
    double step = TURN / reach;
    return new LagAxis(
        positions.points().stream()
            .mapToDouble(point -> wavenumber * coordinate.applyAsDouble(point) / step)
            .toArray(),
        step,
        false);
  }

  /** Returns how many multiples share a distance. */
  int width() {
    return exact ? 1 : 2 * REACH;
  }

  /** Returns how far the shares reach beyond a distance. */
  int margin() {
    return exact ? 0 : REACH;
  }

  /** Returns the highest multiple that gets a share. */
  int last() {
    return (int) Math.min(1e8, extent) + margin();
  }

  /** Returns the distance from element n to element m, in steps. */
  double lag(int m, int n) {
    return places[m] - places[n];
  }

  /** Fills in the shares of a distance, and returns the multiple that gets the first. */
  int share(double lag, double[] shares) {
    int below = (int) Math.floor(lag);
    if (exact) {
      shares[0] = 1;
      return below;
    }
    // A shifted Gaussian is the plain one times a geometric series.
    double rest = lag - below;
    double ratio = Math.exp(rest / VARIANCE);
    double term = Math.exp(rest * (1 - REACH - rest / 2) / VARIANCE);
    for (int i = 0; i < shares.length; i++) {
      shares[i] = term * BELL[i];
      term *= ratio;
    }
    return below + 1 - REACH;
  }

  /** Returns the phase of one step, at a direction cosine. */
  double radians(double cosine) {
    return stepRadians * cosine;
  }

  /** Returns the factor by which sharing has scaled every exponential, at a direction cosine. */
  double gain(double cosine) {
    return exact ? 1 : Math.sqrt(2 * Math.PI * VARIANCE) * bell(VARIANCE * radians(cosine));
  }

  private static double bell(double steps) {
    return Math.exp(-steps * steps / (2 * VARIANCE));
  }
}
