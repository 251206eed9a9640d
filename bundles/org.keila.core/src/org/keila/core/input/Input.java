package org.keila.core.input;

import java.util.EnumSet;
import java.util.Set;

/** The declaration of one input. Immutable: each refinement returns a new one. */
public final class Input<T> {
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
  private final Set<Trait> traits;

  private Input(
      String name,
      InputType<T> type,
      String help,
      String unit,
      String defaultText,
      Set<Trait> traits) {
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
    return new Input<>(name, type, help, "", "", Set.of());
  }

  /** Declares a switch that is off unless given. */
  public static Input<Boolean> flag(String name, String help) {
    return of(name, InputType.FLAG, help).withDefault("false");
  }

  /** Sets the value, as a user would type it, that applies when none is given. */
  public Input<T> withDefault(String text) {
    return new Input<>(name, type, help, unit, text, traits);
  }

  /** Names the unit of a number that is typed without one. */
  public Input<T> withUnit(String symbol) {
    return new Input<>(name, type, help, symbol, defaultText, traits);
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

  private Input<T> with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Input<>(name, type, help, unit, defaultText, more);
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
