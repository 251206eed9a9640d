package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Engines;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;

/** Expected values are those of the reference files, and closed forms for a short dipole. */
class InspectTest extends InFolder {
  private Outcome inspect(Path file, String... settings) {
    return Engines.run("inspect", folder.arguments(settings).with("files", file.toString()));
  }

  private static Series trace(Result result, String chart, int index) {
    return ((XyChart) result.chart(chart).orElseThrow()).series().get(index);
  }

  /** A lossless dipole along x, fed with a watt, has a gain of 1.5·(1 − sin²θ·cos²φ). */
  private Path dipole(double scale) {
    Directions sphere = Directions.wholeSphere(10);
    double volts = scale * Math.sqrt(1.5 * 376.730313668 / (2 * Math.PI));
    return folder.write(
        "a.ffd",
        "0 180 19\n0 350 36\n"
            + IntStream.range(0, sphere.size())
                .mapToObj(
                    i ->
                        volts
                                * Math.cos(Math.toRadians(sphere.theta(i)))
                                * Math.cos(Math.toRadians(sphere.phi(i)))
                            + " 0 "
                            + -volts * Math.sin(Math.toRadians(sphere.phi(i)))
                            + " 0\n")
                .collect(Collectors.joining()));
  }

  @Test
  void aNetworkIsShownAtItsOwnReference() {
    Outcome outcome =
        inspect(
            folder.write(
                "a.s2p", "# GHz S RI R 75\n1 .1 0 .2 0 .3 0 .4 0\n2 0 .01 .2 0 .3 0 .4 0\n"));
    assertEquals(2, outcome.first().figure("ports"));
    assertEquals(Folder.real(2, .1, .3, .2, .4), outcome.first().matrix("matrix"));
    assertEquals(
        ComplexVector.real(75, 75),
        outcome.first().get("referenceOhms", Value.Complexes.class).values());
    assertEquals(-40, trace(outcome.overview(), "reflection", 0).y(1), 1e-12);
    assertEquals("S21", trace(outcome.overview(), "coupling", 0).name());
    assertEquals(.01, trace(outcome.overview(), "smith-sweep", 0).y(1));
  }

  @Test
  void theChosenElementsAreChartedAndStacked() {
    Result result =
        inspect(Reference.path("dipoles-030/matched.csv"), "element=1,4", "offset=7").first();
    assertEquals(
        List.of(6.0, 359.0), List.of(result.figure("elements"), result.figure("directions")));
    assertEquals(
        20 * Math.log10(Math.hypot(0.0457742, 0.0536516)), trace(result, "cuts", 0).y(0), 1e-12);
    assertEquals("Element 4", trace(result, "polar", 1).name());
    assertEquals(trace(result, "cuts", 1).y(9) + 7, trace(result, "stacked", 1).y(9), 1e-12);
    assertRefused(
        () -> inspect(Reference.path("dipoles-030/matched.csv"), "element=7"), "no element 7");
  }

  @Test
  void thePhaseIsUnwrappedFromBoresight() {
    Result result =
        inspect(
                folder.write(
                    "a.csv",
                    "angle_deg,mag_dB,phase_deg\n-20,0,120\n-10,0,-120\n0,0,0\n10,0,120\n20,0,-120\n"))
            .first();
    assertEquals(120, trace(result, "phase", 0).y(0), 1e-12);
    assertEquals(-240, trace(result, "unwrapped", 0).y(0), 1e-12);
    assertEquals(240, trace(result, "unwrapped", 0).y(4), 1e-12);
  }

  @Test
  void thePeakOfACutIsAtItsSignedAngleAsInTheCharts() {
    Result result =
        inspect(folder.write("a.csv", "angle_deg,re,im\n0,1,0\n10,1,0\n350,2,0\n")).first();
    assertEquals(-10, Results.column(result, "sources", "thetaDeg")[0], 1e-12);
  }

  @ParameterizedTest
  @CsvSource({
    "total, 90, 1.5",
    "total, 0, 0.375",
    "co, 90, 1.5",
    "cross, 45, 0.09375",
    "theta, 0, 0.375",
    "phi, 90, 1.5",
    "rhcp, 90, 0.75",
    "lhcp, 0, 0.1875"
  })
  void aSphereIsChartedInTheChosenPlaneAndPolarisation(String part, int cut, double gainAt60) {
    Series trace =
        trace(inspect(dipole(1), "polarisation=" + part, "cut=" + cut).first(), "cuts", 0);
    int at =
        IntStream.range(0, trace.size()).filter(i -> trace.x(i) == 60).findFirst().orElseThrow();
    assertEquals(gainAt60, Decibels.toPower(trace.y(at)), 1e-4);
  }

  @Test
  void theMapOfUAndVIsEmptyBeyondTheHorizon() {
    HeatMap.Cells cells = ((HeatMap) inspect(dipole(1)).first().chart("uv").orElseThrow()).cells();
    double u = 2 * 70.5 / cells.columns() - 1;
    assertEquals(1.5 * (1 - u * u), Decibels.toPower(cells.get(cells.rows() / 2, 70)), 1e-3);
    assertTrue(Double.isNaN(cells.get(0, 0)));
  }

  @Test
  void aPatternWithMorePowerThanWentInIsFlagged() {
    assertEquals(List.of(), inspect(dipole(1)).warnings());
    assertWarns(inspect(dipole(2)).warnings(), "--incident-power");
  }
}
