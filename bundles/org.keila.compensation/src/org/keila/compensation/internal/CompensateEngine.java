package org.keila.compensation.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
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
  public String task() {
    return Tasks.CORRECT;
  }

  @Override
  public String summary() {
    return "Finds the feeds that give a coupled array its designed pattern.";
  }

  @Override
  public List<Input<?>> inputs() {
    return ProblemInputs.all(ArrayInputs.PATTERNS, METHOD);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    CompensationMethod method = run.get(METHOD);
    if (method instanceof NetworkMethod simple && !run.inputs().isGiven(ArrayInputs.PATTERNS)) {
      int ports = run.data(ArrayInputs.NETWORK).ports();
      int count =
          run.get(ProblemInputs.COMPLETE)
              ? run.find(ArrayInputs.POSITIONS).map(Positions::size).orElse(ports)
              : ports;
      return withoutTarget(simple, ArrayUnderStudy.ofPorts(run, count), run);
    }
    ArrayUnderStudy array = ArrayUnderStudy.placed(run);
    if (method instanceof NetworkMethod simple
        && array.geometry().positions().isEmpty()
        && !run.inputs().isGiven(FitInputs.TARGET)) {
      run.inputs()
          .warnings()
          .add(
              "The patterns are not compared with a target, which needs the positions. Give --spacing or --positions to see the correlation.");
      return withoutTarget(simple, array, run);
    }
    CouplingProblem problem = ProblemInputs.problem(run, array);
    Correction correction = Attempt.of(method, problem, run);
    return report(
        correction,
        array,
        array.names(),
        new Comparison(array, problem, correction.feed(), run).result(),
        run);
  }

  private static Result withoutTarget(NetworkMethod method, ArrayUnderStudy array, Run run) {
    if (!array.geometry().failed().isEmpty()) {
      throw Attempt.cannotSkipDeadElements();
    }
    Network network =
        ProblemInputs.network(run, array).orElseGet(() -> run.data(ArrayInputs.NETWORK));
    Feed design = array.feed();
    Correction correction =
        Plugins.returned(method, method.correct(network, array.geometry(), design, run));
    Result comparison =
        Result.at(run.frequency())
            .text("verdict", "Verdict", Verdict.withoutPatterns(design, correction.feed(), network))
            .include(
                Comparison.ofFeeds("Uncorrected", design, correction.feed(), Optional.of(network)))
            .include(
                LayoutCharts.ofFeed(
                    array.geometry().positions(),
                    Unit.METRE,
                    network.names(),
                    correction.feed(),
                    Optional.of(design),
                    Optional.of(network)))
            .build();
    return report(correction, array, network.names(), comparison, run);
  }

  private static Result report(
      Correction correction,
      ArrayUnderStudy array,
      List<String> names,
      Result comparison,
      Run run) {
    // The user's K takes the feed of a plain array, so the polarity goes into it.
    ComplexVector signs = array.geometry().polarity().signs(names.size());
    Optional<ComplexMatrix> matrix = correction.matrix().map(k -> k.scaleRows(signs));
    Result.Builder result =
        Result.at(run.frequency()).feed("feed", "Corrected feed", correction.feed(), names);
    matrix.ifPresent(k -> result.matrix("matrix", "Correction matrix K", k).detail());
    result.include(comparison).include(correction.findings());
    matrix.ifPresent(k -> result.chart(HeatMap.ofMatrix("matrix", "Correction matrix K", k)));
    return result.build();
  }
}
