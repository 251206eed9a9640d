package org.keila.formats.msi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Reads an MSI or Planet file as two cuts of gain in dBi, without phase, for viewing. */
public final class MsiReader implements FormatReader {
  private static final double DIPOLE_DBI = 2.15;

  @Override
  public String title() {
    return "MSI Planet";
  }

  @Override
  public Confidence recognise(FileHead head) {
    if (head.lines(30).stream()
        .anyMatch(line -> line.startsWith("horizontal") && line.matches("horizontal\\s+\\d+"))) {
      return Confidence.CERTAIN;
    }
    return head.extension().equals("msi") || head.extension().equals("pln")
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return TextFile.read(
        file,
        settings.warnings(),
        text -> {
          Frequency frequency = Frequency.UNSTATED;
          double gainDbi = 0;
          Map<String, double[]> cuts = new LinkedHashMap<>();
          while (text.next()) {
            if (text.isNumeric()) {
              throw new InputException(
                  "The row belongs to no cut.", "Check the count after HORIZONTAL or VERTICAL.");
            }
            String[] words = (text.lowerCase() + " ").split("\\s", 2);
            String value = words[1].strip();
            switch (words[0]) {
              case "frequency" -> frequency = frequency(value);
              case "gain" ->
                  gainDbi =
                      Decimals.require(value.replaceFirst("db[id]?$", ""))
                          + (value.endsWith("dbi") ? 0 : DIPOLE_DBI);
              case "horizontal", "vertical" ->
                  cuts.put(
                      words[0],
                      rows(
                          text,
                          Limits.count(Decimals.require(value), Limits.DIRECTIONS, "directions")));
              default -> {}
            }
          }
          if (cuts.size() < 2) {
            throw TextFile.cutOff("before both its HORIZONTAL and its VERTICAL cut");
          }
          PatternBlocks blocks = new PatternBlocks();
          for (Map.Entry<String, double[]> cut : cuts.entrySet()) {
            PatternSet pattern = pattern(cut.getValue(), gainDbi);
            blocks.add(frequency, cut.getKey(), () -> pattern);
          }
          return blocks.dataset(file, settings.warnings());
        });
  }

  /** A bare number is in MHz. A band, such as 1710-1880, names no one frequency. */
  private static Frequency frequency(String value) {
    return value.matches("[\\d.]+\\s*([mg]hz)?")
        ? Frequency.parse(value.endsWith("hz") ? value : value + "MHz")
        : Frequency.UNSTATED;
  }

  private static double[] rows(TextFile text, int count) throws IOException {
    NumberList rows = new NumberList();
    NumberRow row = NumberRow.withBlanks();
    for (int i = 0; i < count; i++) {
      row.next(text, 2, i, count);
      rows.add(Math.IEEEremainder(Limits.degrees(row.get(0)), 360));
      rows.add(row.get(1));
    }
    return rows.toArray();
  }

  /** Each row has an angle and the loss in dB below the peak. */
  private static PatternSet pattern(double[] rows, double gainDbi) {
    int count = rows.length / 2;
    return PatternSet.of(
            Frequency.UNSTATED,
            Directions.cut(IntStream.range(0, count).mapToDouble(i -> rows[2 * i]).toArray()),
            ComplexMatrix.of(
                1, count, (n, i) -> Complex.real(Decibels.toAmplitude(gainDbi - rows[2 * i + 1]))))
        .with(Conditions.UNKNOWN.withoutPhase().withIncidentWatts(Samples.WATTS_OF_GAIN));
  }
}
