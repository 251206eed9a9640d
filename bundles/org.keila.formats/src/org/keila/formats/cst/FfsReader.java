package org.keila.formats.cst;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;

/**
 * Reads a CST far-field source: a frame, three powers and a frequency for each block, then the
 * blocks, each with its counts and rows of φ, θ, Eθ and Eφ. Other writers vary the captions and
 * drop sections, so the numbers are told apart by how many stand on a line.
 */
public final class FfsReader implements FormatReader {
  private static final int SHORTEST_ROW = 12;

  @Override
  public String title() {
    return "CST far-field source";
  }

  @Override
  public List<Input<?>> settings() {
    return Basis.SETTINGS;
  }

  @Override
  public Confidence recognise(FileHead head) {
    boolean marked =
        head.lines(8).stream()
            .anyMatch(
                line ->
                    line.startsWith("//")
                        && (line.contains("farfield source") || line.contains("phi samples")));
    return marked
        ? Confidence.CERTAIN
        : head.extension().equals("ffs") ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    Basis.Conversion basis = Basis.THETA_PHI.chosen(settings);
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          List<FfsHeader.Block> stated = FfsHeader.read(text);
          PatternBlocks blocks = new PatternBlocks();
          for (int n = 0; n < stated.size(); n++) {
            FfsHeader.Block block = stated.get(n);
            int rows = rows(text, n);
            TextFile.Mark mark = text.mark();
            if ((double) rows * SHORTEST_ROW > mark.size()) {
              throw TextFile.cutOff("long before the " + rows + " rows that it claims");
            }
            boolean last = n == stated.size() - 1;
            blocks.add(
                block.frequency(),
                PatternBlocks.ONLY,
                () ->
                    TextFile.resume(
                        mark,
                        settings.warnings(),
                        again -> pattern(again, rows, last, basis, block.conditions())));
            for (int row = 0; row < rows && stated.size() > 1; row++) {
              requireRow(text, row, rows);
            }
          }
          return blocks.dataset(file, settings.warnings());
        });
  }

  private static int rows(TextFile text, int block) throws IOException {
    if (!nextData(text)) {
      throw TextFile.cutOff("before block " + (block + 1));
    }
    NumberRow counts = NumberRow.withCommas().read(text, 2, "the counts of φ and θ");
    return Limits.count(
        (double) Limits.count(counts.get(0), Limits.DIRECTIONS, "values of φ")
            * Limits.count(counts.get(1), Limits.DIRECTIONS, "values of θ"),
        Limits.DIRECTIONS,
        "directions");
  }

  private static PatternSet pattern(
      TextFile text, int rows, boolean last, Basis.Conversion basis, Conditions conditions)
      throws IOException {
    Memory.require("Reading " + rows + " directions", 3, rows, 2);
    double[] theta = new double[rows];
    double[] phi = new double[rows];
    double[] values = new double[4 * rows];
    NumberRow numbers = NumberRow.withCommas();
    for (int row = 0; row < rows; row++) {
      requireRow(text, row, rows);
      numbers.read(text, 6, "a row").copy(2, values, 4 * row);
      phi[row] = Limits.degrees(numbers.get(0));
      theta[row] = Limits.degrees(numbers.get(1));
    }
    if (last && nextData(text)) {
      throw new InputException(
          "The file goes on after the rows that its counts call for.",
          "Check the counts of φ, θ and frequencies.");
    }
    return Samples.pattern(Directions.sphere(theta, phi), values, basis, conditions);
  }

  private static void requireRow(TextFile text, int row, int rows) throws IOException {
    if (!nextData(text)) {
      throw TextFile.cutOff("after " + row + " of " + rows + " rows");
    }
  }

  private static boolean nextData(TextFile text) throws IOException {
    while (text.next()) {
      if (text.first() != '/') {
        return true;
      }
    }
    return false;
  }
}
