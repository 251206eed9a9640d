package org.keila.matching;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.internal.geometry.Lattice;
import org.keila.core.internal.geometry.LivePorts;
import org.keila.core.network.Network;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;

/**
 * The feeds that a network reflects least and most of. Those are the right singular vectors of S;
 * its eigenvectors, which come back unchanged in shape, are the same only if S is normal.
 */
public record ExtremeFeeds(Match best, Match worst, Match bestEigenvector, Match worstEigenvector) {
  /** Files round S, which can make a lossless network reflect this much over all. */
  private static final double ROUNDING = 1e-6;

  /**
   * A feed and its match.
   *
   * @param feed of unit power, with its strongest wave real
   * @param reflectedShare ‖S·a‖²/‖a‖²
   */
  public record Match(Feed feed, double reflectedShare) {
    private static Match of(Network network, ComplexVector waves) {
      Complex strongest =
          waves.toList().stream()
              .filter(wave -> wave.abs() >= (1 - 1e-9) * waves.maxAbs())
              .findFirst()
              .orElseThrow();
      Feed feed = new Feed(waves.times(Complex.polar(1 / waves.norm(), -strongest.arg())));
      return new Match(feed, network.reflectedShare(feed));
    }
  }

  /** Finds the feeds, as power waves. */
  public static ExtremeFeeds of(Network given) {
    return of(given, Set.of());
  }

  /**
   * Finds the feeds that give nothing to some failed ports. What comes out of those counts as
   * reflected.
   *
   * @since 0.2.0
   */
  public static ExtremeFeeds of(Network given, Set<Integer> failed) {
    return of(given, failed, eigenfeeds(given, failed));
  }

  /**
   * As {@link #of(Network, Set)}, with the {@link #eigenfeeds} at hand.
   *
   * @since 0.2.0
   */
  public static ExtremeFeeds of(Network given, Set<Integer> failed, List<Match> eigenfeeds) {
    Network network = given.inPowerWaves();
    int[] live = LivePorts.of(network.ports(), failed);
    ComplexMatrix feeds = spread(network, live, network.s().selectColumns(live).svd().v());
    return new ExtremeFeeds(
        Match.of(network, feeds.column(live.length - 1)),
        Match.of(network, feeds.column(0)),
        eigenfeeds.get(0),
        eigenfeeds.get(live.length - 1));
  }

  /**
   * Returns the feeds that come back unchanged in shape, by the rising magnitude of their
   * eigenvalues.
   *
   * @since 0.2.0
   */
  public static List<Match> eigenfeeds(Network given, Set<Integer> failed) {
    Network network = given.inPowerWaves();
    int[] live = LivePorts.of(network.ports(), failed);
    Eigensystem modes = network.s().selectColumns(live).selectRows(live).eigen();
    ComplexMatrix feeds = spread(network, live, modes.vectors());
    return IntStream.range(0, live.length)
        .boxed()
        .sorted(Comparator.comparingDouble(mode -> modes.values().get(mode).abs()))
        .map(mode -> Match.of(network, feeds.column(mode)))
        .toList();
  }

  private static ComplexMatrix spread(Network network, int[] live, ComplexMatrix feeds) {
    return ComplexMatrix.identity(network.ports()).selectColumns(live).times(feeds);
  }

  /** Tells whether no feed gets back more power than it sent. */
  public boolean isPassive() {
    return worst.reflectedShare() <= 1 + ROUNDING;
  }

  /**
   * Returns the worst feed turned by 180° from each element to the next. In a dense array the worst
   * feed aims beyond the visible range, and this brings it to a well-matched beam.
   *
   * @param positions those of a row or grid make the signs a chequerboard; without such, they
   *     alternate in port order
   */
  public Feed worstAlternated(Optional<Positions> positions) {
    IntUnaryOperator steps = positions.flatMap(ExtremeFeeds::stepsFromCorner).orElse(n -> n);
    return worst
        .feed()
        .times(
            ComplexVector.of(
                worst.feed().size(), n -> Complex.real(steps.applyAsInt(n) % 2 == 0 ? 1 : -1)));
  }

  /** A triangular grid has all its elements on one colour, so it gives none. */
  private static Optional<IntUnaryOperator> stepsFromCorner(Positions positions) {
    return Lattice.find(positions)
        .<IntUnaryOperator>map(
            lattice -> n -> lattice.first().sites().get(n) + lattice.second().sites().get(n))
        .filter(
            steps ->
                IntStream.range(0, positions.size())
                        .map(n -> steps.applyAsInt(n) % 2)
                        .distinct()
                        .count()
                    > 1);
  }
}
