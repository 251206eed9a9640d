package org.keila.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;

/** The frequencies that a user asks for, out of those that the data holds. */
public final class FrequencyChoice {
  public static final FrequencyChoice ALL = new FrequencyChoice("all", all -> all);

  private final String text;
  private final UnaryOperator<List<Frequency>> choose;

  private FrequencyChoice(String text, UnaryOperator<List<Frequency>> choose) {
    this.text = text;
    this.choose = choose;
  }

  /** Returns given frequencies, which the data need only surround. */
  public static FrequencyChoice of(List<Frequency> frequencies) {
    List<Frequency> rising = frequencies.stream().distinct().sorted().toList();
    return new FrequencyChoice(rising.toString(), all -> rising);
  }

  /**
   * Reads {@code all}, {@code 5.3GHz}, {@code 5GHz,6GHz}, {@code 5GHz:6GHz}, {@code 5GHz:6GHz:11}
   * or {@code 2/8}.
   */
  public static FrequencyChoice parse(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return ALL;
    }
    String[] share = text.split("/", 2);
    if (share.length == 2) {
      long part = Numbers.parseWhole(share[0]);
      long parts = Numbers.parseWhole(share[1]);
      if (part < 1 || part > parts) {
        throw new InputException(
            "There is no part " + part + " of " + parts + ".", "Count the parts from 1.");
      }
      return new FrequencyChoice(
          text,
          all ->
              all.subList(
                  (int) (all.size() * (part - 1) / parts), (int) (all.size() * part / parts)));
    }
    String[] ends = text.split(":", 3);
    if (ends.length == 3) {
      int count =
          InputType.whole(2, 100_001)
              .parse(List.of(ends[2]), new Inputs(Arguments.NONE, Warnings.IGNORED));
      return of(
          Arrays.stream(
                  Directions.evenly(
                      Frequency.parse(ends[0]).hertz(), Frequency.parse(ends[1]).hertz(), count))
              .mapToObj(Frequency::new)
              .toList());
    }
    if (ends.length == 2) {
      Frequency from = Frequency.parse(ends[0]);
      Frequency to = Frequency.parse(ends[1]);
      return new FrequencyChoice(
          text,
          all ->
              all.stream()
                  .filter(
                      f ->
                          f.matches(from)
                              || f.matches(to)
                              || (from.hertz() < f.hertz() && f.hertz() < to.hertz()))
                  .toList());
    }
    return of(Stream.of(text.split(",", -1)).map(Frequency::parse).toList());
  }

  /**
   * Returns the frequencies that are asked for where no data offers any.
   *
   * @since 0.2.0
   */
  public List<Frequency> listed() {
    return from(List.of(), Warnings.IGNORED);
  }

  /**
   * Chooses among the frequencies of the first band that states any, where all the bands overlap.
   */
  List<Frequency> from(List<Band> bands, Warnings warnings) {
    List<Frequency> held =
        bands.stream()
            .map(Band::frequencies)
            .filter(all -> all.get(0).isStated())
            .findFirst()
            .orElse(List.of(Frequency.UNSTATED));
    List<Frequency> chosen = choose.apply(held);
    if (chosen.isEmpty()) {
      throw new InputException(
          "--frequency " + text + " picks none of the " + held.size() + " frequencies in the data.",
          "Choose a wider range or fewer parts.");
    }
    List<Frequency> shared =
        chosen.stream()
            .filter(frequency -> bands.stream().allMatch(band -> band.covers(frequency)))
            .toList();
    if (shared.size() == chosen.size()) {
      return shared;
    }
    String extents =
        bands.stream()
            .map(band -> band.source() + " has " + band.extent())
            .collect(Collectors.joining("; "));
    if (shared.isEmpty()) {
      throw chosen.equals(held)
          ? new InputException(
              "The data sets have no frequency in common: " + extents + ".",
              "Give sets whose frequencies overlap.")
          : new InputException(
              "There is no data at " + chosen.get(0) + ": " + extents + ".",
              "Choose a frequency that the data covers.");
    }
    warnings.add(
        (chosen.size() - shared.size())
            + " of "
            + chosen.size()
            + " frequencies are left out for lack of data: "
            + extents
            + ".");
    return shared;
  }
}
