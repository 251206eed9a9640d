package org.keila.cli.launch;

import java.io.IOException;
import java.util.List;
import org.keila.cli.Main;

/**
 * Runs a command on the plain class path, which starts in half the time that Equinox needs, unless
 * third-party plug-ins are installed: those need the framework.
 */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    Installation installation = Installation.running();
    if (needsFramework(installation)) {
      System.exit(new Framework(installation).run(List.of(args)));
    }
    Main.main(args);
  }

  static boolean needsFramework(Installation installation) throws IOException {
    return installation.hasPlugins() || Boolean.getBoolean("keila.equinox");
  }
}
