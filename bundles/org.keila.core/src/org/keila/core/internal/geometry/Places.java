package org.keila.core.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;

/**
 * The distinct places of an array. The ports of a dual-polarised element share one, even if their
 * feed points lie a little apart.
 *
 * @param points the middle of each place
 * @param ofPort the place of each port
 */
public record Places(Positions points, List<Integer> ofPort) {
  /** Ports share a place within this fraction of the usual distance to the third nearest port. */
  private static final double SHARED = 0.06;

  public static Places of(Positions ports) {
    int count = ports.size();
    double[] third =
        IntStream.range(0, count).mapToDouble(n -> nearest(ports, n, 3)).sorted().toArray();
    double reach = count == 0 ? 0 : SHARED * third[count / 2] + 1e-12;
    List<List<Position>> places = new ArrayList<>();
    List<Integer> ofPort = new ArrayList<>();
    for (Position port : ports.points()) {
      int place = 0;
      while (place < places.size() && squared(places.get(place).get(0), port) > reach * reach) {
        place++;
      }
      if (place == places.size()) {
        places.add(new ArrayList<>());
      }
      places.get(place).add(port);
      ofPort.add(place);
    }
    return new Places(
        new Positions(places.stream().map(shared -> new Positions(shared).centre()).toList()),
        List.copyOf(ofPort));
  }

  public int size() {
    return points.size();
  }

  /** Tells whether two ports lie at one place. */
  public boolean share(int first, int second) {
    return ofPort.get(first).equals(ofPort.get(second));
  }

  /** Returns the mean distance from a place to the nearest other, or 0 if there is one. */
  public double spacingMetres() {
    return IntStream.range(0, size()).mapToDouble(n -> nearest(points, n, 1)).average().orElse(0);
  }

  /** Returns the shortest step between two places, or zero if there is one. */
  Position shortestStep() {
    Position shortest = Position.ORIGIN;
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < size(); m++) {
      for (int n = 0; n < m; n++) {
        if (squared(points.get(m), points.get(n)) < least) {
          least = squared(points.get(m), points.get(n));
          shortest = points.get(m).minus(points.get(n));
        }
      }
    }
    return shortest;
  }

  /** The distance to the neighbour of a given rank, or to the farthest if there are fewer. */
  private static double nearest(Positions all, int from, int rank) {
    double[] least = new double[Math.min(rank + 1, all.size())];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    int last = least.length - 1;
    for (Position other : all.points()) {
      double squared = squared(all.get(from), other);
      if (squared < least[last]) {
        least[last] = squared;
        Arrays.sort(least);
      }
    }
    return Math.sqrt(least[last]);
  }

  private static double squared(Position a, Position b) {
    double x = a.x() - b.x();
    double y = a.y() - b.y();
    double z = a.z() - b.z();
    return x * x + y * y + z * z;
  }
}
