package org.keila.formats.variables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.keila.numerics.Complex;

/**
 * A zip file of NumPy's .npy arrays: each a line of Python that describes it, and then its bytes.
 * Pickled objects are never loaded.
 */
final class NpzFile {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern HEADER =
      Pattern.compile(
          "(?s)(?=.*'descr': *'([<>|=])([a-zA-Z])(\\d{1,6})')(?=.*'fortran_order': *(True|False))(?=.*'shape': *\\(([\\d, ]*)\\)).*");

  private NpzFile() {}

  static void parse(byte[] bytes, Workspace workspace) throws IOException {
    long total = 0;
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        total += entry.getSize();
        if (total > Mat5File.MOST_COMPRESSION * bytes.length) {
          throw new IOException(total + " bytes");
        }
        Workspace.requireRoom(total);
        try (CheckedInputStream in =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          byte[] content = in.readNBytes(Math.toIntExact(entry.getSize()));
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException(entry.getName());
          }
          if (entry.getName().endsWith(".npy")) {
            array(entry.getName().substring(0, entry.getName().length() - 4), content, workspace);
          }
        }
      }
    }
  }

  private static void array(String name, byte[] content, Workspace workspace) throws IOException {
    ByteBuffer all = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    int start = content[MAGIC.length()] == 1 ? 10 : 12;
    int length = start == 10 ? Short.toUnsignedInt(all.getShort(8)) : all.getInt(8);
    Matcher header =
        HEADER.matcher(new String(content, start, length, StandardCharsets.ISO_8859_1));
    if (!header.matches()) {
      return;
    }
    List<Integer> shape =
        Stream.of(header.group(5).split("[, ]+"))
            .filter(size -> !size.isEmpty())
            .map(Integer::valueOf)
            .toList();
    char kind = header.group(2).charAt(0);
    int width = Integer.parseInt(header.group(3)) * (kind == 'U' ? 4 : 1);
    int count = shape.stream().reduce(1, Math::multiplyExact);
    ByteBuffer data =
        all.slice(start + length, Math.multiplyExact(count, width))
            .order(header.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    if ((kind == 'U' || kind == 'S') && width > 0) {
      Charset charset =
          Charset.forName(
              kind == 'S' ? "UTF-8" : header.group(1).equals(">") ? "UTF-32BE" : "UTF-32LE");
      workspace
          .texts()
          .put(
              name,
              IntStream.range(0, count)
                  .mapToObj(
                      i ->
                          charset.decode(data.slice(i * width, width)).toString().replace("\0", ""))
                  .toList());
    } else if ((kind + "" + width).matches("[iub][1248]|f[48]|c8|c16")) {
      IntFunction<Complex> values =
          kind == 'c'
              ? i ->
                  new Complex(
                      number(data, 'f', width / 2, 2 * i), number(data, 'f', width / 2, 2 * i + 1))
              : i -> Complex.real(number(data, kind, width, i));
      workspace.add(
          header.group(4).equals("True")
              ? new Numeric(name, shape, kind == 'c', values)
              : Numeric.ofRows(name, shape, kind == 'c', values));
    }
  }

  private static double number(ByteBuffer data, char kind, int width, int index) {
    int at = index * width;
    if (kind == 'f') {
      return width == 8 ? data.getDouble(at) : data.getFloat(at);
    }
    long whole =
        switch (width) {
          case 1 -> data.get(at);
          case 2 -> data.getShort(at);
          case 4 -> data.getInt(at);
          default -> data.getLong(at);
        };
    return (double) whole + (kind == 'u' && whole < 0 ? Math.scalb(1.0, 8 * width) : 0);
  }

  /** Begins an array whose values follow with the last dimension changing fastest. */
  static void begin(ZipOutputStream zip, String name, String type, List<Integer> shape)
      throws IOException {
    ZipEntry entry = new ZipEntry(name + ".npy");
    // A fixed time makes equal results equal files.
    entry.setTimeLocal(LocalDateTime.of(1980, 1, 2, 0, 0));
    zip.putNextEntry(entry);
    String header =
        "{'descr': '<"
            + type
            + "', 'fortran_order': False, 'shape': ("
            + shape.stream().map(size -> size + ",").collect(Collectors.joining())
            + "), }";
    String padded = header + " ".repeat(63 - (10 + header.length()) % 64) + "\n";
    zip.write(
        (MAGIC + "\1\0" + (char) (padded.length() & 0xff) + (char) (padded.length() >> 8) + padded)
            .getBytes(StandardCharsets.ISO_8859_1));
  }
}
