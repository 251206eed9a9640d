package org.keila.project.internal.xmi;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.ECollections;
import org.keila.core.format.ContentHash;
import org.keila.model.Project;
import org.keila.model.Study;

/**
 * Spreads the studies over numbered slots in the file, by their ids. Git cannot merge two additions
 * at one place, such as the end of a list, but it can if a line stands between them. A comment
 * before each study keeps its place in the list.
 */
final class StudySlots {
  private static final int SLOTS = 64;
  private static final String END = "</keila:Project>";
  private static final Pattern STUDY =
      Pattern.compile("(?ms)^  <studies\\s.*?(?=^  <\\w|^" + END + ")");
  private static final Pattern PLACE = Pattern.compile("<!-- study (\\d{1,9}), (\\w{8}) -->");

  private StudySlots() {}

  /** Lays out the text that EMF wrote. The comments round a study keep it whole in a conflict. */
  static String spread(String xmi, Project project) {
    String closed = xmi.contains(END) ? xmi : xmi.replaceFirst("/>\\s*$", ">\n" + END + "\n");
    List<String> studies = STUDY.matcher(closed).results().map(MatchResult::group).toList();
    String[] slots = new String[SLOTS];
    Arrays.setAll(slots, slot -> "  <!-- " + (slot + 1) + " -->\n");
    for (int n = 0; n < studies.size(); n++) {
      String key = key(project.getStudies().get(n));
      slots[Integer.parseInt(key.substring(0, 4), 16) % SLOTS] +=
          "  <!-- study "
              + (n + 1)
              + ", "
              + key
              + " -->\n"
              + studies.get(n)
              + "  <!-- end of "
              + key
              + " -->\n";
    }
    return STUDY
        .matcher(closed)
        .replaceAll("")
        .replace(
            END,
            "  <!-- Studies lie in numbered slots, so that git can merge those added on two branches. -->\n"
                + String.join("", slots)
                + END);
  }

  /**
   * Puts the studies of a project that was read in the order of their comments. Those without one
   * come last.
   */
  static void sort(Project project, byte[] content) {
    Map<String, Integer> places = new HashMap<>();
    PLACE
        .matcher(new String(content, StandardCharsets.ISO_8859_1))
        .results()
        .forEach(found -> places.put(found.group(2), Integer.valueOf(found.group(1))));
    ECollections.sort(
        project.getStudies(),
        Comparator.comparing(study -> places.getOrDefault(key(study), Integer.MAX_VALUE)));
  }

  private static String key(Study study) {
    return ContentHash.of(study.eResource().getURIFragment(study)).substring(0, 8);
  }
}
