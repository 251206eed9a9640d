package org.keila.core.units;

import java.util.List;

/** Data held at a list of frequencies. */
public interface Band {
  /** Returns where the data came from, for messages. */
  String source();

  /** Returns the rising frequencies, or {@link Frequency#UNSTATED} alone. */
  List<Frequency> frequencies();

  /**
   * Tells whether the data holds the frequency or lies on both sides of it. Unstated data fits any.
   */
  default boolean covers(Frequency frequency) {
    Frequency lowest = frequencies().get(0);
    Frequency highest = frequencies().get(frequencies().size() - 1);
    return !lowest.isStated()
        || lowest.matches(frequency)
        || highest.matches(frequency)
        || (lowest.hertz() < frequency.hertz() && frequency.hertz() < highest.hertz());
  }

  /** Returns text such as "5 GHz to 6 GHz". */
  default String extent() {
    List<Frequency> all = frequencies();
    return all.size() == 1 ? all.get(0).toString() : all.get(0) + " to " + all.get(all.size() - 1);
  }
}
