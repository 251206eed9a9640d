package org.keila.formats.variables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.format.Cancellation;

/**
 * The arrays and texts in a file, by name. A field of a structure is named as in "a.b".
 *
 * @param frequencyFirst whether frequency is the first dimension where sizes do not tell, as in
 *     NumPy, or the last, as in MATLAB
 */
record Workspace(
    Map<String, Numeric> arrays, Map<String, List<String>> texts, boolean frequencyFirst) {
  /** Fills a workspace from the bytes of a file. */
  @FunctionalInterface
  interface Parser {
    void parse(byte[] bytes, Workspace workspace) throws IOException;
  }

  /**
   * Reads a file whole.
   *
   * @param kind what the file is called in messages
   */
  static Workspace read(Path file, String kind, boolean frequencyFirst, Parser parser)
      throws IOException {
    requireRoom(Files.size(file));
    byte[] bytes = Files.readAllBytes(file);
    Workspace workspace = new Workspace(new LinkedHashMap<>(), new HashMap<>(), frequencyFirst);
    try {
      parser.parse(bytes, workspace);
      return workspace;
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException || cause instanceof CancellationException) {
          throw (RuntimeException) cause;
        }
      }
      // The libraries trust the sizes in a file, so damage shows as any of these.
      throw new InputException(
          "The " + kind + " file is damaged or cut off.", "Save or copy it again.");
    }
  }

  /** Checks that so many bytes fit, with as many again to work in. */
  static void requireRoom(long bytes) {
    Cancellation.poll();
    Memory.require("Reading this file", 2, 1, bytes / Memory.COMPLEX_BYTES);
  }

  void add(Numeric array) {
    if (array.size() > 0) {
      arrays.put(array.name, array);
    }
  }
}
