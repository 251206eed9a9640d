package org.keila.diagnostics.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.ElementList;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Panels;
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
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.diagnostics.Drift;
import org.keila.numerics.Complex;

/** {@code drift}: see {@link Drift}. */
public final class DriftEngine implements Engine {
  private static final Input<Sweep<PatternSet>> REFERENCES =
      Input.of(
              "references",
              MeasurementSequence.TYPE,
              "Repeated measurements of one pattern, in the order of time: a file each, or the elements of one file.")
          .required();
  private static final InputType<List<Double>> TIME_LIST =
      InputType.text("TIME", DriftEngine::time).list();
  private static final Input<List<Double>> TIMES =
      Input.of(
          "times",
          TIME_LIST,
          "When each reference was measured, in minutes or as 14:05. Default: at equal steps.");
  private static final Input<List<Double>> PATTERN_TIMES =
      Input.of(
          "pattern-times",
          TIME_LIST,
          "When each of the patterns was measured. Default: in order, at equal steps between the first and the last reference.");

  /** Repeats that correlate less than this differ by more than gain, phase and ordinary noise. */
  private static final double REPEATABLE = 0.99;

  /**
   * How times are shown: in minutes from the first reference, or else by counting the references.
   */
  private record Timeline(double origin, String heading, Axis axis) {
    static Timeline from(double minutes) {
      return new Timeline(minutes, "Time (min)", Axis.of("Time since the first reference", "min"));
    }

    static Timeline ofSteps(int references) {
      return new Timeline(0, "Step", Axis.counting("Reference", references));
    }

    double[] of(double[] times) {
      return Arrays.stream(times).map(time -> time - origin).toArray();
    }
  }

  @Override
  public String title() {
    return "Drift";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Measures drift and repeatability from repeats of a reference, and takes the drift out of patterns.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(REFERENCES, TIMES, ArrayInputs.PATTERNS, PATTERN_TIMES)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.PATTERNS);
  }

  @Override
  public Result run(Run run) {
    PatternSet references = run.data(REFERENCES);
    Optional<double[]> stated = run.find(TIMES).map(DriftEngine::array);
    double[] times =
        stated.orElseGet(() -> Directions.evenly(1, references.elements(), references.elements()));
    Drift drift = Drift.of(references, times, FitInputs.weighting(run).on(references.directions()));
    List<Drift.Repeat> repeats = drift.repeats();
    double worst =
        repeats.stream().mapToDouble(repeat -> repeat.repeatability().value()).min().orElseThrow();
    if (worst < REPEATABLE) {
      run.warn(
          "The references correlate by as little as "
              + Unit.CORRELATION.format(worst)
              + ", so more than gain and phase has changed. Check that they repeat one pattern, and look for a turn with keila angle-offset.");
    }
    Timeline timeline =
        stated.isPresent() ? Timeline.from(times[0]) : Timeline.ofSteps(times.length);
    Result.Builder result = Result.at(run.frequency());
    run.findData(ArrayInputs.PATTERNS)
        .ifPresent(patterns -> addRemoval(result, drift, timeline, patterns, run));
    return result
        .figure("gainSpanDb", "Drift of gain", span(repeats, Drift.Repeat::gainDb), Unit.DECIBEL)
        .figure(
            "phaseSpanDeg",
            "Drift of phase",
            span(repeats, Drift.Repeat::phaseDegrees),
            Unit.DEGREE)
        .figure("repeatability", "Repeatability", worst, Unit.CORRELATION)
        .add(
            "references",
            "References, against the first",
            Table.numbered("reference", "Reference", times.length)
                .numbers("time", timeline.heading(), Unit.NONE, timeline.of(times))
                .numbers("gainDb", "Gain", Unit.DECIBEL, repeats, Drift.Repeat::gainDb)
                .numbers("phaseDeg", "Phase", Unit.DEGREE, repeats, Drift.Repeat::phaseDegrees)
                .numbers(
                    "correlation",
                    "Correlation",
                    Unit.CORRELATION,
                    repeats,
                    repeat -> repeat.repeatability().value()))
        .chart(
            new Panels(
                "drift",
                "Drift of the reference",
                List.of(
                    panel("gain", timeline, Axis.of("Gain", "dB"), repeats, Drift.Repeat::gainDb),
                    panel(
                        "phase",
                        timeline,
                        Axis.of("Phase", "°"),
                        repeats,
                        Drift.Repeat::phaseDegrees))))
        .build();
  }

  private static void addRemoval(
      Result.Builder result, Drift drift, Timeline timeline, PatternSet patterns, Run run) {
    int count = patterns.elements();
    double[] times =
        run.find(PATTERN_TIMES)
            .map(DriftEngine::array)
            .orElseGet(
                () -> {
                  run.inputs()
                      .warnings()
                      .add(
                          "The patterns are taken as measured in order, at equal steps between the first and the last reference. Give --pattern-times if they were not.");
                  double[] steps =
                      Directions.evenly(
                          drift.repeats().get(0).time(),
                          drift.repeats().get(drift.repeats().size() - 1).time(),
                          count + 2);
                  return Arrays.copyOfRange(steps, 1, count + 1);
                });
    PatternSet steadied = drift.removedFrom(patterns, times);
    List<Integer> outside =
        IntStream.range(0, count).filter(n -> !drift.covers(times[n])).boxed().toList();
    if (!outside.isEmpty()) {
      run.inputs()
          .warnings()
          .add(
              "Some patterns lie before the first reference or after the last, and get the drift of that one: "
                  + new ElementList(outside)
                  + ".");
    }
    List<Complex> gains = Arrays.stream(times).mapToObj(drift::gainAt).toList();
    result
        .patterns("patterns", "Without the drift", steadied)
        .add(
            "removed",
            "Drift taken out of each pattern",
            Table.named("element", "Element", patterns.names())
                .numbers("time", timeline.heading(), Unit.NONE, timeline.of(times))
                .numbers(
                    "gainDb", "Gain", Unit.DECIBEL, gains, gain -> Decibels.ofAmplitude(gain.abs()))
                .numbers("phaseDeg", "Phase", Unit.DEGREE, gains, Complex::degrees));
  }

  private static XyChart panel(
      String id,
      Timeline timeline,
      Axis y,
      List<Drift.Repeat> repeats,
      ToDoubleFunction<Drift.Repeat> figure) {
    return XyChart.of(
        id,
        "",
        timeline.axis(),
        y,
        List.of(
            Series.line(
                    "",
                    timeline.of(repeats.stream().mapToDouble(Drift.Repeat::time).toArray()),
                    repeats.stream().mapToDouble(figure).toArray())
                .as(Series.Style.LINE_AND_POINTS)));
  }

  private static double span(List<Drift.Repeat> repeats, ToDoubleFunction<Drift.Repeat> figure) {
    DoubleSummaryStatistics range = repeats.stream().mapToDouble(figure).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Reads minutes, or hours and minutes with optional seconds. */
  private static double time(String text) {
    String[] parts = text.split(":", 3);
    return parts.length == 1
        ? Numbers.parse(text)
        : IntStream.range(0, parts.length)
            .mapToDouble(i -> Numbers.parse(parts[i]) * Math.pow(60, 1 - i))
            .sum();
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(value -> value).toArray();
  }
}
