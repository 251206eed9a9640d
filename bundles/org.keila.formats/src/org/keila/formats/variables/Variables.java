package org.keila.formats.variables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.units.Decibels;
import org.keila.formats.field.Basis;
import org.keila.formats.table.Quantity;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;

/** Finds the variable for each role: the one that the user named, or else one with a usual name. */
final class Variables {
  static final Input<List<String>> VARIABLES =
      Input.of(
              "variables",
              InputType.text("ROLE=NAME", String::strip).list(),
              "The variables of a MATLAB, NumPy or HDF5 file, where their names do not tell: angle and field, or theta, phi, etheta and ephi; level and phase, also as in etheta-level; frequency, s, reference, positions, feed. For example angle=az,field=data.E.")
          .advanced();

  static final Input<List<String>> DIMENSIONS =
      Input.of(
              "dimensions",
              InputType.text("NAME", String::strip).list(),
              "What each dimension of a field in such a file runs over, where the sizes do not tell: element, direction, theta, phi or frequency.")
          .advanced();

  static final List<Input<?>> SETTINGS =
      InputList.of(Basis.SETTINGS).and(VARIABLES, DIMENSIONS, Quantity.UNITS);

  /** What may follow the name of a field that is held in two real variables. */
  private static final Map<String, String> PARTS =
      Map.of(
          "level",
          "(level|mag|magnitude|amp|ampl|amplitude|abs|gain|power)(dbi?|dbm|lin|linear)?|dbi?",
          "phase",
          "(phase|pha|arg)(deg|rad)?",
          "re",
          "re|real",
          "im",
          "im|imag");

  /**
   * The usual names, in lower case and without underscores; one with a unit comes before one
   * without.
   */
  private static final Map<String, List<String>> USUAL =
      Map.of(
          "angle", List.of("angledeg", "anglesdeg", "anglerad", "angle", "angles", "ang"),
          "theta", List.of("thetadeg", "thetad", "thetarad", "theta", "th"),
          "phi", List.of("phideg", "phid", "phirad", "phi", "ph"),
          "field", List.of("field", "fields", "pattern", "patterns", "e"),
          "etheta", List.of("etheta", "eth", "et", "ftheta"),
          "ephi", List.of("ephi", "eph", "ep", "fphi"),
          "frequency",
              List.of(
                  "frequencyhz",
                  "freqhz",
                  "fhz",
                  "frequencyghz",
                  "freqghz",
                  "fghz",
                  "frequencymhz",
                  "freqmhz",
                  "fmhz",
                  "frequency",
                  "frequencies",
                  "freq",
                  "f"),
          "s", List.of("s", "sparameters", "sparams"),
          "reference", List.of("referenceohms", "z0"),
          "positions", List.of("positionsm", "positionsmm", "positions"));

  private final Workspace workspace;
  private final Inputs settings;
  private final Map<String, String> chosen = new HashMap<>();

  Variables(Workspace workspace, Inputs settings) {
    this.workspace = workspace;
    this.settings = settings;
    for (String item : settings.find(VARIABLES).orElse(List.of())) {
      String[] pair = item.split("=", 2);
      if (pair.length < 2
          || !(USUAL.containsKey(pair[0])
              || pair[0].matches("feed|((etheta|ephi)-)?(level|phase|re|im)"))) {
        throw new InputException(
                "'" + item + "' is not a role with a variable.",
                "Write one such as theta=th. The roles are feed, level, phase, re, im, "
                    + String.join(", ", new TreeSet<>(USUAL.keySet()))
                    + ".")
            .in(VARIABLES.toString());
      }
      chosen.put(pair[0], pair[1]);
    }
  }

  /** Finds the variable for a role. Any other role is the variable's own name. */
  Optional<Numeric> find(String role) {
    if (chosen.containsKey(role)) {
      return Optional.of(
          Optional.ofNullable(workspace.arrays().get(chosen.get(role)))
              .orElseThrow(() -> question("There is no array '" + chosen.get(role) + "'.")));
    }
    for (String usual : usual(role)) {
      List<Numeric> found =
          workspace.arrays().values().stream()
              .filter(
                  array -> plain(array.name).matches(usual) && !chosen.containsValue(array.name))
              .toList();
      if (found.size() > 1) {
        throw question(
            "Both "
                + found.get(0).name
                + " and "
                + found.get(1).name
                + " could be the "
                + role
                + ".");
      }
      if (found.size() == 1) {
        return Optional.of(found.get(0));
      }
    }
    return Optional.empty();
  }

  private static List<String> usual(String role) {
    String[] words = role.split("-", 2);
    String part = PARTS.get(words[words.length - 1]);
    return part == null
        ? USUAL.getOrDefault(role, List.of(role))
        : List.of(
            "("
                + String.join(
                    "|", USUAL.getOrDefault(words.length == 1 ? "field" : words[0], List.of()))
                + ")"
                + (words.length == 1 ? "?" : "")
                + "("
                + part
                + ")");
  }

  /** Finds a field: one variable, a real and an imaginary part, or a level with any phase. */
  Optional<Numeric> field(String role) {
    String prefix = role.equals("field") ? "" : role + "-";
    boolean parted =
        Stream.of("level", "phase", "re").anyMatch(part -> chosen.containsKey(prefix + part));
    Optional<Numeric> whole = parted && !chosen.containsKey(role) ? Optional.empty() : find(role);
    if (whole.filter(Numeric::isComplex).isPresent()) {
      return whole;
    }
    Optional<Numeric> imaginary = find(prefix + "im");
    if (imaginary.isPresent()) {
      return find(prefix + "re")
          .map(
              real ->
                  joined(
                      real,
                      imaginary.get(),
                      i -> new Complex(real.get(i).re(), imaginary.get().get(i).re())));
    }
    Optional<Numeric> phase = find(prefix + "phase");
    if (whole.isPresent() && phase.isEmpty()) {
      return whole;
    }
    return whole
        .or(() -> find(prefix + "level"))
        .map(
            level -> {
              IntToDoubleFunction amplitude = amplitudes(level);
              double[] degrees =
                  phase.map(array -> values(array, Quantity.PHASE)).orElse(new double[0]);
              return phase
                  .map(
                      array ->
                          joined(
                              level,
                              array,
                              i ->
                                  Complex.polar(
                                      amplitude.applyAsDouble(i), Math.toRadians(degrees[i]))))
                  .orElseGet(
                      () ->
                          new Numeric(
                              level.name,
                              level.dimensions(),
                              false,
                              i -> Complex.real(amplitude.applyAsDouble(i))));
            });
  }

  private Numeric joined(Numeric first, Numeric second, IntFunction<Complex> values) {
    if (!first.dimensions().equals(second.dimensions())) {
      throw question(first + " and " + second + " differ in size.");
    }
    return new Numeric(first.name, first.dimensions(), true, values);
  }

  private IntToDoubleFunction amplitudes(Numeric level) {
    String name = plain(level.name);
    String unit =
        name.matches(".*db[im]?")
            ? "db"
            : name.matches(".*lin(ear)?") ? "linear" : Quantity.MAGNITUDE.given(settings);
    if (unit.isEmpty()) {
      throw Quantity.MAGNITUDE.question(level.name);
    }
    boolean power = name.matches(".*(gain|power).*") || unit.endsWith("w");
    double factor = Quantity.MAGNITUDE.factor(unit);
    return i ->
        unit.startsWith("db")
            ? Decibels.toAmplitude(level.get(i).re())
            : power ? Math.sqrt(factor * level.get(i).re()) : factor * level.get(i).re();
  }

  boolean isFrequencyFirst() {
    return workspace.frequencyFirst();
  }

  List<String> texts(String name) {
    return workspace.texts().entrySet().stream()
        .filter(text -> plain(text.getKey()).equals(name))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the numbers of a variable as {@link Quantity} says, by the unit that ends its name. */
  double[] values(Numeric array, Quantity quantity) {
    double[] numbers = array.reals();
    String name = plain(array.name).replaceFirst("^(theta|phi)d$", "deg");
    String unit =
        Stream.of("deg", "rad", "ghz", "mhz", "khz", "hz", "mm", "m")
            .filter(name::endsWith)
            .findFirst()
            .orElseGet(() -> quantity.given(settings));
    if (unit.isEmpty()
        && !quantity.isPlain(Arrays.stream(numbers).map(Math::abs).max().orElse(0))) {
      throw quantity.question(array.name);
    }
    double factor = unit.isEmpty() ? 1 : quantity.factor(unit);
    return Arrays.stream(numbers)
        .map(
            number ->
                quantity == Quantity.FREQUENCY
                    ? Limits.frequency(number, factor).hertz()
                    : quantity == Quantity.ANGLE
                        ? Limits.degrees(number * factor)
                        : number * factor)
        .toArray();
  }

  /** Asks for the variables, and lists those that there are. */
  InputException question(String problem) {
    return new InputException(
        problem,
        "Name the variables with "
            + VARIABLES
            + ", as in angle=az,field=E. The file has "
            + (workspace.arrays().isEmpty()
                ? "no arrays"
                : workspace.arrays().values().stream()
                    .limit(20)
                    .map(String::valueOf)
                    .collect(Collectors.joining(", ")))
            + ".");
  }

  private static String plain(String name) {
    return name.substring(name.lastIndexOf('.') + 1).replace("_", "").toLowerCase(Locale.ROOT);
  }
}
