package org.keila.core.format;

import java.io.IOException;
import java.util.List;
import org.keila.core.extension.Catalogue;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;

/** Writes results in one file format. Contributed to {@code org.keila.core.writers}. */
public interface FormatWriter {
  Catalogue<FormatWriter> CATALOGUE =
      new Catalogue<>("writers", "output format", FormatWriter.class);

  /** Takes the results for one destination, a frequency at a time. */
  interface Output {
    /** Writes the chosen entry of a result, or as much of the result as the format holds. */
    void write(Result result, Entry chosen) throws IOException;

    /** Ends the file, and flushes whatever it has wrapped round the destination's streams. */
    default void finish(Result overview, List<String> warnings) throws IOException {}
  }

  /** Returns the name that users know the format by. */
  String title();

  /** Returns its file extension as help shows it, without the dot. */
  String extension();

  /** Tells whether a file name, in lower case, asks for this format. */
  default boolean accepts(String fileName) {
    return fileName.endsWith("." + extension());
  }

  /** Tells whether the format can hold a value. */
  boolean holds(Value value);

  Output open(Destination destination) throws IOException;
}
