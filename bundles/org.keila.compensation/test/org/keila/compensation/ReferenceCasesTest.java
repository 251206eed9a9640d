package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertWarns;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Warnings;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;

/** The dipole arrays that NEC-2 simulated, against what NumPy computed from the same files. */
class ReferenceCasesTest {
  private record Case(
      String method,
      String target,
      String sector,
      List<Double> designFeed,
      List<List<Double>> feed,
      Agreement correlation) {}

  private record Agreement(double before, double after) {}

  /**
   * NumPy had the exact spacing. The positions files are rounded, which moves a feed by up to
   * 1.6e-6.
   */
  @ParameterizedTest
  @CsvSource({"dipoles-030,0.3lambda", "dipoles-050,0.5lambda", "dipoles-093,0.93lambda"})
  void feedsAndCorrelationsAreThoseOfNumPy(String folder, String spacing) throws IOException {
    Case[] cases =
        new Gson()
            .fromJson(Files.readString(Reference.path(folder + "/expected.json")), Case[].class);
    assertEquals(16, cases.length);
    for (Case expected : cases) {
      Result result =
          Example.compensate(
                  Example.dipoles(folder)
                      .with("positions")
                      .with("spacing", spacing)
                      .with("network", folder + "/array.s6p")
                      .with("method", expected.method())
                      .with("target", expected.target())
                      .with("sector", expected.sector())
                      .with(
                          "feed",
                          expected.designFeed().stream()
                              .map(Object::toString)
                              .collect(Collectors.joining(","))))
              .first();
      ComplexVector feed =
          ComplexVector.of(
              expected.feed().stream().map(wave -> new Complex(wave.get(0), wave.get(1))).toList());
      assertClose(feed, result.feed("feed").waves(), 1e-6);
      assertClose(
          feed,
          ComplexVector.of(6, n -> Complex.real(expected.designFeed().get(n)))
              .times(result.matrix("matrix")),
          1e-6);
      assertEquals(
          expected.correlation().before(),
          result.figure("correlation.before"),
          1e-6,
          expected::toString);
      assertEquals(
          expected.correlation().after(),
          result.figure("correlation.after"),
          1e-6,
          expected::toString);
    }
  }

  @Test
  void theMainJobReportsItsFiguresAndCharts() {
    Outcome outcome =
        Example.compensate(
            Reference.arguments()
                .with("patterns", "dipoles-030/matched.csv")
                .with("spacing", "0.3lambda")
                .with("target", "isotropic")
                .with("sector", "-90:90"));
    Result result = outcome.first();
    assertEquals("0.97668", result.get("correlation.before", Value.Figure.class).text());
    assertEquals("0.99858", result.get("correlation.after", Value.Figure.class).text());
    // Coupling happens to taper this row, so its designed sidelobes are higher than its own.
    assertEquals(1, outcome.warnings().size());
    assertWarns(outcome.warnings(), "--method held");
    assertEquals("feed", result.entries().get(0).key());
    XyChart chart = (XyChart) result.charts().get(0);
    assertEquals("patterns", chart.id());
    assertEquals(
        List.of("Uncorrected", "Target", "Corrected"),
        chart.series().stream().map(Series::name).toList());
    assertTrue(result.chart("feeds").isPresent());
    // The array factor of six equal sources has its first sidelobe at −12.43 dB.
    assertEquals(-12.43, Results.column(result, "beams", "sidelobeDb")[1], 0.01);
  }

  /** SciPy, from nine starting points, finds 0.9983048 at φ₁ = 59.4°, φ₂ = 136.5° and κ = 0.934. */
  @Test
  void theApertureSearchFindsTheOptimumOfSciPy() {
    Arguments arguments = Example.dipolesWithNetwork().with("method", "aperture");
    Result result = Example.compensate(arguments).first();
    assertEquals(0.98685, result.figure("correlation.before"), 5e-6);
    assertEquals(0.9983048, result.figure("correlation.after"), 1e-7);
    assertEquals(59.4, result.figure("aperture.reflectionDeg"), 0.1);
    assertEquals(136.5, result.figure("aperture.couplingDeg"), 0.1);
    assertEquals(0.934, result.figure("aperture.reflectionScale"), 0.002);
    assertEquals(
        0.9982772,
        Example.compensate(arguments.with("aperture-form", "reciprocal"))
            .first()
            .figure("correlation.after"),
        1e-7);
  }

  /** NumPy gives 0.9033 for the feed of the intact array, and 0.9853 for a new fit. */
  @ParameterizedTest
  @ValueSource(strings = {"least-squares", "failed"})
  void aNewFitMakesUpForADeadElement(String method) {
    Result result =
        Example.compensate(
                Example.dipoles()
                    .with("feed", "2,4,5,5,4,2")
                    .with("failed", "3")
                    .with("method", method))
            .first();
    assertEquals(0.9033, result.figure("correlation.before"), 5e-5);
    assertEquals(0.9853, result.figure("correlation.after"), 5e-5);
    assertEquals(
        "Correlation, feed unchanged", result.find("correlation.before").orElseThrow().label());
    assertEquals(0, result.matrix("matrix").column(2).maxAbs());
    assertEquals(5, result.figure("rank"));
  }

  /** The files of the eleven ports that Salmi et al. simulated give no positions. */
  @Test
  void aFolderOfSpheresGoesToFeedsInOneCommand() {
    Path folder = Reference.corpus("ffs/aalto-bowtie-11port");
    Outcome outcome = Example.compensate(Arguments.NONE.with("patterns", folder.toString()));
    Result result = outcome.first();

    assertEquals(3, outcome.warnings().size(), outcome.warnings()::toString);
    // Neighbouring ports face opposite ways, which the files do not say.
    assertWarns(
        outcome.warnings(),
        "turns them round: 3, 5, 8, 10. If they were built so, name them in --reversed");
    assertWarns(outcome.warnings(), "fitted phase centre");
    assertWarns(outcome.warnings(), "MWS-run-0001.s11p");
    assertTrue(result.figure("correlation.after") > result.figure("correlation.before"));
    Network network =
        DataFiles.read(folder.resolve("MWS-run-0001.s11p"))
            .requireNetwork()
            .at(result.frequency(), Warnings.IGNORED);
    assertEquals(
        network.reflectedShare(result.feed("feed")), result.figure("reflectedPower.after"), 1e-12);
    Outcome turned =
        Example.compensate(
            Arguments.NONE.with("patterns", folder.toString()).with("reversed", "3,5,8,10"));
    assertEquals(outcome.warnings().subList(0, 2), turned.warnings().subList(0, 2));
    assertTrue(turned.warnings().stream().noneMatch(text -> text.contains("opposite in sign")));
    assertTrue(turned.first().figure("correlation.before") > result.figure("correlation.before"));
    assertEquals(
        Results.column(turned.first(), "peaks", "realisedGainDbi")[2],
        Results.column(result, "peaks", "realisedGainDbi")[2],
        1e-6);
  }
}
