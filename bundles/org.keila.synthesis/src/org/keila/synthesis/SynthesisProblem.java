package org.keila.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;

/**
 * An array, and where its beam should point.
 *
 * @param array its patterns, which carry the polarity; if the user gave no frequency and no length
 *     in metres, it is at a nominal frequency
 * @param beam one direction
 * @param network its S-parameters in power waves, if they were given
 * @param gauge measures its beams, and holds its geometry and its failed elements (since 0.2.0)
 * @param plane the cut in which a single angle lies (since 0.2.0)
 */
public record SynthesisProblem(
    Manifold array,
    Directions beam,
    Polarity polarity,
    Optional<Network> network,
    BeamGauge gauge,
    Cut plane) {
  /** States the problem of an intact array, with single angles in the plane of the beam's φ. */
  public SynthesisProblem(
      Manifold array, Directions beam, Polarity polarity, Optional<Network> network) {
    this(
        array,
        beam,
        polarity,
        network,
        BeamGauge.of(array, ArrayGeometry.of(array).with(polarity, Set.of()), Optional.empty()),
        Cut.meridian(beam.phi(0)));
  }

  /**
   * Returns the figures of a feed's beam.
   *
   * @throws InputException if it has none in the sector
   * @since 0.2.0
   */
  public BeamFigures figures(Feed feed) {
    BeamFigures figures = gauge.measure(feed, beamVector());
    if (!figures.exists()) {
      throw new InputException(
          "The pattern holds nothing in the sector.", "Choose another sector, cut or feed.");
    }
    return figures;
  }

  /**
   * Returns directions as the user wrote them, with single angles in the {@link #plane}.
   *
   * @throws InputException if one has a φ, but the patterns are a cut of one component
   * @since 0.2.0
   */
  public Directions directions(List<Direction> listed) {
    List<Directions> each = new ArrayList<>();
    for (Direction direction : listed) {
      Cut cut =
          direction.phiDegrees().isPresent()
              ? Cut.meridian(direction.phiDegrees().getAsDouble())
              : plane;
      if (!beam.isSphere() && !cut.equals(Cut.meridian(0))) {
        throw new InputException(
            "The patterns are a single cut, so a direction cannot have an azimuth φ.",
            "Give the signed cut angle alone.");
      }
      each.add(CutMesh.along(beam, cut, direction.degrees()));
    }
    double[] thetas = each.stream().mapToDouble(one -> one.theta(0)).toArray();
    return beam.isSphere()
        ? Directions.sphere(thetas, each.stream().mapToDouble(one -> one.phi(0)).toArray())
        : Directions.cut(thetas);
  }

  public Position beamVector() {
    return beam.unitVectors().get(0);
  }

  /** Returns what a taper is laid over. */
  public Aperture aperture(Warnings warnings) {
    return new Aperture(
        array.elements(), array.conditions().positions(), array.frequency(), warnings);
  }

  /**
   * Returns a design feed turned to the beam, and still for an array of plain polarity.
   *
   * @throws InputException if that needs positions, and none are known
   */
  public Feed steered(Feed design) {
    Optional<Positions> positions = array.conditions().positions();
    Position towards = beamVector();
    boolean inPhase =
        positions
            .map(known -> known.extent(towards::dot) < 1e-12)
            .orElse(towards.degreesTo(gauge.geometry().boresight()) < 1e-6);
    return inPhase ? design : gauge.geometry().steered(design, towards, array.frequency());
  }

  /**
   * Returns the waves to apply for a design feed: {@link #steered}, with the polarity, and with
   * nothing at failed elements.
   */
  public Feed applied(Feed design) {
    return gauge.geometry().applied(steered(design));
  }

  /** Returns the same array with its beam elsewhere. */
  public SynthesisProblem towards(Directions other) {
    return new SynthesisProblem(array, other, polarity, network, gauge, plane);
  }
}
