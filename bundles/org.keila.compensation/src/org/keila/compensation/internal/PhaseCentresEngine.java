package org.keila.compensation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.ElementList;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataCheck;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.PhaseCentres;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;

/** {@code phase-centres}: see {@link PhaseCentres}. Its table can be read back as positions. */
public final class PhaseCentresEngine implements Engine {
  private static final Unit MILLIMETRE = new Unit("mm", 1, 3);

  /** A pattern whose phase is less flat than this has no one point that it radiates from. */
  private static final double POINT_LIKE = 0.7;

  @Override
  public String title() {
    return "Phase centres";
  }

  @Override
  public String task() {
    return Tasks.CORRECT;
  }

  @Override
  public String summary() {
    return "Fits the point that each element radiates from, for arrays whose positions are unknown or in doubt.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(ArrayInputs.LAYOUT)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.POSITIONS);
  }

  @Override
  public Result run(Run run) {
    PatternSet patterns = ArrayInputs.patterns(run);
    DataCheck.places(patterns, run);
    PhaseCentres fit =
        PhaseCentres.of(
            patterns, FitInputs.weighting(run).on(patterns.directions()), run.progress());
    Positions centres = fit.positions();
    if (Placement.coincide(centres, run.frequency())) {
      run.warn(
          "The phase centres coincide, so each pattern seems to have its own element as phase origin.");
    }
    List<Integer> vague =
        IntStream.range(0, centres.size())
            .filter(n -> !(fit.flatness().get(n) >= POINT_LIKE))
            .boxed()
            .toList();
    if (!vague.isEmpty()) {
      run.warn(
          "Some patterns are far from that of a point source in phase, so their centres are rough: "
              + new ElementList(vague)
              + ". Narrow the --sector to the main lobe.");
    }
    Table quality =
        Table.named("element", "Element", patterns.names())
            .numbers(
                "flatness",
                "Flatness of phase",
                Unit.CORRELATION,
                fit.flatness(),
                flatness -> flatness);
    Result.Builder result =
        Result.at(run.frequency())
            .add(
                "positions",
                "Phase centres",
                Table.numbered("element", "Element", centres.size())
                    .numbers("x_mm", "x", MILLIMETRE, centres.points(), point -> 1e3 * point.x())
                    .numbers("y_mm", "y", MILLIMETRE, centres.points(), point -> 1e3 * point.y())
                    .numbers("z_mm", "z", MILLIMETRE, centres.points(), point -> 1e3 * point.z()))
            .figure("spacingM", "Mean spacing", centres.spacingMetres(), Unit.METRE);
    Map<String, Positions> shown = new LinkedHashMap<>(Map.of("Fitted", centres));
    Optional<Positions> given = patterns.conditions().positions();
    if (given.isPresent()) {
      shown.put("Given", given.get());
      quality =
          quality.numbers(
              "distanceM",
              "From its position",
              Unit.METRE,
              IntStream.range(0, centres.size())
                  .mapToDouble(n -> centres.get(n).minus(given.get().get(n)).length())
                  .toArray());
    }
    return result
        .add("quality", "Quality of the fit", quality)
        .chart(chart(shown, patterns.directions().isSphere()))
        .build();
  }

  /** A cut shows nothing along y. */
  private static Chart chart(Map<String, Positions> shown, boolean sphere) {
    XyChart side = view("z", Position::z, shown);
    return new Panels(
        "centres",
        "Phase centres",
        sphere ? List.of(view("y", Position::y, shown), side) : List.of(side));
  }

  private static XyChart view(
      String name, ToDoubleFunction<Position> coordinate, Map<String, Positions> shown) {
    List<Series> series =
        shown.entrySet().stream()
            .map(entry -> LayoutCharts.points(entry.getKey(), entry.getValue(), coordinate))
            .toList();
    return XyChart.of(name, "", Axis.of("x", "mm"), Axis.of(name, "mm"), series);
  }
}
