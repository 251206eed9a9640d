package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Balloon;
import org.keila.core.chart.HeatMap;
import org.keila.core.units.Numbers;

/** The panel of a {@link Balloon}, drawn in software so that it needs no display. */
final class BalloonPanel implements Panel {
  /** What does not change as the scene is turned. Lengths are in units of the greatest radius. */
  private record Scene(Surface surface, List<Position> elements, Position centre, double radius) {}

  private static final double ARRAY_RADIUS = 0.62;
  private static final int AXIS_STEPS = 80;

  private final int number;
  private final Scene scene;
  private final org.keila.core.array.Frame eye;

  private BalloonPanel(int number, Scene scene, Eye eye) {
    this.number = number;
    this.scene = scene;
    this.eye = eye.axes();
  }

  /** Makes the panels of some beams, which share their middle and their size. */
  static List<BalloonPanel> of(int first, List<Balloon> balloons) {
    List<Surface> surfaces = balloons.parallelStream().map(Surface::new).toList();
    List<BalloonPanel> panels = new ArrayList<>();
    for (Surface surface : surfaces) {
      Position front = surface.balloon().front();
      double behind =
          0.04
              + surfaces.stream()
                  .mapToDouble(each -> each.reach(front.times(-1)))
                  .max()
                  .orElseThrow();
      double before = surfaces.stream().mapToDouble(each -> each.reach(front)).max().orElseThrow();
      Position centre = front.times((before - behind) / 2);
      double radius =
          surfaces.stream()
              .flatMapToDouble(
                  each ->
                      IntStream.range(0, each.size())
                          .mapToDouble(node -> each.point(node).minus(centre).length()))
              .filter(Double::isFinite)
              .reduce(Math.hypot(ARRAY_RADIUS, (before + behind) / 2), Math::max);
      panels.add(
          new BalloonPanel(
              first + panels.size(),
              new Scene(
                  surface, elements(surface.balloon().elements(), front, behind), centre, radius),
              Eye.USUAL));
    }
    return panels;
  }

  private static List<Position> elements(List<Position> places, Position front, double behind) {
    if (places.isEmpty()) {
      return places;
    }
    Position middle = new Positions(places).centre();
    double scale =
        ARRAY_RADIUS
            / places.stream()
                .mapToDouble(place -> place.minus(middle).length())
                .reduce(1e-12, Math::max);
    double height =
        scale
            * places.stream()
                .mapToDouble(place -> place.minus(middle).dot(front))
                .max()
                .orElseThrow();
    return places.stream()
        .map(place -> place.minus(middle).times(scale).minus(front.times(behind + height)))
        .toList();
  }

  @Override
  public Panel seenFrom(Eye other) {
    return new BalloonPanel(number, scene, other);
  }

  @Override
  public String title() {
    return scene.surface().balloon().title();
  }

  @Override
  public Window home() {
    Span span = new Span(-scene.radius(), scene.radius());
    return new Window(span, span);
  }

  @Override
  public Optional<Axes> axes() {
    return Optional.empty();
  }

  @Override
  public boolean isSquare() {
    return true;
  }

  @Override
  public boolean hasRim() {
    return false;
  }

  /** Returns the column, the row and the nearness of a point. */
  private Position seen(Frame frame, Position point) {
    Position own = eye.own(point.minus(scene.centre()));
    return new Position(frame.column(own.x()), frame.row(own.y()), point.dot(eye.z()));
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Inks inks, boolean headed) {
    Rectangle2D area = frame.area();
    double density = Raster.density(g);
    Raster raster =
        new Raster(
            (int) Math.ceil(area.getWidth() * density),
            (int) Math.ceil(area.getHeight() * density));
    Position origin = seen(frame, Position.ORIGIN);
    double scale = frame.scale() * density;
    scene
        .surface()
        .paint(
            raster,
            (origin.x() - area.getX()) * density,
            (origin.y() - area.getY()) * density,
            eye.x().times(scale),
            eye.y().times(-scale),
            eye.z());
    Predicate<Position> visible =
        at ->
            !raster.hides(
                (at.x() - area.getX()) * density, (at.y() - area.getY()) * density, at.z());
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(area);
    Raster.paint(inside, raster.image(), area);
    paintElements(inside, frame, inks.theme(), visible);
    paintAxis(inside, frame, inks.theme(), visible, "x", new Position(1, 0, 0));
    paintAxis(inside, frame, inks.theme(), visible, "y", new Position(0, 1, 0));
    paintAxis(inside, frame, inks.theme(), visible, "z", new Position(0, 0, 1));
    inside.dispose();
  }

  private void paintElements(Graphics2D g, Frame frame, Theme theme, Predicate<Position> visible) {
    double size =
        Math.max(1.4, Math.min(6, 0.3 * frame.scale() / Math.sqrt(scene.elements().size())));
    g.setPaint(theme.trace(1, 2));
    scene.elements().stream()
        .map(place -> seen(frame, place))
        .filter(visible)
        .forEach(
            at -> g.fill(new Ellipse2D.Double(at.x() - size / 2, at.y() - size / 2, size, size)));
  }

  private void paintAxis(
      Graphics2D g,
      Frame frame,
      Theme theme,
      Predicate<Position> visible,
      String name,
      Position axis) {
    double length = 0.95 * scene.radius() + scene.centre().dot(axis);
    Path2D line = new Path2D.Double();
    Position at = Position.ORIGIN;
    boolean drawing = false;
    for (int step = 0; step <= AXIS_STEPS; step++) {
      at = seen(frame, axis.times(length * step / AXIS_STEPS));
      if (drawing && visible.test(at)) {
        line.lineTo(at.x(), at.y());
      } else {
        line.moveTo(at.x(), at.y());
      }
      drawing = visible.test(at);
    }
    g.setPaint(theme.grey(0.6));
    g.setStroke(Pen.HAIRLINE);
    g.draw(line);
    if (drawing) {
      Lettering.centre(
          g,
          name,
          Lettering.PLAIN,
          theme.ink(),
          at.x() + 7,
          Math.max(frame.area().getY() + 7, at.y() - 5));
    }
  }

  /** Reads the nearest to the eye of the samples about a pixel. */
  @Override
  public Optional<Reading> read(Frame frame, double column, double row, Set<String> hidden) {
    double reach =
        1 + 0.8 * frame.scale() * Math.PI / (scene.surface().balloon().levels().rows() - 1);
    List<Map.Entry<Integer, Position>> about =
        IntStream.range(0, scene.surface().size())
            .mapToObj(node -> Map.entry(node, seen(frame, scene.surface().point(node))))
            .filter(
                entry ->
                    Math.hypot(entry.getValue().x() - column, entry.getValue().y() - row)
                        < 3 * reach)
            .toList();
    ToDoubleFunction<Map.Entry<Integer, Position>> off =
        entry -> Math.hypot(entry.getValue().x() - column, entry.getValue().y() - row);
    double front =
        about.stream()
            .filter(entry -> off.applyAsDouble(entry) < reach)
            .mapToDouble(entry -> entry.getValue().z())
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    return about.stream()
        .filter(entry -> entry.getValue().z() > front - 0.1)
        .min(Comparator.comparingDouble(off))
        .flatMap(entry -> reading(frame, entry.getKey()));
  }

  private Optional<Reading> reading(Frame frame, int node) {
    Balloon balloon = scene.surface().balloon();
    int row = node / balloon.levels().columns();
    int column = node % balloon.levels().columns();
    Position at = seen(frame, scene.surface().point(node));
    double theta = balloon.thetaDegrees(row);
    double phi = balloon.phiDegrees(column);
    return Optional.of(
            new Reading(
                new Note(number, "", theta, phi, ""),
                "θ "
                    + Numbers.exact(theta)
                    + "°, φ "
                    + Numbers.exact(phi)
                    + "°: "
                    + new Ruler(balloon.z()).text(balloon.levels().get(row, column)),
                at.x(),
                at.y()))
        .filter(any -> Double.isFinite(at.x()));
  }

  @Override
  public Note pin(Frame frame, double column, double row) {
    return read(frame, column, row, Set.of())
        .map(Reading::note)
        .orElse(new Note(number, "", 0, 0, ""));
  }

  @Override
  public Optional<Reading> locate(Frame frame, Note note) {
    HeatMap.Cells levels = scene.surface().balloon().levels();
    int row = (int) Math.round(Math.max(0, Math.min(180, note.x())) / 180 * (levels.rows() - 1));
    return reading(
        frame,
        row * levels.columns()
            + Math.floorMod(Math.round(note.y() / 360 * levels.columns()), levels.columns()));
  }
}
