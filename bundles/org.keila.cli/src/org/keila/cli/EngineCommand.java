package org.keila.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.format.FileSink;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.result.ResultSink;

/** The command of an engine: its inputs, and the options that say where the results go. */
record EngineCommand(String id, Engine engine) implements Command {
  static final Input<Boolean> JSON =
      Input.flag("json", "Prints one JSON object, with every value at full precision.");

  static final Input<String> OUT =
      Input.of(
          "out",
          InputType.text("FILE"),
          "The file to save the result in; its extension picks the format.");
  static final Input<String> SAVE =
      Input.of(
          "save",
          InputType.text("KEY"),
          "What --out saves, by its JSON key, such as matrix. Default: the first thing that the format can hold.");
  static final Input<String> PLOT =
      Input.of("plot", InputType.text("FILE"), "The .png or .svg file to draw a chart in.");
  static final Input<String> CHART =
      Input.of(
          "chart",
          InputType.text("NAME"),
          "The chart that --plot draws. The plain output ends with their names.");

  /** The options that every engine's command has. */
  static final List<Input<?>> OUTPUTS = List.of(JSON, TextPrinter.VERBOSE, OUT, SAVE, PLOT, CHART);

  @Override
  public String task() {
    return engine.task();
  }

  @Override
  public String summary() {
    return engine.summary();
  }

  @Override
  public List<Input<?>> inputs() {
    return Engines.inputs(engine, Arguments.NONE, OUTPUTS);
  }

  @Override
  public List<Input<?>> inputs(List<String> words, Path folder) {
    return Engines.inputs(engine, Options.roughly(words, folder), OUTPUTS);
  }

  @Override
  public int run(Arguments arguments, Terminal terminal) {
    Claims claims = Engines.claims(engine, arguments);
    Inputs options = new Inputs(arguments, Warnings.IGNORED, claims);
    Optional<Path> out =
        (id.equals("convert") ? Optional.of(options.get(OUT)) : options.find(OUT))
            .map(options::path);
    Optional<Path> plot = options.find(PLOT).map(options::path);
    requireBoth(options, SAVE, OUT);
    requireBoth(options, CHART, PLOT);
    Arguments own = arguments;
    for (Input<?> output : OUTPUTS) {
      own = own.with(claims.nameOf(output));
    }
    try (ProgressLine progress = new ProgressLine(terminal);
        FileSink file = out.map(path -> new FileSink(path, options.text(SAVE))).orElse(null);
        JsonPrinter json = options.get(JSON) ? new JsonPrinter(terminal) : null) {
      List<ResultSink> sinks = new ArrayList<>(List.of(progress));
      plot.ifPresent(path -> sinks.add(new PlotSink(path, options.text(CHART))));
      Stream.of(
              file,
              json == null
                  ? new TextPrinter(engine.title(), options.get(TextPrinter.VERBOSE), terminal)
                  : json)
          .filter(Objects::nonNull)
          .forEach(sinks::add);
      Engines.run(engine, own, progress, sinks);
      if (json == null) {
        Stream.concat(file == null ? Stream.empty() : file.written().stream(), plot.stream())
            .forEach(
                path -> terminal.out().println("Saved " + Terminal.printable(path.toString())));
      }
    }
    return Main.OK;
  }

  private static void requireBoth(Inputs options, Input<?> refinement, Input<?> base) {
    if (options.isGiven(refinement) && !options.isGiven(base)) {
      throw new InputException(
          refinement + " is given without " + base + ".", "Add " + base + " FILE.");
    }
  }
}
