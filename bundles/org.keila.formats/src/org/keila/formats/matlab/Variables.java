package org.keila.formats.matlab;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.input.Inputs;
import org.keila.formats.table.Quantity;
import org.keila.formats.text.Limits;

/** Finds the variable for each role: the one that the user named, or else one with a usual name. */
final class Variables {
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
    for (String item : settings.find(MatReader.VARIABLES).orElse(List.of())) {
      String[] pair = item.split("=", 2);
      if (pair.length < 2 || !(USUAL.containsKey(pair[0]) || pair[0].equals("feed"))) {
        throw new InputException(
                "'" + item + "' is not a role with a variable.",
                "Write one such as theta=th. The roles are feed, "
                    + String.join(", ", new TreeSet<>(USUAL.keySet()))
                    + ".")
            .in(MatReader.VARIABLES.toString());
      }
      chosen.put(pair[0], pair[1]);
    }
  }

  /** Finds the variable for a role. Any other role is the variable's own name. */
  Optional<Workspace.Numeric> find(String role) {
    if (chosen.containsKey(role)) {
      return Optional.of(
          Optional.ofNullable(workspace.arrays().get(chosen.get(role)))
              .orElseThrow(() -> question("There is no array '" + chosen.get(role) + "'.")));
    }
    for (String usual : USUAL.getOrDefault(role, List.of(role))) {
      List<Workspace.Numeric> found =
          workspace.arrays().values().stream()
              .filter(array -> plain(array.name).equals(usual) && !chosen.containsValue(array.name))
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

  List<String> texts(String name) {
    return workspace.texts().getOrDefault(name, List.of());
  }

  /** Returns the numbers of a variable as {@link Quantity} says, by the unit that ends its name. */
  double[] values(Workspace.Numeric array, Quantity quantity) {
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
            + MatReader.VARIABLES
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
