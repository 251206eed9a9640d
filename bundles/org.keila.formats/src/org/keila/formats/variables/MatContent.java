package org.keila.formats.variables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Mounting;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.format.Dataset;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Conditions;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.formats.field.FeedSweep;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.table.Quantity;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** What the variables of a file add up to. */
final class MatContent {
  private final String source;
  private final Variables variables;
  private final Inputs settings;

  /** The place of each frequency in the arrays. */
  private final Map<Frequency, Integer> frequencies = new TreeMap<>();

  MatContent(Path file, Variables variables, Inputs settings) {
    source = file.toString();
    this.variables = variables;
    this.settings = settings;
  }

  /**
   * Called once something is known to be there, since a file of other data may have any
   * "frequency".
   */
  private void readFrequencies() {
    double[] hertz =
        variables
            .find("frequency")
            .map(array -> variables.values(array, Quantity.FREQUENCY))
            .orElse(new double[] {Double.NaN});
    for (int i = 0; i < hertz.length; i++) {
      if (frequencies.put(new Frequency(hertz[i]), i) != null) {
        throw new InputException(
            new Frequency(hertz[i]) + " is listed twice.", "List each frequency once.");
      }
    }
  }

  Dataset dataset() {
    List<Numeric> fields =
        Stream.of("etheta", "ephi").flatMap(role -> variables.field(role).stream()).toList();
    boolean directed =
        Stream.of("angle", "theta").anyMatch(role -> variables.find(role).isPresent());
    fields =
        fields.size() == 2
            ? fields
            : (directed ? variables.field("field") : variables.find("field")).stream().toList();
    if (fields.isEmpty()
        && Stream.of("feed", "positions", "s").allMatch(role -> variables.find(role).isEmpty())) {
      throw variables.question("No variable is known by its name to be a far field, S or a feed.");
    }
    readFrequencies();
    Dataset data = variables.find("feed").map(this::feed).orElse(Dataset.from(source));
    Optional<Positions> positions = variables.find("positions").map(this::positions);

    if (!fields.isEmpty()) {
      data =
          patterns(data, new MatFields(fields, variables, frequencies.size(), settings), positions);
    }
    data = variables.find("s").map(this::network).map(data::withNetwork).orElse(data);
    return positions.map(data::withPositions).orElse(data);
  }

  private Dataset feed(Numeric array) {
    int count = array.size() / frequencies.size();
    if (count * frequencies.size() != array.size()
        || (frequencies.size() > 1 && !array.dimensions().contains(frequencies.size()))) {
      throw variables.question(
          array + " does not have a column for each of " + frequencies.size() + " frequencies.");
    }
    return FeedSweep.dataset(
            Path.of(source),
            frequencies.entrySet().stream()
                .collect(
                    Collectors.toMap(
                        Map.Entry::getKey,
                        place ->
                            new Feed(
                                ComplexVector.of(
                                    count, n -> entry(array, place.getValue(), n, count))))))
        .withFeedNames(names(count));
  }

  /** Returns the value for a port from a list that has one for each port and frequency. */
  private Complex entry(Numeric array, int frequency, int port, int ports) {
    boolean first =
        array.dimensions().equals(List.of(frequencies.size(), ports))
            && (variables.isFrequencyFirst() || ports != frequencies.size());
    return array.get(
        first ? frequency + port * frequencies.size() : (frequency * ports + port) % array.size());
  }

  private Positions positions(Numeric array) {
    int count = array.dimensions().get(0);
    if (array.size() != 3 * count) {
      throw variables.question(array + " does not have a row of x, y and z for each element.");
    }
    double[] metres = variables.values(array, Quantity.LENGTH);
    List<String> names = names(count);
    return new Positions(
        Positions.of(count, n -> new Position(metres[n], metres[count + n], metres[2 * count + n]))
            .points(),
        names.equals(Network.numbered(count))
            ? List.of()
            : names.stream().map(Mounting.UNSTATED::named).toList());
  }

  /** S is ports × ports × frequencies, as in MATLAB's toolbox, or has the frequencies first. */
  private Sweep<Network> network(Numeric s) {
    int count = frequencies.size();
    List<Integer> dimensions =
        Stream.concat(s.dimensions().stream(), Stream.of(1)).limit(3).toList();
    int ports = dimensions.get(1);
    boolean either = count > 1 && dimensions.equals(List.of(count, count, count));
    boolean last =
        dimensions.equals(List.of(ports, ports, count))
            && !(either && variables.isFrequencyFirst());
    if (either && variables.texts("waves").isEmpty()) {
      settings
          .warnings()
          .add(
              "S has as many frequencies as ports, and its "
                  + (last ? "last" : "first")
                  + " dimension is taken to be the frequency.");
    }
    Optional<Numeric> ohms = variables.find("reference");
    if ((!last && !dimensions.equals(List.of(count, ports, ports)))
        || ohms.filter(any -> !List.of(1, ports, ports * count).contains(any.size())).isPresent()) {
      throw variables.question(
          s
              + " is not a square matrix at each of "
              + count
              + " frequencies, with a reference for each port.");
    }
    if (ohms.isEmpty()) {
      settings.warnings().add("It states no reference impedance, so S is taken to be for 50 Ω.");
    }
    Waves waves =
        variables.texts("waves").isEmpty()
            ? Waves.POWER
            : InputType.choice(Waves.class).parse(variables.texts("waves"), settings);
    List<Frequency> rising = List.copyOf(frequencies.keySet());
    List<Integer> places = List.copyOf(frequencies.values());
    return Network.sweep(
        source,
        rising,
        index -> {
          int f = places.get(index);
          return new Network(
              rising.get(index),
              ComplexMatrix.of(
                  ports,
                  ports,
                  (r, c) ->
                      s.get(last ? r + ports * (c + ports * f) : f + count * (r + ports * c))),
              ComplexVector.of(
                  ports, n -> ohms.map(all -> entry(all, f, n, ports)).orElse(Network.FIFTY_OHMS)),
              waves,
              names(ports));
        });
  }

  private List<String> names(int count) {
    List<String> names = variables.texts("names");
    return names.size() == count && !names.contains("") ? names : Network.numbered(count);
  }

  private Dataset patterns(Dataset data, MatFields fields, Optional<Positions> positions) {
    Optional<double[]> watts =
        variables
            .find("incidentw")
            .map(Numeric::reals)
            .filter(
                all ->
                    all.length == frequencies.size()
                        && Arrays.stream(all).allMatch(power -> power > 0));
    List<String> names = names(fields.elements());
    Optional<Positions> places = positions.filter(all -> all.size() == names.size());
    PatternBlocks blocks = new PatternBlocks();
    for (Map.Entry<Frequency, Integer> frequency : frequencies.entrySet()) {
      int f = frequency.getValue();
      Conditions powered =
          watts
              .map(all -> fields.conditions().withIncidentWatts(all[f]))
              .orElseGet(fields::conditions);
      for (int n = 0; n < names.size(); n++) {
        int element = n;
        Conditions placed =
            places.map(all -> powered.withPositions(all.select(element))).orElse(powered);
        blocks.add(frequency.getKey(), names.get(n), () -> fields.pattern(element, f, placed));
      }
    }
    return data.withPatterns(
        blocks.dataset(Path.of(source), settings.warnings()).patterns().orElseThrow(), names);
  }
}
