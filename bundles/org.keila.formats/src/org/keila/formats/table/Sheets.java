package org.keila.formats.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.formats.text.TextFile;

/** Turns a sheet into lines of cells parted by tabs, so that it is read like any other table. */
final class Sheets {
  private static final int LAST_ROW = 1 << 20;

  private Sheets() {}

  /** Returns the chosen sheet, or else the only one that holds a table. */
  static byte[] text(Path file, Optional<String> chosen) throws IOException {
    // The libraries find their XML parser through the thread, which must see this bundle.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(ReadableWorkbook.class.getClassLoader());
    try {
      verify(file);
      try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
        return choose(workbook.getSheets().toList(), file, chosen);
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports damage by many kinds of exception.
      throw new InputException(
          "The workbook is damaged or cut off.", "Save it again, or save the sheet as CSV.");
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  /** The library checks no checksum, so a damaged digit would otherwise be read as another. */
  private static void verify(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        Memory.require("Reading this workbook", 1, 1, entry.getSize() / Memory.COMPLEX_BYTES);
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          in.skipNBytes(entry.getSize());
          if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
          }
        }
      }
    }
  }

  private static byte[] choose(List<Sheet> sheets, Path file, Optional<String> chosen)
      throws IOException {
    Map<String, byte[]> tables = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      if (chosen.isEmpty()
          || chosen.get().equalsIgnoreCase(sheet.getName())
          || chosen.get().equals(Integer.toString(sheet.getIndex() + 1))) {
        byte[] text = text(sheet);
        if (chosen.isPresent()
            || TextFile.read(file, text, Warnings.IGNORED, TableHead::find).isPresent()) {
          tables.put(sheet.getName(), text);
        }
      }
    }
    if (tables.isEmpty() && chosen.isEmpty()) {
      throw new InputException(
          "The workbook holds no data: no sheet has rows of numbers.",
          "Check that it is the right one.");
    }
    if (tables.size() != 1) {
      throw new InputException(
          tables.isEmpty()
              ? "There is no sheet '" + chosen.get() + "'."
              : "The workbook has " + tables.size() + " tables.",
          "Choose one with "
              + WorkbookReader.SHEET
              + ": "
              + sheets.stream().map(Sheet::getName).collect(Collectors.joining(", "))
              + ".");
    }
    return tables.values().iterator().next();
  }

  private static byte[] text(Sheet sheet) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int line = 1;
    int width = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> next = rows.iterator(); next.hasNext(); line++) {
        Row row = next.next();
        for (; line < Math.min(LAST_ROW, row.getRowNum()); line++) {
          text.write('\n');
        }
        width = Math.max(width, row.getCellCount());
        text.writeBytes(
            IntStream.range(0, width)
                .mapToObj(column -> row.hasCell(column) ? text(row.getCell(column)) : "")
                .collect(Collectors.joining("\t", "", "\n"))
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return text.toByteArray();
  }

  /** A number is taken as it is stored, not as it is shown, and a formula by its last result. */
  private static String text(Cell cell) {
    return Objects.requireNonNullElse(cell.getRawValue(), "")
        .replace('\t', ' ')
        .replace('\n', ' ')
        .replace('\r', ' ');
  }
}
