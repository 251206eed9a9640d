package org.keila.core.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.input.Inputs;
import org.keila.core.internal.work.Parallel;

/** Finds and reads the files that some paths stand for: files, folders, and what an index lists. */
final class FileSearch {
  /**
   * What was found.
   *
   * @param index lists all the pattern files, if it is present
   * @param asTyped whether the caller listed the files one by one
   */
  record Found(List<SourceFile> files, Optional<IndexReader.Index> index, boolean asTyped) {}

  private final Inputs inputs;
  private final FileReading reading;

  FileSearch(Inputs inputs) {
    this.inputs = inputs;
    reading = new FileReading(inputs);
  }

  Found find(List<Path> paths) {
    List<Candidate> named =
        recognise(paths.stream().filter(path -> !Files.isDirectory(path)).toList());
    List<Path> folders = paths.stream().filter(Files::isDirectory).toList();
    List<Candidate> inFolders =
        recognise(folders.stream().flatMap(folder -> list(folder).stream()).toList());
    List<Candidate> plain = named.stream().filter(file -> !file.isIndex()).toList();
    List<Candidate> indexes =
        Stream.concat(named.stream(), inFolders.stream().filter(reading::isWanted))
            .filter(Candidate::isIndex)
            .toList();
    if (!indexes.isEmpty()) {
      return follow(indexes, plain, inFolders);
    }
    List<SourceFile> files = new ArrayList<>(reading.all(plain));
    files.addAll(
        new FolderContents(inFolders, reading, inputs.warnings())
            .read(files.stream().anyMatch(SourceFile::hasPatterns)));
    if (files.isEmpty()) {
      throw new InputException(
              "The folder holds no patterns, network or positions in a known format.",
              "Name the files, to learn what is wrong with them.")
          .in(folders.get(0));
    }
    return new Found(files, indexBeside(files), folders.isEmpty());
  }

  /** Reads what an index lists, and any network that was named or lies with it. */
  private Found follow(List<Candidate> indexes, List<Candidate> named, List<Candidate> inFolders) {
    IndexReader.Index index = FileIndexes.agreed(indexes, inputs);
    List<Path> listed = FileIndexes.existing(index, indexes.get(0).file());
    Set<Path> known = listed.stream().map(FileIndexes::identity).collect(Collectors.toSet());
    List<SourceFile> files = new ArrayList<>(reading.all(recognise(listed)));
    for (SourceFile other :
        reading.all(
            named.stream()
                .filter(file -> !known.contains(FileIndexes.identity(file.file())))
                .toList())) {
      if (other.hasPatterns()) {
        throw new InputException(
                "The index " + indexes.get(0).file() + " does not list these patterns.",
                "Give the index or the pattern files, not both.")
            .in(other.file());
      }
      files.add(other);
    }
    if (files.stream().noneMatch(file -> file.data().network().isPresent())) {
      List<Candidate> others =
          index
              .network()
              .filter(Files::isRegularFile)
              .map(file -> recognise(List.of(file)))
              .orElseGet(
                  () ->
                      inFolders.stream()
                          .filter(
                              file ->
                                  file.isLikely()
                                      && !file.isIndex()
                                      && !known.contains(FileIndexes.identity(file.file())))
                          .toList());
      reading.all(others).stream().filter(file -> !file.hasPatterns()).forEach(files::add);
    }
    return new Found(files, Optional.of(index), false);
  }

  /** Finds the index that lies beside some files of a format that usually has one. */
  private Optional<IndexReader.Index> indexBeside(List<SourceFile> files) {
    List<SourceFile> patterns = files.stream().filter(SourceFile::hasPatterns).toList();
    if (patterns.size() < 2
        || FormatReader.CATALOGUE.working().values().stream()
            .noneMatch(
                reader ->
                    reader instanceof IndexReader indexes
                        && indexes.patternFormat().equals(patterns.get(0).origin().format()))) {
      return Optional.empty();
    }
    Set<Path> given =
        patterns.stream()
            .map(file -> FileIndexes.identity(file.file()))
            .collect(Collectors.toSet());
    // HFSS 2024 puts the patterns two folders below their index.
    Optional<IndexReader.Index> index =
        Stream.iterate(
                FileIndexes.identity(patterns.get(0).file()).getParent(),
                Objects::nonNull,
                Path::getParent)
            .limit(3)
            .flatMap(folder -> indexIn(folder, given).stream())
            .findFirst();
    if (index.isEmpty() && !inputs.isGiven(ImportSettings.PHASE_ORIGIN)) {
      inputs
          .warnings()
          .add(
              "No index lists these "
                  + patterns.size()
                  + " pattern files, so they are taken to share one phase origin. If each is referred to its own element, as in the export of an HFSS array, give --phase-origin element and the positions.");
    }
    return index;
  }

  private Optional<IndexReader.Index> indexIn(Path folder, Set<Path> given) {
    boolean own = given.stream().anyMatch(file -> folder.equals(file.getParent()));
    try {
      List<Path> others =
          list(folder).stream()
              .filter(
                  file ->
                      Files.isReadable(file)
                          && !given.contains(file)
                          && (own || file.toString().matches("(?i).*\\.(xml|json|txt)")))
              .toList();
      return FileIndexes.listing(
          given,
          recognise(others.stream().filter(Candidate::mayBeIndex).toList()).stream()
              .filter(Candidate::isIndex)
              .toList(),
          inputs);
    } catch (InputException e) {
      if (own) {
        throw e;
      }
      return Optional.empty();
    }
  }

  private static List<Candidate> recognise(List<Path> files) {
    return Parallel.map(files.size(), n -> Candidate.of(files.get(n)));
  }

  private static boolean isLeftOver(String name) {
    return name.startsWith(".")
        || name.startsWith("~$")
        || name.endsWith("~")
        || name.endsWith(".bak");
  }

  /** Lists a folder's own files in natural order, without hidden ones and editors' leavings. */
  static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isRegularFile)
          .filter(file -> !isLeftOver(String.valueOf(file.getFileName())))
          .sorted(Comparator.comparing(Path::toString, NaturalOrder::compare))
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }
}
