package org.keila.core.ideal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * One measured element for every port. Its file need not say how it was held, so it is tried as
 * each port's own frame has it and as the group's first port is turned, at each roll of 45°.
 */
final class IsolatedElement extends GroupTarget {
  private final PatternSet element;

  IsolatedElement(PatternSet element) {
    this.element = PatternSet.of(element.frequency(), element.directions(), element.fields());
  }

  @Override
  Directions directions(PatternSet measured, Warnings warnings) {
    return element.directions();
  }

  @Override
  IntFunction<ComplexVector> atOrigin(
      PatternSet measured, ElementGroups groups, List<Integer> group, Warnings warnings) {
    Directions directions = element.directions();
    if ((groups.isUniform() && !measured.positions().isOriented())
        || measured.directions().within(directions).isEmpty()) {
      return port -> element.fields().row(0);
    }
    int first = group.get(0);
    List<Frame> holds = new ArrayList<>(List.of(Frame.STANDARD));
    for (int roll = 0; roll < (directions.onlyCut().isPresent() ? 1 : 180); roll += 45) {
      holds.add(groups.frame(first).turn(Frame.of(0, 0, roll)));
    }
    Frame held =
        Collections.max(
            holds,
            Comparator.comparingDouble(
                hold ->
                    overlap(measured, groups, List.of(first), directions, port -> turned(hold))
                        .abs()));
    IntFunction<ComplexVector> fields =
        port -> turned(groups.turn(port).turn(groups.turn(first).inverse()).turn(held));
    Complex phase =
        groups.groups().size() == 1
            ? Complex.ONE
            : Complex.phasor(overlap(measured, groups, group, directions, fields).arg());
    return port -> fields.apply(port).times(phase);
  }

  private ComplexVector turned(Frame turn) {
    return turn.matches(Frame.STANDARD)
        ? element.fields().row(0)
        : known(element.turned(turn, element.directions()).fields().row(0));
  }
}
