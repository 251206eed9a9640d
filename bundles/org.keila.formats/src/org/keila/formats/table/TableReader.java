package org.keila.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.formats.field.Basis;

/** Reads tables of text, whatever parts their cells: Keila's own, and those of chambers. */
public final class TableReader implements FormatReader {
  static final Input<List<String>> COLUMNS =
      Input.of(
              "table-columns",
              InputType.text("TITLE", String::strip).list(),
              "Titles for a table of patterns, in place of its own, such as angle_deg,magnitude_dB,phase_deg. A - passes over a column, and a final ... repeats the last two.")
          .advanced();

  private static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "txt", "dat", "tab", "prn", "asc");

  @Override
  public String title() {
    return "Table";
  }

  @Override
  public List<Input<?>> settings() {
    return InputList.of(Basis.SETTINGS).and(COLUMNS, Quantity.UNITS);
  }

  @Override
  public Confidence recognise(FileHead head) {
    if (head.text().indexOf('\0') >= 0
        || head.text().startsWith("{")
        || head.text().startsWith("<")) {
      return Confidence.NO;
    }
    if (EXTENSIONS.contains(head.extension())) {
      return Tables.recognise(head);
    }
    return head.lines(50).stream().anyMatch(line -> "0123456789+-.".indexOf(line.charAt(0)) >= 0)
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return Tables.read(file, Optional.empty(), settings);
  }
}
