package org.keila.core.internal.geometry;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexVector;

/**
 * The row or rectangular grid that elements lie on, whatever their port order and its orientation.
 *
 * @param first the axis of a row, or that of a grid which lies nearest to x
 * @param second the axis across it
 * @param flaw why a taper suits the layout only roughly, or an empty text
 */
public record Lattice(Line first, Line second, String flaw) {
  /** An element this share of a step off its site changes the sidelobes of a taper visibly. */
  private static final double OFF_SITE = 0.03;

  /** A triangular lattice fills half of its rectangular sites; a ring or a spiral, far fewer. */
  private static final double LEAST_FILL = 0.4;

  private static final List<Position> AXES =
      List.of(new Position(1, 0, 0), new Position(0, 1, 0), new Position(0, 0, 1));

  /**
   * The sites along one axis.
   *
   * @param stepMetres the mean distance between them, or 0 if there is one or it is not known
   * @param sites the site of each element, counted from 0
   */
  public record Line(Position axis, int count, double stepMetres, List<Integer> sites) {
    /** Groups the elements whose coordinates along an axis differ by less than a gap. */
    static Line along(Position axis, Positions positions, double gap) {
      double[] coordinates = positions.points().stream().mapToDouble(axis::dot).toArray();
      List<Integer> order =
          IntStream.range(0, coordinates.length)
              .boxed()
              .sorted(Comparator.comparingDouble(n -> coordinates[n]))
              .toList();
      Integer[] sites = new Integer[coordinates.length];
      int site = 0;
      double previous = coordinates[order.get(0)];
      for (int n : order) {
        site += coordinates[n] - previous > gap ? 1 : 0;
        sites[n] = site;
        previous = coordinates[n];
      }
      return new Line(
          axis, site + 1, site == 0 ? 0 : positions.extent(axis::dot) / site, List.of(sites));
    }

    /** Returns the aperture of a row with one element on each site. */
    public Aperture aperture(Frequency frequency) {
      return new Aperture(
          count,
          stepMetres == 0 ? Optional.empty() : Optional.of(Positions.row(count, stepMetres)),
          frequency);
    }

    private Position offset(int element) {
      return axis.times(stepMetres * sites.get(element));
    }
  }

  /**
   * Returns the lattice of an aperture, with a warning of any flaw; without positions, a row in
   * port order.
   *
   * @throws InputException if the elements lie on none
   */
  public static Lattice of(Aperture aperture) {
    int count = aperture.count();
    if (aperture.positions().isEmpty() || count == 1) {
      return new Lattice(
          new Line(AXES.get(0), count, 0, IntStream.range(0, count).boxed().toList()),
          new Line(AXES.get(1), 1, 0, Collections.nCopies(count, 0)),
          "");
    }
    Lattice lattice =
        underTaper(aperture.positions().get())
            .orElseThrow(
                () ->
                    new InputException(
                        "The elements lie neither in a row, nor on an arc, nor on a rectangular grid, so a taper has no meaning for them.",
                        "List the feed, or find one with synthesize --method mask."));
    if (!lattice.flaw.isEmpty()) {
      aperture
          .warnings()
          .add(
              "The elements "
                  + lattice.flaw
                  + ", so the taper will not give the sidelobes it was designed for. The method mask of synthesize suits any layout.");
    }
    return lattice;
  }

  /**
   * Returns the row of an aperture.
   *
   * @throws InputException unless it is an even one, with one element on each site
   */
  public static Line evenRow(Aperture aperture) {
    Lattice lattice = of(aperture);
    if (!lattice.isRow() || !lattice.flaw.isEmpty() || lattice.first.count() != aperture.count()) {
      throw new InputException(
          "Only the feed of an evenly spaced row is a polynomial with zeros.",
          "For nulls on another layout, use synthesize --method nulls.");
    }
    return lattice.first;
  }

  /** Returns the lattice with the fewest sites that holds the positions, if one does. */
  public static Optional<Lattice> find(Positions positions) {
    return find(positions, Places.of(positions));
  }

  static Optional<Lattice> find(Positions positions, Places places) {
    Position shortest = places.shortestStep();
    if (shortest.length() == 0) {
      return Optional.empty();
    }
    double gap = 0.3 * shortest.length();
    return Stream.of(
            AXES.subList(0, 2),
            List.of(AXES.get(0), AXES.get(2)),
            AXES.subList(1, 3),
            ownAxes(positions, shortest))
        .flatMap(axes -> onAxes(positions, axes.get(0), axes.get(1), gap).stream())
        .min(Comparator.comparingLong(Lattice::sites));
  }

  /** A taper follows an arc or the face of a cylinder as if that were rolled out flat. */
  private static Optional<Lattice> underTaper(Positions positions) {
    Optional<Lattice> flat = find(positions);
    if (flat.filter(Lattice::isFilled).isPresent()) {
      return flat;
    }
    return ArrayShape.of(positions)
        .circle()
        .flatMap(circle -> circle.unrolled(positions))
        .flatMap(Lattice::find)
        .map(rolled -> new Lattice(rolled.first, rolled.second, "lie on an arc"))
        .or(() -> flat);
  }

  /** Tells whether every site has an element. */
  boolean isFilled() {
    return filled(first, second) == sites();
  }

  private static long filled(Line first, Line second) {
    return IntStream.range(0, first.sites().size())
        .mapToLong(n -> (long) first.sites().get(n) * second.count() + second.sites().get(n))
        .distinct()
        .count();
  }

  public boolean isRow() {
    return second.count() == 1;
  }

  /** Returns the product of a feed along each axis, in port order. */
  public Feed product(Feed alongFirst, Feed alongSecond) {
    return new Feed(
        ComplexVector.of(
            first.sites().size(),
            n ->
                alongFirst
                    .waves()
                    .get(first.sites().get(n))
                    .times(alongSecond.waves().get(second.sites().get(n)))));
  }

  private long sites() {
    return (long) first.count() * second.count();
  }

  private static Optional<Lattice> onAxes(Positions positions, Position u, Position v, double gap) {
    Position normal = u.cross(v);
    Line first = Line.along(u, positions, gap);
    Line second = Line.along(v, positions, gap);
    long sites = (long) first.count() * second.count();
    long filled = filled(first, second);
    if (Line.along(normal, positions, gap).count() > 1 || filled < LEAST_FILL * sites) {
      return Optional.empty();
    }
    Positions errors =
        Positions.of(
            positions.size(), n -> positions.get(n).minus(first.offset(n)).minus(second.offset(n)));
    Position origin = errors.centre();
    double offSite =
        errors.points().stream().mapToDouble(error -> error.minus(origin).length()).max().orElse(0);
    String flaw = "";
    if (filled < sites) {
      flaw =
          "fill only "
              + filled
              + " of the "
              + first.count()
              + " × "
              + second.count()
              + " sites of a grid";
    } else if (offSite > OFF_SITE * Math.max(first.stepMetres(), second.stepMetres())) {
      flaw = "lie up to " + Unit.METRE.format(offSite) + " off an even spacing";
    }
    return Optional.of(
        first.count() == 1 ? new Lattice(second, first, flaw) : new Lattice(first, second, flaw));
  }

  /** The axes of a tilted array: along its shortest step, and across that within its plane. */
  private static List<Position> ownAxes(Positions positions, Position shortest) {
    Position along = ArrayShape.forwards(shortest);
    Position centre = positions.centre();
    // A row has no plane of its own, so a tiny multiple of each axis stands by.
    Position across =
        ArrayShape.forwards(
            Stream.concat(
                    positions.points().stream().map(point -> point.minus(centre)),
                    AXES.stream().map(axis -> axis.times(1e-6 * shortest.length())))
                .map(point -> point.minus(along.times(point.dot(along))))
                .max(Comparator.comparingDouble(Position::length))
                .orElseThrow());
    return Math.abs(along.x()) >= Math.abs(across.x())
        ? List.of(along, across)
        : List.of(across, along);
  }
}
