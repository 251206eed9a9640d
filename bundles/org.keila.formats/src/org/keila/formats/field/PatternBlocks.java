package org.keila.formats.field;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.PatternStack;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Limits;

/** The patterns in one file: a block for each element and frequency, loaded when it is wanted. */
public final class PatternBlocks {
  /** The name of the element in a file that has only one. */
  public static final String ONLY = "1";

  private final Map<Frequency, Map<String, Supplier<PatternSet>>> blocks = new TreeMap<>();
  private final Set<String> names = new LinkedHashSet<>();

  /** Adds a block, or throws {@link InputException} if there is one in its place. */
  public void add(Frequency frequency, String element, Supplier<PatternSet> block) {
    names.add(element);
    if (blocks.computeIfAbsent(frequency, any -> new HashMap<>()).put(element, block) != null) {
      throw new InputException(
          "There are two patterns at "
              + frequency
              + (names.size() > 1 ? " for element " + element : "")
              + ".",
          "Keep one of them.");
    }
    Limits.count(names.size(), Limits.ELEMENTS, "elements");
    Limits.count(blocks.size(), Limits.FREQUENCIES, "frequencies");
  }

  /** Returns the patterns, with the elements in the order of their first blocks. */
  public Dataset dataset(Path file, Warnings warnings) {
    List<String> order = List.copyOf(names);
    if (order.isEmpty()) {
      throw new InputException("The file holds no data.", "Export it again, with a far field.")
          .in(file);
    }
    if (blocks.size() > 1 && blocks.containsKey(Frequency.UNSTATED)) {
      throw new InputException(
              "Some of the patterns state no frequency.", "State it for all or for none.")
          .in(file);
    }
    blocks.forEach(
        (frequency, held) ->
            order.stream()
                .filter(name -> !held.containsKey(name))
                .findFirst()
                .ifPresent(
                    name -> {
                      throw new InputException(
                              "Element "
                                  + name
                                  + " has no pattern at "
                                  + frequency
                                  + ", so the file may be cut off.",
                              "Give every element at every frequency.")
                          .in(file);
                    }));
    List<Frequency> frequencies = List.copyOf(blocks.keySet());
    List<Map<String, Supplier<PatternSet>>> loaders = List.copyOf(blocks.values());
    List<String> labels = order.stream().map("element "::concat).toList();
    return Dataset.from(file.toString())
        .withPatterns(
            PatternSet.sweep(
                file.toString(),
                frequencies,
                index -> {
                  PatternSet set =
                      new PatternStack(
                              labels,
                              part -> 1,
                              part ->
                                  Objects.requireNonNull(loaders.get(index).get(order.get(part)))
                                      .get())
                          .load(warnings);
                  return new PatternSet(
                      frequencies.get(index), set.directions(), set.fields(), set.conditions());
                }),
            order);
  }
}
