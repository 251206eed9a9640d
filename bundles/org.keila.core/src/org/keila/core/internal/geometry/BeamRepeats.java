package org.keila.core.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexVector;

/**
 * The grating lobes of a periodic layout.
 *
 * @param visible the unit vector of each, on the beam's side of the array
 * @param freeScanDegrees how far the beam can turn before one appears
 */
public record BeamRepeats(List<Position> visible, double freeScanDegrees) {
  /**
   * Lobes are sought up to this many half orders, since a triangular lattice has them at halves.
   */
  private static final int HALF_ORDERS = 16;

  /** Elements that add up to this share of their number are in phase. */
  private static final double IN_PHASE = 0.9;

  public BeamRepeats {
    visible = List.copyOf(visible);
  }

  /**
   * Finds the lobes, up to the eighth order, of a beam towards a unit vector.
   *
   * @return nothing if the elements lie on no row or rectangular or triangular grid
   */
  public static Optional<BeamRepeats> of(Positions positions, Frequency frequency, Position beam) {
    return Lattice.find(positions).map(lattice -> of(lattice, positions, frequency, beam));
  }

  private static BeamRepeats of(
      Lattice lattice, Positions positions, Frequency frequency, Position beam) {
    Position across =
        lattice.second().axis().times(lattice.isRow() ? 0 : beam.dot(lattice.second().axis()));
    Position along = lattice.first().axis().times(beam.dot(lattice.first().axis())).plus(across);
    Position normal = beam.minus(along).length() > 1e-9 ? beam.minus(along) : new Position(0, 0, 1);
    List<Position> visible = new ArrayList<>();
    double nearest = 2;
    for (Position shift : shifts(lattice, frequency)) {
      ComplexVector factors = positions.factors(shift, frequency);
      if (factors.mean().abs() >= IN_PHASE) {
        nearest = Math.min(nearest, shift.length());
        Position lobe = along.plus(shift);
        if (lobe.length() <= 1 + 1e-9) {
          visible.add(
              lobe.plus(
                  normal.times(Math.sqrt(Math.max(0, 1 - lobe.dot(lobe))) / normal.length())));
        }
      }
    }
    return new BeamRepeats(
        visible, nearest > 1 ? Math.toDegrees(Math.asin(Math.min(1, nearest - 1))) : Double.NaN);
  }

  /** The half orders of the reciprocal lattice that can reach the visible range. */
  private static List<Position> shifts(Lattice lattice, Frequency frequency) {
    List<Position> shifts = new ArrayList<>();
    for (Position first : shifts(lattice.first(), frequency)) {
      for (Position second : shifts(lattice.second(), frequency)) {
        shifts.add(first.plus(second));
      }
    }
    return shifts.stream()
        .filter(shift -> shift.length() > 0 && shift.length() <= 2 + 1e-9)
        .toList();
  }

  private static List<Position> shifts(Lattice.Line line, Frequency frequency) {
    return line.count() == 1
        ? List.of(Position.ORIGIN)
        : IntStream.rangeClosed(-HALF_ORDERS, HALF_ORDERS)
            .mapToObj(
                half ->
                    line.axis()
                        .times(half * frequency.wavelengthMetres() / (2 * line.stepMetres())))
            .toList();
  }
}
