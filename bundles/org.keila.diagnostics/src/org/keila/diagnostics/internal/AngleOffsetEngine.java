package org.keila.diagnostics.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.diagnostics.AngleOffset;

/** {@code angle-offset}: see {@link AngleOffset}. */
public final class AngleOffsetEngine implements Engine {
  private static final Input<Sweep<PatternSet>> REPEAT =
      Input.of("repeat", DataTypes.PATTERNS, "A second run of the same patterns.").required();
  private static final Input<AngleOffset.Turn> TURN =
      Input.of(
          "turn",
          InputType.choice(AngleOffset.Turn.class),
          "The angle that has the offset. Default: theta for a cut, and phi for a sphere.");
  private static final Input<Double> REACH =
      Input.of(
              "max-offset",
              InputType.DEGREES.checked(angle -> angle >= 0.01 && angle <= 180, "from 0.01 to 180"),
              "The largest offset that is looked for.")
          .withDefault("10")
          .withUnit("°")
          .advanced();

  /** A correlation that changes by less than this over the whole search does not fix the angle. */
  private static final double FLAT = 1e-6;

  @Override
  public String title() {
    return "Angle offset";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Finds the angle by which a second run is turned against the first, and how well the two repeat.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required(), REPEAT, TURN, REACH)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.PATTERNS);
  }

  @Override
  public Result run(Run run) {
    PatternSet first = run.data(ArrayInputs.PATTERNS);
    Memory.require("Comparing two runs", 4, first.elements(), first.directions().columns());
    AngleOffset.Turn turn =
        run.find(TURN)
            .orElse(first.directions().isPlanar() ? AngleOffset.Turn.THETA : AngleOffset.Turn.PHI);
    AngleOffset offset =
        new AngleOffset(
            first,
            run.data(REPEAT),
            turn,
            run.get(REACH),
            FitInputs.weighting(run),
            run.progress());
    if (Collections.max(offset.scan()) - Collections.min(offset.scan()) < FLAT) {
      throw new InputException(
          "The patterns look the same at every angle, so they show no offset.",
          "Give patterns that vary with that angle.");
    }
    if (Math.abs(offset.degrees()) > 0.999 * run.get(REACH)) {
      run.warn(
          "The best offset lies at the end of the search, so the true one may be larger. Raise --max-offset.");
    }
    double[] before = offset.correlations(0);
    double[] after = offset.correlations(offset.degrees());
    return Result.at(run.frequency())
        .figure("offsetDeg", "Offset of the second run", offset.degrees(), new Unit("°", 1, 2))
        .figure(
            "correlation.before",
            "Correlation, as measured",
            Arrays.stream(before).average().orElseThrow(),
            Unit.CORRELATION)
        .figure(
            "correlation.after",
            "Correlation, turned back",
            Arrays.stream(after).average().orElseThrow(),
            Unit.CORRELATION)
        .patterns("patterns", "The second run, turned back", offset.corrected())
        .detail()
        .add(
            "elements",
            "Correlation between the runs",
            Table.named("element", "Element", first.names())
                .numbers("before", "As measured", Unit.CORRELATION, before)
                .numbers("after", "Turned back", Unit.CORRELATION, after))
        .chart(
            XyChart.of(
                    "offset",
                    "Correlation between the runs",
                    Axis.of("Offset", "°"),
                    Axis.of("Mean correlation", ""),
                    List.of(
                        Series.line(
                            "",
                            offset.offsetsDegrees(),
                            offset.scan().stream().mapToDouble(k -> k).toArray())))
                .with(Mark.at("Best", offset.degrees())))
        .build();
  }
}
