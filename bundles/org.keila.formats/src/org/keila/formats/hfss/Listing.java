package org.keila.formats.hfss;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.format.IndexReader;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;

/** Collects what an index lists, whatever its syntax. */
final class Listing {
  private final Path file;
  private final List<IndexReader.Source> sources = new ArrayList<>();
  private final Set<Path> files = new HashSet<>();
  private Optional<Path> network = Optional.empty();
  private @Nullable Map<Path, List<Path>> below;

  Listing(Path file) {
    this.file = file;
  }

  /**
   * Adds an element.
   *
   * @param location x, y and z in metres
   * @param powers the incident watts at each frequency, which is in hertz unless it has a unit
   */
  void add(String name, String fileName, List<String> location, Map<String, String> powers) {
    if (fileName.isBlank() || location.size() != 3) {
      throw new InputException(
          "The source " + Decimals.quoted(name) + " lacks a file name or a location.",
          "Export the array again.");
    }
    Map<Frequency, Double> watts = new HashMap<>();
    powers.forEach(
        (frequency, power) -> watts.put(Frequency.parse(frequency), Decimals.require(power)));
    // Powers are written with six decimals, so a small one can read as none.
    watts.values().removeIf(power -> power <= 0);
    Path pattern =
        beside(
            fileName.toLowerCase(Locale.ROOT).strip().endsWith(".ffd")
                ? fileName
                : fileName.strip() + ".ffd");
    if (!files.add(pattern)) {
      throw new InputException(
          pattern.getFileName() + " is listed twice.", "Export the array again.");
    }
    sources.add(
        new IndexReader.Source(
            name.strip(),
            pattern,
            new Position(
                Decimals.require(location.get(0)),
                Decimals.require(location.get(1)),
                Decimals.require(location.get(2))),
            watts));
    Limits.count(sources.size(), Limits.ELEMENTS, "elements");
  }

  void network(String fileName) {
    network = fileName.isBlank() ? Optional.empty() : Optional.of(beside(fileName));
  }

  IndexReader.Index index() {
    if (sources.isEmpty()) {
      throw new InputException("The index lists no pattern files.", "Export the array again.");
    }
    return new IndexReader.Index(sources, network);
  }

  /**
   * Folders in a name may be those of the machine that exported it, so the file is sought beside
   * the index and below it.
   */
  private Path beside(String name) {
    try {
      List<String> parts = List.of(name.strip().split("[/\\\\]", -1));
      Path plain = file.resolveSibling(parts.get(parts.size() - 1).strip());
      if (Files.exists(plain)) {
        return plain;
      }
      List<Path> found = below().getOrDefault(plain.getFileName(), List.of());
      for (int kept = 2; found.size() > 1 && kept <= parts.size(); kept++) {
        String tail = String.join("/", parts.subList(parts.size() - kept, parts.size()));
        found =
            found.stream().anyMatch(path -> path.endsWith(tail))
                ? found.stream().filter(path -> path.endsWith(tail)).toList()
                : found;
      }
      if (found.size() > 1) {
        throw new InputException(
            "Both " + found.get(0) + " and " + found.get(1) + " could be the file that it lists.",
            "Put the index in a folder with one export.");
      }
      return found.isEmpty() ? plain : found.get(0);
    } catch (InvalidPathException e) {
      throw new InputException(Decimals.quoted(name) + " is not a valid file name.", "Correct it.");
    }
  }

  /** HFSS 2024 writes the patterns to DESIGN/element_pattern/. */
  private Map<Path, List<Path>> below() {
    if (below == null) {
      try (Stream<Path> all = Files.walk(file.resolveSibling(""), 3)) {
        below =
            all.filter(Files::isRegularFile)
                .limit(100_000)
                .sorted()
                .collect(Collectors.groupingBy(Path::getFileName));
      } catch (IOException | UncheckedIOException e) {
        below = Map.of();
      }
    }
    return below;
  }
}
