package org.keila.core.internal.groups;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** A computed element in its own frame, which is that of its polarisation. */
public record TurnedElement(ElementPattern pattern, Frame frame, CoPolar polarisation) {
  /** Returns an element whose polarisation is along its own x. */
  public static TurnedElement of(ElementPattern pattern, Frame frame) {
    return new TurnedElement(pattern, frame, CoPolar.basis(frame, false));
  }

  /**
   * Samples the field. A cut has no polarisation, so only the angle from the element's boresight
   * counts.
   */
  public ComplexVector sample(Directions directions, Frequency frequency) {
    if (frame.matches(Frame.STANDARD) && !polarisation.polar()) {
      return pattern.sample(directions, polarisation.polarisation(), frequency).field();
    }
    List<Complex> columns = new ArrayList<>();
    for (int i = 0; i < directions.size(); i++) {
      Position own = frame.own(directions.unitVectors().get(i));
      if (directions.isSphere()) {
        FieldVector field = onSphere(own, directions, i, frequency);
        columns.add(field.theta());
        columns.add(field.phi());
      } else {
        columns.add(pattern.onCut(Math.copySign(own.thetaDegrees(), own.x()), frequency));
      }
    }
    return ComplexVector.of(columns);
  }

  private FieldVector onSphere(Position own, Directions directions, int i, Frequency frequency) {
    if (polarisation.polar()) {
      return polarisation.at(directions, i).times(pattern.onCut(own.thetaDegrees(), frequency));
    }
    double phi = own.phiDegrees();
    FieldVector field =
        pattern.onSphere(own.thetaDegrees(), phi, polarisation.polarisation(), frequency);
    return polarisation
        .with(new Polarisation(Polarisation.X.of(field, phi), Polarisation.Y.of(field, phi)))
        .at(directions, i);
  }
}
