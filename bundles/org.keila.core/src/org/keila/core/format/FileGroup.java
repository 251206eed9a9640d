package org.keila.core.format;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** The files that hold the same elements: usually one, or else one for each frequency. */
record FileGroup(List<SourceFile> files, Sweep<PatternSet> sweep) {
  /** A frequency in a file name, as in "farfield (f=5.3) [1]" or "port1_5300MHz". */
  private static final Pattern FREQUENCY_IN_NAME =
      Pattern.compile("(?i)f=[\\d.]*\\d|\\d+([.p]\\d+)?[ _]?[kmg]?hz");

  /**
   * Groups pattern files, keeping their order.
   *
   * @throws InputException if they are of several formats, or hold an element twice
   */
  static List<FileGroup> of(List<SourceFile> files) {
    Map<Object, List<SourceFile>> groups = new LinkedHashMap<>();
    for (SourceFile file : files) {
      boolean banded = !withoutFrequency(file).equals(file.file().toString());
      Object key =
          file.data().names().size() > 1
              ? file.data().names()
              : banded ? withoutFrequency(file) : groups.size();
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(file);
    }
    return groups.values().stream().map(FileGroup::joined).toList();
  }

  List<String> names() {
    return files.get(0).data().names();
  }

  /** Returns the first file's path, without any frequency and without its extension. */
  String stem() {
    String path = withoutFrequency(files.get(0));
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf(File.separatorChar)
            && dot + 1 < path.length()
            && Character.isLetter(path.charAt(dot + 1))
        ? path.substring(0, dot)
        : path;
  }

  String fileNames() {
    return namesOf(files);
  }

  private static String namesOf(List<SourceFile> files) {
    return files.stream().map(SourceFile::fileName).collect(Collectors.joining(", "));
  }

  private static String withoutFrequency(SourceFile file) {
    return FREQUENCY_IN_NAME.matcher(file.file().toString()).replaceAll("");
  }

  private static FileGroup joined(List<SourceFile> files) {
    if (files.size() == 1) {
      return new FileGroup(files, files.get(0).data().patterns().orElseThrow());
    }
    Map<Frequency, Supplier<PatternSet>> sets = new TreeMap<>();
    for (SourceFile file : files) {
      Sweep<PatternSet> sweep = file.data().patterns().orElseThrow();
      for (int i = 0; i < sweep.frequencies().size(); i++) {
        int index = i;
        Frequency frequency = sweep.frequencies().get(i);
        if (!frequency.isStated() || sets.put(frequency, () -> sweep.load(index)) != null) {
          throw new InputException(
              namesOf(files) + " hold the same elements at " + frequency + ".",
              "Name the files of one set of patterns.");
        }
      }
    }
    List<Supplier<PatternSet>> loaders = List.copyOf(sets.values());
    return new FileGroup(
        files,
        PatternSet.sweep(
            files.get(0).file().toString(),
            List.copyOf(sets.keySet()),
            index -> loaders.get(index).get()));
  }
}
