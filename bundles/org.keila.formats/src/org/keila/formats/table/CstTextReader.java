package org.keila.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;
import org.keila.numerics.ComplexMatrix;

/**
 * Reads CST's text export of a far field: θ, φ, the total, the magnitude and phase of two
 * components, and the axial ratio. The title of the total tells whether the magnitudes are fields
 * or gains.
 */
public final class CstTextReader implements FormatReader {
  @Override
  public String title() {
    return "CST text export";
  }

  @Override
  public List<Input<?>> settings() {
    return InputList.of(Basis.SETTINGS).and(Quantity.UNITS);
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.lines(10).stream().anyMatch(CstTextReader::isTitles)
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  private static boolean isTitles(String line) {
    return line.startsWith("theta")
        && line.contains("abs(")
        && line.contains("ax.ratio")
        && !line.contains(",")
        && !line.contains(";");
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          String line;
          do {
            line = text.expect("its titles").lowerCase();
          } while (!isTitles(line));
          String plain = line.replaceAll("\\s", "");
          List<Title> titles = Title.parse(titles(plain, settings.warnings()));
          if (!text.expect("its rows").text().startsWith("--")) {
            text.back();
          }
          TextFile.Mark rows = text.mark();
          TableHead head =
              new TableHead(Cells.BLANKS, titles, List.of(), 0, Frequency.UNSTATED)
                  .named(file, settings);
          Dataset data =
              PatternTable.read(
                  titles,
                  (own, parser) ->
                      TextFile.resume(
                          rows,
                          settings.warnings(),
                          again -> parser.parse(new Rows(again, head, own, settings))));
          return plain.contains("abs(h)")
              ? data.withPatterns(
                  data.patterns().orElseThrow().map(CstTextReader::electric),
                  List.of(PatternBlocks.ONLY))
              : data;
        });
  }

  /** In the far field, Eθ = η·Hφ and Eφ = −η·Hθ. */
  private static PatternSet electric(PatternSet magnetic) {
    return magnetic.withFields(
        ComplexMatrix.of(
            1,
            magnetic.fields().columns(),
            (row, column) ->
                magnetic
                    .fields()
                    .get(row, column ^ 1)
                    .times((column % 2 == 0 ? 1 : -1) * SphereBeam.FREE_SPACE_OHMS)));
  }

  private static List<String> titles(String line, Warnings warnings) {
    List<MatchResult> levels =
        Pattern.compile("abs\\(([^)]*)\\)\\[([^]]*)]").matcher(line).results().toList();
    if (levels.size() != 3) {
      throw new InputException(
          "The titles are not those of a total and two components.", "Export the far field again.");
    }
    String quantity = levels.get(0).group(1);
    if (quantity.contains("rcs")) {
      throw Samples.scattered();
    }
    if (quantity.startsWith("dir") || quantity.equals("gain")) {
      warnings.add(Samples.losesLevels(quantity.equals("gain") ? "gain" : "directivity"));
    }
    String kind =
        quantity.equals("grlz")
            ? "realised gain"
            : List.of("e", "h", "v").contains(quantity) ? "magnitude" : "power";
    List<String> titles = new ArrayList<>(List.of("theta deg", "phi deg", "-"));
    for (MatchResult level : levels.subList(1, 3)) {
      // CST's co-polar vector lies along y unless the user has turned it.
      String component =
          Map.of("cross", "horizontal", "copol", "vertical", "left", "lhcp", "right", "rhcp")
              .getOrDefault(level.group(1), level.group(1));
      if (!Title.parse(component + " phase").component().isNamed()) {
        throw new InputException(
            "The component " + Decimals.quoted(component) + " is not known.",
            "Export spherical, Ludwig 3 or circular components.");
      }
      titles.add(component + " " + kind + " " + unit(level.group(2)));
      titles.add(component + " phase deg");
    }
    titles.add("-");
    return titles;
  }

  /** A magnetic field's prefix is written as that of volts. */
  private static String unit(String stated) {
    String plain = stated.replaceFirst("[av](/m)?\\)?$", "v").replace("(", "");
    return plain.matches("(db)?[munk]v") && Vocabulary.UNITS.containsKey(plain)
        ? plain
        : stated.startsWith("db") ? "dB" : "linear";
  }
}
