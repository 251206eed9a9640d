package org.keila.synthesis.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Manifold;

/** See {@link Manifold#idealCut} and {@link Manifold#idealSphere}. */
public record IdealManifold(
    ElementPattern element,
    Positions positions,
    Polarity polarity,
    Frequency frequency,
    boolean sphere)
    implements Manifold {
  /** Lobes this wide get five samples from a grid of 2°; narrower ones get a grid of 1°. */
  private static final double WIDE_DEGREES = 10;

  @Override
  public int elements() {
    return positions.size();
  }

  @Override
  public Conditions conditions() {
    return Conditions.UNKNOWN.withPositions(positions);
  }

  @Override
  public Directions directions() {
    if (!sphere) {
      return cut(0);
    }
    int step = LobeWidth.of(positions, frequency).degrees() > WIDE_DEGREES ? 2 : 1;
    return Directions.grid(
        Directions.evenly(0, 90, 90 / step + 1), Directions.evenly(0, 360 - step, 360 / step));
  }

  @Override
  public Directions cut(double phiDegrees) {
    double[] angles = Directions.evenly(-90, 90, 181);
    return LobeWidth.of(positions, frequency)
        .refined(
            sphere
                ? Directions.grid(
                    angles, new double[] {phiDegrees - 180 * Math.floor(phiDegrees / 180)})
                : Directions.cut(angles));
  }

  @Override
  public PatternSet at(Directions directions) {
    Memory.require("The patterns of the ideal array", 1, elements(), directions.columns());
    return PatternSet.ideal(
        element.sample(directions, Polarisation.X, frequency), positions, polarity, frequency);
  }

  /** The element pattern times the array factor, which needs no matrix of patterns. */
  @Override
  public Pattern array(Feed feed, Directions directions) {
    ComplexVector waves = feed.waves().hadamard(polarity.signs(elements()));
    ComplexVector factor = ComplexVector.filled(directions.columns(), Complex.ZERO);
    Optional<Position> step = positions.evenStep().filter(this::isExact);
    if (step.isPresent()) {
      // Horner's rule in z = exp(jk r̂·d) spares a long row a sine for each element and direction.
      factor =
          directions
              .positionFactors(step.get(), frequency)
              .map(z -> polynomial(waves, z))
              .hadamard(directions.positionFactors(positions.get(0), frequency));
    } else {
      for (int n = 0; n < elements(); n++) {
        factor =
            factor.plus(
                directions.positionFactors(positions.get(n), frequency).times(waves.get(n)));
      }
    }
    return new Pattern(
        directions, element.sample(directions, Polarisation.X, frequency).field().hadamard(factor));
  }

  private boolean isExact(Position step) {
    return IntStream.range(0, elements())
        .allMatch(
            n ->
                positions.get(n).minus(positions.get(0)).minus(step.times(n)).length()
                    < 1e-10 * step.length());
  }

  private static Complex polynomial(ComplexVector coefficients, Complex z) {
    double re = 0;
    double im = 0;
    for (int n = coefficients.size() - 1; n >= 0; n--) {
      Complex next = new Complex(re, im).times(z).plus(coefficients.get(n));
      re = next.re();
      im = next.im();
    }
    return new Complex(re, im);
  }
}
