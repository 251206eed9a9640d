package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.pattern.Beam;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.SynthesisProblem;

/**
 * A pattern on the cut in which it is charted and measured, parted into main lobe and sidelobes.
 *
 * @param fromDegrees the first null below the beam, against the beam's direction; −∞ if there is
 *     none
 * @param toDegrees likewise above it
 * @param difference whether the main lobe is the pair of lobes of a difference pattern
 */
public record BeamCut(
    Pattern pattern,
    Sector sector,
    Beam beam,
    double fromDegrees,
    double toDegrees,
    boolean difference) {
  /** Ripple this far under the beam is the rounding of a null. */
  private static final double ROUNDING_DB = -250;

  /** Lobes whose sampled powers are in this ratio count as equal. */
  private static final double EQUAL = 0.99;

  /** Returns the directions of the cut that a user asked for, or else of that through the beam. */
  public static Directions directions(Run run, SynthesisProblem problem) {
    Manifold array = problem.array();
    return array.cut(
        array.directions().isPlanar() ? 0 : run.find(FitInputs.CUT).orElse(problem.beam().phi(0)));
  }

  /** Measures the pattern of a feed. */
  public static BeamCut of(Run run, SynthesisProblem problem, Feed feed) {
    return of(run, problem, problem.array().array(feed, directions(run, problem)));
  }

  /** Measures a pattern on {@link #directions}. */
  public static BeamCut of(Run run, SynthesisProblem problem, Pattern cut) {
    Sector sector = problem.array().directions().inPlane(run.get(FitInputs.SECTOR));
    double wanted = Bearing.cutAngle(problem.beamVector(), cut.directions().phi(0));
    Beam beam = beam(cut, sector, wanted);
    if (Double.isNaN(beam.directionDegrees())) {
      throw new InputException(
          "The pattern holds nothing in the sector " + sector + ".",
          "Choose another sector, cut or feed.");
    }
    double[] nulls =
        beam.nulls().stream().mapToDouble(each -> offset(each.degrees(), beam)).sorted().toArray();
    double from = below(nulls, 0);
    double to = above(nulls, 0);
    // A difference pattern has a null where it is steered, between two equal lobes.
    double look = offset(wanted, beam);
    boolean pair =
        Math.abs((look < 0 ? from : to) - look) < Math.abs(look) / 2
            && peak(
                    cut,
                    beam,
                    look < 0 ? below(nulls, from) : to,
                    look < 0 ? from : above(nulls, to))
                > peak(cut, beam, from, to) / 2;
    return new BeamCut(
        cut,
        sector,
        beam,
        pair && look < 0 ? below(nulls, from) : from,
        pair && look > 0 ? above(nulls, to) : to,
        pair);
  }

  /** A grating lobe can be as strong as the beam. Of equal lobes, the wanted one is the beam. */
  private static Beam beam(Pattern cut, Sector sector, double wantedDegrees) {
    Beam strongest = Beam.of(cut, sector);
    double away = offset(wantedDegrees, strongest);
    double reach = Math.abs(away) / 2;
    if (!(strongest.sidelobeDb() > Decibels.ofPower(EQUAL) && sector.contains(wantedDegrees))
        || peak(cut, strongest, away - reach, away + reach)
            <= EQUAL * peak(cut, strongest, -reach, reach)) {
      return strongest;
    }
    Beam wanted = Beam.of(cut, new Sector(wantedDegrees - reach, wantedDegrees + reach));
    return Double.isNaN(wanted.directionDegrees())
        ? strongest
        : new Beam(
            wanted.directionDegrees(),
            wanted.halfPowerWidthDegrees(),
            strongest.sidelobeDb(),
            strongest.nulls(),
            wanted.frontToBackDb());
  }

  /** Returns |E|² at the strongest sample of the main lobe. */
  public double peakPower() {
    return peak(pattern, beam, fromDegrees, toDegrees);
  }

  /** Returns a limit on the sidelobes: all in the sector, on the beam's side, but the main lobe. */
  public Mask sidelobes(double limitDb) {
    double side = Math.abs(beam.directionDegrees()) <= 90 ? 1 : -1;
    return direction -> {
      double angle = Bearing.cutAngle(direction, pattern.directions().phi(0));
      double offset = offset(angle, beam);
      boolean outside = offset < fromDegrees - 1e-9 || offset > toDegrees + 1e-9;
      return outside && sector.contains(angle) && side * direction.z() > -1e-9
          ? limitDb
          : Mask.FREE;
    };
  }

  /** Returns the highest sidelobe against the peak, or NaN if there is none. */
  public double sidelobeDb() {
    double level = difference ? sidelobes(0).excessDb(pattern, peakPower()) : beam.sidelobeDb();
    return level > ROUNDING_DB ? level : Double.NaN;
  }

  /** Returns the plane for a label: " in the plane φ = 45°", or nothing for a single cut. */
  public String plane() {
    return PatternCharts.place(pattern.directions());
  }

  /** Returns a mask as a trace over the cut. */
  public Series trace(Mask mask) {
    return Series.line(
            "Mask",
            pattern.directions().thetas(),
            Arrays.stream(mask.limitsDb(pattern.directions()))
                .map(limit -> limit == Mask.FREE ? Double.NaN : limit)
                .toArray())
        .as(Series.Style.LIMIT);
  }

  /** Returns a chart of levels over the sector, deep enough to show the sidelobes and any mask. */
  public XyChart chart(String id, String title, List<Series> levels) {
    double deepest =
        DoubleStream.concat(
                DoubleStream.of(sidelobeDb()),
                levels.stream()
                    .filter(series -> series.style() == Series.Style.LIMIT)
                    .flatMapToDouble(
                        series -> IntStream.range(0, series.size()).mapToDouble(series::y)))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return XyChart.of(
        id,
        title,
        PatternCharts.angleAxis(pattern.directions(), sector),
        Axis.of("Relative level", "dB")
            .between(
                Math.min(-PatternCharts.DYNAMIC_RANGE_DB, 10 * Math.round(deepest / 10) - 20.0),
                Double.NaN),
        levels);
  }

  private static double offset(double degrees, Beam beam) {
    return Math.IEEEremainder(degrees - beam.directionDegrees(), 360);
  }

  private static double below(double[] nulls, double offset) {
    return Arrays.stream(nulls)
        .filter(each -> each < offset)
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private static double above(double[] nulls, double offset) {
    return Arrays.stream(nulls)
        .filter(each -> each > offset)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double peak(Pattern cut, Beam beam, double from, double to) {
    return IntStream.range(0, cut.directions().size())
        .filter(
            i ->
                offset(cut.directions().theta(i), beam) >= from
                    && offset(cut.directions().theta(i), beam) <= to)
        .mapToDouble(cut::power)
        .max()
        .orElse(0);
  }
}
