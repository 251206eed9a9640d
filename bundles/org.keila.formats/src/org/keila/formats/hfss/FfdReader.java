package org.keila.formats.hfss;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringTokenizer;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;

/**
 * Reads HFSS far-field data: the ranges of θ and φ, then for each frequency a block of rows with Eθ
 * and Eφ, φ changing fastest. Only the places of the blocks are noted at first.
 */
public final class FfdReader implements FormatReader {
  /** The id of this format. */
  static final String ID = "ffd";

  /** A row of four one-digit numbers. */
  private static final int SHORTEST_ROW = 8;

  private record Range(double from, double to, int count) {
    static Range read(TextFile text, String angle) throws IOException {
      NumberRow row =
          NumberRow.withCommas()
              .read(text.expect("the range of " + angle), 3, "a range: start, stop and count");
      return new Range(
          Limits.degrees(row.get(0)),
          Limits.degrees(row.get(1)),
          Limits.count(row.get(2), Limits.DIRECTIONS, "values of " + angle));
    }

    double[] values() {
      return Directions.evenly(from, to, count);
    }
  }

  @Override
  public String title() {
    return "HFSS far field";
  }

  @Override
  public List<Input<?>> settings() {
    return Basis.SETTINGS;
  }

  @Override
  public Confidence recognise(FileHead head) {
    List<String> lines = head.lines(3);
    if (lines.size() == 3
        && words(lines.get(0)) == 3
        && words(lines.get(1)) == 3
        && (lines.get(2).startsWith("freq") || words(lines.get(2)) == 4)) {
      return Confidence.CERTAIN;
    }
    return head.extension().equals(ID) ? Confidence.LIKELY : Confidence.NO;
  }

  /** Counts the words of a line that has only numbers. */
  private static int words(String line) {
    return line.chars().allMatch(c -> "0123456789+-.e,; \t".indexOf(c) >= 0)
        ? new StringTokenizer(line, ",; \t").countTokens()
        : 0;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    Basis.Conversion basis = Basis.THETA_PHI.chosen(settings);
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          Range theta = Range.read(text, "θ");
          Range phi = Range.read(text, "φ");
          int rows =
              Limits.count((double) theta.count() * phi.count(), Limits.DIRECTIONS, "directions");
          int count = blockCount(text);
          if ((double) rows * count * SHORTEST_ROW > Files.size(file)) {
            throw TextFile.cutOff(
                "long before the " + (long) rows * count + " rows that it claims");
          }
          PatternBlocks blocks = new PatternBlocks();
          for (int block = 1; block <= count; block++) {
            Frequency frequency =
                frequency(text.expect("block " + block + " of " + count), count > 1);
            TextFile.Mark mark = text.mark();
            boolean last = block == count;
            blocks.add(
                frequency,
                PatternBlocks.ONLY,
                () -> {
                  double[] values =
                      TextFile.resume(mark, settings.warnings(), again -> rows(again, rows, last));
                  // A source of magnitude 1 is one watt, unless an index says otherwise.
                  return Samples.pattern(
                      Directions.grid(theta.values(), phi.values()),
                      values,
                      basis,
                      Conditions.UNKNOWN.withIncidentWatts(1));
                });
            // The only block of a file is checked as it is read, which saves a pass over it.
            for (int row = 0; row < rows && count > 1; row++) {
              if (!text.next() || (text.first() | ' ') == 'f') {
                throw TextFile.cutOff(
                    "or damaged: block " + block + " has " + row + " of " + rows + " rows");
              }
            }
          }
          return blocks.dataset(file, settings.warnings());
        });
  }

  private static int blockCount(TextFile text) throws IOException {
    String line = text.expect("its data").lowerCase();
    if (line.matches("(?s)(frequencies|freqs?\\b).*")) {
      return Limits.count(Decimals.require(after(line)), Limits.FREQUENCIES, "frequencies");
    }
    text.back();
    return 1;
  }

  private static Frequency frequency(TextFile text, boolean required) {
    String line = text.lowerCase();
    if (line.startsWith("frequency")) {
      return Limits.frequency(Decimals.require(after(line)), 1);
    }
    if (required) {
      throw new InputException(
          "A line with the word Frequency should begin a block here.",
          "Check that the counts of θ and φ fit the rows.");
    }
    text.back();
    return Frequency.UNSTATED;
  }

  private static String after(String line) {
    return line.replaceFirst("[a-z]+", "").replaceAll("[,;]", " ");
  }

  private static double[] rows(TextFile text, int rows, boolean last) throws IOException {
    Memory.require("Reading " + rows + " directions", 3, rows, 2);
    double[] values = new double[4 * rows];
    NumberRow numbers = NumberRow.withCommas();
    for (int row = 0; row < rows; row++) {
      numbers.next(text, 4, row, rows).copy(0, values, 4 * row);
    }
    if (last && text.next()) {
      throw new InputException(
          "The file goes on after the rows that its first lines call for.",
          "Check the counts of θ, φ and frequencies.");
    }
    return values;
  }
}
