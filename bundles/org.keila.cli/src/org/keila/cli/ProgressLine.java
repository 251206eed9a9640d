package org.keila.cli;

import java.util.List;
import org.keila.core.Progress;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;

/** Shows progress on a watched terminal, once work has lasted long enough to need it. */
public final class ProgressLine implements Progress, ResultSink, AutoCloseable {
  private static final long PATIENCE_NANOS = 700_000_000;
  private static final long PERIOD_NANOS = 100_000_000;
  private static final int BAR = 24;

  private final Terminal terminal;
  private long due = System.nanoTime() + PATIENCE_NANOS;
  private int width;

  public ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String task, double share) {
    if (terminal.interactive() && System.nanoTime() - due >= 0) {
      due = System.nanoTime() + PERIOD_NANOS;
      int done = (int) (BAR * Math.max(0, Math.min(1, share)));
      show(
          "["
              + "#".repeat(done)
              + ".".repeat(BAR - done)
              + "] "
              + (int) (100 * share)
              + " % "
              + Terminal.printable(task));
    }
  }

  /** Clears the line, since a result is about to be printed. */
  @Override
  public void accept(Result result) {
    close();
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    close();
  }

  @Override
  public synchronized void close() {
    if (width > 0) {
      show("");
    }
  }

  private void show(String line) {
    terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.err().flush();
    width = line.length();
  }
}
