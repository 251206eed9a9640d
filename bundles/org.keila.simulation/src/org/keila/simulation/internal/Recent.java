package org.keila.simulation.internal;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The values that were used last, for as long as memory allows. */
public final class Recent<K, V> {
  private final int most;
  private final Map<K, SoftReference<V>> values = new LinkedHashMap<>(16, 0.75f, true);

  public Recent(int most) {
    this.most = most;
  }

  /** Returns a value, which is made outside the lock, and so perhaps twice. */
  public V get(K key, Supplier<V> maker) {
    V value;
    synchronized (values) {
      SoftReference<V> held = values.get(key);
      value = held == null ? null : held.get();
    }
    if (value == null) {
      value = maker.get();
      synchronized (values) {
        values.put(key, new SoftReference<>(value));
        if (values.size() > most) {
          values.remove(values.keySet().iterator().next());
        }
      }
    }
    return value;
  }
}
