package org.keila.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.keila.numerics.ComplexMatrix;

/**
 * Matrices in the working folder as NumPy's {@code tofile} writes them: native doubles, row by row.
 */
final class RawMatrices {
  private RawMatrices() {}

  static ComplexMatrix read(String name, int rows) throws IOException {
    try (FileChannel file = FileChannel.open(Path.of(name))) {
      DoubleBuffer buffer =
          file.map(FileChannel.MapMode.READ_ONLY, 0, file.size())
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer();
      double[] values = new double[buffer.remaining()];
      buffer.get(values);
      return ComplexMatrix.wrap(rows, values.length / 2 / rows, values);
    }
  }

  static void write(String name, ComplexMatrix matrix) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * matrix.buffer().remaining())
            .order(ByteOrder.nativeOrder());
    bytes.asDoubleBuffer().put(matrix.buffer());
    Files.write(Path.of(name), bytes.array());
  }
}
