package org.keila.core.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text in any common encoding as bytes in which ASCII is ASCII, for parsers of bytes. */
public final class TextBytes {
  private static final int SAMPLE = 8;

  private TextBytes() {}

  /**
   * Opens a file. A byte-order mark is dropped, UTF-16 and UTF-32 are turned into UTF-8, and
   * anything else is passed on as it is. Skipping is quick unless the text has to be converted.
   */
  public static InputStream open(Path file) throws IOException {
    PushbackInputStream in =
        new PushbackInputStream(Files.newInputStream(file), SAMPLE) {
          @Override
          public int read(byte[] into, int at, int most) throws IOException {
            Cancellation.poll();
            return super.read(into, at, most);
          }
        };
    try {
      byte[] start = in.readNBytes(SAMPLE);
      String text = new String(start, StandardCharsets.ISO_8859_1);
      int mark = text.startsWith("\u00ef\u00bb\u00bf") ? 3 : 0;
      in.unread(start, mark, start.length - mark);
      String wide = wideEncoding(text);
      return wide.isEmpty() ? in : new Narrowed(new InputStreamReader(in, Charset.forName(wide)));
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Decodes bytes as UTF-8 or, where they are not that, in the Western code page of Windows. */
  public static String decode(byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    return text.indexOf('\ufffd') < 0
        ? text
        : new String(bytes, from, to - from, Charset.forName("windows-1252"));
  }

  private static String wideEncoding(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return "UTF-32";
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return "UTF-16";
    }
    // Without a mark, Latin text in UTF-16 shows by a zero in every other byte.
    int zeros = 0;
    for (int i = 0; i < start.length(); i++) {
      zeros = 2 * zeros + (start.charAt(i) == 0 ? 1 : 0);
    }
    return zeros == 0b01010101 ? "UTF-16LE" : zeros == 0b10101010 ? "UTF-16BE" : "";
  }

  private static final class Narrowed extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[8192];
    private ByteBuffer bytes = ByteBuffer.allocate(0);

    Narrowed(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read() throws IOException {
      return fill() ? Byte.toUnsignedInt(bytes.get()) : -1;
    }

    @Override
    public int read(byte[] into, int at, int most) throws IOException {
      if (most > 0 && !fill()) {
        return -1;
      }
      int count = Math.min(most, bytes.remaining());
      bytes.get(into, at, count);
      return count;
    }

    private boolean fill() throws IOException {
      if (!bytes.hasRemaining()) {
        int count = Math.max(0, reader.read(characters, 0, characters.length - 1));
        if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
          count += Math.max(0, reader.read(characters, count, 1));
        }
        bytes = ByteBuffer.wrap(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
      }
      return bytes.hasRemaining();
    }

    @Override
    public void close() throws IOException {
      reader.close();
    }
  }
}
