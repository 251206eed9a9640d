package org.keila.compensation.internal;

import java.util.List;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.compensation.MatchedFit;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;

/** {@code matched}: see {@link MatchedFit}. */
public final class MatchedMethod implements CompensationMethod {
  /** What is given up of the best correlation, unless the user says otherwise. */
  private static final double ALLOWANCE = 0.005;

  private static final Input<Double> CORRELATION =
      Input.of(
              "min-correlation",
              InputType.number(0, 1),
              "The correlation that the matched method must keep while it lowers the reflected power. Default: 0.005 under the best.")
          .advanced();
  private static final Input<Double> PENALTY =
      Input.of(
              "penalty",
              InputType.number(0, 1e9),
              "The weight μ of reflected power in the matched method, in place of --min-correlation.")
          .advanced();

  @Override
  public String summary() {
    return "Gives up a little of the pattern for less reflected power.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(CORRELATION, PENALTY);
  }

  @Override
  public boolean allowsFailures() {
    return true;
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    run.inputs().requireAtMostOne(PENALTY, CORRELATION);
    MatchedFit fit = new MatchedFit(problem);
    List<MatchedFit.Point> points = fit.tradeOff();
    MatchedFit.Point plain = points.get(0);
    MatchedFit.Point chosen =
        run.find(PENALTY)
            .map(fit::at)
            .orElseGet(
                () ->
                    fit.leastReflection(
                        run.find(CORRELATION).orElse(plain.correlation().value() - ALLOWANCE)));
    Table table =
        Table.EMPTY
            .numbers("penalty", "μ", Unit.NONE, points, MatchedFit.Point::penalty)
            .numbers(
                "correlation",
                "Correlation",
                Unit.CORRELATION,
                points,
                point -> point.correlation().value())
            .numbers(
                "reflectedPower",
                "Reflected power",
                Unit.SHARE,
                points,
                MatchedFit.Point::reflectedShare);
    return Correction.of(fit.matrix(chosen.penalty()), problem.design())
        .with(
            Result.at(run.frequency())
                .figure(
                    "correlation.leastSquares",
                    "Correlation, least squares",
                    plain.correlation().value(),
                    Unit.CORRELATION)
                .figure(
                    "reflectedPower.leastSquares",
                    "Reflected power, least squares",
                    plain.reflectedShare(),
                    Unit.SHARE)
                .figure("penalty", "Penalty μ", chosen.penalty(), Unit.NONE)
                .add("tradeOff", "Pattern against match", table)
                .detail()
                .chart(
                    XyChart.of(
                        "trade-off",
                        "Pattern error against reflected power",
                        Axis.of("Reflected power", "%"),
                        Axis.of("Pattern error √(1 − k²)", "%"),
                        List.of(
                            series("As μ grows", points),
                            series("Least squares", List.of(plain)).as(Series.Style.POINTS),
                            series("Chosen", List.of(chosen)).as(Series.Style.POINTS))))
                .build());
  }

  private static Series series(String name, List<MatchedFit.Point> points) {
    return Series.line(
        name,
        points.stream().mapToDouble(point -> 100 * point.reflectedShare()).toArray(),
        points.stream()
            .mapToDouble(point -> 100 * point.correlation().anticorrelation())
            .toArray());
  }
}
