package org.keila.synthesis;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.internal.optimal.BeamResponse;
import org.keila.synthesis.internal.optimal.FeedSpace;
import org.keila.synthesis.internal.optimal.MaskedFields;
import org.keila.synthesis.internal.optimal.Minimax;

/**
 * Optimal feeds for a beam in one direction, on an array's own patterns and so with its coupling.
 * Nulls and a limit on reflected power may be added. Immutable. Feeds are scaled so that the
 * strongest wave is 1, and gain is realised gain: it is set against incident power.
 */
public final class BeamDesign {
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
    BeamResponse response = BeamResponse.of(array, beam, polarisation);
    return new BeamDesign(
        response, response.fields(), Optional.empty(), FeedSpace.all(array.elements()));
  }

  /** Demands that the whole field vanish in some directions, in place of any nulls set before. */
  public BeamDesign withNulls(Directions directions) {
    return new BeamDesign(
        beam,
        response,
        Optional.of(directions),
        space.withoutNulls().nulling(beam.array().at(directions).fields(), response.norm()));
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
   * in the beam's direction. It holds on {@link Manifold#cut} for planar data, at the samples of a
   * sphere, and at its own edges.
   *
   * <p>The problem is convex, and is solved to a gap of 0.001 dB. A limit on reflected power is not
   * convex: with it the feed is a local optimum, and the gap tells whether it is the global one.
   *
   * @param gainLossDb the most gain to give up against the greatest, which bars superdirective
   *     feeds
   * @throws InputException if the mask covers no direction, or the limits contradict each other
   */
  public MaskOptimum lowestSidelobes(Mask mask, double gainLossDb, Progress progress) {
    requireNulls();
    return minimax(MaskedFields.of(beam.array(), mask), space, List.of(), gainLossDb, progress);
  }

  /**
   * As {@link #lowestSidelobes}, with the pattern also level in the beam's direction, so that it
   * peaks exactly there. Otherwise the peak leans to wherever the mask leaves more room.
   */
  public MaskOptimum lowestSidelobesWithExactPeak(Mask mask, double gainLossDb, Progress progress) {
    requireNulls();
    return minimax(MaskedFields.of(beam.array(), mask), space, beam.slopes(), gainLossDb, progress);
  }

  /**
   * Returns the feed whose shallowest null is deepest, for nulls that cannot all be placed. Its
   * excess is the level of that null against the beam.
   */
  public MaskOptimum deepestNulls(double gainLossDb, Progress progress) {
    Directions directions = nulls.orElseThrow(() -> new IllegalStateException("No nulls are set"));
    return minimax(
        new MaskedFields(beam.array().at(directions).fields(), directions.components()),
        space.withoutNulls(),
        List.of(),
        gainLossDb,
        progress);
  }

  /** Returns how much less gain a feed gives the beam than conj(h) does, in dB. */
  public double gainLossDb(Feed feed) {
    return Decibels.ofAmplitude(
        response.norm() * feed.waves().norm() / feed.waves().inner(response.conjugate()).abs());
  }

  private MaskOptimum minimax(
      MaskedFields fields,
      FeedSpace feeds,
      List<ComplexVector> slopes,
      double gainLossDb,
      Progress progress) {
    MaskOptimum optimum = new Minimax(response, feeds, slopes, gainLossDb).solve(fields, progress);
    return new MaskOptimum(scaled(optimum.feed().waves()), optimum.excessDb(), optimum.boundDb());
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

  private static Feed scaled(ComplexVector waves) {
    Complex strongest = Collections.max(waves.toList(), Comparator.comparingDouble(Complex::abs));
    return new Feed(waves.map(wave -> wave.over(strongest)));
  }
}
