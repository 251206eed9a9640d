package org.keila.formats.cst;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.pattern.Conditions;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;

/** What a CST far-field source says before its first block. */
final class FfsHeader {
  /** The frequency of a block, and the power that it was excited with. */
  record Block(Frequency frequency, Conditions conditions) {}

  private final List<Position> frame = new ArrayList<>();
  private final List<Double> powers = new ArrayList<>();
  private int count;

  private FfsHeader() {}

  /** Reads as far as the first counts of φ and θ, and leaves those for the next reading. */
  static List<Block> read(TextFile text) throws IOException {
    FfsHeader header = new FfsHeader();
    NumberRow numbers = NumberRow.withCommas();
    String caption = "";
    while (true) {
      text.expect("its data");
      if (text.first() == '/') {
        caption = text.lowerCase();
      } else if (!text.isNumeric() && !caption.contains("power")) {
        if (!text.lowerCase().startsWith("farfield")) {
          throw new InputException(
              "The data is of the type " + Decimals.quoted(text.text()) + ", not a far field.",
              "Export it as a far-field source.");
        }
      } else if (numbers.read(text) == 2) {
        text.back();
        return header.blocks(text.warnings());
      } else {
        header.add(numbers, caption);
      }
    }
  }

  private void add(NumberRow numbers, String caption) {
    if (numbers.size() == 3) {
      frame.add(new Position(numbers.get(0), numbers.get(1), numbers.get(2)));
    } else if (numbers.size() > 4) {
      throw new InputException(
          "Rows of data begin before the counts of φ and θ.", "Export the file again.");
    } else if (numbers.size() == 1
        && caption.contains("frequencies")
        && !caption.contains("power")) {
      count = Limits.count(numbers.get(0), Limits.FREQUENCIES, "frequencies");
    } else if (caption.contains("power") || caption.contains("freq") || !frame.isEmpty()) {
      IntStream.range(0, numbers.size()).mapToObj(numbers::get).forEach(powers::add);
    }
  }

  private List<Block> blocks(Warnings warnings) {
    if (frame.size() == 3
        && (frame.get(1).z() < (1 - 1e-9) * frame.get(1).length()
            || frame.get(2).x() < (1 - 1e-9) * frame.get(2).length())) {
      warnings.add(
          "The file has a z axis and an x axis of its own, and the pattern is left in that frame. Turn it with --axes if the positions are in another.");
    }
    if (powers.size() <= 1 && count <= 1) {
      return List.of(
          new Block(
              powers.isEmpty() ? Frequency.UNSTATED : Limits.frequency(powers.get(0), 1),
              Conditions.UNKNOWN));
    }
    if (powers.size() != 4 * (count > 0 ? count : Math.max(1, powers.size() / 4))) {
      throw new InputException(
          "There are "
              + powers.size()
              + " numbers for the powers and frequencies, not four for each of "
              + Math.max(1, count)
              + " frequencies.",
          "Export the file again.");
    }
    // Radiated, accepted and stimulated power (−1 if unknown), then the frequency.
    return IntStream.range(0, powers.size() / 4)
        .mapToObj(
            n ->
                new Block(
                    powers.get(4 * n + 3) == 0
                        ? Frequency.UNSTATED
                        : Limits.frequency(powers.get(4 * n + 3), 1),
                    powers.get(4 * n + 2) > 0
                        ? Conditions.UNKNOWN.withIncidentWatts(powers.get(4 * n + 2))
                        : Conditions.UNKNOWN))
        .toList();
  }
}
