package org.keila.formats.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

/** Reads a table as what its titles make it: patterns, positions, a feed or a network. */
final class Tables {
  private Tables() {}

  /** Reads a file, or the text that stands for it. */
  static Dataset read(Path file, Optional<byte[]> converted, Inputs settings) throws IOException {
    Optional<Dataset> network =
        parse(file, converted, settings.warnings(), text -> NetworkTable.read(text, settings));
    if (network.isPresent()) {
      return network.get();
    }
    Optional<byte[]> rows =
        parse(file, converted, settings.warnings(), text -> MatrixTable.asRows(text, settings))
            .or(() -> converted);
    TableHead head =
        parse(file, rows, Warnings.IGNORED, TableHead::find)
            .orElseThrow(
                () ->
                    new InputException(
                        "The file holds no data: no row of numbers is found.",
                        "Check that it is whole, or name its format with --format."))
            .named(file, settings);
    List<Title> titles = titles(head, settings);
    requireFarField(titles);
    if (!TableHead.areUnderstood(titles)) {
      throw question(
          titles.isEmpty()
              ? "The table has no titles."
              : "The titles do not tell what the columns hold: " + shown(titles) + ".");
    }
    if (has(titles, Role::isValue) && has(titles, Role::isAngle)) {
      return PatternTable.read(
          titles,
          (own, parser) ->
              parse(
                  file,
                  rows,
                  settings.warnings(),
                  text -> parser.parse(new Rows(text, head, own, settings))));
    }
    return parse(
        file,
        rows,
        settings.warnings(),
        text -> PortTables.read(new Rows(text, head, titles, settings)));
  }

  /** Refuses, by its name, a quantity that would otherwise pass for an electric far field. */
  private static void requireFarField(List<Title> titles) {
    if (titles.stream().anyMatch(title -> title.text().matches("(?is).*(rcs|dbsm).*"))) {
      throw Samples.scattered();
    }
    if (titles.stream()
            .anyMatch(
                title ->
                    title
                        .text()
                        .matches("(?s).*(\\b(dB)?[mun]?A/m|(\\b|_)r?H_?((?i)theta|phi|[xy]\\b)).*"))
        && titles.stream()
            .noneMatch(
                title ->
                    title.words().stream().anyMatch(word -> word.matches("e(theta|phi|[xyz])?")))) {
      throw new InputException(
          "It holds the magnetic field, whose components are not those of E.",
          "Export the electric field.");
    }
    if (has(titles, role -> role == Role.X)
        && has(titles, role -> role == Role.Y || role == Role.Z)
        && has(titles, Role::isValue)
        && !has(titles, role -> role.isAngle() || role == Role.ELEMENT || role == Role.NAME)) {
      throw new InputException(
          "It holds a near field, at places and not in directions, which Keila cannot read.",
          "Transform it to the far field, and export that.");
    }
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
            .filter(title -> !title.text().isEmpty())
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
      while (texts.size() < head.filled().size()) {
        texts.add(texts.get(texts.size() - 2));
      }
    }
    if (texts.size() != head.filled().size()) {
      return Title.parse(texts);
    }
    // Columns that are empty from the start, as between doubled tabs, need no title.
    List<Title> parsed = Title.parse(texts);
    List<Title> spread =
        new ArrayList<>(Collections.nCopies(Collections.max(head.filled()) + 1, Title.parse("")));
    IntStream.range(0, parsed.size()).forEach(i -> spread.set(head.filled().get(i), parsed.get(i)));
    return spread;
  }

  static boolean has(List<Title> titles, Predicate<Role> test) {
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
