package org.keila.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the title of a column says.
 *
 * @param label what is left to tell its element from others, such as "3" in "Port 3 phase (deg)"
 * @param unit as {@link Vocabulary} spells it, or empty
 * @param words all its known words
 * @param constants the variables that an HFSS report fixes for the column, by lower-case name
 */
record Title(
    String text,
    Role role,
    Component component,
    String label,
    String unit,
    Set<String> words,
    Map<String, String> constants) {
  private static final Pattern RUN = Pattern.compile("\\p{L}+|\\d+");
  private static final Pattern CONSTANT = Pattern.compile("(?i)\\b(freq|phi|theta)='([^']*)'");

  /** HFSS's rE is a field and no real part; V/m is read as volts. */
  private static final Pattern NOISE =
      Pattern.compile("(?i)(?<=\\()r(?=e(theta|phi|l3|[rl]hcp|total))|(?<=v)/m|\\bin(?= +\\p{L})");

  static Title parse(String text) {
    Map<String, String> constants = new HashMap<>();
    String plain =
        text.indexOf('=') < 0
            ? text
            : CONSTANT
                .matcher(text)
                .replaceAll(
                    found -> {
                      constants.put(found.group(1).toLowerCase(Locale.ROOT), found.group(2));
                      return "";
                    });
    plain =
        NOISE
            .matcher(plain)
            .replaceAll("")
            .replace("°", " deg")
            .replace("º", " deg")
            .replace("L3X", " horizontal")
            .replace("L3Y", " vertical");
    Set<String> words = new LinkedHashSet<>();
    List<String> label = new ArrayList<>();
    for (Matcher run = RUN.matcher(plain); run.find(); ) {
      List<String> known = Vocabulary.words(run.group().toLowerCase(Locale.ROOT));
      words.addAll(known);
      if (known.isEmpty()) {
        label.add(run.group());
      }
    }
    String unit =
        words.stream()
            .map(Vocabulary.UNITS::get)
            .filter(Objects::nonNull)
            .min(Comparator.comparing(name -> !name.equals("db")))
            .orElse("");
    Component component =
        words.stream()
            .map(Vocabulary.COMPONENTS::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Component.UNNAMED);
    Role role = text.strip().equals("-") ? Role.IGNORED : role(words, unit, component, label);
    if (role.isValue() && component == Component.UNNAMED) {
      component =
          has(words, Role.THETA)
              ? Component.THETA
              : has(words, Role.PHI) ? Component.PHI : component;
    }
    return new Title(
        text.strip(),
        role,
        component,
        String.join(" ", label),
        unit,
        Set.copyOf(words),
        Map.copyOf(constants));
  }

  private static Role role(
      Set<String> words, String unit, Component component, List<String> label) {
    Role named =
        Vocabulary.ROLES.entrySet().stream()
            .filter(word -> words.contains(word.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse(Role.UNKNOWN);
    if (named.isValue() || named == Role.UNIT) {
      return named;
    }
    if (unit.equals("db") || unit.equals("linear")) {
      return Role.MAGNITUDE;
    }
    boolean angular = unit.equals("deg") || unit.equals("rad");
    if (component != Component.UNNAMED || words.contains("e")) {
      return angular || named == Role.ANGLE ? Role.PHASE : Role.UNKNOWN;
    }
    return key(named, angular, unit, words, label);
  }

  private static Role key(
      Role named, boolean angular, String unit, Set<String> words, List<String> label) {
    if (named == Role.ELEMENT
        && label.stream().anyMatch(word -> Character.isDigit(word.charAt(0)))) {
      return Role.UNKNOWN;
    }
    if (named == Role.ELEMENT && angular && words.contains("el")) {
      return Role.SECOND_AXIS;
    }
    if (named == Role.UNKNOWN && label.isEmpty()) {
      return angular
          ? Role.ANGLE
          : unit.endsWith("hz") ? Role.FREQUENCY : words.isEmpty() ? Role.IGNORED : named;
    }
    return named;
  }

  private static boolean has(Set<String> words, Role role) {
    return words.stream().anyMatch(word -> Vocabulary.ROLES.get(word) == role);
  }

  /** Reads a row of titles, in which an angle straight after a magnitude may be its phase. */
  static List<Title> parse(List<String> texts) {
    List<Title> titles = new ArrayList<>();
    boolean hasAngle = false;
    for (String text : texts) {
      Title title = parse(text);
      boolean afterMagnitude =
          !titles.isEmpty() && titles.get(titles.size() - 1).role == Role.MAGNITUDE;
      titles.add(
          afterMagnitude && title.mayBePhase(hasAngle, titles.get(titles.size() - 1))
              ? title.as(Role.PHASE)
              : title);
      hasAngle |= title.role.isAngle();
    }
    // Beside "Az", "El" is no element. A lone column in degrees is the angle.
    boolean azimuth = titles.stream().anyMatch(title -> title.words.contains("az"));
    boolean lone =
        titles.stream().noneMatch(title -> title.role.isAngle())
            && titles.stream().filter(Title::isUnknownAngle).count() == 1;
    return titles.stream()
        .map(
            title ->
                azimuth && title.text.equalsIgnoreCase("el")
                    ? title.as(Role.SECOND_AXIS)
                    : lone && title.isUnknownAngle() ? title.as(Role.ANGLE) : title)
        .toList();
  }

  private boolean isUnknownAngle() {
    return role == Role.UNKNOWN && (unit.equals("deg") || unit.equals("rad"));
  }

  private boolean mayBePhase(boolean hasAngle, Title magnitude) {
    boolean angular = role == Role.ANGLE || isUnknownAngle();
    return label.isEmpty()
        ? angular && hasAngle
        : (angular || role == Role.PHI) && label.equals(magnitude.label);
  }

  Title as(Role other) {
    return new Title(text, other, component, label, unit, words, constants);
  }

  /** Tells whether it is empty or only a unit, as in a row of units under the titles. */
  boolean isOnlyUnit() {
    return label.isEmpty() && Vocabulary.UNITS.keySet().containsAll(words);
  }

  boolean isPower() {
    return !Collections.disjoint(words, Vocabulary.POWERS);
  }
}
