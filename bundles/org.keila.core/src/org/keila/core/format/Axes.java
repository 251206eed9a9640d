package org.keila.core.format;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.ComplexMatrix;

/**
 * A change of axes: Keila's x, y and z, each as a unit vector in a file's frame. Mirror images are
 * allowed.
 */
record Axes(Position x, Position y, Position z) {
  private static final Position X = new Position(1, 0, 0);
  private static final Position Y = new Position(0, 1, 0);
  private static final Position Z = new Position(0, 0, 1);

  /** Reads text such as {@code y,z,x} or {@code -x,y,z}. */
  static Axes parse(String text) {
    String plain = text.replace(" ", "").toLowerCase(Locale.ROOT);
    if (!plain.matches("[-+]?[xyz](,[-+]?[xyz]){2}")
        || !Stream.of("x", "y", "z").allMatch(plain::contains)) {
      throw new InputException(
          "'" + text + "' does not name each of the three axes once.",
          "Write them as in y,z,x or -x,y,z.");
    }
    List<Position> axes =
        Stream.of(plain.split(",", -1))
            .map(
                name ->
                    List.of(X, Y, Z)
                        .get(name.charAt(name.length() - 1) - 'x')
                        .times(name.startsWith("-") ? -1 : 1))
            .toList();
    return new Axes(axes.get(0), axes.get(1), axes.get(2));
  }

  /** Returns a vector of the file's frame in Keila's. */
  Position turned(Position vector) {
    return new Position(x.dot(vector), y.dot(vector), z.dot(vector));
  }

  /** Returns the patterns in Keila's frame. Their positions are left as they are. */
  PatternSet turned(PatternSet set) {
    Directions from = set.directions();
    if (!from.isSphere()) {
      return turnedCut(set);
    }
    Directions to = map(from, this);
    if (Math.abs(z.z()) == 1 || to.onlyCut().isPresent()) {
      return carried(set, to);
    }
    // Integrals need rings of θ, so tilted samples are interpolated to a grid.
    Frame turn = turn();
    Directions whole = Directions.wholeSphere(step(from));
    int[] covered =
        IntStream.range(0, whole.size())
            .filter(i -> from.covers(turn.own(whole.unitVectors().get(i))))
            .toArray();
    if (from.onlyCut().isPresent() || covered.length == 0) {
      throw new InputException(
          "With these axes the patterns' " + from + " lie in no plane through boresight.",
          "Correct --axes, or export a whole sphere.");
    }
    return set.turned(turn, whole.select(covered)).with(set.conditions());
  }

  /** Returns the turn from the file's frame to Keila's. */
  Frame turn() {
    return new Frame(x, y, z).inverse();
  }

  private PatternSet turnedCut(PatternSet set) {
    if (y.y() == 0) {
      throw new InputException(
          "A cut lies in the xz plane, so --axes cannot move its y axis.",
          "Use axes such as -x,y,z or z,y,x.");
    }
    double[] angles =
        set.directions().unitVectors().stream()
            .map(this::turned)
            .mapToDouble(towards -> degrees(towards.x(), towards.z()))
            .toArray();
    return new PatternSet(set.frequency(), Directions.cut(angles), set.fields(), set.conditions());
  }

  /** Gives each sample its new direction, and projects its field on the new θ̂ and φ̂. */
  private PatternSet carried(PatternSet set, Directions to) {
    Directions from = set.directions();
    Position[] old = new Position[to.columns()];
    Position[] fresh = new Position[to.columns()];
    Arrays.setAll(old, column -> turned(unit(from, column)));
    Arrays.setAll(fresh, column -> unit(to, column));
    ComplexMatrix fields =
        ComplexMatrix.of(
            set.elements(),
            to.columns(),
            (n, column) -> {
              int theta = column - column % 2;
              return set.fields()
                  .get(n, theta)
                  .times(old[theta].dot(fresh[column]))
                  .plus(set.fields().get(n, theta + 1).times(old[theta + 1].dot(fresh[column])));
            });
    return new PatternSet(set.frequency(), to, fields, set.conditions());
  }

  /** Returns θ̂ for an even column and φ̂ for an odd one. */
  private static Position unit(Directions directions, int column) {
    double phi = directions.phi(column / 2);
    return column % 2 == 0
        ? Position.alongTheta(directions.theta(column / 2), phi)
        : Position.alongPhi(phi);
  }

  private static Directions map(Directions from, Axes axes) {
    double[] theta = new double[from.size()];
    double[] phi = new double[from.size()];
    for (int i = 0; i < theta.length; i++) {
      Position towards = axes.turned(from.unitVectors().get(i));
      theta[i] = degrees(Math.hypot(towards.x(), towards.y()), towards.z());
      Position across = theta[i] % 180 == 0 ? axes.turned(alongMeridian(from, i)) : towards;
      phi[i] = (degrees(across.y(), across.x()) + 360) % 360;
    }
    return Directions.sphere(theta, phi);
  }

  /** A sample at a pole has no azimuth of its own, and takes that of the line it was sampled on. */
  private static Position alongMeridian(Directions from, int direction) {
    boolean conical = from.unitVectors().stream().allMatch(towards -> Math.abs(towards.z()) < 1e-9);
    return unit(from, 2 * direction + (conical ? 1 : 0));
  }

  private static double degrees(double opposite, double adjacent) {
    return Math.rint(Math.toDegrees(Math.atan2(opposite, adjacent)) * 1e9) / 1e9 + 0.0;
  }

  /** Returns the step that divides 90° and is nearest to the mean step in θ. */
  private static double step(Directions from) {
    DoubleSummaryStatistics rings =
        IntStream.range(0, from.size()).mapToDouble(from::theta).distinct().summaryStatistics();
    double mean = (rings.getMax() - rings.getMin()) / Math.max(1, rings.getCount() - 1);
    return 90 / Math.rint(90 / Math.min(30, Math.max(0.5, mean)));
  }
}
