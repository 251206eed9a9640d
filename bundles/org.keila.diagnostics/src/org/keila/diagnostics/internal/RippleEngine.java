package org.keila.diagnostics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.ideal.Target;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;
import org.keila.diagnostics.EdgeRipple;

/** {@code ripple}: see {@link EdgeRipple}. */
public final class RippleEngine implements Engine {
  /** The average of the array's own elements would carry their ripple. */
  private static final Input<Target> TARGET = FitInputs.TARGET.withDefault("isotropic");

  private static final int ELEMENTS_CHARTED = 3;
  private static final Unit LENGTH = new Unit("mm", 1e3, 1);

  /** An edge as one element sees it. The place is along the cut, from the origin. */
  private record Echo(String element, EdgeRipple.Edge edge, double place, boolean beyond) {}

  @Override
  public String title() {
    return "Edge ripple";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Measures the ripple on each pattern, and the distance of the edge that its period points to.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(Placement.INPUTS)
        .and(TARGET, FitInputs.SECTOR, ArrayUnderStudy.CUT)
        .and(ArrayUnderStudy.INPUTS);
  }

  @Override
  public Result run(Run run) {
    PatternSet given = Placement.patterns(run);
    ArrayUnderStudy study =
        ArrayUnderStudy.of(
            run,
            given.elements() == 1 && given.conditions().positions().isEmpty()
                ? given.at(Positions.row(1, 0))
                : given);
    PatternSet placed = study.patterns();
    int count = placed.elements();
    CutChart chart = study.elementChart();
    PatternSet target =
        run.get(TARGET).patterns(placed, study.geometry().polarity(), run.warnings());
    List<PatternSet> cuts =
        PatternSet.aligned(
            List.of(inPlane(placed, chart), inPlane(target, chart)), Warnings.IGNORED);
    Sector inCut = placed.directions().inPlane(run.get(FitInputs.SECTOR));
    double[] places =
        placed.positions().points().stream().mapToDouble(chart.cut().quarter()::dot).toArray();
    DoubleSummaryStatistics array = Arrays.stream(places).summaryStatistics();
    // Half a wavelength is about what a cut over the whole front resolves.
    double clearance = run.frequency().wavelengthMetres() / 2;
    List<EdgeRipple> ripples = new ArrayList<>();
    List<Echo> echoes = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      if (study.geometry().failed().contains(n)) {
        continue;
      }
      names.add(placed.names().get(n));
      run.progress().report("Looking for edges", (double) n / count);
      ripples.add(
          EdgeRipple.of(cuts.get(0).element(n), cuts.get(1).element(n), run.frequency(), inCut));
      for (EdgeRipple.Edge edge : ripples.get(ripples.size() - 1).edges()) {
        double place = places[n] + edge.offsetMetres();
        echoes.add(
            new Echo(
                placed.names().get(n),
                edge,
                place,
                place < array.getMin() - clearance || place > array.getMax() + clearance));
      }
    }
    if (echoes.isEmpty()) {
      run.warn(
          "No period stands out in the ripple, so no edge is named. One nearer than about a wavelength cannot be told from the pattern itself.");
    }
    return report(ripples, echoes, names, run.frequency());
  }

  /** Returns the patterns on the chart's cut, with its angle in the place of θ. */
  private static PatternSet inPlane(PatternSet patterns, CutChart chart) {
    if (chart.cut().isMeridian()) {
      return patterns.resampled(patterns.directions().plane(chart.cut().phiDegrees()));
    }
    return PatternSet.of(
        patterns.frequency(),
        Directions.sphere(chart.angles(), new double[chart.angles().length]),
        ArrayManifold.of(patterns).at(chart.samples()).fields());
  }

  private static Result report(
      List<EdgeRipple> ripples, List<Echo> echoes, List<String> names, Frequency frequency) {
    Result.Builder result =
        Result.at(frequency)
            .figure(
                "rippleDb",
                "Largest ripple, peak to peak",
                ripples.stream()
                    .mapToDouble(EdgeRipple::peakToPeakDb)
                    .filter(ripple -> !Double.isNaN(ripple))
                    .max()
                    .orElse(Double.NaN),
                Unit.DECIBEL)
            .add(
                "elements",
                "Ripple about the trend",
                Table.named("element", "Element", names)
                    .numbers(
                        "rippleDb",
                        "Peak to peak",
                        Unit.DECIBEL,
                        ripples,
                        EdgeRipple::peakToPeakDb))
            .add(
                "edges",
                "Sources of the ripple",
                Table.named("element", "Element", echoes.stream().map(Echo::element).toList())
                    .numbers(
                        "period",
                        "Period in sin θ",
                        new Unit("", 1, 3),
                        echoes,
                        echo -> frequency.wavelengthMetres() / Math.abs(echo.edge().offsetMetres()))
                    .numbers(
                        "offsetM", "Distance", LENGTH, echoes, echo -> echo.edge().offsetMetres())
                    .numbers("placeM", "Place", LENGTH, echoes, Echo::place)
                    .numbers(
                        "levelDb", "Level", Unit.DECIBEL, echoes, echo -> echo.edge().levelDb())
                    .texts(
                        "source",
                        "Likely source",
                        echoes.stream().map(echo -> echo.beyond() ? "edge" : "element").toList()));
    if (echoes.isEmpty()) {
      result.detail();
    }
    List<Series> traces =
        IntStream.range(0, names.size())
            .filter(n -> !ripples.get(n).rippleDb().isEmpty())
            .boxed()
            .sorted(Comparator.comparingDouble(n -> -ripples.get(n).peakToPeakDb()))
            .limit(ELEMENTS_CHARTED)
            .sorted()
            .map(
                n ->
                    Series.line(
                        "Element " + names.get(n),
                        ripples.get(n).anglesDegrees().stream()
                            .mapToDouble(angle -> angle)
                            .toArray(),
                        ripples.get(n).rippleDb().stream().mapToDouble(level -> level).toArray()))
            .toList();
    return result
        .chart(
            XyChart.of(
                "ripple",
                names.size() > ELEMENTS_CHARTED ? "The strongest ripples" : "Ripple",
                Axis.of("Angle from boresight", "°"),
                Axis.of("Level over the trend", "dB"),
                traces))
        .build();
  }
}
