package org.keila.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Plan;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/**
 * What the user has asked to have done to a chart's data. It is applied to each new version of the
 * chart, so it lasts while the data change.
 *
 * @param rangeDb how far under the peak levels are shown, or NaN for the chart's own choice
 * @param reprojected whether Cartesian cuts become polar, and polar ones Cartesian
 * @param pins the traces that are kept for comparison
 */
public record Treatment(double rangeDb, boolean reprojected, Phase phase, List<Pin> pins) {
  public static final Treatment NONE = new Treatment(Double.NaN, false, Phase.AS_GIVEN, List.of());

  /** How phases are shown. */
  public enum Phase {
    AS_GIVEN,
    /** Within ±180°. */
    WRAPPED,
    /** With whole turns added, so that no step exceeds 180°. */
    UNWRAPPED
  }

  /**
   * A trace that is kept, and drawn in every panel with the same quantities.
   *
   * @param quantities tells such panels
   */
  public record Pin(String quantities, Series series) {}

  public Treatment {
    pins = List.copyOf(pins);
  }

  public Treatment withRange(double otherDb) {
    return new Treatment(otherDb, reprojected, phase, pins);
  }

  public Treatment withReprojected(boolean other) {
    return new Treatment(rangeDb, other, phase, pins);
  }

  public Treatment withPhase(Phase other) {
    return new Treatment(rangeDb, reprojected, other, pins);
  }

  public Treatment withPins(List<Pin> others) {
    return new Treatment(rangeDb, reprojected, phase, others);
  }

  /** Keeps the trace of a name, from each panel of a chart that has it. */
  public Treatment pinning(Chart chart, String name) {
    long number = 1 + pins.stream().map(pin -> pin.series().name()).distinct().count();
    List<Pin> more = new ArrayList<>(pins);
    for (XyChart part : chart.xyCharts()) {
      for (Series series : part.series()) {
        if (series.name().equals(name)) {
          more.add(new Pin(quantities(part), series.named(name + " (pin " + number + ")")));
        }
      }
    }
    return withPins(more);
  }

  private static String quantities(XyChart chart) {
    return (chart.x().isAngle() ? chart.x().unit() : chart.x().heading())
        + "\n"
        + chart.y().heading();
  }

  /** Tells whether a chart has levels in decibels, for {@link #rangeDb}. */
  public static boolean hasLevels(Chart chart) {
    if (chart instanceof Gallery gallery && gallery.xyCharts().isEmpty()) {
      return gallery.views().stream().anyMatch(view -> ((Gallery.Coloured) view).z().isLevel());
    }
    return chart instanceof HeatMap map
        ? map.z().isLevel()
        : chart.xyCharts().stream().anyMatch(part -> part.y().isLevel());
  }

  /** Tells whether a chart is a cut, which can be {@link #reprojected}. */
  public static boolean isCut(Chart chart) {
    return chart instanceof XyChart cut && cut.x().isAngle() && !cut.y().isAngle();
  }

  public static boolean hasPhases(Chart chart) {
    return chart.xyCharts().stream().anyMatch(part -> part.y().isPhase());
  }

  public Chart applyTo(Chart chart) {
    if (chart instanceof Gallery gallery) {
      return Gallery.of(
          chart.id(), chart.title(), gallery.views().stream().map(this::treatedView).toList());
    }
    if (chart instanceof HeatMap map) {
      HeatMap.Cells cells = map.cells();
      DoubleStream values =
          IntStream.range(0, cells.rows() * cells.columns())
              .mapToDouble(i -> cells.get(i / cells.columns(), i % cells.columns()));
      return new HeatMap(
          map.id(),
          map.title(),
          map.layout(),
          map.x(),
          map.y(),
          ranged(map.z(), values),
          cells,
          map.overlays());
    }
    List<XyChart> parts = chart.xyCharts().stream().map(this::treated).toList();
    if (chart instanceof Panels) {
      return new Panels(chart.id(), chart.title(), parts);
    }
    XyChart only = parts.get(0);
    boolean polar = only.projection() == XyChart.Projection.POLAR;
    return reprojected && isCut(only)
        ? only.as(only.id(), polar ? XyChart.Projection.CARTESIAN : XyChart.Projection.POLAR)
        : only;
  }

  private Gallery.View treatedView(Gallery.View view) {
    return view instanceof Gallery.Coloured coloured
        ? coloured.with(
            view.title(),
            ranged(
                coloured.z(),
                view instanceof Plan plan
                    ? DoubleStream.of(plan.values().apply(plan.chosen()))
                    : DoubleStream.of(coloured.z().max())))
        : treated((XyChart) view);
  }

  private XyChart treated(XyChart chart) {
    List<Series> series = new ArrayList<>(chart.series());
    pins.stream()
        .filter(pin -> pin.quantities().equals(quantities(chart)))
        .forEach(pin -> series.add(pin.series()));
    Axis y =
        ranged(
            chart.y(),
            series.stream()
                .flatMapToDouble(one -> IntStream.range(0, one.size()).mapToDouble(one::y)));
    if (phase != Phase.AS_GIVEN && chart.y().isPhase()) {
      series.replaceAll(one -> one.style() == Series.Style.BAND ? one : turned(one));
      y = y.between(Double.NaN, Double.NaN);
    }
    return new XyChart(
        chart.id(), chart.title(), chart.projection(), chart.x(), y, series, chart.marks());
  }

  private Axis ranged(Axis axis, DoubleStream values) {
    if (Double.isNaN(rangeDb) || !axis.isLevel()) {
      return axis;
    }
    double peak = Math.rint(values.filter(Double::isFinite).max().orElse(0));
    return axis.between((axis.max() < peak ? axis.max() : peak) - rangeDb, axis.max());
  }

  private Series turned(Series series) {
    return phase == Phase.UNWRAPPED
        ? series.unwrapped()
        : Series.line(
                series.name(),
                IntStream.range(0, series.size()).mapToDouble(series::x).toArray(),
                IntStream.range(0, series.size())
                    .mapToDouble(i -> Math.IEEEremainder(series.y(i), 360))
                    .toArray())
            .as(series.style());
  }
}
