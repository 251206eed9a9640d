package org.keila.core.chart;

import java.util.List;
import java.util.function.IntFunction;

/**
 * The ports of an array in their places, each coloured by a value.
 *
 * @param values gives the value of each port while one of them is chosen; NaN for none
 * @param chosen the port that is marked, counted from 0, or −1
 * @since 0.2.0
 */
public record Plan(
    String title,
    Axis x,
    Axis y,
    Axis z,
    List<Spot> spots,
    IntFunction<double[]> values,
    int chosen)
    implements Gallery.Coloured {
  /** A port, at a place in the units of the axes. */
  public record Spot(String name, double x, double y) {}

  public Plan {
    spots = List.copyOf(spots);
  }

  /** Returns the plan with the port of a name chosen, if it has one. */
  public Plan choosing(String name) {
    int index = spots.stream().map(Spot::name).toList().indexOf(name);
    return index < 0 ? this : new Plan(title, x, y, z, spots, values, index);
  }

  @Override
  public Plan with(String otherTitle, Axis otherZ) {
    return new Plan(otherTitle, x, y, otherZ, spots, values, chosen);
  }
}
