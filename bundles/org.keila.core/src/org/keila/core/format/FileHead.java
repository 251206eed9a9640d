package org.keila.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * The name and the first few kilobytes of a file.
 *
 * @param text one character for each byte that {@link TextBytes#open} gives
 */
public record FileHead(String name, String text) {
  static final int BYTES = 16_384;

  public static FileHead of(Path file) throws IOException {
    try (InputStream in = TextBytes.open(file)) {
      byte[] bytes = new byte[BYTES];
      int count = in.readNBytes(bytes, 0, BYTES);
      return new FileHead(
          String.valueOf(file.getFileName()),
          new String(bytes, 0, count, StandardCharsets.ISO_8859_1));
    }
  }

  /** Returns what follows the last dot of the name, in lower case. */
  public String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns at most so many of the first lines that are not blank, stripped and in lower case. */
  public List<String> lines(int most) {
    return text.lines()
        .filter(line -> !line.isBlank())
        .limit(most)
        .map(line -> line.strip().toLowerCase(Locale.ROOT))
        .toList();
  }
}
