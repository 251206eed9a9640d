package org.keila.charts.internal.report;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.Chart;
import org.keila.core.result.Entry;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;

/** Writes what a run gave, at a length that a person can read. */
public final class OutcomePart {
  private static final int MOST_ROWS = 256;
  private static final int MOST_COLUMNS = 13;

  /** An overview's table is folded away if it is longer, as its charts say the same. */
  private static final int LONG_SWEEP = 25;

  private final HtmlPage page;

  public OutcomePart(HtmlPage page) {
    this.page = page;
  }

  /** Tells whether a report shows the result at this place among so many frequencies. */
  static boolean shows(int index, int count) {
    return index == 0 || index == count / 2 || index == count - 1;
  }

  /**
   * Writes an outcome.
   *
   * @param frequencies how many the run had, which may be more than the outcome has kept
   */
  public void write(Outcome outcome, int frequencies) {
    outcome.warnings().forEach(text -> page.paragraph("warning", text));
    List<Result> results = outcome.results();
    if (!outcome.overview().equals(Result.EMPTY)) {
      page.heading("Across " + frequencies + " frequencies");
      write(
          outcome.overview(),
          entry -> entry.value() instanceof Table table && table.rows() > LONG_SWEEP);
    }
    if (frequencies > 3) {
      page.paragraph(
          "remark", "The first, middle and last of the " + frequencies + " frequencies follow.");
    }
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      if (shows(i, results.size())) {
        if (result.frequency().isStated()) {
          page.heading("Results at " + result.frequency());
        }
        write(result, entry -> false);
      }
    }
  }

  private void write(Result result, Predicate<Entry> alsoFolded) {
    Map<Boolean, List<Entry>> byFolding =
        result.entries().stream().collect(Collectors.partitioningBy(alsoFolded.or(Entry::detail)));
    Map<Boolean, List<Entry>> byRank =
        byFolding.getOrDefault(false, List.of()).stream()
            .collect(
                Collectors.partitioningBy(
                    entry ->
                        entry.key().equals("verdict") || entry.value() instanceof Value.OfFeed));
    List<Entry> leading = byRank.getOrDefault(true, List.of());
    leading.stream()
        .filter(entry -> entry.value() instanceof Value.Text)
        .forEach(entry -> page.paragraph("verdict", ((Value.Text) entry.value()).text()));
    List<Chart> main =
        result.chart(BeamCharts.SPHERE).or(() -> result.charts().stream().findFirst()).stream()
            .toList();
    page.charts(main);
    write(leading.stream().filter(entry -> entry.value() instanceof Value.OfFeed).toList());
    write(byRank.getOrDefault(false, List.of()));
    page.charts(result.charts().stream().filter(chart -> !main.contains(chart)).toList());
    List<Entry> details = byFolding.getOrDefault(true, List.of());
    if (!details.isEmpty()) {
      page.folded("More figures and tables", () -> write(details));
    }
  }

  private void write(List<Entry> entries) {
    for (Entry entry : entries) {
      if (entry.value() instanceof Value.Scalar scalar) {
        page.fact(entry.label(), scalar.text());
      }
    }
    for (Entry entry : entries) {
      if (entry.value() instanceof Value.Tabular tabular) {
        page.table(entry.label(), tabular.table(), MOST_ROWS, MOST_COLUMNS);
      }
    }
  }
}
