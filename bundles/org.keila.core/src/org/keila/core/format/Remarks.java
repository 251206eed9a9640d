package org.keila.core.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.keila.core.Warnings;

/** The warnings on one file. They are held back until it is known whether the file is used. */
final class Remarks implements Warnings {
  private final Set<String> texts = new LinkedHashSet<>();
  private Warnings later = Warnings.IGNORED;

  /**
   * Passes on what was said of some files, once for all of which it was said, and all that follows.
   */
  static void release(List<SourceFile> files, Warnings warnings) {
    Map<String, List<String>> named = new LinkedHashMap<>();
    for (SourceFile file : files) {
      String name = file.fileName();
      file.remarks()
          .texts()
          .forEach(text -> named.computeIfAbsent(text, key -> new ArrayList<>()).add(name));
      file.remarks().forward(text -> warnings.add(name + ": " + text));
    }
    named.forEach(
        (text, names) ->
            warnings.add(
                names.get(0)
                    + (names.size() == 1 ? "" : " and " + (names.size() - 1) + " more")
                    + ": "
                    + text));
  }

  @Override
  public synchronized void add(String text) {
    if (texts.add(text)) {
      later.add(text);
    }
  }

  synchronized List<String> texts() {
    return List.copyOf(texts);
  }

  private synchronized void forward(Warnings warnings) {
    later = warnings;
  }
}
