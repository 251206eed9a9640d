package org.keila.core.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.input.Inputs;

/** Chooses among the index files that an export left, and checks them against the files at hand. */
final class FileIndexes {
  private FileIndexes() {}

  /** Returns the fullest of some indexes, which must all list the same files. */
  static IndexReader.Index agreed(List<Candidate> files, Inputs inputs) {
    Map<Candidate, IndexReader.Index> indexes = new LinkedHashMap<>();
    files.forEach(file -> indexes.put(file, read(file, inputs)));
    if (indexes.values().stream().map(FileIndexes::listed).distinct().count() > 1) {
      throw new InputException(
          "The indexes "
              + files.stream()
                  .map(file -> file.file().toString())
                  .collect(Collectors.joining(" and "))
              + " list different files.",
          "Name one of them.");
    }
    return fullest(indexes, inputs).orElseThrow();
  }

  /** Returns the part for the given files of an index that lists them all, if there is one. */
  static Optional<IndexReader.Index> listing(
      Set<Path> given, List<Candidate> files, Inputs inputs) {
    Map<Candidate, IndexReader.Index> indexes = new LinkedHashMap<>();
    for (Candidate file : files) {
      IndexReader.Index index = read(file, inputs);
      if (listed(index).containsAll(given)) {
        indexes.put(
            file,
            new IndexReader.Index(
                index.sources().stream()
                    .filter(source -> given.contains(identity(source.file())))
                    .toList(),
                Optional.empty()));
      }
    }
    return fullest(indexes, inputs);
  }

  /** Returns the pattern files of an index, or throws {@link InputException} if any is missing. */
  static List<Path> existing(IndexReader.Index index, Path indexFile) {
    List<Path> listed = index.sources().stream().map(IndexReader.Source::file).toList();
    List<Path> missing = listed.stream().filter(file -> !Files.isRegularFile(file)).toList();
    if (!missing.isEmpty()) {
      throw new InputException(
              missing.size()
                  + " of the "
                  + listed.size()
                  + " files that it lists are missing, the first being "
                  + missing.get(0).getFileName()
                  + ".",
              "Put them beside it, or name the pattern files that you have.")
          .in(indexFile);
    }
    return listed;
  }

  /** Returns a path that is equal for all the usual spellings of one file. */
  static Path identity(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private static Optional<IndexReader.Index> fullest(
      Map<Candidate, IndexReader.Index> indexes, Inputs inputs) {
    Optional<Map.Entry<Candidate, IndexReader.Index>> fullest =
        indexes.entrySet().stream()
            .max(
                Comparator.comparingInt(
                    entry -> entry.getValue().sources().get(0).incidentWatts().size()));
    fullest.ifPresent(entry -> inputs.reading(entry.getKey().file()));
    return fullest.map(Map.Entry::getValue);
  }

  private static IndexReader.Index read(Candidate file, Inputs inputs) {
    return file.attempt(() -> ((IndexReader) file.reader()).index(file.file(), inputs));
  }

  private static Set<Path> listed(IndexReader.Index index) {
    return index.sources().stream()
        .map(source -> identity(source.file()))
        .collect(Collectors.toSet());
  }
}
