package org.keila.cli;

import java.util.List;
import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The command line as an Equinox application. */
public final class HeadlessApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    List<String> words =
        List.of(
            (String[])
                Objects.requireNonNull(
                    context.getArguments().get(IApplicationContext.APPLICATION_ARGS)));
    // An empty text stops the launcher from adding a message of its own to a failure.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return Main.run(words.subList(words.indexOf("--") + 1, words.size()), Terminal.ofProcess());
  }

  @Override
  public void stop() {}
}
