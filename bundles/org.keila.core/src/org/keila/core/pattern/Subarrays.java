package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * An array parted into groups of neighbours, each so small that the data's step resolves its
 * pattern. A beam is then interpolated once for each group, rather than for each element.
 */
final class Subarrays {
  /**
   * From one sample to the next, no element turns by more radians than this against the centre of
   * its group. A cubic misses such a wave by 3/128 of the fourth power: −74 dB for the outermost
   * element, and some 15 dB less for a whole group.
   */
  private static final double TURN = 0.3;

  private final PatternSet patterns;
  private final Positions positions;
  private final double radiusMetres;
  private final List<int[]> groups = new ArrayList<>();

  /** Parts an array whose positions and wavelength are known. */
  Subarrays(PatternSet patterns) {
    this.patterns = patterns;
    positions = patterns.positions();
    radiusMetres =
        TURN
            / patterns.frequency().wavenumber()
            / Math.toRadians(patterns.directions().sampling().widestStepDegrees());
    part(IntStream.range(0, positions.size()).toArray());
  }

  /** Halves some elements across their longest extent until they are near enough to each other. */
  private void part(int[] elements) {
    Positions places = positions.select(elements);
    Position centre = places.centre();
    if (elements.length == 1
        || places.points().stream()
            .allMatch(place -> place.minus(centre).length() <= radiusMetres)) {
      groups.add(elements);
      return;
    }
    Position axis =
        Collections.max(
            List.of(Frame.STANDARD.x(), Frame.STANDARD.y(), Frame.STANDARD.z()),
            Comparator.comparingDouble(each -> places.extent(each::dot)));
    int[] sorted =
        IntStream.of(elements)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> positions.get(n).dot(axis)))
            .mapToInt(n -> n)
            .toArray();
    part(Arrays.copyOf(sorted, sorted.length / 2));
    part(Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length));
  }

  int size() {
    return groups.size();
  }

  /** Returns the pattern that a feed gives each group, at the group's centre. */
  PatternSet driven(Feed feed) {
    ComplexMatrix fields =
        ComplexMatrix.ofIndependentRows(
            size(),
            patterns.fields().columns(),
            group -> {
              double[] members = new double[positions.size()];
              for (int n : groups.get(group)) {
                members[n] = 1;
              }
              // The product passes over the rows whose wave is zero.
              return feed.waves().hadamard(ComplexVector.real(members)).times(patterns.fields());
            });
    return PatternSet.of(patterns.frequency(), patterns.directions(), fields)
        .at(Positions.of(size(), group -> positions.select(groups.get(group)).centre()));
  }
}
