package org.keila.core.internal.beam;

import java.util.Arrays;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;

/**
 * The nodes of a cut, by rising angle: the data's own samples, with more between if those are too
 * few.
 */
public final class CutMesh implements Mesh {
  private static final int SAMPLES_A_LOBE = 8;

  private final Cut cut;
  private final double[] angles;
  private final Directions directions;
  private final double step;

  /** Whether the data reaches from each node to the next, and from the last round to the first. */
  private final boolean[] joined;

  /**
   * Lays the nodes.
   *
   * @param fine whether the nodes must show the height of each lobe, and not just that it is there
   * @throws InputException if there is no data on the cut
   */
  public CutMesh(ArrayManifold array, Cut cut, boolean fine) {
    this.cut = cut;
    Directions data = array.directions();
    double[] sampled = sampled(data, cut);
    double longest =
        LobeWidth.of(array.conditions(), array.frequency())
            .map(
                lobe ->
                    fine
                        ? lobe.fineStep()
                        : Math.max(lobe.fineStep(), Math.min(2, lobe.degrees() / SAMPLES_A_LOBE)))
            .orElse(360.0);
    double[] round = Arrays.copyOf(sampled, sampled.length + 1);
    round[sampled.length] = sampled[0] + 360;
    angles =
        Arrays.stream(LobeWidth.refined(round, longest))
            .filter(angle -> angle < sampled[0] + 360 - 1e-6 && data.covers(cut.at(angle)))
            .map(angle -> angle > 180 + 1e-6 ? angle - 360 : angle)
            .sorted()
            .toArray();
    if (angles.length == 0) {
      throw new InputException(
          "The patterns hold no data " + cut.describe() + ".", "Choose another plane with --cut.");
    }
    directions = along(data, cut, angles);
    step = Math.min(longest, data.stepDegrees() > 0 ? data.stepDegrees() : 1);
    joined = new boolean[angles.length];
    for (int i = 0; i < joined.length; i++) {
      double next = i + 1 < angles.length ? angles[i + 1] : angles[0] + 360;
      joined[i] = next - angles[i] < 180 && data.covers(cut.at((angles[i] + next) / 2));
    }
  }

  /** Returns the directions at some angles of a cut, of the same kind as the data's. */
  public static Directions along(Directions data, Cut cut, double... angles) {
    if (!data.isSphere()) {
      return Directions.cut(angles);
    }
    return cut.isMeridian()
        ? Directions.grid(angles, new double[] {cut.phiDegrees()})
        : data.towards(Arrays.stream(angles).mapToObj(cut::at).toList());
  }

  private static double[] sampled(Directions data, Cut cut) {
    if (cut.isMeridian() && (data.isPlanar() || data.onlyCut().isEmpty())) {
      return data.plane(cut.phiDegrees()).unitVectors().stream()
          .mapToDouble(towards -> halfOpen(cut.angleOf(towards)))
          .sorted()
          .distinct()
          .toArray();
    }
    if (data.onlyCut().isPresent()) {
      return data.unitVectors().stream()
          .mapToDouble(towards -> halfOpen(cut.angleOf(towards)))
          .sorted()
          .distinct()
          .toArray();
    }
    int steps = 4 * (int) Math.ceil(90 / data.stepDegrees() - 1e-6);
    return Directions.evenly(-180 + 360.0 / steps, 180, steps);
  }

  private static double halfOpen(double degrees) {
    return degrees == -180 ? 180 : degrees;
  }

  public double[] angles() {
    return angles.clone();
  }

  @Override
  public Directions directions() {
    return directions;
  }

  @Override
  public int[] neighbours(int node) {
    int before = Math.floorMod(node - 1, angles.length);
    int after = (node + 1) % angles.length;
    if (joined[before]) {
      return joined[node] ? new int[] {before, after} : new int[] {before};
    }
    return joined[node] ? new int[] {after} : new int[0];
  }

  @Override
  public int nearest(Position direction) {
    double angle = cut.angleOf(direction);
    int found = Arrays.binarySearch(angles, angle);
    int after = (found >= 0 ? found : -found - 1) % angles.length;
    int before = Math.floorMod(after - 1, angles.length);
    return Math.abs(Math.IEEEremainder(angles[before] - angle, 360))
            < Math.abs(Math.IEEEremainder(angles[after] - angle, 360))
        ? before
        : after;
  }

  @Override
  public double stepDegrees() {
    return step;
  }

  @Override
  public Optional<Cut> cut() {
    return Optional.of(cut);
  }
}
