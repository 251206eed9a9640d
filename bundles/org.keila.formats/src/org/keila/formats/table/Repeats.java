package org.keila.formats.table;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;

/**
 * What the directions that a table lists more than once come to.
 *
 * @param differ whether any has values that differ by more than rounding
 * @param clash the first whose values are not just two readings of one field
 */
record Repeats(boolean differ, Optional<Repeats.Sample> clash) {
  /** Readings in a row, as a slow positioner gives them, may differ by this share of the peak. */
  private static final double DWELLING = 0.2;

  /** Likewise for the few directions that a turn passes twice. */
  private static final double OVERLAPPING = 0.05;

  private static final double ROUNDING = 1e-4;

  /** A sample of a trace, counted from 0. */
  record Sample(Traces.Key trace, int index) {}

  static Repeats of(Traces traces, boolean hasPhase) {
    boolean differ = false;
    Traces.Trace searched = null;
    int[] earlier = new int[0];
    long count = 0;
    for (Map.Entry<Traces.Key, Traces.Trace> trace : traces.all.entrySet()) {
      if (searched == null || !searched.hasAnglesOf(trace.getValue())) {
        searched = trace.getValue();
        int[] found = earlier(searched.samples());
        earlier = found;
        count =
            IntStream.range(0, found.length).filter(i -> found[i] >= 0 && found[i] < i - 1).count();
      }
      double[] changes =
          count == 0 && IntStream.of(earlier).allMatch(at -> at < 0)
              ? new double[0]
              : changes(trace.getValue().samples(), earlier);
      for (int i = 0; i < changes.length; i++) {
        // Levels alone are only viewed, so their readings in a row may differ at will.
        double allowed =
            earlier[i] == i - 1
                ? (hasPhase ? DWELLING : 1)
                : 10 * count <= changes.length ? OVERLAPPING : ROUNDING;
        if (changes[i] > allowed) {
          return new Repeats(true, Optional.of(new Sample(trace.getKey(), i)));
        }
        differ |= changes[i] > ROUNDING;
      }
    }
    return new Repeats(differ, Optional.empty());
  }

  /** Returns for each sample the last one before it with the same angles, or −1. */
  private static int[] earlier(double[] samples) {
    int count = samples.length / 4;
    int[] earlier = new int[count];
    // An open hash table of sample numbers takes a tenth of the memory of a map.
    int[] table = new int[Integer.highestOneBit(count + 1) << 2];
    Arrays.fill(table, -1);
    for (int i = 0; i < count; i++) {
      long hash =
          (Double.hashCode(samples[4 * i]) * 1_000_003L + Double.hashCode(samples[4 * i + 1]))
              * 0x9e3779b97f4a7c15L;
      int slot = (int) (hash >>> 33) & (table.length - 1);
      while (table[slot] >= 0
          && (samples[4 * table[slot]] != samples[4 * i]
              || samples[4 * table[slot] + 1] != samples[4 * i + 1])) {
        slot = (slot + 1) & (table.length - 1);
      }
      earlier[i] = table[slot];
      table[slot] = i;
    }
    return earlier;
  }

  /** Returns how far each sample is from its earlier one, as a share of the peak. Gaps give NaN. */
  private static double[] changes(double[] samples, int[] earlier) {
    IntFunction<Complex> value = i -> new Complex(samples[4 * i + 2], samples[4 * i + 3]);
    double peak =
        IntStream.range(0, earlier.length)
            .mapToObj(value)
            .filter(Complex::isFinite)
            .mapToDouble(Complex::abs)
            .max()
            .orElse(0);
    return IntStream.range(0, earlier.length)
        .mapToDouble(
            i -> earlier[i] < 0 ? 0 : value.apply(i).minus(value.apply(earlier[i])).abs() / peak)
        .toArray();
  }
}
