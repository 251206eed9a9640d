package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.charts.ChartFiles;
import org.keila.core.array.Position;
import org.keila.core.chart.Balloon;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Plan;
import org.keila.core.chart.Series;
import org.keila.core.chart.UvMap;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Result;

/** The charts of a beam on a sphere, against the closed form of a uniform grid. */
class BeamChartsTest {
  private static final Position BEAM = Position.towards(30, 40);

  @TempDir Path folder;

  private static Result grid(String spacing) {
    return Engines.run(
            "synthesize",
            Arguments.NONE
                .with("method", "feed")
                .with("elements", "48")
                .with("columns", "8")
                .with("spacing", spacing)
                .with("steer", "30/40"))
        .first();
  }

  private static List<Gallery.View> views(Result result, String id) {
    return ((Gallery) result.chart(id).orElseThrow()).views();
  }

  /** The array factor of 8 × 6 elements half a wavelength apart, in dB under its peak. */
  private static double expectedDb(double u, double v) {
    DoubleBinaryOperator row =
        (count, off) ->
            Math.abs(off) < 1e-12
                ? 1
                : Math.sin(count * Math.PI * off / 2) / count / Math.sin(Math.PI * off / 2);
    return 20
        * Math.log10(
            Math.abs(row.applyAsDouble(8, u - BEAM.x()) * row.applyAsDouble(6, v - BEAM.y())));
  }

  @Test
  void theSphereTheMapAndTheCutsHoldTheArrayFactorInDbi() {
    Result result = grid("0.5lambda");
    Balloon balloon = (Balloon) views(result, "beam-3d").get(0);
    double peak = balloon.levels().get(15, 20);
    assertEquals("dBi", balloon.z().unit());
    HeatMap map = ((UvMap) views(result, "beam-uv").get(0)).map();
    Random random = new Random(1);
    for (int n = 0; n < 200; n++) {
      int row = random.nextInt(45);
      int column = random.nextInt(180);
      Position towards = Position.towards(2.0 * row, 2.0 * column);
      assertEquals(
          expectedDb(towards.x(), towards.y()), balloon.levels().get(row, column) - peak, 1e-6);
      IntToDoubleFunction cosine =
          cell ->
              map.x().min()
                  + (map.x().max() - map.x().min()) * (cell + 0.5) / map.cells().columns();
      assertEquals(
          expectedDb(cosine.applyAsDouble(20 + column / 3), cosine.applyAsDouble(40 + row)),
          map.cells().get(40 + row, 20 + column / 3) - peak,
          1e-4);
    }
    assertTrue(Double.isNaN(balloon.levels().get(60, 0)));
    // The first sidelobes of eight and of six equal sources.
    double[] sidelobes =
        views(result, "beam-cuts").stream()
            .map(view -> ((XyChart) view).series().get(0))
            .mapToDouble(
                co ->
                    IntStream.range(1, co.size() - 1)
                            .filter(
                                i ->
                                    co.y(i) > co.y(i - 1)
                                        && co.y(i) > co.y(i + 1)
                                        && co.y(i) < peak - 3)
                            .mapToDouble(co::y)
                            .max()
                            .orElseThrow()
                        - peak)
            .toArray();
    assertArrayEquals(new double[] {-12.80, -12.43}, sidelobes, 0.05);
  }

  @Test
  void aGratingLobeIsMarkedAWavelengthOverTheSpacingFromTheBeam() {
    Series lobes =
        ((UvMap) views(grid("0.8lambda"), "beam-uv").get(0))
            .map().overlays().stream()
                .filter(series -> series.name().equals("Grating lobes"))
                .findFirst()
                .orElseThrow();
    assertEquals(BEAM.x() - 1.25, lobes.x(0), 1e-9);
    assertEquals(BEAM.y(), lobes.y(0), 1e-9);
  }

  @Test
  void theLayoutHasEachPortsPhaseAtItsPlace() {
    Plan phases = (Plan) views(grid("0.5lambda"), "layout-feeds").get(1);
    double[] degrees = phases.values().apply(-1);
    assertEquals(0.5, phases.spots().get(8).y() - phases.spots().get(0).y(), 1e-9);
    assertEquals(-180 * BEAM.y(), Math.IEEEremainder(degrees[8] - degrees[0], 360), 1e-6);
  }

  @Test
  void everyChartOfABeamIsSavedWithNoDisplay() throws IOException {
    for (Chart chart : grid("0.5lambda").charts()) {
      ChartFiles.save(chart, folder.resolve("chart.svg"));
      assertTrue(Files.readString(folder.resolve("chart.svg")).contains(chart.title()), chart.id());
    }
  }
}
