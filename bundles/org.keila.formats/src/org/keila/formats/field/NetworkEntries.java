package org.keila.formats.field;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.NaturalOrder;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Gathers the entries of S one part at a time, in any order, and sees that they make whole
 * matrices.
 */
public final class NetworkEntries {
  /** What a number is of its entry. A magnitude is linear, and a phase in degrees. */
  public enum Part {
    REAL,
    IMAGINARY,
    MAGNITUDE,
    PHASE
  }

  private final Map<Frequency, Map<List<String>, double[]>> entries = new TreeMap<>();
  private final Set<String> ports = new LinkedHashSet<>();
  private final Map<String, Complex> references = new HashMap<>();
  private long count;

  public void put(Frequency frequency, List<String> entry, Complex value) {
    put(frequency, entry, Part.REAL, value.re());
    put(frequency, entry, Part.IMAGINARY, value.im());
  }

  /** Takes the names of the entry's row and column. */
  public void put(Frequency frequency, List<String> entry, Part part, double value) {
    ports.addAll(entry);
    Limits.count(ports.size(), Limits.PORTS, "ports");
    Memory.require("Reading this table", 3, 1, ++count);
    double[] parts =
        entries
            .computeIfAbsent(frequency, any -> new HashMap<>())
            .computeIfAbsent(
                entry, any -> new double[] {Double.NaN, Double.NaN, Double.NaN, Double.NaN});
    if (!(Math.abs(value) <= Limits.MAGNITUDE)) {
      throw new InputException(
          name(entry) + " at " + frequency + " is empty or too large to be true.", "Correct it.");
    }
    if (!Double.isNaN(parts[part.ordinal()]) && parts[part.ordinal()] != value) {
      throw new InputException(
          name(entry) + " occurs twice at " + frequency + ", with different values.",
          "Export one sweep, of one variation of the design.");
    }
    parts[part.ordinal()] = value;
  }

  /** States the reference impedance of a port. */
  public void reference(String port, Complex ohms) {
    if (!(ohms.re() > 0)
        || references.computeIfAbsent(port, any -> ohms).minus(ohms).abs() > 1e-6 * ohms.abs()) {
      throw new InputException(
          "The impedance of port " + port + " is not positive, or varies with frequency.",
          "Export Touchstone.");
    }
  }

  public Dataset dataset(Path file, Warnings warnings) {
    if (entries.isEmpty()) {
      throw new InputException("The file holds no data under its titles.", "Export it again.");
    }
    boolean numbered = ports.stream().allMatch(port -> port.matches("\\d+"));
    List<String> names =
        numbered ? ports.stream().sorted(NaturalOrder::compare).toList() : List.copyOf(ports);
    Memory.require("Reading this table", 1, (long) names.size() * names.size(), entries.size());
    List<Network> networks =
        entries.entrySet().stream()
            .map(
                at ->
                    new Network(
                        at.getKey(),
                        ComplexMatrix.of(
                            names.size(),
                            names.size(),
                            (r, c) ->
                                value(
                                    at.getKey(),
                                    at.getValue(),
                                    List.of(names.get(r), names.get(c)),
                                    warnings)),
                        ComplexVector.of(
                            names.size(),
                            n -> references.getOrDefault(names.get(n), Network.FIFTY_OHMS)),
                        Waves.POWER,
                        names))
            .toList();
    if (!references.keySet().containsAll(names)) {
      warnings.add("It states no reference impedance, so S is taken to be for 50 Ω.");
    }
    return Dataset.from(file.toString()).withNetwork(Network.sweep(file.toString(), networks));
  }

  private Complex value(
      Frequency frequency,
      Map<List<String>, double[]> matrix,
      List<String> entry,
      Warnings warnings) {
    if (matrix.values().stream()
        .limit(1)
        .anyMatch(parts -> Double.isNaN(parts[0] + parts[1]) && Double.isNaN(parts[3]))) {
      throw new InputException(
          "It holds S-parameters without phase, which cannot be used.",
          "Export Touchstone, or both magnitude and phase.");
    }
    double[] parts = matrix.get(entry);
    if (parts == null && entries.values().stream().noneMatch(any -> any.containsKey(entry))) {
      parts = matrix.get(List.of(entry.get(1), entry.get(0)));
      warnings.add("It holds half of S, and the other half is taken to be its transpose.");
    }
    Complex value =
        parts == null
            ? Complex.real(Double.NaN)
            : Double.isNaN(parts[0] + parts[1])
                ? Complex.polar(parts[2], Math.toRadians(parts[3]))
                : new Complex(parts[0], parts[1]);
    if (!value.isFinite()) {
      throw new InputException(
          "It holds S-parameters, but lacks "
              + name(entry)
              + " or a part of it at "
              + frequency
              + ".",
          "Export Touchstone, or every entry with its phase.");
    }
    return value;
  }

  private static String name(List<String> entry) {
    return "S(" + String.join(",", entry) + ")";
  }
}
