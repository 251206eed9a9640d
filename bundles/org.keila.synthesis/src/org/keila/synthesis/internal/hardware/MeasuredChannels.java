package org.keila.synthesis.internal.hardware;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.numerics.Complex;
import org.keila.synthesis.Channels;
import org.keila.synthesis.Hardware;

/** Channels whose states are listed. */
final class MeasuredChannels implements Channels {
  private static final int NEIGHBOURS = 8;

  /** The states of one channel, with the usual levels of its least and most attenuated ones. */
  private record Channel(
      Map<Hardware.Code, Complex> byCode,
      List<Hardware.Code> codes,
      List<Complex> waves,
      double least,
      double most) {
    static Channel of(Map<Hardware.Code, Complex> states) {
      DoubleSummaryStatistics levels =
          states.entrySet().stream()
              .collect(
                  Collectors.groupingBy(
                      state -> state.getKey().attenuation(),
                      Collectors.averagingDouble(state -> state.getValue().abs())))
              .values()
              .stream()
              .mapToDouble(level -> level)
              .summaryStatistics();
      return new Channel(
          states,
          List.copyOf(states.keySet()),
          List.copyOf(states.values()),
          levels.getMin(),
          levels.getMax());
    }
  }

  private final List<Channel> channels;
  private final Map<List<Object>, List<Hardware.Code>> neighbours = new ConcurrentHashMap<>();

  MeasuredChannels(List<Map<Hardware.Code, Complex>> states) {
    channels = states.stream().map(Channel::of).toList();
  }

  @Override
  public Complex wave(int channel, Hardware.Code code) {
    return Optional.ofNullable(channels.get(channel).byCode().get(code))
        .orElseThrow(
            () ->
                new InputException(
                    "Channel "
                        + (channel + 1)
                        + " has no measured state with the phase code "
                        + code.phase()
                        + " and the attenuation code "
                        + code.attenuation()
                        + ".",
                    "Measure it, or use other codes."));
  }

  /**
   * A wave beyond the attenuator's range is first brought within it, so that it keeps its phase.
   */
  @Override
  public Hardware.Code nearest(int channel, Complex wave) {
    Channel own = channels.get(channel);
    Complex reachable =
        Complex.polar(Math.max(own.least(), Math.min(own.most(), wave.abs())), wave.arg());
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int state = 0; state < own.waves().size(); state++) {
      double distance = own.waves().get(state).minus(reachable).absSquared();
      if (distance < least) {
        least = distance;
        best = state;
      }
    }
    return own.codes().get(best);
  }

  @Override
  public List<Hardware.Code> neighbours(int channel, Hardware.Code code) {
    return neighbours.computeIfAbsent(
        List.of(channel, code),
        any -> {
          Channel own = channels.get(channel);
          Complex wave = wave(channel, code);
          double[] distances =
              own.waves().stream().mapToDouble(other -> other.minus(wave).absSquared()).toArray();
          double reach =
              Arrays.stream(distances).sorted().limit(NEIGHBOURS + 1).max().orElseThrow();
          return IntStream.range(0, distances.length)
              .filter(state -> distances[state] <= reach)
              .mapToObj(own.codes()::get)
              .filter(other -> !other.equals(code))
              .toList();
        });
  }

  @Override
  public double fullScale(int channel) {
    return channels.get(channel).most();
  }

  @Override
  public double periodDegrees() {
    return 360;
  }

  @Override
  public double stepDb() {
    return 0.5;
  }
}
