package org.keila.formats.touchstone;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** Reads Touchstone 1 S-parameters. */
public final class TouchstoneReader implements FormatReader {
  @Override
  public String title() {
    return "Touchstone";
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.extension().matches("s\\d+p") ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    int ports = Integer.parseInt(FileHead.of(file).extension().replaceAll("\\D", ""));
    List<String> lines =
        Files.readAllLines(file).stream()
            .map(line -> line.replaceFirst("!.*", "").strip().toLowerCase(Locale.ROOT))
            .filter(line -> !line.isEmpty())
            .toList();
    String options = lines.get(0);
    double unit =
        options.contains("mhz")
            ? 1e6
            : options.contains("khz") ? 1e3 : options.contains(" hz") ? 1 : 1e9;
    double[] numbers =
        lines.stream()
            .skip(1)
            .flatMap(line -> Stream.of(line.split("\\s+")))
            .mapToDouble(Numbers::parse)
            .toArray();
    List<Network> networks = new ArrayList<>();
    for (int at = 0; at < numbers.length; at += 1 + 2 * ports * ports) {
      int first = at + 1;
      ComplexMatrix s =
          ComplexMatrix.of(
              ports,
              ports,
              (r, c) -> {
                double a = numbers[first + 2 * (r * ports + c)];
                double b = numbers[first + 2 * (r * ports + c) + 1];
                return options.contains("ri")
                    ? new Complex(a, b)
                    : Complex.polar(
                        options.contains("db") ? Decibels.toAmplitude(a) : a, Math.toRadians(b));
              });
      networks.add(Network.of(new Frequency(numbers[at] * unit), ports == 2 ? s.transpose() : s));
    }
    return Dataset.from(file.toString()).withNetwork(Network.sweep(file.toString(), networks));
  }
}
