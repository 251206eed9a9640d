package org.keila.core.format;

import java.util.List;
import java.util.Locale;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;

/** The import settings that apply to every format. Readers declare those of their own. */
public final class ImportSettings {
  /** What the phases in pattern files are referred to. */
  public enum PhaseOrigin {
    /** One point for all elements, so that they hold the position factors. */
    COMMON,
    /** Each element's own place, so that they need the factor exp(+jk r̂·r). */
    ELEMENT
  }

  /** The sign in exp(±jωt). Keila's own is {@link #PLUS}. */
  public enum TimeConvention {
    PLUS,
    MINUS
  }

  public static final Input<FormatReader> FORMAT =
      Input.of(
              "format",
              new InputType<>(
                      InputType.Kind.CHOICE,
                      "NAME",
                      (words, context) -> format(words.get(0).strip()))
                  .suggesting(ImportSettings::formats),
              "The format of the files, where it is not recognised or a folder holds several.")
          .advanced();

  public static final Input<String> ORDER =
      Input.of(
              "order",
              InputType.TEXT.suggesting(() -> List.of("auto", "natural", "given")),
              "The order of the elements: auto (by port name, else natural), natural (2 before 10), given, or the element for each port, by number or name (3,1,2).")
          .withDefault("auto")
          .advanced();

  public static final Input<ElementList> PORT_ORDER =
      Input.of(
              "port-order",
              InputType.ELEMENTS,
              "The port of the network file that each port is, such as 3,1,2.")
          .advanced();

  public static final Input<PhaseOrigin> PHASE_ORIGIN =
      Input.of(
              "phase-origin",
              InputType.choice(PhaseOrigin.class),
              "What the phases in the pattern files are referred to: one common point, or each element's own place. By default element for files with an HFSS index, else common.")
          .advanced();

  public static final Input<TimeConvention> TIME_CONVENTION =
      Input.of(
              "time-convention",
              InputType.choice(TimeConvention.class),
              "The sign in exp(±jωt) of the pattern files. With minus they are conjugated.")
          .withDefault("plus")
          .advanced();

  /** In watts. */
  public static final Input<Double> INCIDENT_POWER =
      Input.of(
              "incident-power",
              InputType.text("POWER", ImportSettings::watts)
                  .checked(watts -> watts > 1e-30 && watts < 1e30, "a positive power"),
              "The power incident on the driven port, such as 0.01W, 10mW or 10dBm, in place of what the pattern files state.")
          .advanced();

  static final Input<Axes> AXES =
      Input.of(
              "axes",
              InputType.text("X,Y,Z", Axes::parse),
              "The axes of the pattern files that become Keila's x (along the row), y and z (boresight), such as y,z,x or -x,y,z.")
          .advanced();

  static final List<Input<?>> ALL =
      List.of(FORMAT, ORDER, PORT_ORDER, PHASE_ORIGIN, TIME_CONVENTION, INCIDENT_POWER, AXES);

  private ImportSettings() {}

  private static double watts(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    double number = Numbers.parse(plain.replaceFirst("(dbm|dbw|mw|w)$", ""));
    double watts = plain.contains("db") ? Decibels.toPower(number) : number;
    return plain.contains("m") ? watts / 1000 : watts;
  }

  /** The reader that only explains refusals is no format to choose. */
  private static List<String> formats() {
    return FormatReader.CATALOGUE.ids().stream().filter(id -> !id.equals("unreadable")).toList();
  }

  private static FormatReader format(String id) {
    if (!FormatReader.CATALOGUE.ids().contains(id)) {
      throw new InputException(
          "There is no format '" + id + "'.", "Choose from " + String.join(", ", formats()) + ".");
    }
    return FormatReader.CATALOGUE.get(id);
  }
}
