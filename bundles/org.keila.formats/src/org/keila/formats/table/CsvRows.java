package org.keila.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import org.keila.core.format.SpreadsheetText;
import org.keila.core.units.Numbers;

/** Writes rows of CSV in which numbers keep all their digits, and no text can become a formula. */
public final class CsvRows {
  /** A number with its unit in the cell. */
  public record WithUnit(double value, String unit) {}

  private final CsvWriter csv;
  private final Writer out;

  public CsvRows(Writer out) {
    this.out = out;
    csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
  }

  /** Writes a row. A number that is not finite leaves its cell empty. */
  public void add(List<?> cells) throws IOException {
    try {
      csv.writeRecord(cells.stream().map(CsvRows::text).toList());
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  public void flush() throws IOException {
    csv.flush();
    out.flush();
  }

  private static String text(Object cell) {
    if (cell instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? Numbers.exact(number.doubleValue()) : "";
    }
    if (cell instanceof WithUnit quantity) {
      return Numbers.exact(quantity.value()) + quantity.unit();
    }
    return SpreadsheetText.inert(cell.toString());
  }
}
