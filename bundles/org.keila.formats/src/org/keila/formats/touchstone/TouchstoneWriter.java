package org.keila.formats.touchstone;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.text.Spool;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * Saves S as Touchstone, with the references that it has. One real reference goes on the option
 * line of version 1. One for each port needs version 2. Complex or varying ones go into comments,
 * as HFSS writes them.
 */
public final class TouchstoneWriter implements FormatWriter {
  private static final int PAIRS_A_LINE = 4;

  private record Point(Frequency frequency, Supplier<double[]> s, ComplexVector ohms) {}

  @Override
  public String title() {
    return "Touchstone";
  }

  @Override
  public String extension() {
    return "sNp";
  }

  @Override
  public boolean accepts(String fileName) {
    return fileName.matches(".*\\.(s(\\d{1,9}|n)p|ts)");
  }

  @Override
  public boolean holds(Value value) {
    return value instanceof Value.OfNetwork;
  }

  @Override
  public Output open(Destination destination) {
    int named = TouchstoneReader.portsIn(destination.file().toString());
    List<Point> points = new ArrayList<>();
    return new Output() {
      private @Nullable Network latest;

      @Override
      public void write(Result result, Entry chosen) {
        Network network = ((Value.OfNetwork) chosen.value()).network();
        if (named != 0 && named != network.ports()) {
          throw new InputException(
              "The name is for " + named + " ports, and the network has " + network.ports() + ".",
              "End it in .s" + network.ports() + "p.");
        }
        if (!result.frequency().isStated()) {
          throw new InputException(
              "Touchstone needs a frequency, and the data states none.",
              "Give --frequency, such as 5.3GHz.");
        }
        if (!network.s().isFinite()) {
          throw new InputException(
              "Some of S is undefined at " + result.frequency() + ".", "Save it as .json or .csv.");
        }
        latest = network;
        points.add(
            new Point(
                result.frequency(), Spool.keep(network.s().toArray()), network.referenceOhms()));
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        Writer out = destination.text();
        save(out, Objects.requireNonNull(latest), points, named == 0, destination.warnings());
        out.flush();
      }
    };
  }

  private static void save(
      Writer out, Network network, List<Point> points, boolean unnumbered, Warnings warnings)
      throws IOException {
    List<Complex> ohms = network.referenceOhms().toList();
    boolean inComments =
        ohms.stream().anyMatch(z -> z.im() != 0 || z.re() <= 0)
            || points.stream().anyMatch(point -> !point.ohms().equals(network.referenceOhms()));
    boolean version2 = unnumbered || (!inComments && ohms.stream().distinct().count() > 1);
    out.write("! Written by Keila\n");
    if (inComments) {
      // scikit-rf knows the definition by these very words.
      out.write(
          "! Data is not renormalized\n! S-parameter uses the "
              + InputType.spelling(network.waves()).replace("ll", "l")
              + " definition\n");
      warnings.add(
          "The references are complex or vary with frequency, so they are saved in comments, which not every program reads. For plain 50 Ω, convert with --renormalise 50.");
    }
    out.write(
        (version2 ? "[Version] 2.0\n" : "")
            + "# Hz S RI"
            + (inComments ? "" : " R " + Numbers.exact(ohms.get(0).re()))
            + "\n");
    for (int n = 0;
        n < network.ports() && !network.names().equals(Network.numbered(network.ports()));
        n++) {
      out.write(
          "! Port[" + (n + 1) + "] = " + network.names().get(n).replaceAll("\\R", " ") + "\n");
    }
    if (version2) {
      keywords(out, network.ports(), points.size(), inComments ? List.of() : ohms);
    }
    for (Point point : points) {
      matrix(out, point, network.ports());
      if (inComments) {
        out.write(
            point.ohms().toList().stream()
                .map(z -> Numbers.exact(z.re()) + " " + Numbers.exact(z.im()))
                .collect(Collectors.joining(" ", "! Port Impedance ", "\n")));
      }
    }
    out.write(version2 ? "[End]\n" : "");
  }

  private static void keywords(Writer out, int ports, int frequencies, List<Complex> ohms)
      throws IOException {
    out.write(
        "[Number of Ports] " + ports + "\n" + (ports == 2 ? "[Two-Port Data Order] 21_12\n" : ""));
    out.write("[Number of Frequencies] " + frequencies + "\n");
    if (!ohms.isEmpty()) {
      out.write(
          ohms.stream()
              .map(z -> Numbers.exact(z.re()))
              .collect(Collectors.joining(" ", "[Reference] ", "\n")));
    }
    out.write("[Network Data]\n");
  }

  /** Two ports go on one line as 11, 21, 12, 22. More go by rows, each from a new line. */
  private static void matrix(Writer out, Point point, int ports) throws IOException {
    double[] s = point.s().get();
    out.write(Numbers.exact(point.frequency().hertz()));
    for (int i = 0; i < ports * ports; i++) {
      int at = 2 * (ports == 2 ? i % 2 * 2 + i / 2 : i);
      out.write(ports > 2 && i > 0 && i % ports % PAIRS_A_LINE == 0 ? "\n  " : " ");
      out.write(Numbers.exact(s[at]) + " " + Numbers.exact(s[at + 1]));
    }
    out.write('\n');
  }
}
