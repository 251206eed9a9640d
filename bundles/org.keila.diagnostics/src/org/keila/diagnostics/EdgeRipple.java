package org.keila.diagnostics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;

/**
 * The ripple on an element's pattern, and the edges of the ground plane that its period points to.
 *
 * <p>An edge at a distance D along the cut adds ρ·exp(jk·D·sin θ) to F/T, a ripple of period λ/|D|
 * in sin θ. The sense in which its phase turns tells the side. F is fitted by T times a smooth
 * trend and one such wave from each side, over the directions in front.
 *
 * @param anglesDegrees the directions in which the trend is within 10 dB of its peak
 * @param rippleDb the pattern over its trend in those directions
 * @param edges the waves that stand out from the rest of the ripple, the stronger first
 */
public record EdgeRipple(List<Double> anglesDegrees, List<Double> rippleDb, List<Edge> edges) {
  /** A ripple of fewer periods than this across the sector cannot be told from the trend. */
  private static final double FEWEST_PERIODS = 2;

  private static final int FEWEST_DIRECTIONS = 20;
  private static final double STRONG_DB = -10;

  /** A wave counts if it explains this share of what the rest of the model leaves... */
  private static final double STANDS_OUT = 0.25;

  /** ...and is no weaker than this against the pattern. */
  private static final double FAINTEST_DB = -60;

  /**
   * A source of ripple.
   *
   * @param offsetMetres D, from the element towards positive angles
   * @param levelDb of its wave against the pattern
   */
  public record Edge(double offsetMetres, double levelDb) {}

  public EdgeRipple {
    anglesDegrees = List.copyOf(anglesDegrees);
    rippleDb = List.copyOf(rippleDb);
    edges = List.copyOf(edges);
  }

  /**
   * Analyses one element.
   *
   * @param cut its pattern on a {@linkplain Pattern#cut cut}
   * @param target what it should be, in the same directions and with its position factor
   * @throws InputException if the sector has too few directions in front in which the target has a
   *     field
   */
  public static EdgeRipple of(Pattern cut, Pattern target, Frequency frequency, Sector sector) {
    Directions directions = cut.directions();
    int[] used =
        IntStream.range(0, directions.size())
            .filter(
                i ->
                    Math.abs(directions.angle(i)) <= 90
                        && directions.isIn(i, sector)
                        && target.power(i) > 0)
            .toArray();
    double[] sines =
        IntStream.of(used)
            .mapToDouble(i -> Math.sin(Math.toRadians(directions.angle(i))))
            .sorted()
            .distinct()
            .toArray();
    double coarsest =
        IntStream.range(1, sines.length).mapToDouble(i -> sines[i] - sines[i - 1]).max().orElse(1);
    if (sines.length < FEWEST_DIRECTIONS
        || sines[sines.length - 1] - sines[0] < 4 * FEWEST_PERIODS * coarsest) {
      throw new InputException(
          "The ripple needs "
              + FEWEST_DIRECTIONS
              + " or more directions in front of the array, with no wide gap, and the sector has "
              + sines.length
              + ".",
          "Widen the sector, or measure in finer steps.");
    }
    // In wavelengths: eight to each that the sector resolves, as far as the sampling allows.
    double resolved = 1 / (sines[sines.length - 1] - sines[0]);
    double farthest = 1 / (2 * coarsest);
    double[] ahead =
        Directions.evenly(FEWEST_PERIODS * resolved, farthest, (int) (8 * farthest / resolved));
    double[] behind = Directions.evenly(-farthest, -FEWEST_PERIODS * resolved, ahead.length);
    RippleModel model = new RippleModel(cut, target, used);
    List<Double> found = sources(model, ahead, behind);
    RippleModel.Fit fit = model.fit(found);
    List<Edge> edges =
        IntStream.range(0, found.size())
            .mapToObj(
                i ->
                    new Edge(
                        found.get(i) * frequency.wavelengthMetres(),
                        Decibels.ofAmplitude(fit.waves().get(i).norm() / fit.trend().norm())))
            .filter(edge -> edge.levelDb() > FAINTEST_DB)
            .sorted(Comparator.comparingDouble(Edge::levelDb).reversed())
            .toList();
    double strong = fit.trend().maxAbs() * Decibels.toAmplitude(STRONG_DB);
    List<Integer> shown =
        IntStream.range(0, used.length)
            .filter(i -> fit.trend().get(i).abs() > strong)
            .boxed()
            .toList();
    return new EdgeRipple(
        shown.stream().map(i -> directions.angle(used[i])).toList(),
        shown.stream()
            .map(i -> Decibels.ofAmplitude(model.field().get(i).abs() / fit.trend().get(i).abs()))
            .toList(),
        edges);
  }

  /** Returns the ripple from its lowest to its highest, or NaN for a pattern that is zero. */
  public double peakToPeakDb() {
    return rippleDb.isEmpty() ? Double.NaN : Collections.max(rippleDb) - Collections.min(rippleDb);
  }

  /** Each side is searched with the other's wave in the model, until neither disturbs the other. */
  private static List<Double> sources(RippleModel model, double[] ahead, double[] behind) {
    double right = Peak.of(model.gainBeside(List.of()), ahead).at();
    double left = Peak.of(model.gainBeside(List.of(right)), behind).at();
    for (int round = 0; round < 2; round++) {
      right = Peak.of(model.gainBeside(List.of(left)), ahead).at();
      left = Peak.of(model.gainBeside(List.of(right)), behind).at();
    }
    List<Double> found = new ArrayList<>();
    if (standsOut(model, left, right, behind)) {
      found.add(left);
    }
    if (standsOut(model, right, left, ahead)) {
      found.add(right);
    }
    return found;
  }

  /** A best distance at an end of the search is only the slope towards something beyond it. */
  private static boolean standsOut(
      RippleModel model, double distance, double other, double[] searched) {
    double margin = (searched[1] - searched[0]) / 10;
    return distance > searched[0] + margin
        && distance < searched[searched.length - 1] - margin
        && model.gainBeside(List.of(other)).applyAsDouble(distance) > STANDS_OUT;
  }
}
