package org.keila.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Progress;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.pattern.Weighting;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.diagnostics.Independence;

/** The independence of computed elements as their array is stretched. */
final class SpacingSweep {
  /** At this frequency a metre is a wavelength. */
  static final Frequency UNIT_WAVELENGTH = new Frequency(Frequency.SPEED_OF_LIGHT);

  /** In wavelengths. */
  private static final double[] SPACINGS = Directions.evenly(0.05, 1.5, 59);

  /** Traces that a chart can hold; in a row, the second half repeats the first. */
  private static final int ELEMENTS_CHARTED = 4;

  private final ElementPattern element;
  private final Positions positions;
  private final Frequency frequency;
  private final Weighting weighting;
  private final double ownSpacing;

  /**
   * Describes the array.
   *
   * @param positions in wavelengths
   * @param frequency what the element is computed at, if its size matters
   */
  SpacingSweep(
      ElementPattern element, Positions positions, Frequency frequency, Weighting weighting) {
    this.element = element;
    this.positions = positions;
    this.frequency = frequency;
    this.weighting = weighting;
    ownSpacing = positions.spacingMetres();
    if (ownSpacing == 0) {
      throw new InputException(
          "The elements share their positions, so they have no spacing to change.",
          "Give each its own.");
    }
  }

  Independence atOwnSpacing() {
    return at(ownSpacing);
  }

  Result result(Progress progress) {
    List<Independence> all = new ArrayList<>();
    for (double spacing : SPACINGS) {
      progress.report("Sweeping the spacing", (double) all.size() / SPACINGS.length);
      all.add(at(spacing));
    }
    Table table =
        Table.EMPTY
            .numbers("spacingWavelengths", "Spacing", Unit.WAVELENGTH, SPACINGS)
            .numbers("crossCorrelationRms", "r", Unit.SHARE, all, Independence::crossCorrelationRms)
            .numbers("correlationRms", "All terms", Unit.SHARE, all, Independence::overallRms)
            .numbers(
                "independence", "1 − r", Unit.SHARE, all, each -> 1 - each.crossCorrelationRms());
    for (int n = 0; n < positions.size(); n++) {
      table = table.numbers("element" + (n + 1), "Element " + (n + 1), Unit.SHARE, all, shareOf(n));
    }
    int half = (positions.size() + 1) / 2;
    List<Series> shares =
        Arrays.stream(Directions.evenly(0, half - 1, Math.min(half, ELEMENTS_CHARTED)))
            .mapToInt(n -> (int) Math.round(n))
            .mapToObj(n -> percent("Element " + (n + 1), all, shareOf(n)))
            .toList();
    List<Series> correlations =
        List.of(
            percent("All terms", all, Independence::overallRms),
            percent("Cross terms, r", all, Independence::crossCorrelationRms),
            percent("1 − r", all, each -> 1 - each.crossCorrelationRms()));
    return Result.at(frequency)
        .add("againstSpacing", "Against spacing", table)
        .detail()
        .chart(
            new Panels(
                "spacing",
                "Independence against spacing",
                List.of(
                    panel("shares", "Independent share", shares),
                    panel("correlations", "Rms correlation", correlations))))
        .build();
  }

  private Independence at(double spacing) {
    Position centre = positions.centre();
    Positions stretched = positions.map(point -> point.minus(centre).times(spacing / ownSpacing));
    Directions directions = directionsFor(stretched);
    Memory.require(
        "Computing " + positions.size() + " patterns", 1, positions.size(), directions.columns());
    PatternSet patterns =
        PatternSet.ideal(
            element.sample(directions, Polarisation.X, frequency),
            stretched,
            Polarity.PLAIN,
            UNIT_WAVELENGTH);
    return Independence.of(patterns, weighting.on(directions));
  }

  /**
   * An array in the xz plane gets the cut of a chamber, −179° to 179° by 1°, and any other a
   * sphere. The steps are shortened until they follow the phase between its farthest elements.
   */
  private static Directions directionsFor(Positions wavelengths) {
    double size =
        2 * wavelengths.points().stream().mapToDouble(Position::length).max().orElseThrow();
    double perHalfTurn = Math.ceil(4 * size + 10);
    if (perHalfTurn > (wavelengths.extent(Position::y) > 0 ? 1e3 : 1e6)) {
      throw new InputException(
          "The computed array is "
              + Unit.WAVELENGTH.format(size)
              + " across, too wide to integrate over.",
          "Check the spacing and its unit.");
    }
    if (wavelengths.extent(Position::y) > 0) {
      return Directions.wholeSphere(180 / Math.max(36, perHalfTurn));
    }
    int steps = (int) Math.max(180, perHalfTurn);
    return Directions.evenCut(-180 + 180.0 / steps, 180 - 180.0 / steps, 2 * steps - 1);
  }

  private XyChart panel(String id, String label, List<Series> series) {
    XyChart chart =
        XyChart.of(
            id,
            "",
            Axis.of("Spacing", "λ").between(0, SPACINGS[SPACINGS.length - 1]),
            Axis.of(label, "%").between(0, 100),
            series);
    return ownSpacing <= chart.x().max() ? chart.with(Mark.at("This array", ownSpacing)) : chart;
  }

  private static ToDoubleFunction<Independence> shareOf(int element) {
    return each -> each.shares().get(element);
  }

  private static Series percent(
      String name, List<Independence> all, ToDoubleFunction<Independence> figure) {
    return Series.line(
        name,
        SPACINGS,
        all.stream().mapToDouble(each -> 100 * figure.applyAsDouble(each)).toArray());
  }
}
