package org.keila.extraction.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.CurrentSheet;
import org.keila.core.pattern.EquivalentCurrents;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.extraction.ExactFit;
import org.keila.extraction.ExtractionProblem;
import org.keila.extraction.RoughCoupling;
import org.keila.extraction.WeakCoupling;
import org.keila.numerics.ComplexMatrix;

/**
 * {@code estimates}: every estimate of the coupling that the data allows, beside the analyser's.
 */
public final class EstimatesEngine implements Engine {
  private static final Input<CurrentSheet.Orientation> ORIENTATION =
      Input.of(
              "orientation",
              InputType.choice(CurrentSheet.Orientation.class),
              "Whether the equivalent currents under a cut run along it or across it.")
          .withDefault("along")
          .advanced();

  /** An estimate; a rough one is like S only in its magnitudes off the diagonal. */
  private record Candidate(
      String key, String label, boolean rough, Supplier<ComplexMatrix> source) {}

  @Override
  public String title() {
    return "Coupling estimates";
  }

  @Override
  public String task() {
    return Tasks.EXTRACT;
  }

  @Override
  public String summary() {
    return "Shows every estimate of the coupling that the patterns allow, side by side with the analyser's S.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Measurements.INPUTS
        .and(ArrayInputs.LAYOUT)
        .and(FitInputs.TARGETS)
        .and(ArrayInputs.REVERSED, ORIENTATION);
  }

  @Override
  public Result run(Run run) {
    Measurements measurements = Measurements.ofExtraction(run);
    Optional<ComplexMatrix> analysed = measurements.analysed();
    ExtractionProblem problem = measurements.problem();
    SideBySide all = new SideBySide(problem.matched().names(), analysed);
    for (Candidate candidate : candidates(problem, run)) {
      try {
        all.add(candidate.key(), candidate.label(), candidate.rough(), candidate.source().get());
      } catch (InputException e) {
        run.warn(candidate.label() + " is left out. " + e.explanation());
      }
    }
    return all.result(run.frequency());
  }

  private static List<Candidate> candidates(ExtractionProblem problem, Run run) {
    List<Candidate> candidates = new ArrayList<>();
    if (!problem.terminated().isEmpty()) {
      candidates.add(
          new Candidate(
              "exact",
              "Exact",
              false,
              () -> ExactFit.of(problem, run.warnings(), run.progress()).s()));
      candidates.add(
          new Candidate(
              "firstOrder",
              "First order",
              false,
              () ->
                  WeakCoupling.firstOrder(
                      FirstOrderMethod.withDiagonal(problem, run),
                      Warnings.IGNORED,
                      run.progress())));
      candidates.add(
          new Candidate(
              "pairwise",
              "Pairwise",
              false,
              () ->
                  WeakCoupling.pairwise(
                      FirstOrderMethod.withDiagonal(problem, run), Warnings.IGNORED)));
    }
    PatternSet placed =
        ArrayInputs.positions(run, problem.ports())
            .map(problem.matched()::at)
            .orElse(problem.matched());
    candidates.add(
        new Candidate(
            "correlation",
            "Correlation",
            true,
            () -> RoughCoupling.correlations(placed, problem.weights())));
    candidates.add(
        new Candidate(
            "currentOverlap",
            "Currents",
            true,
            () -> EquivalentCurrents.of(placed, run.get(ORIENTATION)).overlaps()));
    candidates.add(
        new Candidate(
            "inverseCorrection",
            "Inverse K",
            true,
            () -> {
              TargetFit fit = TargetFit.of(run, placed);
              return RoughCoupling.inverseCorrection(fit.measured(), fit.target(), fit.weights());
            }));
    return candidates;
  }
}
