package org.keila.compensation.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.CouplingProblem;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.Series;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.extension.Catalogue;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;

/**
 * {@code rank}: runs every installed method that the data allows, and says why the others are left
 * out.
 */
public final class RankEngine implements Engine {
  private static final Input<Merit> BY =
      Input.of("by", InputType.choice(Merit.class), "What the methods are ranked by.")
          .withDefault("correlation");

  /** Lines that a chart can hold beside the target and the uncorrected pattern. */
  private static final int CHARTED = 3;

  /** What makes one method better than another. */
  private enum Merit {
    CORRELATION,
    SIMILARITY,
    SIDELOBE,
    REFLECTION;

    /**
     * Lower is better. Differences at the level of rounding leave the methods in their own order.
     */
    double cost(Row row) {
      double cost =
          switch (this) {
            case CORRELATION -> -row.correlation();
            case SIMILARITY -> -row.similarity();
            case SIDELOBE -> Verdict.counted(row.beam().sidelobeDb());
            case REFLECTION -> row.reflected();
          };
      return Math.rint(cost * 1e10);
    }
  }

  private record Row(MeasuredFeed measured, double similarity, double reflected) {
    static Row of(String name, Feed feed, CouplingProblem problem, Run run) {
      MeasuredFeed measured = MeasuredFeed.of(name, feed, problem);
      return new Row(
          measured,
          problem
              .weights()
              .similarity(measured.pattern(), problem.wanted(), run.get(Comparison.NOISE_FLOOR)),
          problem.network().map(network -> network.reflectedShare(feed)).orElse(Double.NaN));
    }

    String name() {
      return measured.name();
    }

    double correlation() {
      return measured.correlation();
    }

    BeamFigures beam() {
      return measured.beam();
    }
  }

  @Override
  public String title() {
    return "Ranking of methods";
  }

  @Override
  public String task() {
    return Tasks.CORRECT;
  }

  @Override
  public String summary() {
    return "Tries every method of compensation that the data allows, and ranks them.";
  }

  @Override
  public List<Input<?>> inputs() {
    return ProblemInputs.all(ArrayInputs.PATTERNS.required(), BY);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.placed(run);
    CouplingProblem problem = ProblemInputs.problem(run, array);
    Merit merit = run.get(BY);
    if (merit == Merit.REFLECTION) {
      problem.requireNetwork();
    }
    Map<String, String> leftOut = new LinkedHashMap<>();
    List<Row> methods = tryAll(problem, run, leftOut);
    if (methods.isEmpty()) {
      throw new InputException("No method can be used.", leftOut.values().iterator().next());
    }
    Comparator<Row> order = Comparator.comparingDouble(merit::cost);
    methods.sort(order);
    Row before =
        Row.of(
            "(" + Attempt.nameBefore(problem).toLowerCase(Locale.ROOT) + ")",
            Attempt.before(problem, run),
            problem,
            run);
    List<Row> rows = Stream.concat(Stream.of(before), methods.stream()).sorted(order).toList();
    MeasuredFeed wanted = MeasuredFeed.wanted(problem);
    Verdict verdict =
        Verdict.of(problem, before.measured(), methods.get(0).measured(), wanted.beam());
    verdict.warning().ifPresent(text -> run.warn(methods.get(0).name() + ": " + text));
    Result.Builder result =
        Result.at(run.frequency())
            .add("ranking", "Methods, the best first", table(rows, problem.network().isPresent()))
            .text("best", "Best method", methods.get(0).name())
            .text("verdict", "Verdict on it", verdict.sentence());
    if (!leftOut.isEmpty()) {
      result.add(
          "leftOut",
          "Left out",
          Table.named("method", "Method", List.copyOf(leftOut.keySet()))
              .texts("reason", "Reason", List.copyOf(leftOut.values())));
    }
    result
        .figure(
            "uncorrected", "Correlation, " + before.name(), before.correlation(), Unit.CORRELATION)
        .detail();
    for (Row row : methods) {
      String key = row.name().replace('.', '-');
      result
          .figure(
              "correlation." + key,
              "Correlation, " + row.name(),
              row.correlation(),
              Unit.CORRELATION)
          .detail()
          .feed(
              "feeds." + key,
              "Feed of " + row.name(),
              row.measured().feed(),
              problem.measured().names())
          .detail();
    }
    Cut cut = array.view(wanted.beam(), problem.beam());
    Sector sector = run.get(FitInputs.SECTOR);
    BiFunction<String, MeasuredFeed, Series> trace =
        (name, feed) -> feed.trace(name, feed.in(cut, problem.beam()), cut, sector);
    List<Series> levels =
        new ArrayList<>(
            List.of(
                trace.apply(Attempt.nameBefore(problem), before.measured()),
                trace.apply("Target", wanted).as(Series.Style.REFERENCE)));
    methods.stream()
        .limit(CHARTED)
        .forEach(row -> levels.add(trace.apply(row.name(), row.measured())));
    return result
        .chart(
            new CutChart(problem.gauge().in(cut), sector)
                .inSector("patterns", "The best methods at " + run.frequency(), levels))
        .include(
            Comparison.charts(
                array, problem, List.of(before.measured(), wanted, methods.get(0).measured())))
        .build();
  }

  /**
   * The correlations are details at one frequency, where the table holds them, and the point across
   * a band.
   */
  @Override
  public Result overview(Run run, List<Result> figures) {
    Map<String, Entry> all = new LinkedHashMap<>();
    figures.forEach(
        result -> result.entries().forEach(entry -> all.putIfAbsent(entry.key(), entry)));
    return Trends.of(
        figures.stream()
            .map(
                result -> {
                  Result.Builder filled = Result.at(result.frequency());
                  all.forEach(
                      (key, entry) ->
                          filled.figure(
                              key,
                              entry.label(),
                              result.find(key).isPresent() ? result.figure(key) : Double.NaN,
                              Unit.CORRELATION));
                  return filled.build();
                })
            .toList());
  }

  private static List<Row> tryAll(CouplingProblem problem, Run run, Map<String, String> leftOut) {
    Catalogue<CompensationMethod> catalogue = CompensationMethod.CATALOGUE;
    List<String> ids = catalogue.ids();
    List<Row> rows = new ArrayList<>();
    Set<String> said = new HashSet<>();
    for (String id : ids) {
      Progress step = run.progress().step(ids.indexOf(id), ids.size());
      step.report(id, 0);
      Warnings once =
          text -> {
            if (said.add(text)) {
              run.warn(id + ": " + text);
            }
          };
      try {
        requireOwnOptions(catalogue.get(id), run);
        rows.add(
            Row.of(
                id,
                Attempt.of(catalogue.get(id), problem, run.reportingTo(once, step)).feed(),
                problem,
                run));
      } catch (InputException e) {
        leftOut.put(id, e.problem());
      } catch (CancellationException e) {
        throw e;
      } catch (RuntimeException | LinkageError e) {
        Plugins.report(catalogue.plugin(id), "its method '" + id + "' failed (" + e + ")");
        leftOut.put(id, "It failed, by a fault of the plug-in " + catalogue.plugin(id) + ".");
      }
    }
    return rows;
  }

  /**
   * Here all methods run, so no plug-in can take a name from Keila, and none may be handed what is
   * meant for Keila.
   */
  private static void requireOwnOptions(CompensationMethod method, Run run) {
    Claims claims = new Claims(Plugins.isForeign(method) ? method.inputs() : List.of());
    for (Input<?> shared :
        claims.inputs().isEmpty() ? List.<Input<?>>of() : Engines.inputs(new RankEngine())) {
      if (run.inputs().isGiven(shared) && !claims.nameOf(shared).equals(shared.name())) {
        throw new InputException(
            "It has a " + shared + " of its own, so it runs only in compensate.",
            "Choose it there with --method.");
      }
    }
  }

  private static Table table(List<Row> rows, boolean reflections) {
    Table table =
        Table.named("method", "Method", rows.stream().map(Row::name).toList())
            .numbers("correlation", "Correlation", Unit.CORRELATION, rows, Row::correlation)
            .numbers("similarity", "Similarity", Unit.CORRELATION, rows, Row::similarity)
            .numbers(
                "beamWidthDeg",
                "Beam width",
                Unit.DEGREE,
                rows,
                row -> row.beam().narrowWidthDegrees())
            .numbers("sidelobeDb", "Sidelobe", Unit.DECIBEL, rows, row -> row.beam().sidelobeDb());
    return reflections
        ? table.numbers("reflectedPower", "Reflected", Unit.SHARE, rows, Row::reflected)
        : table;
  }
}
