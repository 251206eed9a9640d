package org.keila.project;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataFile;
import org.keila.model.Item;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortSetup;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.project.internal.binding.SimulatedSeries;

/** Finds the objects of a project, and names them for people. */
public final class Items {
  private static final Map<String, String> NOUNS =
      Map.ofEntries(
          Map.entry("AntennaArray", "array"),
          Map.entry("ArrayElement", "element"),
          Map.entry("PortLoad", "termination"),
          Map.entry("MeasurementSeries", "series"),
          Map.entry("PatternMeasurement", "patterns"),
          Map.entry("NetworkMeasurement", "network"),
          Map.entry("ReferenceMeasurement", "reference"),
          Map.entry("DesignFeed", "feed"),
          Map.entry("DesignTarget", "target"),
          Map.entry("StudyInput", "input"),
          Map.entry("CalibrationMeasurement", "calibration"),
          Map.entry("StateMeasurement", "states"));

  private Items() {}

  /** Returns the wanted name or, if a sibling has it, that name with a number after it. */
  public static String freeName(List<? extends Item> siblings, String wanted) {
    Set<String> taken = siblings.stream().map(Item::getName).collect(Collectors.toSet());
    String name = wanted;
    for (int number = 2; taken.contains(name); number++) {
      name = wanted + " " + number;
    }
    return name;
  }

  /** Returns the objects of a kind within another, in the order of the file. */
  public static <T> List<T> within(EObject container, Class<T> kind) {
    List<T> found = new ArrayList<>();
    container
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (kind.isInstance(object)) {
                found.add(kind.cast(object));
              }
            });
    return found;
  }

  /** Returns the object itself, or its nearest container, that is of a kind. */
  public static <T> Optional<T> enclosing(EObject object, Class<T> kind) {
    return Stream.iterate(object, Objects::nonNull, EObject::eContainer)
        .filter(kind::isInstance)
        .map(kind::cast)
        .findFirst();
  }

  /** Returns what a kind of object is called, such as "termination". */
  public static String noun(EClass kind) {
    return NOUNS.getOrDefault(kind.getName(), Attributes.words(kind.getName()));
  }

  /**
   * Returns a short name, such as "Matched / Patterns" for a measurement, or "3" for an element.
   */
  public static String name(EObject object) {
    if (object instanceof Study || object instanceof MeasurementSeries) {
      return labelled(((Item) object).getName(), isSimulated(object));
    }
    if (object instanceof Measurement measurement && object.eContainer() instanceof Item series) {
      return labelled(series.getName() + " / " + measurement.getName(), isSimulated(object));
    }
    if (object instanceof ArrayElement && object.eContainer() instanceof AntennaArray array) {
      return Integer.toString(array.getElements().indexOf(object) + 1);
    }
    if (object instanceof PortSetup setup) {
      return setup.getElement() == null ? "?" : name(setup.getElement());
    }
    if (object instanceof DataFile file) {
      return file.getPath();
    }
    return object.eClass().getEStructuralFeature("name") == null
        ? ""
        : (String) object.eGet(object.eClass().getEStructuralFeature("name"));
  }

  /**
   * Adds "(simulated)" to a name or a title of what is, unless it says so already.
   *
   * @since 0.2.0
   */
  public static String labelled(String name, boolean simulated) {
    return simulated && !name.toLowerCase(Locale.ROOT).contains("simulat")
        ? name + " (simulated)"
        : name;
  }

  /**
   * Tells whether an object is a simulated series or part of one, or a study that rests on a
   * simulation.
   *
   * @since 0.2.0
   */
  public static boolean isSimulated(EObject object) {
    return object instanceof Study study
        ? Studies.isSimulated(study)
        : SimulatedSeries.of(object).isPresent();
  }

  /** Returns a phrase such as "study 'Feeds'" or "element 3 of array 'Row'". */
  public static String describe(EObject object) {
    if (object instanceof Item || object.eContainer() == null) {
      return noun(object.eClass()) + " '" + name(object) + "'";
    }
    String own =
        object instanceof PortSetup
            ? "element " + name(object)
            : (noun(object.eClass()) + " " + name(object)).strip();
    boolean onlyArray =
        object.eContainer() instanceof AntennaArray
            && EcoreUtil.getRootContainer(object) instanceof Project project
            && project.getArrays().size() == 1;
    return onlyArray ? own : own + " of " + describe(object.eContainer());
  }

  /**
   * Refuses the removal of items that another one uses.
   *
   * @since 0.2.0
   */
  public static void requireUnused(List<? extends Item> items) {
    for (Item item : items) {
      List<EObject> parts =
          Stream.concat(Stream.of(item), within(item, EObject.class).stream()).toList();
      List<String> users =
          EcoreUtil.UsageCrossReferencer.findAll(
                  new HashSet<>(parts), EcoreUtil.getRootContainer(item))
              .values()
              .stream()
              .flatMap(Collection::stream)
              .flatMap(use -> enclosing(use.getEObject(), Item.class).stream())
              .filter(user -> !EcoreUtil.isAncestor(items, user))
              .map(Items::describe)
              .distinct()
              .sorted()
              .toList();
      if (!users.isEmpty()) {
        throw new InputException(
            "The "
                + describe(item)
                + " is used by "
                + users.get(0)
                + (users.size() > 1 ? " and " + (users.size() - 1) + " more." : "."),
            "Change or remove those first.");
      }
    }
  }
}
