package org.keila.core.result;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A read-only list whose items are made when they are read, so that a large matrix is not copied.
 */
final class Computed<T> extends AbstractList<T> {
  private final int size;
  private final IntFunction<T> item;

  Computed(int size, IntFunction<T> item) {
    this.size = size;
    this.item = item;
  }

  @Override
  public T get(int index) {
    return item.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
