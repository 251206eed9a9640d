package org.keila.extraction.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.array.ElementList;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Termination;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.extraction.TerminatedPatterns;

/** {@code predict}: see {@link TerminatedPatterns#predict}. */
public final class PredictEngine implements Engine {
  private static final Input<Sweep<PatternSet>> MEASURED =
      Input.of(
          "terminated", DataTypes.PATTERNS, "Patterns measured on those loads, to compare with.");
  private static final Input<ElementList> SHOWN =
      Input.of("element", InputType.ELEMENTS, "The elements to chart. Default: the middle one.");

  @Override
  public String title() {
    return "Patterns under terminations";
  }

  @Override
  public String task() {
    return Tasks.EXTRACT;
  }

  @Override
  public String summary() {
    return "Predicts the element patterns with the idle ports on any loads, from the matched patterns and S.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        Measurements.MATCHED,
        ArrayInputs.NETWORK.required(),
        Measurements.TERMINATION.startingAt("short"),
        MEASURED,
        SHOWN,
        ArrayUnderStudy.CUT,
        Measurements.REFERENCE);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.PATTERNS);
  }

  @Override
  public Result run(Run run) {
    Measurements measurements = new Measurements(run, List.of(ArrayInputs.NETWORK));
    PatternSet matched = measurements.matched();
    Optional<PatternSet> measured = measurements.set(MEASURED);
    List<Termination> loads = measurements.loads(measured, Measurements.TERMINATION);
    PatternSet predicted =
        TerminatedPatterns.predict(
                matched, measurements.analysed().orElseThrow(), measurements.reflections(loads))
            .patterns()
            .with(matched.conditions().withTerminations(loads));

    Table table =
        Table.named("element", "Element", matched.names())
            .numbers(
                "powerChangeDb",
                "Change of power",
                Unit.DECIBEL,
                powerChangesDb(matched, predicted))
            .numbers(
                "correlationWithMatched",
                "Correlation with matched",
                Unit.CORRELATION,
                correlations(matched, predicted));
    Map<String, PatternSet> shown = new LinkedHashMap<>();
    shown.put("Matched", matched);
    shown.put("Predicted", predicted);
    Result.Builder result =
        Result.at(run.frequency())
            .patterns("patterns", "Predicted patterns", predicted)
            .figure(
                "leastCorrelation.matched",
                "Least correlation, with matched",
                Arrays.stream(correlations(matched, predicted)).min().orElseThrow(),
                Unit.CORRELATION);
    if (measured.isPresent()) {
      List<PatternSet> both =
          PatternSet.aligned(List.of(measured.get(), predicted), run.warnings());
      double[] agreement = correlations(both.get(0), both.get(1));
      table =
          table.numbers(
              "correlationWithMeasured", "Correlation with measured", Unit.CORRELATION, agreement);
      result.figure(
          "leastCorrelation.measured",
          "Least correlation, with measured",
          Arrays.stream(agreement).min().orElseThrow(),
          Unit.CORRELATION);
      shown.put("Measured", measured.get());
    }
    result.add("elements", "Elements", table);
    CutChart cut = ArrayUnderStudy.of(run, matched).elementChart();
    for (int element :
        run.find(SHOWN)
            .map(list -> list.among(matched.elements()))
            .orElse(List.of((matched.elements() - 1) / 2))) {
      result.chart(chart(shown, matched, element, cut));
    }
    return result.build();
  }

  private static XyChart chart(
      Map<String, PatternSet> sets, PatternSet matched, int element, CutChart cut) {
    Function<PatternSet, Pattern> sampled =
        set -> ArrayManifold.of(set.select(element)).at(cut.samples()).element(0);
    double peak = sampled.apply(matched).peakPower();
    return cut.whole(
        "element-" + (element + 1),
        "Element " + matched.names().get(element) + " under terminations",
        sets.entrySet().stream()
            .map(set -> cut.level(set.getKey(), sampled.apply(set.getValue()), peak))
            .toList());
  }

  private static double[] powerChangesDb(PatternSet before, PatternSet after) {
    Weights weights = Weights.of(before.directions());
    return IntStream.range(0, before.elements())
        .mapToDouble(
            n ->
                Decibels.ofAmplitude(
                    weights.norm(after.fields().row(n)) / weights.norm(before.fields().row(n))))
        .toArray();
  }

  private static double[] correlations(PatternSet first, PatternSet second) {
    Weights weights = Weights.of(first.directions());
    return IntStream.range(0, first.elements())
        .mapToDouble(n -> weights.correlation(first.element(n), second.element(n)).value())
        .toArray();
  }
}
