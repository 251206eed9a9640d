package org.keila.formats.feko;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PlaneGrid;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Decimals;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.formats.text.NumberRow;
import org.keila.formats.text.TextFile;
import org.keila.numerics.Complex;

/** One block of a Feko file: a request of a configuration at a frequency. */
record FfeBlock(
    String configuration,
    String request,
    Frequency frequency,
    int size,
    Supplier<PatternSet> pattern) {
  private static final List<String> FIELDS =
      List.of("re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)");

  /** Reads the next block, if there is one. */
  static Optional<FfeBlock> read(TextFile text, Inputs settings) throws IOException {
    Map<String, String> keys = new HashMap<>();
    List<String> titles = new ArrayList<>();
    if (!header(text, keys, titles)) {
      if (keys.isEmpty()) {
        return Optional.empty();
      }
      throw TextFile.cutOff("before the rows of its last block");
    }
    if (keys.getOrDefault("result type", "").equalsIgnoreCase("rcs")
        || keys.containsKey("incident wave direction")) {
      throw Samples.scattered();
    }
    boolean uv = titles.contains("u");
    int across =
        Limits.count(
            number(keys, uv ? "No. of U Samples" : "No. of Theta Samples"),
            Limits.DIRECTIONS,
            "samples");
    int along =
        Limits.count(
            number(keys, uv ? "No. of V Samples" : "No. of Phi Samples"),
            Limits.DIRECTIONS,
            "samples");
    Frequency frequency = Limits.frequency(number(keys, "Frequency"), 1);
    if (titles.size() < 6
        || !titles.subList(2, 6).equals(FIELDS)
        || !List.of("theta", "u").contains(titles.get(0))) {
      throw new InputException(
          "The columns are not two angles and the parts of Etheta and Ephi.",
          "Export a far field with its field values.");
    }
    if (keys.getOrDefault("origin", "").matches(".*[1-9].*[eE].*|[^eE]*[1-9][^eE]*")) {
      text.warnings()
          .add(
              "The request has the origin "
                  + keys.get("origin")
                  + ", which its phases are referred to.");
    }
    int rows = Limits.count((double) across * along, Limits.DIRECTIONS, "directions");
    Rows block = new Rows(text, rows, titles);
    return Optional.of(
        new FfeBlock(
            keys.getOrDefault("configuration name", ""),
            keys.getOrDefault("request name", ""),
            frequency,
            rows,
            inGlobalAxes(block.pattern(uv ? across : 0, settings), keys, text.warnings())));
  }

  /** The angles of a request count from its own workplane, which has the axes U and V. */
  private static Supplier<PatternSet> inGlobalAxes(
      Supplier<PatternSet> pattern, Map<String, String> keys, Warnings warnings) {
    Position u = vector(keys.getOrDefault("u-vector", "1,0,0"));
    Position normal = u.cross(vector(keys.getOrDefault("v-vector", "0,1,0")));
    if (!(normal.length() > 1e-9 && normal.length() < 1e9)) {
      throw new InputException("The U and V vectors span no plane.", "Export the file again.");
    }
    Frame frame = Frame.facing(normal.unit(), u.unit());
    if (frame.matches(Frame.STANDARD)) {
      return pattern;
    }
    PatternSet set = pattern.get();
    if (!set.directions().isWholeSphere() || !set.conditions().hasPhase()) {
      warnings.add(
          "The request has U and V axes of its own, and the pattern is left in that frame. Turn it with --axes if the positions are in another.");
      return pattern;
    }
    warnings.add(
        "The request has U and V axes of its own, so the pattern is interpolated to the global θ and φ.");
    return () -> {
      PatternSet own = pattern.get();
      return own.turned(frame, own.directions());
    };
  }

  private static Position vector(String text) {
    double[] parts =
        Stream.of(text.replaceAll("[()]", "").split(",", -1))
            .mapToDouble(Decimals::require)
            .toArray();
    if (parts.length != 3) {
      throw new InputException(
          Decimals.quoted(text) + " is not a vector.", "Export the file again.");
    }
    return new Position(parts[0], parts[1], parts[2]);
  }

  /** Reads up to the first row, and tells whether there is one. */
  private static boolean header(TextFile text, Map<String, String> keys, List<String> titles)
      throws IOException {
    while (text.next()) {
      String line = text.text();
      String lower = text.lowerCase();
      if (lower.startsWith("##file type") && !lower.contains("far")) {
        throw new InputException(
            "It is not a far field: " + Decimals.quoted(line.substring(2)) + ".",
            "Export a far-field request.");
      } else if (line.startsWith("##") || line.startsWith("**")) {
        continue;
      } else if (!line.startsWith("#")) {
        if (keys.isEmpty()) {
          throw new InputException(
              "The line belongs to no block.", "Check that the numbers of samples fit the rows.");
        }
        text.back();
        return true;
      }
      int colon = line.indexOf(':');
      if (colon > 0) {
        keys.put(
            line.substring(1, colon).strip().toLowerCase(Locale.ROOT),
            line.substring(colon + 1).strip());
      } else if (titles.isEmpty()) {
        Pattern.compile("\"([^\"]*)\"")
            .matcher(lower)
            .results()
            .forEach(title -> titles.add(title.group(1).replaceAll("[ ']", "")));
      }
    }
    return false;
  }

  private static double number(Map<String, String> keys, String key) {
    String value = keys.get(key.toLowerCase(Locale.ROOT));
    if (value == null) {
      throw new InputException("The block has no line #" + key + ".", "Export the file again.");
    }
    return Decimals.require(value);
  }

  private static final class Rows {
    private final List<String> titles;
    private final double[] values;
    private final int count;

    Rows(TextFile text, int count, List<String> titles) throws IOException {
      this.titles = titles;
      this.count = count;
      NumberRow numbers = NumberRow.withBlanks();
      NumberList all = new NumberList();
      while (all.size() / titles.size() < count) {
        if (!text.next() || text.first() == '#') {
          throw TextFile.cutOff(
              "or damaged: a block has " + all.size() / titles.size() + " of " + count + " rows");
        }
        if (text.first() != '*') {
          numbers.read(text, titles.size(), "its titles");
          for (int column = 0; column < titles.size(); column++) {
            all.add(numbers.get(column));
          }
        }
      }
      values = all.toArray();
    }

    private double get(int row, int column) {
      return values[row * titles.size() + column];
    }

    private Complex field(int row, int column) {
      return new Complex(get(row, column), get(row, column + 1));
    }

    private double power(int row) {
      return field(row, 2).absSquared() + field(row, 4).absSquared();
    }

    /** Takes the number of u samples of a u-v grid, or 0. */
    Supplier<PatternSet> pattern(int columns, Inputs settings) {
      int peak =
          IntStream.range(0, count)
              .boxed()
              .max(Comparator.comparingDouble(this::power))
              .orElseThrow();
      Samples samples = new Samples();
      Basis.Conversion basis = Basis.THETA_PHI.chosen(settings);
      if (power(peak) == 0 && titles.size() >= 8 && columns == 0) {
        for (int row = 0; row < count; row++) {
          samples.add(
              get(row, 0),
              get(row, 1),
              Complex.real(Decibels.toAmplitude(get(row, 6))),
              Complex.real(Decibels.toAmplitude(get(row, 7))));
        }
        return samples.spooled(basis, Conditions.UNKNOWN.withoutPhase());
      }
      // Only realised gain, 2π|r·E|²/(η·P), tells the incident power.
      int gain =
          Math.max(titles.indexOf("realisedgain(total)"), titles.indexOf("realizedgain(total)"));
      double watts =
          gain < 0 ? 0 : Samples.WATTS_OF_GAIN * power(peak) / Decibels.toPower(get(peak, gain));
      Conditions conditions =
          watts > 0 && Double.isFinite(watts)
              ? Conditions.UNKNOWN.withIncidentWatts(watts)
              : Conditions.UNKNOWN;
      if (columns > 0) {
        return grid(columns)
            .toRings(basis, settings.warnings())
            .spooled(Basis.AS_IT_IS, conditions);
      }
      for (int row = 0; row < count; row++) {
        samples.add(get(row, 0), get(row, 1), field(row, 2), field(row, 4));
      }
      return samples.spooled(basis, conditions);
    }

    private PlaneGrid grid(int columns) {
      int rows = count / columns;
      PlaneGrid grid =
          new PlaneGrid(
              PlaneGrid.Kind.UV,
              new PlaneGrid.Steps(
                  get(0, 0), (get(columns - 1, 0) - get(0, 0)) / (columns - 1), columns),
              new PlaneGrid.Steps(get(0, 1), (get(count - 1, 1) - get(0, 1)) / (rows - 1), rows));
      IntStream.range(0, count)
          .forEach(row -> grid.set(row % columns, row / columns, field(row, 2), field(row, 4)));
      return grid;
    }
  }
}
