package org.keila.core.balance;

import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.ImportSettings;
import org.keila.core.network.Network;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * What an array radiates against what it accepts. For a feed a of unit power it accepts aᴴ·Q·a and
 * radiates aᴴ·G·a, so Q − G is its loss, and can have no negative eigenvalue.
 *
 * @param overlap G[m][n] = ∫ conj(F_m)·F_n dΩ / (2η·P), for fields r·E in peak volts and the
 *     incident power P
 * @param accepted Q = I − SᴴS, in power waves
 */
public record PowerBalance(ComplexMatrix overlap, ComplexMatrix accepted) {

  /**
   * Draws the balance of embedded patterns and the network of the same ports.
   *
   * @throws InputException if the port counts differ, or {@link #overlapOf} refuses the patterns
   */
  public static PowerBalance of(PatternSet patterns, Network network) {
    if (network.ports() != patterns.elements()) {
      throw new InputException(
          "The network has "
              + network.ports()
              + " ports, but there are "
              + patterns.elements()
              + " patterns.",
          "Give the S-parameters of the same array.");
    }
    return new PowerBalance(overlapOf(patterns), acceptedBy(network));
  }

  /**
   * Tells whether patterns have phase, cover the sphere or the half-space above a ground plane,
   * state their incident power and had the idle ports matched.
   */
  public static boolean allows(PatternSet patterns) {
    return obstacle(patterns).isEmpty();
  }

  /**
   * Returns G.
   *
   * @throws InputException with the reason, unless the balance {@linkplain #allows allows} the
   *     patterns
   */
  public static ComplexMatrix overlapOf(PatternSet patterns) {
    obstacle(patterns)
        .ifPresent(
            reason -> {
              throw reason;
            });
    double watts = patterns.conditions().incidentWatts().orElseThrow();
    return Weights.of(patterns.directions())
        .gram(patterns.fields())
        .conjugate()
        .times(1 / (2 * SphereBeam.FREE_SPACE_OHMS * watts));
  }

  /** Returns Q. */
  public static ComplexMatrix acceptedBy(Network network) {
    ComplexMatrix s = network.inPowerWaves().s();
    return ComplexMatrix.identity(s.rows()).minus(s.adjoint().times(s));
  }

  /**
   * Warns if patterns and network do not fit together, and says what would fit better: another
   * incident power, conjugated patterns, a position phase added or removed, another port order or a
   * reversed port. It does nothing unless the balance {@linkplain #allows allows} the patterns and
   * the port counts agree. When all is well it costs one Gram matrix of the patterns.
   */
  public static void check(PatternSet patterns, Network network, Warnings warnings) {
    if (network.ports() == patterns.elements() && allows(patterns)) {
      of(patterns, network).explain(patterns, warnings);
    }
  }

  /** Without a network, warns only of patterns that carry more power than was incident. */
  public static void check(PatternSet patterns, Warnings warnings) {
    if (allows(patterns)) {
      PowerBalance bound =
          new PowerBalance(overlapOf(patterns), ComplexMatrix.identity(patterns.elements()));
      new LevelCheck(bound, patterns, "is incident on").excessAlone(warnings);
    }
  }

  /**
   * As {@link #check(PatternSet, Network, Warnings)}, for the patterns that this balance was drawn
   * from.
   */
  public void explain(PatternSet patterns, Warnings warnings) {
    LevelCheck levels = new LevelCheck(this, patterns, "is accepted by");
    // Patterns in the wrong order meet the wrong accepted powers, which looks like a wrong level.
    if (levels.hasExcess()
        && new ConventionCheck(this, patterns, IntStream.range(0, ports()).toArray())
            .reportOrder(warnings)) {
      return;
    }
    int[] sound = levels.soundPorts(warnings);
    if (sound.length > 1) {
      new ConventionCheck(select(sound), patterns, sound).report(warnings);
    }
  }

  private static Optional<InputException> obstacle(PatternSet patterns) {
    Conditions conditions = patterns.conditions();
    if (!conditions.hasPhase()) {
      return Optional.of(
          new InputException(
              "The patterns have no phase, so their overlap is unknown.",
              "Measure or export them with phase."));
    }
    if (conditions.incidentWatts().isEmpty()) {
      return Optional.of(
          new InputException(
              "The power balance needs fields in volts for a known incident power, and the patterns state none.",
              "Give " + ImportSettings.INCIDENT_POWER + " if they are r·E in peak volts."));
    }
    if (!patterns.directions().isWholeSphere() && !patterns.directions().isHalfSpace()) {
      return Optional.of(
          new InputException(
              "The power balance needs the whole sphere, or the half-space above a ground plane, but the patterns have "
                  + patterns.directions()
                  + ".",
              "Export θ from 0° to 180° (90° over a ground plane) and φ over 360°."));
    }
    if (conditions.terminations().stream()
        .anyMatch(
            load -> load.reflection(patterns.frequency(), Network.FIFTY_OHMS.re()).abs() > 1e-9)) {
      return Optional.of(
          new InputException(
              "The power balance needs embedded patterns, but these had reflecting loads on the idle ports.",
              "Give the patterns with the idle ports matched."));
    }
    return Optional.empty();
  }

  public int ports() {
    return overlap.rows();
  }

  /** Returns the loss matrix Q − G. */
  public ComplexMatrix loss() {
    return accepted.minus(overlap);
  }

  /**
   * Returns the rising eigenvalues of the loss: the least and the most that a feed of unit power
   * can lose.
   */
  public double[] lossEigenvalues() {
    return loss().hermitianEigen().values().mapToDouble(Complex::re);
  }

  /** Returns the largest magnitude off the diagonal of Q − G, which is 0 for a lossless array. */
  public double mismatch() {
    return loss().offDiagonal().maxAbs();
  }

  /** Returns the accepted over the incident power, Q[n][n], of each port driven alone. */
  public double[] acceptedShares() {
    return accepted.diagonalEntries().mapToDouble(Complex::re);
  }

  /** Returns the radiated over the incident power, G[n][n], of each port driven alone. */
  public double[] totalEfficiencies() {
    return overlap.diagonalEntries().mapToDouble(Complex::re);
  }

  /**
   * Returns the radiated over the accepted power of each port driven alone; NaN where none is
   * accepted.
   */
  public double[] radiationEfficiencies() {
    double[] radiated = totalEfficiencies();
    double[] taken = acceptedShares();
    return IntStream.range(0, ports())
        .mapToDouble(n -> taken[n] > 0 ? radiated[n] / taken[n] : Double.NaN)
        .toArray();
  }

  /** Returns the envelope correlation |G_mn|²/(G_mm·G_nn) of two patterns, counted from 0. */
  public double envelopeCorrelation(int m, int n) {
    return envelopeCorrelation(overlap, m, n);
  }

  /**
   * Returns the envelope correlation from G, or from Q as if the array were lossless; NaN unless
   * both ports have power.
   */
  public static double envelopeCorrelation(ComplexMatrix power, int m, int n) {
    double first = power.get(m, m).re();
    double second = power.get(n, n).re();
    return first > 0 && second > 0 ? power.get(m, n).absSquared() / (first * second) : Double.NaN;
  }

  /** Returns the balance of feeds that drive only the given ports, counted from 0. */
  public PowerBalance select(int... ports) {
    return new PowerBalance(
        overlap.selectRows(ports).selectColumns(ports),
        accepted.selectRows(ports).selectColumns(ports));
  }
}
