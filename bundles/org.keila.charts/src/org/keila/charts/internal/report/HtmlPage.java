package org.keila.charts.internal.report;

import java.awt.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.keila.charts.internal.figure.Figure;
import org.keila.charts.internal.figure.Lettering;
import org.keila.charts.internal.figure.Picture;
import org.keila.charts.internal.figure.Viewpoint;
import org.keila.core.chart.Chart;
import org.keila.core.result.Table;

/** Builds a page from the top down. Every text passes through {@link #escape}. */
public final class HtmlPage {
  /** The width in pixels of a chart that shares its row with another. */
  private static final int HALF_WIDTH = 440;

  /** A table with more columns than this is set smaller, so that it fits a sheet. */
  private static final int MANY_COLUMNS = 6;

  private static final String HASH = "\\p{XDigit}{32,}";

  private final StringBuilder html = new StringBuilder();
  private int sections;
  private int charts;

  /** Starts the page, with a list of contents if there are several sections. */
  public HtmlPage(String title, List<String> contents) {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <meta name="generator" content="Keila">
        """);
    element("title", "", title);
    html.append("<style>\n").append(styleSheet()).append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
    if (contents.size() > 2) {
      html.append("<nav><ol>\n");
      for (int i = 0; i < contents.size(); i++) {
        html.append(
            "<li><a href=\"#section-" + (i + 1) + "\">" + escape(contents.get(i)) + "</a></li>\n");
      }
      html.append("</ol></nav>\n");
    }
  }

  private static String styleSheet() {
    try (InputStream sheet =
        Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
      return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void section(String title) {
    sections++;
    element("h2", " id=\"section-" + sections + "\"", title);
  }

  void heading(String text) {
    element("h3", "", text);
  }

  /** Adds a paragraph of a kind that the style sheet knows. */
  public void paragraph(String kind, String text) {
    element("p", " class=\"" + kind + "\"", text);
  }

  void fact(String label, String value) {
    html.append("<dl><dt>" + escape(label) + "</dt><dd>" + escape(value) + "</dd></dl>\n");
  }

  /** Adds at most so many rows and columns of a table, and says if there are more. */
  void table(String caption, Table table, int mostRows, int mostColumns) {
    List<Table.Column> columns = table.columns().stream().limit(mostColumns).toList();
    int rows = Math.min(mostRows, table.rows());
    html.append(
        "<div class=\"table"
            + (columns.size() > MANY_COLUMNS ? " wide" : "")
            + (rows > 20 ? " long" : "")
            + "\"><table>\n");
    element("caption", "", caption);
    html.append("<thead><tr>");
    columns.forEach(
        column -> element("th", isWords(column) ? " class=\"text\"" : "", column.heading()));
    html.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < rows; row++) {
      html.append("<tr>");
      for (Table.Column column : columns) {
        String text = column.text(row);
        element("td", cellClass(column, text), text);
      }
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
    if (rows == 0) {
      paragraph("remark", "None.");
    } else if (rows < table.rows() || columns.size() < table.columns().size()) {
      paragraph(
          "remark",
          "Shown are "
              + rows
              + " of "
              + table.rows()
              + " rows and "
              + columns.size()
              + " of "
              + table.columns().size()
              + " columns. Save the result as CSV or JSON for all of them.");
    }
  }

  private static String cellClass(Table.Column column, String text) {
    if (text.matches(HASH)) {
      return " class=\"text hash\"";
    }
    return column.isText() ? " class=\"text\"" : "";
  }

  private static boolean isWords(Table.Column column) {
    return column.isText() || (!column.cells().isEmpty() && column.text(0).matches(HASH));
  }

  /** Adds charts: the first across the page, and the simpler of the others two abreast. */
  void charts(List<Chart> all) {
    if (all.isEmpty()) {
      return;
    }
    html.append("<div class=\"charts\">\n");
    for (int i = 0; i < all.size(); i++) {
      Figure figure = new Figure(all.get(i));
      Dimension size = figure.size();
      boolean half = i > 0 && figure.isCompact();
      if (half) {
        size = new Dimension(HALF_WIDTH, Math.min(HALF_WIDTH, size.height * 4 / 5));
      }
      charts++;
      html.append(half ? "<figure class=\"half\">" : "<figure>")
          .append(new Picture(figure, size, Viewpoint.WHOLE).svg("chart" + charts + "-"))
          .append("</figure>");
    }
    html.append("\n</div>\n");
  }

  /** Adds content that the reader unfolds, and that is printed only if unfolded. */
  void folded(String summary, Runnable content) {
    html.append("<details>");
    element("summary", "", summary);
    content.run();
    html.append("</details>\n");
  }

  /** Ends the page and returns it. */
  public String end() {
    return html.append("</body>\n</html>\n").toString();
  }

  private void element(String name, String attributes, String text) {
    html.append("<" + name + attributes + ">" + escape(text) + "</" + name + ">\n");
  }

  private static String escape(String text) {
    return text.lines()
        .map(Lettering::printable)
        .collect(Collectors.joining("\n"))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
