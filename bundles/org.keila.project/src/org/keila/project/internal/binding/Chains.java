package org.keila.project.internal.binding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Job;
import org.keila.core.format.Cancellation;
import org.keila.core.format.Dataset;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.Items;
import org.keila.project.Studies;
import org.keila.project.internal.ProjectFolder;
import org.keila.simulation.SimulationInputs;

/** Inputs that another study gives: one of its results or, for a {@link Job}, the study itself. */
public final class Chains {
  private Chains() {}

  /** Tells whether a study's engine can give an input. */
  static boolean fits(Input<?> input, Study source) {
    return Engine.CATALOGUE
        .find(source.getEngine())
        .filter(
            engine ->
                input.type() == Job.TYPE
                    ? engine.inputs().stream()
                        .noneMatch(
                            own ->
                                own.type() == Job.TYPE
                                    || own.type() == SimulationInputs.ELEMENT.type())
                    : engine
                        .gives()
                        .contains(
                            input.type() == DataTypes.TARGET ? DataTypes.PATTERNS : input.type()))
        .isPresent();
  }

  /**
   * Returns the studies that one builds on, directly or not. It is among them only if they form a
   * circle.
   */
  public static Set<Study> behind(Study study) {
    Set<Study> found = new LinkedHashSet<>();
    Deque<Study> open = new ArrayDeque<>(List.of(study));
    while (!open.isEmpty()) {
      for (StudyInput input : open.pop().getInputs()) {
        if (input.getSource() instanceof Study source && found.add(source)) {
          open.add(source);
        }
      }
    }
    return found;
  }

  static Binding of(Input<?> input, Study source, String output, ProjectFolder folder) {
    if (behind(source).contains(source)) {
      throw new InputException(
          "The "
              + Items.describe(source)
              + " builds on its own result, so the studies form a circle.",
          "Give one of them another source.");
    }
    Engine engine = Studies.engine(source);
    if (!fits(input, source)) {
      throw new InputException(
          "The " + Items.describe(source) + " cannot give " + input + ".",
          "Choose another source.");
    }
    List<Binding> own = StudyBindings.of(source, engine, folder);
    String fingerprint =
        List.of(
                source.getEngine(),
                output,
                own.stream()
                    .map(binding -> binding.name() + "=" + binding.sha256())
                    .sorted()
                    .toList())
            .toString();
    String description = (output.isEmpty() ? "" : output + " of ") + Items.describe(source);
    if (input.type() == Job.TYPE) {
      return Binding.ofValue(
          input.name(),
          Job.TYPE,
          description,
          fingerprint,
          loading -> new Job(engine, Binding.supply(own, loading.arguments(), loading)));
    }
    return ItemBindings.ofData(
        input,
        description,
        fingerprint,
        true,
        loading -> {
          try {
            return data(
                input.type(),
                description,
                output,
                loading
                    .outcome(
                        source,
                        () ->
                            Engines.run(
                                engine,
                                Binding.supply(own, loading.arguments(), loading),
                                Cancellation.progress()))
                    .results());
          } catch (InputException e) {
            throw new InputException(
                    "The "
                        + Items.describe(source)
                        + " gives no result. "
                        + (e.source().isEmpty() ? "" : e.source() + ": ")
                        + e.problem(),
                    e.remedy())
                .in(input.toString());
          }
        });
  }

  private static Dataset data(
      InputType<?> type, String source, String output, List<Result> results) {
    List<String> keys =
        results.get(0).entries().stream()
            .filter(entry -> holds(type, entry.value()))
            .map(Entry::key)
            .toList();
    if (output.isEmpty() ? keys.isEmpty() : !keys.contains(output)) {
      throw new InputException(
          output.isEmpty()
              ? "With its settings, nothing in its result fits."
              : "It has no '" + output + "' that fits.",
          keys.isEmpty()
              ? "Choose another source."
              : "Choose one of " + String.join(", ", keys) + ".");
    }
    String key = output.isEmpty() ? keys.get(0) : output;
    Dataset data = Dataset.from(source);
    if (type == DataTypes.FEED) {
      return data.withFeed(
              Feed.sweep(
                  source,
                  results.stream().map(Result::frequency).toList(),
                  results.stream().map(result -> result.feed(key)).toList()))
          .withFeedNames(results.get(0).get(key, Value.OfFeed.class).names());
    }
    if (type == DataTypes.NETWORK) {
      return data.withNetwork(
          Network.sweep(
              source,
              results.stream()
                  .map(result -> result.get(key, Value.OfNetwork.class).network())
                  .toList()));
    }
    if (type == DataTypes.POSITIONS) {
      Table table = results.get(results.size() / 2).get(key, Table.class);
      ToDoubleBiFunction<String, Integer> cell =
          (column, row) -> ((Number) table.column(column).cells().get(row)).doubleValue();
      return data.withPositions(
          Positions.of(
              table.rows(),
              row ->
                  new Position(
                      cell.applyAsDouble("xM", row),
                      cell.applyAsDouble("yM", row),
                      cell.applyAsDouble("zM", row))));
    }
    return data.withPatterns(
        PatternSet.sweep(
            source,
            results.stream()
                .map(result -> result.get(key, Value.OfPatterns.class).patterns())
                .toList()));
  }

  private static boolean holds(InputType<?> type, Value value) {
    if (type == DataTypes.POSITIONS) {
      return value instanceof Table table
          && table.columns().stream()
              .map(Table.Column::key)
              .toList()
              .containsAll(List.of("xM", "yM", "zM"));
    }
    return type == DataTypes.FEED
        ? value instanceof Value.OfFeed
        : type == DataTypes.NETWORK
            ? value instanceof Value.OfNetwork
            : value instanceof Value.OfPatterns;
  }
}
