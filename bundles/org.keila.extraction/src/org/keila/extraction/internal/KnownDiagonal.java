package org.keila.extraction.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The reflections S_jj that a network analyser gave, each with the other ports matched. */
final class KnownDiagonal {
  static final Input<Sweep<Network>> DIAGONAL =
      Input.of(
              "diagonal",
              DataTypes.NETWORK,
              "S-parameters whose diagonal holds the ports' reflections; the rest is not used.")
          .startingAt(Input.SPARE);

  private static final Input<List<Sweep<Network>>> REFLECTIONS =
      Input.of(
              "reflections",
              DataTypes.NETWORK.each(),
              "In place of --diagonal, a file for each port, in port order.")
          .advanced();

  private static final Input<ElementList> PORTS =
      Input.of(
              "diagonal-ports",
              InputType.ELEMENTS,
              "The ports whose reflections are given, if not all, such as 3. One is enough for a reciprocal array.")
          .advanced();

  static final List<Input<?>> INPUTS = List.of(DIAGONAL, REFLECTIONS, PORTS);

  private KnownDiagonal() {}

  /** Returns the known entries by port, against the given references. */
  static Map<Integer, Complex> of(Run run, ComplexVector referenceOhms) {
    run.inputs().requireAtMostOne(DIAGONAL, REFLECTIONS);
    List<Sweep<Network>> files =
        run.find(DIAGONAL).map(List::of).or(() -> run.find(REFLECTIONS)).orElse(List.of());
    if (files.isEmpty()) {
      return Map.of();
    }
    List<Network> networks =
        files.stream().map(file -> file.at(run.frequency(), run.warnings())).toList();
    int given = networks.stream().mapToInt(Network::ports).sum();
    List<Integer> all = IntStream.range(0, referenceOhms.size()).boxed().toList();
    List<Integer> wanted = run.find(PORTS).map(ports -> ports.among(all.size())).orElse(all);
    if (given != all.size() && given != wanted.size()) {
      throw new InputException(
              "The reflections of "
                  + given
                  + (given == 1 ? " port are" : " ports are")
                  + " given for "
                  + wanted.size()
                  + ".",
              "Give those of every port, or say which they are with " + PORTS + ".")
          .in(files.get(0).source());
    }
    boolean whole = given > wanted.size();
    Map<Integer, Complex> entries = new HashMap<>();
    int first = 0;
    for (Network network : networks) {
      int[] ports =
          (whole ? all : wanted)
              .subList(first, first + network.ports()).stream()
                  .mapToInt(Integer::intValue)
                  .toArray();
      ComplexVector ohms = referenceOhms.select(ports);
      if (network.ports() < all.size()
          && network.referenceOhms().minus(ohms).maxAbs() > 0.01 * ohms.maxAbs()) {
        run.warn(
            "The reflections refer to another impedance than the matched loads, and are converted as if the other ports had been on those loads. If the loads had the impedance of the files, give "
                + Measurements.REFERENCE
                + ".");
      }
      ComplexMatrix s = network.renormalised(ohms, Waves.POWER).s();
      IntStream.range(0, ports.length).forEach(n -> entries.put(ports[n], s.get(n, n)));
      first += network.ports();
    }
    entries.keySet().retainAll(wanted);
    return entries;
  }
}
