package org.keila.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.extension.Catalogue;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Reads one file format. Contributed to {@code org.keila.core.readers}. */
public interface FormatReader {
  Catalogue<FormatReader> CATALOGUE = new Catalogue<>("readers", "format", FormatReader.class);

  /** How sure a reader is that a file is its own. The surest one reads it. */
  enum Confidence {
    NO,
    /** Nothing speaks against it. */
    POSSIBLE,
    /** The name or the layout fits. */
    LIKELY,
    /** The content has the format's own marks. */
    CERTAIN
  }

  /** Returns the name that users know the format by. */
  String title();

  /** Returns the import settings that it asks for. Every engine that reads files offers them. */
  default List<Input<?>> settings() {
    return List.of();
  }

  /** Judges a file by its beginning. It must be quick, and must not throw. */
  Confidence recognise(FileHead head);

  /**
   * Reads a file into Keila's conventions. May be called for several files at once.
   *
   * @param settings gives the import settings and takes warnings
   * @throws InputException if the content is wrong; it should name the line
   */
  Dataset read(Path file, Inputs settings) throws IOException;
}
