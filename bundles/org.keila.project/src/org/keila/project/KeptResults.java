package org.keila.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.ContentHash;
import org.keila.model.DataFile;
import org.keila.model.InputHash;
import org.keila.model.KeptResult;
import org.keila.model.Study;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.kept.EngineVersion;
import org.keila.project.internal.kept.ResultDifferences;

/** Tells whether the result that a study keeps still holds. */
public final class KeptResults {
  private static final String OTHER_ENGINE = "the engine changed from ";

  private KeptResults() {}

  /**
   * Returns a clause on each reason why a study's kept result is stale, such as "the input
   * positions changed": none if it is fresh, or if there is none. Files are hashed, but not parsed.
   */
  public static List<String> staleness(ProjectFile project, Study study) {
    KeptResult kept = study.getKept();
    if (kept == null) {
      return List.of();
    }
    List<String> reasons = new ArrayList<>();
    try {
      Map<String, String> now = byName(new Computation(project, study).hashes());
      String version = EngineVersion.of(study.getEngine());
      if (!version.equals(kept.getEngineVersion())) {
        reasons.add(OTHER_ENGINE + kept.getEngineVersion() + " to " + version);
      }
      Map<String, String> then = byName(kept.getInputs());
      Stream.concat(then.keySet().stream(), now.keySet().stream())
          .distinct()
          .filter(name -> !Objects.equals(then.get(name), now.get(name)))
          .forEach(name -> reasons.add("the input " + name + " changed"));
      if (reasons.stream().allMatch(reason -> reason.startsWith(OTHER_ENGINE))) {
        ProjectFolder folder = new ProjectFolder(project.folder());
        for (DataFile file : kept.getFiles()) {
          Path path = folder.resolve(file.getPath());
          if (!Files.isRegularFile(path) || !ContentHash.of(path).equals(file.getSha256())) {
            reasons.add(
                "the file " + file.getPath() + (Files.exists(path) ? " changed" : " is missing"));
          }
        }
      }
    } catch (InputException e) {
      reasons.add("the study cannot run");
    }
    return reasons;
  }

  /** Returns a clause on each entry whose numbers differ by more than one part in a million. */
  public static List<String> differences(KeptResult before, KeptResult after) {
    return ResultDifferences.between(before, after);
  }

  /**
   * Tells whether keeping a new result would add nothing: the kept one is fresh, and has the same
   * numbers. Leaving it then keeps rounding noise out of the project's history.
   */
  public static boolean holds(ProjectFile project, Study study, KeptResult fresh) {
    return study.getKept() != null
        && staleness(project, study).isEmpty()
        && differences(study.getKept(), fresh).isEmpty();
  }

  /**
   * Tells whether a new result has the inputs and the numbers of the kept one, whichever version of
   * the engine gave it.
   *
   * @since 0.2.0
   */
  public static boolean reproduces(ProjectFile project, Study study, KeptResult fresh) {
    return study.getKept() != null
        && staleness(project, study).stream().allMatch(reason -> reason.startsWith(OTHER_ENGINE))
        && differences(study.getKept(), fresh).isEmpty();
  }

  static Map<String, String> byName(List<InputHash> hashes) {
    Map<String, String> byName = new LinkedHashMap<>();
    hashes.forEach(hash -> byName.put(hash.getName(), hash.getSha256()));
    return byName;
  }
}
