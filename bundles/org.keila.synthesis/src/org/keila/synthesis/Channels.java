package org.keila.synthesis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The states that the channels of a beamformer can take. Channels are counted from 0.
 *
 * @since 0.2.0
 */
public interface Channels {
  /** Returns the wave that a code gives. */
  Complex wave(int channel, Hardware.Code code);

  Hardware.Code nearest(int channel, Complex wave);

  /** Returns the codes whose waves lie about that of one. */
  List<Hardware.Code> neighbours(int channel, Hardware.Code code);

  /** Returns the level that a channel gives with no attenuation. */
  double fullScale(int channel);

  /**
   * Returns the turn of all phases, in degrees, after which rounding gives the same pattern again.
   */
  double periodDegrees();

  /** Returns the step of the levels. */
  double stepDb();

  /** Returns a feed at the highest level that every working channel can reach. */
  default ComplexVector scaled(Feed feed) {
    double[] scales = IntStream.range(0, feed.size()).mapToDouble(this::fullScale).toArray();
    double working = Arrays.stream(scales).sorted().toArray()[scales.length / 2] / 10;
    return feed.waves()
        .times(
            1
                / IntStream.range(0, scales.length)
                    .filter(n -> scales[n] > working)
                    .mapToDouble(n -> feed.waves().get(n).abs() / scales[n])
                    .reduce(Double.MIN_NORMAL, Math::max));
  }

  default List<Hardware.Code> round(ComplexVector waves) {
    return IntStream.range(0, waves.size()).mapToObj(n -> nearest(n, waves.get(n))).toList();
  }

  default Feed feed(List<Hardware.Code> codes) {
    return new Feed(ComplexVector.of(codes.size(), n -> wave(n, codes.get(n))));
  }

  /** Returns channels that are all as some hardware says. */
  static Channels of(Hardware hardware) {
    return new Channels() {
      @Override
      public Complex wave(int channel, Hardware.Code code) {
        return hardware.wave(code);
      }

      @Override
      public Hardware.Code nearest(int channel, Complex wave) {
        return hardware.nearest(wave);
      }

      @Override
      public List<Hardware.Code> neighbours(int channel, Hardware.Code code) {
        return hardware.neighbours(code);
      }

      @Override
      public double fullScale(int channel) {
        return 1;
      }

      @Override
      public double periodDegrees() {
        return hardware.phaseStepDegrees();
      }

      @Override
      public double stepDb() {
        return hardware.stepDb();
      }
    };
  }
}
