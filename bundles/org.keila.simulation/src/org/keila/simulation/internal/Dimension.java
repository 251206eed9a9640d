package org.keila.simulation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.extension.NamedChoice;
import org.keila.core.input.InputType;
import org.keila.core.internal.geometry.Places;
import org.keila.simulation.Radiator;
import org.keila.simulation.SimulatedArray;
import org.keila.simulation.Structure;

/** What a sweep can vary. */
enum Dimension {
  SPACING,
  LENGTH,
  WIDTH,
  RADIUS,
  HEIGHT,
  PERMITTIVITY,
  INSET;

  String label() {
    return this == HEIGHT
        ? "Height above the ground plane"
        : name().charAt(0) + InputType.spelling(this).substring(1);
  }

  /** Returns the structure with another value, which is in metres if it is a length. */
  Structure in(SimulatedArray array, double value) {
    Structure own = array.structure();
    Structure resized =
        own.with(own.radiators().stream().map(radiator -> resized(radiator, value)).toList());
    return switch (this) {
      case SPACING -> spaced(array, value);
      case PERMITTIVITY ->
          new Structure(
              own.frequency(),
              own.radiators(),
              own.groundDepth(),
              OptionalDouble.of(value),
              own.lossTangent(),
              own.inset(),
              own.refinement());
      case INSET ->
          new Structure(
              own.frequency(),
              own.radiators(),
              own.groundDepth(),
              own.permittivity(),
              own.lossTangent(),
              OptionalDouble.of(value),
              own.refinement());
      case HEIGHT ->
          new Structure(
              own.frequency(),
              resized.radiators(),
              OptionalDouble.of(value),
              own.permittivity(),
              own.lossTangent(),
              own.inset(),
              own.refinement());
      case LENGTH, WIDTH, RADIUS -> {
        if (own.radiators().stream().allMatch(radiator -> place(radiator) < 0)) {
          throw new InputException(
              "The elements have no " + InputType.spelling(this) + ".", "Vary another dimension.");
        }
        yield resized;
      }
    };
  }

  private int place(Radiator radiator) {
    return SimulatedArray.shape(radiator.shape())
        .map(shape -> shape.sizes().indexOf(InputType.spelling(this)))
        .orElse(-1);
  }

  /**
   * Parasitic elements keep their sizes, but for the substrate that all share. A size that was left
   * out equals the one before it.
   */
  private Radiator resized(Radiator radiator, double metres) {
    int place = place(radiator);
    List<String> sizes = new ArrayList<>(radiator.shape().parameters());
    if (place < 0 || place > sizes.size() || (!radiator.fed() && this != HEIGHT)) {
      return radiator;
    }
    sizes.subList(place, Math.min(sizes.size(), place + 1)).clear();
    sizes.add(place, metres + "m");
    return radiator.shaped(new NamedChoice(radiator.shape().name(), sizes));
  }

  /** Stretches the array about its centre. Offsets along its boresight stay, if it is flat. */
  private static Structure spaced(SimulatedArray array, double metres) {
    Positions ports = array.positions();
    if (ports.spacingMetres() == 0) {
      throw new InputException(
          "The array has one place, and so no spacing.", "Give it more elements.");
    }
    double factor = metres / ports.spacingMetres();
    Positions places = Places.of(ports).points();
    boolean flat = places.extent(Position::z) < 0.1 * ports.spacingMetres();
    Position centre = ports.centre();
    return array
        .structure()
        .with(
            array.structure().radiators().stream()
                .map(
                    radiator -> {
                      Position moved = centre.plus(radiator.place().minus(centre).times(factor));
                      return radiator.at(
                          flat ? new Position(moved.x(), moved.y(), radiator.place().z()) : moved);
                    })
                .toList());
  }
}
