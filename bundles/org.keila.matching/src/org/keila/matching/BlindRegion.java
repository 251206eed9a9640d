package org.keila.matching;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Visible directions that hang together, in all of which an array reflects at least some share of
 * its power.
 *
 * @param u where it reflects most
 * @param v likewise
 * @param reflectedShare the share there
 * @param fromU the least u in the region
 * @param toU the greatest
 */
public record BlindRegion(double u, double v, double reflectedShare, double fromU, double toU) {
  /**
   * Finds the regions in a scan, the worst first.
   *
   * @param shares as {@link Scan#reflectedShares(double[], double[], Progress)} gives them, for
   *     rising u and v
   */
  public static List<BlindRegion> in(double[][] shares, double[] u, double[] v, double leastShare) {
    BitSet blind = new BitSet();
    IntStream.range(0, u.length * v.length)
        .filter(
            cell ->
                shares[cell / u.length][cell % u.length] >= leastShare
                    && Math.hypot(u[cell % u.length], v[cell / u.length]) <= 1 + 1e-12)
        .forEach(blind::set);
    List<BlindRegion> regions = new ArrayList<>();
    while (!blind.isEmpty()) {
      List<Integer> cells = takeRegion(blind, u.length, v.length);
      int peak =
          Collections.max(
              cells, Comparator.comparingDouble(cell -> shares[cell / u.length][cell % u.length]));
      DoubleSummaryStatistics range =
          cells.stream().mapToDouble(cell -> u[cell % u.length]).summaryStatistics();
      regions.add(
          new BlindRegion(
              u[peak % u.length],
              v[peak / u.length],
              shares[peak / u.length][peak % u.length],
              range.getMin(),
              range.getMax()));
    }
    regions.sort(Comparator.comparingDouble(BlindRegion::reflectedShare).reversed());
    return List.copyOf(regions);
  }

  /** Removes the first cell and all that are joined to it by sides or corners. */
  private static List<Integer> takeRegion(BitSet blind, int columns, int rows) {
    List<Integer> cells = new ArrayList<>(List.of(blind.nextSetBit(0)));
    blind.clear(cells.get(0));
    for (int next = 0; next < cells.size(); next++) {
      int row = cells.get(next) / columns;
      int column = cells.get(next) % columns;
      for (int r = Math.max(0, row - 1); r <= Math.min(rows - 1, row + 1); r++) {
        for (int c = Math.max(0, column - 1); c <= Math.min(columns - 1, column + 1); c++) {
          if (blind.get(r * columns + c)) {
            blind.clear(r * columns + c);
            cells.add(r * columns + c);
          }
        }
      }
    }
    return cells;
  }

  /** Returns the angle of the peak from boresight. */
  public double thetaDegrees() {
    return Math.toDegrees(Math.asin(Math.min(1, Math.hypot(u, v))));
  }

  /** Returns the azimuth of the peak from the u axis. */
  public double phiDegrees() {
    return Math.toDegrees(Math.atan2(v, u));
  }
}
