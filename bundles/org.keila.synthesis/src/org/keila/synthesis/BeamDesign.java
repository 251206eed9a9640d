package org.keila.synthesis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamGauge;
import org.keila.core.internal.optimal.FeedSpace;
import org.keila.core.internal.optimal.MaskSearch;
import org.keila.core.internal.optimal.MaskedFields;
import org.keila.core.internal.optimal.Minimax;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.internal.optimal.BeamResponse;

/**
 * Optimal feeds for a beam in one direction, on an array's own patterns and so with its coupling.
 * Nulls and a limit on reflected power may be added. Immutable. Feeds are scaled so that the
 * strongest wave is 1, and gain is realised gain: it is set against incident power.
 */
public final class BeamDesign {
  private static final double GAP_DB = 0.0004;

  private final BeamResponse beam;

  /** The field of each element in the beam's direction and polarisation, h. */
  private final ComplexVector response;

  private final Optional<Directions> nulls;
  private final FeedSpace space;

  private BeamDesign(
      BeamResponse beam, ComplexVector response, Optional<Directions> nulls, FeedSpace space) {
    this.beam = beam;
    this.response = response;
    this.nulls = nulls;
    this.space = space;
  }

  /**
   * Starts a design.
   *
   * @param beam one direction
   * @param polarisation that of the beam on a sphere; if empty, the one in which gain is greatest
   * @throws InputException if the array radiates nothing there
   */
  public static BeamDesign of(
      Manifold array, Directions beam, Optional<Polarisation> polarisation) {
    return of(BeamGauge.of(array, ArrayGeometry.of(array), Optional.empty()), beam, polarisation);
  }

  /**
   * As {@link #of(Manifold, Directions, Optional)}, for the array of a gauge, whose failed elements
   * get nothing.
   *
   * @since 0.2.0
   */
  public static BeamDesign of(
      BeamGauge gauge, Directions beam, Optional<Polarisation> polarisation) {
    BeamResponse response = BeamResponse.of(gauge, beam, polarisation);
    Set<Integer> failed = gauge.geometry().failed();
    return new BeamDesign(
        response,
        new Feed(response.fields()).without(failed).waves(),
        Optional.empty(),
        FeedSpace.all(gauge.array().elements()).without(failed));
  }

  /** Demands that the whole field vanish in some directions, in place of any nulls set before. */
  public BeamDesign withNulls(Directions directions) {
    return new BeamDesign(
        beam,
        response,
        Optional.of(directions),
        withoutNulls().nulling(beam.gauge().array().at(directions).fields(), response.norm()));
  }

  /** Demands that ‖S·a‖²/‖a‖² be at most a share from 0 to 1. */
  public BeamDesign withReflectedLimit(Network network, double share) {
    return new BeamDesign(
        beam, response, nulls, space.reflecting(network.inPowerWaves().s(), share));
  }

  /**
   * Tells whether the array can place all the nulls and keep a beam; else see {@link
   * #deepestNulls}.
   */
  public boolean placesNulls() {
    return space.keeps(response.conjugate());
  }

  /**
   * Returns the feed of greatest realised gain, conj(h) if nothing is demanded. It is the global
   * optimum under the nulls and the limit too.
   *
   * @throws InputException if those cannot be met, with how close the array comes
   */
  public Feed greatestGain() {
    return nearest(new Feed(response.conjugate()));
  }

  /** Returns the feed that differs least from a design, and otherwise as {@link #greatestGain}. */
  public Feed nearest(Feed design) {
    requireNulls();
    if (!space.keeps(design.waves())) {
      throw new InputException(
          "Nothing is left of the design feed once the nulls are placed.",
          "Steer it away from them, or leave it out to get the greatest gain.");
    }
    return scaled(space.nearest(design.waves()));
  }

  /**
   * Returns the feed whose worst excess over a mask is least, with the mask set against the field
   * in the beam's direction. It holds between the samples too, and at its own edges.
   *
   * <p>The problem is convex, and is solved to a gap of 0.001 dB. A limit on reflected power is not
   * convex: with it the feed is a local optimum, and the gap tells whether it is the global one.
   *
   * @param gainLossDb the most gain to give up against the greatest, which bars superdirective
   *     feeds
   * @throws InputException if the mask covers no direction, or the limits contradict each other
   */
  public MaskOptimum lowestSidelobes(Mask mask, double gainLossDb, Progress progress) {
    return search(false, gainLossDb).apply(mask, Mask.FREE, GAP_DB, progress);
  }

  /**
   * As {@link #lowestSidelobes}, with the pattern also level in the beam's direction, so that it
   * peaks exactly there. Otherwise the peak leans to wherever the mask leaves more room.
   */
  public MaskOptimum lowestSidelobesWithExactPeak(Mask mask, double gainLossDb, Progress progress) {
    return search(true, gainLossDb).apply(mask, Mask.FREE, GAP_DB, progress);
  }

  /**
   * Solves for one mask after another, each starting from what the last has shown.
   *
   * @since 0.2.0
   */
  @FunctionalInterface
  public interface Search {
    /**
     * Returns the optimum under a mask, to a gap in dB.
     *
     * @param sidelobeDb the limit on the top of any sidelobe where the mask is free, or {@link
     *     Mask#FREE}
     */
    MaskOptimum apply(Mask mask, double sidelobeDb, double gapDb, Progress progress);
  }

  /**
   * Returns a search as in {@link #lowestSidelobes} or {@link #lowestSidelobesWithExactPeak}.
   *
   * @since 0.2.0
   */
  public Search search(boolean exactPeak, double gainLossDb) {
    requireNulls();
    Minimax feeds = new Minimax(response, space, exactPeak ? beam.slopes() : List.of(), gainLossDb);
    MaskSearch search = new MaskSearch(beam.gauge(), beam.beam().unitVectors().get(0));
    return (mask, sidelobeDb, gapDb, progress) ->
        scaled(search.solve(feeds, mask::limitDb, sidelobeDb, gapDb, progress));
  }

  /**
   * Returns the feed whose shallowest null is deepest, for nulls that cannot all be placed. Its
   * excess is the level of that null against the beam.
   */
  public MaskOptimum deepestNulls(double gainLossDb, Progress progress) {
    Directions directions = nulls.orElseThrow(() -> new IllegalStateException("No nulls are set"));
    return scaled(
        new Minimax(response, withoutNulls(), List.of(), gainLossDb)
            .solve(
                new MaskedFields(
                    beam.gauge().array().at(directions).fields(), directions.components()),
                GAP_DB / 2,
                progress));
  }

  /** Returns how much less gain a feed gives the beam than conj(h) does, in dB. */
  public double gainLossDb(Feed feed) {
    return Decibels.ofAmplitude(
        response.norm() * feed.waves().norm() / feed.waves().inner(response.conjugate()).abs());
  }

  private FeedSpace withoutNulls() {
    return space.withoutNulls().without(beam.gauge().geometry().failed());
  }

  private MaskOptimum scaled(Minimax.Optimum optimum) {
    return new MaskOptimum(scaled(optimum.waves()), optimum.excessDb(), optimum.boundDb());
  }

  private void requireNulls() {
    if (!placesNulls()) {
      throw new InputException(
          "An array of "
              + response.size()
              + " elements cannot place these nulls and keep its beam. At best they all lie at or under "
              + Unit.DECIBEL.format(
                  deepestNulls(FeedSpace.SWALLOWED_DB, Progress.IGNORED).excessDb())
              + ".",
          "Ask for fewer nulls, or move them away from the beam.");
    }
  }

  private Feed scaled(ComplexVector waves) {
    Complex strongest = Collections.max(waves.toList(), Comparator.comparingDouble(Complex::abs));
    return new Feed(waves.map(wave -> wave.over(strongest)))
        .without(beam.gauge().geometry().failed());
  }
}
