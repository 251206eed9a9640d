package org.keila.formats.variables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.keila.core.InputException;

/** What each dimension of an array of fields runs over. */
final class FieldLayout {
  private static final String ELEMENT = "element";

  private final Map<String, Integer> strides = new HashMap<>();
  private final int elements;

  /**
   * Tells the dimensions apart by their sizes, unless their names are stated.
   *
   * @param sizes the size of each thing but the elements, by its name
   * @throws InputException if the sizes fit in no way, or in several
   */
  FieldLayout(
      String field, List<Integer> dimensions, Map<String, Integer> sizes, List<String> stated) {
    List<String> names = stated.isEmpty() ? bySize(field, dimensions, sizes) : stated;
    Map<String, Integer> found = new HashMap<>();
    int stride = 1;
    for (int d = 0; d < dimensions.size(); d++) {
      if (dimensions.get(d) > 1) {
        found.put(d < names.size() ? names.get(d) : "", dimensions.get(d));
        strides.put(d < names.size() ? names.get(d) : "", stride);
      }
      stride *= dimensions.get(d);
    }
    elements = Objects.requireNonNullElse(found.remove(ELEMENT), 1);
    Map<String, Integer> wanted = new HashMap<>(sizes);
    wanted.values().removeIf(size -> size == 1);
    if (!found.equals(wanted)
        || wanted.values().stream().reduce(elements, (a, b) -> a * b) != stride) {
      throw new InputException(
          "The size of " + field + " does not fit " + new TreeMap<>(sizes) + ".",
          "Check " + Variables.VARIABLES + " and " + Variables.DIMENSIONS + ".");
    }
  }

  private static List<String> bySize(
      String field, List<Integer> dimensions, Map<String, Integer> sizes) {
    List<String> names = new ArrayList<>();
    for (int size : dimensions) {
      if (size > 1 && Collections.frequency(dimensions, size) > 1) {
        throw new InputException(
            "Two dimensions of " + field + " are of one size, so it is not known which is which.",
            "Name them in order with "
                + Variables.DIMENSIONS
                + ", from element, "
                + String.join(", ", new TreeSet<>(sizes.keySet()))
                + ".");
      }
      names.add(
          sizes.entrySet().stream()
              .filter(entry -> entry.getValue() == size)
              .map(Map.Entry::getKey)
              .findFirst()
              .orElse(ELEMENT));
    }
    return names;
  }

  int elements() {
    return elements;
  }

  /** Returns how far apart neighbours in a dimension are stored, or 0 if there is no such one. */
  int stride(String name) {
    return strides.getOrDefault(name, 0);
  }
}
