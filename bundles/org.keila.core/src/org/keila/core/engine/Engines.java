package org.keila.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.extension.Plugins;
import org.keila.core.format.Cancellation;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.result.Value;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.numerics.Backends;

/** Runs engines. The command line, the workbench and programs all come through here. */
public final class Engines {
  /** The frequencies to work at. */
  public static final Input<FrequencyChoice> FREQUENCY =
      Input.of(
              LayoutInputs.FREQUENCY,
              InputType.text("FREQUENCY", FrequencyChoice::parse),
              "The frequency (5.3GHz), a list or a range (5GHz:6GHz) of them, even steps (5GHz:6GHz:11), or a share of those in the data (2/8: the second of eight parts).")
          .withDefault("all");

  private Engines() {}

  /**
   * Returns all that can be given to an engine, each name once: its own inputs, the frequency, and
   * the import settings if it reads files.
   */
  public static List<Input<?>> inputs(Engine engine) {
    return new OwnInputs(engine, Arguments.NONE).all().distinct();
  }

  /**
   * As {@link #inputs(Engine)}, under the names that they have beside the plug-ins that some
   * arguments {@linkplain #claims bring into play}.
   *
   * @param more those that the caller adds, such as where the results go
   * @since 0.2.0
   */
  public static List<Input<?>> inputs(Engine engine, Arguments arguments, List<Input<?>> more) {
    OwnInputs own = new OwnInputs(engine, arguments);
    return own.claims().offered(InputList.of(own.active()).and(more).and(own.all()));
  }

  /**
   * Returns the inputs of the engine if it is a plug-in's, those of the plug-in's method that the
   * arguments choose, and the settings of the plug-ins' readers that their files need.
   *
   * @since 0.2.0
   */
  public static Claims claims(Engine engine, Arguments arguments) {
    return new OwnInputs(engine, arguments).claims();
  }

  /** Runs an installed engine, and keeps all its results. */
  public static Outcome run(String id, Arguments arguments) {
    return run(Engine.CATALOGUE.get(id), arguments, Progress.IGNORED);
  }

  /** Runs an engine, and keeps all its results. */
  public static Outcome run(Engine engine, Arguments arguments, Progress progress) {
    Outcome.Collector sink = new Outcome.Collector();
    run(engine, arguments, progress, List.of(sink));
    return sink.outcome();
  }

  /**
   * Runs an engine at each frequency in turn, and keeps only its figures and small tables.
   *
   * @throws InputException for bad input; one that names no place gets the leading data file
   * @throws java.util.concurrent.CancellationException if the progress throws it
   */
  public static void run(
      Engine engine, Arguments arguments, Progress progress, List<? extends ResultSink> sinks) {
    Cancellation.during(progress, polled -> runPolled(engine, arguments, polled, sinks));
  }

  private static Result runPolled(
      Engine engine, Arguments arguments, Progress progress, List<? extends ResultSink> sinks) {
    WarningLog log = new WarningLog();
    OwnInputs own = new OwnInputs(engine, arguments);
    Inputs inputs = new Inputs(arguments, log, own.claims());
    List<Band> bands = List.of();
    try {
      progress.report("Reading", 0);
      bands = load(own.active(), inputs);
      List<Frequency> frequencies = inputs.get(FREQUENCY).from(bands, log);
      sinks.forEach(sink -> sink.begin(frequencies, inputs));
      Result overview =
          sweep(
              engine,
              new Run(
                  inputs,
                  frequencies,
                  frequencies.get(0),
                  log,
                  progress,
                  new ConcurrentHashMap<>()),
              log,
              sinks);
      inputs.unused().forEach(name -> log.add("--" + name + " has no effect here."));
      Backends.notice().ifPresent(log::add);
      Plugins.problems().forEach(log::add);
      sinks.forEach(sink -> sink.finish(overview, log.texts()));
      return overview;
    } catch (InputException e) {
      throw bands.isEmpty() ? e : e.in(bands.get(0).source());
    }
  }

  /** Parses every input, so that a mistake shows before any long work, and returns the data. */
  private static List<Band> load(List<Input<?>> declared, Inputs inputs) {
    List<Band> bands = new ArrayList<>();
    for (Input<?> input : InputList.of(declared).distinct()) {
      Object value = input.isRequired() ? inputs.get(input) : inputs.peek(input).orElse(null);
      if (value instanceof Band band) {
        bands.add(band);
      }
    }
    return bands;
  }

  private static Result sweep(
      Engine engine, Run whole, WarningLog log, List<? extends ResultSink> sinks) {
    List<Frequency> frequencies = whole.frequencies();
    List<Result> figures = new ArrayList<>();
    TableTrends tables = new TableTrends();
    for (Frequency frequency : frequencies) {
      Progress step = whole.progress().step(figures.size(), frequencies.size());
      step.report(engine.title(), 0);
      Result result =
          Plugins.returned(
              engine,
              engine.run(
                  whole
                      .at(frequency)
                      .reportingTo(frequencies.size() == 1 ? log : log.at(frequency), step)));
      sinks.forEach(sink -> sink.accept(result));
      tables.add(result);
      figures.add(
          new Result(
              frequency,
              result.entries().stream()
                  .filter(
                      entry ->
                          entry.value() instanceof Value.Figure
                              || entry.value() instanceof Value.Figures)
                  .toList(),
              List.of()));
    }
    return frequencies.size() == 1
        ? Result.EMPTY
        : tables.after(
            Plugins.returned(engine, engine.overview(whole, figures)), Abscissa.of(frequencies));
  }
}
