package org.keila.formats.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Mounting;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.format.Dataset;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Frequency;
import org.keila.formats.field.FeedSweep;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Reads the tables that have a row for each port or pair of ports. */
final class PortTables {
  private PortTables() {}

  static Dataset read(Rows rows) throws IOException {
    if (!Tables.has(rows.titles, Role::isValue)) {
      return positions(rows);
    }
    if (Tables.has(rows.titles, role -> role == Role.COLUMN)) {
      return network(rows);
    }
    if (Tables.has(rows.titles, role -> role == Role.UNKNOWN) && !rows.hasElements()) {
      throw Tables.question("No column is known to be an angle: " + Tables.shown(rows.titles) + ".")
          .in(rows.file());
    }
    return feed(rows);
  }

  private static Dataset positions(Rows rows) throws IOException {
    Coordinates coordinates = new Coordinates(rows);
    MountingColumns columns = new MountingColumns(rows);
    Map<String, Position> points = new LinkedHashMap<>();
    Map<String, Mounting> mountings = new LinkedHashMap<>();
    while (rows.next()) {
      put(points, rows, coordinates.read());
      put(mountings, rows, columns.read().named(rows.name()));
    }
    return rows.finish(
        () -> {
          coordinates.settle();
          columns.settle();
          return Dataset.from(rows.file().toString())
              .withPositions(new Positions(ordered(points), ordered(mountings)));
        });
  }

  /** A feed without phases is in phase. */
  private static Dataset feed(Rows rows) throws IOException {
    List<ValueColumns> values = ValueColumns.of(rows.titles, rows.settings);
    if (values.size() != 1) {
      throw Tables.question(
              "The table has "
                  + values.size()
                  + " values in a row but no angle, so it is neither patterns nor a feed.")
          .in(rows.file());
    }
    Map<Frequency, Map<String, Complex>> waves = new HashMap<>();
    Map<String, String> names = new LinkedHashMap<>();
    while (rows.next()) {
      Map<String, Complex> feed =
          waves.computeIfAbsent(rows.frequency(), any -> new LinkedHashMap<>());
      names.putIfAbsent(key(feed, rows), rows.name());
      put(feed, rows, values.get(0).require(rows.cells));
    }
    return rows.finish(
        () -> {
          requireFeed(rows, values.get(0), names.size());
          values.get(0).settle(rows.settings.warnings());
          List<String> keys =
              ordered(
                  names.keySet().stream()
                      .collect(
                          Collectors.toMap(
                              key -> key, key -> key, (a, b) -> a, LinkedHashMap::new)));
          return FeedSweep.dataset(
                  rows.file(),
                  waves.entrySet().stream()
                      .collect(
                          Collectors.toMap(
                              Map.Entry::getKey,
                              feed ->
                                  new Feed(
                                      ComplexVector.of(
                                          keys.stream()
                                              .map(feed.getValue()::get)
                                              .filter(Objects::nonNull)
                                              .toList())))))
              .withFeedNames(
                  names.containsValue("") ? List.of() : keys.stream().map(names::get).toList());
        });
  }

  /**
   * A feed shows by a word for one, or by plain values for several ports. Anything else may be a
   * gain or a loss.
   */
  private static void requireFeed(Rows rows, ValueColumns value, int ports) {
    Title title = value.title();
    boolean plain = title.label().isEmpty() || (rows.hasElements() && value.hasPhase());
    boolean radiated =
        !Collections.disjoint(
                title.words(), Set.of("dbi", "dbic", "realized", "realised", "dir", "directivity"))
            || title.component() != Component.UNNAMED;
    if (!title.mentions(Vocabulary.FEEDS)
        && (radiated || !plain || (ports == 1 && !rows.hasElements()))) {
      throw new InputException(
          "The table has "
              + Decimals.quoted(title.text())
              + " but no angle, and nothing shows it to be a feed or S-parameters.",
          "Title a feed as in element,re,im, and S as in S11_dB,S11_deg. For patterns, export the angles too, or name them with "
              + TableReader.COLUMNS
              + ".");
    }
  }

  private static String key(Map<String, ?> byElement, Rows rows) {
    return rows.hasElements() ? rows.element() : Integer.toString(byElement.size() + 1);
  }

  /**
   * Reads S as {@link CsvFormat} saves it: an entry a row, with the reference of the row's port.
   */
  private static Dataset network(Rows rows) throws IOException {
    List<ValueColumns> values = ValueColumns.of(rows.titles, rows.settings);
    if (!values.stream().map(ValueColumns::label).toList().equals(List.of("s", "reference"))
        || rows.index(Role.ROW).isEmpty()) {
      throw new InputException(
              "It holds a matrix, which is neither patterns, S-parameters nor a feed.",
              "Give another file.")
          .in(rows.file());
    }
    int wavesColumn = rows.titles.size() - 1;
    Map<Frequency, Map<List<Integer>, Complex>> matrices = new TreeMap<>();
    Map<Frequency, Map<Integer, Complex>> references = new HashMap<>();
    Waves waves = Waves.POWER;
    int ports = 0;
    while (rows.next()) {
      List<Integer> place =
          Stream.of(Role.ROW, Role.COLUMN)
              .map(
                  role ->
                      Limits.count(
                              Decimals.require(rows.cells.text(rows.index(role).orElseThrow())),
                              Limits.PORTS,
                              "ports")
                          - 1)
              .toList();
      ports = Math.max(ports, Collections.max(place) + 1);
      matrices
          .computeIfAbsent(rows.frequency(), any -> new HashMap<>())
          .put(place, values.get(0).require(rows.cells));
      references
          .computeIfAbsent(rows.frequency(), any -> new HashMap<>())
          .put(place.get(0), values.get(1).require(rows.cells));
      if (rows.titles.get(wavesColumn).text().equalsIgnoreCase("waves")) {
        waves =
            InputType.choice(Waves.class)
                .parse(List.of(rows.cells.text(wavesColumn)), rows.settings);
      }
    }
    List<Network> networks = new ArrayList<>();
    for (Map.Entry<Frequency, Map<List<Integer>, Complex>> matrix : matrices.entrySet()) {
      if (matrix.getValue().size() != ports * ports
          || (matrices.size() > 1 && !matrix.getKey().isStated())) {
        throw TextFile.cutOff("or incomplete: S lacks entries at " + matrix.getKey());
      }
      Map<Integer, Complex> ohms = Objects.requireNonNull(references.get(matrix.getKey()));
      networks.add(
          new Network(
              matrix.getKey(),
              ComplexMatrix.of(
                  ports,
                  ports,
                  (r, c) -> Objects.requireNonNull(matrix.getValue().get(List.of(r, c)))),
              ComplexVector.of(ports, port -> Objects.requireNonNull(ohms.get(port))),
              waves,
              Network.numbered(ports)));
    }
    return rows.finish(
        () ->
            Dataset.from(rows.file().toString())
                .withNetwork(Network.sweep(rows.file().toString(), networks)));
  }

  private static <T> void put(Map<String, T> byElement, Rows rows, T value) {
    String element = key(byElement, rows);
    if (byElement.put(element, value) != null) {
      throw new InputException(
          "Element " + Decimals.quoted(element) + " is listed twice.",
          "List each element once. If these are patterns, name their angle with "
              + TableReader.COLUMNS
              + ".");
    }
  }

  /** Numbered rows go by their numbers, which may begin anywhere but skip none. Named ones stay. */
  private static <T> List<T> ordered(Map<String, T> byElement) {
    Limits.count(byElement.size(), Limits.ELEMENTS, "elements");
    if (!byElement.keySet().stream().allMatch(name -> name.matches("\\d{1,9}"))) {
      return Rows.ordered(byElement.keySet()).stream().map(byElement::get).toList();
    }
    int first = byElement.keySet().stream().mapToInt(Integer::parseInt).min().orElseThrow();
    return IntStream.range(first, first + byElement.size())
        .mapToObj(
            number -> {
              T value = byElement.get(Integer.toString(number));
              if (value == null) {
                throw new InputException(
                    "Element " + number + " is not listed.", "Number the elements without gaps.");
              }
              return value;
            })
        .toList();
  }
}
