package org.keila.charts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.keila.charts.internal.report.HtmlFormat;
import org.keila.charts.internal.report.HtmlPage;
import org.keila.charts.internal.report.OutcomePart;
import org.keila.core.InputException;
import org.keila.core.chart.Chart;
import org.keila.core.format.StagedFiles;
import org.keila.core.result.Outcome;
import org.keila.core.result.Table;

/**
 * One HTML page that needs no other file, no script and no network, and that prints well. All text
 * is given raw, and stays text.
 */
public record Report(String title, List<Section> sections) {
  /** A heading and what follows it, in the order in which it was added. Immutable. */
  public static final class Section {
    private final String title;
    private final List<Consumer<HtmlPage>> parts;

    private Section(String title, List<Consumer<HtmlPage>> parts) {
      this.title = title;
      this.parts = parts;
    }

    public static Section titled(String title) {
      return new Section(title, List.of());
    }

    public String title() {
      return title;
    }

    /** Adds a paragraph, unless the text is blank. Its line breaks are kept. */
    public Section note(String text) {
      return text.isBlank() ? this : with(page -> page.paragraph("note", text));
    }

    /** Adds a row of a label and its value, such as an input. */
    public Section fact(String label, String value) {
      return with(page -> page.fact(label, value));
    }

    /** Adds a table, whole. */
    public Section table(String caption, Table table) {
      return with(page -> page.table(caption, table, table.rows(), table.columns().size()));
    }

    public Section chart(Chart chart) {
      return with(page -> page.charts(List.of(chart)));
    }

    /**
     * Adds the warnings, figures, tables and charts of a run. Of a long sweep it shows the overview
     * and the first, middle and last frequency, and of a large table its beginning, and says so.
     */
    public Section outcome(Outcome outcome) {
      return with(page -> new OutcomePart(page).write(outcome, outcome.results().size()));
    }

    /** Adds several outcomes in turn. */
    public Section outcomes(List<Outcome> outcomes) {
      Section section = this;
      for (Outcome outcome : outcomes) {
        section = section.outcome(outcome);
      }
      return section;
    }

    public Section warning(String text) {
      return with(page -> page.paragraph("warning", text));
    }

    /** Adds the reason why there is no result. */
    public Section failure(String message) {
      return with(page -> page.paragraph("failure", message));
    }

    private Section with(Consumer<HtmlPage> part) {
      return new Section(title, Stream.concat(parts.stream(), Stream.of(part)).toList());
    }
  }

  public Report {
    sections = List.copyOf(sections);
  }

  /**
   * Refuses a name that {@link #save} would refuse, so that it can be done before any work.
   *
   * @throws InputException unless the extension is {@code .html} or {@code .htm}
   */
  public static void check(Path file) {
    if (!new HtmlFormat().accepts(file.toString().toLowerCase(Locale.ROOT))) {
      throw new InputException("A report is an HTML page.", "End its name in .html.").in(file);
    }
  }

  /** Returns the page. The same report always gives the same text. */
  public String html() {
    HtmlPage page = new HtmlPage(title, sections.stream().map(Section::title).toList());
    for (Section section : sections) {
      page.section(section.title);
      section.parts.forEach(part -> part.accept(page));
    }
    return page.end();
  }

  /**
   * Saves the page, whole or not at all.
   *
   * @throws InputException if the extension is wrong, or the file cannot be written
   */
  public void save(Path file) {
    check(file);
    StagedFiles.write(file, html().getBytes(StandardCharsets.UTF_8));
  }
}
