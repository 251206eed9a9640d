package org.keila.synthesis.internal.hardware;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.DataFiles;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.Complex;
import org.keila.synthesis.Hardware;

/**
 * The measured gain of each state at one frequency, by the label of its channel. The empty label
 * stands for every channel.
 */
record StateTable(Map<String, Map<Hardware.Code, Complex>> channels) {
  static final String PHASE_CODE = "(phase)?(code|state)";
  static final String ATTENUATION_CODE = "(att|attenuation|attenuator|gain)(code|state)";
  private static final String EXAMPLE = "element,phase_code,attenuation_code,gain_dB,phase_deg";
  private static final Pattern NUMBER = Pattern.compile("([a-z]*)[-_ ]?(\\d{1,9})");

  static final InputType<Sweep<StateTable>> TYPE =
      new InputType<>(InputType.Kind.FILES, "FILE", StateTable::read);

  private static Sweep<StateTable> read(List<String> words, Inputs context) {
    List<Path> files = words.stream().map(context::path).flatMap(StateTable::within).toList();
    if (files.isEmpty()) {
      throw new InputException(
              "The folder holds no Touchstone file.", "Give a table of states, or a file for each.")
          .in(words.get(0));
    }
    NavigableMap<Frequency, StateTable> tables = new TreeMap<>();
    for (Path file : files) {
      if (isTouchstone(file)) {
        addNetwork(file, context, tables);
      } else {
        addTable(TitledTable.read(file, PHASE_CODE, EXAMPLE, context), tables);
      }
    }
    List<StateTable> all = List.copyOf(tables.values());
    if (all.stream()
            .map(table -> table.channels.values().stream().mapToInt(Map::size).sum())
            .distinct()
            .count()
        > 1) {
      throw new InputException(
              "The states are not all measured at the same frequencies.",
              "Measure them with one sweep.")
          .in(words.get(0));
    }
    return new Sweep<>(
        words.get(0),
        List.copyOf(tables.keySet()),
        all::get,
        (lower, upper, share, frequency) -> lower.towards(upper, share));
  }

  private static boolean isTouchstone(Path file) {
    return file.toString().matches("(?i).*\\.(s\\d+p|ts)");
  }

  private static Stream<Path> within(Path path) {
    if (!Files.isDirectory(path)) {
      return Stream.of(path);
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(StateTable::isTouchstone).sorted().toList().stream();
    } catch (IOException e) {
      throw InputException.unreadable(path, e);
    }
  }

  private static void addTable(TitledTable table, Map<Frequency, StateTable> tables) {
    OptionalInt element = table.find(TitledTable.ELEMENT);
    int phase = table.column(PHASE_CODE, EXAMPLE);
    OptionalInt attenuation = table.find(ATTENUATION_CODE);
    Function<TitledTable.Row, Complex> gain =
        table.complex().orElseThrow(() -> table.lacks(EXAMPLE));
    table
        .byFrequency()
        .forEach(
            (frequency, rows) ->
                rows.forEach(
                    row -> {
                      if (!add(
                          tables,
                          frequency,
                          element.isEmpty() ? "" : row.label(element.getAsInt()),
                          new Hardware.Code(
                              row.whole(phase),
                              attenuation.isEmpty() ? 0 : row.whole(attenuation.getAsInt())),
                          gain.apply(row))) {
                        throw row.fault(
                            "This state is listed twice.",
                            "Remove one, or give the column that tells them apart: "
                                + EXAMPLE
                                + ".");
                      }
                    }));
  }

  /** Port 1 is the common one. The name gives the codes and, of a two-port, the channel. */
  private static void addNetwork(Path file, Inputs context, Map<Frequency, StateTable> tables) {
    Map<Character, Integer> numbers = new HashMap<>();
    List<Integer> bare = new ArrayList<>();
    NUMBER
        .matcher(
            String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.[^.]*$", ""))
        .results()
        .forEach(
            found -> {
              String word = found.group(1);
              int number = Integer.parseInt(found.group(2));
              char role =
                  word.matches("c|ch|channel|e|el|element|port")
                      ? 'c'
                      : word.matches("a|att|atten|attenuation")
                          ? 'a'
                          : word.matches("p|ph|phase|state|code") ? 'p' : '?';
              if (role == '?') {
                bare.add(number);
              } else {
                numbers.put(role, number);
              }
            });
    if (!numbers.containsKey('p') && bare.size() != 1) {
      throw new InputException(
              "The name does not tell the state.",
              "Name the files as ch3_p12_a4.s2p: the channel, the phase code and any attenuation code.")
          .in(file);
    }
    Hardware.Code code =
        new Hardware.Code(
            numbers.computeIfAbsent('p', any -> bare.get(0)), numbers.getOrDefault('a', 0));
    Sweep<Network> sweep = DataFiles.read(List.of(file), context).requireNetwork();
    for (int index = 0; index < sweep.frequencies().size(); index++) {
      Network network = sweep.get(index);
      for (int port = 1; port < Math.max(2, network.ports()); port++) {
        String channel =
            network.ports() > 2 ? Integer.toString(port) : Objects.toString(numbers.get('c'), "");
        if (network.ports() == 1
            || !add(tables, network.frequency(), channel, code, network.s().get(port, 0))) {
          throw new InputException(
                  "It is a one-port, or another file has the same state.",
                  "Name each file by its channel and codes, as ch3_p12_a4.s2p.")
              .in(file);
        }
      }
    }
  }

  private static boolean add(
      Map<Frequency, StateTable> tables,
      Frequency frequency,
      String channel,
      Hardware.Code code,
      Complex gain) {
    return tables
            .computeIfAbsent(frequency, any -> new StateTable(new LinkedHashMap<>()))
            .channels
            .computeIfAbsent(channel, any -> new LinkedHashMap<>())
            .putIfAbsent(code, gain)
        == null;
  }

  /**
   * The level and the phase are interpolated apart, since a line turns the phase from one frequency
   * to the next.
   */
  private StateTable towards(StateTable other, double share) {
    Map<String, Map<Hardware.Code, Complex>> between = new LinkedHashMap<>();
    channels.forEach(
        (channel, states) ->
            states.forEach(
                (code, gain) -> {
                  Complex next =
                      other.channels.getOrDefault(channel, Map.of()).getOrDefault(code, gain);
                  between
                      .computeIfAbsent(channel, any -> new LinkedHashMap<>())
                      .put(
                          code,
                          Complex.polar(
                              gain.abs() + share * (next.abs() - gain.abs()),
                              gain.arg() + share * next.times(gain.conjugate()).arg()));
                }));
    return new StateTable(between);
  }

  /**
   * Returns the states of each port. The labels are the ports' names, or their numbers from 1 or
   * from 0.
   */
  List<Map<Hardware.Code, Complex>> of(List<String> names) {
    boolean named = channels.keySet().containsAll(names) && !channels.containsKey("0");
    return IntStream.range(0, names.size())
        .mapToObj(
            n ->
                Optional.ofNullable(
                        channels.getOrDefault(
                            named
                                ? names.get(n)
                                : Integer.toString(channels.containsKey("0") ? n : n + 1),
                            channels.get("")))
                    .orElseThrow(
                        () ->
                            new InputException(
                                "No states are given for channel " + names.get(n) + ".",
                                "Give those of every channel, or one set with no channel for all.")))
        .toList();
  }
}
