package org.keila.synthesis.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.internal.Bearing;
import org.keila.synthesis.internal.Lattice;

/** The field of each element around the direction of a beam, in the beam's polarisation. */
public record BeamResponse(Manifold array, Directions beam, Polarisation polarisation) {
  /** The half width of a central difference: far under any lobe, and far above rounding. */
  private static final double NUDGE_RADIANS = 1e-4;

  /** Takes the given polarisation, or else the one in which the array can have most gain. */
  public static BeamResponse of(Manifold array, Directions beam, Optional<Polarisation> wanted) {
    if (!beam.isSphere() || wanted.isPresent()) {
      return new BeamResponse(array, beam, wanted.orElse(Polarisation.X));
    }
    PatternSet there = array.at(beam);
    ComplexVector strongest =
        there
            .component(Polarisation.X)
            .beside(there.component(Polarisation.Y))
            .svd()
            .v()
            .column(0)
            .conjugate();
    return new BeamResponse(array, beam, new Polarisation(strongest.get(0), strongest.get(1)));
  }

  /**
   * Returns h, the fields in the beam's direction.
   *
   * @throws InputException if there are none
   */
  public ComplexVector fields() {
    PatternSet there = array.at(beam);
    ComplexVector fields = there.component(polarisation).column(0);
    if (!(fields.norm() > 1e-12 * there.fields().norm())) {
      throw new InputException(
          "No element radiates towards "
              + Bearing.describe(beam, 0)
              + (there.fields().norm() > 0 ? " in that polarisation." : "."),
          "Steer the beam elsewhere.");
    }
    return fields;
  }

  /**
   * Returns a multiple of the derivative of h for each way in which a feed can move the beam: one
   * on a cut or for a row, and else two.
   */
  public List<ComplexVector> slopes() {
    Position centre = beam.unitVectors().get(0);
    Position meridian = Position.alongTheta(beam.theta(0), beam.phi(0));
    if (array.directions().isPlanar()) {
      double nudge = Math.toDegrees(NUDGE_RADIANS);
      return List.of(
          difference(
              Bearing.inPlane(beam, beam.phi(0), beam.theta(0) - nudge, beam.theta(0) + nudge)));
    }
    return array
        .conditions()
        .positions()
        .flatMap(Lattice::find)
        .filter(Lattice::isRow)
        .map(row -> Stream.of(row.first().axis()))
        .orElseGet(() -> Stream.of(meridian, Position.alongPhi(beam.phi(0))))
        .map(
            way ->
                Stream.of(-NUDGE_RADIANS, NUDGE_RADIANS)
                    .map(nudge -> Bearing.of(centre.plus(way.times(nudge))))
                    .toList())
        .map(pair -> difference(Bearing.like(beam, pair)))
        .toList();
  }

  private ComplexVector difference(Directions pair) {
    ComplexMatrix both = array.at(pair).component(polarisation);
    return both.column(1).minus(both.column(0)).times(1 / NUDGE_RADIANS);
  }
}
