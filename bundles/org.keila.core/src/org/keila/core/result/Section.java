package org.keila.core.result;

import java.util.List;
import java.util.Optional;

/**
 * One part of a report.
 *
 * @param outcomes shown under the title, in turn
 * @param failure why an outcome is missing, if one is
 */
public record Section(String title, List<Outcome> outcomes, Optional<String> failure) {
  public Section {
    outcomes = List.copyOf(outcomes);
  }

  public static Section of(String title, Outcome... outcomes) {
    return new Section(title, List.of(outcomes), Optional.empty());
  }
}
