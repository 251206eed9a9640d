package org.keila.cli.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Stream;
import org.keila.cli.Main;
import org.keila.cli.Terminal;
import org.keila.numerics.Backends;

/** Runs typical commands on the example, so that the JVM can archive the classes that they load. */
public final class Rehearsal {
  private static final List<String> COMMANDS =
      List.of(
          "compensate --patterns matched.csv --spacing 0.3lambda --target isotropic --sector -90:90 --plot SCRATCH/chart.png",
          "compensate --patterns matched.csv --positions positions.csv --network array.s6p --feed chebyshev:30 --json --out SCRATCH/feeds.csv",
          "extract --matched matched.csv --shorted shorted.csv --open open.csv",
          "match --network array.s6p",
          "independence --patterns matched.csv",
          "synthesize --method chebyshev --elements 6 --sidelobe 30",
          "inspect matched.csv",
          "inspect array.s6p",
          "--version");

  private Rehearsal() {}

  /** Takes a folder for the files that the commands write. */
  public static void main(String[] args) throws IOException {
    Launcher.needsFramework(Installation.running());
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    Terminal terminal =
        new Terminal(
            Installation.running().home().resolve("examples/dipoles/data"),
            silence,
            silence,
            false);
    for (String command : COMMANDS) {
      Main.run(
          Stream.of(command.split(" ")).map(word -> word.replace("SCRATCH", args[0])).toList(),
          terminal);
    }
    Backends.tuned();
  }
}
