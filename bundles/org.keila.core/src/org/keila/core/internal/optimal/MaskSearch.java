package org.keila.core.internal.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.internal.beam.FarField;
import org.keila.core.internal.beam.Summit;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.units.Decibels;

/**
 * Finds the feed that stays furthest under a mask, between the samples too.
 *
 * <p>Few directions bind, so the problem is solved on some, and the tops of the lobes that the
 * answer breaks are added until none is left. A bound that holds for some directions holds for all.
 * The directions that bound one answer are kept for the next, since a search tries many alike
 * masks.
 */
public final class MaskSearch {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final int MOST_ROUNDS = 30;

  /** A cut with no more samples than this is solved on all of them at once. */
  private static final int FEW = 2500;

  /** A lobe whose highest sample is this fraction of the level may pass it between the samples. */
  private static final double NEAR = 0.5;

  private final BeamGauge gauge;
  private final ArrayManifold array;
  private final Position beam;
  private final List<Position> nodes;
  private final double stepDegrees;
  private List<Position> binding = List.of();

  /** Prepares a search for a beam towards a unit vector. */
  public MaskSearch(BeamGauge gauge, Position beam) {
    this.beam = beam;
    this.gauge = gauge.cut().isPresent() ? gauge.finer() : gauge;
    array = gauge.array();
    nodes = this.gauge.samples().unitVectors();
    int middle = nodes.size() / 2;
    stepDegrees =
        IntStream.of(this.gauge.neighbours(middle))
            .mapToDouble(other -> nodes.get(other).degreesTo(nodes.get(middle)))
            .max()
            .orElse(1);
  }

  /**
   * Returns the optimum, with the excess that its pattern truly has.
   *
   * @param maskDb against the beam, and infinite where a direction is free
   * @param sidelobeDb the limit on the top of a sidelobe that rises where the mask is free, or
   *     infinite
   * @param toleranceDb how much of the optimum may be given up
   * @throws InputException if the mask limits no direction
   */
  public Minimax.Optimum solve(
      Minimax feeds,
      ToDoubleFunction<Position> maskDb,
      double sidelobeDb,
      double toleranceDb,
      Progress progress) {
    Set<Position> strays = new HashSet<>();
    ToDoubleFunction<Position> limitDb =
        direction -> strays.contains(direction) ? sidelobeDb : maskDb.applyAsDouble(direction);
    double[] limits = nodes.stream().mapToDouble(limitDb).toArray();
    List<Position> limited =
        IntStream.range(0, limits.length)
            .filter(i -> Double.isFinite(limits[i]))
            .mapToObj(nodes::get)
            .toList();
    if (limited.isEmpty()) {
      throw new InputException(
          "The mask limits none of the " + array.directions() + ".",
          "Give it a range that the patterns cover.");
    }
    List<Position> edges = edges(limits, limitDb);
    int few =
        gauge.cut().isPresent() && limited.size() < FEW
            ? FEW
            : 60 + (binding.isEmpty() ? 5 : 1) * array.elements();
    List<Position> watched = new ArrayList<>(spread(limited, few));
    watched.addAll(spread(edges, 48));
    binding.stream()
        .filter(direction -> Double.isFinite(limitDb.applyAsDouble(direction)))
        .forEach(watched::add);
    double slackDb = few == FEW ? toleranceDb : Math.max(toleranceDb, 0.2);
    for (int round = 1; ; round++) {
      MaskedFields fields = MaskedFields.of(array, watched, limitDb);
      Minimax.Optimum part = feeds.solve(fields, slackDb / 2, progress.attempt(round - 1));
      double level = Decibels.toPower(part.excessDb());
      List<Summit> tops =
          tops(new FarField(array, new Feed(part.waves())), limits, edges, maskDb, NEAR * level);
      for (Summit stray : strays(new Feed(part.waves()), maskDb, sidelobeDb)) {
        strays.add(stray.direction());
        tops.add(stray);
      }
      double excessDb =
          Math.max(
              part.excessDb(),
              Decibels.ofPower(tops.stream().mapToDouble(Summit::power).max().orElse(0)));
      double[] powers = fields.powers(part.waves());
      binding =
          IntStream.range(0, powers.length)
              .filter(i -> powers[i] > 0.9 * level)
              .mapToObj(watched::get)
              .toList();
      boolean held = excessDb <= part.excessDb() + toleranceDb / 2 && slackDb <= toleranceDb;
      if (held || excessDb <= Minimax.DEEPEST_DB + 1 || round == MOST_ROUNDS) {
        return new Minimax.Optimum(part.waves(), excessDb, part.boundDb());
      }
      slackDb = Math.max(toleranceDb, Math.min(slackDb, (excessDb - part.excessDb()) / 8));
      tops.stream().filter(top -> top.power() > level).forEach(top -> watched.add(top.direction()));
    }
  }

  /**
   * The tops of the sidelobes that the mask leaves free, with each power over the limit on those.
   */
  private List<Summit> strays(Feed feed, ToDoubleFunction<Position> maskDb, double sidelobeDb) {
    if (!Double.isFinite(sidelobeDb)) {
      return List.of();
    }
    BeamFigures figures = gauge.measure(feed, beam);
    return figures.sidelobes().stream()
        .filter(lobe -> !Double.isFinite(maskDb.applyAsDouble(lobe.direction())))
        .map(
            lobe ->
                new Summit(
                    lobe.direction(),
                    figures.peakPower() * Decibels.toPower(lobe.db() - sidelobeDb)))
        .toList();
  }

  /** The tops of the lobes that reach a level, with each power over its limit. */
  private List<Summit> tops(
      FarField field,
      double[] limits,
      List<Position> edges,
      ToDoubleFunction<Position> limitDb,
      double least) {
    ToDoubleFunction<Position> overLimit =
        direction -> {
          double limit = limitDb.applyAsDouble(direction);
          return Double.isFinite(limit) ? field.power(direction) * Decibels.toPower(-limit) : -1;
        };
    double[] powers = array.array(field.feed(), gauge.samples()).powers();
    Arrays.setAll(powers, i -> powers[i] * Decibels.toPower(-limits[i]));
    List<Summit> tops = new ArrayList<>();
    for (int node = 0; node < powers.length; node++) {
      double power = powers[node];
      if (power > least
          && IntStream.of(gauge.neighbours(node)).allMatch(other -> powers[other] <= power)) {
        Position start = nodes.get(node);
        tops.add(
            gauge
                .cut()
                .map(cut -> Summit.along(cut, overLimit, start, stepDegrees))
                .orElseGet(
                    () -> Summit.over(overLimit, start, stepDegrees, gauge.geometry().axes().z())));
      }
    }
    List<Summit> rim =
        edges.stream()
            .map(edge -> new Summit(edge, overLimit.applyAsDouble(edge)))
            .filter(edge -> edge.power() > least)
            .toList();
    double beside = Math.cos(Math.toRadians(gauge.cut().isPresent() ? 0 : 1.5 * stepDegrees));
    rim.stream()
        .filter(
            edge ->
                rim.stream()
                    .noneMatch(
                        other ->
                            other.power() > edge.power()
                                && other.direction().dot(edge.direction()) > beside))
        .forEach(tops::add);
    return tops;
  }

  /**
   * The skirt of a main lobe is steep, so the mask is also held just inside wherever its limit
   * steps.
   */
  private List<Position> edges(double[] limits, ToDoubleFunction<Position> limitDb) {
    List<Position> edges = new ArrayList<>();
    for (int node = 0; node < limits.length; node++) {
      for (int other : Double.isFinite(limits[node]) ? gauge.neighbours(node) : new int[0]) {
        if (limits[other] > limits[node]) {
          Position strict = nodes.get(node);
          Position lax = nodes.get(other);
          while (strict.minus(lax).length() > 1e-8) {
            Position sum = strict.plus(lax).unit();
            Position middle = gauge.cut().map(cut -> cut.at(cut.angleOf(sum))).orElse(sum);
            if (limitDb.applyAsDouble(middle) <= limits[node]) {
              strict = middle;
            } else {
              lax = middle;
            }
          }
          edges.add(strict);
        }
      }
    }
    return edges.stream().distinct().filter(array.directions()::covers).toList();
  }

  /** Picks about so many items. A fixed stride could fall in step with the rings of a grid. */
  private static List<Position> spread(List<Position> items, int wanted) {
    return IntStream.range(0, items.size())
        .filter(i -> (i * GOLDEN) % 1 * items.size() < wanted)
        .mapToObj(items::get)
        .toList();
  }
}
