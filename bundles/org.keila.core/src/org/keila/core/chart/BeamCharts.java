package org.keila.core.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.keila.core.Memory;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;

/**
 * The charts of beams on a sphere: in three dimensions, in u and v, and in their principal planes.
 *
 * @since 0.2.0
 */
public final class BeamCharts {
  /** The id of the chart in three dimensions. */
  public static final String SPHERE = "beam-3d";

  /** The id of the chart in u and v. */
  public static final String UV = "beam-uv";

  /** A beam under its name. */
  public record Beam(String name, BeamFigures figures) {}

  private BeamCharts() {}

  /**
   * Returns a result with the charts of some beams side by side, or with none if the data is one
   * cut.
   *
   * @param gauge that of the last beam, which sets the principal planes
   * @param beams is asked when a chart is first drawn
   * @param maskDb the limit in each direction, infinite where there is none; its edges are drawn
   */
  public static Result of(
      BeamGauge gauge, Supplier<List<Beam>> beams, Optional<ToDoubleFunction<Position>> maskDb) {
    if (gauge.cut().isPresent()) {
      return Result.EMPTY;
    }
    long bytes =
        2L * Memory.COMPLEX_BYTES * gauge.array().elements() * gauge.array().directions().columns();
    Supplier<BeamViews> views = () -> new BeamViews(gauge.geometry(), beams.get());
    return Result.at(Frequency.UNSTATED)
        .chart(new Gallery(SPHERE, "Beam in 3D", bytes, () -> views.get().balloons()))
        .chart(new Gallery(UV, "Beam in u and v", bytes, () -> views.get().maps(maskDb)))
        .chart(
            new Gallery(
                "beam-cuts",
                "Principal cuts, co- and cross-polar",
                bytes,
                () -> views.get().cuts()))
        .build();
  }
}
