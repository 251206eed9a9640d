package org.keila.core.pattern;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;

/**
 * The currents J on a sheet that radiate given patterns: J·E ≈ F, where a row of E is the pattern
 * of one unit current, cos θ·exp(jk·x·sin θ) on a line.
 *
 * <p>A sheet radiates alike to both sides, so only directions in front are fitted. Points closer
 * than λ/2 can carry currents that hardly radiate, which the plain solution blows up. Tikhonov
 * damping holds them down.
 *
 * @param currents J: one element a row; a column for each point or, from a sphere, two (x and y)
 * @param damping the strength used, as a share of the largest singular value of E
 * @param residualShare the share of the fitted power that the currents do not explain
 */
public record EquivalentCurrents(
    CurrentSheet sheet,
    Frequency frequency,
    ComplexMatrix currents,
    double damping,
    double residualShare) {
  /** Directions taken at a time, so that E is never held whole. */
  private static final int BLOCK = 512;

  /** The dampings tried: ten a decade, from 0.1 to 1e-6. */
  private static final double[] DAMPINGS =
      IntStream.rangeClosed(10, 60).mapToDouble(i -> Math.pow(10, -i / 10.0)).toArray();

  /** How much ‖J‖² may grow from its value under the strongest damping. */
  private static final double GROWTH = 1.2;

  /**
   * Solves on a sheet that reaches λ beyond the elements.
   *
   * @throws InputException if the positions are not known, or the array is too large
   */
  public static EquivalentCurrents of(PatternSet patterns, CurrentSheet.Orientation orientation) {
    CurrentSheet sheet = CurrentSheet.around(patterns, Length.ofWavelengths(1), orientation);
    return of(
        patterns,
        sheet,
        Weights.of(patterns.directions()),
        OptionalDouble.empty(),
        Progress.IGNORED);
  }

  /**
   * Solves on a given sheet.
   *
   * @param damping positive; if empty, the one that generalised cross-validation prefers, among
   *     those that do not let the currents grow
   * @throws InputException if there is no field in front
   */
  public static EquivalentCurrents of(
      PatternSet patterns,
      CurrentSheet sheet,
      Weights weights,
      OptionalDouble damping,
      Progress progress) {
    Directions directions = patterns.directions();
    int components = directions.components();
    int[] front =
        IntStream.range(0, directions.size())
            .filter(
                i -> Math.abs(directions.angle(i)) <= 90 && weights.ofDirection(directions, i) > 0)
            .toArray();
    int unknowns = sheet.points().size() * components;
    ComplexMatrix gram = ComplexMatrix.zeros(unknowns, unknowns);
    ComplexMatrix products = ComplexMatrix.zeros(patterns.elements(), unknowns);
    double power = 0;
    for (int first = 0; first < front.length; first += BLOCK) {
      progress.report("Equivalent currents", 0.8 * first / front.length);
      int[] block = Arrays.copyOfRange(front, first, Math.min(front.length, first + BLOCK));
      int[] columns = directions.columnsOf(block);
      double[] part = IntStream.of(columns).mapToDouble(weights::get).toArray();
      ComplexMatrix radiation = sheet.radiation(directions.select(block), patterns.frequency());
      ComplexMatrix fields = patterns.fields().selectColumns(columns);
      gram = gram.plus(radiation.gram(part));
      products = products.plus(fields.innerProducts(radiation, part));
      power += Math.pow(fields.scaleColumns(ComplexVector.real(part).map(Complex::sqrt)).norm(), 2);
    }
    if (power == 0 || gram.maxAbs() == 0) {
      throw new InputException(
          "The patterns have no field within 90° of boresight in the sector, so no currents can be fitted.",
          "Give patterns and a sector that cover the front of the array.");
    }
    Eigensystem modes = gram.hermitianEigen();
    ComplexMatrix excitation = products.times(modes.vectors());
    Spectrum spectrum = new Spectrum(modes.values(), excitation, power, front.length * components);
    double chosen = damping.orElseGet(spectrum::bestDamping);
    ComplexVector filter =
        ComplexVector.of(unknowns, mode -> Complex.real(spectrum.filter(mode, chosen)));
    return new EquivalentCurrents(
        sheet,
        patterns.frequency(),
        excitation.scaleColumns(filter).times(modes.vectors().adjoint()),
        chosen,
        spectrum.residual(chosen) / power);
  }

  /** Returns the currents aᵀJ of a feed. */
  public ComplexVector sum(Feed feed) {
    return feed.waves().times(currents);
  }

  /** Returns |J| at each point, for a row of {@link #currents} or a {@link #sum}. */
  public double[] magnitudes(ComplexVector distribution) {
    int each = distribution.size() / sheet.points().size();
    return IntStream.range(0, sheet.points().size())
        .mapToDouble(
            point ->
                distribution
                    .select(IntStream.range(point * each, (point + 1) * each).toArray())
                    .norm())
        .toArray();
  }

  /** Returns one polarisation of such currents at each point. Those under a cut have only one. */
  public ComplexVector component(ComplexVector distribution, Polarisation polarisation) {
    ComplexVector unit = ComplexVector.of(polarisation.x(), polarisation.y());
    return distribution.size() == sheet.points().size()
        ? distribution
        : ComplexVector.of(
            sheet.points().size(),
            point -> distribution.select(2 * point, 2 * point + 1).inner(unit));
  }

  /**
   * Returns the patterns J·E that the currents radiate, in directions of the kind that was fitted.
   */
  public PatternSet rebuilt(Directions directions) {
    ComplexMatrix fields = ComplexMatrix.zeros(currents.rows(), 0);
    for (int first = 0; first < directions.size(); first += BLOCK) {
      int[] block = IntStream.range(first, Math.min(directions.size(), first + BLOCK)).toArray();
      fields = fields.beside(currents.times(sheet.radiation(directions.select(block), frequency)));
    }
    return PatternSet.of(frequency, directions, fields);
  }

  /** Returns Σ J_m·conj(J_n)/(‖J_m‖‖J_n‖) for each pair of elements; 0 for one without current. */
  public ComplexMatrix overlaps() {
    ComplexMatrix unit = currents.unitRows();
    return unit.times(unit.adjoint());
  }

  /** The problem in the singular vectors of E, where each damping costs only a sum. */
  private static final class Spectrum {
    /** σ², rising. */
    private final double[] squares;

    /** σ² times the power that the patterns have in each mode. */
    private final double[] excitations;

    private final double power;
    private final int samples;

    Spectrum(ComplexVector eigenvalues, ComplexMatrix excitation, double power, int samples) {
      squares = eigenvalues.mapToDouble(value -> Math.max(0, value.re()));
      excitations =
          IntStream.range(0, squares.length)
              .mapToDouble(mode -> Math.pow(excitation.column(mode).norm(), 2))
              .toArray();
      this.power = power;
      this.samples = samples;
    }

    /** Returns 1/(σ² + λ²). */
    double filter(int mode, double damping) {
      return 1 / (squares[mode] + damping * damping * squares[squares.length - 1]);
    }

    double residual(double damping) {
      return Math.max(
          0,
          power
              - sum(
                  mode ->
                      excitations[mode]
                          * filter(mode, damping)
                          * (2 - squares[mode] * filter(mode, damping))));
    }

    /**
     * Cross-validation sees noise, but takes the smooth field of sources off the sheet for signal,
     * and would fit it with huge currents. The limit on their growth stops that.
     */
    double bestDamping() {
      double limit = GROWTH * currentPower(DAMPINGS[0]);
      return Arrays.stream(DAMPINGS)
          .filter(damping -> currentPower(damping) <= limit)
          .boxed()
          .min(Comparator.comparingDouble(this::crossValidation))
          .orElseThrow();
    }

    private double currentPower(double damping) {
      return sum(mode -> excitations[mode] * Math.pow(filter(mode, damping), 2));
    }

    private double crossValidation(double damping) {
      return residual(damping)
          / Math.pow(samples - sum(mode -> squares[mode] * filter(mode, damping)), 2);
    }

    private double sum(IntToDoubleFunction term) {
      return IntStream.range(0, squares.length).mapToDouble(term).sum();
    }
  }
}
