package org.keila.formats.touchstone;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.Spool;
import org.keila.formats.text.TextFile;
import org.keila.numerics.ComplexVector;

/** Reads a Touchstone file in one pass, and spools each frequency's numbers. */
final class TouchstoneParser {
  /** A line of noise data: frequency, noise figure, optimum reflection and resistance. */
  private static final int NOISE_NUMBERS = 5;

  private static final class Point {
    final Frequency frequency;
    final Supplier<double[]> numbers;
    Optional<ComplexVector> ohms = Optional.empty();

    Point(Frequency frequency, Supplier<double[]> numbers) {
      this.frequency = frequency;
      this.numbers = numbers;
    }
  }

  private final TextFile text;
  private final boolean useImpedances;
  private final TouchstoneHeader header = new TouchstoneHeader();
  private final PortComments comments = new PortComments();
  private final NumberRow row = NumberRow.withBlanks();
  private final List<Point> points = new ArrayList<>();
  private int length;
  private boolean wrapped;

  TouchstoneParser(TextFile text, boolean useImpedances) {
    this.text = text;
    this.useImpedances = useImpedances;
  }

  Dataset read() throws IOException {
    while (nextData()) {
      attachImpedances();
      if (row.read(text) == 0) {
        continue;
      }
      if (isNoise()) {
        skipNoise();
      } else {
        point();
      }
    }
    attachImpedances();
    if (points.isEmpty()) {
      throw new InputException(
          "The file holds no data, only a header.", "Export it again with its frequencies.");
    }
    if (header.frequencies() > 0 && points.size() != header.frequencies()) {
      throw points.size() < header.frequencies()
          ? TextFile.cutOff(
              "after " + points.size() + " of " + header.frequencies() + " frequencies")
          : new InputException(
              "There are "
                  + points.size()
                  + " frequencies, not the "
                  + header.frequencies()
                  + " that it states.",
              "Correct [Number of Frequencies].");
    }
    return dataset(
        header,
        sorted(),
        comments.names(header.ports()),
        comments.waves(points.get(0).ohms.isPresent()),
        text.file().toString());
  }

  /** Moves to the next line of network data, past comments, options and keywords. */
  private boolean nextData() throws IOException {
    while (text.next()) {
      int first = text.first();
      if (first == '!') {
        comments.add(text.text().substring(1));
      } else if (first == '#') {
        header.options(statement());
      } else if (first == '[') {
        if (!keyword()) {
          return false;
        }
      } else if (length > 0 || !header.continues(statement())) {
        return true;
      }
    }
    return false;
  }

  private String statement() {
    return text.lowerCase().split("!", 2)[0].strip();
  }

  /** Takes a keyword, and tells whether network data may follow it. */
  private boolean keyword() throws IOException {
    String[] parts = (statement().substring(1) + " ").split("]", 2);
    String name = parts[0].strip().replaceAll("[\\s_]+", " ");
    if (name.equals("noise data") || name.equals("end")) {
      return false;
    }
    if (name.equals("begin information")) {
      while (!statement().startsWith("[end information")) {
        text.expect("[End Information]");
      }
    } else if (length > 0 || parts.length < 2) {
      throw new InputException(
          Decimals.quoted(text.text()) + " does not belong here.", "Export the file again.");
    } else {
      header.keyword(name, parts[1].strip());
    }
    return true;
  }

  /** In version 1, noise data follows a two-port's with no mark but its shorter lines. */
  private boolean isNoise() {
    return header.ports() == 2
        && row.size() == NOISE_NUMBERS
        && !points.isEmpty()
        && !wrapped
        && row.get(0) * header.options().hertzPerUnit()
            <= points.get(points.size() - 1).frequency.hertz() * (1 + 1e-12);
  }

  private void skipNoise() throws IOException {
    while (nextData()) {
      row.read(text, NOISE_NUMBERS, "noise data, which began above");
    }
  }

  private void point() throws IOException {
    Frequency frequency = Limits.frequency(row.get(0), header.options().hertzPerUnit());
    int stated =
        header.ports() > 0 ? header.ports() : TouchstoneReader.portsIn(text.file().toString());
    if (length == 0 && stated > 0) {
      length = header.begin(stated, text.warnings());
    }
    points.add(new Point(frequency, Spool.keep(length > 0 ? numbers(frequency) : firstNumbers())));
    Limits.count(points.size(), Limits.FREQUENCIES, "frequencies");
  }

  private double[] numbers(Frequency frequency) throws IOException {
    double[] numbers = new double[length];
    int filled = 0;
    for (int skipped = 1; ; skipped = 0) {
      if (filled + row.size() - skipped > length) {
        throw new InputException(
            "The numbers at "
                + frequency
                + " do not come to the "
                + length
                + " of "
                + header.ports()
                + " ports.",
            "Look for a missing number or line above, and check the number of ports in the file's name.");
      }
      row.copy(skipped, numbers, filled);
      filled += row.size() - skipped;
      if (filled == length) {
        return numbers;
      }
      wrapped = true;
      if (!nextData()) {
        throw TextFile.cutOff(
            "at "
                + frequency
                + ", after "
                + filled
                + " of the "
                + length
                + " numbers of "
                + header.ports()
                + " ports");
      }
      row.read(text);
    }
  }

  /**
   * Where nothing states the ports, the first matrix ends before the next line with a frequency.
   */
  private double[] firstNumbers() throws IOException {
    NumberList numbers = new NumberList();
    IntStream.range(1, row.size()).mapToDouble(row::get).forEach(numbers::add);
    while (nextData()) {
      if (row.read(text) % 2 == 1) {
        text.back();
        break;
      }
      wrapped = true;
      IntStream.range(0, row.size()).mapToDouble(row::get).forEach(numbers::add);
    }
    length =
        header.begin(
            (int) Math.max(1, Math.round(Math.sqrt(numbers.size() / 2.0))), text.warnings());
    if (length != numbers.size()) {
      throw new InputException(
          "The "
              + numbers.size()
              + " numbers at the first frequency make no square matrix, so the file may be cut off.",
          "Name it .sNp for N ports, as in .s4p.");
    }
    return numbers.toArray();
  }

  /** HFSS lists the impedances after the matrix that they belong to. */
  private void attachImpedances() {
    if (useImpedances && !points.isEmpty() && points.get(points.size() - 1).ohms.isEmpty()) {
      points.get(points.size() - 1).ohms = comments.takeImpedances(header.ports());
    }
  }

  private List<Point> sorted() {
    Optional<Point> bare = points.stream().filter(point -> point.ohms.isEmpty()).findFirst();
    if (bare.isPresent() && points.stream().anyMatch(point -> point.ohms.isPresent())) {
      throw new InputException(
          "There is no Port Impedance comment at "
              + bare.get().frequency
              + ", so the file may be cut off.",
          "Export it again, or give " + TouchstoneReader.IGNORE_COMMENTS + ".");
    }
    ComplexVector stated = header.references();
    if (!header.options().ohms().isEmpty()
        && points.stream()
            .flatMap(point -> point.ohms.stream())
            .anyMatch(ohms -> ohms.minus(stated).maxAbs() > 1e-6)) {
      text.warnings()
          .add(
              "The port impedances in its comments differ from the R of its option line, and are taken as the reference. If the data was renormalised to R, give "
                  + TouchstoneReader.IGNORE_COMMENTS
                  + ".");
    }
    Map<Frequency, Point> rising = new TreeMap<>();
    points.forEach(point -> rising.putIfAbsent(point.frequency, point));
    if (rising.size() < points.size()) {
      text.warnings()
          .add(
              (points.size() - rising.size())
                  + " frequencies are listed again, and only their first values are read.");
    }
    return List.copyOf(rising.values());
  }

  private static Dataset dataset(
      TouchstoneHeader header, List<Point> points, List<String> names, Waves waves, String source) {
    ComplexVector stated = header.references();
    return Dataset.from(source)
        .withNetwork(
            Network.sweep(
                source,
                points.stream().map(point -> point.frequency).toList(),
                index -> {
                  Point point = points.get(index);
                  return header
                      .network(
                          point.frequency, point.numbers.get(), point.ohms.orElse(stated), waves)
                      .withNames(names);
                }));
  }
}
