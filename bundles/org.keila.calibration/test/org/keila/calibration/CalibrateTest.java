package org.keila.calibration;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Calibration of planted gains, from readings that the test works out itself. */
class CalibrateTest {
  @TempDir Path folder;

  private static ComplexVector gains(Random random, int count) {
    return ComplexVector.of(
        count,
        n ->
            Complex.polar(
                Math.pow(10, random.nextGaussian() / 20), 2 * Math.PI * random.nextDouble()));
  }

  private static ComplexMatrix plan(int channels, int readings) {
    Result plan =
        Engines.run(
                "calibrate",
                Arguments.NONE.with("plan", "" + readings).with("elements", "" + channels))
            .first();
    double[] re = Results.column(plan, "settings", "re");
    double[] im = Results.column(plan, "settings", "im");
    return ComplexMatrix.of(
        readings,
        channels,
        (beam, n) -> new Complex(re[beam * channels + n], im[beam * channels + n]));
  }

  private static ComplexMatrix rotating(int channels, int turns) {
    return ComplexMatrix.of(
        turns * channels,
        channels,
        (beam, n) -> Complex.phasor(beam / turns == n ? 2 * Math.PI * (beam % turns) / turns : 0));
  }

  private Arguments bench(ComplexMatrix settings, String titles, IntFunction<String> reading) {
    StringBuilder set = new StringBuilder("beam,element,re,im\n");
    StringBuilder read = new StringBuilder("beam," + titles + "\n");
    for (int beam = 0; beam < settings.rows(); beam++) {
      for (int n = 0; n < settings.columns(); n++) {
        set.append(
            (beam + 1)
                + ","
                + (n + 1)
                + ","
                + settings.get(beam, n).re()
                + ","
                + settings.get(beam, n).im()
                + "\n");
      }
      read.append((beam + 1) + "," + reading.apply(beam) + "\n");
    }
    assertDoesNotThrow(() -> Files.writeString(folder.resolve("settings.csv"), set));
    assertDoesNotThrow(() -> Files.writeString(folder.resolve("readings.csv"), read));
    return Arguments.in(folder).with("settings", "settings.csv").with("readings", "readings.csv");
  }

  private Arguments powers(
      ComplexMatrix settings, ComplexVector gains, IntToDoubleFunction errorDb) {
    ComplexVector fields = settings.times(gains);
    return bench(
        settings,
        "power_dB",
        beam -> "" + (20 * Math.log10(fields.get(beam).abs()) - 30 + errorDb.applyAsDouble(beam)));
  }

  /**
   * Returns the rms errors in dB and in degrees, as the parts of one number, once the common factor
   * is taken out.
   */
  private static Complex errors(ComplexVector truth, ComplexVector found) {
    ComplexVector ratios = found.hadamard(truth.map(Complex::reciprocal));
    ComplexVector relative = ratios.times(ratios.mean().reciprocal());
    return new Complex(
            ComplexVector.real(relative.mapToDouble(ratio -> 20 * Math.log10(ratio.abs()))).norm(),
            ComplexVector.real(relative.mapToDouble(Complex::degrees)).norm())
        .times(1 / Math.sqrt(truth.size()));
  }

  @Test
  void plannedPowersGiveSixtyFourChannelsInEveryTrial() {
    ComplexMatrix plan = plan(64, 256);
    List<double[]> trials =
        IntStream.range(0, 50)
            .mapToObj(
                seed -> {
                  Random random = new Random(seed);
                  ComplexVector truth = gains(random, 64);
                  Outcome outcome =
                      Engines.run(
                          "calibrate", powers(plan, truth, beam -> 0.1 * random.nextGaussian()));
                  Complex errors = errors(truth, outcome.first().feed("gains").waves());
                  assertTrue(
                      errors.re() < 0.15 && errors.im() < 1,
                      seed + ": " + errors + outcome.warnings());
                  return new double[] {
                    errors.im(),
                    outcome.first().figure("uncertainty.phaseDeg"),
                    outcome.warnings().size()
                  };
                })
            .toList();
    assertEquals(
        1, trials.stream().mapToDouble(trial -> trial[0] / trial[1]).average().orElseThrow(), 0.15);
    assertTrue(trials.stream().filter(trial -> trial[2] > 0).count() <= 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theRotatingElementMethodWorksButIsWeakerThanThePlan(int seed) {
    Random random = new Random(seed);
    ComplexVector truth = gains(random, 32);
    assertEquals(
        0,
        errors(
                truth,
                Engines.run("calibrate", powers(rotating(32, 4), truth, beam -> 0))
                    .first()
                    .feed("gains")
                    .waves())
            .abs(),
        1e-4);
    ToDoubleFunction<ComplexMatrix> error =
        settings ->
            errors(
                    truth,
                    Engines.run(
                            "calibrate",
                            powers(settings, truth, beam -> 0.1 * random.nextGaussian()))
                        .first()
                        .feed("gains")
                        .waves())
                .im();
    assertTrue(error.applyAsDouble(plan(32, 128)) < error.applyAsDouble(rotating(32, 4)));
  }

  @Test
  void deadChannelsAndBadReadingsAreNamed() {
    Random random = new Random(7);
    ComplexVector truth = new Feed(gains(random, 32)).without(Set.of(4)).waves();
    Outcome outcome =
        Engines.run(
            "calibrate",
            powers(
                plan(32, 160),
                truth,
                beam -> 0.05 * random.nextGaussian() + (beam == 16 ? 6 : beam == 99 ? -20 : 0)));
    assertWarns(outcome.warnings(), "under the others: 5.");
    assertEquals(List.of("17", "100"), Results.cells(outcome.first(), "badReadings", "beam"));
    int[] live = IntStream.range(0, 32).filter(n -> n != 4).toArray();
    assertEquals(
        0, errors(truth.select(live), outcome.first().feed("gains").waves().select(live)).im(), 1);
    assertEquals(0, outcome.first().feed("feed").waves().get(4).abs());
  }

  @Test
  void patternsTakeOutTheCouplingAndTheProbesDirection() {
    Seeded seeded = new Seeded(3);
    Directions sphere = Directions.wholeSphere(10);
    PatternSet ring =
        Planted.coupled(
            seeded.coupling(8, 0.1),
            Seeded.ideal(
                ElementPattern.parse("isotropic"),
                Positions.of(8, n -> Position.towards(90, 45 * n).times(0.04)),
                sphere));
    int probe =
        IntStream.range(0, sphere.size())
            .filter(i -> sphere.theta(i) == 30 && sphere.phi(i) == 60)
            .findFirst()
            .orElseThrow();
    ComplexVector truth = gains(seeded.random(), 8);
    ComplexVector fields =
        ComplexMatrix.identity(8)
            .above(plan(8, 8))
            .times(truth.hadamard(ring.fields().column(2 * probe)));
    Arguments bench =
        bench(
            ComplexMatrix.identity(8).above(plan(8, 8)),
            "re,im",
            beam -> fields.get(beam).re() + "," + fields.get(beam).im());
    assertEquals(
        0,
        errors(
                truth,
                Engines.run(
                        "calibrate", Planted.with(bench, "patterns", ring).with("probe", "30/60"))
                    .first()
                    .feed("gains")
                    .waves())
            .abs(),
        1e-6);
  }

  @Test
  void oneReadingAChannelGivesTheReciprocalsAsTheFeed() throws IOException {
    Files.writeString(
        folder.resolve("b.csv"), "channel,freq_GHz,mag_dB,phase_deg\n1,10.5,2,-24\n2,10.5,-2,24\n");
    Outcome outcome = Engines.run("calibrate", Arguments.in(folder).with("readings", "b.csv"));
    assertClose(
        Complex.polar(Math.pow(10, -0.1), Math.toRadians(24)),
        outcome.first().feed("feed").waves().get(0),
        1e-9);
    assertWarns(outcome.warnings(), "No reading is spare");
  }

  @Test
  void settingsThatCannotDetermineTheGainsAreRefused() {
    ComplexVector truth = gains(new Random(1), 8);
    Consumer<ComplexMatrix> calibrate =
        settings -> Engines.run("calibrate", powers(settings, truth, beam -> 0));
    assertRefused(
        () -> calibrate.accept(ComplexMatrix.identity(8)), "only 8 of the 15", "settings.csv");
    assertRefused(() -> calibrate.accept(plan(8, 12)), "only 12 of the 15");
    assertRefused(
        () -> calibrate.accept(plan(8, 40).map(wave -> wave.times(wave)).scaleColumns(truth)),
        "conjugates");
  }
}
