package org.keila.project.internal.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Target;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;

/** The target that an array's own element models give, each turned as its element is. */
final class ElementModels implements Target {
  /** An element's pattern, and its own axes in those of the array. */
  private record Oriented(String model, Position x, Position y, Position z) {
    /** Rolls about z, then tilts z towards the azimuth by the shortest way. */
    static Oriented of(String model, ArrayElement element) {
      double azimuth = element.getAzimuthDeg();
      Position theta = Position.alongTheta(element.getTiltDeg(), azimuth);
      Position phi = Position.alongPhi(azimuth);
      double turn = Math.toRadians(element.getRollDeg() - azimuth);
      return new Oriented(
          model,
          theta.times(Math.cos(turn)).plus(phi.times(Math.sin(turn))),
          phi.times(Math.cos(turn)).minus(theta.times(Math.sin(turn))),
          Position.towards(element.getTiltDeg(), azimuth));
    }

    Position own(Position vector) {
      return new Position(vector.dot(x), vector.dot(y), vector.dot(z));
    }
  }

  private final List<Oriented> elements = new ArrayList<>();
  private final String source;

  ElementModels(AntennaArray array) {
    source = Items.describe(array);
    for (ArrayElement element : ArrayLayout.ports(array)) {
      String model =
          element.getElementModel().isEmpty() ? array.getElementModel() : element.getElementModel();
      if (model.isEmpty()) {
        throw new InputException(
                "It has no element model to aim for.", "Give the array one, such as cosine:1.5.")
            .in(Items.describe(element));
      }
      elements.add(Oriented.of(model, element));
    }
  }

  @Override
  public PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings) {
    if (measured.elements() != elements.size()) {
      throw new InputException(
              "It has "
                  + elements.size()
                  + " ports, but there are "
                  + measured.elements()
                  + " patterns.",
              "Choose the array that was measured.")
          .in(source);
    }
    Directions directions = measured.directions();
    Frequency frequency = measured.frequency();
    Polarisation polarisation = directions.isSphere() ? ownPolarisation(measured) : Polarisation.X;
    Map<Oriented, ComplexVector> fields = new HashMap<>();
    elements.forEach(
        element ->
            fields.computeIfAbsent(
                element,
                key ->
                    directions.isSphere()
                        ? onSphere(key, directions, polarisation, frequency)
                        : onCut(key, directions, frequency)));
    Positions positions = measured.positions();
    return PatternSet.of(
            frequency,
            directions,
            ComplexMatrix.ofRows(
                    elements.size(),
                    directions.columns(),
                    n ->
                        Objects.requireNonNull(fields.get(elements.get(n)))
                            .hadamard(directions.positionFactors(positions.get(n), frequency)))
                .scaleRows(polarity.signs(elements.size())))
        .at(positions);
  }

  /** Returns the polarisation of the first element, in its own axes. */
  private Polarisation ownPolarisation(PatternSet measured) {
    Polarisation seen =
        Polarisation.mainOf(
            elements.stream().distinct().count() == 1 ? measured : measured.select(0));
    // Undoing the tilt brings the element's x axis into the xy plane, at its roll.
    Oriented first = elements.get(0);
    double roll = Math.atan2(first.x().y() - first.y().x(), first.x().x() + first.y().y());
    return new Polarisation(
        seen.x().times(Math.cos(roll)).plus(seen.y().times(Math.sin(roll))),
        seen.y().times(Math.cos(roll)).minus(seen.x().times(Math.sin(roll))));
  }

  /** A cut has no polarisation, so only the angle from the element's boresight counts. */
  private static ComplexVector onCut(Oriented element, Directions directions, Frequency frequency) {
    ElementPattern pattern = ElementPattern.parse(element.model());
    List<Position> towards = directions.unitVectors();
    return ComplexVector.of(
        directions.size(),
        i -> {
          Position own = element.own(towards.get(i));
          return pattern.onCut(Math.copySign(own.thetaDegrees(), own.x()), frequency);
        });
  }

  private static ComplexVector onSphere(
      Oriented element, Directions directions, Polarisation polarisation, Frequency frequency) {
    ElementPattern pattern = ElementPattern.parse(element.model());
    List<Position> towards = directions.unitVectors();
    List<Complex> columns = new ArrayList<>();
    for (int i = 0; i < directions.size(); i++) {
      Position own = element.own(towards.get(i));
      double theta = own.thetaDegrees();
      double phi = own.phiDegrees();
      FieldVector field = pattern.onSphere(theta, phi, polarisation, frequency);
      for (Position unit :
          List.of(
              Position.alongTheta(directions.theta(i), directions.phi(i)),
              Position.alongPhi(directions.phi(i)))) {
        Position along = element.own(unit);
        columns.add(
            field
                .theta()
                .times(along.dot(Position.alongTheta(theta, phi)))
                .plus(field.phi().times(along.dot(Position.alongPhi(phi)))));
      }
    }
    return ComplexVector.of(columns);
  }
}
