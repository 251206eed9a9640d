package org.keila.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Correlation;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * Each element against the mirror image of its twin, in the plane through the array's centre that
 * is square to its own x: to a row, whichever way that runs.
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
    Position normal =
        positions.isPresent()
            ? ArrayGeometry.of(ArrayManifold.of(measured)).axes().x()
            : Frame.STANDARD.x();
    Position back = normal.times(-positions.map(at -> at.centre().dot(normal)).orElse(0.0));
    PatternSet centred = measured.displaced(Positions.of(count, n -> back));
    centred = centred.withFields(centred.fields().scaleRows(polarity.signs(count)));
    Directions data = centred.directions();
    Frame mirror = Frame.mirror(normal);
    int[] shared =
        IntStream.range(0, data.size())
            .filter(i -> data.covers(mirror.turn(data.unitVectors().get(i))))
            .toArray();
    if (shared.length == 0) {
      throw new InputException(
          "The patterns' " + data + " have no direction in common with their mirror images.",
          "Give patterns that cover both sides of boresight.");
    }
    if (shared.length < data.size()) {
      warnings.add(
          "The patterns do not cover their own mirror image, so "
              + (data.size() - shared.length)
              + " of "
              + data.size()
              + " directions are left out.");
    }
    patterns = shared.length == data.size() ? centred : centred.resampled(data.select(shared));
    PatternSet mirrored = centred.turned(mirror, patterns.directions());
    Weights weights = weighting.on(patterns.directions());
    int[] twins =
        positions.isPresent()
            ? twins(patterns, mirrored, weights)
            : IntStream.range(0, count).map(n -> count - 1 - n).toArray();
    boolean uniform =
        positions.isEmpty()
            || !data.isSphere()
            || new ElementGroups(measured, polarity).isUniform();
    // A mirror negates an element that is polarised along its normal. Unlike elements have no sign
    // to expect.
    double common = data.isSphere() && isAlong(patterns, normal) ? -1 : 1;
    images =
        mirrored.withFields(
            mirrored
                .fields()
                .scaleRows(
                    ComplexVector.of(
                        count,
                        n ->
                            Complex.real(
                                uniform
                                    ? common
                                    : Math.copySign(
                                        1,
                                        weights
                                            .inner(
                                                mirrored.fields().row(n),
                                                patterns.fields().row(twins[n]))
                                            .re())))));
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

  /** Tells whether the field is mostly along a unit vector. */
  private static boolean isAlong(PatternSet patterns, Position normal) {
    Directions directions = patterns.directions();
    double[] measure = directions.measure();
    double excess = 0;
    for (int i = 0; i < directions.size(); i++) {
      double theta = normal.dot(Position.alongTheta(directions.theta(i), directions.phi(i)));
      double phi = normal.dot(Position.alongPhi(directions.phi(i)));
      for (int n = 0; n < patterns.elements(); n++) {
        Complex first = patterns.fields().get(n, 2 * i);
        Complex second = patterns.fields().get(n, 2 * i + 1);
        excess +=
            measure[i]
                * (first.times(theta).plus(second.times(phi)).absSquared()
                    - 1.001 * first.times(phi).minus(second.times(theta)).absSquared());
      }
    }
    return excess > 0;
  }

  /**
   * Of ports that share a place, as in a dual-polarised element, the twin is the one whose image is
   * most alike.
   */
  private static int[] twins(PatternSet patterns, PatternSet images, Weights weights) {
    Positions positions = patterns.positions();
    double tolerance = MISPLACED * positions.spacingMetres() + 1e-9;
    int[] twins = new int[positions.size()];
    Arrays.fill(twins, -1);
    for (int port = 0; port < twins.length; port++) {
      int n = port;
      if (twins[n] < 0) {
        twins[n] =
            IntStream.range(0, twins.length)
                .filter(
                    other ->
                        twins[other] < 0
                            && images.positions().get(other).minus(positions.get(n)).length()
                                <= tolerance)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        other ->
                            Math.rint(
                                1e9
                                    * weights
                                        .correlation(patterns.element(n), images.element(other))
                                        .value())))
                .orElseThrow(
                    () ->
                        new InputException(
                            "The array is not its own mirror image: there is no element opposite element "
                                + (n + 1)
                                + ".",
                            "Check the positions. The mirror stands across the array, at its centre."));
        twins[twins[n]] = n;
      }
    }
    return twins;
  }
}
