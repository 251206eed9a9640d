package org.keila.compensation.internal;

import java.util.Arrays;
import java.util.List;
import org.keila.compensation.Correctability;
import org.keila.core.Memory;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;

/** {@code correctability}: see {@link Correctability}. */
public final class CorrectabilityEngine implements Engine {
  @Override
  public String title() {
    return "Correctability";
  }

  @Override
  public String task() {
    return Tasks.CORRECT;
  }

  @Override
  public String summary() {
    return "Finds the share of each pattern, and of each target, that no choice of feeds can mend.";
  }

  @Override
  public List<Input<?>> inputs() {
    return ProblemInputs.ofPatterns(ArrayInputs.PATTERNS.required(), FitInputs.TARGETS);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.placed(run);
    PatternSet given = array.patterns();
    Memory.require(
        "Comparing " + given.elements() + " patterns",
        2,
        given.elements(),
        given.directions().columns());
    TargetFit fit = array.fit();
    Correctability shares =
        Correctability.of(
            fit.measured().without(array.geometry().failed()), fit.target(), fit.weights());
    double[] measured = shares.measuredOutside().stream().mapToDouble(share -> share).toArray();
    double[] target = shares.targetOutside().stream().mapToDouble(share -> share).toArray();
    return Result.at(run.frequency())
        .add(
            "elements",
            "Power that no feed can mend",
            Table.named("element", "Element", given.names())
                .numbers("measuredOutside", "Pattern outside the targets", Unit.SHARE, measured)
                .numbers("targetOutside", "Target outside the patterns", Unit.SHARE, target))
        .figure(
            "mean.measuredOutside",
            "Mean share, pattern outside the targets",
            mean(measured),
            Unit.SHARE)
        .figure(
            "mean.targetOutside",
            "Mean share, target outside the patterns",
            mean(target),
            Unit.SHARE)
        .chart(
            XyChart.of(
                "shares",
                "Power that no feed can mend",
                Axis.counting("Element", given.elements()),
                Axis.of("Share of power", "%").between(0, Double.NaN),
                List.of(
                    Series.perElement("Pattern outside the targets", measured).inPercent(),
                    Series.perElement("Target outside the patterns", target).inPercent())))
        .build();
  }

  private static double mean(double[] shares) {
    return Arrays.stream(shares).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
