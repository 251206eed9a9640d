package org.keila.compensation.internal;

import java.util.ArrayList;
import java.util.List;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Feed;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.numerics.ComplexVector;

/**
 * {@code compensate}: runs a method, and compares the uncorrected, target and corrected patterns.
 */
public final class CompensateEngine implements Engine {
  private static final Input<CompensationMethod> METHOD =
      Method.choice(CompensationMethod.CATALOGUE, "least-squares");

  @Override
  public String title() {
    return "Compensation";
  }

  @Override
  public String summary() {
    return "Finds the feeds that give a coupled array its designed pattern.";
  }

  @Override
  public List<Input<?>> inputs() {
    List<Input<?>> own = new ArrayList<>(List.of(ArrayInputs.PATTERNS.required()));
    own.addAll(ArrayInputs.LAYOUT);
    own.addAll(FitInputs.TARGETS);
    own.addAll(List.of(METHOD, ArrayInputs.NETWORK));
    own.addAll(FitInputs.WEIGHTS);
    own.addAll(
        List.of(
            ArrayInputs.FEED,
            ArrayInputs.STEER,
            ArrayInputs.REVERSED,
            FitInputs.CUT,
            Comparison.NOISE_FLOOR));
    return Method.inputsOf(own, CompensationMethod.CATALOGUE);
  }

  @Override
  public Result run(Run run) {
    PatternSet given = ArrayInputs.patterns(run);
    List<PatternSet> sets =
        PatternSet.aligned(List.of(given, FitInputs.target(run, given)), run.warnings());
    PatternSet measured = sets.get(0);
    int count = measured.elements();
    ComplexVector signs = ArrayInputs.polarity(run, count).signs(count);
    Feed design = ArrayInputs.feed(run, count, measured.conditions().positions()).times(signs);
    CouplingProblem problem =
        new CouplingProblem(
            measured,
            sets.get(1),
            FitInputs.weighting(run).on(measured.directions()),
            design,
            ArrayInputs.network(run, count));
    Correction correction = run.get(METHOD).correct(problem, run);

    Result.Builder result =
        Result.at(run.frequency())
            .feed("feed", "Corrected feed", correction.feed(), measured.names());
    // The user's K takes the feed of a plain array, so the polarity goes into it.
    correction
        .matrix()
        .ifPresent(
            k -> result.matrix("matrix", "Correction matrix K", k.scaleRows(signs)).detail());
    result
        .include(new Comparison(problem, design, correction.feed(), run).result())
        .include(correction.findings());
    correction
        .matrix()
        .ifPresent(k -> result.chart(HeatMap.ofMatrix("matrix", "Correction matrix K", k)));
    return result.build();
  }
}
