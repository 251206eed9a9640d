package org.keila.extraction;

import java.util.stream.Stream;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Seeded;

/**
 * An array of known S and random patterns, whose terminated patterns are simulated without the code
 * under test.
 */
record PlantedArray(Seeded seeded, ComplexMatrix s, PatternSet matched) {
  static final Complex SHORT = Complex.real(-1);
  static final Complex OPEN = Complex.ONE;

  static PlantedArray of(long seed, int ports, boolean reciprocal) {
    Seeded seeded = new Seeded(seed);
    return of(seeded, seeded.passive(ports, reciprocal));
  }

  static PlantedArray of(Seeded seeded, ComplexMatrix s) {
    return new PlantedArray(
        seeded,
        s,
        PatternSet.of(
            Seeded.FREQUENCY, Directions.evenCut(-90, 90, 181), seeded.matrix(s.rows(), 181)));
  }

  int ports() {
    return s.rows();
  }

  /** Loads that reflect from 0.3 to 1, at any phase. */
  ComplexVector randomLoads() {
    return ComplexVector.of(
        ports(),
        port ->
            Complex.polar(
                seeded.random().nextDouble(0.3, 1), seeded.random().nextDouble(2 * Math.PI)));
  }

  /** Gains within ±6 dB and ±40°. */
  ComplexVector randomGains() {
    return ComplexVector.of(
        ports(),
        port ->
            Complex.polar(
                Math.pow(2, seeded.random().nextDouble(-1, 1)),
                Math.toRadians(seeded.random().nextDouble(-40, 40))));
  }

  TerminatedPatterns on(Complex load) {
    return on(ComplexVector.filled(ports(), load));
  }

  /** Solves w = e_i + X⁽ⁱ⁾·S·w for each driven port i. */
  TerminatedPatterns on(ComplexVector loads) {
    ComplexMatrix identity = ComplexMatrix.identity(ports());
    ComplexMatrix waves =
        ComplexMatrix.ofRows(
            ports(),
            ports(),
            i ->
                identity
                    .minus(
                        s.scaleRows(
                            ComplexVector.of(ports(), j -> j == i ? Complex.ZERO : loads.get(j))))
                    .solve(identity.row(i)));
    return new TerminatedPatterns(matched.withFields(waves.times(matched.fields())), loads);
  }

  ExtractionProblem problem(TerminatedPatterns... sets) {
    return ExtractionProblem.of(matched, sets);
  }

  /** Gives every pattern a random gain, and adds noise of the given share of a matched pattern. */
  ExtractionProblem measured(double noise, TerminatedPatterns... sets) {
    return ExtractionProblem.of(
        spoilt(matched, noise),
        Stream.of(sets)
            .map(set -> new TerminatedPatterns(spoilt(set.patterns(), noise), set.reflections()))
            .toArray(TerminatedPatterns[]::new));
  }

  private PatternSet spoilt(PatternSet set, double noise) {
    return set.withFields(
        set.fields()
            .scaleRows(randomGains())
            .plus(seeded.matrix(ports(), set.fields().columns()).times(noise)));
  }
}
