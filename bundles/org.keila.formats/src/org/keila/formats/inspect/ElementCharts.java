package org.keila.formats.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;

/** Charts of some elements' patterns: cuts of level and of phase, and maps of the first. */
final class ElementCharts {
  private static final Input<Double> CUT =
      Input.of(
              "cut",
              InputType.DEGREES,
              "The azimuth φ of the plane in which a sphere is charted. By default 0, or the first that the data has.")
          .withUnit("°");
  private static final Input<Shown> POLARISATION =
      Input.of(
              "polarisation",
              InputType.choice(Shown.class),
              "The part of the field to chart. Co and cross are by Ludwig's third definition, about the main polarisation.")
          .withDefault("total");
  private static final Input<Double> OFFSET =
      Input.of("offset", InputType.DECIBELS, "The step between the elements in the stacked chart.")
          .withDefault("10")
          .withUnit("dB")
          .advanced();

  static final List<Input<?>> INPUTS = List.of(CUT, POLARISATION, OFFSET);

  private final Run run;
  private final PatternSet set;
  private final List<String> names;
  private final Shown shown;
  private final Polarisation main;

  ElementCharts(Run run, PatternSet all, List<Integer> elements) {
    this.run = run;
    set = all.select(elements.stream().mapToInt(Integer::intValue).toArray());
    names =
        set.names().stream().map(name -> name.matches("\\d+") ? "Element " + name : name).toList();
    boolean vectors = set.directions().isSphere() && set.conditions().hasPhase();
    shown = vectors ? run.get(POLARISATION) : Shown.TOTAL;
    main = vectors ? Polarisation.mainOf(set) : Polarisation.X;
  }

  List<Chart> charts() {
    Directions directions = set.directions();
    // Directions of one θ, as in the azimuth cut of a vertical dipole, are charted against φ.
    boolean conical =
        !directions.isPlanar()
            && IntStream.range(0, directions.size())
                .allMatch(i -> directions.theta(i) == directions.theta(0));
    PatternSet cut =
        set.resampled(
            conical
                ? directions.select(
                    IntStream.range(0, directions.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(directions::phi))
                        .mapToInt(Integer::intValue)
                        .toArray())
                : plane());
    double[] angles = conical ? cut.directions().phis() : cut.directions().thetas();
    Axis x =
        conical
            ? Axis.of("φ at θ = " + Numbers.significant(directions.theta(0), 5) + "°", "°")
                .between(angles[0], angles[angles.length - 1])
            : PatternCharts.angleAxis(cut.directions());
    List<Chart> charts = new ArrayList<>(levels(cut, angles, x));
    if (set.conditions().hasPhase()) {
      charts.addAll(phases(cut, angles, x));
    }
    if (!directions.isPlanar() && !conical) {
      charts.addAll(
          new SphereMaps(set.select(0), this::decibels, run.frequencies().size())
              .charts(names.get(0) + suffix(shown), levelAxis()));
    }
    return charts;
  }

  private Directions plane() {
    Directions directions = set.directions();
    if (directions.isPlanar()) {
      return directions.plane(0);
    }
    double nearest =
        IntStream.range(0, directions.size())
            .mapToObj(directions::phi)
            .min(Comparator.comparingDouble(phi -> Math.abs(Math.IEEEremainder(phi, 180))))
            .orElseThrow();
    return directions.plane(run.find(CUT).orElse(nearest));
  }

  private List<Chart> levels(PatternSet cut, double[] angles, Axis x) {
    List<double[]> levels =
        IntStream.range(0, cut.elements()).mapToObj(n -> decibels(cut.element(n))).toList();
    double peak =
        levels.stream().flatMapToDouble(Arrays::stream).filter(Double::isFinite).max().orElse(0);
    double floor = 5 * Math.ceil(peak / 5) - PatternCharts.DYNAMIC_RANGE_DB;
    double lowest = levels.stream().flatMapToDouble(Arrays::stream).min().orElse(floor);
    Axis y = levelAxis().between(Math.max(floor, 5 * Math.floor(lowest / 5) - 5), Double.NaN);
    String title = (names.size() == 1 ? names.get(0) : "Element patterns") + suffix(shown);
    XyChart cuts = XyChart.of("cuts", title, x, y, series(angles, levels::get));
    List<Chart> charts = new ArrayList<>(List.of(cuts, cuts.as("polar", XyChart.Projection.POLAR)));
    if (names.size() > 1) {
      double offset = run.get(OFFSET);
      charts.add(
          XyChart.of(
              "stacked",
              title + ", each raised by " + Numbers.significant(offset, 4) + " dB",
              x,
              Axis.of("Level and offset", "dB")
                  .between(y.min() + Math.min(0, offset * (names.size() - 1)), Double.NaN),
              series(
                  angles,
                  n -> Arrays.stream(levels.get(n)).map(level -> level + n * offset).toArray())));
    }
    return charts;
  }

  private List<Chart> phases(PatternSet cut, double[] angles, Axis x) {
    String part = suffix(shown == Shown.TOTAL ? Shown.CO : shown);
    List<double[]> phases =
        IntStream.range(0, cut.elements())
            .mapToObj(n -> shown.of(cut.element(n), main).mapToDouble(Complex::degrees))
            .toList();
    List<Series> wrapped = series(angles, phases::get);
    return List.of(
        XyChart.of("phase", "Phase" + part, x, Axis.of("Phase", "°").between(-180, 180), wrapped),
        XyChart.of(
            "unwrapped",
            "Unwrapped phase" + part,
            x,
            Axis.of("Phase", "°"),
            wrapped.stream().map(Series::unwrapped).toList()));
  }

  private List<Series> series(double[] angles, IntFunction<double[]> values) {
    return IntStream.range(0, names.size())
        .mapToObj(n -> Series.line(names.get(n), angles, values.apply(n)))
        .toList();
  }

  private double[] decibels(Pattern pattern) {
    double factor = PatternFacts.gainFactor(set);
    return Arrays.stream(shown.powers(pattern, main))
        .map(power -> Decibels.ofPower(power * factor))
        .toArray();
  }

  private Axis levelAxis() {
    return set.conditions().incidentWatts().isPresent()
        ? Axis.of("Realised gain", "dBi")
        : Axis.of("Level", "dB");
  }

  private String suffix(Shown part) {
    return set.directions().isSphere() && part != Shown.TOTAL ? ", " + part.label : "";
  }
}
