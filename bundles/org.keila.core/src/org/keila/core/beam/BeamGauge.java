package org.keila.core.beam;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.internal.beam.Facing;
import org.keila.core.internal.beam.FarField;
import org.keila.core.internal.beam.Lobes;
import org.keila.core.internal.beam.Mesh;
import org.keila.core.internal.beam.SphereMesh;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Sector;

/**
 * Measures the beams of one array, over all the directions of its data or on one cut. Immutable.
 *
 * @since 0.2.0
 */
public final class BeamGauge {
  private final ArrayManifold array;
  private final ArrayGeometry geometry;
  private final Optional<Sector> sector;
  private final Optional<Cut> cut;
  private final boolean fine;
  private final Supplier<Mesh> layer;
  private @Nullable Mesh mesh;

  /** The charts of a beam ask for the figures that its engine has just found. */
  private volatile @Nullable BeamFigures latest;

  private BeamGauge(
      ArrayManifold array,
      ArrayGeometry geometry,
      Optional<Sector> sector,
      Optional<Cut> cut,
      boolean fine,
      @Nullable Supplier<Mesh> shared) {
    this.array = array;
    this.geometry = geometry;
    this.sector = sector;
    this.cut = cut;
    this.fine = fine;
    layer =
        shared != null
            ? shared
            : () ->
                cut.isPresent()
                    ? new CutMesh(array, cut.get(), fine)
                    : new SphereMesh(array, geometry.axes(), fine);
  }

  /**
   * Returns the gauge of an array.
   *
   * @param sector where the beam and its sidelobes are sought; if empty, the array's front, or all
   *     round if it has none
   */
  public static BeamGauge of(ArrayManifold array, ArrayGeometry geometry, Optional<Sector> sector) {
    return new BeamGauge(array, geometry, sector, array.directions().onlyCut(), false, null);
  }

  /** Returns the gauge of one cut through the data. */
  public BeamGauge in(Cut other) {
    return array.directions().onlyCut().isPresent()
        ? this
        : new BeamGauge(array, geometry, sector, Optional.of(other), fine, null);
  }

  /** Returns the same gauge for other patterns of the array, such as those of a target. */
  public BeamGauge on(ArrayManifold other) {
    return new BeamGauge(
        other,
        geometry,
        sector,
        cut,
        fine,
        other.directions().equals(array.directions()) ? this::mesh : null);
  }

  /**
   * Returns the gauge with {@link #samples} so close that the highest of them gives the height of a
   * lobe.
   */
  public BeamGauge finer() {
    return new BeamGauge(array, geometry, sector, cut, true, null);
  }

  /**
   * Measures the pattern of a feed.
   *
   * @param wanted where the beam was meant to be, which decides between equal lobes
   */
  public BeamFigures measure(Feed feed, Position wanted) {
    BeamFigures known = latest;
    if (known != null && known.feed().equals(feed) && known.wanted().equals(wanted)) {
      return known;
    }
    FarField field = new FarField(array, feed);
    Facing facing = geometry.facing();
    BeamFigures figures =
        new BeamFigures(
            field,
            mesh(),
            facing,
            new Lobes(field, mesh(), facing, sector.map(this::inside), wanted),
            wanted);
    latest = figures;
    return figures;
  }

  public ArrayGeometry geometry() {
    return geometry;
  }

  public ArrayManifold array() {
    return array;
  }

  /** Returns the cut that is measured, unless the gauge covers a solid angle. */
  public Optional<Cut> cut() {
    return cut;
  }

  /** Returns directions that show every lobe. Those of a cut come by rising angle. */
  public Directions samples() {
    return mesh().directions();
  }

  /** Returns the indices of the {@link #samples} that lie next to one. */
  public int[] neighbours(int sample) {
    return mesh().neighbours(sample);
  }

  private synchronized Mesh mesh() {
    if (mesh == null) {
      mesh = layer.get();
    }
    return mesh;
  }

  /** A sector is a range of the angle of data on one cut, and else of θ. */
  private Predicate<Position> inside(Sector range) {
    Optional<Cut> only = array.directions().onlyCut();
    return direction ->
        only.isPresent()
            ? range.contains(only.get().angleOf(direction))
            : range.contains(direction.thetaDegrees()) || range.contains(-direction.thetaDegrees());
  }
}
