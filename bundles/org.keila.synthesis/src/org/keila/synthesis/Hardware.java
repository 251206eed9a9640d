package org.keila.synthesis;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The digital phase shifter and attenuator of one channel. Phase code p advances the phase by
 * p·360°/2^bits, and attenuation code q lowers the wave by q steps.
 *
 * @param phaseBits 1 to 16
 * @param attenuatorBits 0 to 16; with 0, all channels have one amplitude
 */
public record Hardware(int phaseBits, int attenuatorBits, double stepDb) {
  public static final int MOST_BITS = 16;

  /** The codes of one channel. */
  public record Code(int phase, int attenuation) {}

  /** Throws {@link InputException} for a value out of range. */
  public Hardware {
    if (phaseBits < 1
        || attenuatorBits < 0
        || Math.max(phaseBits, attenuatorBits) > MOST_BITS
        || !(stepDb > 0)) {
      throw new InputException(
          "There is no hardware with "
              + phaseBits
              + " phase bits and "
              + attenuatorBits
              + " attenuator bits of "
              + stepDb
              + " dB.",
          "Give at most " + MOST_BITS + " bits, at least one for the phase, and a positive step.");
    }
  }

  public double phaseStepDegrees() {
    return 360.0 / (1 << phaseBits);
  }

  /** Returns the attenuation of the highest code. */
  public double rangeDb() {
    return stepDb * ((1 << attenuatorBits) - 1);
  }

  /** Returns the codes nearest to the phase and the level of a wave, where 1 is not attenuated. */
  public Code nearest(Complex wave) {
    double attenuationDb = Math.max(0, Math.min(rangeDb(), -Decibels.ofAmplitude(wave.abs())));
    return new Code(
        Math.floorMod(Math.round(wave.degrees() / phaseStepDegrees()), 1 << phaseBits),
        (int) Math.round(attenuationDb / stepDb));
  }

  /** Returns the plain rounding of a feed, whose strongest wave is not attenuated. */
  public List<Code> round(Feed feed) {
    return feed.waves().times(1 / feed.waves().maxAbs()).toList().stream()
        .map(this::nearest)
        .toList();
  }

  public Complex wave(Code code) {
    return Complex.polar(
        Decibels.toAmplitude(-stepDb * code.attenuation()),
        Math.toRadians(phaseStepDegrees() * code.phase()));
  }

  public Feed feed(List<Code> codes) {
    return new Feed(ComplexVector.of(codes.stream().map(this::wave).toList()));
  }

  /** Returns the codes that differ by at most one step of each kind. The phase wraps round. */
  List<Code> neighbours(Code code) {
    return IntStream.range(0, 9)
        .mapToObj(
            i ->
                new Code(
                    Math.floorMod(code.phase() + i % 3 - 1, 1 << phaseBits),
                    code.attenuation() + i / 3 - 1))
        .filter(
            next ->
                !next.equals(code)
                    && next.attenuation() >= 0
                    && next.attenuation() < 1 << attenuatorBits)
        .distinct()
        .toList();
  }
}
