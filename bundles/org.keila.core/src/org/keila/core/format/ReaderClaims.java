package org.keila.core.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Arguments;
import org.keila.core.input.Claims;
import org.keila.core.input.Input;

/** Finds the plug-ins' readers that some arguments bring into play. */
final class ReaderClaims {
  private ReaderClaims() {}

  /**
   * Returns the settings of each such reader that is named as the format, or that would read one of
   * some paths.
   */
  static Claims of(Arguments arguments, Supplier<List<Path>> paths) {
    List<Input<?>> own = new ArrayList<>();
    FormatReader.CATALOGUE
        .ask(reader -> Plugins.isForeign(reader) ? reader.settings() : List.<Input<?>>of())
        .forEach(
            (id, settings) -> {
              if (!settings.isEmpty()
                  && (arguments
                          .words()
                          .getOrDefault(ImportSettings.FORMAT.name(), List.of())
                          .contains(id)
                      || paths.get().stream().anyMatch(path -> reads(id, path)))) {
                own.addAll(settings);
              }
            });
    return new Claims(own);
  }

  /** A file that cannot be read is refused later, by what reads it. */
  private static boolean reads(String format, Path path) {
    try {
      return (Files.isDirectory(path) ? FileSearch.list(path) : List.of(path))
          .stream().anyMatch(file -> Candidate.of(file).format().equals(format));
    } catch (InputException e) {
      return false;
    }
  }
}
