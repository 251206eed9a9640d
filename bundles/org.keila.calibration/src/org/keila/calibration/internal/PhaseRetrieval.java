package org.keila.calibration.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.internal.work.Parallel;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Finds x from |W·x|. The cost has false minima, so the search starts again until it has twice come
 * to the same best answer.
 */
final class PhaseRetrieval {
  private static final int MOST_STARTS = 40;

  /**
   * The random starts that are tried side by side. It is not the number of cores, so that the
   * answer is the same on any machine.
   */
  private static final int AT_ONCE = 2;

  private static final int REFLECTIONS = 400;

  /** Two answers whose unit vectors differ by less are the same. */
  private static final double SAME = 0.02;

  private final ComplexMatrix settings;
  private final ComplexMatrix inverse;
  private final ComplexVector amplitudes;
  private final Random random = new Random(1);

  PhaseRetrieval(ComplexMatrix settings, ComplexVector amplitudes) {
    this.settings = settings;
    this.amplitudes = amplitudes;
    inverse = settings.pseudoinverse();
  }

  /**
   * Returns the best fit.
   *
   * @param nominal x if all the gains were equal
   */
  GainFit solve(ComplexVector nominal, Warnings warnings, Progress progress) {
    ComplexVector level =
        nominal.times(
            amplitudes.norm()
                / Math.max(
                    1e-3 * settings.norm() * nominal.maxAbs(), settings.times(nominal).norm()));
    List<GainFit> fits = new ArrayList<>();
    while (fits.size() < MOST_STARTS && !isSettled(fits)) {
      List<Supplier<ComplexVector>> starts = new ArrayList<>();
      if (fits.isEmpty()) {
        starts.add(() -> level);
        starts.add(() -> reflected(spectral()));
      }
      for (int i = 0; i < AT_ONCE; i++) {
        ComplexVector start =
            ComplexVector.of(
                nominal.size(), n -> new Complex(random.nextGaussian(), random.nextGaussian()));
        starts.add(() -> reflected(start));
      }
      fits.addAll(
          Parallel.map(
              starts.size(),
              progress.attempt(fits.size() / AT_ONCE),
              "Retrieving the phases",
              i -> GainFit.from(settings, amplitudes, false, starts.get(i).get())));
      fits.sort(Comparator.comparingDouble(GainFit::cost));
    }
    GainFit best = fits.get(0);
    double rounding = 1e-16 * amplitudes.size();
    if (fits.stream()
        .anyMatch(
            other ->
                !isSame(best, other)
                    && other.cost()
                        < best.cost() * (1 + 10.0 / Math.max(1, best.spare())) + rounding)) {
      warnings.add(
          "Other gains explain the readings as well as these. Take more readings, best with the settings of --plan.");
    } else if (!isSettled(fits)) {
      warnings.add(
          "The search came to these gains only once in "
              + fits.size()
              + " starts, so better ones may exist. Take more readings, best with the settings of --plan.");
    }
    return best;
  }

  private static boolean isSettled(List<GainFit> sorted) {
    return sorted.size() > 3
        && sorted.stream().filter(other -> isSame(sorted.get(0), other)).count() > 1;
  }

  private static boolean isSame(GainFit one, GainFit other) {
    return one.x().inner(other.x()).abs()
        > (1 - SAME * SAME / 2) * one.x().norm() * other.x().norm();
  }

  /** Settings that read strongly lean towards x, and those that read weakly away from it. */
  private ComplexVector spectral() {
    double mean = Math.pow(amplitudes.norm(), 2) / amplitudes.size();
    ComplexMatrix vectors =
        inverse
            .scaleColumns(
                amplitudes.map(
                    amplitude ->
                        Complex.real(
                            (amplitude.absSquared() / mean - 1)
                                / (amplitude.absSquared() / mean + 0.5))))
            .times(settings)
            .hermitianEigen()
            .vectors();
    return vectors.column(vectors.columns() - 1);
  }

  /**
   * Reflects in turn in the fields that have the amplitudes and in those that W can give, which
   * escapes most false minima (Douglas and Rachford).
   */
  private ComplexVector reflected(ComplexVector start) {
    ComplexVector fields = withAmplitudes(settings.times(start));
    for (int step = 0; step < REFLECTIONS; step++) {
      ComplexVector measured = withAmplitudes(fields);
      // The last steps only project, to come to rest.
      fields =
          step < REFLECTIONS - 30
              ? fields
                  .plus(
                      settings
                          .times(inverse.times(measured.times(2).minus(fields)))
                          .minus(measured)
                          .times(0.8))
                  .times(0.95)
                  .plus(measured.times(0.05))
              : settings.times(inverse.times(measured));
    }
    return inverse.times(withAmplitudes(fields));
  }

  private ComplexVector withAmplitudes(ComplexVector fields) {
    return ComplexVector.of(
        fields.size(),
        r ->
            fields.get(r).absSquared() == 0
                ? amplitudes.get(r)
                : fields
                    .get(r)
                    .times(amplitudes.get(r).re() / Math.sqrt(fields.get(r).absSquared())));
  }
}
