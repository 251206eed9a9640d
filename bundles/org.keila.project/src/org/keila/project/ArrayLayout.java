package org.keila.project;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.keila.core.InputException;
import org.keila.core.array.Direction;
import org.keila.core.array.Frame;
import org.keila.core.array.Mounting;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.KeilaFactory;
import org.keila.model.KeilaPackage.Literals;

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

  /**
   * Returns an arc about the z axis, with its middle on +x.
   *
   * @param arcDeg the angle from its first to its last element
   * @since 0.2.0
   */
  public static AntennaArray arc(String name, int count, double radiusMm, double arcDeg) {
    AntennaArray array = ring(name, count, radiusMm);
    array.setArrangement(Arrangement.ARC);
    array.setArcDeg(arcDeg);
    return array;
  }

  /**
   * Returns a {@link #grid} whose even rows lie half a step further along x than the odd ones.
   *
   * @since 0.2.0
   */
  public static AntennaArray triangular(
      String name, int columns, int rows, double spacingMm, double rowSpacingMm) {
    AntennaArray array = grid(name, columns, rows, spacingMm, rowSpacingMm);
    array.setArrangement(Arrangement.TRIANGULAR);
    return array;
  }

  /**
   * Returns the attributes that size an arrangement.
   *
   * @since 0.2.0
   */
  public static List<EAttribute> sizes(Arrangement arrangement) {
    return switch (arrangement) {
      case FREE -> List.of();
      case ROW -> List.of(Literals.ANTENNA_ARRAY__SPACING_MM);
      case GRID, TRIANGULAR ->
          List.of(
              Literals.ANTENNA_ARRAY__COLUMNS,
              Literals.ANTENNA_ARRAY__SPACING_MM,
              Literals.ANTENNA_ARRAY__ROW_SPACING_MM);
      case RING -> List.of(Literals.ANTENNA_ARRAY__RADIUS_MM);
      case ARC -> List.of(Literals.ANTENNA_ARRAY__RADIUS_MM, Literals.ANTENNA_ARRAY__ARC_DEG);
    };
  }

  /** Returns an array with an element at each position, mounted as that states. */
  public static AntennaArray free(String name, Positions positions) {
    AntennaArray array = array(name, Arrangement.FREE, positions.size());
    for (int n = 0; n < positions.size(); n++) {
      ArrayElement element = array.getElements().get(n);
      element.setOffsetXMm(Attributes.millimetres(positions.get(n).x()));
      element.setOffsetYMm(Attributes.millimetres(positions.get(n).y()));
      element.setOffsetZMm(Attributes.millimetres(positions.get(n).z()));
      mount(element, positions.mounting(n));
    }
    return array;
  }

  private static void mount(ArrayElement element, Mounting mounting) {
    Direction boresight = Direction.of(mounting.frame().z());
    double azimuth = boresight.phiDegrees().orElseThrow();
    DoubleUnaryOperator rounded = degrees -> Math.rint(degrees * 1e9) / 1e9 + 0.0;
    element.setTiltDeg(rounded.applyAsDouble(boresight.degrees()));
    element.setAzimuthDeg(rounded.applyAsDouble(azimuth));
    element.setRollDeg(
        rounded.applyAsDouble(
            Frame.of(boresight.degrees(), azimuth, 0).own(mounting.frame().x()).phiDegrees()));
    element.setGroup(Attributes.plainText(mounting.group()));
    element.setElementModel(mounting.elementModel());
    element.setPortName(Attributes.plainText(mounting.port()));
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
        sizes(array.getArrangement()).contains(Literals.ANTENNA_ARRAY__COLUMNS)
            ? Math.max(1, Math.min(array.getColumns(), count))
            : count;
    int rows = (count + columns - 1) / columns;
    int row = index / columns;
    double stagger =
        array.getArrangement() == Arrangement.TRIANGULAR && rows > 1 ? row % 2 * 0.5 - 0.25 : 0;
    Position millimetres =
        switch (array.getArrangement()) {
          case FREE -> Position.ORIGIN;
          case ROW, GRID, TRIANGULAR ->
              new Position(
                  (index % columns - (columns - 1) / 2.0 + stagger) * array.getSpacingMm(),
                  (row - (rows - 1) / 2.0) * array.getRowSpacingMm(),
                  0);
          case RING, ARC -> {
            double angle =
                array.getArrangement() == Arrangement.RING
                    ? 2 * Math.PI * index / count
                    : Math.toRadians(array.getArcDeg())
                        * (index - (count - 1) / 2.0)
                        / Math.max(1, count - 1);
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

  /**
   * Returns the position of each port, with its group, its element model and its orientation. An
   * array in which no port is tilted or rolled leaves the orientations to be found from the
   * patterns.
   */
  public static Positions portPositions(AntennaArray array) {
    return positions(array, ports(array), array.getElementModel());
  }

  /**
   * As {@link #portPositions}, for any elements in the array's order.
   *
   * @param model the element model of those that have none of their own
   * @since 0.2.0
   */
  public static Positions positions(AntennaArray array, List<ArrayElement> chosen, String model) {
    boolean oriented =
        chosen.stream().anyMatch(element -> element.getTiltDeg() != 0 || element.getRollDeg() != 0);
    Set<ArrayElement> wanted = Set.copyOf(chosen);
    return new Positions(
        IntStream.range(0, array.getElements().size())
            .filter(n -> wanted.contains(array.getElements().get(n)))
            .mapToObj(n -> position(array, n))
            .toList(),
        chosen.stream()
            .map(
                element ->
                    new Mounting(
                        oriented
                            ? Optional.of(
                                Frame.of(
                                    element.getTiltDeg(),
                                    element.getAzimuthDeg(),
                                    element.getRollDeg()))
                            : Optional.empty(),
                        element.getGroup(),
                        element.getElementModel().isEmpty() ? model : element.getElementModel(),
                        element.getPortName()))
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
    return element.getState() == ElementState.ACTIVE || element.getState() == ElementState.FAILED;
  }
}
