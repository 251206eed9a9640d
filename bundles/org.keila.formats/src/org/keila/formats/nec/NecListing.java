package org.keila.formats.nec;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/** The runs in a NEC listing, found by the headings of their tables. */
final class NecListing {
  /** Columns may touch, as in "1.0E+00-2.0E-03", so numbers are found rather than split. */
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)(E[-+]?\\d+)?");

  private static final Pattern CARD =
      Pattern.compile("(?:DATA CARD N[O0][.:]|INPUT LINE) *\\d+ +(\\w\\w)(.*)");
  private static final Pattern FREQUENCY = Pattern.compile("FREQUENCY *[:=] *(\\S+) *MHZ");

  /** No table has more lines than this between its heading and its first row. */
  private static final int TITLE_LINES = 10;

  final List<NecRun> runs = new ArrayList<>();

  /** Whether there are networks or lines, which take a part of the ports' currents. */
  boolean hasNetworks;

  /** Whether the sources sit at the ends of segments, as in NEC-5, where no current is listed. */
  boolean atEnds;

  private final TextFile text;
  private final List<NecLoad> loads = new ArrayList<>();
  private String lastCard = "";
  private double[] frequencyCard = new double[6];
  private Frequency frequency = Frequency.UNSTATED;
  private int patternRows;

  NecListing(TextFile text) throws IOException {
    this.text = text;
    while (text.next()) {
      if (!text.isNumeric() || text.text().startsWith("--") || text.text().startsWith("- -")) {
        heading(text.text().toUpperCase(Locale.ROOT));
      }
    }
    if (!lastCard.equals("EN") && !lastCard.isEmpty()) {
      throw TextFile.cutOff("before its EN card, or NEC stopped early");
    }
  }

  private void heading(String line) throws IOException {
    Matcher card = CARD.matcher(line);
    Matcher stated = FREQUENCY.matcher(line);
    if (card.find()) {
      card(card.group(1), Arrays.copyOf(numbers(card.group(2)), 10));
    } else if (stated.matches()) {
      frequency = exactly(Decimals.require(stated.group(1)));
    } else if (line.contains("- ANTENNA INPUT PARAMETERS -")) {
      NecRun run = new NecRun(frequency, loads);
      // NEC-5 adds the end of the segment at which the source sits.
      table(
          Set.of(11, 12),
          row -> {
            atEnds |= row.length == 12;
            run.sources.put(
                Limits.count(row[1], Limits.SEGMENTS, "segments"),
                new Complex(row[row.length - 9], row[row.length - 8]));
          });
      runs.add(run);
    } else if (line.contains("- CURRENTS AND LOCATION -") && !runs.isEmpty() && !atEnds) {
      NecRun run = runs.get(runs.size() - 1);
      table(Set.of(10), run::addSegment);
      run.spool();
    } else if (line.contains("- RADIATION PATTERNS -") && !runs.isEmpty()) {
      pattern(runs.get(runs.size() - 1));
    }
  }

  private void card(String name, double[] fields) {
    if (name.equals("LD")) {
      // A group of LD cards replaces the loads of any group before it.
      if (!lastCard.equals("LD")) {
        loads.clear();
      }
      if (fields[0] == 0 || fields[0] == 1 || fields[0] == 4) {
        loads.add(
            new NecLoad(
                (int) fields[0],
                (int) fields[1],
                (int) fields[2],
                (int) fields[3],
                fields[4],
                fields[5],
                fields[6]));
      }
    } else if (name.equals("FR")) {
      frequencyCard = fields;
    } else if (name.equals("RP")) {
      patternRows =
          Limits.count(
              Math.max(1, fields[1]) * Math.max(1, fields[2]), Limits.DIRECTIONS, "directions");
    }
    hasNetworks |= name.equals("NT") || name.equals("TL");
    lastCard = name;
  }

  /** The heading has five digits and the FR card six, so its steps are used where they agree. */
  private Frequency exactly(double megahertz) {
    double steps =
        frequencyCard[5] == 0 ? 0 : Math.rint((megahertz - frequencyCard[4]) / frequencyCard[5]);
    double stepped = Math.rint((frequencyCard[4] + steps * frequencyCard[5]) * 1e9) / 1e9;
    return Limits.frequency(
        Math.abs(stepped - megahertz) <= 5.1e-5 * megahertz ? stepped : megahertz, 1e6);
  }

  private void pattern(NecRun run) throws IOException {
    Complex scale = run.sources.size() == 1 ? run.sources.values().iterator().next() : Complex.ONE;
    while (!text.expect("its pattern").text().contains("ANGLES")) {
      // At a stated range, the fields are multiplied by exp(−jkR)/R.
      double[] factor = numbers(text.text());
      if (text.text().contains("EXP(") && factor.length == 2) {
        scale = scale.times(Complex.polar(factor[0], Math.toRadians(factor[1])));
      }
    }
    Complex perVolt = scale.reciprocal();
    int before = run.field.size();
    table(
        Set.of(11),
        row ->
            run.field.add(
                row[0],
                row[1],
                Complex.polar(row[7], Math.toRadians(row[8])).times(perVolt),
                Complex.polar(row[9], Math.toRadians(row[10])).times(perVolt)));
    if (run.field.size() - before > patternRows && patternRows > 0) {
      throw new InputException(
          "The pattern has more rows than its RP card asks for.", "Run NEC again.");
    }
    run.field.spool();
  }

  private void table(Set<Integer> columns, Consumer<double[]> rows) throws IOException {
    int titles = 0;
    while (!isRow(text.expect("the rows of a table").text())) {
      if (++titles > TITLE_LINES) {
        throw new InputException("A table has no rows.", "Run NEC again.");
      }
    }
    do {
      String line = text.text().toUpperCase(Locale.ROOT).replaceFirst("LINEAR|RIGHT|LEFT|\\*", " ");
      String rest = NUMBER.matcher(line).replaceAll("").strip();
      double[] row = numbers(line);
      if (!rest.isEmpty()) {
        throw Decimals.refusal(rest);
      }
      if (!columns.contains(row.length)) {
        throw new InputException(
            "The row has "
                + row.length
                + " numbers, not "
                + Collections.min(columns)
                + ", so the file may be cut off.",
            "Run NEC again.");
      }
      rows.accept(row);
    } while (isRow(text.expect("the end of a table").text()));
    text.back();
  }

  private static boolean isRow(String line) {
    return NUMBER.matcher(line).lookingAt();
  }

  private static double[] numbers(String line) {
    return NUMBER
        .matcher(line)
        .results()
        .mapToDouble(found -> Decimals.require(found.group()))
        .toArray();
  }
}
