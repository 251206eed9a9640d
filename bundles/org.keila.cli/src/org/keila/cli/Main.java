package org.keila.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.extension.Plugins;

/** Finds the command, runs it, and turns what goes wrong into a message and a status. */
public final class Main {
  /** The exit status for success. */
  public static final int OK = 0;

  /** The exit status for a fault of Keila's or of a plug-in. */
  public static final int FAULT = 1;

  /** The exit status for bad input or usage. */
  public static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs on a plain class path, without OSGi. */
  public static void main(String[] args) {
    System.exit(run(List.of(args), Terminal.ofProcess()));
  }

  /** Runs one command line, and returns its exit status. */
  public static int run(List<String> words, Terminal terminal) {
    try {
      int status = dispatch(words, terminal);
      if (terminal.out().checkError()) {
        throw new InputException(
            "Standard output cannot be written.", "Check that the disk has room.");
      }
      return status;
    } catch (InputException e) {
      terminal.tell("keila: " + e.getMessage());
      return BAD_INPUT;
    } catch (OutOfMemoryError e) {
      terminal.tell("keila: " + Memory.exhausted().getMessage());
      return BAD_INPUT;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      String culprit =
          Plugins.blame(e).map(plugin -> "The plug-in " + plugin).orElse("Keila itself");
      terminal.tell(
          "keila: "
              + culprit
              + " failed: "
              + e
              + ". Please report it; KEILA_DEBUG=1 shows the trace.");
      if (System.getenv("KEILA_DEBUG") != null) {
        e.printStackTrace(terminal.err());
      }
      return FAULT;
    } finally {
      terminal.out().flush();
      terminal.err().flush();
    }
  }

  private static int dispatch(List<String> words, Terminal terminal) {
    String name = words.isEmpty() ? "help" : words.get(0);
    List<String> rest = words.stream().skip(1).toList();
    if (name.equals("--version")) {
      terminal.out().println("Keila " + version());
      return OK;
    }
    if (List.of("help", "--help", "-h").contains(name)) {
      terminal
          .out()
          .print(
              rest.isEmpty()
                  ? Help.overview()
                  : rest.equals(List.of("--markdown"))
                      ? CommandReference.markdown()
                      : Help.of(rest.get(0), true));
    } else if (rest.contains("--help") || rest.contains("-h")) {
      terminal.out().print(Help.of(name, false));
    } else {
      Command command = Commands.get(name);
      return command.run(
          Options.parse(name, command.inputs(rest, terminal.folder()), rest, terminal.folder()),
          terminal);
    }
    Plugins.problems().forEach(problem -> terminal.tell("Warning: " + problem));
    return OK;
  }

  private static String version() {
    try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
