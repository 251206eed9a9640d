package org.keila.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The fit of the channels to a bench's readings, without those that disagree with the rest.
 *
 * @param used the indices of the readings that it rests on
 */
record Calibration(GainFit fit, List<Integer> used) {
  /** A reading that is this many times the usual residual is bad. */
  private static final double OUTLYING = 5;

  /** Unless it is off by less than this share, which is 0.02 dB. */
  private static final double SLIGHT = 0.002;

  /**
   * Fits x in y = W·x.
   *
   * @param nominal x if all the gains were equal
   * @throws InputException if the settings cannot determine it
   */
  static Calibration of(
      ComplexMatrix settings,
      Readings readings,
      ComplexVector nominal,
      Warnings warnings,
      Progress progress) {
    requireDetermined(settings, readings.hasPhase());
    List<Integer> used = new ArrayList<>(IntStream.range(0, settings.rows()).boxed().toList());
    List<String> doubts = new ArrayList<>();
    Supplier<GainFit> search =
        () -> {
          int[] rows = used.stream().mapToInt(row -> row).toArray();
          doubts.clear();
          return readings.hasPhase()
              ? GainFit.from(
                  settings.selectRows(rows), readings.values().select(rows), true, nominal)
              : new PhaseRetrieval(settings.selectRows(rows), readings.values().select(rows))
                  .solve(nominal, doubts::add, progress);
        };
    GainFit fit = search.get();
    while (fit.spare() > 4 && used.size() > 0.9 * settings.rows()) {
      progress.report("Checking the readings", 0.9);
      double[] sizes = fit.studentised();
      double[] sorted = Arrays.stream(sizes).filter(size -> size > 0).sorted().toArray();
      int worst =
          IntStream.range(0, sizes.length)
              .boxed()
              .max(Comparator.comparingDouble(r -> sizes[r]))
              .orElseThrow();
      // The median size of normal noise is 0.67 of its rms. Few spare readings tell that only
      // roughly.
      if (sorted.length == 0
          || sizes[worst]
              < Math.max(
                  SLIGHT, OUTLYING * (1 + 8.0 / fit.spare()) * sorted[sorted.length / 2] / 0.67)) {
        break;
      }
      used.remove(worst);
      int[] rows = used.stream().mapToInt(row -> row).toArray();
      fit =
          GainFit.from(
              settings.selectRows(rows),
              readings.values().select(rows),
              readings.hasPhase(),
              fit.x());
    }
    if (used.size() < settings.rows() && !doubts.isEmpty()) {
      GainFit again = search.get();
      fit = again.cost() < fit.cost() ? again : fit;
    }
    doubts.forEach(warnings::add);
    return new Calibration(fit, List.copyOf(used));
  }

  private static void requireDetermined(ComplexMatrix settings, boolean hasPhase) {
    int count = settings.columns();
    List<Integer> idle =
        IntStream.range(0, count).filter(n -> settings.column(n).maxAbs() == 0).boxed().toList();
    if (!idle.isEmpty()) {
      throw new InputException(
          "No setting that has a reading drives channel " + new ElementList(idle) + ".",
          "Add settings that do.");
    }
    Random random = new Random(1);
    int rank =
        GainFit.rank(
            settings,
            hasPhase,
            ComplexVector.of(
                count, n -> new Complex(random.nextGaussian(), random.nextGaussian())));
    int needed = 2 * count - (hasPhase ? 0 : 1);
    if (rank < needed) {
      throw new InputException(
          "These "
              + settings.rows()
              + " settings determine only "
              + rank
              + " of the "
              + needed
              + " unknown levels and phases.",
          hasPhase
              ? "Take at least " + count + " readings with independent settings."
              : "Powers show a channel's phase only while it is on with others, and is turned against them. Take "
                  + 4 * count
                  + " readings with the settings of --plan.");
    }
    if (!hasPhase && count > 1 && isReal(settings)) {
      throw new InputException(
          "The settings turn the channels only by 0° and 180°, so powers cannot tell the gains from their conjugates.",
          "Add settings with quarter turns, as those of --plan have.");
    }
  }

  /** Tells whether a phase for each setting and one for each channel make all the waves real. */
  private static boolean isReal(ComplexMatrix settings) {
    double[] doubled = new double[settings.columns()];
    Arrays.fill(doubled, Double.NaN);
    doubled[0] = 0;
    Set<Integer> open =
        IntStream.range(0, settings.rows())
            .boxed()
            .collect(Collectors.toCollection(LinkedHashSet::new));
    for (int before = -1; before != open.size(); ) {
      before = open.size();
      for (int row : List.copyOf(open)) {
        int[] on =
            IntStream.range(0, doubled.length)
                .filter(n -> settings.get(row, n).abs() > 0)
                .toArray();
        for (int anchor :
            IntStream.of(on).filter(n -> !Double.isNaN(doubled[n])).limit(1).toArray()) {
          for (int n : on) {
            double phase =
                2 * (settings.get(row, n).arg() - settings.get(row, anchor).arg())
                    + doubled[anchor];
            doubled[n] = Double.isNaN(doubled[n]) ? phase : doubled[n];
            if (Math.abs(Math.IEEEremainder(doubled[n] - phase, 2 * Math.PI)) > 0.01) {
              return false;
            }
          }
          open.remove(row);
        }
      }
    }
    return true;
  }
}
