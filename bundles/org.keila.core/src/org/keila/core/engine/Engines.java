package org.keila.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.extension.Plugins;
import org.keila.core.format.Cancellation;
import org.keila.core.format.DataFiles;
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
    InputList declared = InputList.of(engine.inputs()).and(FREQUENCY);
    boolean reads = declared.stream().anyMatch(input -> input.type().kind().isFiles());
    return (reads ? declared.and(DataFiles.settings()) : declared).distinct();
  }

  /**
   * Returns the inputs of the engine if it is a plug-in's, and those of the plug-in's method that
   * the arguments choose.
   *
   * @since 0.2.0
   */
  public static Claims claims(Engine engine, Arguments arguments) {
    List<Input<?>> own = new ArrayList<>(isForeign(engine) ? engine.inputs() : List.of());
    List<String> chosen = arguments.words().getOrDefault("method", List.of());
    for (Input<?> input : chosen.size() == 1 ? engine.inputs() : List.<Input<?>>of()) {
      if (input.name().equals("method")
          && input.type().explanations().containsKey(chosen.get(0))
          && input.type().parse(chosen, new Inputs(arguments, Warnings.IGNORED))
              instanceof Method method
          && isForeign(method)) {
        own.addAll(method.inputs());
      }
    }
    return new Claims(own);
  }

  private static boolean isForeign(Object contribution) {
    String type = contribution.getClass().getName();
    return !type.startsWith("org.keila.") || type.startsWith("org.keila.example");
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
    Inputs inputs = new Inputs(arguments, log, claims(engine, arguments));
    List<Band> bands = List.of();
    try {
      progress.report("Reading", 0);
      bands = load(engine, inputs);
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
  private static List<Band> load(Engine engine, Inputs inputs) {
    List<Band> bands = new ArrayList<>();
    for (Input<?> input : InputList.of(engine.inputs()).distinct()) {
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
