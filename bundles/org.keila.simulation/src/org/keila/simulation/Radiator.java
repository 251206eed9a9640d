package org.keila.simulation;

import java.util.Arrays;
import org.keila.core.InputException;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.extension.NamedChoice;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;

/**
 * One element of a {@link Structure}.
 *
 * @param shape its kind and sizes, as in {@code dipole:47mm,0.15mm}
 * @param reversed whether its feed point is mirrored
 * @param fed whether it has terminals; a parasitic element has none
 * @since 0.2.0
 */
public record Radiator(
    NamedChoice shape, Position place, Frame frame, boolean reversed, boolean fed) {
  /**
   * Returns the sizes of the shape in metres.
   *
   * @param example a use of the shape, which has as many sizes as the shape may have
   * @param least how many it must have
   * @throws InputException unless they are that many positive lengths
   */
  public double[] sizes(Frequency frequency, int least, String example) {
    double[] sizes =
        shape.parameters().stream()
            .mapToDouble(size -> Length.parse(size).metres(frequency))
            .toArray();
    if (sizes.length < least
        || sizes.length > NamedChoice.parse(example).parameters().size()
        || Arrays.stream(sizes).anyMatch(size -> !(size > 0))) {
      throw new InputException(
          "The sizes of a " + shape.name() + " are missing, too many or not positive.",
          "Write it as " + example + ".");
    }
    return sizes;
  }

  public Radiator at(Position other) {
    return new Radiator(shape, other, frame, reversed, fed);
  }

  public Radiator shaped(NamedChoice other) {
    return new Radiator(other, place, frame, reversed, fed);
  }
}
