package org.keila.project.internal.history;

import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__OFFSET_XMM;
import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__OFFSET_YMM;
import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__OFFSET_ZMM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataFile;
import org.keila.model.ImportSetting;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.project.internal.ProjectFolder;

/**
 * Says how two versions of a project differ, in the terms of the model. Objects are matched by id.
 */
public final class ModelDifferences {
  /** These are told as movements and as changes of files. */
  private static final Set<EStructuralFeature> TOLD_OTHERWISE =
      Set.of(
          ARRAY_ELEMENT__OFFSET_XMM,
          ARRAY_ELEMENT__OFFSET_YMM,
          ARRAY_ELEMENT__OFFSET_ZMM,
          Literals.DATA_ITEM__ENTRY_POINTS,
          Literals.STUDY__KEPT);

  /** More elements than this are counted rather than listed. */
  private static final int MOST_LISTED = 12;

  private final List<String> changes = new ArrayList<>();

  private ModelDifferences() {}

  /** Returns a clause on each change, such as "element 3 moved 0.4 mm". */
  public static List<String> between(Project before, Project after) {
    ModelDifferences differences = new ModelDifferences();
    differences.compare(before, after);
    return differences.changes;
  }

  private void compare(EObject before, EObject after) {
    for (EStructuralFeature feature : after.eClass().getEAllStructuralFeatures()) {
      if (feature instanceof EReference reference
          && reference.isContainment()
          && reference.isMany()) {
        compareLists(before, after, reference);
      } else if (!TOLD_OTHERWISE.contains(feature)
          && !Objects.equals(identity(before.eGet(feature)), identity(after.eGet(feature)))) {
        changes.add(
            feature.equals(Literals.ITEM__NAME)
                ? Items.describe(before) + " was renamed '" + after.eGet(feature) + "'"
                : change(
                    Attributes.label(feature).toLowerCase(Locale.ROOT)
                        + " of "
                        + Items.describe(after),
                    Attributes.text(before, feature),
                    Attributes.text(after, feature)));
      }
    }
    if (before instanceof AntennaArray old && after instanceof AntennaArray now) {
      compareMovements(old, now);
    }
    if (before instanceof Study old
        && after instanceof Study now
        && !EcoreUtil.equals(old.getKept(), now.getKept())) {
      changes.add(
          "the kept result of "
              + Items.describe(now)
              + (now.getKept() == null
                  ? " was removed"
                  : old.getKept() == null ? " was added" : " was renewed"));
    }
  }

  private void compareLists(EObject before, EObject after, EReference list) {
    Map<String, EObject> old = byKey(before, list);
    Map<String, EObject> now = byKey(after, list);
    tell(
        old.entrySet().stream()
            .filter(entry -> !now.containsKey(entry.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        "removed");
    tell(
        now.entrySet().stream()
            .filter(entry -> !old.containsKey(entry.getKey()))
            .map(Map.Entry::getValue)
            .toList(),
        "added");
    List<String> shared = now.keySet().stream().filter(old::containsKey).toList();
    boolean ordered =
        list.equals(Literals.ANTENNA_ARRAY__ELEMENTS) || list.equals(Literals.DATA_ITEM__FILES);
    if (ordered && !shared.equals(old.keySet().stream().filter(now::containsKey).toList())) {
      changes.add(
          "the " + list.getName() + " of " + Items.describe(after) + " were put in another order");
    }
    now.forEach(
        (key, object) -> {
          EObject twin = old.get(key);
          if (twin != null && valueOf(object).isEmpty()) {
            compare(twin, object);
          } else if (twin != null && !sameValue(twin, object)) {
            changes.add(
                change(
                    Items.describe(object),
                    valueOf(twin).orElseThrow(),
                    valueOf(object).orElseThrow()));
          }
        });
  }

  private void tell(List<EObject> objects, String verb) {
    if (objects.size() > MOST_LISTED) {
      EObject first = objects.get(0);
      changes.add(
          objects.size()
              + " "
              + first.eContainingFeature().getName()
              + " of "
              + Items.describe(first.eContainer())
              + " were "
              + verb);
    } else {
      objects.forEach(
          object ->
              changes.add(
                  Items.describe(object)
                      + " was "
                      + verb
                      + valueOf(object).map(value -> " (" + value + ")").orElse("")));
    }
  }

  /**
   * Elements that merely follow a new spacing are not listed; those that were moved by hand are.
   */
  private void compareMovements(AntennaArray before, AntennaArray after) {
    Map<String, Integer> old = new HashMap<>();
    before.getElements().forEach(element -> old.put(id(element), old.size()));
    Map<ArrayElement, Double> moved = new LinkedHashMap<>();
    for (int n = 0; n < after.getElements().size(); n++) {
      ArrayElement element = after.getElements().get(n);
      Integer index = old.get(id(element));
      if (index != null
          && (before.getArrangement() != after.getArrangement()
              || !ArrayLayout.offset(element)
                  .equals(ArrayLayout.offset(before.getElements().get(index))))) {
        double distance =
            ArrayLayout.position(after, n).minus(ArrayLayout.position(before, index)).length()
                * 1e3;
        if (distance > 1e-8) {
          moved.put(element, distance);
        }
      }
    }
    if (moved.size() > MOST_LISTED) {
      changes.add(
          moved.size()
              + " elements of "
              + Items.describe(after)
              + " moved, by up to "
              + Numbers.significant(Collections.max(moved.values()), 4)
              + " mm");
    } else {
      moved.forEach(
          (element, distance) ->
              changes.add(
                  Items.describe(element) + " moved " + Numbers.significant(distance, 4) + " mm"));
    }
  }

  /** Returns the value of an object that is no more than a named value. */
  private static Optional<String> valueOf(EObject object) {
    if (object instanceof StudyInput input) {
      return Optional.of(
          input.getSource() == null
              ? String.join(" ", input.getWords())
              : Items.describe(input.getSource()));
    }
    if (object instanceof DataFile file) {
      return Optional.of("SHA-256 " + ProjectFolder.abbreviated(file.getSha256()));
    }
    return object instanceof ImportSetting setting
        ? Optional.of(setting.getValue())
        : Optional.empty();
  }

  private static boolean sameValue(EObject before, EObject after) {
    return after.eClass().getEAllStructuralFeatures().stream()
        .allMatch(
            feature ->
                Objects.equals(identity(before.eGet(feature)), identity(after.eGet(feature))));
  }

  /** Named values go by their names, since setting one again gives it a new id. */
  private static Map<String, EObject> byKey(EObject owner, EReference list) {
    Map<String, EObject> children = new LinkedHashMap<>();
    for (Object item : (List<?>) owner.eGet(list)) {
      EObject child = (EObject) item;
      children.put(
          child.eClass().getName()
              + " "
              + (valueOf(child).isPresent() ? Items.name(child) : id(child)),
          child);
    }
    return children;
  }

  private static @Nullable Object identity(@Nullable Object value) {
    return value instanceof EObject object ? id(object) : value;
  }

  private static String id(EObject object) {
    return object.eResource().getURIFragment(object);
  }

  private static String change(String what, String before, String after) {
    return what + " changed from " + quoted(before) + " to " + quoted(after);
  }

  private static String quoted(String value) {
    String line = value.replaceAll("\\s+", " ");
    return line.isEmpty() ? "none" : line.length() > 60 ? line.substring(0, 59) + "…" : line;
  }
}
