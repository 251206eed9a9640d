package org.keila.formats.citi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.formats.field.NetworkEntries;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/**
 * Reads S-parameters from a CITIfile: packages that declare a variable and some arrays, and then
 * list each.
 */
public final class CitiReader implements FormatReader {
  private static final Pattern ARRAY =
      Pattern.compile("(S|PORTZ)(?:\\[(\\d{1,4})(?:, ?(\\d{1,4}))?]|(\\d)(\\d))?");

  @Override
  public String title() {
    return "CITIfile";
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.lines(20).stream().anyMatch(line -> line.startsWith("citifile"))
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    NetworkEntries entries =
        TextFile.read(file, settings.warnings(), text -> new Packages(text).read());
    return entries.dataset(file, settings.warnings());
  }

  private static final class Packages {
    private final TextFile text;
    private final NetworkEntries entries = new NetworkEntries();
    private final Deque<String[]> declared = new ArrayDeque<>();
    private final List<Frequency> frequencies = new ArrayList<>();
    private final NumberRow row = NumberRow.withCommas();
    private int points;

    /** Whether each variable whose list is still to come is the frequency. */
    private final Deque<Boolean> variables = new ArrayDeque<>();

    Packages(TextFile text) {
      this.text = text;
    }

    NetworkEntries read() throws IOException {
      while (text.next()) {
        String[] words =
            Arrays.copyOf(text.text().toUpperCase(Locale.ROOT).split("[\\s\\u00a0]+"), 4);
        Arrays.setAll(words, i -> Objects.requireNonNullElse(words[i], ""));
        switch (words[0]) {
          case "CITIFILE" -> requireNoneLeft();
          case "VAR" -> variable(words);
          case "DATA" -> declared.add(words);
          case "VAR_LIST_BEGIN", "SEG_LIST_BEGIN" -> list(words[0].startsWith("SEG"));
          case "BEGIN" -> array();
          default -> {
            if (text.isNumeric()) {
              throw new InputException(
                  "The numbers belong to no list.", "Check the counts, or export Touchstone.");
            }
          }
        }
      }
      requireNoneLeft();
      return entries;
    }

    private void requireNoneLeft() {
      if (!declared.isEmpty()) {
        throw TextFile.cutOff("before the values of " + declared.peek()[1]);
      }
    }

    private void variable(String[] words) {
      int count = Limits.count(Decimals.require(words[3]), Limits.FREQUENCIES, "points");
      boolean frequency = words[1].startsWith("FREQ");
      if (!frequency && count > 1) {
        throw new InputException(
            "It is swept over " + Decimals.quoted(words[1]) + ".",
            "Export S against frequency alone.");
      }
      points = frequency ? count : points;
      variables.add(frequency);
    }

    private void list(boolean segments) throws IOException {
      boolean wanted = Objects.requireNonNullElse(variables.poll(), true);
      if (wanted) {
        frequencies.clear();
      }
      while (!text.expect("the end of a list").lowerCase().endsWith("_list_end")) {
        String[] words = text.text().split("[\\s\\u00a0]+");
        if (words.length != (segments ? 4 : 1)) {
          throw new InputException(
              "The line is not "
                  + (segments ? "SEG with a start, a stop and a count." : "one number."),
              "Export the file again.");
        }
        int count =
            segments ? Limits.count(Decimals.require(words[3]), Math.max(1, points), "points") : 1;
        for (double hertz :
            wanted
                ? Directions.evenly(
                    Decimals.require(words[segments ? 1 : 0]),
                    Decimals.require(words[segments ? 2 : 0]),
                    count)
                : new double[0]) {
          frequencies.add(Limits.frequency(hertz, 1));
        }
        Limits.count(Math.max(1, frequencies.size()), Limits.FREQUENCIES, "frequencies");
      }
    }

    private void array() throws IOException {
      String[] words = declared.poll();
      if (words == null || frequencies.isEmpty() || frequencies.size() != points) {
        throw new InputException(
            "The values have no DATA line, or no whole list of frequencies.", "Export Touchstone.");
      }
      Matcher name = ARRAY.matcher(words[1]);
      boolean known = name.matches();
      if (!known) {
        text.warnings()
            .add(
                "Its array "
                    + Decimals.quoted(words[1])
                    + " is no S-parameter, and is passed over.");
      }
      for (int point = 0; point < points; point++) {
        if (!known) {
          text.expect("the end of an array");
          continue;
        }
        row.next(text, 2, point, points);
        List<String> ports =
            Stream.of(2, 3, 4, 5).map(name::group).filter(Objects::nonNull).toList();
        if (name.group(1).equals("S")) {
          entries.put(
              frequencies.get(point),
              ports.size() == 2 ? ports : List.of("1", "1"),
              value(words[2]));
        } else {
          entries.reference(ports.isEmpty() ? "1" : ports.get(0), value(words[2]));
        }
      }
      if (!text.expect("END").lowerCase().equals("end")) {
        throw new InputException(
            "The array has more than " + points + " values.", "Check the count on the VAR line.");
      }
    }

    private Complex value(String form) {
      return switch (form) {
        case "RI" -> new Complex(row.get(0), row.get(1));
        case "MAGANGLE", "MA" -> Complex.polar(row.get(0), Math.toRadians(row.get(1)));
        case "DBANGLE", "DB" ->
            Complex.polar(Decibels.toAmplitude(row.get(0)), Math.toRadians(row.get(1)));
        default ->
            throw new InputException(
                "The form " + Decimals.quoted(form) + " is not known.",
                "Export it as RI, or as Touchstone.");
      };
    }
  }
}
