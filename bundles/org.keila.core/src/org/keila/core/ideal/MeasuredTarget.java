package org.keila.core.ideal;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** A target read from files: an isolated element, a whole set or its first half. */
record MeasuredTarget(Sweep<PatternSet> sweep) implements Target {
  @Override
  public PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings) {
    PatternSet given = sweep.at(measured.frequency(), warnings);
    int count = measured.elements();
    if (given.elements() == count) {
      return given;
    }
    if (given.elements() == 1) {
      return new IsolatedElement(given).patterns(measured, polarity, warnings);
    }
    if (given.elements() != (count + 1) / 2) {
      throw new InputException(
              "The target has " + given.elements() + " patterns for " + count + " elements.",
              "Give one pattern, all "
                  + count
                  + ", or the first "
                  + (count + 1) / 2
                  + " to be mirrored.")
          .in(sweep.source());
    }
    measured.conditions().positions().ifPresent(this::requireSymmetry);
    List<PatternSet> halves = PatternSet.aligned(List.of(given, given.mirrored()), warnings);
    ComplexVector signs = polarity.signs(count);
    Directions directions = halves.get(0).directions();
    return PatternSet.of(
        given.frequency(),
        directions,
        ComplexMatrix.ofRows(
            count,
            directions.columns(),
            n -> {
              int twin = count - 1 - n;
              return n <= twin
                  ? halves.get(0).fields().row(n)
                  : halves.get(1).fields().row(twin).times(signs.get(n).times(signs.get(twin)));
            }));
  }

  private void requireSymmetry(Positions positions) {
    double tolerance = 0.01 * positions.spacingMetres();
    for (int n = 0; n < positions.size(); n++) {
      Position twin = positions.get(positions.size() - 1 - n);
      if (positions.get(n).minus(new Position(-twin.x(), twin.y(), twin.z())).length()
          > tolerance) {
        throw new InputException(
                "Half a set cannot be mirrored: elements "
                    + (n + 1)
                    + " and "
                    + (positions.size() - n)
                    + " are not mirror images in x = 0.",
                "Give the whole set.")
            .in(sweep.source());
      }
    }
  }
}
