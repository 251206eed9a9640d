package org.keila.core.beam;

import java.util.List;
import java.util.function.Predicate;
import org.keila.core.array.Position;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.internal.beam.FarField;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The polarisation of a beam. Its co-polar sense is the circular or linear one that holds most of
 * the power of its main lobe. Levels are in dB against the total power at the peak.
 *
 * @since 0.2.0
 */
public final class BeamPolarisation {
  /**
   * A discrimination above this many decibels is as good as pure, so a change there is no gain or
   * loss.
   */
  public static final double PURE_DB = 40;

  /** A part that is weaker than this is rounding, and is given as this. */
  private static final double ROUNDING_DB = -120;

  private final CoPolar reference;
  private final Pattern peak;
  private final Pattern aim;
  private final Pattern sampled;
  private final Predicate<Position> counts;
  private final FarField field;

  BeamPolarisation(
      CoPolar reference,
      Pattern peak,
      Pattern aim,
      Pattern sampled,
      Predicate<Position> counts,
      FarField field) {
    this.field = field;
    this.reference = reference;
    this.peak = peak;
    this.aim = aim;
    this.sampled = sampled;
    this.counts = counts;
  }

  CoPolar reference() {
    return reference;
  }

  /** Returns the co-polar level at the peak. */
  public double coPolarDb() {
    return level(peak, reference.polarisation());
  }

  /**
   * Returns the cross-polar discrimination: the co-polar over the cross-polar power where the beam
   * is wanted or, if that is outside its half-power width, at the peak.
   */
  public double discriminationDb() {
    return level(aim, reference.polarisation()) - level(aim, reference.polarisation().orthogonal());
  }

  /** Returns the highest cross-polar level wherever sidelobes count, the main lobe included. */
  public double crossPolarDb() {
    CoPolar cross = reference.with(reference.polarisation().orthogonal());
    List<Position> directions = sampled.directions().unitVectors();
    double highest = 0;
    int top = -1;
    for (int i = 0; i < directions.size(); i++) {
      if (sampled.power(i) > highest
          && counts.test(directions.get(i))
          && cross.of(sampled, i).absSquared() > highest) {
        highest = cross.of(sampled, i).absSquared();
        top = i;
      }
    }
    // The samples of a large array are good enough to show where it is, but not how low.
    Pattern there = top < 0 ? peak : field.towards(directions.get(top));
    double most = Math.max(cross.of(peak, 0).absSquared(), cross.of(there, 0).absSquared());
    return Math.max(ROUNDING_DB, Decibels.ofPower(most / peak.power(0)));
  }

  public double rightHandDb() {
    return level(peak, Polarisation.RIGHT_HAND);
  }

  public double leftHandDb() {
    return level(peak, Polarisation.LEFT_HAND);
  }

  public double axialRatioDb() {
    return Decibels.ofAmplitude(peak.vector(0).axialRatio());
  }

  /** Returns the co-polar field of each of some patterns, one column a direction. */
  public ComplexMatrix coPolar(PatternSet patterns) {
    return parts(patterns, reference);
  }

  /** As {@link #coPolar}, of the cross polarisation. */
  public ComplexMatrix crossPolar(PatternSet patterns) {
    return parts(patterns, reference.with(reference.polarisation().orthogonal()));
  }

  private static ComplexMatrix parts(PatternSet patterns, CoPolar sense) {
    return ComplexMatrix.ofRows(
        patterns.elements(),
        patterns.directions().size(),
        n -> {
          Pattern element = patterns.element(n);
          return ComplexVector.of(patterns.directions().size(), i -> sense.of(element, i));
        });
  }

  private double level(Pattern there, Polarisation part) {
    return Math.max(
        ROUNDING_DB,
        Decibels.ofPower(reference.with(part).of(there, 0).absSquared() / there.power(0)));
  }
}
