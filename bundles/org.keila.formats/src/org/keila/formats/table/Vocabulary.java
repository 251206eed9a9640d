package org.keila.formats.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The words that titles are made of, in lower case. */
final class Vocabulary {
  /** Where a title has words of several roles, the one that is listed first wins. */
  static final Map<String, Role> ROLES = new LinkedHashMap<>();

  static final Map<String, Component> COMPONENTS = new HashMap<>();

  /** The usual spelling of each unit. */
  static final Map<String, String> UNITS = new HashMap<>();

  /** Words for a level that is a ratio of powers, unless it is in dB. */
  static final Set<String> POWERS = Set.of("gain", "power", "directivity", "dir", "grlz");

  /** Words for a magnitude, which is linear unless it says otherwise. */
  static final Set<String> AMPLITUDES =
      Set.of("mag", "magn", "magnitude", "abs", "amp", "ampl", "amplitude", "betrag", "modulus");

  static final Set<String> FILLERS =
      Set.of("e", "field", "part", "wave", "realized", "realised", "val", "log");

  /** Words that mark a column as made from another, or as something else than the field. */
  static final Set<String> DERIVED =
      Set.of(
          ("norm normalised normalized normalize normiert rel relative smooth smoothed raw corrected mean average avg "
                  + "ref reference noise floor error std sigma ratio axial snr limit mask vswr efficiency")
              .split(" ", -1));

  /** Words that mark a column as a feed. */
  static final Set<String> FEEDS =
      Set.of(
          "feed",
          "weight",
          "weights",
          "excitation",
          "drive",
          "taper",
          "coefficient",
          "a",
          "applied");

  private static final int LONGEST = 14;

  static {
    add(ROLES, Role.UNIT, "unit units einheit");
    add(ROLES, Role.REAL, "re real realteil");
    add(ROLES, Role.IMAGINARY, "im imag imaginary imaginärteil");
    add(ROLES, Role.PHASE, "phase pha phs ph arg cang");
    add(
        ROLES,
        Role.MAGNITUDE,
        String.join(" ", AMPLITUDES) + " " + String.join(" ", POWERS) + " level pegel messwert");
    add(ROLES, Role.FREQUENCY, "frequency freq f frequenz messfrequenz");
    add(ROLES, Role.THETA, "theta θ ϑ zenith");
    add(ROLES, Role.PHI, "phi φ ϕ");
    add(ROLES, Role.SECOND_AXIS, "positionierer roll");
    add(ROLES, Role.ELEVATION, "elevation elev tilt");
    add(ROLES, Role.AZIMUTH, "azimuth azimut azim az pan drehscheibe turntable");
    add(ROLES, Role.ANGLE, "angle ang winkel");
    add(ROLES, Role.POLARISATION, "polarisation polarization pol component");
    add(ROLES, Role.X, "x");
    add(ROLES, Role.Y, "y");
    add(ROLES, Role.Z, "z");
    add(ROLES, Role.ELEMENT, "element elem el port antenna ant channel ch source");
    add(ROLES, Role.NAME, "name label");
    add(ROLES, Role.ROW, "row");
    add(ROLES, Role.COLUMN, "column col");
    add(ROLES, Role.IGNORED, "index no nr number id time date comment note notes");
    add(COMPONENTS, Component.THETA, "etheta eth eθ");
    add(COMPONENTS, Component.PHI, "ephi eph eφ");
    add(COMPONENTS, Component.CO, "co copol copolar");
    add(COMPONENTS, Component.CROSS, "cross cx xpol crosspol crosspolar");
    add(COMPONENTS, Component.HORIZONTAL, "horizontal horiz hor hpol");
    add(COMPONENTS, Component.VERTICAL, "vertical verti vert ver vpol");
    add(COMPONENTS, Component.ELEVATION, "eel");
    add(COMPONENTS, Component.AZIMUTH, "eaz");
    add(COMPONENTS, Component.X, "ex");
    add(COMPONENTS, Component.Y, "ey");
    add(COMPONENTS, Component.Z, "ez");
    add(COMPONENTS, Component.RIGHT, "rhcp rhc");
    add(COMPONENTS, Component.LEFT, "lhcp lhc");
    add(COMPONENTS, Component.TOTAL, "total");
    add(UNITS, "db", "db dbi dbic dbm dbw dbv");
    add(UNITS, "dbuv", "dbuv dbµv dbμv");
    add(UNITS, "uw", "uw µw μw");
    add(UNITS, "linear", "lin linear");
    add(UNITS, "deg", "deg degs degree degrees grad");
    add(UNITS, "rad", "rad rads radian radians");
    add(UNITS, "um", "um µm μm");
    add(UNITS, "uv", "uv µv μv");
    add(UNITS, "in", "inch inches");
    add(UNITS, "lambda", "lambda λ wl");
    Stream.of(
            "dbmv",
            "dbten",
            "dbtwenty",
            "v",
            "mv",
            "nv",
            "pv",
            "fv",
            "kv",
            "megv",
            "w",
            "mw",
            "nw",
            "pw",
            "kw",
            "hz",
            "khz",
            "mhz",
            "ghz",
            "thz",
            "m",
            "cm",
            "mm",
            "mil")
        .forEach(unit -> UNITS.put(unit, unit));
  }

  private Vocabulary() {}

  private static <T> void add(Map<String, T> map, T meaning, String words) {
    Stream.of(words.split(" ", -1)).forEach(word -> map.put(word, meaning));
  }

  /** Parts a run of letters, such as "gaintheta", into known words; gives none if it has others. */
  static List<String> words(String letters) {
    return isKnown(letters)
        ? List.of(letters)
        : letters.length() > 2 * LONGEST ? List.of() : compound(letters);
  }

  private static List<String> compound(String letters) {
    for (int length = Math.min(LONGEST, letters.length()); length > 0; length--) {
      String first = letters.substring(0, length);
      if (isKnown(first) && (length > 1 || first.equals("e"))) {
        List<String> rest =
            length == letters.length() ? List.of() : compound(letters.substring(length));
        if (length == letters.length() || !rest.isEmpty()) {
          return Stream.concat(Stream.of(first), rest.stream()).toList();
        }
      }
    }
    return List.of();
  }

  private static boolean isKnown(String word) {
    return ROLES.containsKey(word)
        || COMPONENTS.containsKey(word)
        || UNITS.containsKey(word)
        || FILLERS.contains(word);
  }
}
