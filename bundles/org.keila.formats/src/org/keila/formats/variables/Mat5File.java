package org.keila.formats.variables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.numerics.Complex;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** MATLAB's own format, up to -v7. */
final class Mat5File {
  /** Deflate cannot shrink data more than this. */
  static final long MOST_COMPRESSION = 1032;

  private Mat5File() {}

  static void parse(byte[] bytes, Workspace workspace) throws IOException {
    try (Source source = Sources.wrap(bytes)) {
      for (MatFile.Entry entry :
          Mat5.newReader(source)
              .setBufferAllocator(new Bounded(MOST_COMPRESSION * bytes.length))
              .disableSubsystemProcessing()
              .readMat()
              .getEntries()) {
        add(entry.getName(), entry.getValue(), workspace);
      }
    }
  }

  private static void add(String name, Array array, Workspace workspace) {
    if (name.isEmpty() || array instanceof Sparse || array.getNumElements() == 0) {
      return;
    }
    if (array instanceof Matrix matrix) {
      Numeric numeric =
          new Numeric(
              name,
              IntStream.of(matrix.getDimensions()).boxed().toList(),
              matrix.isComplex(),
              index -> new Complex(matrix.getDouble(index), matrix.getImaginaryDouble(index)));
      // Fails now, and not later, if there is less data than the dimensions claim.
      matrix.getDouble(numeric.size() - 1);
      matrix.getImaginaryDouble(numeric.size() - 1);
      workspace.add(numeric);
    } else if (array instanceof Char text) {
      workspace.texts().put(name, rows(text));
    } else if (array instanceof Cell cell) {
      workspace
          .texts()
          .put(
              name,
              IntStream.range(0, cell.getNumElements())
                  .mapToObj(
                      i ->
                          cell.<Array>get(i) instanceof Char text
                              ? String.join(" ", rows(text))
                              : "")
                  .toList());
    } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct
          .getFieldNames()
          .forEach(field -> add(name + "." + field, struct.get(field), workspace));
    }
  }

  private static List<String> rows(Char text) {
    return rows(text.getNumRows(), text.getNumElements(), text::getChar);
  }

  /** A matrix of characters has a text in each row, padded with blanks. */
  static List<String> rows(int rows, int size, IntUnaryOperator characters) {
    return IntStream.range(0, size == 0 ? 0 : rows)
        .mapToObj(
            row ->
                IntStream.range(0, size / rows)
                    .mapToObj(i -> String.valueOf((char) characters.applyAsInt(row + rows * i)))
                    .collect(Collectors.joining())
                    .replace('\0', ' ')
                    .strip())
        .toList();
  }

  /**
   * Keeps arrays on the heap, where they need no closing, and refuses sizes that cannot be true.
   */
  private static final class Bounded implements BufferAllocator {
    private final long mostBytes;
    private long total;

    Bounded(long mostBytes) {
      this.mostBytes = mostBytes;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      total += bytes;
      if (total > mostBytes) {
        throw new IllegalArgumentException(bytes + " bytes");
      }
      Workspace.requireRoom(total);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector does it.
    }
  }
}
