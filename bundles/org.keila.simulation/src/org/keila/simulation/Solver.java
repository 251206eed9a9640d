package org.keila.simulation;

import java.util.List;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.extension.Catalogue;
import org.keila.core.extension.NamedChoice;

/**
 * Computes the S-matrix and the fields of an array. Contributed to {@code org.keila.core.solvers}.
 * It keeps no state that could change a result, since results are cached and runs may overlap.
 *
 * @since 0.2.0
 */
public interface Solver {
  Catalogue<Solver> CATALOGUE = new Catalogue<>("solvers", "solver", Solver.class);

  /**
   * A kind of element.
   *
   * @param example a use with typical sizes, such as {@code dipole:0.47lambda,0.002lambda}
   * @param sizes the name of each size, by which a sweep can vary it
   */
  record Shape(String example, List<String> sizes) {
    public Shape {
      sizes = List.copyOf(sizes);
    }

    public String name() {
      return NamedChoice.parse(example).name();
    }
  }

  /** Returns the kinds of element that it solves. */
  List<Shape> shapes();

  /**
   * Solves a structure whose elements are all of its {@link #shapes}.
   *
   * @param warnings hears where the structure is near the limits of the method
   * @throws InputException where it is beyond them
   */
  Solution solve(Structure structure, Warnings warnings, Progress progress);
}
