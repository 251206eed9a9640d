package org.keila.core.input;

import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Inputs in the order in which they are shown, joined from single ones and shared groups.
 * Immutable.
 */
public final class InputList extends AbstractList<Input<?>> {
  private final List<Input<?>> inputs;

  private InputList(List<Input<?>> inputs) {
    this.inputs = inputs;
  }

  public static InputList of(Input<?>... inputs) {
    return new InputList(List.of(inputs));
  }

  public static InputList of(List<Input<?>> group) {
    return new InputList(List.copyOf(group));
  }

  public InputList and(Input<?>... more) {
    return and(List.of(more));
  }

  public InputList and(List<Input<?>> group) {
    return new InputList(Stream.concat(inputs.stream(), group.stream()).toList());
  }

  /** Returns the first input of each name. */
  public InputList distinct() {
    Map<String, Input<?>> byName = new LinkedHashMap<>();
    inputs.forEach(input -> byName.putIfAbsent(input.name(), input));
    return new InputList(List.copyOf(byName.values()));
  }

  @Override
  public Input<?> get(int index) {
    return inputs.get(index);
  }

  @Override
  public int size() {
    return inputs.size();
  }
}
