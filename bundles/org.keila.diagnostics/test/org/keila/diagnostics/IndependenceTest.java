package org.keila.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class IndependenceTest {
  private static double[] shares(Result result) {
    return result.get("independentShare", Value.Figures.class).values().stream()
        .mapToDouble(share -> share)
        .toArray();
  }

  /** The table of Salonen (1999), in per cent, for six elements 0.30562λ apart. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "isotropic;21.29;8.62;5.23;48.27;28.22",
        "patch:1.524mm,15.4mm;21.14;7.36;4.46;47.78;27.20"
      })
  void computedAndGivenPatternsReproduceTheStudy(
      String element, double first, double second, double third, double all, double cross) {
    Frequency frequency = new Frequency(Frequency.SPEED_OF_LIGHT / 0.0566);
    PatternSet given =
        PatternSet.ideal(
            ElementPattern.parse(element).sample(Seeded.CUT, Polarisation.X, frequency),
            Positions.row(6, 0.30562 * 0.0566),
            Polarity.PLAIN,
            frequency);
    Arguments computed =
        Arguments.NONE
            .with("elements", "6")
            .with("spacing", "0.30562lambda")
            .with("element-pattern", element)
            .with("frequency", frequency.hertz() + "Hz");
    for (Arguments arguments : List.of(computed, Planted.patterns(given))) {
      Result result = Engines.run("independence", arguments).first();
      assertArrayEquals(
          DoubleStream.of(first, second, third, third, second, first)
              .map(percent -> percent / 100)
              .toArray(),
          shares(result),
          0.0002);
      assertEquals(all, 100 * result.figure("correlationRms"), 0.02);
      assertEquals(cross, 100 * result.figure("crossCorrelationRms"), 0.02);
      assertEquals(100 - cross, 100 * result.figure("independence"), 0.02);
    }
  }

  /** On a sphere two isotropic sources correlate by sin(kd)/kd, and each has the share 1 − R². */
  @Test
  void theSweepOfAPairFollowsTheSinc() {
    Result result =
        Engines.run(
                "independence",
                Arguments.NONE
                    .with("elements", "2")
                    .with("columns", "1")
                    .with("spacing", "0.3lambda"))
            .first();
    double[] sinc =
        Arrays.stream(Results.column(result, "againstSpacing", "spacingWavelengths"))
            .map(d -> Math.abs(Math.sin(2 * Math.PI * d) / (2 * Math.PI * d)))
            .toArray();
    assertArrayEquals(sinc, Results.column(result, "againstSpacing", "crossCorrelationRms"), 2e-3);
    assertArrayEquals(
        Arrays.stream(sinc).map(r -> 1 - r * r).toArray(),
        Results.column(result, "againstSpacing", "element1"),
        2e-3);
    assertEquals("spacing", result.charts().get(0).id());
  }

  @Test
  void repeatedAndEmptyPatternsHaveNoShareAndLeaveTheOthersAlone() {
    PatternSet row = Seeded.row(3, 0.3);
    double[] alone = shares(Engines.run("independence", Planted.patterns(row)).first());
    Outcome outcome =
        Engines.run(
            "independence",
            Planted.patterns(
                Planted.scaled(row.select(0, 1, 1, 2, 0), ComplexVector.real(1e-3, 1, 50, 1, 0))));
    assertArrayEquals(new double[] {alone[0], 0, 0, alone[2], 0}, shares(outcome.first()), 1e-4);
    assertWarns(outcome.warnings(), "2, 3, 5");
  }

  @Test
  void whatIsMissingIsAskedFor() {
    assertRefused(() -> Engines.run("independence", Arguments.NONE), "--patterns", "--elements");
    Arguments six = Arguments.NONE.with("elements", "6");
    assertRefused(() -> Engines.run("independence", six), "--spacing");
    assertRefused(
        () ->
            Engines.run(
                "independence",
                six.with("spacing", "0.3lambda").with("element-pattern", "patch:1.5mm,15mm")),
        "--frequency");
  }
}
