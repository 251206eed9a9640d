package org.keila.cli;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;

/**
 * Prints results for people. A long sweep is shown by its overview alone, unless all is asked for.
 */
public final class TextPrinter implements ResultSink {
  public static final Input<Boolean> VERBOSE =
      Input.flag("verbose", "Also prints the details, large matrices and every frequency.");

  private static final int FREQUENCIES_IN_FULL = 5;
  private static final int MATRIX_IN_FULL = 12;

  private final String title;
  private final boolean verbose;
  private final Terminal terminal;
  private final Set<String> charts = new LinkedHashSet<>();
  private int frequencies;
  private @Nullable Result first;

  public TextPrinter(String title, boolean verbose, Terminal terminal) {
    this.title = title;
    this.verbose = verbose;
    this.terminal = terminal;
  }

  @Override
  public void begin(List<Frequency> all, Inputs inputs) {
    frequencies = all.size();
  }

  @Override
  public void accept(Result result) {
    result.charts().forEach(chart -> charts.add(chart.id()));
    if (isBrief()) {
      first = Objects.requireNonNullElse(first, result);
    } else {
      print(result);
    }
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    if (first != null && overview.entries().isEmpty()) {
      print(first);
    }
    if (!overview.entries().isEmpty()) {
      print(title + " over " + frequencies + " frequencies", overview);
    }
    if (isBrief()) {
      terminal
          .out()
          .println("Add --frequency to see one frequency in full, or --verbose to see them all.");
    }
    overview.charts().forEach(chart -> charts.add(chart.id()));
    if (!charts.isEmpty()) {
      terminal.out().print(Help.wrapped("Charts: ", String.join(", ", charts)));
    }
    warnings.forEach(warning -> terminal.tell("Warning: " + warning));
  }

  private boolean isBrief() {
    return !verbose && frequencies > FREQUENCIES_IN_FULL;
  }

  private void print(Result result) {
    print(title + (result.frequency().isStated() ? " at " + result.frequency() : ""), result);
  }

  private void print(String heading, Result result) {
    PrintWriter out = terminal.out();
    out.println(Terminal.printable(heading));
    out.println();
    List<Entry> shown =
        result.entries().stream().filter(entry -> verbose || !entry.detail()).toList();
    List<Entry> scalars =
        shown.stream().filter(entry -> entry.value() instanceof Value.Scalar).toList();
    int width = scalars.stream().mapToInt(entry -> entry.label().length()).max().orElse(0);
    for (Entry entry : scalars) {
      out.println(
          Terminal.printable(
              "  "
                  + entry.label()
                  + " ".repeat(width + 2 - entry.label().length())
                  + ((Value.Scalar) entry.value()).text()));
    }
    if (!scalars.isEmpty()) {
      out.println();
    }
    for (Entry entry : shown) {
      if (entry.value() instanceof Value.Tabular tabular) {
        out.println(Terminal.printable(entry.label()));
        Table table = tabular.table();
        if (!verbose
            && !(tabular instanceof Table)
            && table.columns().size() > MATRIX_IN_FULL + 1) {
          out.println(
              "  "
                  + table.rows()
                  + " × "
                  + (table.columns().size() - 1)
                  + "; see it with --verbose or --json, or save it with --out.");
        } else {
          TextTable.print(table, out);
        }
        out.println();
      }
    }
    out.flush();
  }
}
