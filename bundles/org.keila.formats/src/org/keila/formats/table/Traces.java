package org.keila.formats.table;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/**
 * The samples of a table, sorted by frequency, element and component, in whatever order they come.
 */
final class Traces {
  /** After so many samples, all go to the spool. */
  private static final int HELD = 1 << 18;

  record Key(Frequency frequency, String element, Component component) {}

  /** One component of one pattern. */
  static final class Trace {
    /** The places of the samples whose cells were empty. */
    final BitSet gaps = new BitSet(0);

    private final NumberList samples = new NumberList();
    private long fingerprint;

    int size() {
      return samples.size() / 4;
    }

    /** Returns θ, φ and the real and imaginary part of each sample. */
    double[] samples() {
      return samples.toArray();
    }

    boolean hasAnglesOf(Trace other) {
      return size() == other.size() && fingerprint == other.fingerprint;
    }
  }

  final Map<Key, Trace> all = new LinkedHashMap<>();
  private final Set<Trace> grown = new HashSet<>();
  private int held;

  /** The trace that grew last, to which the next row is likely to belong. */
  private @Nullable Trace latest;

  private @Nullable Key latestKey;

  private double firstTheta = Double.NaN;
  private double firstPhi;
  private boolean conical = true;
  private boolean planar = true;

  private final Repeats.@Nullable Sample clash;
  private final String remedy;

  Traces() {
    clash = null;
    remedy = "";
  }

  /** Makes traces that refuse a sample which is known to contradict an earlier one. */
  Traces(Repeats.Sample clash, String remedy) {
    this.clash = clash;
    this.remedy = remedy;
  }

  void add(Key key, double theta, double phi, Complex value) {
    Trace trace = latest;
    if (trace == null || !key.equals(latestKey)) {
      trace = all.computeIfAbsent(key, any -> new Trace());
      grown.add(trace);
      latest = trace;
      latestKey = key;
    }
    if (clash != null && clash.index() == trace.size() && clash.trace().equals(key)) {
      throw new InputException(
          "The direction θ = "
              + Numbers.significant(theta, 6)
              + "°, φ = "
              + Numbers.significant(phi, 6)
              + "° occurs twice, with different values.",
          remedy);
    }
    Limits.count(trace.size() + 1, Limits.DIRECTIONS, "directions");
    if (!value.isFinite()) {
      trace.gaps.set(trace.size());
    }
    trace.samples.add(theta);
    trace.samples.add(phi);
    trace.samples.add(value.re());
    trace.samples.add(value.im());
    trace.fingerprint =
        (Long.rotateLeft(trace.fingerprint, 23)
                + Double.hashCode(theta) * 1_000_003L
                + Double.hashCode(phi))
            * 0x9e3779b97f4a7c15L;
    if (Double.isNaN(firstTheta)) {
      firstTheta = theta;
      firstPhi = phi;
    }
    conical &= theta == firstTheta;
    planar = planar && (phi - firstPhi) % 180 == 0;
    if (++held == HELD) {
      spool();
    }
  }

  void spool() {
    grown.forEach(trace -> trace.samples.spool());
    grown.clear();
    latest = null;
    held = 0;
  }

  /** Tells whether the directions lie in one plane through the z axis, or on one cone round it. */
  boolean isLine() {
    return planar || conical;
  }

  boolean isPlanar() {
    return planar;
  }

  /** Returns the one angle of a direction on such a line. */
  double angle(double theta, double phi) {
    return !planar ? phi : (phi - firstPhi) % 360 == 0 ? theta : -theta;
  }

  /** Refuses a table whose last pattern is only the beginning of its first, in angles. */
  void requireWhole() {
    List<Trace> traces = List.copyOf(all.values());
    Trace first = traces.get(0);
    Trace last = traces.get(traces.size() - 1);
    if (last.size() >= first.size()) {
      return;
    }
    double[] whole = first.samples();
    double[] part = last.samples();
    if (IntStream.range(0, part.length).filter(i -> i % 4 < 2).allMatch(i -> part[i] == whole[i])) {
      throw TextFile.cutOff(
          "in its last pattern, after " + last.size() + " of " + first.size() + " directions");
    }
  }
}
