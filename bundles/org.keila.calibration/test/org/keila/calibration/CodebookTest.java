package org.keila.calibration;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.format.FileSink;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Codebooks and measured states, against sums that the test makes itself. */
class CodebookTest {
  private static final Positions GRID =
      Positions.grid(4, 4, Seeded.WAVELENGTH / 2, Seeded.WAVELENGTH / 2);
  private static final PatternSet ARRAY = array();

  @TempDir Path folder;

  private static PatternSet array() {
    PatternSet coupled =
        Planted.coupled(
            new Seeded(5).coupling(16, 0.05),
            Seeded.ideal(ElementPattern.parse("cosine:1"), GRID, Directions.wholeSphere(5)));
    return coupled.with(coupled.conditions().withPositions(GRID).withIncidentWatts(0.005));
  }

  private Arguments arguments() {
    return Planted.with(Arguments.in(folder), "patterns", ARRAY)
        .with("sector", "0:62")
        .with("power", "100mW");
  }

  private static List<Feed> feeds(Result result) {
    double[] re = Results.column(result, "table", "re");
    double[] im = Results.column(result, "table", "im");
    return IntStream.range(0, re.length / 16)
        .mapToObj(
            beam ->
                new Feed(
                    ComplexVector.of(16, n -> new Complex(re[16 * beam + n], im[16 * beam + n]))))
        .toList();
  }

  /**
   * Returns the median and the peak of the best beam's EIRP, each sample counted by its band of the
   * sphere.
   */
  private static double[] directSum(List<Feed> feeds) {
    List<double[]> samples = new ArrayList<>();
    List<Pattern> beams =
        feeds.stream()
            .map(feed -> ARRAY.array(new Feed(feed.waves().times(1 / feed.waves().norm()))))
            .toList();
    for (int i = 0; i < ARRAY.directions().size(); i++) {
      int direction = i;
      if (ARRAY.directions().theta(i) <= 62) {
        samples.add(
            new double[] {
              10
                  * Math.log10(
                      100
                          * 4
                          * Math.PI
                          * beams.stream()
                              .mapToDouble(beam -> beam.power(direction))
                              .max()
                              .orElseThrow()
                          / (2 * 376.7303)
                          / 0.005),
              Math.cos(Math.toRadians(Math.max(0, ARRAY.directions().theta(i) - 2.5)))
                  - Math.cos(Math.toRadians(ARRAY.directions().theta(i) + 2.5))
            });
      }
    }
    samples.sort(Comparator.comparingDouble(sample -> sample[0]));
    double half = samples.stream().mapToDouble(sample -> sample[1]).sum() / 2;
    int index = 0;
    for (double sum = samples.get(0)[1]; sum < half; sum += samples.get(index)[1]) {
      index++;
    }
    return new double[] {samples.get(index)[0], samples.get(samples.size() - 1)[0]};
  }

  @Test
  void theCoverageIsADirectSumAndBeatsEvenlySteeredBeams() {
    Result result = Engines.run("codebook", arguments().with("beams", "9")).first();
    assertArrayEquals(
        directSum(feeds(result)),
        new double[] {result.figure("coverage.medianDbm"), result.figure("coverage.peakDbm")},
        0.01);
    assertEquals(1, Arrays.stream(Results.column(result, "beams", "share")).sum(), 1e-9);
    for (double step = 0.35; step < 0.66; step += 0.05) {
      double apart = step;
      double even =
          directSum(
              IntStream.range(0, 9)
                  .mapToObj(
                      n -> new Position(apart * (n % 3 - 1), apart * (Math.floorDiv(n, 3) - 1), 0))
                  .map(uv -> Feed.uniform(16).steered(GRID, uv, Seeded.FREQUENCY))
                  .toList())[0];
      assertTrue(result.figure("coverage.medianDbm") >= even, "Steps of " + step);
    }
  }

  @Test
  void aSavedTableIsJudgedTheSameAndItsHeaderHasItsCodes() throws IOException {
    Arguments design =
        arguments().with("beams", "4").with("phase-bits", "3").with("lagging", "true");
    Outcome outcome = Engines.run("codebook", design);
    for (String name : List.of("beams.csv", "beams.h")) {
      try (FileSink sink = new FileSink(folder.resolve(name), "")) {
        outcome.sendTo(sink, new Inputs(design, Warnings.IGNORED));
      }
    }
    assertEquals(
        outcome.first().figure("coverage.medianDbm"),
        Engines.run("codebook", arguments().with("settings", "beams.csv"))
            .first()
            .figure("coverage.medianDbm"),
        1e-9);
    double[] codes = Results.column(outcome.first(), "table", "phaseCode");
    assertEquals(
        0,
        Math.IEEEremainder(
            feeds(outcome.first()).get(0).waves().get(5).degrees() + 45 * codes[5], 360),
        1e-9);
    assertTrue(
        Files.readString(folder.resolve("beams.h"))
            .contains(
                "keila_beams_phase[KEILA_BEAMS_BEAMS][KEILA_BEAMS_CHANNELS] = {\n  {"
                    + (int) codes[0]
                    + ", "
                    + (int) codes[1]
                    + ", "));
  }

  /**
   * Orthogonal beams of eight equal sources cross at 1/(8 sin(π/16)), and a fixed phase step
   * squints as sin θ = sin θ₀·f₀/f.
   */
  @Test
  void crossoverAndSquintHaveTheirClosedForms() throws IOException {
    Positions row = Positions.row(8, Seeded.WAVELENGTH / 2);
    PatternSet[] band =
        Stream.of(0.9, 1.0, 1.1)
            .map(share -> new Frequency(share * Seeded.FREQUENCY.hertz()))
            .map(
                frequency ->
                    PatternSet.of(
                            frequency,
                            Seeded.CUT,
                            ComplexMatrix.ofRows(
                                8,
                                Seeded.CUT.size(),
                                n -> Seeded.CUT.positionFactors(row.get(n), frequency)))
                        .with(Conditions.UNKNOWN.withPositions(row).withIncidentWatts(1)))
            .toArray(PatternSet[]::new);
    Files.writeString(
        folder.resolve("two.csv"),
        IntStream.range(0, 16)
            .mapToObj(
                i -> (i / 8 + 1) + ";" + (i % 8 + 1) + ";" + (-45 * (i / 8 + 1) * (i % 8)) + "\n")
            .collect(Collectors.joining("", "Beam;Channel;Phase (deg)\n", "")));
    List<Result> results =
        Engines.run(
                "codebook",
                Planted.with(Arguments.in(folder), "patterns", band)
                    .with("settings", "two.csv")
                    .with("sector", "-90:90"))
            .results();
    assertEquals(
        20 * Math.log10(8 * Math.sin(Math.PI / 16)), results.get(1).figure("crossoverDb"), 0.01);
    assertEquals(
        Math.toDegrees(Math.asin(0.5 / 0.9)) - 30, results.get(0).figure("squintDeg"), 0.02);
  }

  /** The phase of these channels runs backwards, sags with the attenuation, and starts anywhere. */
  private static Complex state(int channel, int phase, int attenuation) {
    return Complex.polar(
        Math.pow(10, (-attenuation + 0.6 * Math.sin(phase + channel)) / 20),
        Math.toRadians(-11.25 * phase + 7 * attenuation + 50 * channel));
  }

  @Test
  void quantisationPicksAmongTheMeasuredStatesOfATableOrOfTouchstoneFiles() throws IOException {
    StringBuilder table = new StringBuilder("element,phase_code,attenuation_code,re,im\n");
    Files.createDirectory(folder.resolve("states"));
    for (int n = 0; n < 4 * 32 * 6; n++) {
      Complex gain = state(n % 4, n / 4 % 32, n / 128);
      table.append(
          (n % 4 + 1)
              + ","
              + n / 4 % 32
              + ","
              + n / 128
              + ","
              + gain.re()
              + ","
              + gain.im()
              + "\n");
      Files.writeString(
          folder.resolve("states/ch" + (n % 4 + 1) + "_p" + n / 4 % 32 + "_a" + n / 128 + ".s2p"),
          "# GHz S RI R 50\n5 0 0 " + gain.re() + " " + gain.im() + " 0 0 0 0\n");
    }
    Files.writeString(folder.resolve("states.csv"), table);
    Arguments beam =
        Arguments.in(folder)
            .with("feed", "0.7,1,1,0.7")
            .with("steer", "20")
            .with("calibration", "1,1@90,1@-40,1");
    Result result = Engines.run("quantize", beam.with("states", "states.csv")).first();
    double[] phases = Results.column(result, "codes", "phaseCode");
    double[] attenuations = Results.column(result, "codes", "attenuationCode");
    ComplexVector real =
        ComplexVector.of(
            4,
            n ->
                state(n, (int) phases[n], (int) attenuations[n])
                    .times(Complex.phasor(Math.toRadians(n == 1 ? 90 : n == 2 ? -40 : 0))));
    ComplexVector wanted =
        ComplexVector.of(
            4,
            n -> Complex.polar(n % 3 == 0 ? 0.7 : 1, -Math.PI * n * Math.sin(Math.toRadians(20))));
    assertClose(real, result.feed("feed").waves(), 1e-12);
    assertTrue(real.inner(wanted).abs() / real.norm() / wanted.norm() > 0.998);
    assertArrayEquals(
        phases,
        Results.column(
            Engines.run("quantize", beam.with("states", "states")).first(), "codes", "phaseCode"));
  }
}
