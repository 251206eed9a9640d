package org.keila.formats.variables;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keila.numerics.Complex;

/**
 * The datasets of an HDF5 file, as MATLAB's -v7.3, h5py and openEMS write them. The numbers among a
 * group's attributes count as datasets in it.
 */
final class Hdf5File {
  private static final int DEEPEST = 8;

  private final Workspace workspace;
  private final long mostBytes;
  private final Set<Long> seen = new HashSet<>();
  private long bytes;

  private Hdf5File(Workspace workspace, long mostBytes) {
    this.workspace = workspace;
    this.mostBytes = mostBytes;
  }

  static void parse(byte[] content, Workspace workspace) {
    try (HdfFile file = HdfFile.fromBytes(content)) {
      new Hdf5File(workspace, Mat5File.MOST_COMPRESSION * content.length).group("", file, 0);
    }
  }

  /** Links are not followed, since they may lead to other files or round in a circle. */
  private void group(String prefix, Group group, int depth) {
    group
        .getAttributes()
        .forEach(
            (name, attribute) -> {
              if (!name.startsWith("MATLAB_") && !attribute.isEmpty()) {
                add(prefix + name, attribute.getDimensions(), attribute.getData(), false);
              }
            });
    for (Node node : group) {
      if (node.isLink() || node.getName().startsWith("#")) {
        continue;
      }
      if (node instanceof Group inner && depth < DEEPEST && seen.add(node.getAddress())) {
        group(prefix + node.getName() + ".", inner, depth + 1);
      } else if (node instanceof io.jhdf.api.Dataset data
          && !data.isEmpty()
          && data.getAttribute("MATLAB_empty") == null) {
        dataset(prefix + node.getName(), data);
      }
    }
  }

  private void dataset(String name, io.jhdf.api.Dataset data) {
    String kind = matlabClass(data);
    if (kind.equals("char")) {
      workspace.texts().put(name, characters(data));
    } else if (kind.equals("cell")) {
      workspace
          .texts()
          .put(
              name,
              leaves(values(data))
                  .flatMapToLong(part -> Arrays.stream((long[]) part))
                  .mapToObj(data.getHdfFile()::getNodeByAddress)
                  .map(
                      node ->
                          node instanceof io.jhdf.api.Dataset cell
                                  && matlabClass(cell).equals("char")
                                  && cell.getAttribute("MATLAB_empty") == null
                              ? String.join(" ", characters(cell))
                              : "")
                  .toList());
    } else if (kind.matches("|double|single|logical|u?int\\d+")) {
      add(name, data.getDimensions(), values(data), !kind.isEmpty());
    }
  }

  private static String matlabClass(Node node) {
    Attribute kind = node.getAttribute("MATLAB_class");
    return kind == null ? "" : String.valueOf(kind.getData());
  }

  private List<String> characters(io.jhdf.api.Dataset data) {
    double[] codes = numbers(values(data));
    return Mat5File.rows(
        data.getDimensions()[data.getDimensions().length - 1], codes.length, i -> (int) codes[i]);
  }

  private Object values(io.jhdf.api.Dataset data) {
    // Each number is held as it is stored, and then as a double.
    bytes += data.getSizeInBytes();
    if (bytes < 0 || bytes > mostBytes) {
      throw new IllegalArgumentException(bytes + " bytes");
    }
    Workspace.requireRoom(2 * bytes);
    return data.getData();
  }

  /** MATLAB lists its dimensions backwards, so that its order of storage is HDF5's. */
  private void add(String name, int[] shape, Object data, boolean backwards) {
    Object real = data instanceof Map<?, ?> parts ? part(parts, "real", "r", "re") : data;
    Object imaginary = data instanceof Map<?, ?> parts ? part(parts, "imag", "i", "im") : null;
    if (real == null) {
      return;
    }
    if (leaves(real).allMatch(String.class::isInstance)) {
      workspace.texts().put(name, leaves(real).map(String::valueOf).toList());
      return;
    }
    double[] re = numbers(real);
    double[] im = imaginary == null ? re : numbers(imaginary);
    IntFunction<Complex> values = i -> new Complex(re[i], imaginary == null ? 0 : im[i]);
    List<Integer> dimensions =
        IntStream.range(0, shape.length)
            .mapToObj(d -> shape[backwards ? shape.length - 1 - d : d])
            .toList();
    Numeric array =
        backwards
            ? new Numeric(name, dimensions, imaginary != null, values)
            : Numeric.ofRows(name, dimensions, imaginary != null, values);
    if (array.size() == re.length && re.length == im.length) {
      workspace.add(array);
    }
  }

  private static @Nullable Object part(Map<?, ?> parts, String... names) {
    return Stream.of(names).map(parts::get).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** The library gives arrays of arrays, down to arrays of numbers or to single values. */
  private static Stream<Object> leaves(Object data) {
    return data instanceof Object[] parts
        ? Stream.of(parts).flatMap(Hdf5File::leaves)
        : Stream.of(data);
  }

  private static double[] numbers(Object data) {
    return leaves(data)
        .flatMapToDouble(
            leaf ->
                leaf instanceof Number number
                    ? DoubleStream.of(number.doubleValue())
                    : leaf.getClass().isArray() && !(leaf instanceof boolean[])
                        ? IntStream.range(0, Array.getLength(leaf))
                            .mapToDouble(i -> Array.getDouble(leaf, i))
                        : DoubleStream.empty())
        .toArray();
  }
}
