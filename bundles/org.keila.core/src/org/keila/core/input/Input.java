package org.keila.core.input;

import java.util.EnumSet;
import java.util.Set;

/** The declaration of one input. Immutable: each refinement returns a new one. */
public final class Input<T> {
  /**
   * The start of a network that a new study takes only where it lacks one of its sets of patterns.
   *
   * @since 0.2.0
   */
  public static final String SPARE = "spare";

  private enum Trait {
    REQUIRED,
    ADVANCED,
    POSITIONAL
  }

  private final String name;
  private final InputType<T> type;
  private final String help;
  private final String unit;
  private final String defaultText;
  private final String start;
  private final Set<Trait> traits;

  private Input(
      String name,
      InputType<T> type,
      String help,
      String unit,
      String defaultText,
      String start,
      Set<Trait> traits) {
    this.start = start;
    this.name = name;
    this.type = type;
    this.help = help;
    this.unit = unit;
    this.defaultText = defaultText;
    this.traits = traits;
  }

  /**
   * Declares an optional input.
   *
   * @param name lower-case words joined by hyphens; the option is {@code --name}
   * @param help one or two sentences
   */
  public static <T> Input<T> of(String name, InputType<T> type, String help) {
    return new Input<>(name, type, help, "", "", "", Set.of());
  }

  /** Declares a switch that is off unless given. */
  public static Input<Boolean> flag(String name, String help) {
    return of(name, InputType.FLAG, help).withDefault("false");
  }

  /** Sets the value, as a user would type it, that applies when none is given. */
  public Input<T> withDefault(String text) {
    return new Input<>(name, type, help, unit, text, start, traits);
  }

  /**
   * Says what a new study starts with, so that it runs at once. For text, these are the words. For
   * patterns, it is the load on their idle ports: matched, short or open. For a network it is
   * {@link #SPARE}.
   *
   * @since 0.2.0
   */
  public Input<T> startingAt(String text) {
    return new Input<>(name, type, help, unit, defaultText, text, traits);
  }

  /**
   * Returns what a new study starts with, or an empty text.
   *
   * @since 0.2.0
   */
  public String start() {
    return start;
  }

  /** Names the unit of a number that is typed without one. */
  public Input<T> withUnit(String symbol) {
    return new Input<>(name, type, help, symbol, defaultText, start, traits);
  }

  /** Makes the engine refuse to start without it. */
  public Input<T> required() {
    return with(Trait.REQUIRED);
  }

  /** Puts it after the everyday inputs, in help and in forms. */
  public Input<T> advanced() {
    return with(Trait.ADVANCED);
  }

  /** Lets the command line give it without its name. An engine has at most one such input. */
  public Input<T> positional() {
    return with(Trait.POSITIONAL);
  }

  Input<T> named(String other) {
    return other.equals(name)
        ? this
        : new Input<>(other, type, help, unit, defaultText, start, traits);
  }

  private Input<T> with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Input<>(name, type, help, unit, defaultText, start, more);
  }

  public String name() {
    return name;
  }

  /** Returns the name as a form shows it: "Target shift" for {@code target-shift}. */
  public String label() {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
  }

  public InputType<T> type() {
    return type;
  }

  public String help() {
    return help;
  }

  /** Returns the unit, or an empty text. */
  public String unit() {
    return unit;
  }

  /** Returns the default, or an empty text. */
  public String defaultText() {
    return defaultText;
  }

  public boolean isRequired() {
    return traits.contains(Trait.REQUIRED);
  }

  public boolean isAdvanced() {
    return traits.contains(Trait.ADVANCED);
  }

  public boolean isPositional() {
    return traits.contains(Trait.POSITIONAL);
  }

  @Override
  public String toString() {
    return "--" + name;
  }
}
