package org.keila.ui.editors.internal.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.model.Item;
import org.keila.project.Attributes;
import org.keila.project.Items;

/**
 * One value of an object as text, for forms, tables, the Properties view and the clipboard alike.
 *
 * @param feature the feature whose problems are shown here
 * @param options the choices or suggestions; of choices, the first is the default
 * @param parser returns the change that a text asks for, or throws {@link InputException}
 */
public record Field(
    String label,
    String help,
    EStructuralFeature feature,
    Style style,
    Function<EObject, String> reader,
    Function<EObject, List<String>> options,
    BiFunction<EObject, String, Runnable> parser) {
  /** How the value is asked for. */
  public enum Style {
    TEXT,
    NUMBER,
    CHOICE,
    NOTES
  }

  /** Returns the field of an attribute, which is typed with its unit. */
  public static Field of(EAttribute attribute) {
    List<String> literals =
        attribute.getEAttributeType() instanceof EEnum choices
            ? choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
            : List.of();
    Style style = Style.TEXT;
    if (!literals.isEmpty()) {
      style = Style.CHOICE;
    } else if (attribute.getEAttributeType().getInstanceClass().isPrimitive()) {
      style = Style.NUMBER;
    } else if (attribute.getName().equals("notes")) {
      style = Style.NOTES;
    }
    return new Field(
        Attributes.label(attribute),
        Attributes.help(attribute),
        attribute,
        style,
        object -> Attributes.rounded(object, attribute),
        object -> literals,
        (object, text) -> {
          Object value = Attributes.parse(object, attribute, text);
          return () -> object.eSet(attribute, value);
        });
  }

  /**
   * Returns the field of a reference to another item of the project.
   *
   * @param unset what is shown for no item
   */
  public static Field of(EReference reference, String unset) {
    Function<EObject, Map<String, Item>> candidates =
        object -> {
          Map<String, Item> byName = new LinkedHashMap<>();
          Items.within(EcoreUtil.getRootContainer(object), Item.class).stream()
              .filter(reference.getEType()::isInstance)
              .forEach(item -> byName.putIfAbsent(Items.name(item), item));
          return byName;
        };
    return new Field(
        Attributes.label(reference),
        Attributes.help(reference),
        reference,
        Style.CHOICE,
        object -> object.eGet(reference) == null ? unset : Attributes.text(object, reference),
        object ->
            Stream.concat(Stream.of(unset), candidates.apply(object).keySet().stream()).toList(),
        (object, text) -> {
          Item item = candidates.apply(object).get(text);
          if (item == null && !text.equals(unset) && !text.isEmpty()) {
            throw new InputException(
                "There is no " + Items.noun(reference.getEReferenceType()) + " '" + text + "'.",
                "Choose one from the list.");
          }
          return () -> object.eSet(reference, item);
        });
  }

  public String text(EObject object) {
    return reader.apply(object);
  }

  public Runnable parse(EObject object, String text) {
    return parser.apply(object, text);
  }

  Field labelled(String other) {
    return new Field(other, help, feature, style, reader, options, parser);
  }

  Field suggesting(Supplier<List<String>> examples) {
    return new Field(label, help, feature, style, reader, object -> examples.get(), parser);
  }

  Field reading(Function<EObject, String> other) {
    return new Field(label, help, feature, style, other, options, parser);
  }

  Field parsing(BiFunction<EObject, String, Runnable> other) {
    return new Field(label, help, feature, style, reader, options, other);
  }
}
