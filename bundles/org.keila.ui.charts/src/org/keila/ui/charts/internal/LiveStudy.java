package org.keila.ui.charts.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FrequencyChoice;
import org.keila.core.engine.Method;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.result.Outcome;
import org.keila.core.units.Frequency;
import org.keila.ui.Request;
import org.keila.ui.ResultState;
import org.keila.ui.internal.results.Overlay;

/** A study of a beam whose files are read once, so that it can be run again and again. */
final class LiveStudy {
  private final Engine engine;
  private final Arguments given;
  private @Nullable Arguments loaded;

  LiveStudy(ResultState.Finished finished) {
    engine = Engine.CATALOGUE.get(finished.request().engine());
    given = finished.arguments();
  }

  /** Tells whether a request is for one study whose engine can steer. */
  static boolean suits(Request request) {
    return !(request.subject() instanceof Overlay)
        && Engine.CATALOGUE
            .find(request.engine())
            .filter(found -> found.inputs().contains(ArrayInputs.STEER))
            .isPresent();
  }

  /** Tells whether the study's method reads an input. */
  boolean reads(Input<?> input) {
    return engine.inputs().contains(input)
        && !Method.idleInputs(
                engine.inputs(), each -> given.words().getOrDefault(each.name(), List.of()))
            .contains(input.name());
  }

  /**
   * Runs the study at one frequency. Call it in the background.
   *
   * @param changes the words that replace the study's own, by the name of the input
   */
  Outcome run(Map<String, List<String>> changes, Frequency frequency, Progress progress) {
    Arguments arguments = load().with(changes);
    if (frequency.isStated()) {
      arguments = arguments.withValue(Engines.FREQUENCY, FrequencyChoice.of(List.of(frequency)));
    }
    return Engines.run(engine, arguments, progress);
  }

  /** Puts data in place of the names of files. The study's own run has warned about them. */
  private synchronized Arguments load() {
    if (loaded == null
        && Engines.inputs(engine, given, List.of()).stream()
            .anyMatch(input -> input.name().startsWith(Claims.PREFIX))) {
      // Which plug-in has a name may depend on the files, so they must stay among the arguments.
      loaded = given;
    }
    if (loaded == null) {
      Inputs inputs = new Inputs(given, Warnings.IGNORED);
      Arguments ready = given;
      for (Input<?> input : engine.inputs()) {
        if (input.type().kind().allowsFile() && given.words().containsKey(input.name())) {
          ready = withValueOf(input, inputs, ready);
        }
      }
      // The import settings have done their work, and each run would warn that they are idle.
      for (Input<?> setting : DataFiles.settings()) {
        ready = ready.with(setting.name());
      }
      loaded = ready;
    }
    return loaded;
  }

  private static <T> Arguments withValueOf(Input<T> input, Inputs inputs, Arguments arguments) {
    return arguments.withValue(input, inputs.get(input));
  }
}
