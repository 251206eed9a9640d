package org.keila.charts;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.keila.charts.internal.report.HtmlFormat;
import org.keila.charts.internal.report.HtmlPage;
import org.keila.charts.internal.report.OutcomePart;
import org.keila.core.InputException;
import org.keila.core.format.StagedFiles;
import org.keila.core.result.Section;

/**
 * One HTML page that needs no other file, no script and no network, and that prints well. All text
 * is given raw, and stays text. Of a long sweep it shows the overview and the first, middle and
 * last frequency, and of a large table its beginning, and says so.
 */
public record Report(String title, List<Section> sections) {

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
      page.section(section.title());
      section
          .outcomes()
          .forEach(outcome -> new OutcomePart(page).write(outcome, outcome.results().size()));
      section.failure().ifPresent(reason -> page.paragraph("failure", reason));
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
