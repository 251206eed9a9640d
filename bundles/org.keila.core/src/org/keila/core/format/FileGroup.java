package org.keila.core.format;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;

/** The files that hold the same elements: usually one, or else one for each frequency. */
record FileGroup(List<SourceFile> files, Sweep<PatternSet> sweep) {
  /** A frequency in a file name, as in "farfield (f=5.3) [1]" or "port1_5300MHz". */
  private static final Pattern FREQUENCY_IN_NAME =
      Pattern.compile("(?i)f=[\\d.]*\\d( ?[kmg]?hz)?|\\d+([.p]\\d+)?[ _]?[kmg]?hz");

  /**
   * Groups pattern files, keeping their order.
   *
   * @throws InputException if they are of several formats, or hold an element twice
   */
  static List<FileGroup> of(List<SourceFile> files, Warnings warnings) {
    Map<Object, List<SourceFile>> groups = new LinkedHashMap<>();
    for (SourceFile file : files) {
      boolean banded = !withoutFrequency(file).equals(file.file().toString());
      Object key =
          file.data().names().size() > 1
              ? file.data().names()
              : banded ? withoutFrequency(file) : groups.size();
      groups.computeIfAbsent(key, any -> new ArrayList<>()).add(file);
    }
    return groups.values().stream().map(group -> joined(group, warnings)).toList();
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

  /** A number with no unit, as CST writes it, is in the unit in which it is a usual frequency. */
  private static Frequency named(SourceFile file, Warnings warnings) {
    Optional<String> found =
        FREQUENCY_IN_NAME
            .matcher(file.file().toString())
            .results()
            .map(MatchResult::group)
            .reduce((earlier, later) -> later);
    String text = found.orElse("").replaceAll("(?i)f=|[ _]", "").replaceAll("(?i)p", ".");
    if (text.matches("\\d{1,12}(\\.\\d+)?")) {
      double number = Numbers.parse(text);
      String unit = number < 300 ? "GHz" : number < 1e6 ? "MHz" : "Hz";
      warnings.add(
          "The frequencies in the files' names have no unit, and are taken to be in "
              + unit
              + ". If they are not, give it as in --units frequency=MHz.");
      text += unit;
    }
    return text.matches("(?i)\\d{1,12}(\\.\\d+)?[kmg]?hz")
        ? Frequency.parse(text)
        : Frequency.UNSTATED;
  }

  private static FileGroup joined(List<SourceFile> files, Warnings warnings) {
    if (files.size() == 1) {
      return new FileGroup(files, files.get(0).data().patterns().orElseThrow());
    }
    Map<Frequency, Supplier<PatternSet>> sets = new TreeMap<>();
    for (SourceFile file : files) {
      Sweep<PatternSet> sweep = file.data().patterns().orElseThrow();
      for (int i = 0; i < sweep.frequencies().size(); i++) {
        int index = i;
        Frequency own = sweep.frequencies().get(i);
        Frequency frequency = own.isStated() ? own : named(file, warnings);
        Supplier<PatternSet> loader =
            () -> {
              PatternSet set = sweep.load(index);
              return new PatternSet(frequency, set.directions(), set.fields(), set.conditions());
            };
        if (!frequency.isStated() || sets.put(frequency, loader) != null) {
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
