package org.keila.cli.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.keila.cli.Main;
import org.keila.cli.Terminal;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.format.FileSink;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;

/** Runs typical commands on small data, so that the JVM can archive the classes that they load. */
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
          "compensate --patterns SCRATCH/sphere --spacing 0.6lambda@5.3GHz --columns 4 --phase-origin common --target isotropic --json",
          "compensate --patterns SCRATCH/sphere --spacing 34mm --columns 4 --phase-origin common",
          "--version");

  private Rehearsal() {}

  /** Takes a folder for the files that the commands write. */
  public static void main(String[] args) throws IOException {
    System.setProperty("keila.starts", args[0]);
    new Framework(Installation.running(), List.of()).canBeSkipped();
    Installation.running().plugins();
    PrintWriter silence = new PrintWriter(Writer.nullWriter());
    Terminal terminal =
        new Terminal(
            Installation.running().home().resolve("examples/dipoles/data"),
            silence,
            silence,
            false);
    writeSphere(Files.createDirectory(Path.of(args[0], "sphere")).resolve("port.ffd"));
    for (String command : COMMANDS) {
      Main.run(
          Stream.of(command.split(" ")).map(word -> word.replace("SCRATCH", args[0])).toList(),
          terminal);
    }
  }

  /** Saves an array that is large enough to need OpenBLAS, as a solver would export it. */
  private static void writeSphere(Path file) {
    Frequency frequency = Frequency.parse("5.3GHz");
    Pattern element =
        ElementPattern.cosine(1).sample(Directions.wholeSphere(10), Polarisation.X, frequency);
    PatternSet patterns =
        PatternSet.ideal(element, Positions.grid(4, 4, 0.034, 0.034), Polarity.PLAIN, frequency);
    Result result = Result.at(frequency).patterns("patterns", "Patterns", patterns).build();
    try (FileSink sink = new FileSink(file, "")) {
      Outcome.of(result).sendTo(sink, new Inputs(Arguments.NONE, Warnings.IGNORED));
    }
  }
}
