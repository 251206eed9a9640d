package org.keila.ui.internal.wizards;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keila.core.array.Positions;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.model.AntennaArray;
import org.keila.project.ArrayLayout;

/** The inputs that describe a new array, and the array that they give. */
final class ArrayPlan {
  /** The shapes that an array can start in. */
  enum Shape {
    ROW,
    GRID,
    TRIANGULAR,
    RING,
    ARC,
    FREE
  }

  private static final InputType<Integer> COUNT = InputType.whole(1, ArrayLayout.MOST_ELEMENTS);

  static final Input<String> NAME =
      Input.of("name", InputType.TEXT, "What the project calls the array.").withDefault("Array");
  static final Input<Shape> SHAPE =
      Input.of("arrangement", InputType.choice(Shape.class), "How the elements are laid out.")
          .withDefault("grid");
  static final Input<Frequency> FREQUENCY =
      Input.of(
              "frequency",
              InputType.FREQUENCY,
              "The design frequency, at which lengths in wavelengths are taken.")
          .withDefault("2.4 GHz");
  static final Input<Integer> ELEMENTS =
      Input.of("elements", COUNT, "The number of elements.").withDefault("8");
  static final Input<Integer> COLUMNS =
      Input.of("columns", COUNT, "The number of elements along x.").withDefault("4");
  static final Input<Integer> ROWS =
      Input.of("rows", COUNT, "The number of elements along y.").withDefault("4");
  static final Input<Length> SPACING =
      Input.of(
              "spacing",
              InputType.POSITIVE_LENGTH,
              "The step along x, such as 17.3 mm or 0.3 lambda.")
          .withDefault("0.5 λ");
  static final Input<Length> ROW_SPACING =
      Input.of("row-spacing", InputType.POSITIVE_LENGTH, "The step along y.").withDefault("0.5 λ");
  static final Input<Length> RADIUS =
      Input.of("radius", InputType.POSITIVE_LENGTH, "The radius of the ring or the arc.")
          .withDefault("0.65 λ");
  static final Input<Double> ARC =
      Input.of(
              "arc",
              InputType.DEGREES.checked(angle -> angle > 0 && angle < 360, "above 0 and under 360"),
              "The angle from the first to the last element.")
          .withDefault("90")
          .withUnit("°");
  static final Input<Positions> POSITIONS =
      Input.of(
          "positions",
          DataTypes.POSITIONS,
          "A CSV file of positions. Without one, the elements start in a row, from which you drag them.");

  /** All of them, in the order of the form. */
  static final List<Input<?>> INPUTS =
      List.of(
          NAME,
          SHAPE,
          FREQUENCY,
          POSITIONS,
          ELEMENTS,
          COLUMNS,
          ROWS,
          SPACING,
          ROW_SPACING,
          RADIUS,
          ARC);

  private ArrayPlan() {}

  /** Returns the inputs that matter, given the arrangement. */
  static List<Input<?>> inputs(Inputs given) {
    List<Input<?>> own =
        switch (given.get(SHAPE)) {
          case ROW -> List.of(ELEMENTS, SPACING);
          case GRID, TRIANGULAR -> List.of(COLUMNS, ROWS, SPACING, ROW_SPACING);
          case RING -> List.of(ELEMENTS, RADIUS);
          case ARC -> List.of(ELEMENTS, RADIUS, ARC);
          case FREE ->
              given.isGiven(POSITIONS) ? List.of(POSITIONS) : List.of(POSITIONS, ELEMENTS, SPACING);
        };
    return Stream.concat(Stream.of(NAME, SHAPE, FREQUENCY), own.stream()).toList();
  }

  static AntennaArray build(Inputs given) {
    String name = given.get(NAME);
    Frequency frequency = given.get(FREQUENCY);
    ToDoubleFunction<Input<Length>> mm = length -> 1e3 * given.get(length).metres(frequency);

    AntennaArray array =
        switch (given.get(SHAPE)) {
          case ROW -> ArrayLayout.row(name, given.get(ELEMENTS), mm.applyAsDouble(SPACING));
          case GRID ->
              ArrayLayout.grid(
                  name,
                  given.get(COLUMNS),
                  given.get(ROWS),
                  mm.applyAsDouble(SPACING),
                  mm.applyAsDouble(ROW_SPACING));
          case TRIANGULAR ->
              ArrayLayout.triangular(
                  name,
                  given.get(COLUMNS),
                  given.get(ROWS),
                  mm.applyAsDouble(SPACING),
                  mm.applyAsDouble(ROW_SPACING));
          case ARC ->
              ArrayLayout.arc(name, given.get(ELEMENTS), mm.applyAsDouble(RADIUS), given.get(ARC));
          case RING -> ArrayLayout.ring(name, given.get(ELEMENTS), mm.applyAsDouble(RADIUS));
          case FREE ->
              ArrayLayout.free(
                  name,
                  given
                      .find(POSITIONS)
                      .orElseGet(
                          () ->
                              Positions.row(
                                  given.get(ELEMENTS), given.get(SPACING).metres(frequency))));
        };
    array.setFrequencyHz(frequency.hertz());
    return array;
  }
}
