package org.keila.calibration.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sector;

/**
 * The patterns in the directions of a sector alone.
 *
 * @param measures the solid angle that each direction stands for, or its step on a cut
 */
record SectorSamples(PatternSet patterns, List<Double> measures, Sector sector) {
  static SectorSamples of(Run run, ArrayUnderStudy array) {
    PatternSet all = array.patterns();
    Sector sector = run.get(FitInputs.SECTOR);
    double[] measure = all.directions().measure();
    int[] inside =
        IntStream.range(0, measure.length).filter(i -> all.directions().isIn(i, sector)).toArray();
    if (inside.length < 2) {
      throw new InputException(
              "The sector " + sector + " holds too few of the " + all.directions() + ".",
              "Choose one that the patterns cover.")
          .in(FitInputs.SECTOR.toString());
    }
    return new SectorSamples(
        new PatternSet(
            all.frequency(),
            all.directions().select(inside),
            all.fields().selectColumns(all.directions().columnsOf(inside)),
            all.conditions()),
        IntStream.of(inside).mapToObj(i -> measure[i]).toList(),
        sector);
  }

  double[] measure() {
    return measures.stream().mapToDouble(each -> each).toArray();
  }
}
