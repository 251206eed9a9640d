package org.keila.ui.charts.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.engine.FrequencyChoice;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.result.Outcome;
import org.keila.core.units.Frequency;

/** A compensation study whose files are read once, so that it can be run again and again. */
final class LiveStudy {
  static final String ENGINE = "compensate";

  private final Engine engine = Engine.CATALOGUE.get(ENGINE);
  private final Arguments given;
  private @Nullable Arguments loaded;

  LiveStudy(Arguments given) {
    this.given = given;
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
