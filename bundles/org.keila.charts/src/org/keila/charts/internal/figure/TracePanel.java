package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.Layer;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/** The panel of an {@link XyChart}. */
final class TracePanel implements Panel {
  private final int number;
  private final String title;
  private final XyChart chart;
  private final Plane plane;
  private final List<Trace> traces;

  TracePanel(int number, String title, XyChart chart) {
    this.number = number;
    this.title = title;
    this.chart = chart;
    plane = Plane.of(chart);
    traces =
        chart.series().stream()
            .sorted(Comparator.comparingInt(TracePanel::layer))
            .map(series -> new Trace(plane.completed(series), plane, chart.y()))
            .toList();
  }

  /** Areas lie under references, and those under the rest. */
  private static int layer(Series series) {
    return switch (series.style()) {
      case BAND, LIMIT -> 0;
      case REFERENCE -> 1;
      default -> 2;
    };
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Window home() {
    return plane.home();
  }

  @Override
  public Optional<Axes> axes() {
    return plane.axes();
  }

  @Override
  public boolean isSquare() {
    return chart.projection() != XyChart.Projection.CARTESIAN;
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Inks inks, boolean headed) {
    Theme theme = inks.theme();
    axes()
        .ifPresent(
            axes ->
                marked(axes.plot(frame, theme, headed), inks)
                    .draw(g, frame.area(), null, null, null));
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(frame.area());
    forEachMark(inks, (mark, pen) -> plane.paintMark(inside, frame, mark, pen));
    plane.paintGrid(inside, frame, theme);
    inks.forEach(traces, (trace, pen) -> trace.paintLines(inside, frame, pen));
    plane.paintLabels(inside, frame, theme);
    inside.dispose();
    axes().ifPresent(axes -> Axes.outline(g, frame.area(), theme));
    inks.forEach(traces, (trace, pen) -> trace.paintSymbols(g, frame, pen));
    if (traces.stream()
        .allMatch(trace -> IntStream.range(0, trace.series().size()).allMatch(trace::isGap))) {
      Lettering.centre(
          g,
          "No data",
          Lettering.LABEL,
          theme.grey(0.6),
          frame.area().getCenterX(),
          frame.area().getCenterY() - 12);
    }
  }

  private XYPlot marked(XYPlot plot, Inks inks) {
    forEachMark(
        inks,
        (mark, pen) -> {
          double from = plane.u(mark.from(), 0);
          double to = plane.u(mark.to(), 0);
          Span span = Span.between(from, to);
          plot.addDomainMarker(
              from == to
                  ? new ValueMarker(from, pen.colour(), pen.stroke())
                  : new IntervalMarker(
                      span.low(), span.high(), pen.wash(), Pen.HAIRLINE, null, null, 1),
              Layer.BACKGROUND);
        });
    return plot;
  }

  private void forEachMark(Inks inks, BiConsumer<Mark, Pen> action) {
    for (Mark mark : chart.marks()) {
      Pen pen = inks.marks().get(mark.label());
      if (pen != null && !Double.isNaN(mark.from()) && !Double.isNaN(mark.to())) {
        action.accept(mark, pen);
      }
    }
  }

  @Override
  public Optional<Reading> read(Frame frame, double column, double row, Set<String> hidden) {
    List<Reading> readings = new ArrayList<>();
    for (Trace trace : traces) {
      int index = hidden.contains(trace.series().name()) ? -1 : trace.nearest(frame, column, row);
      if (index >= 0) {
        readings.add(0, reading(frame, trace, index));
      }
    }
    return readings.stream()
        .min(
            Comparator.comparingDouble(
                reading -> Math.hypot(reading.column() - column, reading.row() - row)));
  }

  private Reading reading(Frame frame, Trace trace, int index) {
    Series series = trace.series();
    double x = series.x(index);
    double y = series.y(index);
    String text = plane.text(x, y);
    if (series.style() == Series.Style.BAND) {
      text += ", down to " + new Ruler(chart.y()).text(series.lower(index));
    }
    return new Reading(
        new Note(number, series.name(), x, y, ""),
        series.name().isEmpty() ? text : series.name() + ": " + text,
        trace.column(frame, index),
        trace.shownRow(frame, index));
  }

  @Override
  public Note pin(Frame frame, double column, double row) {
    Point2D values = plane.values(frame.u(column), frame.v(row));
    return new Note(number, "", values.getX(), values.getY(), "");
  }

  @Override
  public Optional<Reading> locate(Frame frame, Note note) {
    if (note.trace().isEmpty()) {
      return Optional.of(
          new Reading(
              note,
              plane.text(note.x(), note.y()),
              frame.column(plane.u(note.x(), note.y())),
              frame.row(plane.v(note.x(), note.y()))));
    }
    return traces.stream()
        .filter(trace -> trace.series().name().equals(note.trace()))
        .flatMap(
            trace -> sampleOf(trace, note).stream().mapToObj(index -> reading(frame, trace, index)))
        .min(
            Comparator.comparingDouble(
                reading -> distance(note, reading.note().x(), reading.note().y())));
  }

  private OptionalInt sampleOf(Trace trace, Note note) {
    Series series = trace.series();
    return IntStream.range(0, series.size())
        .filter(i -> !trace.isGap(i))
        .reduce(
            (a, b) ->
                distance(note, series.x(b), series.y(b)) < distance(note, series.x(a), series.y(a))
                    ? b
                    : a);
  }

  /** A marker keeps its x while y changes; y only decides among samples that share an x. */
  private double distance(Note note, double x, double y) {
    double along = Math.abs(x - note.x());
    double off = y == note.y() ? 0 : Math.abs(y - note.y());
    if (plane instanceof ComplexPlane) {
      return Math.hypot(along, off);
    }
    return along > 0 ? along : -1 / (1 + off);
  }
}
