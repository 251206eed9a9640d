package org.keila.core.engine;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keila.core.Warnings;
import org.keila.core.units.Frequency;

/**
 * Collects warnings. One that recurs across frequencies, with other numbers in it, is kept once.
 */
final class WarningLog implements Warnings {
  private record Recurring(String text, Frequency first, Set<Frequency> all) {}

  private final Set<String> general = new LinkedHashSet<>();
  private final Map<String, Recurring> recurring = new LinkedHashMap<>();

  @Override
  public synchronized void add(String text) {
    general.add(text);
  }

  /** Returns where the warnings for one frequency of several go. */
  Warnings at(Frequency frequency) {
    return text -> add(text, frequency);
  }

  private synchronized void add(String text, Frequency frequency) {
    // Whole numbers name elements and ports, so only measured values and frequencies are blanked.
    String shape = text.replaceAll("-?\\d+(\\.\\d+)?( [kMG]?Hz|e-?\\d+)|-?\\d+\\.\\d+", "#");
    Recurring earlier = recurring.get(shape);
    boolean another =
        earlier != null && earlier.first().equals(frequency) && !earlier.text().equals(text);
    recurring
        .computeIfAbsent(
            another ? text : shape, key -> new Recurring(text, frequency, new HashSet<>()))
        .all()
        .add(frequency);
  }

  synchronized List<String> texts() {
    List<String> texts = new ArrayList<>(general);
    for (Recurring warning : recurring.values()) {
      int more = warning.all().size() - 1;
      texts.add(
          "At "
              + warning.first()
              + (more == 0
                  ? ""
                  : ", and likewise at "
                      + more
                      + (more == 1 ? " more frequency" : " more frequencies"))
              + ": "
              + warning.text());
    }
    return texts;
  }
}
