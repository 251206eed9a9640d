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

/** Reads a table from a sheet of an Excel workbook. Lines in its messages are the sheet's rows. */
public final class WorkbookReader implements FormatReader {
  static final Input<String> SHEET =
      Input.of(
              "sheet",
              InputType.TEXT,
              "The name or the number of the sheet to read, where a workbook has several tables.")
          .advanced();

  @Override
  public String title() {
    return "Excel workbook";
  }

  @Override
  public List<Input<?>> settings() {
    return InputList.of(Basis.SETTINGS).and(TableReader.COLUMNS, Quantity.UNITS, SHEET);
  }

  /** Never more than possible, since a workbook in a folder may be about anything. */
  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("PK\3\4")
            && (head.extension().startsWith("xls") || head.text().contains("xl/"))
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return Tables.read(file, Optional.of(Sheets.text(file, settings.find(SHEET))), settings);
  }
}
