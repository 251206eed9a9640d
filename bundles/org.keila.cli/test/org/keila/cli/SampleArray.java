package org.keila.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Seeded;

/**
 * An array of short dipoles before reflectors, written out as vectors so that it can be turned
 * without any of Keila's code.
 *
 * @param faces the boresight of each port
 * @param dipoles its direction
 */
record SampleArray(
    List<Position> places, List<Position> faces, List<Position> dipoles, Position beam) {
  private static final Position Z = new Position(0, 0, 1);

  /** The layouts. */
  enum Shape {
    ROW,
    GRID,
    RING,
    ARC
  }

  /** Returns an array with one or two polarisations, whose sizes are drawn from a seed. */
  static SampleArray of(Shape shape, int polarisations, Random random) {
    int count = shape == Shape.GRID ? 12 : 6 + random.nextInt(3);
    double step = (0.45 + 0.1 * random.nextDouble()) * Seeded.WAVELENGTH;
    List<Position> places = new ArrayList<>();
    List<Position> faces = new ArrayList<>();
    List<Position> dipoles = new ArrayList<>();
    for (int n = 0; n < count; n++) {
      double turn = shape == Shape.RING ? 360.0 / count : 12;
      boolean round = shape == Shape.RING || shape == Shape.ARC;
      Position face = round ? Position.towards(90, turn * (n - (count - 1) / 2.0)) : Z;
      Position up = round ? Z : new Position(0, 1, 0);
      int columns = shape == Shape.GRID ? 4 : count;
      for (int port = 0; port < polarisations; port++) {
        places.add(
            round
                ? face.times(step / Math.toRadians(turn))
                : new Position(n % columns * step, Math.floorDiv(n, columns) * 1.1 * step, 0));
        faces.add(face);
        dipoles.add(polarisations == 1 ? up : up.plus(up.cross(face).times(1 - 2 * port)).unit());
      }
    }
    return new SampleArray(
        places,
        faces,
        dipoles,
        shape == Shape.ROW
            ? Position.towards(20, 0)
            : shape == Shape.GRID ? Position.towards(20, 30) : Position.towards(90, 13));
  }

  int ports() {
    return places.size();
  }

  /** Returns the array and its beam after a turn about z and then about x. */
  SampleArray turned(double aboutZ, double aboutX) {
    UnaryOperator<Position> turn =
        p -> {
          Complex xy = new Complex(p.x(), p.y()).times(Complex.phasor(Math.toRadians(aboutZ)));
          Complex yz = new Complex(xy.im(), p.z()).times(Complex.phasor(Math.toRadians(aboutX)));
          return new Position(xy.re(), yz.re(), yz.im());
        };
    return new SampleArray(
        places.stream().map(turn).toList(),
        faces.stream().map(turn).toList(),
        dipoles.stream().map(turn).toList(),
        turn.apply(beam));
  }

  /** Returns the patterns without coupling, with positions but nothing else stated. */
  PatternSet patterns() {
    Directions sphere = Directions.wholeSphere(6);
    ComplexMatrix fields =
        ComplexMatrix.of(
            ports(),
            sphere.columns(),
            (n, column) -> {
              int i = column / 2;
              Position towards = sphere.unitVectors().get(i);
              Position unit =
                  column % 2 == 0
                      ? Position.alongTheta(sphere.theta(i), sphere.phi(i))
                      : Position.alongPhi(sphere.phi(i));
              return Complex.phasor(Seeded.FREQUENCY.wavenumber() * towards.dot(places.get(n)))
                  .times(dipoles.get(n).dot(unit) * (1.2 + towards.dot(faces.get(n))));
            });
    return new PatternSet(
        Seeded.FREQUENCY,
        sphere,
        fields,
        Conditions.UNKNOWN.withPositions(new Positions(places)).withIncidentWatts(0.01));
  }

  String steering() {
    return beam.thetaDegrees() + "/" + beam.phiDegrees();
  }

  /** Returns coupling between neighbours, whose ripple the samples resolve. */
  ComplexMatrix coupling(Seeded seeded) {
    ComplexMatrix all = seeded.coupling(ports(), 0.05);
    return ComplexMatrix.of(
        ports(),
        ports(),
        (m, n) ->
            places.get(m).minus(places.get(n)).length() < 0.65 * Seeded.WAVELENGTH
                ? all.get(m, n)
                : Complex.ZERO);
  }
}
