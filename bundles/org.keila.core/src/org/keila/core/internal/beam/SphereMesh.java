package org.keila.core.internal.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;

/**
 * Rings of nodes about an axis. Where the data is fine enough they are its own samples, and nothing
 * is interpolated. Otherwise the axis is the array's, so that a long row needs many rings but few
 * nodes on each.
 */
public final class SphereMesh implements Mesh {
  /** So many samples across a lobe show that it is there. */
  private static final double ENOUGH = 3.5;

  /** So many show its height to about 0.1 dB. */
  private static final double FINE = 9;

  private static final double COARSEST_DEGREES = 5;
  private static final int MOST_NODES = 600_000;

  private final Frame frame;
  private final int rings;
  private final int around;
  private final Directions directions;

  /** The node at each ring and azimuth, or −1 where there is no data. A pole has one for all. */
  private final int[] nodes;

  /** The index in {@link #nodes} of each node. */
  private final int[] cells;

  private final double[] solidAngles;

  /**
   * Lays the nodes.
   *
   * @param axes the array's, with x along its longer extent
   * @param fine whether the nodes must show the height of each lobe, and not just that it is there
   */
  public SphereMesh(ArrayManifold array, Frame axes, boolean fine) {
    Directions data = array.directions();
    double sampled = data.stepDegrees();
    Optional<LobeWidth> lobe = LobeWidth.of(array.conditions(), array.frequency());
    double allowed =
        lobe.map(width -> step(width, fine ? FINE : ENOUGH))
            .orElse(Math.min(sampled, COARSEST_DEGREES));
    if (lobe.isEmpty() || sampled <= allowed + 1e-6) {
      double step =
          sampled <= allowed
              ? sampled * Math.max(1, Math.floor(Math.min(allowed, 2) / sampled + 1e-6))
              : allowed;
      frame = Frame.STANDARD;
      rings = 2 * (int) Math.ceil(90 / step - 1e-6);
      around = 2 * rings;
    } else {
      frame = new Frame(axes.z(), axes.y().times(-1), axes.x());
      double samples = fine ? FINE : 1.5 * ENOUGH;
      Positions across =
          array.conditions().positions().orElseThrow().map(point -> point.across(axes.x()));
      double wanted = 180 / step(lobe.get(), samples);
      double turn = 360 / step(LobeWidth.of(across, array.frequency()), samples);
      double thinning = Math.min(1, Math.sqrt(MOST_NODES / wanted / turn));
      rings = 2 * (int) Math.ceil(thinning * wanted / 2);
      around = 4 * (int) Math.ceil(thinning * turn / 4);
    }
    nodes = new int[(rings + 1) * around];
    List<Position> covered = new ArrayList<>();
    IntStream.Builder cellOfNode = IntStream.builder();
    boolean everywhere =
        data.isWholeSphere() && data.covers(frame.z()) && data.covers(Frame.STANDARD.z());
    for (int cell = 0; cell < nodes.length; cell++) {
      if (isPole(cell / around) && cell % around > 0) {
        nodes[cell] = nodes[cell - 1];
        continue;
      }
      Position towards =
          frame.turn(
              Position.towards(
                  180.0 * Math.floorDiv(cell, around) / rings, 360.0 * (cell % around) / around));
      nodes[cell] = everywhere || data.covers(towards) ? covered.size() : -1;
      if (nodes[cell] >= 0) {
        covered.add(towards);
        cellOfNode.add(cell);
      }
    }
    if (covered.isEmpty()) {
      throw new InputException(
          "The patterns' " + data + " are too scattered to show a beam.",
          "Export them on a grid of θ and φ, or on one cut.");
    }
    cells = cellOfNode.build().toArray();
    directions = data.towards(covered);
    solidAngles = IntStream.of(cells).mapToDouble(cell -> solidAngle(cell / around)).toArray();
  }

  private static double step(LobeWidth lobe, double samples) {
    return Math.min(COARSEST_DEGREES, lobe.degrees() / samples);
  }

  private boolean isPole(int ring) {
    return ring == 0 || ring == rings;
  }

  private double solidAngle(int ring) {
    double band =
        Math.cos(Math.PI * Math.max(0, ring - 0.5) / rings)
            - Math.cos(Math.PI * Math.min(rings, ring + 0.5) / rings);
    return 2 * Math.PI * band / (isPole(ring) ? 1 : around);
  }

  /** Returns the solid angle that a node stands for. */
  public double steradians(int node) {
    return solidAngles[node];
  }

  @Override
  public Directions directions() {
    return directions;
  }

  @Override
  public int[] neighbours(int node) {
    int ring = cells[node] / around;
    int reach = isPole(ring) ? around / 2 : 1;
    int[] found = new int[3 * (2 * reach + 1)];
    int count = 0;
    for (int other = Math.max(0, ring - 1); other <= Math.min(rings, ring + 1); other++) {
      for (int by = -reach; by <= reach; by++) {
        int neighbour = nodes[other * around + (cells[node] + around + by) % around];
        if (neighbour >= 0 && neighbour != node) {
          found[count++] = neighbour;
        }
      }
    }
    return Arrays.copyOf(found, count);
  }

  @Override
  public int nearest(Position direction) {
    Position own = frame.own(direction);
    int node =
        nodes[
            (int) Math.round(own.thetaDegrees() * rings / 180) * around
                + Math.floorMod(Math.round(own.phiDegrees() * around / 360), around)];
    if (node >= 0) {
      return node;
    }
    List<Position> all = directions.unitVectors();
    return IntStream.range(0, all.size())
        .reduce((a, b) -> all.get(b).dot(direction) > all.get(a).dot(direction) ? b : a)
        .orElseThrow();
  }

  @Override
  public double stepDegrees() {
    return Math.min(180.0 / rings, 360.0 / around);
  }

  @Override
  public Optional<Cut> cut() {
    return Optional.empty();
  }
}
