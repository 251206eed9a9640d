package org.keila.extraction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;

/**
 * The patterns and the S-matrices come from NEC-2; the errors that the methods may leave, from
 * NumPy.
 */
class ReferenceArraysTest {
  private static Arguments shorted(String folder) {
    return Arguments.in(Reference.path(folder))
        .with("matched", "matched.csv")
        .with("shorted", "shorted.csv");
  }

  private static double error(String folder, Outcome outcome) {
    return outcome
        .first()
        .matrix("matrix")
        .minus(Reference.network(folder + "/array.s6p").s())
        .maxAbs();
  }

  @Test
  void theExactMethodIsAtLeastAsCloseAsTheUnweightedSolution() {
    Map<String, List<Double>> limits =
        Map.of(
            "dipoles-030",
            List.of(2e-5, 8e-5),
            "dipoles-093",
            List.of(1.5e-5, 9e-5),
            "dipoles-030-drift",
            List.of(0.005, 0.011));
    limits.forEach(
        (folder, limit) -> {
          Outcome withDiagonal =
              Engines.run("extract", shorted(folder).with("diagonal", "array.s6p"));
          Outcome withOpen = Engines.run("extract", shorted(folder).with("open", "open.csv"));
          assertEquals(0, error(folder, withDiagonal), limit.get(0), folder);
          assertEquals(0, error(folder, withOpen), limit.get(1), folder);
          assertEquals(List.of(), withDiagonal.warnings());
          assertEquals(List.of(), withOpen.warnings());
        });
  }

  @Test
  void theFirstOrderFailsAtStrongCouplingAndSaysSo() {
    Function<String, Outcome> firstOrder =
        folder ->
            Engines.run(
                "extract",
                shorted(folder).with("diagonal", "array.s6p").with("method", "first-order"));
    assertEquals(0.64451, error("dipoles-030", firstOrder.apply("dipoles-030")), 1e-5);
    assertEquals(0.00521, error("dipoles-093", firstOrder.apply("dipoles-093")), 1e-5);
    assertEquals(0.75594, error("dipoles-030-drift", firstOrder.apply("dipoles-030-drift")), 1e-5);
    Checks.assertWarns(
        firstOrder.apply("dipoles-030").warnings(), "too strong for the first order");
    assertEquals(List.of(), firstOrder.apply("dipoles-093").warnings());
  }

  @Test
  void theUncertaintyCoversTheErrorOfDriftingNoisyPatterns() {
    String folder = "dipoles-030-drift";
    for (Arguments arguments :
        List.of(
            shorted(folder).with("open", "open.csv"),
            shorted(folder).with("diagonal", "array.s6p").with("diagonal-ports", "3"))) {
      Result result = Engines.run("extract", arguments.with("network", "array.s6p")).first();
      assertEquals(
          0,
          Math.log(result.figure("largestError") / result.figure("largestUncertainty")),
          Math.log(2));
    }
  }

  @Test
  void theShortedPatternsArePredicted() {
    Result result =
        Engines.run(
                "predict",
                shorted("dipoles-030").with("network", "array.s6p").with("termination", "short"))
            .first();
    ComplexMatrix solved = Reference.patterns("dipoles-030/shorted.csv").fields();
    Checks.assertClose(
        solved, Results.patterns(result, "patterns").fields(), 3e-4 * solved.maxAbs());
  }

  @Test
  void theOpenLoadsAreFound() {
    Result result =
        Engines.run(
                "loads",
                shorted("dipoles-030").with("network", "array.s6p").with("terminated", "open.csv"))
            .first();
    ComplexVector found = result.get("reflections", Value.Complexes.class).values();
    assertEquals(1.28e-4, found.minus(ComplexVector.filled(6, Complex.ONE)).maxAbs(), 1e-6);
  }

  @Test
  void estimatesThatTheDataDoesNotAllowAreLeftOutWithTheReason() {
    Arguments arguments = shorted("dipoles-030").with("network", "array.s6p");
    Outcome few = Engines.run("estimates", arguments);
    Checks.assertWarns(
        few.warnings(), "Exact is left out. One set of terminations cannot fix the diagonal");
    Checks.assertWarns(few.warnings(), "Currents is left out. The positions");
    Table errors =
        Engines.run(
                "estimates", arguments.with("open", "open.csv").with("positions", "positions.csv"))
            .first()
            .get("errors", Table.class);
    assertEquals(
        List.of("Exact", "First order", "Pairwise", "Correlation", "Currents", "Inverse K"),
        errors.column("estimate").cells());
    assertEquals(0.27899, (Double) errors.column("largestError").cells().get(1), 1e-4);
  }
}
