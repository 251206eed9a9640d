package org.keila.diagnostics;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;

/**
 * Each element against the mirror image of its twin, in the plane across x through the centre of
 * the array.
 */
public final class MirrorSymmetry {
  /** Twins may miss each other's image by this share of the spacing. */
  private static final double MISPLACED = 0.1;

  /**
   * Two elements, counted from 0, that should mirror each other. One in the middle is its own twin.
   *
   * @param gainDb of the twin against the element
   * @param phaseDegrees likewise, with the known polarity taken out
   */
  public record Pair(
      int element, int twin, Correlation correlation, double gainDb, double phaseDegrees) {}

  private final PatternSet patterns;
  private final PatternSet images;
  private final List<Pair> pairs;

  /**
   * Compares the patterns. Twins are found by position or, with none, are n and N + 1 − n.
   *
   * @throws InputException if the array, or its directions, have no mirror image
   */
  public MirrorSymmetry(
      PatternSet measured, Polarity polarity, Weighting weighting, Warnings warnings) {
    int count = measured.elements();
    Optional<Positions> positions = measured.conditions().positions();
    Position back = new Position(-positions.map(at -> at.centre().x()).orElse(0.0), 0, 0);
    PatternSet centred = measured.displaced(Positions.of(count, n -> back));
    centred = centred.withFields(centred.fields().scaleRows(polarity.signs(count)));
    List<PatternSet> both = PatternSet.aligned(List.of(centred, centred.mirrored()), warnings);
    patterns = both.get(0);
    images = both.get(1);
    int[] twins =
        patterns
            .conditions()
            .positions()
            .map(MirrorSymmetry::twins)
            .orElseGet(() -> IntStream.range(0, count).map(n -> count - 1 - n).toArray());
    Weights weights = weighting.on(patterns.directions());
    pairs =
        IntStream.range(0, count)
            .filter(n -> n <= twins[n])
            .mapToObj(
                n -> {
                  Pattern own = patterns.element(n);
                  Pattern image = images.element(twins[n]);
                  return new Pair(
                      n,
                      twins[n],
                      weights.correlation(own, image),
                      Decibels.ofAmplitude(weights.norm(image.field()) / weights.norm(own.field())),
                      weights.inner(image.field(), own.field()).degrees());
                })
            .toList();
  }

  /** Returns each pair once, by its lower element. */
  public List<Pair> pairs() {
    return pairs;
  }

  /**
   * Returns the patterns that were compared: about the centre of the array, and of plain polarity.
   */
  public PatternSet patterns() {
    return patterns;
  }

  /** Returns the mirror image of each, on the same directions. */
  public PatternSet images() {
    return images;
  }

  /**
   * Of ports that share a place, as in a dual-polarised element, the first is twin to the first.
   */
  private static int[] twins(Positions positions) {
    double tolerance = MISPLACED * positions.spacingMetres() + 1e-9;
    Function<Position, List<Integer>> near =
        place ->
            IntStream.range(0, positions.size())
                .filter(n -> positions.get(n).minus(place).length() <= tolerance)
                .boxed()
                .toList();
    return IntStream.range(0, positions.size())
        .map(
            n -> {
              Position own = positions.get(n);
              List<Integer> there = near.apply(new Position(-own.x(), own.y(), own.z()));
              int rank = near.apply(own).indexOf(n);
              if (rank >= there.size()) {
                throw new InputException(
                    "The array is not its own mirror image: there is no element opposite element "
                        + (n + 1)
                        + ".",
                    "Check the positions. The mirror stands across x, at the centre of the array.");
              }
              return there.get(rank);
            })
        .toArray();
  }
}
