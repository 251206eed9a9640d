package org.keila.ui.editors.internal.editing;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.KeilaFactory;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortSetup;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;

/** The columns of tables whose rows are elements. Their units are in their labels. */
public final class ElementFields {
  static final List<Field> POSITION =
      List.of(
          coordinate("x", Literals.ARRAY_ELEMENT__OFFSET_XMM, Position::x),
          coordinate("y", Literals.ARRAY_ELEMENT__OFFSET_YMM, Position::y),
          coordinate("z", Literals.ARRAY_ELEMENT__OFFSET_ZMM, Position::z));

  /** All that an element has. */
  public static final List<Field> ALL =
      Stream.concat(
              POSITION.stream(),
              Stream.of(
                  Field.of(Literals.ARRAY_ELEMENT__STATE),
                  Field.of(Literals.ARRAY_ELEMENT__POLARITY),
                  Field.of(Literals.ARRAY_ELEMENT__PORT_NAME).labelled("Port"),
                  Field.of(Literals.ARRAY_ELEMENT__GROUP),
                  angle(Literals.ARRAY_ELEMENT__TILT_DEG),
                  angle(Literals.ARRAY_ELEMENT__AZIMUTH_DEG),
                  angle(Literals.ARRAY_ELEMENT__ROLL_DEG),
                  Field.of(Literals.ARRAY_ELEMENT__ELEMENT_MODEL).labelled("Model")))
          .toList();

  private ElementFields() {}

  /** The model holds an offset from the element's place, but people think in positions. */
  private static Field coordinate(String axis, EAttribute offset, ToDoubleFunction<Position> part) {
    ToDoubleFunction<EObject> placeMm =
        element -> {
          AntennaArray array = (AntennaArray) element.eContainer();
          return Attributes.millimetres(
              part.applyAsDouble(ArrayLayout.place(array, array.getElements().indexOf(element))));
        };
    return new Field(
        axis + " (mm)",
        "The position along " + axis + ". Another unit may be typed, as in 0.3 λ.",
        offset,
        Field.Style.NUMBER,
        element ->
            Numbers.significant(
                Math.rint((placeMm.applyAsDouble(element) + (double) element.eGet(offset)) * 1e4)
                    / 1e4,
                12),
        element -> List.of(),
        (element, text) -> {
          double wanted = (double) Attributes.parse(element, offset, text);
          return () ->
              element.eSet(
                  offset, Attributes.millimetres((wanted - placeMm.applyAsDouble(element)) * 1e-3));
        });
  }

  private static Field angle(EAttribute attribute) {
    return Field.of(attribute)
        .labelled(Attributes.label(attribute) + " (°)")
        .reading(element -> Numbers.significant((double) element.eGet(attribute), 10));
  }

  /** Returns the conditions at each element during a series. */
  public static List<Field> during(MeasurementSeries series) {
    return Stream.of(
            Field.of(Literals.PORT_SETUP__TERMINATION, "(as the series)"),
            Field.of(Literals.PORT_SETUP__COVERING))
        .map(field -> during(series, field))
        .toList();
  }

  /** A series lists only the ports that differ, so a setup comes and goes with its values. */
  private static Field during(MeasurementSeries series, Field field) {
    Function<EObject, PortSetup> setupOf =
        element ->
            series.getPorts().stream()
                .filter(port -> element.equals(port.getElement()))
                .findFirst()
                .orElseGet(KeilaFactory.eINSTANCE::createPortSetup);
    return new Field(
        field.label(),
        field.help(),
        field.feature(),
        field.style(),
        element -> field.text(setupOf.apply(element)),
        element -> field.options().apply(series),
        (element, text) -> {
          if (field.style() == Field.Style.CHOICE
              && !field.options().apply(series).contains(text)) {
            throw new InputException(
                "There is no termination '" + text + "'.", "Choose one from the list.");
          }
          return () -> {
            PortSetup setup = setupOf.apply(element);
            setup.setElement((ArrayElement) element);
            series.getPorts().add(setup);
            field.parse(setup, text).run();
            series
                .getPorts()
                .removeIf(port -> port.getTermination() == null && port.getCovering().isEmpty());
          };
        });
  }
}
