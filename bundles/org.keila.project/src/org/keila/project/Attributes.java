package org.keila.project;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.Project;
import org.keila.project.internal.Constraints;

/** The values of the model as people read and type them. An attribute's name ends in its unit. */
public final class Attributes {
  private enum Quantity {
    LENGTH("Mm"),
    FREQUENCY("Hz"),
    ANGLE("Deg"),
    LEVEL("Db"),
    PLAIN("");

    private final String suffix;

    Quantity(String suffix) {
      this.suffix = suffix;
    }

    static Quantity of(EStructuralFeature feature) {
      return Stream.of(values())
          .filter(quantity -> feature.getName().endsWith(quantity.suffix))
          .findFirst()
          .orElseThrow();
    }
  }

  private Attributes() {}

  /** Returns a label such as "Row spacing". */
  public static String label(EStructuralFeature feature) {
    String name = feature.getName();
    String words = words(name.substring(0, name.length() - Quantity.of(feature).suffix.length()));
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  static String words(String camelCase) {
    return camelCase.replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  /** Returns what the model says about a feature. */
  public static String help(EStructuralFeature feature) {
    return EcoreUtil.getDocumentation(feature);
  }

  /** Returns a value with its unit, or the name of the object that it refers to. */
  public static String text(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature);
    if (value instanceof Double number) {
      return text(feature, number);
    }
    if (value instanceof List<?> list) {
      return list.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }
    return value instanceof EObject other ? Items.name(other) : Objects.toString(value, "");
  }

  /**
   * As {@link #text(EObject, EStructuralFeature)}, with a length rounded to a micrometre or to four
   * digits.
   *
   * @since 0.2.0
   */
  public static String rounded(EObject object, EStructuralFeature feature) {
    return object.eGet(feature) instanceof Double number
            && Quantity.of(feature) == Quantity.LENGTH
            && Double.isFinite(number)
        ? text(
            feature,
            Math.abs(number) >= 1
                ? Math.rint(number * 1e3) / 1e3
                : Double.parseDouble(Numbers.significant(number, 4)))
        : text(object, feature);
  }

  /** Returns a number with the unit of a feature. */
  public static String text(EStructuralFeature feature, double number) {
    String digits = Numbers.significant(number, 10);
    return switch (Quantity.of(feature)) {
      case LENGTH -> digits + " mm";
      case FREQUENCY ->
          number == 0
              ? ""
              : number > 0 && Double.isFinite(number) ? new Frequency(number).toString() : digits;
      case ANGLE -> digits + "°";
      case LEVEL -> digits + " dB";
      case PLAIN -> digits;
    };
  }

  /**
   * Reads a value for an object's attribute. A length is in millimetres unless it has a unit, and
   * one in wavelengths is taken at the frequency of the array. A decimal comma is accepted.
   *
   * @throws InputException if the text is no such value, or breaks a constraint of the model
   */
  public static Object parse(EObject object, EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    Object value;
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      value = literal(choices, text.strip()).getInstance();
    } else if (type == double.class) {
      value =
          text.isBlank()
              ? attribute.getDefaultValue()
              : number(
                  object, attribute, text.strip().replaceFirst("^([-+−]?\\d*),(\\d)", "$1.$2"));
    } else if (type == int.class) {
      value = Numbers.parseWhole(text);
    } else {
      value = plainText(text);
    }
    Optional<String> rule = Constraints.brokenBy(attribute, value);
    if (rule.isPresent()) {
      throw new InputException(label(attribute) + " cannot be '" + text + "'.", rule.get());
    }
    return value;
  }

  /**
   * Returns typed text without the control characters that XML cannot hold, or spaces at its ends.
   */
  public static String plainText(String text) {
    return text.replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n\\t]]", "").strip();
  }

  /**
   * Converts metres, rounded to a picometre so that the file shows no noise of binary fractions.
   */
  public static double millimetres(double metres) {
    return Math.rint(metres * 1e12) / 1e9 + 0.0;
  }

  private static EEnumLiteral literal(EEnum choices, String text) {
    EEnumLiteral literal = choices.getEEnumLiteralByLiteral(text.toLowerCase(Locale.ROOT));
    if (literal == null) {
      throw new InputException(
          "'" + text + "' is not a choice here.",
          "Choose from "
              + choices.getELiterals().stream()
                  .map(EEnumLiteral::getLiteral)
                  .collect(Collectors.joining(", "))
              + ".");
    }
    return literal;
  }

  private static double number(EObject object, EAttribute attribute, String text) {
    return switch (Quantity.of(attribute)) {
      case LENGTH -> {
        Length length = Length.parse(text.matches("[-+−.\\deE]*[\\d.]") ? text + "mm" : text);
        yield millimetres(
            length.inWavelengths() ? length.metres(designFrequency(object, text)) : length.value());
      }
      case FREQUENCY -> Frequency.parse(text).hertz();
      case ANGLE -> Numbers.parseDegrees(text);
      case LEVEL -> Numbers.parseDecibels(text);
      case PLAIN -> Numbers.parse(text);
    };
  }

  /** Outside an array, such as for a cable, the project's arrays must agree on the frequency. */
  private static Frequency designFrequency(EObject object, String text) {
    List<AntennaArray> arrays =
        Items.enclosing(object, AntennaArray.class)
            .map(List::of)
            .or(() -> Items.enclosing(object, Project.class).map(Project::getArrays))
            .orElse(List.of());
    double[] hertz =
        arrays.stream()
            .mapToDouble(AntennaArray::getFrequencyHz)
            .filter(f -> f > 0)
            .distinct()
            .toArray();
    if (hertz.length != 1) {
      throw new InputException(
          "'" + text + "' needs a frequency.",
          "Give the array its frequency, or write " + text + " @ 5.3 GHz.");
    }
    return new Frequency(hertz[0]);
  }
}
