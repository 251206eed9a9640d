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
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.TextFile;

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
    return Basis.SETTINGS;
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
          List<Title> titles = Title.parse(titles(line.replaceAll("\\s", ""), settings.warnings()));
          if (!text.expect("its rows").text().startsWith("--")) {
            text.back();
          }
          return PatternTable.read(
              new Rows(
                  text,
                  new TableHead(Cells.BLANKS, titles, titles.size(), 0, Frequency.UNSTATED),
                  titles,
                  settings));
        });
  }

  private static List<String> titles(String line, Warnings warnings) {
    List<MatchResult> levels =
        Pattern.compile("abs\\(([^)]*)\\)\\[([^]]*)]").matcher(line).results().toList();
    if (levels.size() != 3) {
      throw new InputException(
          "The titles are not those of a total and two components.", "Export the far field again.");
    }
    String quantity = levels.get(0).group(1);
    if (quantity.startsWith("dir") || quantity.equals("gain")) {
      warnings.add(
          "It holds "
              + (quantity.equals("gain") ? "gain" : "directivity")
              + ", which loses the levels of the ports against each other. Export the E-field or the realised gain for coupling work.");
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
      titles.add(
          component + " " + kind + " " + (level.group(2).startsWith("db") ? "dB" : "linear"));
      titles.add(component + " phase deg");
    }
    titles.add("-");
    return titles;
  }
}
