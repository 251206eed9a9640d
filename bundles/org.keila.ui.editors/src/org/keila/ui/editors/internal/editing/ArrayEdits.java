package org.keila.ui.editors.internal.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.model.KeilaFactory;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.Project;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;
import org.keila.project.Items;

/** Changes to an array that touch several values. */
public final class ArrayEdits {
  private static final double USUAL_STEP_MM = 20;
  private static final double USUAL_ARC_DEG = 90;

  private ArrayEdits() {}

  /**
   * Changes the arrangement. Freeing the elements leaves them where they are; any other puts them
   * in their places.
   */
  public static void arrange(AntennaArray array, Arrangement arrangement) {
    if (arrangement == array.getArrangement()) {
      return;
    }
    int count = array.getElements().size();
    double step = stepMm(array);
    Positions offsets =
        Positions.of(
            count,
            n ->
                arrangement == Arrangement.FREE ? ArrayLayout.position(array, n) : Position.ORIGIN);
    for (int n = 0; n < count; n++) {
      setOffset(array.getElements().get(n), offsets.get(n));
    }
    array.setArrangement(arrangement);
    List<EAttribute> sizes = ArrayLayout.sizes(arrangement);
    if (arrangement == Arrangement.ARC && array.getArcDeg() == 0) {
      array.setArcDeg(USUAL_ARC_DEG);
    }
    if (sizes.contains(Literals.ANTENNA_ARRAY__RADIUS_MM) && array.getRadiusMm() == 0) {
      double radius =
          arrangement == Arrangement.ARC
              ? step * Math.max(1, count - 1) / Math.toRadians(Math.abs(array.getArcDeg()))
              : step * count / (2 * Math.PI);
      array.setRadiusMm(Math.rint(radius * 1e3) / 1e3);
    } else if (sizes.contains(Literals.ANTENNA_ARRAY__SPACING_MM)) {
      array.setSpacingMm(step);
    }
    if (sizes.contains(Literals.ANTENNA_ARRAY__COLUMNS) && array.getRowSpacingMm() == 0) {
      array.setRowSpacingMm(
          arrangement == Arrangement.GRID ? step : Math.rint(step * Math.sqrt(0.75) * 1e3) / 1e3);
      array.setColumns(
          IntStream.rangeClosed(1, count)
              .filter(n -> count % n == 0 && (long) n * n >= count)
              .findFirst()
              .orElse(1));
    }
  }

  /** Returns the array's spacing or, to start from, half a wavelength. */
  private static double stepMm(AntennaArray array) {
    if (array.getSpacingMm() > 0) {
      return array.getSpacingMm();
    }
    return array.getFrequencyHz() > 0
        ? Math.rint(new Frequency(array.getFrequencyHz()).wavelengthMetres() / 2 * 1e6) / 1e3
        : USUAL_STEP_MM;
  }

  /** Adds or removes elements at the end. New free elements carry on along x. */
  public static void resize(AntennaArray array, int count) {
    List<ArrayElement> elements = array.getElements();
    if (count < elements.size()) {
      discard(array, List.copyOf(elements.subList(count, elements.size())));
    }
    Position last =
        elements.isEmpty()
            ? Position.ORIGIN
            : ArrayLayout.offset(elements.get(elements.size() - 1));
    List<ArrayElement> added = new ArrayList<>();
    while (elements.size() + added.size() < count) {
      ArrayElement element = KeilaFactory.eINSTANCE.createArrayElement();
      added.add(element);
      if (array.getArrangement() == Arrangement.FREE) {
        setOffset(element, last.plus(new Position(added.size() * stepMm(array) * 1e-3, 0, 0)));
      }
    }
    elements.addAll(added);
  }

  /** Removes elements. The others stay where they are, which makes the positions free. */
  static void remove(AntennaArray array, List<ArrayElement> elements) {
    arrange(array, Arrangement.FREE);
    discard(array, elements);
  }

  private static void discard(AntennaArray array, List<ArrayElement> elements) {
    Set<ArrayElement> gone = new HashSet<>(elements);
    Items.enclosing(array, Project.class)
        .ifPresent(
            project ->
                project
                    .getSeries()
                    .forEach(
                        series ->
                            series.getPorts().removeIf(port -> gone.contains(port.getElement()))));
    array.getElements().removeAll(gone);
  }

  /** Moves elements by a vector in metres. */
  public static void move(List<ArrayElement> elements, Position by) {
    elements.forEach(element -> setOffset(element, ArrayLayout.offset(element).plus(by)));
  }

  private static void setOffset(ArrayElement element, Position offset) {
    element.setOffsetXMm(Attributes.millimetres(offset.x()));
    element.setOffsetYMm(Attributes.millimetres(offset.y()));
    element.setOffsetZMm(Attributes.millimetres(offset.z()));
  }
}
