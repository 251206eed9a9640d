package org.keila.compensation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.keila.compensation.AlignmentSweep;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.ideal.Target;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;

/** {@code align}: see {@link AlignmentSweep}. */
public final class AlignEngine implements Engine {
  private static final Input<Length> REACH =
      Input.of(
              "reach",
              InputType.POSITIVE_LENGTH,
              "How far the target is moved each way. The spacing changes by as much, or by half of itself if that is less.")
          .withDefault("0.5lambda");

  /** One curve, with its offsets counted from {@code origin}: the real spacing, or 0. */
  private record Row(String motion, String feed, double origin, AlignmentSweep.Curve curve) {}

  @Override
  public String title() {
    return "Alignment";
  }

  @Override
  public String task() {
    return Tasks.CORRECT;
  }

  @Override
  public String summary() {
    return "Sweeps the target's sideways shift, depth and spacing, to find where the array really was.";
  }

  @Override
  public List<Input<?>> inputs() {
    return ProblemInputs.ofPatterns(ArrayInputs.PATTERNS.required(), List.of(FitInputs.TARGET))
        .and(ArrayInputs.FEED, ArrayInputs.STEER, REACH);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.placed(run);
    CouplingProblem problem = ProblemInputs.problem(array, Optional.empty());
    if (Target.AVERAGE.equals(run.get(FitInputs.TARGET))) {
      run.inputs()
          .warnings()
          .add(
              "The average target is made from the patterns, so it has moved with them. To find a shift of the whole array, give a computed --target, such as isotropic.");
    }
    double spacing =
        problem.measured().conditions().positions().map(Positions::spacingMetres).orElse(0.0);
    double reach = run.get(REACH).metres(run.frequency());
    List<Row> rows = new ArrayList<>();
    List<XyChart> panels = new ArrayList<>();
    for (AlignmentSweep.Motion motion : AlignmentSweep.Motion.values()) {
      boolean stretch = motion == AlignmentSweep.Motion.SPACING;
      if (stretch && spacing == 0) {
        run.inputs().warnings().add("The spacing is not swept, since the positions give none.");
        continue;
      }
      AlignmentSweep sweep =
          new AlignmentSweep(
              problem,
              motion,
              stretch ? Math.min(reach, spacing / 2) : reach,
              run.progress().step(panels.size(), 3));
      double origin = stretch ? spacing : 0;
      String name = InputType.spelling(motion);
      if (Math.abs(sweep.before().bestMetres()) > 0.999 * -sweep.offsetsMetres()[0]) {
        run.warn(
            "The best "
                + name
                + " of the uncorrected pattern lies at the end of the sweep, so it is no optimum. Try a longer --reach.");
      }
      rows.add(new Row(name, "uncorrected", origin, sweep.before()));
      rows.add(new Row(name, "corrected", origin, sweep.after()));
      panels.add(panel(name, sweep, origin));
    }
    Result.Builder result =
        Result.at(run.frequency())
            .add(
                "optima",
                "Optima, and the ranges within 0.5 and 1 percentage point of them",
                table(rows));
    for (Row row : rows) {
      String key = row.motion() + (row.feed().equals("corrected") ? ".after" : ".before");
      result.figure(
          key,
          "Best " + row.motion() + ", " + row.feed(),
          row.origin() + row.curve().bestMetres(),
          Unit.METRE);
      if (run.frequencies().size() == 1) {
        result.detail();
      }
    }
    return result.chart(new Panels("alignment", "Correlation as the target moves", panels)).build();
  }

  private static Table table(List<Row> rows) {
    Unit length = new Unit("mm", 1e3, 2);
    return Table.named("motion", "Target", rows.stream().map(Row::motion).toList())
        .texts("feed", "Feed", rows.stream().map(Row::feed).toList())
        .numbers("bestM", "Best", length, rows, row -> row.origin() + row.curve().bestMetres())
        .numbers(
            "correlation",
            "Correlation",
            Unit.CORRELATION,
            rows,
            row -> row.curve().bestCorrelation())
        .numbers(
            "halfPointFromM",
            "0.5: from",
            length,
            rows,
            row -> row.origin() + row.curve().withinHalfPoint().fromMetres())
        .numbers(
            "halfPointToM",
            "to",
            length,
            rows,
            row -> row.origin() + row.curve().withinHalfPoint().toMetres())
        .numbers(
            "onePointFromM",
            "1: from",
            length,
            rows,
            row -> row.origin() + row.curve().withinOnePoint().fromMetres())
        .numbers(
            "onePointToM",
            "to",
            length,
            rows,
            row -> row.origin() + row.curve().withinOnePoint().toMetres());
  }

  private static XyChart panel(String name, AlignmentSweep sweep, double origin) {
    double[] millimetres =
        Arrays.stream(sweep.offsetsMetres()).map(offset -> 1e3 * (origin + offset)).toArray();
    BiFunction<String, AlignmentSweep.Curve, Series> line =
        (label, curve) ->
            Series.line(
                label, millimetres, curve.correlations().stream().mapToDouble(k -> k).toArray());
    return XyChart.of(
            name,
            "",
            Axis.of("Target " + name, "mm"),
            Axis.of("Correlation", ""),
            List.of(
                line.apply("Uncorrected", sweep.before()), line.apply("Corrected", sweep.after())))
        .with(Mark.at("Best", 1e3 * (origin + sweep.before().bestMetres())));
  }
}
