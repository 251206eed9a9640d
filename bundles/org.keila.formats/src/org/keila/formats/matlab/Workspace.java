package org.keila.formats.matlab;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.formats.text.Limits;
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

/** The arrays and texts in a MATLAB file, by name. A field of a structure is named as in "a.b". */
record Workspace(Map<String, Workspace.Numeric> arrays, Map<String, List<String>> texts) {
  /** Deflate cannot shrink data more than this. */
  private static final long MOST_COMPRESSION = 1032;

  /** An array, indexed as MATLAB stores it: the first dimension changing fastest. */
  static final class Numeric {
    final String name;
    private final Matrix matrix;

    private Numeric(String name, Matrix matrix) {
      this.name = name;
      this.matrix = matrix;
      if (IntStream.of(matrix.getDimensions()).asDoubleStream().reduce(1, (a, b) -> a * b)
          != size()) {
        throw new IllegalArgumentException("The size of " + name + " overflows");
      }
      // Fails now, and not later, if there is less data than the dimensions claim.
      matrix.getDouble(size() - 1);
      matrix.getImaginaryDouble(size() - 1);
    }

    int size() {
      return matrix.getNumElements();
    }

    List<Integer> dimensions() {
      return IntStream.of(matrix.getDimensions()).boxed().toList();
    }

    boolean isComplex() {
      return matrix.isComplex();
    }

    Complex get(int index) {
      Complex value = new Complex(matrix.getDouble(index), matrix.getImaginaryDouble(index));
      if (!(Math.abs(value.re()) + Math.abs(value.im()) <= Limits.MAGNITUDE)) {
        throw new InputException(
            name + "(" + (index + 1) + ") is not a finite number.",
            "Remove or replace NaN and Inf.");
      }
      return value;
    }

    double[] reals() {
      return IntStream.range(0, size()).mapToDouble(index -> get(index).re()).toArray();
    }

    @Override
    public String toString() {
      return name
          + " ("
          + dimensions().stream().map(String::valueOf).collect(Collectors.joining("×"))
          + ")";
    }
  }

  static Workspace read(Path file) throws IOException {
    Memory.require("Reading this file", 2, 1, Files.size(file) / Memory.COMPLEX_BYTES);
    byte[] bytes = Files.readAllBytes(file);
    Workspace workspace = new Workspace(new LinkedHashMap<>(), new HashMap<>());
    try (Source source = Sources.wrap(bytes)) {
      for (MatFile.Entry entry :
          Mat5.newReader(source)
              .setBufferAllocator(new Bounded(MOST_COMPRESSION * bytes.length))
              .disableSubsystemProcessing()
              .readMat()
              .getEntries()) {
        workspace.add(entry.getName(), entry.getValue());
      }
      return workspace;
    } catch (InputException e) {
      throw e;
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | AssertionError e) {
      // The library trusts the sizes in a file, so damage shows as any of these.
      throw new InputException(
          "The MATLAB file is damaged or cut off, or too large for memory.",
          "Save it again with -v7.");
    }
  }

  private void add(String name, Array array) {
    if (name.isEmpty() || array instanceof Sparse || array.getNumElements() == 0) {
      return;
    }
    if (array instanceof Matrix matrix) {
      arrays.put(name, new Numeric(name, matrix));
    } else if (array instanceof Char text) {
      texts.put(name, List.of(text.getString()));
    } else if (array instanceof Cell cell) {
      texts.put(
          name,
          IntStream.range(0, cell.getNumElements())
              .mapToObj(i -> cell.<Array>get(i) instanceof Char text ? text.getString() : "")
              .toList());
    } else if (array instanceof Struct struct && struct.getNumElements() == 1) {
      struct.getFieldNames().forEach(field -> add(name + "." + field, struct.get(field)));
    }
  }

  /**
   * Keeps arrays on the heap, where they need no closing, and refuses sizes that cannot be true.
   */
  private record Bounded(long mostBytes) implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > mostBytes) {
        throw new IllegalArgumentException(bytes + " bytes");
      }
      Memory.require("Reading this file", 2, 1, bytes / Memory.COMPLEX_BYTES);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The garbage collector does it.
    }
  }
}
