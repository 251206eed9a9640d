package org.keila.core.ideal;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.internal.beam.Probes;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** The mean of some of a group's own elements, or of all if none of it is listed. */
final class OwnElements extends GroupTarget {
  /** Elements that add up to less than this fraction of their mean amplitude disagree in phase. */
  private static final double COHERENT = 0.7;

  /** Turned elements are averaged on a grid no finer than this many degrees. */
  private static final double FINEST = 3;

  private final List<Integer> elements;

  OwnElements(List<Integer> elements) {
    this.elements = elements;
  }

  @Override
  IntFunction<ComplexVector> atOrigin(
      PatternSet measured, ElementGroups groups, List<Integer> group, Warnings warnings) {
    List<Integer> listed =
        new ElementList(elements)
            .among(measured.elements()).stream().filter(group::contains).toList();
    List<Integer> chosen = listed.isEmpty() ? group : listed;
    if (listed.isEmpty() && !elements.isEmpty()) {
      warnings.add(
          "The target lists no element of the group of port "
              + measured.names().get(group.get(0))
              + ", so that group gets its own average.");
    }
    if (groups.coherence(chosen) < COHERENT) {
      warnings.add(
          "The elements partly cancel in their average, which keeps "
              + Unit.SHARE.format(groups.coherence(chosen))
              + " of their amplitude. Check the positions, the phase origin and --reversed.");
    }
    IntFunction<ComplexVector> own =
        port ->
            groups.measuredSign(port) < 0
                ? measured.centred(port).field().times(-1)
                : measured.centred(port).field();
    if (group.stream().allMatch(port -> groups.turn(port).matches(groups.turn(group.get(0))))) {
      ComplexVector mean =
          chosen.stream()
              .map(own::apply)
              .reduce(ComplexVector::plus)
              .orElseThrow()
              .times(1.0 / chosen.size());
      return port -> mean;
    }
    return turned(measured, groups, chosen, own);
  }

  /**
   * Each port keeps its own pattern, and gains its difference from the mean. So alike elements are
   * left exactly as they are, and so is a direction that no other port's data reaches.
   */
  private static IntFunction<ComplexVector> turned(
      PatternSet measured,
      ElementGroups groups,
      List<Integer> chosen,
      IntFunction<ComplexVector> own) {
    Directions data = measured.directions();
    Frequency frequency = measured.frequency();
    Directions grid = Probes.allRound(data, Math.max(FINEST, Math.min(10, data.stepDegrees())));
    IntFunction<ComplexVector> upright =
        port ->
            PatternSet.of(frequency, data, own.apply(port).asRow())
                .turned(groups.turn(port).inverse(), grid)
                .fields()
                .row(0);
    ComplexVector sum = ComplexVector.filled(grid.columns(), Complex.ZERO);
    ComplexVector counts = sum;
    for (int port : chosen) {
      ComplexVector field = upright.apply(port);
      sum = sum.plus(known(field));
      counts = counts.plus(field.map(value -> value.isFinite() ? Complex.ONE : Complex.ZERO));
    }
    ComplexVector mean = sum.hadamard(counts.map(count -> Complex.real(1 / count.re())));
    return port ->
        own.apply(port)
            .plus(
                known(
                    PatternSet.of(frequency, grid, known(mean.minus(upright.apply(port))).asRow())
                        .turned(groups.turn(port), data)
                        .fields()
                        .row(0)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OwnElements own && elements.equals(own.elements);
  }

  @Override
  public int hashCode() {
    return elements.hashCode();
  }
}
