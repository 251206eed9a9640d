package org.keila.charts.internal.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Dimension;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;

/** Looks at the pixels, at places that follow from the axes' ends. */
class FigureTest {
  private static final Dimension SIZE = new Dimension(600, 400);
  private static final Axis X = Axis.of("x", "").between(0, 6);
  private static final Axis LEVEL = Axis.of("Level", "dB").between(-50, 5);

  private final BufferedImage image = Figure.canvas(SIZE, 1);

  private Drawing draw(Chart chart, Viewpoint viewpoint) {
    return new Figure(chart).draw(image, SIZE, viewpoint, Theme.LIGHT);
  }

  private Frame draw(Chart chart) {
    return draw(chart, Viewpoint.WHOLE).frames().get(0);
  }

  private static XyChart levels(Series... series) {
    return XyChart.of("test", "Title", X, LEVEL, List.of(series));
  }

  private static Series line(double... y) {
    return Series.perElement("A", y).as(Series.Style.LINE);
  }

  /** Tells whether the blue of the first trace lies within two pixels of a point. */
  private boolean isInked(Frame frame, double u, double v) {
    int[] near = image.getRGB((int) frame.column(u) - 2, (int) frame.row(v) - 2, 5, 5, null, 0, 5);
    return Arrays.stream(near).anyMatch(rgb -> (rgb & 0xff) - (rgb >> 16 & 0xff) > 50);
  }

  @Test
  void nanLeavesAGapAndALoneSampleIsADot() {
    Frame frame = draw(levels(line(-10, -10, Double.NaN, -10)));
    assertTrue(isInked(frame, 1.5, -10));
    assertFalse(isInked(frame, 3, -10));
    assertTrue(isInked(frame, 4, -10));
  }

  @Test
  void zeroLiesAtTheBottomAndIsReadAsSuch() {
    Drawing drawing = draw(levels(line(0, Double.NEGATIVE_INFINITY, 0)), Viewpoint.WHOLE);
    Frame frame = drawing.frames().get(0);
    assertTrue(isInked(frame, 1.5, -25));
    assertEquals(
        "A: x 2, −∞ dB",
        drawing.read(frame.column(2), frame.row(-49), Viewpoint.WHOLE).orElseThrow().text());
  }

  @Test
  void oneSampleInAMillionStillShowsAsAPeakAndAsANull() {
    double[] x = IntStream.range(0, 1_000_000).mapToDouble(i -> i * 6e-6).toArray();
    double[] y = new double[x.length];
    Arrays.fill(y, -20);
    y[250_001] = 0;
    y[750_001] = -45;
    XyChart chart = levels(Series.line("A", x, y));
    Frame frame = draw(chart);
    assertTrue(isInked(frame, 1.5, -1) && isInked(frame, 4.5, -44));
    assertFalse(isInked(frame, 3.3, -5));
    assertTrue(Picture.of(chart).svg("").length() < 100_000);
  }

  @Test
  void phaseIsNotJoinedAcrossAWrap() {
    Frame frame =
        draw(XyChart.of("test", "", X, Axis.of("Phase", "°"), List.of(line(100, 170, -170, 0))));
    assertFalse(isInked(frame, 2.5, 0));
    assertTrue(isInked(frame, 3.5, -85));
  }

  @Test
  void hiddenTraceIsNeitherDrawnNorRead() {
    Viewpoint hidden = Viewpoint.WHOLE.toggling("A");
    Drawing drawing = draw(levels(line(-10, -10)), hidden);
    assertFalse(isInked(drawing.frames().get(0), 1.5, -10));
    assertEquals(Optional.empty(), drawing.read(300, 200, hidden));
  }

  @Test
  void polarAnglesRunClockwiseFromTheTop() {
    Series point = Series.line("A", new double[] {120}, new double[] {-22.5});
    Frame frame = draw(levels(point).as("polar", XyChart.Projection.POLAR));
    assertTrue(isInked(frame, 0.5 * Math.sqrt(3) / 2, -0.25));
  }

  @Test
  void smithChartReadsTheImpedanceOfAReflection() {
    // z = 1 + j reflects j/(2 + j) = 0.2 + 0.4j.
    Series point = Series.line("A", new double[] {0.2}, new double[] {0.4});
    Drawing drawing =
        draw(
            XyChart.complex("smith", "", XyChart.Projection.SMITH, List.of(point)),
            Viewpoint.WHOLE);
    assertEquals(
        "A: Γ = 0.4472 ∠ 63.4°, z = 1+1j",
        drawing.read(300, 200, Viewpoint.WHOLE).orElseThrow().text());
  }

  @Test
  void matrixHasItsFirstRowAtTheTopAndAMapAtTheBottom() {
    HeatMap matrix =
        HeatMap.ofMatrix(
            "m",
            "",
            Axis.of("z", ""),
            new HeatMap.Cells(2, 2, (row, column) -> row == 0 && column == 1 ? 1 : 0));
    int highest = ColourScale.VIRIDIS.at(1).getRGB();
    Rectangle2D area = draw(matrix).area();
    assertEquals(highest, image.getRGB((int) area.getMaxX() - 9, (int) area.getY() + 9));
    area =
        draw(new HeatMap(
                "m", "", HeatMap.Layout.MAP, matrix.x(), matrix.y(), matrix.z(), matrix.cells()))
            .area();
    assertEquals(highest, image.getRGB((int) area.getMaxX() - 9, (int) area.getMaxY() - 9));
  }

  @Test
  void cellThatIsSmallerThanAPixelStillShows() {
    Rectangle2D area =
        draw(HeatMap.ofMatrix(
                "m",
                "",
                Axis.of("z", ""),
                new HeatMap.Cells(
                    1024, 1024, (row, column) -> row == 300 && column == 701 ? 1 : 0)))
            .area();
    int width = (int) area.getWidth();
    int[] pixels =
        image.getRGB(
            (int) area.getX(), (int) area.getY(), width, (int) area.getHeight(), null, 0, width);
    assertEquals(
        1, Arrays.stream(pixels).filter(rgb -> rgb == ColourScale.VIRIDIS.at(1).getRGB()).count());
  }

  @Test
  void legendStaysWithinTheFigureAndOffTheData() {
    for (int count : new int[] {1, 3, 9, 64, 300}) {
      for (String name : List.of("Port ", "A name that goes on ".repeat(9))) {
        Drawing drawing =
            draw(
                levels(
                    IntStream.range(0, count)
                        .mapToObj(n -> line(-n, 0).named(name + n))
                        .toArray(Series[]::new)),
                Viewpoint.WHOLE);
        Rectangle2D data = drawing.frames().get(0).area();
        assertTrue(data.getHeight() > 200);
        assertTrue(drawing.legend().containsKey(name + (count - 1)));
        drawing
            .legend()
            .values()
            .forEach(
                key ->
                    assertTrue(
                        new Rectangle2D.Double(0, 0, 600, 400).contains(key)
                            && !key.intersects(data)));
      }
    }
  }

  @Test
  void markerKeepsItsXWhenTheDataChange() {
    Viewpoint marked = Viewpoint.WHOLE.with(new Note(0, "A", 2, -10, ""));
    assertTrue(
        new Picture(new Figure(levels(line(-10, -33, -10))), SIZE, marked)
            .svg("")
            .contains("A: x 2, −33.00 dB"));
  }

  @Test
  void panelsWithOneXAxisZoomTogether() {
    Drawing drawing =
        draw(new Panels("both", "", List.of(levels(line(0)), levels(line(0)))), Viewpoint.WHOLE);
    Frame top = drawing.frames().get(0);
    Window bottom =
        drawing.zoom(Viewpoint.WHOLE, 0, top.column(0), top.row(0), 2, 2).windows().get(1);
    assertEquals(new Window(new Span(0, 3), new Span(-50, 5)), bottom);
  }

  @Test
  void anyMixOfAwkwardValuesAndSizesGivesAUsableFrame() {
    double[] awkward = {
      0,
      -1,
      1e-320,
      1e300,
      -1e15,
      42,
      42 + 1e-13,
      Double.NaN,
      Double.POSITIVE_INFINITY,
      Double.NEGATIVE_INFINITY
    };
    Random random = new Random(7);
    DoubleSupplier value = () -> awkward[random.nextInt(awkward.length)];
    Supplier<Axis> axis =
        () ->
            new Axis(
                "a",
                List.of("", "dB", "°").get(random.nextInt(3)),
                random.nextBoolean() ? Double.NaN : value.getAsDouble(),
                random.nextBoolean() ? Double.NaN : value.getAsDouble(),
                Axis.Scale.values()[random.nextInt(3)]);
    for (int trial = 0; trial < 400; trial++) {
      int size = random.nextInt(5);
      Supplier<double[]> values = () -> DoubleStream.generate(value).limit(size).toArray();
      Series series =
          Series.band("A", values.get(), values.get(), values.get())
              .as(Series.Style.values()[trial % 7]);
      Chart chart =
          trial % 5 == 4
              ? new HeatMap(
                      "m",
                      "",
                      HeatMap.Layout.values()[trial % 3],
                      axis.get(),
                      axis.get(),
                      axis.get(),
                      new HeatMap.Cells(size, size, (row, column) -> value.getAsDouble()))
                  .with(series)
              : new XyChart(
                  "c",
                  "Title",
                  XyChart.Projection.values()[trial % 5],
                  axis.get(),
                  axis.get(),
                  List.of(series),
                  List.of(new Mark("M", value.getAsDouble(), value.getAsDouble())));
      Dimension small = new Dimension(1 + random.nextInt(300), 1 + random.nextInt(200));
      Window window =
          new Figure(chart)
              .draw(Figure.canvas(small, 1), small, Viewpoint.WHOLE, Theme.DARK)
              .frames()
              .get(0)
              .window();
      assertTrue(window.u().isDrawable() && window.v().isDrawable(), chart + " " + window);
    }
  }
}
