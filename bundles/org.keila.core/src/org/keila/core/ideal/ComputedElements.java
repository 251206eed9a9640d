package org.keila.core.ideal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.keila.core.Warnings;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.internal.groups.TurnedElement;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** A computed pattern for each port, co-polar with the port's group. */
final class ComputedElements extends GroupTarget {
  private final IntFunction<ElementPattern> models;

  ComputedElements(IntFunction<ElementPattern> models) {
    this.models = models;
  }

  @Override
  IntFunction<ComplexVector> atOrigin(
      PatternSet measured, ElementGroups groups, List<Integer> group, Warnings warnings) {
    Directions directions = measured.directions();
    IntFunction<CoPolar> polarisation =
        directions.isSphere()
            ? groups.polarisation(group)
            : port -> CoPolar.basis(groups.frame(port), false);
    Map<TurnedElement, ComplexVector> sampled = new ConcurrentHashMap<>();
    IntFunction<TurnedElement> turned =
        port -> new TurnedElement(models.apply(port), groups.frame(port), polarisation.apply(port));
    Function<TurnedElement, ComplexVector> sample =
        element -> element.sample(directions, measured.frequency());
    // A model that refuses the frequency does so here, and not on another thread.
    sampled.computeIfAbsent(turned.apply(group.get(0)), sample);
    IntFunction<ComplexVector> fields = port -> sampled.computeIfAbsent(turned.apply(port), sample);
    if (groups.groups().size() == 1) {
      return fields;
    }
    Complex phase = Complex.phasor(overlap(measured, groups, group, directions, fields).arg());
    return port -> fields.apply(port).times(phase);
  }
}
