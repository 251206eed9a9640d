package org.keila.simulation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Panels;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FrequencyChoice;
import org.keila.core.engine.Job;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;
import org.keila.simulation.SimulatedArray;
import org.keila.simulation.Simulation;
import org.keila.simulation.SimulationInputs;

/**
 * {@code sweep}: simulates an array for each value of one dimension, and may run a study on each.
 */
public final class SweepEngine implements Engine {
  private static final int MOST_VALUES = 1001;

  private static final Input<Dimension> VARY =
      Input.of(
              "vary",
              InputType.choice(Dimension.class),
              "The dimension to vary. The height is that above the ground plane, or the thickness of the substrate.")
          .withDefault("spacing");
  private static final Input<String> VALUES =
      Input.of(
              "values",
              InputType.text("FROM:TO:COUNT"),
              "Its values: even steps (0.3lambda:0.6lambda:7), or a list.")
          .startingAt("0.4lambda:0.7lambda:4")
          .required();
  private static final Input<Job> STUDY =
      Input.of(
          "study",
          Job.TYPE,
          "A study to run on each simulated array, such as \"compensate --target isotropic\". It gets the patterns, S and the positions.");

  /** The inputs of patterns that a simulation can fill, with the load on the idle ports of each. */
  private static final Map<String, Termination> PATTERNS =
      Map.of(
          "patterns",
          Termination.MATCHED,
          "matched",
          Termination.MATCHED,
          "shorted",
          Termination.SHORT,
          "open",
          Termination.OPEN);

  @Override
  public String title() {
    return "Sweep of a dimension";
  }

  @Override
  public String task() {
    return Tasks.SIMULATE;
  }

  @Override
  public String summary() {
    return "Charts the coupling, the active reflection and any study's figures against one dimension of a simulated array.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(VARY, VALUES, STUDY)
        .and(SimulationInputs.ALL)
        .and(ArrayInputs.FEED, ArrayInputs.STEER);
  }

  @Override
  public Result run(Run run) {
    SimulatedArray base = SimulatedArray.of(run.inputs(), run.frequency());
    Dimension dimension = run.get(VARY);
    List<Length> values = values(run, dimension);
    Unit unit =
        dimension == Dimension.PERMITTIVITY
            ? Unit.NONE
            : values.stream().allMatch(Length::inWavelengths) ? Unit.WAVELENGTH : Unit.METRE;
    Map<Double, Result> own = new TreeMap<>();
    Map<Double, Result> studied = new TreeMap<>();
    Map<String, String> remarks = new LinkedHashMap<>();
    List<InputException> refusals = new ArrayList<>();
    for (int n = 0; n < values.size(); n++) {
      double metres = values.get(n).metres(run.frequency());
      double shown = unit.equals(Unit.WAVELENGTH) ? values.get(n).value() : metres;
      // A warning that recurs with other numbers is told for its first value.
      Warnings warnings =
          text ->
              remarks.putIfAbsent(
                  text.replaceAll("-?\\d+\\.\\d+", ""), "At " + unit.format(shown) + ": " + text);
      Progress progress = run.progress().step(n, values.size());
      try {
        Simulation simulation =
            Simulation.of(base.with(dimension.in(base, metres)), warnings, progress.step(0, 2));
        run.find(STUDY)
            .ifPresent(
                job -> studied.put(shown, study(job, simulation, warnings, progress.step(1, 2))));
        own.put(shown, figures(run, simulation));
      } catch (InputException e) {
        refusals.add(e);
        warnings.add("It is left out. " + e.explanation());
      }
    }
    if (own.isEmpty()) {
      throw refusals.get(0);
    }
    remarks.values().forEach(run::warn);
    String key =
        InputType.spelling(dimension)
            + (unit.equals(Unit.METRE) ? "M" : unit.equals(Unit.NONE) ? "" : "Wavelengths");
    Function<Map<Double, Result>, Result> trends =
        results ->
            results.isEmpty()
                ? Result.EMPTY
                : Trends.against(
                    key,
                    dimension.label(),
                    unit,
                    List.copyOf(results.keySet()),
                    List.copyOf(results.values()));
    return report(run, dimension, trends.apply(own), trends.apply(studied));
  }

  /** A permittivity travels as if it were metres. */
  private static List<Length> values(Run run, Dimension dimension) {
    InputType<Length> one =
        dimension == Dimension.PERMITTIVITY
            ? InputType.text(
                "NUMBER",
                text ->
                    Length.ofMetres(
                        SimulationInputs.PERMITTIVITY.type().parse(List.of(text), run.inputs())))
            : InputType.POSITIVE_LENGTH;
    return run.get(
        Input.of(
            VALUES.name(),
            new InputType<>(
                InputType.Kind.TEXT,
                "",
                (words, context) -> {
                  String[] parts = words.get(0).split(":", -1);
                  if (parts.length != 3) {
                    return one.list()
                        .checked(
                            list -> list.size() <= MOST_VALUES,
                            "at most " + MOST_VALUES + " values")
                        .parse(words, context);
                  }
                  Length from = one.parse(List.of(parts[0]), context);
                  Length to = one.parse(List.of(parts[1]), context);
                  if (from.inWavelengths() != to.inWavelengths()) {
                    throw new InputException(
                        "One end is in wavelengths, and the other is not.", "Give both alike.");
                  }
                  return Arrays.stream(
                          Directions.evenly(
                              from.value(),
                              to.value(),
                              InputType.whole(2, MOST_VALUES).parse(List.of(parts[2]), context)))
                      .mapToObj(value -> new Length(value, from.inWavelengths()))
                      .toList();
                }),
            VALUES.help()));
  }

  private static Result figures(Run run, Simulation simulation) {
    Network network = simulation.network();
    Feed feed =
        ArrayInputs.feed(run, network.ports(), Optional.of(simulation.array().positions()))
            .times(simulation.array().polarity().signs(network.ports()));

    return Result.at(run.frequency())
        .include(SimulateEngine.coupling(network))
        .figure(
            "worstActiveReflectionDb",
            "Worst active reflection",
            Arrays.stream(network.activeReflectionsDb(feed))
                .filter(level -> !Double.isNaN(level))
                .max()
                .orElseThrow(),
            Unit.DECIBEL)
        .figure("reflectedPower", "Reflected power", network.reflectedShare(feed), Unit.SHARE)
        .build();
  }

  /**
   * The simulated data takes the place of the study's own. Sets on other loads are given if it has
   * any or, where it has none, if it knows them.
   */
  private static Result study(
      Job job, Simulation simulation, Warnings warnings, Progress progress) {
    Network network = simulation.network();
    Arguments arguments =
        job.arguments()
            .with(ArrayInputs.SPACING.name())
            .with(ArrayInputs.COLUMNS.name())
            .withValue(Engines.FREQUENCY, FrequencyChoice.of(List.of(network.frequency())));
    boolean chosen = PATTERNS.keySet().stream().anyMatch(job.arguments()::has);
    for (Input<?> input : InputList.of(job.engine().inputs()).distinct()) {
      Termination load = PATTERNS.get(input.name());
      if (input.type() == DataTypes.PATTERNS
          && load != null
          && (!chosen || job.arguments().has(input.name()))) {
        arguments =
            arguments.withValue(
                Input.of(input.name(), DataTypes.PATTERNS, ""),
                PatternSet.sweep(
                    "the simulated array",
                    List.of(simulation.patterns(Collections.nCopies(network.ports(), load)))));
      }
    }
    arguments =
        arguments
            .withValue(ArrayInputs.NETWORK, Network.sweep("the simulated array", List.of(network)))
            .withValue(ArrayInputs.POSITIONS, simulation.array().positions())
            .withValue(
                ArrayInputs.REVERSED,
                new ElementList(
                    simulation.array().polarity().reversed().stream().sorted().toList()));
    Outcome outcome = Engines.run(job.engine(), arguments, progress);
    outcome.warnings().forEach(warnings::add);
    return new Result(
        network.frequency(),
        outcome.first().entries().stream()
            .filter(
                entry -> entry.value() instanceof Value.Figure || entry.value() instanceof Table)
            .toList(),
        List.of());
  }

  private static Result report(Run run, Dimension dimension, Result own, Result studied) {
    Result.Builder result =
        Result.at(run.frequency())
            .add("figures", "Simulated array", own.get("figures", Table.class));
    studied
        .entries()
        .forEach(
            entry -> {
              result.add(
                  "study." + entry.key().replace('.', '-'),
                  run.get(STUDY).engine().title() + ": " + entry.label(),
                  entry.value());
              if (entry.detail()) {
                result.detail();
              }
            });
    List<XyChart> panels =
        Stream.concat(studied.charts().stream().limit(1), own.charts().stream().limit(1))
            .flatMap(chart -> chart.xyCharts().stream())
            .map(
                chart ->
                    XyChart.of(
                        chart.id(),
                        "",
                        chart.x(),
                        chart.y().isLevel() && chart.id().startsWith("worst-reflection")
                            ? Axis.of("Level", "dB")
                            : chart.y(),
                        chart.series()))
            .toList();
    result.chart(
        new Panels(
            "sweep",
            "Simulated array against " + dimension.label().toLowerCase(Locale.ROOT),
            panels));
    Stream.concat(
            own.charts().stream().skip(1),
            studied.charts().stream().filter(chart -> own.chart(chart.id()).isEmpty()))
        .forEach(chart -> result.chart(chart.titled(chart.title() + " (simulated)")));
    return result.build();
  }
}
