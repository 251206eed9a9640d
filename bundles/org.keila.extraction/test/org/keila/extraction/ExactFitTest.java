package org.keila.extraction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Seeded;

/** Every expected S is the planted one. */
class ExactFitTest {
  private final List<String> warnings = new ArrayList<>();

  private ExactFit fit(ExtractionProblem problem) {
    return ExactFit.of(problem, warnings::add, Progress.IGNORED);
  }

  @Test
  void predictingAndExtractingAgainReturnsAnyPassiveMatrix() {
    for (int ports = 2; ports <= 16; ports++) {
      for (boolean reciprocal : new boolean[] {true, false}) {
        PlantedArray array = PlantedArray.of(ports, ports, reciprocal);
        TerminatedPatterns first =
            TerminatedPatterns.predict(array.matched(), array.s(), array.randomLoads());
        TerminatedPatterns second =
            TerminatedPatterns.predict(array.matched(), array.s(), array.randomLoads());
        Checks.assertClose(
            array.on(first.reflections()).patterns().fields(), first.patterns().fields(), 1e-11);
        for (ExtractionProblem problem :
            List.of(
                array.problem(first, second),
                array.problem(first).knowing(array.s().diagonalEntries()))) {
          Checks.assertClose(
              array.s(), fit(reciprocal ? problem : problem.nonReciprocal()).s(), 1e-9);
        }
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void aRandomGainOnEveryPatternOfAReciprocalArrayIsRemoved() {
    for (int ports :
        IntStream.concat(IntStream.rangeClosed(2, 16), IntStream.of(JointFit.MOST_PORTS + 1))
            .toArray()) {
      PlantedArray array = PlantedArray.of(100 + ports, ports, true);
      Checks.assertClose(
          array.s(),
          fit(array.measured(0, array.on(array.randomLoads()), array.on(array.randomLoads()))).s(),
          1e-9);
      Checks.assertClose(
          array.s(),
          fit(array.measured(0, array.on(array.randomLoads())).knowing(array.s().diagonalEntries()))
              .s(),
          1e-9);
    }
  }

  @Test
  void thePlantedDriftIsReported() {
    PlantedArray array = PlantedArray.of(1, 4, true);
    ComplexVector gains =
        ComplexVector.of(
            Complex.polar(1.25, 0.2), Complex.polar(0.8, -0.3), Complex.phasor(0.1), Complex.ONE);
    PatternSet drifted = array.matched().withFields(array.matched().fields().scaleRows(gains));
    ExactFit fit =
        fit(
            ExtractionProblem.of(
                drifted, array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN)));
    Checks.assertClose(gains, fit.drift(), 1e-9);
    assertEquals(0, fit.residualShare(), 1e-9);
    assertEquals(List.of(), warnings);
  }

  @Test
  void reciprocityAndOneKnownEntryFixTheRestOfTheDiagonal() {
    for (int ports = 2; ports <= 12; ports++) {
      PlantedArray array = PlantedArray.of(200 + ports, ports, true);
      int known = ports / 2;
      Checks.assertClose(
          array.s(),
          fit(array
                  .problem(array.on(array.randomLoads()))
                  .knowing(Map.of(known, array.s().get(known, known))))
              .s(),
          1e-9);
    }
    Checks.assertWarns(warnings, "follows from reciprocity alone");
  }

  @Test
  void aPortMayBeMatchedOrUnchangedInOneOfTheSets() {
    PlantedArray array = PlantedArray.of(2, 4, true);
    Checks.assertClose(
        array.s(),
        fit(array.problem(array.on(PlantedArray.SHORT), array.on(ComplexVector.real(1, 0, -1, 1))))
            .s(),
        1e-9);
  }

  @Test
  void weakCouplingAndUncoupledGroupsAreExtractedToo() {
    PlantedArray strong = PlantedArray.of(3, 6, true);
    for (double across : new double[] {0, 1e-4}) {
      PlantedArray array =
          PlantedArray.of(
              strong.seeded(),
              ComplexMatrix.of(
                  6,
                  6,
                  (i, j) ->
                      strong.s().get(i, j).times(i == j ? 1 : i % 2 == j % 2 ? 0.01 : across)));
      Checks.assertClose(
          array.s(),
          fit(array.measured(0, array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN))).s(),
          1e-9);
    }
  }

  @Test
  void theUncertaintyIsTheRmsErrorOfNoisyMeasurements() {
    for (int ports : new int[] {2, 6, JointFit.MOST_PORTS + 1}) {
      for (boolean bothSets : new boolean[] {true, false}) {
        List<Double> ratios = new ArrayList<>();
        for (int seed = 0; seed < Math.max(1, 100 / ports / (ports / 2)); seed++) {
          PlantedArray array = PlantedArray.of(seed, ports, true);
          ExactFit fit =
              fit(
                  bothSets
                      ? array.measured(
                          0.01, array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN))
                      : array
                          .measured(0.01, array.on(PlantedArray.SHORT))
                          .knowing(array.s().diagonalEntries()));
          IntStream.range(0, ports * ports)
              .filter(n -> fit.uncertainty(n / ports, n % ports) > 0)
              .forEach(
                  n ->
                      ratios.add(
                          fit.s()
                                  .get(n / ports, n % ports)
                                  .minus(array.s().get(n / ports, n % ports))
                                  .abs()
                              / fit.uncertainty(n / ports, n % ports)));
        }
        assertEquals(
            1,
            Math.sqrt(ratios.stream().mapToDouble(ratio -> ratio * ratio).average().orElseThrow()),
            0.3,
            ports + " ports, both sets " + bothSets);
      }
    }
  }

  @Test
  void withoutReciprocityDriftKeepsTheDiagonalAndTheProducts() {
    PlantedArray array = PlantedArray.of(4, 5, false);
    ComplexMatrix s =
        fit(array
                .measured(0, array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN))
                .nonReciprocal())
            .s();
    Checks.assertClose(array.s().diagonalEntries(), s.diagonalEntries(), 1e-9);
    Checks.assertClose(
        array.s().get(0, 3).times(array.s().get(3, 0)), s.get(0, 3).times(s.get(3, 0)), 1e-9);
    Checks.assertWarns(warnings, "such drift cannot be removed");
  }

  @Test
  void aNonReciprocalArrayTakenForReciprocalIsFlagged() {
    for (int ports : new int[] {2, 3, 8}) {
      warnings.clear();
      PlantedArray array = PlantedArray.of(5, ports, false);
      fit(array.problem(array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN)));
      Checks.assertWarns(warnings, "--non-reciprocal");
    }
  }

  @Test
  void anIsolatorIsExtractedOrFlagged() {
    PlantedArray array =
        PlantedArray.of(
            new Seeded(6),
            ComplexVector.real(0.1, 0).asRow().above(ComplexVector.real(0.6, 0.2).asRow()));
    ExtractionProblem problem =
        array.problem(array.on(PlantedArray.SHORT)).knowing(array.s().diagonalEntries());
    Checks.assertClose(array.s(), fit(problem.nonReciprocal()).s(), 1e-9);
    fit(problem);
    Checks.assertWarns(warnings, "--non-reciprocal");
  }

  @Test
  void setsInAnotherPortOrderOrOfAnotherArrayAreFlagged() {
    PlantedArray array = PlantedArray.of(7, 5, true);
    fit(
        array.problem(
            array.on(PlantedArray.SHORT),
            TerminatedPatterns.of(
                array.on(PlantedArray.OPEN).patterns().select(1, 0, 2, 3, 4), PlantedArray.OPEN)));
    Checks.assertWarns(warnings, "contradict each other");
    fit(
        array
            .problem(PlantedArray.of(8, 5, true).on(PlantedArray.SHORT))
            .knowing(array.s().diagonalEntries()));
    Checks.assertWarns(warnings, "away from any combination");
  }

  @Test
  void aDiagonalThatTheDataDoesNotFixIsRefused() {
    PlantedArray array = PlantedArray.of(9, 3, true);
    TerminatedPatterns shorted = array.on(PlantedArray.SHORT);
    Checks.assertRefused(
        () -> fit(array.problem(shorted)), "cannot fix the diagonal", "--diagonal");
    Checks.assertRefused(() -> fit(array.problem(shorted, shorted)), "cannot fix the diagonal");
    Checks.assertRefused(
        () -> fit(array.problem(shorted).knowing(Map.of(0, array.s().get(0, 0))).nonReciprocal()),
        "Without reciprocity",
        "ports 2, 3");
    Checks.assertRefused(
        () ->
            fit(
                array
                    .problem(array.on(ComplexVector.real(-1, 0, -1)))
                    .knowing(array.s().diagonalEntries())),
        "reflecting load on port 2");
    Checks.assertRefused(() -> fit(array.problem()), "Matched patterns alone");
  }

  @Test
  void aPortThatDoesNotCoupleHasNoMeasurableReflection() {
    PlantedArray whole = PlantedArray.of(10, 3, true);
    PlantedArray array =
        PlantedArray.of(
            whole.seeded(),
            ComplexMatrix.of(
                3, 3, (i, j) -> i != j && (i == 2 || j == 2) ? Complex.ZERO : whole.s().get(i, j)));
    Checks.assertRefused(
        () -> fit(array.problem(array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN))),
        "port 3");
    Checks.assertRefused(
        () ->
            fit(
                array
                    .problem(array.on(PlantedArray.SHORT))
                    .knowing(Map.of(0, array.s().get(0, 0)))),
        "not determined for port 3");
    fit(array.measured(0.01, array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN)));
    Checks.assertWarns(warnings, "poorly determined at port 3");
  }

  @Test
  void dependentPatternsAreRefusedAndIllConditionedOnesFlagged() {
    PlantedArray random = PlantedArray.of(11, 6, true);
    PlantedArray repeated =
        new PlantedArray(random.seeded(), random.s(), random.matched().select(0, 1, 2, 3, 4, 4));
    Checks.assertRefused(
        () ->
            fit(repeated.problem(repeated.on(PlantedArray.SHORT), repeated.on(PlantedArray.OPEN))),
        "Only 5 of the 6");
    PlantedArray dense = new PlantedArray(random.seeded(), random.s(), Seeded.row(6, 0.08));
    Checks.assertClose(
        random.s(),
        fit(dense.problem(dense.on(PlantedArray.SHORT), dense.on(PlantedArray.OPEN))).s(),
        1e-9);
    Checks.assertWarns(warnings, "ill-conditioned (");
    fit(dense.measured(0.01, dense.on(PlantedArray.SHORT), dense.on(PlantedArray.OPEN)));
    Checks.assertWarns(warnings, "ill-conditioned for their noise");
  }

  @Test
  void asManySamplesAsPortsLeaveTheUncertaintyUnknown() {
    PlantedArray whole = PlantedArray.of(12, 2, true);
    PlantedArray array =
        new PlantedArray(
            whole.seeded(), whole.s(), whole.matched().resampled(Directions.cut(-10, 10)));
    ExactFit fit =
        fit(array.problem(array.on(PlantedArray.SHORT)).knowing(array.s().diagonalEntries()));
    Checks.assertClose(array.s(), fit.s(), 1e-9);
    assertTrue(Double.isNaN(fit.uncertainty(0, 1)));
    Checks.assertWarns(warnings, "uncertainty of S are unknown");
  }

  @Test
  void theWorkCanBeCancelled() {
    PlantedArray array = PlantedArray.of(13, 4, true);
    assertThrows(
        CancellationException.class,
        () ->
            ExactFit.of(
                array.problem(array.on(PlantedArray.SHORT), array.on(PlantedArray.OPEN)),
                Warnings.IGNORED,
                (task, share) -> {
                  if (share > 0.4) {
                    throw new CancellationException();
                  }
                }));
  }
}
