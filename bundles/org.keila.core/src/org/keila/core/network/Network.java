package org.keila.core.network;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * The S-matrix of an N-port at one frequency: b = S·a, so S[j][i] is the wave out of j for a wave
 * into i.
 *
 * @param referenceOhms the reference impedance of each port
 * @param names the name of each port, or its number where it has none
 */
public record Network(
    Frequency frequency,
    ComplexMatrix s,
    ComplexVector referenceOhms,
    Waves waves,
    List<String> names) {
  public static final Complex FIFTY_OHMS = Complex.real(50);

  public Network {
    names = List.copyOf(names);
    if (s.columns() != s.rows() || referenceOhms.size() != s.rows() || names.size() != s.rows()) {
      throw new IllegalArgumentException(
          "A "
              + s.rows()
              + "×"
              + s.columns()
              + " S with "
              + referenceOhms.size()
              + " references and "
              + names.size()
              + " names");
    }
  }

  /** Returns a network with numbered ports, referred to 50 Ω. */
  public static Network of(Frequency frequency, ComplexMatrix s) {
    return new Network(
        frequency, s, ComplexVector.filled(s.rows(), FIFTY_OHMS), Waves.POWER, numbered(s.rows()));
  }

  /** Returns the names "1", "2" and so on. */
  public static List<String> numbered(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  /**
   * Returns the network that allows N given states. For a Z-matrix they are V = Z and I = 1; for a
   * Y-matrix, V = 1 and I = Y.
   *
   * @param volts the port voltages, one state a column
   * @param amperes the currents into the ports, likewise
   * @throws InputException if it has no S-matrix at those references
   */
  public static Network ofStates(
      Frequency frequency,
      ComplexMatrix volts,
      ComplexMatrix amperes,
      ComplexVector referenceOhms,
      Waves waves) {
    ComplexVector scale = referenceOhms.map(waves::scale);
    ComplexMatrix incident = volts.plus(amperes.scaleRows(referenceOhms)).scaleRows(scale);
    ComplexMatrix reflected =
        volts.minus(amperes.scaleRows(referenceOhms.map(waves::outgoing))).scaleRows(scale);
    return new Network(
        frequency,
        quotient(reflected, incident, "S", frequency),
        referenceOhms,
        waves,
        numbered(volts.rows()));
  }

  /** Returns the networks as a sweep. Their frequencies must rise. */
  public static Sweep<Network> sweep(String source, List<Network> networks) {
    List<Network> held = List.copyOf(networks);
    return sweep(source, held.stream().map(Network::frequency).toList(), held::get);
  }

  /** Returns a sweep that loads each network when it is asked for, and interpolates linearly. */
  public static Sweep<Network> sweep(
      String source, List<Frequency> frequencies, IntFunction<Network> loader) {
    return new Sweep<>(
        source,
        frequencies,
        loader,
        (lower, upper, share, frequency) ->
            new Network(
                frequency,
                lower.s.plus(upper.s.minus(lower.s).times(share)),
                lower.referenceOhms.plus(
                    upper.referenceOhms.minus(lower.referenceOhms).times(share)),
                lower.waves,
                lower.names));
  }

  public int ports() {
    return s.rows();
  }

  /** Tells whether every reference is real, so that all definitions of the waves agree. */
  public boolean hasRealReferences() {
    return referenceOhms.toList().stream().allMatch(ohms -> ohms.im() == 0);
  }

  public Network withS(ComplexMatrix other) {
    return new Network(frequency, other, referenceOhms, waves, names);
  }

  public Network withNames(List<String> others) {
    return new Network(frequency, s, referenceOhms, waves, others);
  }

  /** Returns the given ports in the given order, the others being matched. */
  public Network select(int... ports) {
    return new Network(
        frequency,
        s.selectRows(ports).selectColumns(ports),
        referenceOhms.select(ports),
        waves,
        IntStream.of(ports).mapToObj(names::get).toList());
  }

  /** Returns Z in ohms, or throws {@link InputException} if the network has none. */
  public ComplexMatrix impedance() {
    return quotient(volts(), amperes(), "Z", frequency);
  }

  /** Returns Y in siemens, or throws {@link InputException} if the network has none. */
  public ComplexMatrix admittance() {
    return quotient(amperes(), volts(), "Y", frequency);
  }

  /** Returns the same circuit for other references. Where they change nothing, S keeps its bits. */
  public Network renormalised(ComplexVector ohms, Waves definition) {
    return ohms.minus(referenceOhms).maxAbs() == 0 && (definition == waves || hasRealReferences())
        ? new Network(frequency, s, ohms, definition, names)
        : ofStates(frequency, volts(), amperes(), ohms, definition).withNames(names);
  }

  /** Returns the same circuit in power waves, which sums of power need. */
  public Network inPowerWaves() {
    return waves == Waves.POWER || hasRealReferences()
        ? this
        : renormalised(referenceOhms, Waves.POWER);
  }

  /** Returns ‖S·a‖²/‖a‖², the share of the incident power that comes back. */
  public double reflectedShare(Feed feed) {
    return new Feed(s.times(feed.waves())).power() / feed.power();
  }

  /**
   * Returns ‖(I + S)·a‖²/‖a‖², which would be the accepted share if the small-aperture model
   * conserved power.
   */
  public double apertureModelShare(Feed feed) {
    return new Feed(feed.waves().plus(s.times(feed.waves()))).power() / feed.power();
  }

  /** The currents for a unit wave into each port in turn: I = (a − b)/(α(Z + Z′)). */
  private ComplexMatrix amperes() {
    return ComplexMatrix.identity(ports())
        .minus(s)
        .scaleRows(
            referenceOhms.map(z -> waves.scale(z).times(z.plus(waves.outgoing(z))).reciprocal()));
  }

  /** V = a/α − Z·I. */
  private ComplexMatrix volts() {
    return ComplexMatrix.diagonal(referenceOhms.map(z -> waves.scale(z).reciprocal()))
        .minus(amperes().scaleRows(referenceOhms));
  }

  private static ComplexMatrix quotient(
      ComplexMatrix top, ComplexMatrix bottom, String kind, Frequency frequency) {
    if (!top.isFinite() || !bottom.isFinite()) {
      throw new InputException(
          "At "
              + frequency
              + " a reference impedance has no positive real part, so S cannot be converted.",
          "Export the network renormalised to 50 Ω.");
    }
    try {
      return bottom.transpose().solve(top.transpose()).transpose();
    } catch (SingularMatrixException e) {
      throw new InputException(
          "The network has no "
              + kind
              + "-matrix at "
              + frequency
              + ": its entries would be infinite.",
          "Use another kind of parameter.");
    }
  }

  /**
   * Returns each port's active reflection under a feed, in dB; NaN where it is not driven.
   *
   * @since 0.2.0
   */
  public double[] activeReflectionsDb(Feed feed) {
    ComplexVector back = s.times(feed.waves());
    return IntStream.range(0, ports())
        .mapToDouble(
            n ->
                feed.waves().get(n).abs() == 0
                    ? Double.NaN
                    : Decibels.ofAmplitude(back.get(n).abs() / feed.waves().get(n).abs()))
        .toArray();
  }
}
