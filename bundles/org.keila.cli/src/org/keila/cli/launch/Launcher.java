package org.keila.cli.launch;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.keila.cli.Main;

/**
 * Runs a command on the plain class path, which starts in under half the time that Equinox needs.
 * Plug-ins first run in the framework, which checks them, and stay there only if they need it.
 */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] args)
      throws IOException, ReflectiveOperationException, InterruptedException {
    Installation installation = Installation.running();
    List<String> words = List.of(args);
    if (Boolean.getBoolean("keila.cmd")) {
      words = WindowsStart.mended(words);
      if (WindowsStart.takes(words)) {
        System.exit(new WindowsStart(installation.home()).run(words));
      }
    }
    List<Path> plugins = installation.plugins();
    boolean forced = Boolean.getBoolean("keila.equinox");
    if (forced || !plugins.isEmpty()) {
      // What a plug-in prints must not end up in the JSON.
      System.setOut(System.err);
      Framework framework = new Framework(installation, plugins);
      if (forced || !framework.canBeSkipped()) {
        System.exit(framework.run(words));
      }
      offer(plugins);
    }
    Main.main(words.toArray(String[]::new));
  }

  /** Makes the installed plug-ins known to a program that has keila.jar on its class path. */
  public static void offerPlugins() throws IOException {
    offer(Installation.running().plugins());
  }

  private static void offer(List<Path> plugins) {
    System.setProperty(
        "keila.plugins",
        plugins.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
  }
}
