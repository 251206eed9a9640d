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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.input.InputType;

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

  /** A variable that is fixed for the column, as HFSS writes it or as in "Gain at phi=90". */
  private static final Pattern CONSTANT =
      Pattern.compile(
          "(?i)([$\\w]{1,64})='([^']*)'|\\b(phi|theta) ?= ?(-?[\\d.]+)(?: ?deg|°)?|(?<![\\d.])(\\d{1,12}(?:\\.\\d+)? ?[kmg]hz)");

  /** HFSS's rE is a field and no real part; V/m is read as volts. */
  private static final Pattern NOISE =
      Pattern.compile(
          "\\br(?=E[A-Z])|(?i)\\br ?\\*|(?<=\\()r(?=e(theta|phi|l3|[rl]hcp|total|[xyz]\\b))|(?<=v)/m|\\bin(?= +\\p{L})");

  static Title parse(String text) {
    Map<String, String> constants = new HashMap<>();
    List<String> variables = new ArrayList<>();
    String plain =
        NOISE
            .matcher(withoutConstants(text, constants, variables))
            .replaceAll("")
            .replace("°", " deg")
            .replace("º", " deg")
            .replace("L3X", " horizontal")
            .replace("L3Y", " vertical")
            .replace("dB10", " dbten ")
            .replace("dB20", " dbtwenty ");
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
            .min(Comparator.comparing(name -> !name.startsWith("db")))
            .orElse("");
    Component component =
        words.stream()
            .map(Vocabulary.COMPONENTS::get)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(Component.UNNAMED);
    Role role = text.strip().equals("-") ? Role.IGNORED : role(words, unit, component, label);
    if (component == Component.UNNAMED
        && (role.isValue() || (words.contains("e") && role == Role.UNKNOWN))) {
      component = component(words);
    }
    if (role == Role.UNKNOWN
        && component.isNamed()
        && words.stream().anyMatch(word -> word.startsWith("e"))) {
      role = Role.COMPLEX;
    }
    label.addAll(variables);
    return new Title(
        text.strip(),
        role,
        component,
        String.join(" ", label),
        unit,
        Set.copyOf(words),
        Map.copyOf(constants));
  }

  private static String withoutConstants(
      String text, Map<String, String> constants, List<String> variables) {
    return CONSTANT
        .matcher(text)
        .replaceAll(
            found -> {
              int at = found.group(1) != null ? 1 : 3;
              String name = found.group(5) != null ? "freq" : found.group(at);
              String value = found.group(found.group(5) != null ? 5 : at + 1);
              if (name.matches("(?i)freq|phi|theta")) {
                constants.put(name.toLowerCase(Locale.ROOT), value);
              } else {
                variables.add(name + "=" + value);
              }
              return "";
            });
  }

  private static Component component(Set<String> words) {
    if (has(words, Role.THETA) || has(words, Role.PHI)) {
      return has(words, Role.THETA) ? Component.THETA : Component.PHI;
    }
    return Stream.of(Component.X, Component.Y, Component.Z)
        .filter(axis -> words.contains("e") && words.contains(InputType.spelling(axis)))
        .findFirst()
        .orElse(Component.UNNAMED);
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
    if (unit.startsWith("db") || unit.equals("linear")) {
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
      return Role.ELEVATION;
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
    for (String text : spelledOut(texts)) {
      Title title = parse(text);
      boolean afterMagnitude =
          !titles.isEmpty() && titles.get(titles.size() - 1).role == Role.MAGNITUDE;
      titles.add(
          afterMagnitude && title.mayBePhase(hasAngle, titles.get(titles.size() - 1))
              ? title.as(Role.PHASE)
              : title);
      hasAngle |= title.role.isAngle();
    }
    return inContext(titles);
  }

  /**
   * Beside "Az", "El" is no element. A lone column in degrees is the angle, and θ and φ leave no
   * room for a third.
   */
  private static List<Title> inContext(List<Title> titles) {
    Set<Role> roles = titles.stream().map(Title::role).collect(Collectors.toSet());
    boolean lone =
        roles.stream().noneMatch(Role::isAngle)
            && titles.stream().filter(Title::isUnknownAngle).count() == 1;
    boolean spherical = roles.contains(Role.THETA) && roles.contains(Role.PHI);
    return titles.stream()
        .map(
            title -> {
              if (roles.contains(Role.AZIMUTH) && title.text.equalsIgnoreCase("el")) {
                return title.as(Role.ELEVATION);
              }
              if (spherical
                  && title.role.isAngle()
                  && title.role != Role.THETA
                  && title.role != Role.PHI) {
                return title.as(Role.UNKNOWN);
              }
              return lone && title.isUnknownAngle() ? title.as(Role.ANGLE) : title;
            })
        .toList();
  }

  /**
   * Where the values are titled H and V, those are polarisations, and neither an element nor volts.
   */
  private static List<String> spelledOut(List<String> texts) {
    Pattern horizontal = Pattern.compile("(?<![\\p{L}\\[/])E?[Hh](?![\\p{L}\\]])");
    Pattern vertical = Pattern.compile("(?<![\\p{L}\\[/]| \\()E?[Vv](?![\\p{L}\\]/])");
    long count = texts.stream().filter(horizontal.asPredicate()).count();
    boolean paired =
        count > 0
            && count
                == texts.stream()
                    .filter(horizontal.asPredicate().negate().and(vertical.asPredicate()))
                    .count();
    return !paired
        ? texts
        : texts.stream()
            .map(
                text ->
                    horizontal.matcher(text).find()
                        ? horizontal.matcher(text).replaceFirst("Horizontal")
                        : vertical.matcher(text).replaceFirst("Vertical"))
            .toList();
  }

  /** Tells whether the label has one of some words. */
  boolean mentions(Set<String> some) {
    return Stream.of(label.toLowerCase(Locale.ROOT).split(" ", -1)).anyMatch(some::contains);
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
