package org.keila.cli.project;

import java.nio.file.Path;
import org.keila.cli.Terminal;
import org.keila.cli.TextPrinter;
import org.keila.core.result.ResultSink;
import org.keila.model.Study;
import org.keila.project.Items;

/** Where the results of a project's studies go: to people, or to programs. */
interface StudyOutput {
  /** Returns what takes the results of the next study. */
  ResultSink of(Study study);

  void warn(String text);

  default void saved(Path file) {}

  default void finish() {}

  static StudyOutput text(Terminal terminal, boolean verbose) {
    return new StudyOutput() {
      private boolean first = true;

      @Override
      public ResultSink of(Study study) {
        if (!first) {
          terminal.out().println();
        }
        first = false;
        return new TextPrinter(Items.name(study), verbose, terminal);
      }

      @Override
      public void warn(String text) {
        terminal.tell("Warning: " + text);
      }

      @Override
      public void saved(Path file) {
        terminal.out().println("Saved " + Terminal.printable(file.toString()));
      }
    };
  }
}
