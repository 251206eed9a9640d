package org.keila.charts.internal.figure;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.chart.Plan;

/** The panel of a {@link Plan}, with its colour bar. Ports at one place share a disc. */
final class PlanPanel implements Panel {
  private final int number;
  private final Plan plan;
  private final double[] values;
  private final ColourBar bar;
  private final Axes axes;
  private final Window home;

  /** The ports at each place. */
  private final List<List<Integer>> places;

  /** That of a disc, in the units of the axes. */
  private final double radius;

  PlanPanel(int number, Plan plan) {
    this.number = number;
    this.plan = plan;
    values = plan.values().apply(plan.chosen());
    bar = new ColourBar(plan.z(), values);
    axes = new Axes(new Ruler(plan.x()), new Ruler(plan.y()));
    DoubleSummaryStatistics x = plan.spots().stream().mapToDouble(Plan.Spot::x).summaryStatistics();
    DoubleSummaryStatistics y = plan.spots().stream().mapToDouble(Plan.Spot::y).summaryStatistics();
    double size = Math.max(1e-9, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    places =
        List.copyOf(
            IntStream.range(0, values.length)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        n ->
                            List.of(
                                Math.round(1e4 * plan.spots().get(n).x() / size),
                                Math.round(1e4 * plan.spots().get(n).y() / size)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    double[] gaps =
        places.stream()
            .limit(64)
            .mapToDouble(
                own ->
                    places.stream()
                        .filter(other -> !other.equals(own))
                        .mapToDouble(
                            other ->
                                distance(
                                    other.get(0),
                                    plan.spots().get(own.get(0)).x(),
                                    plan.spots().get(own.get(0)).y()))
                        .min()
                        .orElse(1))
            .sorted()
            .toArray();
    radius = 0.46 * gaps[gaps.length / 2];
    home = new Window(span(x, size), span(y, size));
  }

  private Span span(DoubleSummaryStatistics range, double size) {
    double margin = 1.5 * radius + Math.max(0, size / 5 - range.getMax() + range.getMin()) / 2;
    return new Span(range.getMin() - margin, range.getMax() + margin);
  }

  private double distance(int port, double x, double y) {
    return Math.hypot(plan.spots().get(port).x() - x, plan.spots().get(port).y() - y);
  }

  @Override
  public String title() {
    return plan.title();
  }

  @Override
  public Window home() {
    return home;
  }

  @Override
  public Optional<Axes> axes() {
    return Optional.of(axes);
  }

  @Override
  public boolean isSquare() {
    return true;
  }

  @Override
  public double rightMargin(double height) {
    return bar.breadth(height);
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Inks inks, boolean headed) {
    Theme theme = inks.theme();
    axes.plot(frame, theme, headed).draw(g, frame.area(), null, null, null);
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(frame.area());
    double pixels = radius * frame.scale();
    for (List<Integer> ports : places) {
      for (int port : ports) {
        Shape shape = shape(frame, ports, port);
        boolean known = !Double.isNaN(values[port]);
        inside.setPaint(known ? bar.colour(values[port]) : theme.paper());
        inside.fill(shape);
        inside.setPaint(port == plan.chosen() ? theme.trace(1, 2) : theme.grey(0.5));
        inside.setStroke(port == plan.chosen() ? new BasicStroke(2.5f) : Pen.HAIRLINE);
        if (pixels > 5 || !known || port == plan.chosen()) {
          inside.draw(shape);
        }
        String name = Lettering.printable(plan.spots().get(port).name());
        if (pixels > 6 && Lettering.width(name, Lettering.SMALL) < 1.8 * pixels / ports.size()) {
          Lettering.centre(
              inside,
              name,
              Lettering.SMALL,
              known ? ColourScale.inkOn(bar.colour(values[port])) : theme.ink(),
              shape.getBounds2D().getCenterX(),
              shape.getBounds2D().getCenterY());
        }
      }
    }
    inside.dispose();
    Axes.outline(g, frame.area(), theme);
    double height = Math.max(frame.area().getHeight(), 100);
    bar.paint(
        g,
        new Rectangle2D.Double(
            frame.area().getX(),
            frame.area().getCenterY() - height / 2,
            frame.area().getWidth(),
            height),
        theme);
  }

  private Shape shape(Frame frame, List<Integer> ports, int port) {
    Plan.Spot spot = plan.spots().get(port);
    double share = 360.0 / ports.size();
    Arc2D arc = new Arc2D.Double();
    arc.setArcByCenter(
        frame.column(spot.x()),
        frame.row(spot.y()),
        radius * frame.scale(),
        90 + share * ports.indexOf(port),
        share,
        ports.size() == 1 ? Arc2D.CHORD : Arc2D.PIE);
    return new Path2D.Double(arc);
  }

  @Override
  public Optional<Reading> read(Frame frame, double column, double row, Set<String> hidden) {
    return places.stream()
        .flatMap(
            ports ->
                ports.stream()
                    .filter(
                        port ->
                            distance(port, frame.u(column), frame.v(row)) <= radius
                                && shape(frame, ports, port).contains(column, row)))
        .findFirst()
        .map(port -> reading(frame, port));
  }

  private Reading reading(Frame frame, int port) {
    Plan.Spot spot = plan.spots().get(port);
    return new Reading(
        new Note(number, spot.name(), spot.x(), spot.y(), ""),
        "Port "
            + spot.name()
            + (Double.isNaN(values[port]) ? "" : ": " + bar.ruler().text(values[port])),
        frame.column(spot.x()),
        frame.row(spot.y()));
  }

  @Override
  public Note pin(Frame frame, double column, double row) {
    return new Note(number, "", frame.u(column), frame.v(row), "");
  }

  @Override
  public Optional<Reading> locate(Frame frame, Note note) {
    int port = plan.spots().stream().map(Plan.Spot::name).toList().indexOf(note.trace());
    return Optional.of(
        port < 0
            ? new Reading(note, "", frame.column(note.x()), frame.row(note.y()))
            : reading(frame, port));
  }
}
