package org.keila.matching;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.beam.FarField;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * A design feed a, steered by exp(−jk(x_n·u + y_n·v + z_n·w)) and then corrected by Kᵀ, if at all.
 *
 * <p>u and v are the direction cosines along x and y, or along other {@linkplain #in axes}. They
 * are visible while u² + v² ≤ 1; beyond, w is 0 and the feed stores power in place of radiating it.
 */
public final class Scan {
  private final Network network;
  private final Feed design;
  private final Optional<ComplexMatrix> correction;
  private final Frame axes;

  /** The positions along the axes. Without them, the phases of the manifold steer. */
  private final Optional<Positions> positions;

  private final Optional<ArrayManifold> manifold;

  private Scan(
      Network network,
      Optional<Positions> positions,
      Optional<ArrayManifold> manifold,
      Feed design,
      Optional<ComplexMatrix> correction,
      Frame axes) {
    this.network = network;
    this.positions = positions;
    this.manifold = manifold;
    this.design = design;
    this.correction = correction;
    this.axes = axes;
  }

  /**
   * Returns the scan of an array whose positions are not known. Each wave is turned against the
   * phase of its element's pattern, so there is a feed only where the patterns have data.
   *
   * @since 0.2.0
   */
  public static Scan of(Network network, ArrayManifold manifold, Feed design) {
    return new Scan(
        network.inPowerWaves(),
        Optional.empty(),
        Optional.of(manifold),
        design,
        Optional.empty(),
        Frame.STANDARD);
  }

  /**
   * Returns the scan of a plain feed, at the network's frequency.
   *
   * @throws InputException unless there is a position and a wave for each port
   */
  public static Scan of(Network network, Positions positions, Feed design) {
    if (positions.size() != network.ports() || design.size() != network.ports()) {
      throw new InputException(
          "There are "
              + positions.size()
              + " positions and "
              + design.size()
              + " waves for "
              + network.ports()
              + " ports.",
          "Give one of each for every port.");
    }
    Network power = network.inPowerWaves();
    // Against the infinite wavelength of 0 Hz an array is a point, as a point is at any frequency.
    return network.frequency().hertz() == 0
        ? of(
            new Network(
                new Frequency(1), power.s(), power.referenceOhms(), power.waves(), power.names()),
            positions.map(at -> Position.ORIGIN),
            design)
        : new Scan(
            power,
            Optional.of(positions),
            Optional.empty(),
            design,
            Optional.empty(),
            Frame.STANDARD);
  }

  /** Returns the scan with each steered feed corrected to Kᵀa. */
  public Scan through(ComplexMatrix k) {
    return new Scan(network, positions, manifold, design, Optional.of(k), axes);
  }

  /** Returns the scan with its u axis turned further about z, from x towards y. */
  public Scan turned(double degrees) {
    return in(Frame.of(0, 0, degrees));
  }

  /**
   * Returns the scan with u, v and w along other axes, which are given in the present ones.
   *
   * @since 0.2.0
   */
  public Scan in(Frame other) {
    return new Scan(
        network,
        positions.map(known -> known.map(other::own)),
        manifold,
        design,
        correction,
        axes.turn(other));
  }

  static Position towards(double u, double v) {
    return new Position(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
  }

  /** Returns the waves into the ports for one direction. */
  public Feed feedAt(double u, double v) {
    return corrected(steered(towards(u, v)));
  }

  /**
   * Returns the waves into the ports for any unit vector, in the array's coordinates.
   *
   * @since 0.2.0
   */
  public Feed feedTowards(Position direction) {
    return corrected(steered(axes.own(direction)));
  }

  private Feed corrected(Feed steered) {
    return correction.map(steered::through).orElse(steered);
  }

  private Feed steered(Position own) {
    if (positions.isPresent()) {
      return design.steered(positions.get(), own, network.frequency());
    }
    ArrayManifold array = manifold.orElseThrow();
    if (own.length() > 1 + 1e-9 || !array.directions().covers(axes.turn(own))) {
      return new Feed(design.waves().times(Double.NaN));
    }
    ComplexMatrix fields = array.at(array.directions().towards(List.of(axes.turn(own)))).fields();
    return design.times(
        fields.times(fields.svd().v().column(0)).map(field -> Complex.phasor(-field.arg())));
  }

  public ActivePorts portsAt(double u, double v) {
    return ActivePorts.of(network, feedAt(u, v));
  }

  /** Returns the reflected share ‖S·b‖²/‖b‖² of the feed b at each u, for v = 0. */
  public double[] reflectedShares(double[] u, Progress progress) {
    return reflectedShares(u, new double[] {0}, progress)[0];
  }

  /**
   * Returns the reflected share at each u, a row for each v. Only an array that is not flat takes
   * N² steps for every direction.
   */
  public double[][] reflectedShares(double[] u, double[] v, Progress progress) {
    if (positions.isEmpty()) {
      return each(u, v, progress, own -> network.reflectedShare(corrected(steered(own))));
    }
    ComplexMatrix reflecting =
        correction.map(k -> network.s().times(k.transpose())).orElse(network.s());
    return perIncident(
        steered(reflecting).over(u, v, progress.step(0, 2)), u, v, progress.step(1, 2));
  }

  /**
   * Returns |E|² in the direction of the scan, over the power ‖b‖² of the feed, at each u and a row
   * for each v. It is NaN beyond the visible range and where the patterns have no data; a cut has
   * data only along x.
   */
  public double[][] beamPowers(PatternSet patterns, double[] u, double[] v, Progress progress) {
    ArrayManifold array = ArrayManifold.of(patterns);
    return each(
        u,
        v,
        progress,
        own -> own.length() > 1 + 1e-9 ? Double.NaN : beamPower(array, axes.turn(own)));
  }

  /**
   * Returns |E|² towards a unit vector, over the power of the feed that is steered there; NaN where
   * there is no data.
   *
   * @since 0.2.0
   */
  public double beamPower(ArrayManifold array, Position direction) {
    Feed feed = feedTowards(direction);
    double power = new FarField(array, feed).power(direction);
    return power < 0 ? Double.NaN : power / feed.power();
  }

  private static double[][] each(
      double[] u, double[] v, Progress progress, ToDoubleFunction<Position> value) {
    double[][] values = new double[v.length][];
    for (int row = 0; row < v.length; row++) {
      progress.report("Scanning", (double) row / v.length);
      double across = v[row];
      values[row] =
          Arrays.stream(u).map(along -> value.applyAsDouble(towards(along, across))).toArray();
    }
    return values;
  }

  private double[][] perIncident(double[][] powers, double[] u, double[] v, Progress progress) {
    Optional<double[][]> incident =
        correction.map(k -> steered(k.transpose()).over(u, v, progress));
    double plain = design.power();
    for (int row = 0; row < v.length; row++) {
      for (int i = 0; i < u.length; i++) {
        powers[row][i] /= incident.isPresent() ? incident.get()[row][i] : plain;
      }
    }
    return powers;
  }

  private SteeredPower steered(ComplexMatrix matrix) {
    return new SteeredPower(
        matrix.scaleColumns(design.waves()), positions.orElseThrow(), network.frequency());
  }

  /**
   * Returns λ/d, after which the scan along u repeats, if the elements are whole steps d apart that
   * way.
   */
  public OptionalDouble period() {
    return positions
        .flatMap(known -> LatticeAxis.of(known, Position::x, LatticeAxis.NOMINAL))
        .stream()
        .mapToDouble(LatticeAxis::stepMetres)
        .filter(step -> step > 0)
        .map(step -> network.frequency().wavelengthMetres() / step)
        .findFirst();
  }
}
