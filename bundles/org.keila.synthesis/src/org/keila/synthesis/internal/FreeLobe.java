package org.keila.synthesis.internal;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.internal.geometry.SecondMoments;
import org.keila.numerics.ComplexMatrix;
import org.keila.synthesis.Mask;
import org.keila.synthesis.SynthesisProblem;

/**
 * The main lobe that a mask leaves free, in the shape of the array's natural beam.
 *
 * <p>Near its peak r̂₀ that beam falls with Σ |h_n|²·((r̂ − r̂₀)·r_n)², taken about the array's
 * centre. A level of that sum is an ellipse in u and v for a flat array, with its mirror image; and
 * a fan for a row, an arc or a ring.
 */
public final class FreeLobe {
  /**
   * The sine of the angle from its own plane up to which an arc or a ring keeps its beam in focus.
   */
  private static final double FOCUSED = 0.2;

  private final SynthesisProblem problem;
  private final BeamFigures natural;
  private final Optional<SecondMoments> moments;

  public FreeLobe(SynthesisProblem problem) {
    this.problem = problem;
    ComplexMatrix fields = problem.array().at(problem.beam()).fields();
    Feed strongest =
        new Feed(fields.svd().u().column(0).conjugate())
            .without(problem.gauge().geometry().failed());
    natural = problem.figures(strongest);
    double[] weights = strongest.waves().mapToDouble(wave -> wave.absSquared() / strongest.power());
    moments =
        problem
            .array()
            .conditions()
            .positions()
            .filter(known -> known.spacingMetres() > 0)
            .map(
                known -> {
                  Position centre =
                      Positions.of(known.size(), n -> known.get(n).times(weights[n] * known.size()))
                          .centre();
                  return SecondMoments.of(
                      known.map(point -> point.minus(centre)).points(), n -> weights[n]);
                });
  }

  /** Returns the half-power width of the beam of greatest gain, in its narrowest plane. */
  public double naturalWidthDegrees() {
    return natural.narrowWidthDegrees();
  }

  /**
   * Returns the part of {@link #around} that a feed can shape. Away from the plane of an arc or a
   * ring its beam spreads whatever the feed, so only the tops of sidelobes can be held there.
   */
  public Mask toShape(double widthDegrees, double limitDb) {
    Mask whole = around(widthDegrees, limitDb);
    ArrayGeometry geometry = problem.gauge().geometry();
    Position normal = geometry.scanPlane().axis();
    boolean edgeOn =
        problem.gauge().cut().isEmpty()
            && geometry.rowAxis().isEmpty()
            && Math.abs(problem.beamVector().dot(normal)) < FOCUSED / 2
            && geometry
                .positions()
                .filter(known -> known.extent(normal::dot) < 0.3 * known.spacingMetres())
                .isPresent();
    return edgeOn
        ? direction ->
            Math.abs(direction.dot(normal)) < FOCUSED ? whole.limitDb(direction) : Mask.FREE
        : whole;
  }

  /** Returns a limit on all that counts but a lobe of a given full width in its narrowest plane. */
  public Mask around(double widthDegrees, double limitDb) {
    Position beam = problem.beamVector();
    Mask counted = direction -> natural.counts(direction) ? limitDb : Mask.FREE;
    if (problem.gauge().cut().isPresent()) {
      Cut cut = problem.gauge().cut().get();
      return direction ->
          Math.abs(Math.IEEEremainder(cut.angleOf(direction) - cut.angleOf(beam), 360))
                  < widthDegrees / 2 - 1e-9
              ? Mask.FREE
              : counted.limitDb(direction);
    }
    Optional<Position> row = problem.gauge().geometry().rowAxis();
    if (row.isPresent() || moments.isEmpty()) {
      return row.map(axis -> counted.exceptFan(beam, axis, widthDegrees))
          .orElseGet(() -> counted.exceptCone(beam, widthDegrees));
    }
    SecondMoments spread = moments.get();
    ToDoubleFunction<Position> fall =
        direction ->
            Math.sqrt(Math.max(0, spread.between(direction.minus(beam), direction.minus(beam))));
    Cut narrowest =
        Cut.through(
            beam, spread.aligned(Frame.facing(beam, problem.gauge().geometry().axes().x())).x());
    double edge =
        (fall.applyAsDouble(narrowest.at(widthDegrees / 2))
                + fall.applyAsDouble(narrowest.at(-widthDegrees / 2)))
            / 2;
    return direction ->
        fall.applyAsDouble(direction) < edge ? Mask.FREE : counted.limitDb(direction);
  }
}
