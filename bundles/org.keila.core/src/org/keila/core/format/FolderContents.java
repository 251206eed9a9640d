package org.keila.core.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;

/**
 * Picks the data out of a folder. Files are taken by how surely they are recognised, until some
 * have given patterns: first those with a format's own marks, then tables whose titles are
 * understood, and last whatever might be data.
 */
final class FolderContents {
  private final List<Candidate> left;
  private final FileReading reading;
  private final Warnings warnings;
  private final List<SourceFile> files = new ArrayList<>();

  FolderContents(List<Candidate> all, FileReading reading, Warnings warnings) {
    left = new ArrayList<>(all.stream().filter(file -> !file.isIndex()).toList());
    this.reading = reading;
    this.warnings = warnings;
  }

  /** Takes whether patterns have been named already, beside the folder. */
  List<SourceFile> read(boolean patternsNamed) {
    files.addAll(
        reading.all(
            take(
                file ->
                    reading.isForced()
                        ? file.isLikely() && reading.isWanted(file)
                        : file.confidence() == FormatReader.Confidence.CERTAIN)));
    Set<String> formats =
        files.stream()
            .filter(SourceFile::hasPatterns)
            .map(file -> file.origin().format())
            .collect(Collectors.toSet());
    files.addAll(reading.all(take(file -> file.isLikely() && formats.contains(file.format()))));
    List<Candidate> likely = take(Candidate::isLikely);
    if (hasPatterns() || reading.isForced()) {
      likely.forEach(this::addUnlessPatterns);
    } else {
      files.addAll(reading.all(likely));
    }
    if (!patternsNamed && !hasPatterns()) {
      tryEach(take(file -> file.confidence() == FormatReader.Confidence.POSSIBLE));
    }
    // A feed in a folder is a result that was saved there.
    return files.stream()
        .filter(file -> file.hasPatterns() || file.data().feed().isEmpty())
        .toList();
  }

  private boolean hasPatterns() {
    return files.stream().anyMatch(SourceFile::hasPatterns);
  }

  /** A damaged el3.csv between el2.csv and el4.csv is taken with them, and so refused. */
  private List<Candidate> take(Predicate<Candidate> test) {
    Set<String> shapes = shapes(left.stream().filter(test));
    Map<Boolean, List<Candidate>> parted =
        left.stream()
            .collect(
                Collectors.partitioningBy(file -> shapes.contains(FileNames.shape(file.file()))));
    left.clear();
    left.addAll(parted.getOrDefault(false, List.of()));
    return parted.getOrDefault(true, List.of());
  }

  private static Set<String> shapes(Stream<Candidate> some) {
    return some.map(file -> FileNames.shape(file.file())).collect(Collectors.toSet());
  }

  private void addUnlessPatterns(Candidate candidate) {
    try {
      SourceFile file = reading.asRecognised(candidate, 1);
      if (!file.hasPatterns()) {
        files.add(file);
      } else if (!reading.isForced()) {
        warnings.add(
            "The folder also holds patterns in the format "
                + candidate.format()
                + ", which are passed over. Choose them with --format.");
      }
    } catch (InputException e) {
      passOver(candidate, e);
    }
  }

  private void tryEach(List<Candidate> doubtful) {
    Map<Candidate, InputException> refused = new LinkedHashMap<>();
    for (Candidate file : doubtful) {
      try {
        files.add(reading.one(file, doubtful.size()));
      } catch (InputException e) {
        refused.put(file, e);
      }
    }
    Set<String> series = shapes(files.stream().map(SourceFile::origin));
    refused.forEach(
        (file, refusal) -> {
          if (series.isEmpty() || series.contains(FileNames.shape(file.file()))) {
            throw refusal;
          }
          passOver(file, refusal);
        });
  }

  private void passOver(Candidate file, InputException refusal) {
    warnings.add(file.file() + " is passed over: " + refusal.problem());
  }
}
