package org.keila.diagnostics;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The gain and phase of a measuring system over time, from repeats of one reference pattern. */
public final class Drift {
  /**
   * One repeat, against the first.
   *
   * @param time in any unit
   * @param phaseDegrees unwrapped, on the premise that it turns by less than 180° between repeats
   * @param repeatability the correlation with the first, which gain and phase do not touch
   */
  public record Repeat(
      double time, double gainDb, double phaseDegrees, Correlation repeatability) {}

  private final List<Repeat> repeats;

  private Drift(List<Repeat> repeats) {
    this.repeats = List.copyOf(repeats);
  }

  /**
   * Measures the drift.
   *
   * @param references one repeat a row
   * @param times when each was taken
   * @throws InputException for fewer than two repeats, one that is zero, or times that do not fit
   *     or do not rise
   */
  public static Drift of(PatternSet references, double[] times, Weights weights) {
    if (references.elements() < 2) {
      throw new InputException(
          "One reference measurement shows no drift.",
          "Give two or more repeats of the same pattern.");
    }
    requireOneEach(times, references, "references");
    Pattern first = references.element(0);
    List<Repeat> repeats = new ArrayList<>();
    double phase = 0;
    for (int i = 0; i < times.length; i++) {
      Pattern repeat = references.element(i);
      if (i > 0 && !(times[i] > times[i - 1])) {
        throw new InputException(
            "The times of the references do not rise at number " + (i + 1) + ".",
            "Give them in the order in which they were measured.");
      }
      if (weights.norm(repeat.field()) == 0) {
        throw new InputException(
            "Reference " + (i + 1) + " is zero throughout the sector.",
            "Leave it out, or choose another sector.");
      }
      phase +=
          Math.IEEEremainder(weights.inner(repeat.field(), first.field()).degrees() - phase, 360);
      repeats.add(
          new Repeat(
              times[i],
              Decibels.ofAmplitude(weights.norm(repeat.field()) / weights.norm(first.field())),
              phase,
              weights.correlation(repeat, first)));
    }
    return new Drift(repeats);
  }

  public List<Repeat> repeats() {
    return repeats;
  }

  /** Tells whether there is a reference at or on both sides of a time. */
  public boolean covers(double time) {
    return repeats.get(0).time() <= time && time <= repeats.get(repeats.size() - 1).time();
  }

  /**
   * Returns the complex gain, linear in dB and degrees between repeats, and constant beyond them.
   */
  public Complex gainAt(double time) {
    int upper = 1;
    while (upper < repeats.size() - 1 && repeats.get(upper).time() < time) {
      upper++;
    }
    Repeat from = repeats.get(upper - 1);
    Repeat to = repeats.get(upper);
    double share = Math.max(0, Math.min(1, (time - from.time()) / (to.time() - from.time())));
    return Complex.polar(
        Decibels.toAmplitude(from.gainDb() + share * (to.gainDb() - from.gainDb())),
        Math.toRadians(from.phaseDegrees() + share * (to.phaseDegrees() - from.phaseDegrees())));
  }

  /**
   * Returns patterns as they would have been measured at the time of the first reference.
   *
   * @param times when each was taken
   * @throws InputException unless there is one for each
   */
  public PatternSet removedFrom(PatternSet patterns, double[] times) {
    requireOneEach(times, patterns, "patterns");
    return patterns.withFields(
        patterns
            .fields()
            .scaleRows(ComplexVector.of(times.length, n -> gainAt(times[n]).reciprocal())));
  }

  private static void requireOneEach(double[] times, PatternSet patterns, String what) {
    if (times.length != patterns.elements()) {
      throw new InputException(
          "There are " + times.length + " times for " + patterns.elements() + " " + what + ".",
          "Give one time for each.");
    }
  }
}
