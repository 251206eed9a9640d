package org.keila.ui.editors.internal.editing;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.keila.core.engine.DataTypes;
import org.keila.core.ideal.ElementModel;
import org.keila.core.ideal.Target;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.Arrangement;
import org.keila.model.ArrayElement;
import org.keila.model.DesignFeed;
import org.keila.model.DesignTarget;
import org.keila.model.Item;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.Project;
import org.keila.model.ReferenceMeasurement;
import org.keila.model.Study;
import org.keila.project.ArrayLayout;
import org.keila.project.Attributes;

/** The fields of each kind of object, as they apply to its present state. */
public final class Fields {
  private static final Field NAME = Field.of(Literals.ITEM__NAME);

  private Fields() {}

  /** Returns all the fields of an object. */
  public static List<Field> of(EObject object) {
    if (object instanceof AntennaArray array) {
      return Stream.of(layout(array), build()).flatMap(List::stream).toList();
    }
    if (object instanceof ArrayElement) {
      return ElementFields.ALL;
    }
    if (object instanceof PortLoad load) {
      return Stream.of(load(load), cable()).flatMap(List::stream).toList();
    }
    if (object instanceof MeasurementSeries series) {
      return series.isSimulated() ? simulation() : series();
    }
    if (object instanceof DesignFeed feed && feed.getFiles().isEmpty()) {
      return List.of(
          NAME,
          Field.of(Literals.DESIGN_FEED__RECIPE)
              .labelled("Definition")
              .suggesting(DataTypes.FEED::suggestions));
    }
    if (object instanceof DesignTarget target) {
      Field measured = Field.of(Literals.DESIGN_TARGET__MEASUREMENT, "(none)");
      return target.getMeasurement() != null
          ? List.of(NAME, measured)
          : List.of(
              NAME,
              measured,
              Field.of(Literals.DESIGN_TARGET__RECIPE)
                  .labelled("Definition")
                  .suggesting(Target::examples));
    }
    if (object instanceof Study) {
      return List.of(
          NAME,
          Field.of(Literals.STUDY__ARRAY, "(that of the measurements)"),
          Field.of(Literals.STUDY__NOTES));
    }
    if (object instanceof ReferenceMeasurement) {
      return List.of(NAME, Field.of(Literals.REFERENCE_MEASUREMENT__MINUTES));
    }
    if (object instanceof Project) {
      return List.of(NAME, Field.of(Literals.PROJECT__NOTES));
    }
    return object instanceof Item ? List.of(NAME) : List.of();
  }

  /** Returns the fields that say where an array's elements are. */
  public static List<Field> layout(AntennaArray array) {
    List<EAttribute> sizes = ArrayLayout.sizes(array.getArrangement());
    Field arrangement =
        Field.of(Literals.ANTENNA_ARRAY__ARRANGEMENT)
            .parsing(
                (object, text) -> {
                  Arrangement wanted =
                      (Arrangement)
                          Attributes.parse(object, Literals.ANTENNA_ARRAY__ARRANGEMENT, text);
                  return () -> ArrayEdits.arrange((AntennaArray) object, wanted);
                });
    Field count =
        new Field(
            "Elements",
            "The number of elements, with the dummies. They are added and removed at the end.",
            Literals.ANTENNA_ARRAY__ELEMENTS,
            Field.Style.NUMBER,
            object -> Integer.toString(((AntennaArray) object).getElements().size()),
            object -> List.of(),
            (object, text) -> {
              int wanted = ArrayLayout.checkedCount(Numbers.parseWhole(text));
              return () -> ArrayEdits.resize((AntennaArray) object, wanted);
            });
    return Stream.concat(
            Stream.of(NAME, Field.of(Literals.ANTENNA_ARRAY__FREQUENCY_HZ), arrangement, count),
            sizes.stream().map(Field::of))
        .toList();
  }

  /** Returns the fields that say how an array is built. */
  public static List<Field> build() {
    return List.of(
        Field.of(Literals.ANTENNA_ARRAY__SUBSTRATE_HEIGHT_MM),
        Field.of(Literals.ANTENNA_ARRAY__PERMITTIVITY),
        Field.of(Literals.ANTENNA_ARRAY__LOSS_TANGENT),
        Field.of(Literals.ANTENNA_ARRAY__INSET_MM).labelled("Probe inset"),
        Field.of(Literals.ANTENNA_ARRAY__GROUND_LENGTH_MM),
        Field.of(Literals.ANTENNA_ARRAY__GROUND_WIDTH_MM),
        Field.of(Literals.ANTENNA_ARRAY__ELEMENT_MODEL)
            .suggesting(
                () -> List.copyOf(ElementModel.CATALOGUE.ask(ElementModel::example).values())),
        Field.of(Literals.ANTENNA_ARRAY__NOTES));
  }

  /** Returns the fields of the load at the end of a termination's cable. */
  public static List<Field> load(PortLoad load) {
    Field kind = Field.of(Literals.PORT_LOAD__KIND);
    return switch (load.getKind()) {
      case IMPEDANCE ->
          List.of(NAME, kind, Field.of(Literals.PORT_LOAD__VALUE).labelled("Impedance (Ω)"));
      case REFLECTION ->
          List.of(NAME, kind, Field.of(Literals.PORT_LOAD__VALUE).labelled("Reflection"));
      case MATCHED, SHORT, OPEN, FILE -> List.of(NAME, kind);
    };
  }

  public static List<Field> cable() {
    return List.of(
        Field.of(Literals.PORT_LOAD__CABLE_LENGTH_MM),
        Field.of(Literals.PORT_LOAD__VELOCITY_FACTOR),
        Field.of(Literals.PORT_LOAD__CABLE_LOSS_DB));
  }

  private static List<Field> series() {
    Field array = Field.of(Literals.MEASUREMENT_SERIES__ARRAY, "(none)");
    return List.of(
        NAME,
        array.parsing(
            (object, text) -> {
              Runnable choose = array.parse(object, text);
              MeasurementSeries series = (MeasurementSeries) object;
              return () -> {
                choose.run();
                series
                    .getPorts()
                    .removeIf(
                        port ->
                            port.getElement() == null
                                || !port.getElement().eContainer().equals(series.getArray()));
              };
            }),
        Field.of(Literals.MEASUREMENT_SERIES__TERMINATION, "(not stated)").labelled("Idle ports"),
        Field.of(Literals.MEASUREMENT_SERIES__DATE),
        Field.of(Literals.MEASUREMENT_SERIES__INSTRUMENT),
        Field.of(Literals.MEASUREMENT_SERIES__POLARISATION),
        Field.of(Literals.MEASUREMENT_SERIES__NOTES));
  }

  /** A simulated series has frequencies in place of a date, an instrument and a probe. */
  private static List<Field> simulation() {
    return Stream.concat(
            series().stream().limit(3),
            Stream.of(
                Field.of(Literals.MEASUREMENT_SERIES__FREQUENCIES),
                Field.of(Literals.MEASUREMENT_SERIES__NOTES)))
        .toList();
  }
}
