package org.keila.cli;

import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/**
 * The command line as an Equinox application. It takes the words after {@code --}, if there is one.
 */
public final class HeadlessApplication implements IApplication {
  /** A prefix that hides a word from Equinox, and is taken off here. */
  public static final String MARK = "word=";

  @Override
  public Object start(IApplicationContext context) {
    List<String> words =
        List.of(
            (String[])
                Objects.requireNonNull(
                    context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    return Main.run(
        words.stream()
            .skip(words.indexOf("--") + 1L)
            .map(word -> word.startsWith(MARK) ? word.substring(MARK.length()) : word)
            .toList(),
        Terminal.ofProcess());
  }

  @Override
  public void stop() {}
}
