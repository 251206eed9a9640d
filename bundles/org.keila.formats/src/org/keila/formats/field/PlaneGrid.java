package org.keila.formats.field;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.Polarisation;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * A far field on an even grid of two coordinates other than θ and φ. Integrals need rings of equal
 * θ, so it is interpolated to those, by cubics in its Ludwig-3 components, which have no pole.
 */
public final class PlaneGrid {
  /** How the two coordinates follow from a direction (u, v, w). Angles are in degrees. */
  public enum Kind {
    UV,
    /** r̂ = (−sin Az·cos El, sin El, cos Az·cos El). */
    ELEVATION_OVER_AZIMUTH,
    /** Az = −θ·cos φ and El = θ·sin φ. */
    ELEVATION_AND_AZIMUTH,
    /** r̂ = (−sin Az, cos Az·sin El, cos Az·cos El). */
    AZIMUTH_OVER_ELEVATION;

    private Position coordinates(double theta, double phi) {
      Position r = Position.towards(theta, phi);
      return switch (this) {
        case UV -> new Position(r.z() < -1e-9 ? Double.NaN : r.x(), r.y(), 0);
        case ELEVATION_OVER_AZIMUTH ->
            new Position(-Math.atan2(r.x(), r.z()), Math.asin(r.y()), 0).times(180 / Math.PI);
        case ELEVATION_AND_AZIMUTH ->
            new Position(-Math.cos(Math.toRadians(phi)), Math.sin(Math.toRadians(phi)), 0)
                .times(theta);
        case AZIMUTH_OVER_ELEVATION ->
            new Position(-Math.asin(r.x()), Math.atan2(r.y(), r.z()), 0).times(180 / Math.PI);
      };
    }

    private double theta(double x, double y) {
      return switch (this) {
        case UV -> Math.toDegrees(Math.asin(Math.min(1, Math.hypot(x, y))));
        case ELEVATION_AND_AZIMUTH -> Math.min(180, Math.hypot(x, y));
        case ELEVATION_OVER_AZIMUTH, AZIMUTH_OVER_ELEVATION ->
            Math.toDegrees(Math.acos(Math.cos(Math.toRadians(x)) * Math.cos(Math.toRadians(y))));
      };
    }

    private double phi(double x, double y) {
      double az = Math.toRadians(x);
      double el = Math.toRadians(y);
      return Math.toDegrees(
          switch (this) {
            case UV -> Math.atan2(y + 0.0, x + 0.0);
            case ELEVATION_AND_AZIMUTH -> Math.atan2(y + 0.0, 0.0 - x);
            case ELEVATION_OVER_AZIMUTH ->
                Math.atan2(Math.sin(el) + 0.0, 0.0 - Math.sin(az) * Math.cos(el));
            case AZIMUTH_OVER_ELEVATION ->
                Math.atan2(Math.cos(az) * Math.sin(el) + 0.0, 0.0 - Math.sin(az));
          });
    }
  }

  /** Evenly spaced values of one coordinate. */
  public record Steps(double first, double step, int count) {
    public double at(int index) {
      return first + step * index;
    }
  }

  private final Kind kind;
  private final Steps x;
  private final Steps y;
  private final @Nullable FieldVector[] cells;

  /** Makes a grid with no samples yet. */
  public PlaneGrid(Kind kind, Steps x, Steps y) {
    if (x.count() < 2 || y.count() < 2 || x.step() == 0 || y.step() == 0) {
      throw new InputException("The grid is only a line.", "Export a cut, or a grid of θ and φ.");
    }
    int size = Limits.count((double) x.count() * y.count(), Limits.DIRECTIONS, "directions");
    Memory.require("Reading this grid", 8, 1, size);
    this.kind = kind;
    this.x = x;
    this.y = y;
    cells = new FieldVector[size];
  }

  /** Sets one sample, given in the file's own basis. Those beyond the visible are passed over. */
  public void set(int column, int row, Complex first, Complex second) {
    if (kind != Kind.UV || Math.hypot(x.at(column), y.at(row)) <= 1 + 1e-9) {
      cells[row * x.count() + column] = new FieldVector(first, second);
    }
  }

  /** Returns the field as Eθ and Eφ on rings that are about as fine as the grid. */
  public Samples toRings(Basis.Conversion basis, Warnings warnings) {
    int[] filled = IntStream.range(0, cells.length).filter(i -> cells[i] != null).toArray();
    double[] theta =
        IntStream.of(filled)
            .mapToDouble(i -> kind.theta(x.at(i % x.count()), y.at(i / x.count())))
            .toArray();
    double[] phi =
        IntStream.of(filled)
            .mapToDouble(i -> kind.phi(x.at(i % x.count()), y.at(i / x.count())))
            .toArray();
    Samples rings = new Samples();
    if (filled.length > 0) {
      toLudwig(filled, Directions.sphere(theta, phi), basis);
      DoubleSummaryStatistics reach = Arrays.stream(theta).summaryStatistics();
      double grid =
          Math.max(Math.abs(x.step()), Math.abs(y.step())) * (kind == Kind.UV ? 180 / Math.PI : 1);
      double step = 90 / Math.ceil(90 / Math.max(grid, reach.getMax() / 1000));
      int spokes =
          8
              * (int)
                  Math.max(
                      1,
                      Math.ceil(
                          45 * Math.sin(Math.toRadians(Math.min(90, reach.getMax()))) / step));
      for (int ring = (int) (reach.getMin() / step); ring * step <= reach.getMax() + 1e-9; ring++) {
        for (int spoke = 0; spoke < spokes; spoke++) {
          sample(ring * step, 360.0 * spoke / spokes, rings);
        }
      }
    }
    if (rings.size() == 0) {
      throw new InputException("The grid covers no real directions.", "Export a grid of θ and φ.");
    }
    warnings.add(
        "The "
            + InputType.spelling(kind).replace('-', ' ')
            + " grid is interpolated to "
            + rings.size()
            + " directions of θ and φ.");
    return rings;
  }

  /** From here on, each cell holds the components along Ludwig's x and y. */
  private void toLudwig(int[] filled, Directions directions, Basis.Conversion basis) {
    double[] values =
        IntStream.of(filled)
            .mapToObj(i -> Objects.requireNonNull(cells[i]))
            .flatMapToDouble(
                cell ->
                    DoubleStream.of(
                        cell.theta().re(), cell.theta().im(), cell.phi().re(), cell.phi().im()))
            .toArray();
    Pattern pattern = Samples.pattern(directions, values, basis, Conditions.UNKNOWN).element(0);
    ComplexVector alongX = pattern.component(Polarisation.X);
    ComplexVector alongY = pattern.component(Polarisation.Y);
    for (int i = 0; i < filled.length; i++) {
      cells[filled[i]] = new FieldVector(alongX.get(i), alongY.get(i));
    }
  }

  private void sample(double theta, double phi, Samples rings) {
    Position place = kind.coordinates(theta, phi);
    double column = (place.x() - x.first()) / x.step();
    double row = (place.y() - y.first()) / y.step();
    if (column > -1e-9
        && column < x.count() - 1 + 1e-9
        && row > -1e-9
        && row < y.count() - 1 + 1e-9) {
      interpolated(column, row, 4)
          .or(() -> interpolated(column, row, 2))
          .map(field -> field.at(phi))
          .ifPresent(field -> rings.add(theta, phi, field.theta(), field.phi()));
    }
  }

  /** Lagrange interpolation on a square of so many points a side, if they are all there. */
  private Optional<Polarisation> interpolated(double column, double row, int points) {
    if (points > Math.min(x.count(), y.count())) {
      return Optional.empty();
    }
    int left = Math.max(0, Math.min(x.count() - points, (int) column - points / 2 + 1));
    int top = Math.max(0, Math.min(y.count() - points, (int) row - points / 2 + 1));
    Complex alongX = Complex.ZERO;
    Complex alongY = Complex.ZERO;
    for (int i = 0; i < points * points; i++) {
      FieldVector cell = cells[(top + i / points) * x.count() + left + i % points];
      if (cell == null) {
        return Optional.empty();
      }
      double weight =
          lagrange(column - left, i % points, points) * lagrange(row - top, i / points, points);
      alongX = alongX.plus(cell.theta().times(weight));
      alongY = alongY.plus(cell.phi().times(weight));
    }
    return Optional.of(new Polarisation(alongX, alongY));
  }

  private static double lagrange(double place, int node, int points) {
    double weight = 1;
    for (int other = 0; other < points; other++) {
      weight *= other == node ? 1 : (place - other) / (node - other);
    }
    return weight;
  }
}
