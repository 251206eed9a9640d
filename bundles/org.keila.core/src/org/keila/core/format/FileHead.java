package org.keila.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The name and the first few kilobytes of a file.
 *
 * @param text decoded as UTF-16 if a byte-order mark says so, and else one character a byte
 */
public record FileHead(String name, String text) {
  private static final int BYTES = 16_384;

  public static FileHead of(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(BYTES);
    }
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    if (text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff")) {
      text = new String(bytes, StandardCharsets.UTF_16);
    }
    return new FileHead(
        String.valueOf(file.getFileName()),
        text.startsWith("\u00ef\u00bb\u00bf") ? text.substring(3) : text);
  }

  /** Returns what follows the last dot of the name, in lower case. */
  public String extension() {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }
}
