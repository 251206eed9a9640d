package org.keila.project;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.KeilaFactory;

/** Where the elements of an array lie, and which of them are its ports. */
public final class ArrayLayout {
  /** The most elements that an array may have. */
  public static final int MOST_ELEMENTS = 1 << 16;

  private ArrayLayout() {}

  /** Returns a row along x, centred on the origin. */
  public static AntennaArray row(String name, int count, double spacingMm) {
    AntennaArray array = array(name, Arrangement.ROW, count);
    array.setSpacingMm(spacingMm);
    return array;
  }

  /** Returns a grid centred on the origin, numbered along x first. */
  public static AntennaArray grid(
      String name, int columns, int rows, double spacingMm, double rowSpacingMm) {
    AntennaArray array = array(name, Arrangement.GRID, (long) Math.max(columns, 0) * rows);
    array.setColumns(columns);
    array.setSpacingMm(spacingMm);
    array.setRowSpacingMm(rowSpacingMm);
    return array;
  }

  /** Returns a ring about the z axis, which starts on +x and runs towards +y. */
  public static AntennaArray ring(String name, int count, double radiusMm) {
    AntennaArray array = array(name, Arrangement.RING, count);
    array.setRadiusMm(radiusMm);
    return array;
  }

  /** Returns an array with an element at each position. */
  public static AntennaArray free(String name, Positions positions) {
    AntennaArray array = array(name, Arrangement.FREE, positions.size());
    for (int n = 0; n < positions.size(); n++) {
      ArrayElement element = array.getElements().get(n);
      element.setOffsetXMm(Attributes.millimetres(positions.get(n).x()));
      element.setOffsetYMm(Attributes.millimetres(positions.get(n).y()));
      element.setOffsetZMm(Attributes.millimetres(positions.get(n).z()));
    }
    return array;
  }

  /**
   * Returns a number of elements that an array can have.
   *
   * @throws InputException if it cannot
   */
  public static int checkedCount(long count) {
    if (count < 1 || count > MOST_ELEMENTS) {
      throw new InputException(
          "An array cannot have " + count + " elements.", "Give from 1 to " + MOST_ELEMENTS + ".");
    }
    return (int) count;
  }

  private static AntennaArray array(String name, Arrangement arrangement, long count) {
    checkedCount(count);
    AntennaArray array = KeilaFactory.eINSTANCE.createAntennaArray();
    array.setName(name);
    array.setArrangement(arrangement);
    array
        .getElements()
        .addAll(Stream.generate(KeilaFactory.eINSTANCE::createArrayElement).limit(count).toList());
    return array;
  }

  /** Returns the place, in metres, that the arrangement gives to an element counted from 0. */
  public static Position place(AntennaArray array, int index) {
    int count = array.getElements().size();
    int columns =
        array.getArrangement() == Arrangement.GRID
            ? Math.max(1, Math.min(array.getColumns(), count))
            : count;
    int rows = (count + columns - 1) / columns;
    Position millimetres =
        switch (array.getArrangement()) {
          case FREE -> Position.ORIGIN;
          case ROW, GRID ->
              new Position(
                  (index % columns - (columns - 1) / 2.0) * array.getSpacingMm(),
                  (Math.floorDiv(index, columns) - (rows - 1) / 2.0) * array.getRowSpacingMm(),
                  0);
          case RING -> {
            double angle = 2 * Math.PI * index / count;
            yield new Position(Math.cos(angle), Math.sin(angle), 0).times(array.getRadiusMm());
          }
        };
    return millimetres.times(1e-3);
  }

  /** Returns the position, in metres, of an element counted from 0: its place plus its offset. */
  public static Position position(AntennaArray array, int index) {
    return place(array, index).plus(offset(array.getElements().get(index)));
  }

  /** Returns the position of each element, dummies included. */
  public static Positions positions(AntennaArray array) {
    return Positions.of(array.getElements().size(), n -> position(array, n));
  }

  /** Returns how far an element lies from its place, in metres. */
  public static Position offset(ArrayElement element) {
    return new Position(element.getOffsetXMm(), element.getOffsetYMm(), element.getOffsetZMm())
        .times(1e-3);
  }

  /** Returns the elements that have a port, in port order. */
  public static List<ArrayElement> ports(AntennaArray array) {
    return array.getElements().stream().filter(ArrayLayout::hasPort).toList();
  }

  /** Returns the position of each port. */
  public static Positions portPositions(AntennaArray array) {
    return new Positions(
        IntStream.range(0, array.getElements().size())
            .filter(n -> hasPort(array.getElements().get(n)))
            .mapToObj(n -> position(array, n))
            .toList());
  }

  /** Returns the name of each port, or its number where it has none. */
  public static List<String> portNames(AntennaArray array) {
    List<ArrayElement> ports = ports(array);
    return IntStream.range(0, ports.size())
        .mapToObj(
            n ->
                ports.get(n).getPortName().isBlank()
                    ? Integer.toString(n + 1)
                    : ports.get(n).getPortName())
        .toList();
  }

  private static boolean hasPort(ArrayElement element) {
    return element.getState() != ElementState.DUMMY;
  }
}
