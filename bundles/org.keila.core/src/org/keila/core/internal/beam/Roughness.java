package org.keila.core.internal.beam;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;

/**
 * How far patterns are from smooth, once their position factors are taken out. Each sample is
 * compared with the cubic through the two on each side of it, which noise and a coarse step both
 * spoil.
 */
public final class Roughness {
  /**
   * A miss of this fraction of the field leaves errors of a few tenths of a decibel between
   * samples.
   */
  private static final double ROUGH = 0.25;

  private static final double[] FOURTH_DIFFERENCE = {1, -4, 6, -4, 1};

  private Roughness() {}

  /**
   * Warns if the figures of a beam cannot be trusted. The samples along one or two cuts stand for
   * all.
   */
  public static void check(ArrayManifold array, Warnings warnings) {
    Directions data = array.directions();
    double step = data.stepDegrees();
    List<Cut> cuts =
        data.onlyCut()
            .map(List::of)
            .orElse(List.of(Cut.meridian(data.phi(0)), Cut.azimuth(data.angle(data.size() / 2))));
    double missed = 0;
    double total = 0;
    for (Cut cut : step > 0 ? cuts : List.<Cut>of()) {
      double start = cut.angleOf(data.unitVectors().get(0));
      List<Position> round =
          IntStream.range(0, (int) (360 / step))
              .mapToObj(i -> cut.at(start + i * step))
              .filter(data::covers)
              .toList();
      if (round.size() < FOURTH_DIFFERENCE.length || cut.zero().length() < 0.1) {
        continue;
      }
      ComplexMatrix fields =
          centred(
              array.at(
                  CutMesh.along(data, cut, round.stream().mapToDouble(cut::angleOf).toArray())));
      int components = data.components();
      List<ComplexMatrix> samples =
          IntStream.range(0, round.size())
              .mapToObj(i -> fields.block(0, i * components, fields.rows(), components))
              .toList();
      for (int i = 0; i + 4 < round.size(); i++) {
        if (round.get(i).degreesTo(round.get(i + 4)) < 4.01 * step) {
          ComplexMatrix difference = ComplexMatrix.zeros(fields.rows(), components);
          for (int s = 0; s < FOURTH_DIFFERENCE.length; s++) {
            difference = difference.plus(samples.get(i + s).times(FOURTH_DIFFERENCE[s] / 6));
          }
          missed += Math.pow(difference.norm(), 2);
          total += Math.pow(samples.get(i + 2).norm(), 2);
        }
      }
    }
    if (missed > ROUGH * ROUGH * total) {
      warnings.add(
          "The patterns are too noisy or too coarsely sampled for the figures of a beam: a sample differs from what its neighbours predict by "
              + Unit.SHARE.format(Math.sqrt(missed / total))
              + " rms. Check the positions and the level of the measurement, or take a finer step.");
    }
  }

  private static ComplexMatrix centred(PatternSet patterns) {
    return patterns
        .conditions()
        .positions()
        .filter(known -> patterns.frequency().hertz() > 0)
        .map(known -> patterns.displaced(known.map(point -> point.times(-1))))
        .orElse(patterns)
        .fields();
  }
}
