package org.keila.formats.field;

import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.units.Frequency;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** One element's far field, as a file lists it: two angles and two complex components a row. */
public final class Samples {

  /** With this many watts incident, the realised gain 2π|r·E|²/(η·P) is |r·E|² itself. */
  public static final double WATTS_OF_GAIN = SphereBeam.realisedGain(1, 1);

  private final NumberList theta = new NumberList();
  private final NumberList phi = new NumberList();
  private final NumberList values = new NumberList();

  public void add(double thetaDegrees, double phiDegrees, Complex first, Complex second) {
    Limits.count(size() + 1, Limits.DIRECTIONS, "directions");
    theta.add(Limits.degrees(thetaDegrees));
    phi.add(Limits.degrees(phiDegrees));
    values.add(first.re());
    values.add(first.im());
    values.add(second.re());
    values.add(second.im());
  }

  public int size() {
    return theta.size();
  }

  /** Moves the samples so far out of memory. */
  public void spool() {
    theta.spool();
    phi.spool();
    values.spool();
  }

  /** Moves the samples out of memory, and returns what makes a pattern of them. */
  public Supplier<PatternSet> spooled(Basis.Conversion basis, Conditions conditions) {
    spool();
    return () ->
        pattern(
            Directions.sphere(theta.toArray(), phi.toArray()), values.toArray(), basis, conditions);
  }

  /** Adopts the numbers of one element as a pattern at no stated frequency. */
  public static PatternSet pattern(
      Directions directions, double[] values, Basis.Conversion basis, Conditions conditions) {
    if (directions.isSphere() && conditions.hasPhase()) {
      basis.apply(directions, values);
    }
    return new PatternSet(
        Frequency.UNSTATED,
        directions,
        ComplexMatrix.wrap(1, directions.columns(), values),
        conditions);
  }

  /** Returns the warning for a quantity that is scaled by each port's own power. */
  public static String losesLevels(String quantity) {
    return "It holds "
        + quantity
        + ", which loses the levels of the ports against each other. Export the E-field or the realised gain for coupling work.";
  }

  /** Refuses a field that an incident wave gave rise to. */
  public static InputException scattered() {
    return new InputException(
        "It holds a radar cross section (RCS), which is no pattern of a driven port.",
        "Export the far field with one port driven.");
  }
}
