package org.keila.core.internal.beam;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.pattern.Pattern;

/**
 * A pattern parted into its main lobe and its sidelobes.
 *
 * <p>Each node of a mesh belongs to the hill that steepest ascent leads to. The main lobe is the
 * hill of the peak, with all that join it above half power. The other hills are climbed between the
 * nodes, the highest first; one that then leads to the main lobe was a ridge of it.
 */
public final class Lobes {
  /**
   * Lobes whose powers are in this ratio are equal, and the one nearest the wanted direction is the
   * beam.
   */
  private static final double EQUAL = 0.99;

  /** The top of a lobe is at most this many times the power at its highest node. */
  private static final double HEADROOM = 2.5;

  /**
   * Of lobes that are all alike, as a Chebyshev taper's are, no more than this many are climbed.
   */
  private static final int MOST_CLIMBS = 48;

  /** Ripple under this fraction of the peak is the rounding of a null. */
  private static final double ROUNDING = 1e-25;

  private final FarField field;
  private final Mesh mesh;
  private final Facing facing;
  private final Pattern sampled;
  private final double[] powers;
  private final Summit peak;
  private final Predicate<Position> region;

  /** The highest node of each node's hill, or −1 outside the region. */
  private final int[] hills;

  private final BitSet main = new BitSet();
  private final List<Summit> sidelobes = new ArrayList<>();
  private final boolean difference;

  /**
   * Parts a pattern.
   *
   * @param sector the directions that the user says count, in place of the front
   * @param wanted where the beam was meant to be
   */
  public Lobes(
      FarField field,
      Mesh mesh,
      Facing facing,
      Optional<Predicate<Position>> sector,
      Position wanted) {
    this.field = field;
    this.mesh = mesh;
    this.facing = facing;
    sampled = field.array().array(field.feed(), mesh.directions());
    powers = sampled.powers();
    Predicate<Position> searched =
        sector
            .orElse(any -> true)
            .and(facing.sides() == Facing.Sides.EITHER ? sideOf(wanted) : any -> true);
    int[] everywhere = hills(searched);
    peak = peak(everywhere, searched, wanted);
    boolean front = sector.isEmpty() && facing.sides() == Facing.Sides.FRONT;
    region = front ? sideOf(peak.direction()) : searched;
    hills = front ? hills(region) : everywhere;
    if (!(peak.power() > 0)) {
      difference = false;
      return;
    }
    join(peak);
    climbSidelobes();
    Optional<Summit> twin = twin(wanted);
    difference = twin.isPresent();
    if (difference) {
      join(twin.get());
      climbSidelobes();
    }
  }

  /** Returns the peak, whose power is not positive if the pattern holds nothing where it counts. */
  public Summit peak() {
    return peak;
  }

  /** Returns the highest sidelobe, and those within a few decibels of it, by falling power. */
  public List<Summit> sidelobes() {
    return Collections.unmodifiableList(sidelobes);
  }

  public boolean isDifference() {
    return difference;
  }

  /** Returns the pattern at the nodes. */
  public Pattern sampled() {
    return sampled;
  }

  /** Tells whether sidelobes count in a direction. */
  public boolean counts(Position direction) {
    return region.test(direction);
  }

  /** Tells whether a direction counts, and lies outside the main lobe. */
  public boolean isSidelobe(Position direction) {
    return counts(direction) && !isMain(direction);
  }

  private boolean isMain(Position direction) {
    int node = mesh.nearest(direction);
    int hill =
        hills[node] >= 0
            ? hills[node]
            : IntStream.of(mesh.neighbours(node)).map(other -> hills[other]).max().orElse(-1);
    return hill >= 0 && main.get(hill);
  }

  private Predicate<Position> sideOf(Position direction) {
    Position front = facing.frame().z();
    double sign = direction.dot(front) < -1e-9 ? -1 : 1;
    return other -> sign * other.dot(front) > -1e-9;
  }

  private int[] hills(Predicate<Position> within) {
    List<Position> nodes = mesh.directions().unitVectors();
    int[] up = new int[powers.length];
    for (int node = 0; node < up.length; node++) {
      up[node] = within.test(nodes.get(node)) ? node : -1;
    }
    for (int node = 0; node < up.length; node++) {
      if (up[node] >= 0) {
        up[node] = highestAround(node, up);
      }
    }
    for (int node = 0; node < up.length; node++) {
      while (up[node] >= 0 && up[up[node]] != up[node]) {
        up[node] = up[up[node]];
      }
    }
    return up;
  }

  private int highestAround(int node, int[] inside) {
    int best = node;
    for (int other : mesh.neighbours(node)) {
      if (inside[other] >= 0
          && (powers[other] > powers[best] || (powers[other] == powers[best] && other < best))) {
        best = other;
      }
    }
    return best;
  }

  /** The highest node of each hill, by falling power. */
  private List<Integer> tops(int[] of) {
    return IntStream.range(0, of.length)
        .filter(node -> of[node] == node)
        .boxed()
        .sorted(Comparator.comparingDouble(node -> -powers[node]))
        .toList();
  }

  private Summit peak(int[] of, Predicate<Position> within, Position wanted) {
    List<Integer> tops = tops(of);
    if (tops.isEmpty() || powers[tops.get(0)] == 0) {
      return new Summit(wanted, 0);
    }
    List<Position> nodes = mesh.directions().unitVectors();
    double least = powers[tops.get(0)] / HEADROOM;
    List<Summit> summits = new ArrayList<>();
    ToDoubleFunction<Position> power = power(within);
    if (power.applyAsDouble(wanted) > least / 2) {
      // The fan of a row may be level, and then its peak is where it crosses the plane of the scan.
      Cut plane = mesh.cut().orElse(Cut.through(wanted, facing.row().orElse(facing.frame().x())));
      Summit inPlane = Summit.along(plane, power, wanted, mesh.stepDegrees());
      Summit free = climb(inPlane.direction(), within);
      summits.add(free.power() > inPlane.power() * (1 + 1e-7) ? free : inPlane);
    }
    tops.stream()
        .takeWhile(node -> powers[node] > least)
        .limit(MOST_CLIMBS / 4)
        .forEach(node -> summits.add(climb(nodes.get(node), within)));
    double most = summits.stream().mapToDouble(Summit::power).max().orElseThrow();
    return summits.stream()
        .filter(summit -> summit.power() >= EQUAL * most)
        .min(
            Comparator.comparingDouble(
                summit -> Math.rint(summit.direction().degreesTo(wanted) * 100)))
        .orElseThrow();
  }

  private ToDoubleFunction<Position> power(Predicate<Position> within) {
    return direction -> within.test(direction) ? field.power(direction) : -1;
  }

  private Summit climb(Position start, Predicate<Position> within) {
    return mesh.cut()
        .map(cut -> Summit.along(cut, power(within), start, mesh.stepDegrees()))
        .orElseGet(() -> Summit.over(power(within), start, mesh.stepDegrees(), facing.frame().z()));
  }

  /** Adds a lobe to the main lobe, with its mirror image and, for a row, the rest of its fan. */
  private void join(Summit summit) {
    flood(summit.direction(), summit.power() / 2);
    facing
        .mirror()
        .map(normal -> Frame.mirror(normal).turn(summit.direction()))
        .filter(
            image ->
                mesh.cut().map(cut -> cut.holds(image)).orElse(true)
                    && field.power(image) > summit.power() / 2)
        .ifPresent(image -> flood(image, summit.power() / 2));
    if (facing.row().isPresent() && mesh.cut().isEmpty()) {
      Position axis = facing.row().get();
      Cut across =
          Cut.through(
              axis,
              summit.direction().across(axis).length() > 1e-3
                  ? summit.direction()
                  : facing.frame().z());
      double cone = axis.degreesTo(summit.direction());
      double step = mesh.stepDegrees() / 2;
      double from = cone + field.toFoot(across, summit, -step, cone);
      double to = cone + field.toFoot(across, summit, step, 180 - cone);
      for (int top : tops(hills)) {
        double angle = axis.degreesTo(mesh.directions().unitVectors().get(top));
        main.set(top, main.get(top) || (angle > from && angle < to));
      }
    }
  }

  /** Marks the hills that are reached from a direction without falling under a level. */
  private void flood(Position from, double level) {
    BitSet seen = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(List.of(mesh.nearest(from)));
    while (!open.isEmpty()) {
      int node = open.pop();
      if (hills[node] >= 0) {
        main.set(hills[node]);
      }
      for (int other : mesh.neighbours(node)) {
        if (hills[other] >= 0 && powers[other] >= level && !seen.get(other)) {
          seen.set(other);
          open.push(other);
        }
      }
    }
  }

  private void climbSidelobes() {
    sidelobes.clear();
    double highest = ROUNDING * peak.power();
    for (int top : tops(hills)) {
      if (HEADROOM * powers[top] < highest || sidelobes.size() == MOST_CLIMBS) {
        break;
      }
      if (!main.get(top)) {
        Summit summit = climb(mesh.directions().unitVectors().get(top), region);
        if (isMain(summit.direction())) {
          main.set(top);
        } else if (summit.power() > ROUNDING * peak.power()) {
          sidelobes.add(summit);
          highest = Math.max(highest, summit.power());
        }
      }
    }
    sidelobes.sort(Comparator.comparingDouble(summit -> -summit.power()));
  }

  /** The other half of a difference beam. A beam that is strong where it was wanted has none. */
  private Optional<Summit> twin(Position wanted) {
    if (field.power(wanted) > peak.power() / 2) {
      return Optional.empty();
    }
    return sidelobes.stream()
        .filter(other -> other.power() > peak.power() / 4)
        .filter(
            other -> {
              Position sum = peak.direction().plus(other.direction());
              Position between = sum.length() < 0.1 ? wanted : sum.unit();
              return field.isDifference(
                  peak, other, mesh.cut().map(cut -> cut.at(cut.angleOf(between))).orElse(between));
            })
        .findFirst();
  }
}
