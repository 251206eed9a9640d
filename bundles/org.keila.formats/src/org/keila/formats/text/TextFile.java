package org.keila.formats.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Locale;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.core.format.TextBytes;

/**
 * A text file, read a line at a time as bytes. Lines end with LF, CR LF or CR, and the encoding is
 * whatever {@link TextBytes} takes.
 */
public final class TextFile {
  /** So much of the text before the current line stays in the buffer, for {@link LastNumber}. */
  private static final int HISTORY = 8192;

  /** The place after a line, to which a reader can return. */
  public record Mark(Path file, long size, FileTime modified, long offset, long line) {}

  /** Work on an open file. */
  @FunctionalInterface
  public interface Parser<T> {
    T parse(TextFile text) throws IOException;
  }

  private final Path file;
  private final InputStream in;
  private final Warnings warnings;
  private byte[] buffer = new byte[1 << 16];
  private long bufferOffset;
  private int limit;
  private int start;
  private int end;
  private int following;
  private long line;
  private boolean exhausted;
  private boolean repeat;

  private TextFile(Path file, InputStream in, Warnings warnings) {
    this.file = file;
    this.in = in;
    this.warnings = warnings;
  }

  /** Parses a file. A refusal that names no place gets the file and the current line. */
  public static <T> T read(Path file, Warnings warnings, Parser<T> parser) throws IOException {
    try (InputStream in = TextBytes.open(file)) {
      return new TextFile(file, in, warnings).parse(parser);
    }
  }

  /** Parses text that stands for a file. */
  public static <T> T read(Path file, byte[] text, Warnings warnings, Parser<T> parser)
      throws IOException {
    return new TextFile(file, new ByteArrayInputStream(text), warnings).parse(parser);
  }

  /** Returns all the text of a file that is small enough to hold. */
  public static String whole(Path file) throws IOException {
    Memory.require("Reading this file", 1, 1, Files.size(file));
    try (InputStream in = TextBytes.open(file)) {
      byte[] bytes = in.readAllBytes();
      return TextBytes.decode(bytes, 0, bytes.length);
    }
  }

  /** Parses on from a mark, or throws {@link InputException} if the file has changed since. */
  public static <T> T resume(Mark mark, Warnings warnings, Parser<T> parser) {
    Path file = mark.file();
    try (InputStream in = TextBytes.open(file)) {
      if (Files.size(file) != mark.size()
          || !Files.getLastModifiedTime(file).equals(mark.modified())) {
        throw new InputException("The file changed while it was in use.", "Try again.").in(file);
      }
      in.skipNBytes(mark.offset());
      TextFile text = new TextFile(file, in, warnings);
      text.bufferOffset = mark.offset();
      text.line = mark.line();
      return text.parse(parser);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private <T> T parse(Parser<T> parser) throws IOException {
    try {
      return parser.parse(this);
    } catch (InputException e) {
      throw e.at(file, line);
    }
  }

  /** Returns the place where the line that {@link #next} will give begins. */
  public Mark mark() throws IOException {
    return new Mark(
        file,
        Files.size(file),
        Files.getLastModifiedTime(file),
        bufferOffset + (repeat ? start : following),
        repeat ? line - 1 : line);
  }

  /** Moves to the next line that is not blank, and tells whether there is one. */
  public boolean next() throws IOException {
    if (repeat) {
      repeat = false;
      return true;
    }
    while (advance()) {
      if (first() >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Makes {@link #next} stay on this line once. */
  public void back() {
    repeat = true;
  }

  /** Tells whether {@link #next} will stay on this line. */
  public boolean isBack() {
    return repeat;
  }

  /** Moves on as {@link #next} does, or refuses the file for ending before something. */
  public TextFile expect(String what) throws IOException {
    if (!next()) {
      throw cutOff("before " + what);
    }
    return this;
  }

  /** Describes a file that ends too soon, as in "after 12 of 37 rows". */
  public static InputException cutOff(String where) {
    return new InputException("The file is cut off " + where + ".", "Export or copy it again.");
  }

  private boolean advance() throws IOException {
    int at = following;
    while (true) {
      at = ByteSearch.lineEnd(buffer, at, limit);
      // The byte after a CR is needed too, to see whether it is an LF.
      if (at + 1 < limit || exhausted) {
        break;
      }
      at -= refill();
    }
    if (following == limit) {
      return false;
    }
    start = following;
    end = at;
    line++;
    following =
        Math.min(
            limit, at + (at + 1 < limit && buffer[at] == '\r' && buffer[at + 1] == '\n' ? 2 : 1));
    if (at == limit) {
      LastNumber.check(
          new String(
              buffer,
              Math.max(0, start - HISTORY),
              end - Math.max(0, start - HISTORY),
              StandardCharsets.ISO_8859_1),
          warnings);
    }
    return true;
  }

  /** Reads more, and returns how far the content moved towards the front. */
  private int refill() throws IOException {
    int dropped = Math.max(0, following - HISTORY);
    System.arraycopy(buffer, dropped, buffer, 0, limit - dropped);
    bufferOffset += dropped;
    following -= dropped;
    limit -= dropped;
    if (limit - following > Limits.LINE_BYTES) {
      throw new InputException(
              "The line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MB.",
              "Check that this is a text file.")
          .at(file, line + 1);
    }
    if (limit > buffer.length / 2) {
      buffer = Arrays.copyOf(buffer, Math.min(2 * buffer.length, Limits.LINE_BYTES + 2 * HISTORY));
    }
    int count = in.readNBytes(buffer, limit, buffer.length - limit);
    exhausted = count == 0;
    limit += count;
    return dropped;
  }

  public Path file() {
    return file;
  }

  public Warnings warnings() {
    return warnings;
  }

  /** Returns the number of the current line, from 1. */
  public long line() {
    return line;
  }

  /** Returns the line's first byte that is not blank, or −1. */
  public int first() {
    for (int i = start; i < end; i++) {
      if ((buffer[i] & 0xff) > ' ') {
        return buffer[i] & 0xff;
      }
    }
    return -1;
  }

  /** Tells whether the line begins as a number does. */
  public boolean isNumeric() {
    int first = first();
    return (first >= '0' && first <= '9') || first == '-' || first == '+' || first == '.';
  }

  /** Tells whether the file ends on this line, with no line break. */
  public boolean isUnfinished() {
    return end == limit;
  }

  /** Returns the line, stripped. */
  public String text() {
    return TextBytes.decode(buffer, start, end).strip();
  }

  /** Returns the line, stripped and in lower case. */
  public String lowerCase() {
    return text().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns the buffer, in which the line runs from {@link #start} to {@link #end} until the next.
   */
  public byte[] bytes() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }
}
