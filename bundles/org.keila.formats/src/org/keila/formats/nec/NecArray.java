package org.keila.formats.nec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Positions;
import org.keila.core.format.Dataset;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The array that the runs of a listing describe. Patterns are for a source of one volt. */
final class NecArray {
  private final Inputs settings;
  private final boolean hasNetworks;
  private final List<Integer> segments;

  /** At each frequency, the run that drives each segment. */
  private final Map<Frequency, Map<Integer, NecRun>> runs = new TreeMap<>();

  NecArray(NecListing listing, Inputs settings) {
    this.settings = settings;
    hasNetworks = listing.hasNetworks;
    if (listing.atEnds) {
      settings
          .warnings()
          .add(
              "It is a NEC-5 listing, whose currents are not those at the ports. Only the patterns are read, for a source of 1 V; give S and the positions separately.");
    }
    List<NecRun> single = listing.runs.stream().filter(run -> run.sources.size() == 1).toList();
    if (single.size() < listing.runs.size()) {
      settings
          .warnings()
          .add(
              single.isEmpty()
                  ? "Several ports are driven at once, so this is the pattern of the whole array and not an embedded one. For those, give each port an EX and an RP card in turn."
                  : "The runs that drive several ports at once are passed over.");
    }
    List<NecRun> used = single.isEmpty() ? listing.runs : single;
    segments = used.stream().map(NecArray::driven).distinct().toList();
    for (NecRun run : used) {
      NecRun other =
          runs.computeIfAbsent(run.frequency, any -> new HashMap<>()).put(driven(run), run);
      if (other != null && other.field.size() > 0) {
        throw new InputException(
            "Segment " + driven(run) + " is driven in two runs at " + run.frequency + ".",
            "Give each port one EX card.");
      }
    }
  }

  private static int driven(NecRun run) {
    return run.sources.keySet().iterator().next();
  }

  Dataset dataset(Path file) {
    PatternBlocks blocks = new PatternBlocks();
    List<Network> networks = new ArrayList<>();
    boolean hasFields = false;
    for (Map.Entry<Frequency, Map<Integer, NecRun>> solved : runs.entrySet()) {
      List<List<NecRun.Port>> states = new ArrayList<>();
      for (int n = 0; n < segments.size(); n++) {
        NecRun run = solved.getValue().get(segments.get(n));
        if (run == null) {
          throw new InputException(
              "Segment " + segments.get(n) + " is not driven at " + solved.getKey() + ".",
              "Repeat the FR card after each EX card.");
        }
        Optional<List<NecRun.Port>> ports =
            run.sources.size() == 1 && run.frequency.hertz() > 0
                ? run.ports(segments)
                : Optional.empty();
        ports.ifPresent(states::add);
        if (run.field.size() > 0) {
          hasFields = true;
          blocks.add(
              solved.getKey(),
              Integer.toString(n + 1),
              run.field.spooled(
                  Basis.THETA_PHI.chosen(settings),
                  ports.isPresent() ? conditions(ports.get(), n) : Conditions.UNKNOWN));
        }
      }
      if (states.size() == segments.size() && !hasNetworks) {
        networks.add(network(solved.getKey(), states));
      }
    }
    if (hasNetworks) {
      settings
          .warnings()
          .add(
              "It has NT or TL cards, so S does not follow from the segment currents and is not read.");
    }
    boolean hasNetwork = !networks.isEmpty() && networks.size() == runs.size();
    Dataset data =
        hasFields || !hasNetwork
            ? asCuts(blocks.dataset(file, settings.warnings()))
            : Dataset.from(file.toString());
    return hasNetwork ? data.withNetwork(Network.sweep(file.toString(), networks)) : data;
  }

  /** One volt behind a resistance R sends 1/(8R) watts towards the port. */
  private Conditions conditions(List<NecRun.Port> ports, int driven) {
    Conditions placed =
        Conditions.UNKNOWN.withPositions(new Positions(List.of(ports.get(driven).position())));
    if (ports.stream().allMatch(port -> port.loadOhms().re() > 0)) {
      return placed.withIncidentWatts(1 / (8 * ports.get(driven).loadOhms().re()));
    }
    if (ports.size() > 1) {
      settings
          .warnings()
          .add(
              "Some ports have no series resistance, so they are shorted while idle. The patterns are then for unit voltages, not for incident waves, and so are feeds found from them. For embedded patterns, give each port an LD card of 50 Ω.");
    }
    return placed;
  }

  /** With equal loads R this is S_ji = δ_ij − 2R·I_j/V_i. Without loads, S is referred to 50 Ω. */
  private static Network network(Frequency frequency, List<List<NecRun.Port>> states) {
    int ports = states.size();
    ComplexVector references =
        ComplexVector.of(
            ports,
            n -> {
              Complex load = states.get(n).get(n).loadOhms();
              return load.re() > 0 ? load : Network.FIFTY_OHMS;
            });
    return Network.ofStates(
        frequency,
        ComplexMatrix.of(ports, ports, (j, i) -> states.get(i).get(j).volts()),
        ComplexMatrix.of(ports, ports, (j, i) -> states.get(i).get(j).amperes()),
        references,
        Waves.POWER);
  }

  /** Patterns in the plane φ = 0 with only one component are cuts. */
  private Dataset asCuts(Dataset data) {
    Sweep<PatternSet> sweep = data.patterns().orElseThrow();
    PatternSet first = sweep.get(0);
    for (int component = 0; component < 2; component++) {
      int kept = component;
      if (isCut(first, kept)
          && IntStream.range(1, sweep.frequencies().size())
              .allMatch(index -> isCut(sweep.get(index), kept))) {
        return data.withPatterns(
            sweep.map(
                set -> {
                  int size = set.directions().size();
                  return new PatternSet(
                      set.frequency(),
                      Directions.cut(set.directions().thetas()),
                      set.fields()
                          .selectColumns(IntStream.range(0, size).map(i -> 2 * i + kept).toArray()),
                      set.conditions());
                }),
            first.names());
      }
    }
    return data;
  }

  private static boolean isCut(PatternSet set, int kept) {
    int size = set.directions().size();
    return IntStream.range(0, size).allMatch(i -> set.directions().phi(i) == 0)
        && set.fields()
                .selectColumns(IntStream.range(0, size).map(i -> 2 * i + 1 - kept).toArray())
                .maxAbs()
            <= 1e-7 * set.fields().maxAbs();
  }
}
