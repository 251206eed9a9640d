package org.keila.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

/** Reads a table as what its titles make it: patterns, positions, a feed or a network. */
final class Tables {
  private Tables() {}

  /** Reads a file, or the text that stands for it. */
  static Dataset read(Path file, Optional<byte[]> converted, Inputs settings) throws IOException {
    TableHead head =
        parse(file, converted, Warnings.IGNORED, TableHead::find)
            .orElseThrow(
                () ->
                    new InputException(
                        "The file holds no data: no row of numbers is found.",
                        "Check that it is whole, or name its format with --format."));
    List<Title> titles = titles(head, settings);
    if (!TableHead.areUnderstood(titles)) {
      throw question(
          titles.isEmpty()
              ? "The table has no titles."
              : "The titles do not tell what the columns hold: " + shown(titles) + ".");
    }
    return parse(
        file,
        converted,
        settings.warnings(),
        text -> {
          Rows rows = new Rows(text, head, titles, settings);
          if (!has(titles, Role::isValue)) {
            return PortTables.positions(rows);
          }
          if (has(titles, Role::isAngle)) {
            return PatternTable.read(rows);
          }
          if (has(titles, role -> role == Role.COLUMN)) {
            return PortTables.network(rows);
          }
          if (has(titles, role -> role == Role.UNKNOWN) && !rows.hasElements()) {
            throw question("No column is known to be an angle: " + shown(titles) + ".").in(file);
          }
          return PortTables.feed(rows);
        });
  }

  /** Tells whether a file begins with titles that are understood, or at least with numbers. */
  static FormatReader.Confidence recognise(FileHead head) {
    try {
      return parse(
                  Path.of(""),
                  Optional.of(head.text().getBytes(StandardCharsets.ISO_8859_1)),
                  Warnings.IGNORED,
                  TableHead::find)
              .filter(
                  found ->
                      TableHead.areUnderstood(found.titles())
                          && (has(found.titles(), Role::isAngle)
                              || !has(found.titles(), Role::isValue)))
              .isPresent()
          ? FormatReader.Confidence.LIKELY
          : FormatReader.Confidence.POSSIBLE;
    } catch (IOException | InputException e) {
      return FormatReader.Confidence.POSSIBLE;
    }
  }

  static InputException question(String problem) {
    return new InputException(
        problem,
        "Name the columns with "
            + TableReader.COLUMNS
            + ", such as angle_deg,magnitude_dB,phase_deg or theta_deg,phi_deg,etheta_re,etheta_im,ephi_re,ephi_im.");
  }

  static String shown(List<Title> titles) {
    return titles.stream()
            .limit(8)
            .map(title -> Decimals.quoted(title.text()))
            .collect(Collectors.joining(", "))
        + (titles.size() > 8 ? " and more" : "");
  }

  /**
   * The user's titles are for patterns, so a table that is plainly something else keeps its own.
   */
  private static List<Title> titles(TableHead head, Inputs settings) {
    boolean plain =
        TableHead.areUnderstood(head.titles())
            && !has(head.titles(), role -> role.isAngle() || role == Role.UNKNOWN);
    List<String> given = plain ? List.of() : settings.find(TableReader.COLUMNS).orElse(List.of());
    if (given.isEmpty()) {
      return head.titles();
    }
    List<String> texts = new ArrayList<>(given);
    if (texts.size() > 2 && texts.remove("...")) {
      while (texts.size() < head.width()) {
        texts.add(texts.get(texts.size() - 2));
      }
    }
    return Title.parse(texts);
  }

  private static boolean has(List<Title> titles, Predicate<Role> test) {
    return titles.stream().map(Title::role).anyMatch(test);
  }

  private static <T> T parse(
      Path file, Optional<byte[]> converted, Warnings warnings, TextFile.Parser<T> parser)
      throws IOException {
    return converted.isPresent()
        ? TextFile.read(file, converted.get(), warnings, parser)
        : TextFile.read(file, warnings, parser);
  }
}
