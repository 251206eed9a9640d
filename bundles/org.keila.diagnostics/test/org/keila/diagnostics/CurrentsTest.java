package org.keila.diagnostics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.CurrentSheet;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class CurrentsTest {
  private static Result currents(PatternSet patterns, UnaryOperator<Arguments> options) {
    return Engines.run("currents", options.apply(Planted.patterns(patterns))).first();
  }

  /** Points half a wavelength apart are resolved, so the currents of F = C·E are C itself. */
  @ParameterizedTest
  @EnumSource(CurrentSheet.Orientation.class)
  void plantedCurrentsOnALineAreFoundAgain(CurrentSheet.Orientation orientation) {
    Positions points = Positions.row(5, Seeded.WAVELENGTH / 2);
    PatternSet unit =
        Seeded.ideal(
            orientation == CurrentSheet.Orientation.ALONG
                ? ElementPattern.cosine(1)
                : ElementPattern.ISOTROPIC,
            points,
            Seeded.CUT);
    ComplexMatrix planted = new Seeded(1).coupling(5, 0.2);
    PatternSet patterns = Planted.coupled(planted, unit);
    Result result =
        currents(
            patterns,
            arguments ->
                arguments
                    .with("orientation", InputType.spelling(orientation))
                    .with("step", "0.5lambda")
                    .with("margin", "0")
                    .with("feed", "1,2,3,2,j"));
    assertClose(planted, result.matrix("currents"), 1e-6);
    assertClose(
        ComplexVector.of(Complex.ONE, Complex.real(2), Complex.real(3), Complex.real(2), Complex.J)
            .times(planted),
        result.get("sum", Value.Complexes.class).values(),
        1e-5);
    assertClose(
        planted
            .row(0)
            .inner(planted.row(1))
            .times(1 / planted.row(0).norm() / planted.row(1).norm()),
        result.matrix("overlaps").get(0, 1),
        1e-6);
    Directions front = Directions.evenCut(-90, 90, 181);
    assertClose(
        patterns.resampled(front).fields(),
        Results.patterns(result, "rebuilt").resampled(front).fields(),
        1e-5);
  }

  /** A short dipole along y radiates Eθ = cos θ·sin φ and Eφ = cos φ. */
  @Test
  void aDipoleUnderASphereIsOneCurrentAlongY() {
    Directions sphere = Directions.wholeSphere(10);
    Pattern dipole =
        new Pattern(
            sphere,
            ComplexVector.of(
                sphere.columns(),
                column -> {
                  double phi = Math.toRadians(sphere.phi(column / 2));
                  return Complex.real(
                      column % 2 == 0
                          ? Math.cos(Math.toRadians(sphere.theta(column / 2))) * Math.sin(phi)
                          : Math.cos(phi));
                }));
    double step = Seeded.WAVELENGTH / 2;
    PatternSet patterns =
        PatternSet.ideal(
            dipole, Positions.grid(3, 3, step, step), Polarity.PLAIN, Seeded.FREQUENCY);
    Result result =
        currents(patterns, arguments -> arguments.with("step", "0.5lambda").with("margin", "0"));
    assertClose(
        ComplexMatrix.of(9, 18, (n, column) -> Complex.real(column == 2 * n + 1 ? 1 : 0)),
        result.matrix("currents"),
        1e-6);
  }

  /** A unit current has norm 1, and the least-norm currents that radiate like it have no more. */
  @Test
  void dampingFromTheDataKeepsNoiseFromBlowingUpFineSteps() {
    PatternSet noisy = Planted.noisy(Seeded.row(4, 0.5), 0.01, 2);
    Result chosen = currents(noisy, arguments -> arguments.with("orientation", "across"));
    assertTrue(chosen.matrix("currents").row(0).norm() < 1);
    assertEquals(2e-4, chosen.figure("residual"), 5e-5);
    assertTrue(
        currents(
                    noisy,
                    arguments -> arguments.with("orientation", "across").with("tikhonov", "1e-7"))
                .matrix("currents")
                .row(0)
                .norm()
            > 100);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dipoles-030", "dipoles-050", "dipoles-093"})
  void faultsPlantedInSimulatedDipolesAreNamed(String folder) {
    PatternSet sound = Reference.patterns(folder + "/matched.csv");
    PatternSet faulty =
        Planted.scaled(
            sound,
            ComplexVector.of(
                Complex.real(-1),
                Complex.ONE,
                Complex.real(0.05),
                Complex.ONE,
                Complex.J,
                Complex.ONE));
    for (String orientation : List.of("along", "across")) {
      Result healthy = currents(sound, arguments -> arguments.with("orientation", orientation));
      assertEquals(
          List.of("none", "none", "none"),
          Stream.of("dead", "reversed", "offPhase")
              .map(key -> Results.text(healthy, key))
              .toList());
      Result result = currents(faulty, arguments -> arguments.with("orientation", orientation));
      assertEquals(
          List.of("3", "1", "5"),
          Stream.of("dead", "reversed", "offPhase").map(key -> Results.text(result, key)).toList());
    }
    assertEquals(
        "none",
        Results.text(currents(faulty, arguments -> arguments.with("reversed", "1")), "reversed"));
  }

  @Test
  void ofTwoOppositeHalvesOfAGridTheSecondIsReversed() {
    PatternSet grid =
        Seeded.ideal(
            ElementPattern.cosine(1), Positions.grid(2, 2, 0.03, 0.03), Directions.wholeSphere(10));
    Result result =
        currents(
            Planted.scaled(grid, ComplexVector.real(-1, -1, 1, 1)),
            arguments -> arguments.with("step", "15mm").with("margin", "30mm"));
    assertEquals("3, 4", Results.text(result, "reversed"));
    assertArrayEquals(
        new double[] {-0.015, -0.015, 0.015, 0.015},
        Results.column(result, "elements", "peakYM"),
        1e-9);
  }

  /** Over ±10°, λ/(2·sin 10°) is 162.9 mm. */
  @Test
  void aSectorTooNarrowToResolveTheElementsIsFlagged() {
    Arguments row = Planted.patterns(Seeded.row(4, 0.5)).with("orientation", "across");
    assertWarns(Engines.run("currents", row.with("sector", "-10:10")).warnings(), "only 162.8");
    assertEquals(List.of(), Engines.run("currents", row).warnings());
  }

  @Test
  void whatCannotBeSolvedIsRefused() {
    PatternSet row = Seeded.row(4, 0.5);
    assertRefused(
        () -> currents(row, arguments -> arguments.with("step", "0.001lambda")), "points");
    assertRefused(
        () -> currents(row, arguments -> arguments.with("sector", "100:170")), "within 90°");
    assertRefused(
        () -> currents(row.with(Conditions.UNKNOWN), arguments -> arguments), "--spacing");
  }
}
