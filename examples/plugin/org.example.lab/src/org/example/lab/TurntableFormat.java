package org.example.lab;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The log of a made-up turntable: a line such as {@code TURNTABLE 5.3GHz}, and then for each angle
 * a line with the angle and each element's {@code level@phase}.
 */
public final class TurntableFormat implements FormatReader {
  private static final String MARK = "TURNTABLE ";

  @Override
  public String title() {
    return "Turntable log";
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith(MARK) ? Confidence.CERTAIN : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    List<String> lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    if (lines.size() < 2 || !lines.get(0).startsWith(MARK)) {
      throw new InputException("The log has no samples.", "Export it again.");
    }
    int columns = lines.get(1).strip().split("\\s+").length;
    double[] angles = new double[lines.size() - 1];
    List<ComplexVector> samples = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String[] cells = lines.get(i).strip().split("\\s+");
      try {
        if (cells.length != columns || columns < 2) {
          throw new InputException("A value is missing or spare.", "Give one for each element.");
        }
        angles[i - 1] = Numbers.parse(cells[0]);
        samples.add(ComplexVector.of(columns - 1, n -> Numbers.parseComplex(cells[n + 1])));
      } catch (InputException e) {
        throw e.at(file, i + 1);
      }
    }
    Frequency frequency = Frequency.parse(lines.get(0).substring(MARK.length()));
    ComplexMatrix fields =
        ComplexMatrix.ofRows(angles.length, columns - 1, samples::get).transpose();
    PatternSet patterns = PatternSet.of(frequency, Directions.cut(angles), fields);
    return Dataset.from(file.toString())
        .withPatterns(PatternSet.sweep(file.toString(), List.of(patterns)));
  }
}
