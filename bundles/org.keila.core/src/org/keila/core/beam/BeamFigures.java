package org.keila.core.beam;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.internal.beam.Facing;
import org.keila.core.internal.beam.FarField;
import org.keila.core.internal.beam.Lobes;
import org.keila.core.internal.beam.Mesh;
import org.keila.core.internal.beam.SphereMesh;
import org.keila.core.internal.beam.Summit;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.units.Decibels;

/**
 * The figures of one beam, found between the samples. Levels are of the total power, in dB against
 * the peak. A figure that the data does not show is NaN.
 *
 * @since 0.2.0
 */
public final class BeamFigures {
  /** A direction, and the level there. */
  public record Level(Position direction, double db) {}

  private final FarField field;
  private final Mesh mesh;
  private final Facing facing;
  private final Lobes lobes;
  private final Summit peak;
  private final Position wanted;
  private double @Nullable [] widths;

  BeamFigures(FarField field, Mesh mesh, Facing facing, Lobes lobes, Position wanted) {
    this.wanted = wanted;
    this.field = field;
    this.mesh = mesh;
    this.facing = facing;
    this.lobes = lobes;
    peak = lobes.peak();
  }

  /**
   * Tells whether the pattern holds anything where the beam was sought. If not, no figure is known.
   */
  public boolean exists() {
    return peak.power() > 0;
  }

  /** Returns the unit vector towards the peak. */
  public Position peak() {
    return exists() ? peak.direction() : new Position(Double.NaN, Double.NaN, Double.NaN);
  }

  /** Returns |E|² at the peak. */
  public double peakPower() {
    return exists() ? peak.power() : Double.NaN;
  }

  /** Returns the angle of the peak along the cut that was measured, or its θ on a sphere. */
  public double directionDegrees() {
    return exists()
        ? mesh.cut().map(cut -> cut.angleOf(peak())).orElse(peak().thetaDegrees())
        : Double.NaN;
  }

  /** Returns the level towards a unit vector. */
  public double levelDb(Position direction) {
    return Decibels.ofPower(field.power(direction) / peakPower());
  }

  /**
   * Returns the half-power width along a cut, or in the narrower principal plane of a beam on a
   * sphere.
   */
  public double narrowWidthDegrees() {
    return widths()[0];
  }

  /** Returns the half-power width in the wider principal plane of a beam on a sphere. */
  public double wideWidthDegrees() {
    return widths()[1];
  }

  private synchronized double[] widths() {
    if (widths == null) {
      widths = new double[] {Double.NaN, Double.NaN};
      if (exists() && mesh.cut().isPresent()) {
        widths[0] = field.widthDegrees(mesh.cut().get(), peak, mesh.stepDegrees());
      } else if (exists()) {
        widths =
            field.principalWidths(
                peak,
                facing.isRing() ? facing.frame().z() : facing.frame().x(),
                mesh.stepDegrees());
      }
    }
    return widths;
  }

  /** Tells whether the main lobe is the pair of lobes of a difference beam. */
  public boolean isDifference() {
    return lobes.isDifference();
  }

  /** Returns the level of the highest maximum outside the main lobe. */
  public double sidelobeDb() {
    return sidelobes().isEmpty() ? Double.NaN : sidelobes().get(0).db();
  }

  /** Returns the highest sidelobe and others within a few decibels of it, the highest first. */
  public List<Level> sidelobes() {
    return lobes.sidelobes().stream()
        .map(
            summit -> new Level(summit.direction(), Decibels.ofPower(summit.power() / peakPower())))
        .toList();
  }

  /** Tells whether a sidelobe would count in a direction, were the main lobe not there. */
  public boolean counts(Position direction) {
    return lobes.counts(direction);
  }

  /** Tells whether a direction counts, and lies outside the main lobe. */
  public boolean isSidelobe(Position direction) {
    return lobes.isSidelobe(direction);
  }

  /** Returns the sampled minima under half power along a cut, by rising angle. */
  public List<Level> nulls() {
    double[] powers = sampled().powers();
    List<Position> nodes = mesh.directions().unitVectors();
    return IntStream.range(0, mesh.cut().isPresent() ? powers.length : 0)
        .filter(
            i -> {
              int[] beside = mesh.neighbours(i);
              return beside.length == 2
                  && powers[i] < powers[beside[0]]
                  && powers[i] <= powers[beside[1]]
                  && powers[i] < peakPower() / 2
                  && counts(nodes.get(i));
            })
        .mapToObj(i -> new Level(nodes.get(i), Decibels.ofPower(powers[i] / peakPower())))
        .toList();
  }

  /** Returns the peak over the level in the opposite direction. */
  public double frontToBackDb() {
    return exists()
        ? -levelDb(mesh.cut().map(cut -> cut.at(directionDegrees() + 180)).orElse(peak().times(-1)))
        : Double.NaN;
  }

  /** Returns the patterns that the feed drives. */
  public ArrayManifold array() {
    return field.array();
  }

  public Feed feed() {
    return field.feed();
  }

  /** Returns the unit vector towards which the beam was meant to point. */
  public Position wanted() {
    return wanted;
  }

  /** Returns the pattern in the {@linkplain BeamGauge#samples samples} of the gauge. */
  public Pattern sampled() {
    return lobes.sampled();
  }

  /**
   * Returns the directivity, for data over the whole sphere. Data over the upper half-space is
   * taken to be that of an array over a ground plane, which radiates nothing below.
   */
  public double directivityDbi() {
    return Decibels.ofPower(4 * Math.PI * peakPower() / radiated());
  }

  /**
   * Returns the radiated over the incident power, where both {@link #directivityDbi} and {@link
   * #realisedGainDbi} are known.
   */
  public double efficiency() {
    return SphereBeam.realisedGain(radiated() / (4 * Math.PI), incidentWatts());
  }

  /** Returns the realised gain at the peak, where the incident power is known. */
  public double realisedGainDbi() {
    return Decibels.ofPower(SphereBeam.realisedGain(peakPower(), incidentWatts()));
  }

  /**
   * Returns the peak for a feed of unit power, which differs from the realised gain by a constant
   * of the data.
   */
  public double relativeGainDb() {
    return Decibels.ofPower(peakPower() / field.feed().power());
  }

  private double incidentWatts() {
    return field.array().conditions().incidentWatts().orElse(Double.NaN) * field.feed().power();
  }

  /**
   * ∫|E|²dΩ. The mesh has the nodes that a long array needs; a node on the horizon is half above
   * it.
   */
  private double radiated() {
    Directions data = field.array().directions();
    boolean half = data.isHalfSpace();
    if (!(mesh instanceof SphereMesh sphere) || !(half || data.isWholeSphere())) {
      return Double.NaN;
    }
    double[] powers = sampled().powers();
    List<Position> nodes = mesh.directions().unitVectors();
    double sum = 0;
    for (int i = 0; i < powers.length; i++) {
      sum +=
          powers[i] * sphere.steradians(i) * (half && Math.abs(nodes.get(i).z()) < 1e-9 ? 0.5 : 1);
    }
    return sum;
  }

  /** Returns the polarisation of the beam, if the data has two components. */
  public Optional<BeamPolarisation> polarisation() {
    if (!exists() || !mesh.directions().isSphere()) {
      return Optional.empty();
    }
    Frame frame = facing.frame();
    boolean behind = !facing.isRing() && peak().dot(frame.z()) < -1e-9;
    CoPolar basis =
        CoPolar.basis(
            behind ? Frame.facing(frame.z().times(-1), frame.x()) : frame, facing.isRing());
    Pattern sampled = sampled();
    List<Position> nodes = mesh.directions().unitVectors();
    CoPolar.Coherence coherence =
        basis
            .coherence(
                sampled,
                i ->
                    sampled.power(i) > peakPower() / 2
                            && counts(nodes.get(i))
                            && !isSidelobe(nodes.get(i))
                        ? weight(i)
                        : 0)
            .plus(basis.parts(field.towards(peak()), 0), 1e-9);
    return Optional.of(
        polarisation(basis.with(coherence.nominal(facing.hasAxis() || facing.isRing()))));
  }

  /**
   * Returns the polarisation of the beam against the co-polar sense of another, such as its design.
   * Where the two senses are as good as the same, that is the beam's own {@link #polarisation()}.
   */
  public BeamPolarisation polarisationAgainst(BeamPolarisation other) {
    return polarisation()
        .filter(own -> own.reference().isNear(other.reference()))
        .orElseGet(() -> polarisation(other.reference()));
  }

  private BeamPolarisation polarisation(CoPolar reference) {
    Position aim = field.power(wanted) >= peak.power() / 2 ? wanted : peak.direction();
    return new BeamPolarisation(
        reference,
        field.towards(peak.direction()),
        field.towards(aim),
        sampled(),
        this::counts,
        field);
  }

  private double weight(int node) {
    return mesh instanceof SphereMesh sphere ? sphere.steradians(node) : 1;
  }
}
