package org.keila.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.model.KeptResult;
import org.keila.model.Study;

/** Compares the studies of two versions of a project by their numbers. */
final class ResultComparison {
  private ResultComparison() {}

  /**
   * Returns a clause on each difference. A study is run only where its inputs differ, and no fresh
   * result is kept.
   */
  static List<String> between(ProjectFile before, ProjectFile after, Progress progress) {
    List<String> changes = new ArrayList<>();
    List<Study> studies = after.project().getStudies();
    for (int n = 0; n < studies.size(); n++) {
      Study study = studies.get(n);
      Optional<EObject> twin = before.find(after.id(study));
      if (twin.isPresent() && twin.get() instanceof Study old) {
        try {
          compare(before, old, after, study, progress.step(n, studies.size()))
              .forEach(change -> changes.add(Items.describe(study) + ": " + change));
        } catch (InputException e) {
          changes.add(Items.describe(study) + " cannot be compared: " + e.problem());
        }
      }
    }
    return changes;
  }

  private static List<String> compare(
      ProjectFile before, Study old, ProjectFile after, Study now, Progress progress) {
    boolean sameInputs =
        old.getEngine().equals(now.getEngine())
            && KeptResults.byName(new Computation(before, old).hashes())
                .equals(KeptResults.byName(new Computation(after, now).hashes()));
    if (sameInputs) {
      // Only another version of the engine can have given other numbers.
      return old.getKept() == null
              || now.getKept() == null
              || !KeptResults.byName(old.getKept().getInputs())
                  .equals(KeptResults.byName(now.getKept().getInputs()))
          ? List.of()
          : KeptResults.differences(old.getKept(), now.getKept());
    }
    return KeptResults.differences(
        result(before, old, progress.step(0, 2)), result(after, now, progress.step(1, 2)));
  }

  private static KeptResult result(ProjectFile project, Study study, Progress progress) {
    return study.getKept() != null && KeptResults.staleness(project, study).isEmpty()
        ? study.getKept()
        : new Computation(project, study).run(progress, List.of());
  }
}
