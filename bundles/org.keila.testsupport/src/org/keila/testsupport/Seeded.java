package org.keila.testsupport;

import java.util.Random;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Random but repeatable matrices and arrays. */
public final class Seeded {
  /** The frequency of the reference arrays. */
  public static final Frequency FREQUENCY = new Frequency(5.3e9);

  /** The wavelength at that frequency, in metres. */
  public static final double WAVELENGTH = FREQUENCY.wavelengthMetres();

  /** The cut of the reference arrays, from −179° to 179° by 1°. */
  public static final Directions CUT = Directions.evenCut(-179, 179, 359);

  private final Random random;

  public Seeded(long seed) {
    random = new Random(seed);
  }

  public Random random() {
    return random;
  }

  /** Returns a number whose parts are standard normal. */
  public Complex complex() {
    return new Complex(random.nextGaussian(), random.nextGaussian());
  }

  public ComplexMatrix matrix(int rows, int columns) {
    return ComplexMatrix.of(rows, columns, (r, c) -> complex());
  }

  public Feed feed(int count) {
    return new Feed(ComplexVector.of(count, n -> complex()));
  }

  /** Returns a passive S whose largest singular value is 0.9. */
  public ComplexMatrix passive(int ports, boolean reciprocal) {
    ComplexMatrix any = matrix(ports, ports);
    ComplexMatrix s = reciprocal ? any.plus(any.transpose()) : any;
    return s.times(0.9 / s.svd().values()[0]);
  }

  /** Returns a matrix near the identity, with entries of about the given size added. */
  public ComplexMatrix coupling(int count, double strength) {
    return ComplexMatrix.identity(count).plus(matrix(count, count).times(strength));
  }

  /** Returns equal elements without coupling, at {@link #FREQUENCY}, polarised along y. */
  public static PatternSet ideal(
      ElementPattern element, Positions positions, Directions directions) {
    return PatternSet.ideal(
        element.sample(directions, Polarisation.Y, FREQUENCY),
        positions,
        Polarity.PLAIN,
        FREQUENCY);
  }

  /** Returns a row of isotropic elements, on {@link #CUT}. */
  public static PatternSet row(int count, double spacingWavelengths) {
    return ideal(
        ElementPattern.ISOTROPIC, Positions.row(count, spacingWavelengths * WAVELENGTH), CUT);
  }
}
