package org.keila.synthesis.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamGauge;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The field of each element around the direction of a beam, in the beam's polarisation. */
public record BeamResponse(BeamGauge gauge, Directions beam, Polarisation polarisation) {
  /** The half width of a central difference: far under any lobe, and far above rounding. */
  private static final double NUDGE_RADIANS = 1e-4;

  /** Takes the given polarisation, or else the one in which the array can have most gain. */
  public static BeamResponse of(BeamGauge gauge, Directions beam, Optional<Polarisation> wanted) {
    if (!beam.isSphere() || wanted.isPresent()) {
      return new BeamResponse(gauge, beam, wanted.orElse(Polarisation.X));
    }
    PatternSet there = gauge.array().at(beam);
    ComplexVector strongest =
        there
            .component(Polarisation.X)
            .beside(there.component(Polarisation.Y))
            .svd()
            .v()
            .column(0)
            .conjugate();
    return new BeamResponse(gauge, beam, new Polarisation(strongest.get(0), strongest.get(1)));
  }

  /**
   * Returns h, the fields in the beam's direction.
   *
   * @throws InputException if there are none
   */
  public ComplexVector fields() {
    PatternSet there = gauge.array().at(beam);
    ComplexVector fields = there.component(polarisation).column(0);
    if (!(fields.norm() > 1e-12 * there.fields().norm())) {
      throw new InputException(
          "No element radiates towards "
              + new Direction(
                  beam.theta(0),
                  beam.isSphere() ? OptionalDouble.of(beam.phi(0)) : OptionalDouble.empty())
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
    if (gauge.cut().isPresent()) {
      Cut cut = gauge.cut().get();
      double nudge = Math.toDegrees(NUDGE_RADIANS);
      return List.of(
          difference(cut.at(cut.angleOf(centre) - nudge), cut.at(cut.angleOf(centre) + nudge)));
    }
    return gauge
        .geometry()
        .rowAxis()
        .map(Stream::of)
        .orElseGet(
            () ->
                Stream.of(
                    Position.alongTheta(beam.theta(0), beam.phi(0)),
                    Position.alongPhi(beam.phi(0))))
        .map(
            way ->
                difference(
                    centre.minus(way.times(NUDGE_RADIANS)).unit(),
                    centre.plus(way.times(NUDGE_RADIANS)).unit()))
        .toList();
  }

  private ComplexVector difference(Position from, Position to) {
    ComplexMatrix both =
        gauge
            .array()
            .at(gauge.array().directions().towards(List.of(from, to)))
            .component(polarisation);
    return both.column(1).minus(both.column(0)).times(1 / NUDGE_RADIANS);
  }
}
