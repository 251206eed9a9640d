package org.keila.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.function.IntPredicate;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** What a Touchstone file says before its data, and how its numbers become a network. */
final class TouchstoneHeader {
  private Optional<OptionLine> options = Optional.empty();
  private boolean version2;
  private int ports;
  private int frequencies;
  private String layout = "full";
  private Optional<Boolean> byColumns = Optional.empty();
  private Optional<List<Complex>> references = Optional.empty();
  private String modes = "";
  private String continued = "";

  /** Only the first option line counts. */
  void options(String line) {
    options = options.or(() -> Optional.of(OptionLine.parse(line)));
  }

  OptionLine options() {
    return options.orElse(OptionLine.DEFAULT);
  }

  /** Takes a keyword of version 2 and what follows it, both in lower case. */
  void keyword(String name, String value) {
    continued = name;
    switch (name) {
      case "version" -> version2 = !value.startsWith("1");
      case "number of ports" ->
          ports = Limits.count(Decimals.require(value), Limits.PORTS, "ports");
      case "number of frequencies" ->
          frequencies = Limits.count(Decimals.require(value), Limits.FREQUENCIES, "frequencies");
      case "two-port data order" ->
          byColumns = Optional.of(choice(value, "12_21", "21_12").equals("21_12"));
      case "matrix format" -> layout = choice(value, "full", "lower", "upper");
      case "reference" -> {
        references = Optional.of(new ArrayList<>());
        addReferences(value);
      }
      case "mixed-mode order" -> modes = value;
      case "network data", "number of noise frequencies" -> {}
      default ->
          throw new InputException(
              "The keyword " + Decimals.quoted("[" + name + "]") + " is not one of Touchstone 2.0.",
              "Export the network as Touchstone 1 or 2.0.");
    }
  }

  /** Takes a line that carries on the last keyword's values, and tells whether it is one. */
  boolean continues(String line) {
    if (continued.equals("reference") && references.orElseThrow().size() < ports) {
      addReferences(line);
      return true;
    }
    if (continued.equals("mixed-mode order") && line.matches("[dcs]\\d.*")) {
      modes += " " + line;
      return true;
    }
    return false;
  }

  private void addReferences(String line) {
    for (StringTokenizer words = new StringTokenizer(line); words.hasMoreTokens(); ) {
      references
          .orElseThrow()
          .add(OptionLine.positive(Complex.real(Decimals.require(words.nextToken()))));
    }
  }

  private static String choice(String value, String... choices) {
    if (!List.of(choices).contains(value)) {
      throw new InputException(
          Decimals.quoted(value) + " is not a choice here.",
          "Write " + String.join(" or ", choices) + ".");
    }
    return value;
  }

  /** Returns the number of ports, or 0 if no keyword has stated it. */
  int ports() {
    return ports;
  }

  /** Returns the number of frequencies, or 0 if no keyword has stated it. */
  int frequencies() {
    return frequencies;
  }

  /** Ends the header, checks it, and returns how many numbers follow each frequency. */
  int begin(int count, Warnings warnings) {
    ports = Limits.count(count, Limits.PORTS, "ports");
    continued = "";
    Memory.require("Reading " + ports + " ports", 3, ports, ports);
    if (options.isEmpty()) {
      warnings.add("There is no option line, so the data is taken as # GHz S MA R 50.");
    }
    if (version2 && ports == 2 && byColumns.isEmpty() && layout.equals("full")) {
      warnings.add("There is no [Two-Port Data Order], so S21 is taken to come before S12.");
    }
    if ("gh".indexOf(options().parameter()) >= 0 && ports != 2) {
      throw new InputException(
          "G and H parameters are for two ports, not " + ports + ".", "Correct the option line.");
    }
    if (references().size() != ports) {
      throw new InputException(
          "There are " + references().size() + " references for " + ports + " ports.",
          "Give one for each port.");
    }
    if (!modes.isEmpty()) {
      new MixedModes(modes, ports).check(options().parameter(), references());
      warnings.add(
          "The mixed-mode data ("
              + modes.toUpperCase(Locale.ROOT)
              + ") is converted to single-ended ports.");
    }
    return layout.equals("full") ? 2 * ports * ports : ports * (ports + 1);
  }

  ComplexVector references() {
    List<Complex> stated = references.orElse(options().ohms());
    return references.isEmpty() && stated.size() <= 1
        ? ComplexVector.filled(ports, stated.isEmpty() ? Network.FIFTY_OHMS : stated.get(0))
        : ComplexVector.of(stated);
  }

  /** Makes the network of one frequency's numbers. */
  Network network(Frequency frequency, double[] numbers, ComplexVector ohms, Waves waves) {
    OptionLine line = options();
    boolean transposed = ports == 2 && byColumns.orElse(true);
    boolean full = layout.equals("full");
    ComplexMatrix matrix =
        ComplexMatrix.of(
            ports,
            ports,
            (r, c) -> {
              int at =
                  2
                      * (!full
                          ? triangular(Math.max(r, c), Math.min(r, c))
                          : transposed ? c * ports + r : r * ports + c);
              return line.value(numbers[at], numbers[at + 1]);
            });
    if (!modes.isEmpty()) {
      matrix = new MixedModes(modes, ports).singleEnded(line.parameter(), matrix);
    }
    // Version 1 normalises to the references, which is to say that they are 1.
    ComplexMatrix s =
        line.parameter() == 's'
            ? matrix
            : scattering(
                frequency,
                matrix,
                version2 ? ohms : ComplexVector.filled(ports, Complex.ONE),
                waves);
    return new Network(frequency, s, ohms, waves, Network.numbered(ports));
  }

  private int triangular(int larger, int smaller) {
    return layout.equals("lower")
        ? larger * (larger + 1) / 2 + smaller
        : smaller * ports - smaller * (smaller + 1) / 2 + larger;
  }

  /** A row of the matrix gives its port's voltage (Z, and port 1 of H) or else its current. */
  private ComplexMatrix scattering(
      Frequency frequency, ComplexMatrix matrix, ComplexVector ohms, Waves waves) {
    char parameter = options().parameter();
    IntPredicate givesVoltage = port -> parameter == 'z' || parameter == (port == 0 ? 'h' : 'g');
    ComplexMatrix unit = ComplexMatrix.identity(ports);
    return Network.ofStates(
            frequency,
            ComplexMatrix.ofRows(
                ports, ports, port -> (givesVoltage.test(port) ? matrix : unit).row(port)),
            ComplexMatrix.ofRows(
                ports, ports, port -> (givesVoltage.test(port) ? unit : matrix).row(port)),
            ohms,
            waves)
        .s();
  }
}
