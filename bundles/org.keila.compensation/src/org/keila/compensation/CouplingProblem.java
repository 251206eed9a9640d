package org.keila.compensation;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.LeastSquares;

/** An array to be corrected, at one frequency. Immutable. */
public final class CouplingProblem {
  private final PatternSet measured;
  private final PatternSet target;
  private final Weights weights;
  private final Feed design;
  private final Optional<Network> network;
  private final Set<Integer> failed;
  private final Pattern wanted;
  private final Optional<Aim> aim;

  /** How beams are measured, and where this one is wanted. */
  private record Aim(BeamGauge gauge, Position beam) {}

  /** The one costly step, made when first needed and shared by {@link #withFailed}. */
  private final AtomicReference<@Nullable LeastSquares> fit;

  /**
   * States the problem for an intact array. The accessors describe the arguments.
   *
   * @throws InputException if the wanted pattern, or every measured one, is zero wherever there is
   *     weight
   */
  public CouplingProblem(
      PatternSet measured,
      PatternSet target,
      Weights weights,
      Feed design,
      Optional<Network> network) {
    if (!measured.directions().equals(target.directions())
        || measured.elements() != target.elements()) {
      throw new IllegalArgumentException(
          measured.elements()
              + " patterns of "
              + measured.directions()
              + " against "
              + target.elements()
              + " of "
              + target.directions());
    }
    this.measured = measured;
    this.target = target;
    this.weights = weights;
    this.design = design;
    this.network = network;
    failed = Set.of();
    aim = Optional.empty();
    fit = new AtomicReference<>();
    wanted = target.array(design);
    if (IntStream.range(0, measured.elements())
        .allMatch(n -> weights.norm(measured.fields().row(n)) == 0)) {
      throw new InputException(
          "The patterns are zero throughout the sector.",
          "Choose another sector or other polarisation weights.");
    }
    if (weights.norm(wanted.field()) == 0) {
      throw new InputException(
          "The target pattern is zero throughout the sector.", "Choose another sector or target.");
    }
  }

  private CouplingProblem(CouplingProblem other, Set<Integer> failed, Optional<Aim> aim) {
    this.aim = aim;
    measured = other.measured;
    target = other.target;
    weights = other.weights;
    design = other.design;
    network = other.network;
    wanted = other.wanted;
    fit = other.fit;
    this.failed = Set.copyOf(failed);
  }

  /** Returns the same problem with just these elements dead, counted from 0. One must be left. */
  public CouplingProblem withFailed(Set<Integer> elements) {
    elements.forEach(element -> Objects.checkIndex(element, measured.elements()));
    Objects.checkIndex(elements.size(), measured.elements());
    return new CouplingProblem(this, elements, aim);
  }

  /**
   * Returns the same problem with the gauge of its beams, and the direction in which this one is
   * wanted.
   *
   * @since 0.2.0
   */
  public CouplingProblem measuredBy(BeamGauge gauge, Position beam) {
    return new CouplingProblem(this, failed, Optional.of(new Aim(gauge, beam)));
  }

  /**
   * Returns the gauge of the measured patterns. Unless one is set, it covers the array's front.
   *
   * @since 0.2.0
   */
  public BeamGauge gauge() {
    return aim().gauge();
  }

  /**
   * Returns the figures of a feed's pattern on the real array.
   *
   * @since 0.2.0
   */
  public BeamFigures figures(Feed feed) {
    Aim known = aim();
    return known.gauge().measure(feed, known.beam());
  }

  /**
   * Returns the gauge of the target, whose pattern for the {@link #design} is the wanted one.
   *
   * @since 0.2.0
   */
  public BeamGauge targetGauge() {
    // A target has no incident power, even if it was measured, and may have been measured without
    // positions.
    Conditions placed =
        target
            .conditions()
            .positions()
            .or(measured.conditions()::positions)
            .map(Conditions.UNKNOWN::withPositions)
            .orElse(Conditions.UNKNOWN);
    return gauge().on(ArrayManifold.of(target.with(placed)));
  }

  /**
   * Returns where the beam is wanted.
   *
   * @since 0.2.0
   */
  public Position beam() {
    return aim().beam();
  }

  private Aim aim() {
    return aim.orElseGet(
        () -> {
          ArrayManifold array = ArrayManifold.of(measured);
          ArrayGeometry geometry = ArrayGeometry.of(array);
          return new Aim(BeamGauge.of(array, geometry, Optional.empty()), geometry.boresight());
        });
  }

  /** Returns F, one row for each element, dead or not, with positions where they are known. */
  public PatternSet measured() {
    return measured;
  }

  /** Returns T, on the same directions, its rows carrying the polarity. */
  public PatternSet target() {
    return target;
  }

  /** Returns the inner product under which patterns are compared. */
  public Weights weights() {
    return weights;
  }

  /** Returns the feed a. It carries the polarity too, so that the wanted pattern is aᵀT. */
  public Feed design() {
    return design;
  }

  /** Returns S in power waves, where it is known. */
  public Optional<Network> network() {
    return network;
  }

  /** Returns S, or throws an {@link InputException} that asks for it. */
  public Network requireNetwork() {
    return network.orElseThrow(
        () ->
            new InputException(
                "The S-parameters of the array are needed.", "Give --network FILE."));
  }

  /** Returns the elements that cannot be driven, counted from 0. */
  public Set<Integer> failed() {
    return failed;
  }

  /** Returns the wanted pattern, aᵀT. */
  public Pattern wanted() {
    return wanted;
  }

  /** Returns how well a feed's pattern agrees with the wanted one, under the weights. */
  public Correlation correlation(Feed feed) {
    return weights.correlation(measured.array(feed), wanted);
  }

  /** Returns the fit of T by all rows of F. */
  LeastSquares fit() {
    LeastSquares known = fit.get();
    if (known == null) {
      known = weights.fit(target.fields(), measured.fields());
      fit.set(known);
    }
    return known;
  }

  Reduction reduction() {
    return new Reduction(
            fit().reducedBasis(), fit().reducedTarget(), measured.directions().columns())
        .without(failed);
  }
}
