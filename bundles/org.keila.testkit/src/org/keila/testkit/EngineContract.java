package org.keila.testkit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.keila.core.Progress;
import org.keila.core.chart.Chart;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;

/** What the command line, the forms and the report expect of an engine and of its methods. */
public final class EngineContract {
  private static final List<String> AWKWARD = List.of("", "nonsense", "0", "-1", "NaN");

  private EngineContract() {}

  /**
   * Checks the declarations, that a run repeats exactly, that its result can be shown, and that
   * missing or awkward inputs are refused cleanly. To check a method, name it in the arguments.
   *
   * @param arguments ones that the engine accepts, on small data: it is run many times
   * @throws AssertionError listing every breach
   */
  public static void check(Engine engine, Arguments arguments) {
    Breaches breaches = new Breaches(engine.title());
    breaches.require(
        !engine.title().isBlank() && engine.summary().endsWith("."),
        "It must have a title, and a sentence as its summary.");
    breaches.checkDeclarations(engine.inputs());
    breaches.require(
        engine.inputs().stream().filter(Input::isPositional).count() <= 1,
        "At most one input may be positional.");

    Outcome outcome = Engines.run(engine, arguments, Progress.IGNORED);
    Outcome again = Engines.run(engine, arguments, Progress.IGNORED);
    breaches.require(
        plain(outcome).equals(plain(again)),
        "Two runs must give the same result; seed any random numbers.");
    outcome.results().forEach(result -> checkResult(result, breaches));
    checkResult(outcome.overview(), breaches);

    for (String name : arguments.words().keySet()) {
      breaches.requireNoFault(
          "without --" + name, () -> Engines.run(engine, arguments.with(name), Progress.IGNORED));
    }
    for (Input<?> input : engine.inputs()) {
      for (String word : AWKWARD) {
        breaches.requireNoFault(
            "for " + input + " '" + word + "'",
            () -> Engines.run(engine, arguments.with(input.name(), word), Progress.IGNORED));
      }
    }
    breaches.conclude();
  }

  private static List<Object> plain(Outcome outcome) {
    return outcome.results().stream()
        .flatMap(result -> result.entries().stream())
        .map(entry -> entry.value().plain())
        .toList();
  }

  private static void checkResult(Result result, Breaches breaches) {
    for (Entry entry : result.entries()) {
      breaches.require(
          entry.key().matches("[a-z][a-zA-Z0-9]*(\\.[a-zA-Z0-9-]+)*"),
          "The key '"
              + entry.key()
              + "' must be camel case, with dots for nesting; an inner part may be an id.");
      breaches.require(!entry.label().isBlank(), "'" + entry.key() + "' must have a label.");
      if (entry.value() instanceof Table table) {
        breaches.require(
            table.columns().stream().map(Table.Column::key).distinct().count()
                == table.columns().size(),
            "The columns of '" + entry.key() + "' must have distinct keys.");
      } else if (entry.value() instanceof Value.Tabular
          && !(entry.value() instanceof Value.Figures
              || entry.value() instanceof Value.Complexes)) {
        breaches.require(
            !entry.value().plain().toString().matches(".*(NaN|Infinity).*"),
            "'" + entry.key() + "' must be finite.");
      }
    }
    Set<String> ids = new HashSet<>();
    for (Chart chart : result.charts()) {
      breaches.require(
          chart.id().matches("[a-z0-9]+(-[a-z0-9]+)*") && ids.add(chart.id()),
          "The chart id '" + chart.id() + "' must be unique lower-case words joined by hyphens.");
      breaches.require(
          !chart.title().isBlank(), "The chart '" + chart.id() + "' must have a title.");
    }
  }
}
