package org.keila.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Reads files of any installed format. */
public final class DataFiles {
  private DataFiles() {}

  /** Returns the import settings of all formats. */
  public static List<Input<?>> settings() {
    return FormatReader.CATALOGUE.ask(FormatReader::settings).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  /** Reads one file with the default settings. */
  public static Dataset read(Path file) {
    return read(List.of(file), new Inputs(Arguments.NONE, Warnings.IGNORED));
  }

  /**
   * Reads files as one set of data.
   *
   * @throws InputException if one cannot be read, or they do not fit together
   */
  public static Dataset read(List<Path> files, Inputs settings) {
    if (files.size() != 1) {
      throw new InputException("Several files cannot be combined.", "Give one.");
    }
    Path file = files.get(0);
    settings.reading(file);
    try {
      FileHead head = FileHead.of(file);
      String id =
          FormatReader.CATALOGUE.ask(reader -> reader.recognise(head)).entrySet().stream()
              .filter(answer -> answer.getValue() != FormatReader.Confidence.NO)
              .max(Map.Entry.comparingByValue())
              .orElseThrow(
                  () ->
                      new InputException(
                          "The format is not known.", "Export it as Touchstone or CSV."))
              .getKey();
      return FormatReader.CATALOGUE.get(id).read(file, settings);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    } catch (InputException e) {
      throw e.in(file);
    }
  }
}
