package org.keila.matching;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * A design feed a, steered by exp(−jk(x_n·u + y_n·v + z_n·w)) and then corrected by Kᵀ, if at all.
 *
 * <p>u and v are the direction cosines along x and y. They are visible while u² + v² ≤ 1; beyond, w
 * is 0 and the feed stores power in place of radiating it.
 */
public final class Scan {
  private final Network network;
  private final Positions positions;
  private final Feed design;
  private final Optional<ComplexMatrix> correction;
  private final double azimuthDegrees;

  private Scan(
      Network network,
      Positions positions,
      Feed design,
      Optional<ComplexMatrix> correction,
      double azimuthDegrees) {
    this.network = network;
    this.positions = positions;
    this.design = design;
    this.correction = correction;
    this.azimuthDegrees = azimuthDegrees;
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
        : new Scan(power, positions, design, Optional.empty(), 0);
  }

  /** Returns the scan with each steered feed corrected to Kᵀa. */
  public Scan through(ComplexMatrix k) {
    return new Scan(network, positions, design, Optional.of(k), azimuthDegrees);
  }

  /** Returns the scan with its u axis turned further about z, from x towards y. */
  public Scan turned(double degrees) {
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    return new Scan(
        network,
        positions.map(
            at -> new Position(at.x() * cos + at.y() * sin, at.y() * cos - at.x() * sin, at.z())),
        design,
        correction,
        azimuthDegrees + degrees);
  }

  static Position towards(double u, double v) {
    return new Position(u, v, Math.sqrt(Math.max(0, 1 - u * u - v * v)));
  }

  /** Returns the waves into the ports for one direction. */
  public Feed feedAt(double u, double v) {
    Feed steered = design.steered(positions, towards(u, v), network.frequency());
    return correction.map(steered::through).orElse(steered);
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
    double[][] powers = new double[v.length][];
    for (int row = 0; row < v.length; row++) {
      progress.report("Beam level", 0.5 * row / v.length);
      powers[row] = fieldPowers(patterns, u, v[row]);
    }
    return perIncident(powers, u, v, progress.step(1, 2));
  }

  private double[] fieldPowers(PatternSet patterns, double[] u, double v) {
    Directions held = patterns.directions();
    double[] theta =
        Arrays.stream(u)
            .map(value -> Math.toDegrees(Math.asin(v == 0 ? value : Math.hypot(value, v))))
            .toArray();
    double[] phi =
        Arrays.stream(u)
            .map(value -> azimuthDegrees + (v == 0 ? 0 : Math.toDegrees(Math.atan2(v, value))))
            .toArray();
    Directions wanted = held.isSphere() ? Directions.sphere(theta, phi) : Directions.cut(theta);
    boolean inPlane = held.isSphere() || (v == 0 && azimuthDegrees == 0);
    int[] covered =
        IntStream.range(0, u.length)
            .filter(
                i ->
                    inPlane && !Double.isNaN(theta[i]) && wanted.select(i).within(held).isPresent())
            .toArray();
    double[] powers = new double[u.length];
    Arrays.fill(powers, Double.NaN);
    if (covered.length > 0) {
      ComplexMatrix sampled = patterns.resampled(wanted.select(covered)).fields();
      ComplexMatrix fields = correction.map(k -> k.times(sampled)).orElse(sampled);
      for (int i = 0; i < covered.length; i++) {
        ComplexVector waves =
            design.steered(positions, towards(u[covered[i]], v), network.frequency()).waves();
        powers[covered[i]] =
            Math.pow(
                waves
                    .times(fields.block(0, i * held.components(), fields.rows(), held.components()))
                    .norm(),
                2);
      }
    }
    return powers;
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
    return new SteeredPower(matrix.scaleColumns(design.waves()), positions, network.frequency());
  }

  /**
   * Returns λ/d, after which the scan along u repeats, if the elements are whole steps d apart that
   * way.
   */
  public OptionalDouble period() {
    return LatticeAxis.of(positions, Position::x, LatticeAxis.NOMINAL).stream()
        .mapToDouble(LatticeAxis::stepMetres)
        .filter(step -> step > 0)
        .map(step -> network.frequency().wavelengthMetres() / step)
        .findFirst();
  }
}
