package org.keila.core.internal.inputs;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.format.NaturalOrder;
import org.keila.core.network.Network;

/** Matches the ports of feeds, positions, patterns and networks by their names. */
public final class PortNames {
  private PortNames() {}

  /** Tells whether names say more than the numbers from 1 do. */
  public static boolean areStated(List<String> names) {
    return !names.equals(Network.numbered(names.size()));
  }

  /**
   * Returns the place among some names of each port: the name that equals the port's or, failing
   * that, holds it as whole words. The list is empty unless every port has one of its own.
   */
  public static List<Integer> match(List<String> ports, List<String> names) {
    List<Integer> places = places(ports, names);
    return !places.contains(-1) && Set.copyOf(places).size() == ports.size() ? places : List.of();
  }

  private static List<Integer> places(List<String> ports, List<String> names) {
    List<String> words = names.stream().map(PortNames::words).toList();
    // Signs alone may tell ports apart, as in +45 and -45, so the whole name is tried first.
    Map<String, Integer> equal = new HashMap<>();
    IntStream.range(0, names.size()).forEach(n -> equal.putIfAbsent(words.get(n), n));
    IntStream.range(0, names.size()).forEach(n -> equal.putIfAbsent(names.get(n), n));
    return ports.stream()
        .map(
            port ->
                Optional.ofNullable(equal.getOrDefault(port, equal.get(words(port))))
                    .orElseGet(() -> holding(words(port), words)))
        .toList();
  }

  private static int holding(String port, List<String> words) {
    int[] found =
        IntStream.range(0, words.size()).filter(n -> words.get(n).contains(port)).toArray();
    return found.length == 1 ? found[0] : -1;
  }

  private static String words(String name) {
    return (" " + name.toLowerCase(Locale.ROOT) + " ").replaceAll("[^\\p{L}\\d]+", " ");
  }

  /**
   * Returns the row of a table that belongs to each port. Rows that cannot be matched stay in
   * order.
   *
   * @param what the table, as in "the feed"
   * @throws InputException if only some of the names agree
   */
  public static int[] rows(List<String> ports, List<String> rows, String what, Warnings warnings) {
    int[] inOrder = IntStream.range(0, rows.size()).toArray();
    if (!areStated(rows) || ports.equals(rows) || ports.size() > rows.size()) {
      return inOrder;
    }
    if (areStated(ports)) {
      List<Integer> places = match(ports, rows);
      if (places.isEmpty() && ports.size() == rows.size()) {
        List<Integer> back = match(rows, ports);
        places = back.isEmpty() ? back : IntStream.of(inOrder).mapToObj(back::indexOf).toList();
      }
      if (!places.isEmpty()) {
        return places.stream().mapToInt(place -> place).toArray();
      }
      List<Integer> some = places(ports, rows);
      if (some.contains(-1) && Collections.max(some) >= 0) {
        throw new InputException(
            "Port '"
                + ports.get(some.indexOf(-1))
                + "' is not named in "
                + what
                + ", though other ports are.",
            "Name the ports alike in all files, or number the rows from 1.");
      }
    }
    if (ports.size() == rows.size() && rows.size() > 1 && !(isSeries(rows) && isSeries(ports))) {
      warnings.add(
          "The names in "
              + what
              + " ("
              + shown(rows)
              + ") are not those of the ports ("
              + shown(ports)
              + "), so the two are paired in order. Check that, or name them alike.");
    }
    return inOrder;
  }

  /** Names such as P1, P2, P3 say no more than their order does. */
  private static boolean isSeries(List<String> names) {
    return names.stream().map(name -> name.replaceFirst("\\d+", "0")).distinct().count() == 1
        && names.equals(names.stream().sorted(NaturalOrder::compare).toList());
  }

  /** Lists names for a message, without the middle of a long list. */
  public static String shown(List<String> names) {
    return names.size() <= 12
        ? String.join(", ", names)
        : String.join(", ", names.subList(0, 11)) + ", … " + names.get(names.size() - 1);
  }
}
