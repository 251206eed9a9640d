package org.keila.core.ideal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.array.Polarity;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The mean of some of the array's own elements, or of all if none is listed, at each position. */
record OwnElements(List<Integer> elements) implements Target {
  /** Elements that add up to less than this share of their mean amplitude disagree in phase. */
  private static final double COHERENT = 0.7;

  @Override
  public PatternSet patterns(PatternSet measured, Polarity polarity, Warnings warnings) {
    List<Integer> chosen =
        elements.isEmpty()
            ? IntStream.range(0, measured.elements()).boxed().toList()
            : new ElementList(elements).among(measured.elements());
    Weights weights = Weights.of(measured.directions());
    ComplexVector sum = ComplexVector.filled(measured.directions().columns(), Complex.ZERO);
    double amplitudes = 0;
    for (int n : chosen) {
      ComplexVector field = measured.centred(n).field();
      sum = polarity.reversed().contains(n) ? sum.minus(field) : sum.plus(field);
      amplitudes += weights.norm(field);
    }
    if (weights.norm(sum) < COHERENT * amplitudes) {
      warnings.add(
          "The elements partly cancel in their average, which keeps "
              + Unit.SHARE.format(weights.norm(sum) / amplitudes)
              + " of their amplitude. Check the positions, the phase origin and --reversed.");
    }
    return PatternSet.ideal(
        new Pattern(measured.directions(), sum.times(1.0 / chosen.size())),
        measured.positions(),
        polarity,
        measured.frequency());
  }
}
