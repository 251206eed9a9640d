package org.keila.benchmarks;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.chart.ChartFactory;
import org.jfree.data.xy.DefaultXYDataset;
import org.keila.charts.internal.figure.Eye;
import org.keila.charts.internal.figure.Figure;
import org.keila.charts.internal.figure.Theme;
import org.keila.charts.internal.figure.Viewpoint;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Balloon;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;

/** Times drawing at the size of a view, beside a stock JFreeChart of the same traces. */
final class Drawings {
  private static final Dimension VIEW = new Dimension(800, 500);
  private static final Dimension HALF_VIEW = new Dimension(400, 500);

  private Drawings() {}

  /** One move of the live view's slider: the whole engine again, and both of its charts. */
  static void live(Path patterns) {
    Arguments study =
        Arguments.NONE
            .withValue(ArrayInputs.PATTERNS, DataFiles.read(patterns).phasedPatterns())
            .with("spacing", "0.5lambda")
            .with("sector", "-90:90")
            .with("feed", "chebyshev:30");
    AtomicInteger angle = new AtomicInteger();
    Chart last =
        Stopwatch.best(
            "keila",
            30,
            () -> {
              Result result =
                  Engines.run(
                          "compensate",
                          study.with("steer", Integer.toString(angle.incrementAndGet())))
                      .first();
              draw(result.chart("feeds").orElseThrow());
              draw(result.charts().get(0));
              return result.charts().get(0);
            });
    Stopwatch.best("peer", 30, () -> drawStock((XyChart) last));
  }

  /**
   * Steers 16 × 16 elements as the Live view does, with both of its charts, and then turns a beam
   * over the whole sphere.
   */
  static void sphere() {
    Arguments study =
        Arguments.NONE
            .with("method", "feed")
            .with("elements", "256")
            .with("columns", "16")
            .with("feed", "chebyshev:30");
    AtomicInteger angle = new AtomicInteger();
    Stopwatch.best(
        "steer",
        40,
        () -> {
          Result result =
              Engines.run("synthesize", study.with("steer", angle.incrementAndGet() + "/40"))
                  .first();
          return Stream.of(BeamCharts.SPHERE, BeamCharts.UV)
              .parallel()
              .map(id -> draw(result.chart(id).orElseThrow(), HALF_VIEW))
              .toList();
        });
    HeatMap.Cells levels =
        new HeatMap.Cells(
            91,
            180,
            (row, column) -> -8 * Math.pow(Math.sin(row / 5.0) * Math.cos(column / 9.0), 2));
    Figure figure =
        new Figure(
            Gallery.of(
                "beam",
                "Beam",
                List.of(
                    new Balloon(
                        "",
                        Axis.of("Level", "dB").between(-40, 0),
                        levels,
                        Positions.grid(16, 16, 1, 1).points(),
                        new Position(0, 0, 1)))));
    Stopwatch.best(
        "turn",
        40,
        () ->
            figure.draw(
                Figure.canvas(VIEW, 1),
                VIEW,
                Viewpoint.WHOLE.seenFrom(new Eye(angle.incrementAndGet(), 20)),
                Theme.LIGHT));
  }

  static void longTrace(int points) {
    double[] x = Directions.evenly(-90, 90, points);
    Random noise = new Random(1);
    double[] y =
        Arrays.stream(x).map(angle -> 10 * Math.cos(angle) + noise.nextGaussian()).toArray();
    XyChart chart =
        XyChart.of(
            "trace",
            "Trace",
            Axis.of("Angle", "°"),
            Axis.of("Level", "dB"),
            List.of(Series.line("Trace", x, y)));
    Stopwatch.best("keila", 10, () -> draw(chart));
    Stopwatch.best("peer", 2, () -> drawStock(chart));
  }

  private static BufferedImage draw(Chart chart) {
    return draw(chart, VIEW);
  }

  private static BufferedImage draw(Chart chart, Dimension size) {
    BufferedImage image = Figure.canvas(size, 1);
    new Figure(chart).draw(image, size, Viewpoint.WHOLE, Theme.LIGHT);
    return image;
  }

  private static BufferedImage drawStock(XyChart chart) {
    DefaultXYDataset data = new DefaultXYDataset();
    for (Series series : chart.series()) {
      data.addSeries(
          series.name(),
          new double[][] {
            IntStream.range(0, series.size()).mapToDouble(series::x).toArray(),
            IntStream.range(0, series.size()).mapToDouble(series::y).toArray()
          });
    }
    return ChartFactory.createXYLineChart(chart.title(), "x", "y", data)
        .createBufferedImage(VIEW.width, VIEW.height);
  }
}
