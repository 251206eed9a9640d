package org.keila.cli;

import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.keila.core.engine.Engine;
import org.keila.core.extension.Plugins;

/**
 * The command line as an Equinox application. It takes the words after {@code --}, if there is one.
 */
public final class HeadlessApplication implements IApplication {
  /** A prefix that hides a word from Equinox, and is taken off here. */
  public static final String MARK = "word=";

  /** The property that tells the launcher that no plug-in has shown a fault. */
  public static final String SOUND = "keila.plugins.sound";

  @Override
  public Object start(IApplicationContext context) {
    List<String> words =
        List.of(
            (String[])
                Objects.requireNonNull(
                    context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    int status =
        Main.run(
            words.stream()
                .skip(words.indexOf("--") + 1L)
                .map(word -> word.startsWith(MARK) ? word.substring(MARK.length()) : word)
                .toList(),
            Terminal.ofProcess());
    Engine.CATALOGUE.ids();
    System.setProperty(SOUND, Boolean.toString(Plugins.problems().isEmpty()));
    return status;
  }

  @Override
  public void stop() {}
}
