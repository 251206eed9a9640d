package org.keila.core.ideal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.internal.beam.Probes;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * A target that gives the ports of each group one pattern, at each port's place and in its own
 * frame.
 */
abstract class GroupTarget implements Target {
  /** Returns the pattern of each port of a group at the origin, as if its sign were +1. */
  abstract IntFunction<ComplexVector> atOrigin(
      PatternSet measured, ElementGroups groups, List<Integer> group, Warnings warnings);

  /** Returns the directions of {@link #atOrigin}. */
  Directions directions(PatternSet measured, Warnings warnings) {
    return measured.directions();
  }

  @Override
  public PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings) {
    ElementGroups groups = new ElementGroups(measured, polarity);
    groups.report(warnings);
    Directions directions = directions(measured, warnings);
    List<IntFunction<ComplexVector>> ofPort =
        new ArrayList<>(Collections.nCopies(measured.elements(), port -> ComplexVector.real()));
    for (List<Integer> group : groups.groups()) {
      IntFunction<ComplexVector> fields = atOrigin(measured, groups, group, warnings);
      group.forEach(port -> ofPort.set(port, fields));
    }
    Positions positions = measured.positions();
    ComplexMatrix fields =
        ComplexMatrix.ofIndependentRows(
            measured.elements(),
            directions.columns(),
            n -> {
              ComplexVector placed =
                  ofPort
                      .get(n)
                      .apply(n)
                      .hadamard(directions.positionFactors(positions.get(n), measured.frequency()));
              return groups.intendedSign(n) < 0 ? placed.times(-1) : placed;
            });
    return PatternSet.of(measured.frequency(), directions, fields).at(positions);
  }

  /**
   * Returns the overlap of a group's patterns with others for the same ports. A pattern that is not
   * the array's own has an arbitrary phase, which must be that of each group if a feed combines
   * several.
   */
  static Complex overlap(
      PatternSet measured,
      ElementGroups groups,
      List<Integer> group,
      Directions directions,
      IntFunction<ComplexVector> fields) {
    Directions shared =
        Probes.within(measured.directions(), 10).within(directions).orElse(directions);
    Weights weights = Weights.of(shared);
    Complex sum = Complex.ZERO;
    for (int port : group) {
      ComplexVector own = ArrayManifold.of(measured.select(port)).at(shared).centred(0).field();
      ComplexVector other =
          PatternSet.of(measured.frequency(), directions, fields.apply(port).asRow())
              .resampled(shared)
              .fields()
              .row(0);
      sum = sum.plus(weights.inner(own, other).times(groups.measuredSign(port)));
    }
    return sum;
  }

  /** Returns fields with 0 in place of NaN, for the directions that turned data does not reach. */
  static ComplexVector known(ComplexVector field) {
    return field.map(value -> value.isFinite() ? value : Complex.ZERO);
  }
}
