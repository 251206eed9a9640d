package org.keila.project.internal;

import static org.keila.model.KeilaPackage.Literals.ANTENNA_ARRAY__ARC_DEG;
import static org.keila.model.KeilaPackage.Literals.ANTENNA_ARRAY__COLUMNS;
import static org.keila.model.KeilaPackage.Literals.ANTENNA_ARRAY__ELEMENTS;
import static org.keila.model.KeilaPackage.Literals.ANTENNA_ARRAY__ELEMENT_MODEL;
import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__ELEMENT_MODEL;
import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__OFFSET_XMM;
import static org.keila.model.KeilaPackage.Literals.ARRAY_ELEMENT__PORT_NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.array.Position;
import org.keila.core.ideal.ElementPattern;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;
import org.keila.project.Problem;

/** The constraints on an array as a whole. */
public final class ArrayRules {
  private final AntennaArray array;
  private final List<Problem> problems = new ArrayList<>();

  private ArrayRules(AntennaArray array) {
    this.array = array;
  }

  /** Returns the problems with an array and its elements. */
  public static List<Problem> check(AntennaArray array) {
    ArrayRules rules = new ArrayRules(array);
    rules.problems.addAll(Constraints.check(array));
    array.getElements().forEach(element -> rules.problems.addAll(Constraints.check(element)));
    rules.checkArrangement();
    if (rules.problems.isEmpty()) {
      rules.checkPositions();
    }
    rules.checkPorts();
    rules.checkModel(array, ANTENNA_ARRAY__ELEMENT_MODEL);
    array.getElements().forEach(element -> rules.checkModel(element, ARRAY_ELEMENT__ELEMENT_MODEL));
    return rules.problems;
  }

  private void checkArrangement() {
    int count = array.getElements().size();
    List<EAttribute> sizes = ArrayLayout.sizes(array.getArrangement());
    for (EAttribute size : sizes) {
      if (count > 1 && array.eGet(size) instanceof Double value && value == 0) {
        problems.add(
            Problem.error(
                array,
                size,
                Attributes.label(size)
                    + " is 0. Give "
                    + (size == ANTENNA_ARRAY__ARC_DEG
                        ? "an angle such as 90°."
                        : "a length such as 17.3 mm.")));
      }
    }
    if (sizes.contains(ANTENNA_ARRAY__COLUMNS)
        && array.getColumns() > 0
        && count % array.getColumns() != 0) {
      problems.add(
          Problem.warning(
              array,
              ANTENNA_ARRAY__COLUMNS,
              count + " elements do not fill rows of " + array.getColumns() + "."));
    }
  }

  /**
   * Ports share a place in a dual-polarised element, where their groups differ or, without groups,
   * their rolls.
   */
  private void checkPositions() {
    Map<List<Object>, Integer> seen = new HashMap<>();
    for (int n = 0; n < array.getElements().size(); n++) {
      ArrayElement element = array.getElements().get(n);
      Position at = ArrayLayout.position(array, n);
      Integer earlier =
          seen.putIfAbsent(
              List.of(
                  Attributes.millimetres(at.x()),
                  Attributes.millimetres(at.y()),
                  Attributes.millimetres(at.z()),
                  element.getGroup().isEmpty() ? element.getRollDeg() : element.getGroup()),
              n);
      if (earlier != null) {
        problems.add(
            Problem.warning(
                element,
                ARRAY_ELEMENT__OFFSET_XMM,
                "It lies on element "
                    + (earlier + 1)
                    + ". If they are two polarisations, give each a group of its own."));
      }
    }
  }

  private void checkPorts() {
    List<ArrayElement> ports = ArrayLayout.ports(array);
    if (ports.stream().noneMatch(element -> element.getState() == ElementState.ACTIVE)) {
      problems.add(
          Problem.error(array, ANTENNA_ARRAY__ELEMENTS, "The array has no active element."));
    }
    List<String> names = ArrayLayout.portNames(array);
    Set<String> seen = new HashSet<>();
    for (int n = 0; n < ports.size(); n++) {
      if (!seen.add(names.get(n))) {
        problems.add(
            Problem.error(
                ports.get(n),
                ARRAY_ELEMENT__PORT_NAME,
                "Two ports are called '" + names.get(n) + "'. Rename one."));
      }
    }
  }

  /** Only a warning, since the model may come from a missing plug-in, and few studies need it. */
  private void checkModel(EObject owner, EAttribute attribute) {
    String model = (String) owner.eGet(attribute);
    if (!model.isEmpty()) {
      Problem.from(owner, attribute, () -> ElementPattern.parse(model))
          .ifPresent(problem -> problems.add(Problem.warning(owner, attribute, problem.message())));
    }
  }
}
