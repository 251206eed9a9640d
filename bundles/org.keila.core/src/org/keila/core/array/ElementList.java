package org.keila.core.array;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.units.Numbers;

/** Elements that a user has listed, held as indices from 0. */
public record ElementList(List<Integer> indices) {
  public static final ElementList NONE = new ElementList(List.of());

  private static final int MOST = 1 << 20;

  public ElementList {
    indices = List.copyOf(indices);
  }

  /** Reads numbers from 1 and ranges, such as {@code 3} or {@code 1,4-6}, or {@code none}. */
  public static ElementList parse(String text) {
    if (text.strip().equals("none")) {
      return NONE;
    }
    Set<Integer> indices = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      String[] ends = item.split("(?<=\\d)\\s*[-:]", 2);
      int first = Numbers.parseWhole(ends[0]);
      int last = Numbers.parseWhole(ends[ends.length - 1]);
      if (first < 1 || last < first || last > MOST) {
        throw new InputException(
            "'" + item + "' names no element.", "Count from 1, as in 3 or 1,4-6.");
      }
      IntStream.range(first - 1, last).forEach(indices::add);
    }
    return new ElementList(List.copyOf(indices));
  }

  /** Returns the indices, or throws {@link InputException} if an array so large lacks one. */
  public List<Integer> among(int count) {
    for (int index : indices) {
      if (index >= count) {
        throw new InputException(
            "There is no element " + (index + 1) + ".", "Choose from 1 to " + count + ".");
      }
    }
    return indices;
  }

  @Override
  public String toString() {
    return indices.stream()
        .map(index -> Integer.toString(index + 1))
        .collect(Collectors.joining(", "));
  }
}
