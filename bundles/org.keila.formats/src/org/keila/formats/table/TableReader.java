package org.keila.formats.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Reads Keila's own tables of patterns and of positions. */
public final class TableReader implements FormatReader {
  @Override
  public String title() {
    return "Table";
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("element,") ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    List<String> lines = Files.readAllLines(file);
    List<double[]> rows =
        lines.stream()
            .skip(1)
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split(",")).mapToDouble(Numbers::parse).toArray())
            .toList();
    Dataset data = Dataset.from(file.toString());
    if (lines.get(0).contains("x_mm")) {
      return data.withPositions(
          Positions.of(
              rows.size(),
              n -> new Position(rows.get(n)[1], rows.get(n)[2], rows.get(n)[3]).times(1e-3)));
    }
    Map<Double, List<double[]>> byFrequency =
        new TreeMap<>(rows.stream().collect(Collectors.groupingBy(row -> row[1])));
    return data.withPatterns(
        PatternSet.sweep(
            file.toString(), byFrequency.values().stream().map(TableReader::patterns).toList()));
  }

  private static PatternSet patterns(List<double[]> rows) {
    List<List<double[]>> elements =
        List.copyOf(
            new TreeMap<>(rows.stream().collect(Collectors.groupingBy(row -> row[0]))).values());
    int parts = rows.get(0).length == 5 ? 1 : 2;
    double[] theta = elements.get(0).stream().mapToDouble(row -> row[2]).toArray();
    Directions directions =
        parts == 1
            ? Directions.cut(theta)
            : Directions.sphere(
                theta, elements.get(0).stream().mapToDouble(row -> row[3]).toArray());
    return PatternSet.of(
        new Frequency(rows.get(0)[1]),
        directions,
        ComplexMatrix.of(
            elements.size(),
            directions.columns(),
            (n, column) -> {
              double[] row = elements.get(n).get(column / parts);
              int at = 2 + parts + 2 * (column % parts);
              return new Complex(row[at], row[at + 1]);
            }));
  }
}
