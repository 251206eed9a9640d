package org.keila.matching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * An N-port, put together from measurements of a few ports at a time.
 *
 * @param network entries that were measured more than once are averaged
 * @param spread the largest magnitude by which such an entry differs from its mean
 * @param filled how many entries were not measured
 */
public record Assembly(Network network, double spread, int filled) {
  /**
   * One measurement.
   *
   * @param ports the port of the array at each port of the network
   */
  public record Part(List<Integer> ports, Network network) {
    public Part {
      ports = List.copyOf(ports);
      if (ports.size() != network.ports() || Set.copyOf(ports).size() < ports.size()) {
        throw new InputException(
            "A file with "
                + network.ports()
                + " ports is said to hold the ports "
                + new ElementList(ports)
                + ".",
            "Name a different port of the array for each port of the file.");
      }
    }
  }

  /** What to do about entries that were not measured. */
  public enum Filling {
    /** Refuse the measurements. */
    NONE,
    /** Take a coupling as zero. */
    ZERO,
    /** Take the mean of the measured entries whose ports are as many apart, as in an even row. */
    EQUAL_DISTANCES
  }

  /**
   * Assembles the parts, at the frequency and the real reference impedance of the first one's first
   * port.
   *
   * <p>Loads X on the unused ports change every part. Each is a block of the one matrix (I −
   * S·X)⁻¹·S, though, so that is assembled and converted back.
   *
   * @param idleReflections X of each port while it was not connected; its size is N
   * @throws InputException if an entry is missing that the filling does not supply
   */
  public static Assembly of(List<Part> parts, ComplexVector idleReflections, Filling filling) {
    int count = idleReflections.size();
    Network first = parts.get(0).network();
    Complex ohms = Complex.real(first.referenceOhms().get(0).re());
    Map<Integer, List<Complex>> measured = new HashMap<>();
    for (Part part : parts) {
      int[] ports =
          new ElementList(part.ports()).among(count).stream().mapToInt(Integer::intValue).toArray();
      Network referred =
          part.network().renormalised(ComplexVector.filled(ports.length, ohms), Waves.POWER);
      ComplexMatrix block = loaded(referred.s(), idleReflections.select(ports));
      for (int i = 0; i < ports.length; i++) {
        for (int j = 0; j < ports.length; j++) {
          measured
              .computeIfAbsent(ports[i] * count + ports[j], entry -> new ArrayList<>())
              .add(block.get(i, j));
        }
      }
    }
    Map<Integer, List<Complex>> byDistance = new HashMap<>();
    measured.forEach(
        (entry, values) ->
            byDistance
                .computeIfAbsent(
                    Math.abs(entry / count - entry % count), apart -> new ArrayList<>())
                .add(mean(values)));
    ComplexMatrix whole =
        ComplexMatrix.of(
            count,
            count,
            (i, j) ->
                mean(
                    Optional.ofNullable(measured.get(i * count + j))
                        .orElseGet(() -> standIn(i, j, filling, byDistance))));
    double spread =
        measured.values().stream()
            .mapToDouble(
                values ->
                    ComplexVector.of(values)
                        .minus(ComplexVector.filled(values.size(), mean(values)))
                        .maxAbs())
            .max()
            .orElseThrow();
    Network network =
        new Network(
            first.frequency(),
            loaded(whole, idleReflections.times(-1)),
            ComplexVector.filled(count, ohms),
            Waves.POWER,
            Network.numbered(count));
    return new Assembly(network, spread, count * count - measured.size());
  }

  private static List<Complex> standIn(
      int i, int j, Filling filling, Map<Integer, List<Complex>> byDistance) {
    List<Complex> alike = byDistance.get(Math.abs(i - j));
    if (filling == Filling.EQUAL_DISTANCES && alike != null) {
      return alike;
    }
    if (filling == Filling.ZERO && i != j) {
      return List.of(Complex.ZERO);
    }
    throw new InputException(
        i == j
            ? "Port " + (i + 1) + " is in none of the files."
            : "The ports "
                + (i + 1)
                + " and "
                + (j + 1)
                + " were not measured together"
                + (filling == Filling.NONE ? "." : ", nor any others as far apart."),
        "Add that measurement, or choose another --fill.");
  }

  /** Returns (I − S·X)⁻¹·S, which −X undoes. */
  private static ComplexMatrix loaded(ComplexMatrix s, ComplexVector reflections) {
    try {
      return reflections.maxAbs() == 0
          ? s
          : ComplexMatrix.identity(s.rows()).minus(s.scaleColumns(reflections)).solve(s);
    } catch (SingularMatrixException e) {
      throw new InputException(
          "The network resonates without loss with the loads on its unused ports.",
          "Check the reflection given for those loads.");
    }
  }

  private static Complex mean(List<Complex> values) {
    return ComplexVector.of(values).mean();
  }
}
