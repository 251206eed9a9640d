package org.keila.project;

import java.util.List;

/**
 * How two versions of a project differ, as clauses for people.
 *
 * @param model such as "element 3 moved 0.4 mm"
 * @param results how the numbers of each study differ
 */
public record Changes(List<String> model, List<String> results) {
  public Changes {
    model = List.copyOf(model);
    results = List.copyOf(results);
  }
}
