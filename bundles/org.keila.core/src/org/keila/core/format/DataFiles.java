package org.keila.core.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.network.Network;
import org.keila.core.units.Sweep;

/** Reads files of any installed format. */
public final class DataFiles {
  private DataFiles() {}

  /**
   * Returns the import settings, each name once: those of {@link ImportSettings}, then the formats'
   * own.
   */
  public static List<Input<?>> settings() {
    return InputList.of(ImportSettings.ALL).and(settingsOf(any -> true)).distinct();
  }

  /**
   * Returns the import settings that bear on some data: those of its formats and, if it has
   * patterns, of their conventions.
   *
   * @since 0.2.0
   */
  public static List<Input<?>> settings(Dataset data) {
    InputList all =
        data.patterns().isPresent()
            ? InputList.of(ImportSettings.ALL)
            : InputList.of(ImportSettings.FORMAT, ImportSettings.PORT_ORDER);
    Predicate<FormatReader> used = reader -> data.format().contains(reader.title());
    return new Claims(settingsOf(used.and(Plugins::isForeign))).offered(all.and(settingsOf(used)));
  }

  private static List<Input<?>> settingsOf(Predicate<FormatReader> wanted) {
    return FormatReader.CATALOGUE
        .ask(reader -> wanted.test(reader) ? reader.settings() : List.<Input<?>>of())
        .values()
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  /**
   * Returns the settings of the plug-ins' readers that would read any of the files that some
   * arguments name.
   *
   * @since 0.2.0
   */
  public static Claims claims(Arguments arguments) {
    Inputs context = new Inputs(arguments, Warnings.IGNORED);
    return ReaderClaims.of(
        arguments,
        () ->
            arguments.words().values().stream()
                .flatMap(List::stream)
                .filter(context::exists)
                .map(context::path)
                .toList());
  }

  /** Reads one file or folder with the default settings. */
  public static Dataset read(Path file) {
    return read(List.of(file), new Inputs(Arguments.NONE, Warnings.IGNORED));
  }

  /**
   * Reads files, folders and indexes as one set of data, in Keila's conventions. Patterns and
   * networks are loaded a frequency at a time, so a fault deep in a file may show only then.
   *
   * @param settings gives the import settings, takes the warnings, and is told of every file used
   * @throws InputException if a file cannot be read, or they do not fit together
   */
  public static Dataset read(List<Path> paths, Inputs settings) {
    if (paths.isEmpty()) {
      throw new InputException("No files are given.", "Name a file or a folder.");
    }
    return combined(paths, settings.claiming(ReaderClaims.of(settings.arguments(), () -> paths)));
  }

  private static Dataset combined(List<Path> paths, Inputs settings) {
    FileSearch.Found found = new FileSearch(settings).find(paths);
    List<SourceFile> files = found.files();
    files.forEach(file -> settings.reading(file.file()));
    Remarks.release(files, settings.warnings());
    String source =
        paths.get(0) + (paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more");
    Dataset data =
        Dataset.from(source)
            .withFormat(
                files.stream()
                    .map(file -> file.origin().reader().title())
                    .distinct()
                    .collect(Collectors.joining(", ")));
    Optional<Supplier<Sweep<Network>>> network =
        only(withoutOwnReflections(files), Dataset::network, "a network");
    if (network.isPresent()) {
      data = data.combiningNetwork(() -> renumbered(network.get().get(), settings));
    }
    data =
        only(files, Dataset::feed, "a feed")
            .map(data::combiningFeed)
            .orElse(data)
            .withFeedNames(
                files.stream().flatMap(file -> file.data().feedNames().stream()).toList());
    Optional<Supplier<Positions>> table = only(files, Dataset::positions, "positions");
    if (files.stream().noneMatch(SourceFile::hasPatterns)) {
      return table.map(data::combiningPositions).orElse(data);
    }
    Conventions conventions = new Conventions(settings, found.index().isPresent());
    Supplier<PortOrder> order =
        new Lazy<>(
            () -> {
              requireOneFormat(found, source);
              return PortOrder.of(found, settings, () -> portNames(files, settings));
            });
    if (found.index().isPresent()) {
      data =
          data.combiningPositions(
              () ->
                  conventions.turned(
                      new Positions(
                          order.get().elements().stream()
                              .map(element -> element.listed().orElseThrow().position())
                              .toList())));
    } else if (table.isPresent()) {
      data = data.combiningPositions(() -> conventions.turned(table.get().get()));
    }
    return data.combiningPatterns(
        () ->
            new ArrayPatterns(
                    order.get(), conventions, table.map(Supplier::get), settings.warnings())
                .combine(source));
  }

  /** Finds a part that one file at most may hold. If several do, asking for it is refused. */
  private static <T> Optional<Supplier<T>> only(
      List<SourceFile> files, Function<Dataset, Optional<T>> part, String what) {
    List<SourceFile> holding =
        files.stream().filter(file -> part.apply(file.data()).isPresent()).toList();
    return holding.stream()
        .findFirst()
        .map(
            first ->
                () -> {
                  if (holding.size() > 1) {
                    throw new InputException(
                        "Both "
                            + first.file()
                            + " and "
                            + holding.get(1).file()
                            + " hold "
                            + what
                            + ".",
                        "Name one of them.");
                  }
                  return part.apply(first.data()).orElseThrow();
                });
  }

  /** Where each port has a file, such as a NEC listing, their one-ports are not the array's S. */
  private static List<SourceFile> withoutOwnReflections(List<SourceFile> files) {
    List<SourceFile> single =
        files.stream()
            .filter(file -> file.data().network().isPresent() && file.data().names().size() == 1)
            .toList();
    return single.size() < 2
        ? files
        : files.stream().filter(file -> !single.contains(file)).toList();
  }

  /** A one-port, such as a load that is read beside the array's network, has no order to change. */
  private static Sweep<Network> renumbered(Sweep<Network> sweep, Inputs settings) {
    return settings
        .find(ImportSettings.PORT_ORDER)
        .map(
            order ->
                sweep.map(
                    network -> {
                      if (network.ports() == 1) {
                        return network;
                      }
                      if (order.among(network.ports()).size() != network.ports()) {
                        throw new InputException(
                                "'"
                                    + order
                                    + "' does not list each of the "
                                    + network.ports()
                                    + " ports once.",
                                "List them all.")
                            .in(ImportSettings.PORT_ORDER.toString());
                      }
                      Network picked =
                          network.select(
                              order.indices().stream().mapToInt(Integer::intValue).toArray());
                      return network.names().equals(Network.numbered(network.ports()))
                          ? picked.withNames(network.names())
                          : picked;
                    }))
        .orElse(sweep);
  }

  private static void requireOneFormat(FileSearch.Found found, String source) {
    List<String> formats =
        found.files().stream()
            .filter(SourceFile::hasPatterns)
            .map(file -> file.origin().format())
            .distinct()
            .toList();
    if (formats.size() > 1 && !found.asTyped()) {
      throw new InputException(
              "It holds patterns in several formats: " + String.join(", ", formats) + ".",
              "Choose one with --format, or name the files.")
          .in(source);
    }
  }

  /** Returns the port names of the network that the user named, or else of one among the files. */
  private static List<String> portNames(List<SourceFile> files, Inputs settings) {
    List<Sweep<Network>> networks =
        settings
            .peek(LayoutInputs.NETWORK)
            .map(List::of)
            .orElseGet(
                () ->
                    files.stream()
                        .flatMap(file -> file.data().network().stream())
                        .map(own -> renumbered(own, settings))
                        .toList());
    return networks.size() == 1 ? networks.get(0).get(0).names() : List.of();
  }
}
