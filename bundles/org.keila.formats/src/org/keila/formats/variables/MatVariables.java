package org.keila.formats.variables;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipOutputStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.formats.text.Spool;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/**
 * The variables of a file that is being saved, gathered a frequency at a time. Where a value is
 * shorter or absent at some frequency, the rest is NaN.
 */
final class MatVariables {
  private static final int LONGEST_NAME = 63;

  private record Slice(int rows, int columns, Supplier<double[]> values) {}

  /** A vector has one column a frequency, and a matrix one page. */
  private record Stack(boolean paged, boolean complex, int depth, Map<Integer, Slice> slices) {}

  private final int frequencies;
  private final Map<String, Stack> stacks = new LinkedHashMap<>();
  private final Map<String, List<String>> texts = new LinkedHashMap<>();
  private int frequency;

  MatVariables(int frequencies) {
    this.frequencies = frequencies;
  }

  void nextFrequency() {
    frequency++;
  }

  void reals(String key, double... values) {
    put(
        key,
        new Stack(false, false, frequencies, new HashMap<>()),
        ComplexVector.real(values).asColumn());
  }

  void vector(String key, ComplexVector values) {
    put(key, new Stack(false, true, frequencies, new HashMap<>()), values.asColumn());
  }

  void matrix(String key, ComplexMatrix values, boolean complex) {
    put(key, new Stack(true, complex, frequencies, new HashMap<>()), values);
  }

  /** Adds a real matrix as it is at the first frequency. */
  void firstOnly(String key, ComplexMatrix values) {
    if (frequency == 0) {
      put(key, new Stack(true, false, 1, new HashMap<>()), values);
    }
  }

  /** Adds a real matrix that must be the same at every frequency. */
  void constant(String key, ComplexMatrix values) {
    firstOnly(key, values);
    Stack stack = stacks.get(name(key));
    if (stack == null
        || !Arrays.equals(
            Objects.requireNonNull(stack.slices().get(0)).values().get(), values.toArray())) {
      throw new InputException(
          "The directions change with frequency, which this format cannot hold.",
          "Save the patterns as .csv.");
    }
  }

  void texts(String key, List<String> values) {
    texts.putIfAbsent(name(key), values);
  }

  private void put(String key, Stack fresh, ComplexMatrix values) {
    stacks
        .computeIfAbsent(name(key), any -> fresh)
        .slices()
        .putIfAbsent(
            frequency, new Slice(values.rows(), values.columns(), Spool.keep(values.toArray())));
  }

  private static String name(String key) {
    String name = key.replaceAll("[^A-Za-z\\d]", "_").replaceFirst("^(?![A-Za-z])", "x");
    return name.substring(0, Math.min(LONGEST_NAME, name.length()));
  }

  void saveMat(OutputStream out) throws IOException {
    try (MatFile file = Mat5.newMatFile()) {
      stacks.forEach((name, stack) -> file.addArray(name, array(name, stack)));
      texts.forEach(
          (name, values) -> {
            Cell cell = Mat5.newCell(1, values.size());
            IntStream.range(0, values.size())
                .forEach(i -> cell.set(i, Mat5.newString(values.get(i))));
            file.addArray(name, cell);
          });
      try (Sink sink = Sinks.wrapNonSeeking(out)) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
      }
    }
  }

  void saveNpz(OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.setLevel(Deflater.NO_COMPRESSION);
    for (Map.Entry<String, Stack> named : stacks.entrySet()) {
      saveNpy(zip, named.getKey(), named.getValue());
    }
    for (Map.Entry<String, List<String>> named : texts.entrySet()) {
      List<String> values =
          !named.getKey().equals("dimensions")
              ? named.getValue()
              : List.of("frequency", "element", "direction").subList(frequencies > 1 ? 0 : 1, 3);
      int width = Math.max(1, values.stream().mapToInt(String::length).max().orElse(0));
      NpzFile.begin(zip, named.getKey(), "U" + width, List.of(values.size()));
      for (String value : values) {
        zip.write(Arrays.copyOf(value.getBytes(Charset.forName("UTF-32LE")), 4 * width));
      }
    }
    zip.finish();
  }

  /** Lists of angles and single figures get no idle dimension. */
  private static void saveNpy(ZipOutputStream zip, String name, Stack stack) throws IOException {
    int rows = stack.slices().values().stream().mapToInt(Slice::rows).max().orElse(0);
    int columns = stack.slices().values().stream().mapToInt(Slice::columns).max().orElse(0);
    List<Integer> shape = new ArrayList<>(stack.depth() > 1 ? List.of(stack.depth()) : List.of());
    shape.addAll(
        !stack.paged()
            ? (rows == 1 && !stack.complex() ? List.of() : List.of(rows))
            : name.endsWith("_deg") ? List.of(columns) : List.of(rows, columns));
    NpzFile.begin(zip, name, stack.complex() ? "c16" : "f8", shape);
    int parts = stack.complex() ? 2 : 1;
    ByteBuffer row =
        ByteBuffer.allocate(Double.BYTES * parts * columns).order(ByteOrder.LITTLE_ENDIAN);
    for (int page = 0; page < stack.depth(); page++) {
      Slice slice = stack.slices().getOrDefault(page, new Slice(0, 0, () -> new double[0]));
      double[] values = slice.values().get();
      for (int r = 0; r < rows; r++) {
        for (int i = 0; i < parts * columns; i++) {
          row.putDouble(
              Double.BYTES * i,
              r < slice.rows() && i / parts < slice.columns()
                  ? values[2 * (r * slice.columns() + i / parts) + i % parts]
                  : Double.NaN);
        }
        zip.write(row.array());
      }
    }
  }

  private static Matrix array(String name, Stack stack) {
    int rows = stack.slices().values().stream().mapToInt(Slice::rows).max().orElse(0);
    int columns = stack.slices().values().stream().mapToInt(Slice::columns).max().orElse(0);
    if ((double) Memory.COMPLEX_BYTES * rows * columns * stack.depth() >= Integer.MAX_VALUE) {
      throw new InputException(
          "The variable " + name + " would be over the 2 GB that this format can hold.",
          "Save fewer frequencies at a time.");
    }
    Memory.require("Saving " + name, 2, (long) rows * columns, stack.depth());
    int[] dimensions =
        !stack.paged()
            ? new int[] {rows, stack.depth()}
            : stack.depth() == 1
                ? new int[] {rows, columns}
                : new int[] {rows, columns, stack.depth()};
    Matrix matrix = stack.complex() ? Mat5.newComplex(dimensions) : Mat5.newMatrix(dimensions);
    IntStream.range(0, matrix.getNumElements()).forEach(i -> matrix.setDouble(i, Double.NaN));
    stack
        .slices()
        .forEach(
            (page, slice) -> {
              double[] values = slice.values().get();
              for (int i = 0; i < values.length / 2; i++) {
                int index = i / slice.columns() + rows * (i % slice.columns() + columns * page);
                matrix.setDouble(index, values[2 * i]);
                if (stack.complex()) {
                  matrix.setImaginaryDouble(index, values[2 * i + 1]);
                }
              }
            });
    return matrix;
  }
}
