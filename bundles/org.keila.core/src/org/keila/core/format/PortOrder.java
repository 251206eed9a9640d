package org.keila.core.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.PortNames;
import org.keila.core.network.Network;

/** The elements of some pattern files in port order, and a phrase on how that was settled. */
record PortOrder(List<Element> elements, String how) {
  /** A row of a group's patterns, with what an index says of it. */
  record Element(String name, FileGroup group, int row, Optional<IndexReader.Source> listed) {}

  /**
   * Names and orders the elements.
   *
   * @param portNames gives the names of the array's ports, or none; called only where it may help
   */
  static PortOrder of(FileSearch.Found found, Inputs inputs, Supplier<List<String>> portNames) {
    List<SourceFile> files = found.files().stream().filter(SourceFile::hasPatterns).toList();
    List<Element> given =
        found
            .index()
            .map(index -> listed(index, files))
            .orElseGet(() -> named(FileGroup.of(files, inputs.warnings())));
    String choice = inputs.get(ImportSettings.ORDER).strip();
    boolean oneFile =
        given.stream().allMatch(element -> element.group().equals(given.get(0).group()));
    boolean settled = oneFile || found.index().isPresent();
    PortOrder natural =
        new PortOrder(
            settled ? given : sorted(given),
            oneFile ? "as in the file" : settled ? "as in the index" : "natural (2 before 10)");
    if (given.size() == 1 || choice.equals("natural")) {
      return natural;
    }
    if (choice.equals("given")) {
      return new PortOrder(given, "as given");
    }
    if (!choice.equals("auto")) {
      return natural.picked(choice);
    }
    Optional<PortOrder> matched =
        natural.names().equals(Network.numbered(given.size()))
            ? Optional.empty()
            : natural.matched(portNames.get(), inputs.warnings());
    if (matched.isEmpty() && !settled) {
      natural.remark(found.asTyped() && !natural.elements.equals(given), inputs.warnings());
    }
    return matched.orElse(natural);
  }

  List<String> names() {
    return elements.stream().map(Element::name).toList();
  }

  private static List<Element> listed(IndexReader.Index index, List<SourceFile> files) {
    Map<Path, SourceFile> byPath = new HashMap<>();
    files.forEach(file -> byPath.put(FileIndexes.identity(file.file()), file));
    return index.sources().stream()
        .map(
            source -> {
              SourceFile file = byPath.get(FileIndexes.identity(source.file()));
              if (file == null || file.data().names().size() != 1) {
                throw new InputException(
                        "The index lists it as one element's pattern, which it is not.",
                        "Export the array again.")
                    .in(source.file());
              }
              return new Element(
                  source.name(),
                  FileGroup.of(List.of(file), Warnings.IGNORED).get(0),
                  0,
                  Optional.of(source));
            })
        .toList();
  }

  /**
   * Elements keep the names that their files state if those tell them apart, else get the files'.
   */
  private static List<Element> named(List<FileGroup> groups) {
    List<String> stated = groups.stream().flatMap(group -> group.names().stream()).toList();
    boolean distinct = groups.size() == 1 || Set.copyOf(stated).size() == stated.size();
    if (!distinct && stated.size() > groups.size()) {
      throw new InputException(
          groups.stream().map(FileGroup::fileNames).collect(Collectors.joining(", "))
              + " hold some of the same elements.",
          "Name the files of one set of patterns.");
    }
    List<String> names =
        distinct ? stated : FileNames.ofElements(groups.stream().map(FileGroup::stem).toList());
    List<Element> elements = new ArrayList<>();
    for (FileGroup group : groups) {
      for (int row = 0; row < group.names().size(); row++) {
        elements.add(new Element(names.get(elements.size()), group, row, Optional.empty()));
      }
    }
    return elements;
  }

  private static List<Element> sorted(List<Element> elements) {
    return elements.stream()
        .sorted(Comparator.comparing(Element::name, NaturalOrder::compare))
        .toList();
  }

  private PortOrder picked(String list) {
    List<String> names = names();
    List<Element> picked = new ArrayList<>();
    // Commas within brackets belong to a name, as in A[1,2].
    for (String item : list.split(",(?![^\\[]*])", -1)) {
      String word = item.strip();
      int index = word.matches("\\d{1,9}") ? Integer.parseInt(word) - 1 : names.indexOf(word);
      if (index < 0 || index >= names.size()) {
        throw new InputException(
                "'" + word + "' is none of the " + names.size() + " elements.",
                "Give auto, natural, given, or a list of numbers from 1 or of names ("
                    + shown()
                    + ").")
            .in(ImportSettings.ORDER.toString());
      }
      picked.add(elements.get(index));
    }
    if (picked.size() != names.size() || Set.copyOf(picked).size() != names.size()) {
      throw new InputException(
              "'" + list + "' does not list each of the " + names.size() + " elements once.",
              "List one element for each port.")
          .in(ImportSettings.ORDER.toString());
    }
    // Elements that were only numbered take the numbers of their new ports.
    boolean numbered = names.equals(Network.numbered(names.size()));
    return new PortOrder(
        IntStream.range(0, picked.size())
            .mapToObj(
                n -> {
                  Element element = picked.get(n);
                  return numbered
                      ? new Element(names.get(n), element.group(), element.row(), element.listed())
                      : element;
                })
            .toList(),
        "as listed");
  }

  private Optional<PortOrder> matched(List<String> ports, Warnings warnings) {
    if (ports.size() != elements.size() || ports.equals(Network.numbered(ports.size()))) {
      return Optional.empty();
    }
    List<Integer> places = PortNames.match(ports, names());
    if (places.isEmpty()) {
      if (elements.get(0).listed().isPresent()) {
        warnings.add(
            "The names in the index ("
                + shown()
                + ") are not those of the network's ports, so the two are paired in order. Check that, and set --order if it is wrong.");
      }
      return Optional.empty();
    }
    PortOrder matched =
        new PortOrder(places.stream().map(elements::get).toList(), "matched to the ports by name");
    if (!matched.elements.equals(elements)) {
      warnings.add(
          "The patterns are matched to the network's ports by name, in the order "
              + matched.shown()
              + ". Feeds and positions follow that order.");
    }
    return Optional.of(matched);
  }

  private void remark(boolean reordered, Warnings warnings) {
    if (reordered) {
      warnings.add(
          "The files are taken in natural order ("
              + shown()
              + "), not as they were given; --order given keeps that.");
    }
    FileNames.gap(names())
        .ifPresent(
            number ->
                warnings.add(
                    "The numbers of the pattern files skip "
                        + number
                        + ". Check that no element is missing."));
  }

  private String shown() {
    return PortNames.shown(names());
  }
}
