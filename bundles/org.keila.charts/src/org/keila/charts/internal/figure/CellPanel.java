package org.keila.charts.internal.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.plot.XYPlot;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.UvMap;
import org.keila.core.chart.XyChart;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;

/** The panel of a {@link HeatMap}, with its colour bar. */
final class CellPanel implements Panel {

  private final HeatMap map;
  private final HeatMap.Cells cells;
  private final Axes axes;
  private final ColourBar bar;
  private final int number;

  /** The same map, if it is one view of a gallery, which then draws the bar. */
  private final Optional<UvMap> view;

  private final Window home;

  private final List<Trace> overlays;

  CellPanel(HeatMap map) {
    this(0, map, Optional.empty());
  }

  CellPanel(int number, UvMap view) {
    this(number, view.map(), Optional.of(view));
  }

  private CellPanel(int number, HeatMap map, Optional<UvMap> view) {
    this.number = number;
    this.view = view;
    this.map = map;
    cells = map.cells();
    axes = new Axes(new Ruler(map.x()), new Ruler(map.y()));

    home = new Window(edges(axes.x(), cells.columns()), edges(axes.y(), cells.rows()));
    Plane plane = new CartesianPlane(XyChart.of(map.id(), "", map.x(), map.y(), List.of()));
    overlays = map.overlays().stream().map(series -> new Trace(series, plane, map.y())).toList();
    double[] values = new double[cells.rows() * cells.columns()];
    Arrays.setAll(values, i -> cells.get(i / cells.columns(), i % cells.columns()));
    bar = new ColourBar(map.z(), values);
  }

  private static Span edges(Ruler ruler, int count) {
    return ruler.fit(List.of(new double[] {0.5, count + 0.5}), 0);
  }

  @Override
  public String title() {
    return view.map(UvMap::title).orElse("");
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
    double aspect = home.u().length() / home.v().length();
    return map.layout() != HeatMap.Layout.MAP && aspect < 5 && aspect > 0.2;
  }

  @Override
  public boolean isDownward() {
    return map.layout() == HeatMap.Layout.MATRIX;
  }

  @Override
  public double rightMargin(double height) {
    return view.isPresent() ? 0 : bar.breadth(height);
  }

  @Override
  public void paint(Graphics2D g, Frame frame, Inks inks, boolean headed) {
    Rectangle2D area = frame.area();
    XYPlot plot = axes.plot(frame, inks.theme(), headed);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.draw(g, area, null, null, null);
    Raster.paint(g, raster(frame, Raster.density(g)), area);
    if (isDownward()) {
      paintValues(g, frame);
    }
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(area);
    inks.forEach(overlays, (trace, pen) -> trace.paintLines(inside, frame, pen));
    inside.dispose();
    Axes.outline(g, area, inks.theme());
    inks.forEach(overlays, (trace, pen) -> trace.paintSymbols(g, frame, pen));
    if (view.isEmpty()) {
      bar.paint(g, area, inks.theme());
    }
  }

  /** Where several cells share a pixel it shows the largest, so that a diagonal or a peak stays. */
  private BufferedImage raster(Frame frame, double density) {
    Rectangle2D area = frame.area();
    int width = (int) Math.ceil(area.getWidth() * density);
    int height = (int) Math.ceil(area.getHeight() * density);
    int[][] columns = new int[width][];
    Arrays.setAll(
        columns,
        i ->
            covered(
                columnAt(frame.u(area.getX() + i / density)),
                columnAt(frame.u(area.getX() + (i + 1) / density)),
                cells.columns()));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    int[] line = new int[width];
    int[] previous = {};
    for (int j = 0; j < height; j++) {
      int[] rows =
          covered(
              rowAt(frame.v(area.getY() + j / density)),
              rowAt(frame.v(area.getY() + (j + 1) / density)),
              cells.rows());
      if (!Arrays.equals(rows, previous)) {
        Arrays.setAll(line, i -> pixel(rows, columns[i]));
        previous = rows;
      }
      image.getRaster().setDataElements(0, j, width, 1, line);
    }
    return image;
  }

  /** Returns the first cell and the one after the last that belong to a pixel with these edges. */
  private static int[] covered(double one, double other, int count) {
    Span span = Span.between(one, other);
    double first = span.length() <= 1 ? Math.floor(span.middle()) : Math.rint(span.low());
    double end = span.length() <= 1 ? first + 1 : Math.rint(span.high());
    return new int[] {(int) Math.max(0, first), (int) Math.min(count, end)};
  }

  private int pixel(int[] rows, int[] columns) {
    double largest = Double.NaN;
    for (int row = rows[0]; row < rows[1]; row++) {
      for (int column = columns[0]; column < columns[1]; column++) {
        double value = cells.get(row, column);
        largest = Double.isNaN(largest) || value > largest ? value : largest;
      }
    }
    return Double.isNaN(largest) ? 0 : bar.colour(largest).getRGB();
  }

  private double columnAt(double u) {
    return home.u().shareOf(u) * cells.columns();
  }

  private double rowAt(double v) {
    return home.v().shareOf(v) * cells.rows();
  }

  private double centreU(int column) {
    return home.u().at((column + 0.5) / cells.columns());
  }

  private double centreV(int row) {
    return home.v().at((row + 0.5) / cells.rows());
  }

  /** Writes every value in view, or none if one of them does not fit its cell. */
  private void paintValues(Graphics2D g, Frame frame) {
    Window window = frame.window();
    double width =
        frame.area().getWidth() / (columnAt(window.u().high()) - columnAt(window.u().low()));
    double height = frame.area().getHeight() / (rowAt(window.v().high()) - rowAt(window.v().low()));
    if (width < 22 || height < 12) {
      return;
    }
    int[] rows = covered(rowAt(window.v().low()), rowAt(window.v().high()), cells.rows());
    int[] columns =
        covered(columnAt(window.u().low()), columnAt(window.u().high()), cells.columns());
    int precision = width < 40 ? 0 : 1;
    double widest = 1;
    for (int row = rows[0]; row < rows[1]; row++) {
      for (int column = columns[0]; column < columns[1]; column++) {
        widest =
            Math.max(
                widest, Lettering.width(label(cells.get(row, column), precision), Lettering.PLAIN));
      }
    }
    double size =
        Math.min(1, Math.min((width - 4) / widest, height / 15)) * Lettering.PLAIN.getSize2D();
    if (size < 7) {
      return;
    }
    Font font = Lettering.PLAIN.deriveFont((float) size);
    Graphics2D inside = (Graphics2D) g.create();
    inside.clip(frame.area());
    for (int row = rows[0]; row < rows[1]; row++) {
      for (int column = columns[0]; column < columns[1]; column++) {
        double value = cells.get(row, column);
        Color ink = Double.isNaN(value) ? Color.GRAY : ColourScale.inkOn(bar.colour(value));
        Lettering.centre(
            inside,
            label(value, precision),
            font,
            ink,
            frame.column(centreU(column)),
            frame.row(centreV(row)));
      }
    }
    inside.dispose();
  }

  private String label(double value, int precision) {
    int decimals =
        map.z().isLevel() || map.z().isAngle()
            ? precision
            : precision + 2 - (int) Math.ceil(Math.log10(bar.range().length()) - 0.01);
    String text =
        bar.ruler().isLogarithmic() || decimals > 5 || Math.abs(value) >= 1e5
            ? Numbers.significant(value, 2)
            : Numbers.fixed(value, Math.max(0, decimals));
    return Lettering.number(text.replace("inf", "∞"));
  }

  @Override
  public Optional<Reading> read(Frame frame, double column, double row, Set<String> hidden) {
    return locate(frame, pin(frame, column, row));
  }

  @Override
  public Note pin(Frame frame, double column, double row) {
    return new Note(
        number, "", axes.x().fromPlane(frame.u(column)), axes.y().fromPlane(frame.v(row)), "");
  }

  @Override
  public Optional<Reading> locate(Frame frame, Note note) {
    int column = (int) Math.floor(columnAt(axes.x().toPlane(note.x())));
    int row = (int) Math.floor(rowAt(axes.y().toPlane(note.y())));
    if (column < 0 || column >= cells.columns() || row < 0 || row >= cells.rows()) {
      return Optional.empty();
    }
    double x = axes.x().fromPlane(centreU(column));
    double y = axes.y().fromPlane(centreV(row));
    String across = map.x().label() + " " + axes.x().text(x);
    String up = map.y().label() + " " + axes.y().text(y);
    String place =
        view.flatMap(uv -> UvMap.direction(uv.frame(), x, y))
            .map(
                towards ->
                    "θ "
                        + Unit.DEGREE.format(towards.thetaDegrees())
                        + ", φ "
                        + Unit.DEGREE.format(towards.phiDegrees()))
            .orElse(isDownward() ? up + ", " + across : across + ", " + up);
    return Optional.of(
        new Reading(
            new Note(number, "", x, y, ""),
            place + ": " + bar.ruler().text(cells.get(row, column)),
            frame.column(centreU(column)),
            frame.row(centreV(row))));
  }
}
