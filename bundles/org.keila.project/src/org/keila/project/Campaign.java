package org.keila.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.format.NaturalOrder;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;

/**
 * What the files of a folder are for, as their names and contents suggest: patterns on several
 * loads, S and positions.
 *
 * @since 0.2.0
 */
public record Campaign(List<Part> parts) {
  /** What some files can be used as. */
  public enum Use {
    MATCHED,
    SHORTED,
    OPEN,
    NETWORK,
    POSITIONS,
    LEFT_OUT
  }

  /** Files, or one folder, that are read together. */
  public record Part(List<Path> files, Use use) {
    public Part {
      files = List.copyOf(files);
    }
  }

  private static final Map<Use, String> WORDS =
      Map.of(
          Use.SHORTED,
          "short.*|sc",
          Use.OPEN,
          "open(?!ems).*|oc",
          Use.MATCHED,
          "match.*|load(ed)?|terminated|ohms?");

  public Campaign {
    parts = List.copyOf(parts);
  }

  /**
   * Returns the campaign in a folder, unless nothing in it is named as shorted or open. Each use is
   * proposed once.
   */
  public static Optional<Campaign> in(Path folder) {
    List<Path> entries = entries(folder);
    if (entries.stream().flatMap(entry -> named(entry).stream()).allMatch(Use.MATCHED::equals)) {
      return Optional.empty();
    }
    Map<List<Object>, List<Path>> groups = new LinkedHashMap<>();
    for (Path entry : entries) {
      Use use = Files.isDirectory(entry) ? Use.LEFT_OUT : held(List.of(entry));
      groups
          .computeIfAbsent(
              use == Use.MATCHED
                  ? List.of(named(entry), entry.toString().replaceFirst(".*\\.", ""))
                  : List.of(entry),
              any -> new ArrayList<>())
          .add(entry);
    }
    Set<Use> taken = EnumSet.noneOf(Use.class);
    List<Part> parts = new ArrayList<>();
    for (List<Path> files :
        groups.values().stream()
            .sorted(Comparator.comparing(group -> named(group.get(0)).isEmpty()))
            .toList()) {
      Use held = held(files.subList(0, 1));
      Optional<Use> named = named(files.get(0));
      // A network that is named after a load is that of the load.
      Use use =
          held == Use.MATCHED
              ? named.orElse(held)
              : named.filter(load -> load != Use.MATCHED).isPresent() ? Use.LEFT_OUT : held;
      parts.add(new Part(files, taken.add(use) ? use : Use.LEFT_OUT));
    }
    parts.sort(Comparator.comparing(Part::use));
    return Optional.of(new Campaign(parts))
        .filter(found -> taken.contains(Use.SHORTED) || taken.contains(Use.OPEN));
  }

  /** Returns the files that have a use. */
  public List<Path> files(Use use) {
    return parts.stream()
        .filter(part -> part.use() == use)
        .flatMap(part -> part.files().stream())
        .toList();
  }

  private static List<Path> entries(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
          .sorted(Comparator.comparing(Path::toString, NaturalOrder::compare))
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  private static Optional<Use> named(Path entry) {
    List<String> words =
        List.of(
            String.valueOf(entry.getFileName())
                .replaceAll("(?<=[a-z])(?=[A-Z][a-z])", " ")
                .toLowerCase(Locale.ROOT)
                .split("[^a-z]+"));
    return Stream.of(Use.SHORTED, Use.OPEN, Use.MATCHED)
        .filter(use -> words.stream().anyMatch(word -> word.matches(WORDS.getOrDefault(use, ""))))
        .findFirst();
  }

  /** Patterns count as matched. So do files that need a setting, if they are named after a load. */
  private static Use held(List<Path> files) {
    try {
      Dataset data = DataFiles.read(files, new Inputs(Arguments.NONE, Warnings.IGNORED));
      return data.patterns().isPresent()
          ? Use.MATCHED
          : data.network().isPresent()
              ? Use.NETWORK
              : data.positions().isPresent() ? Use.POSITIONS : Use.LEFT_OUT;
    } catch (InputException e) {
      return named(files.get(0)).isPresent() ? Use.MATCHED : Use.LEFT_OUT;
    }
  }
}
