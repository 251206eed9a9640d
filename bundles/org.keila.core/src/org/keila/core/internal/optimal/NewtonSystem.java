package org.keila.core.internal.optimal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The Newton equations of the {@link Barrier} in real unknowns: Re z and Im z of each free entry,
 * and last τ. With r = −∇slack/slack for each constraint, the gradient is κ·e_τ + Σ r and the
 * Hessian is 2A + Σ r·rᵀ, each term times the weight of its constraint.
 */
final class NewtonSystem {
  private final int free;
  private final int size;
  private final double[] slacks;
  private final double[] roots;

  /** Even, so that two real columns can pass as one complex column. */
  private final int width;

  /** Each √weight·r as a column. */
  private final double[] normals;

  NewtonSystem(int free, double[] slacks, double[] weights) {
    roots = Arrays.stream(weights).map(Math::sqrt).toArray();
    this.free = free;
    this.slacks = slacks;
    size = 2 * free + 1;
    width = slacks.length + slacks.length % 2;
    normals = new double[size * width];
  }

  /** Sets the first constraints, from the fields B and the pattern zᵀB. */
  void setDirections(MaskedFields fields, ComplexVector pattern) {
    for (int k = 0; k < free; k++) {
      for (int column = 0; column < pattern.size(); column++) {
        add(
            k,
            column / fields.components(),
            fields.fields().get(k, column).conjugate().times(pattern.get(column)));
      }
    }
    for (int m = 0; m < fields.count(); m++) {
      normals[2 * free * width + m] = -roots[m] / slacks[m];
    }
  }

  /** Sets a constraint zᴴQz ≤ 0, from Q·z. */
  void setLimit(int constraint, ComplexVector product) {
    for (int k = 0; k < free; k++) {
      add(k, constraint, product.get(k));
    }
  }

  private void add(int entry, int constraint, Complex halfGradient) {
    double scale = 2 * roots[constraint] / slacks[constraint];
    normals[2 * entry * width + constraint] += scale * halfGradient.re();
    normals[(2 * entry + 1) * width + constraint] += scale * halfGradient.im();
  }

  /**
   * Solves for A = convex − concavity·I. Where that leaves the Hessian indefinite, less of the
   * concavity is used, which still gives a direction of descent.
   *
   * @return nothing if rounding has made even the convex Hessian indefinite
   */
  Optional<QuadraticModel.Step> solve(
      double kappa, ComplexMatrix convex, double concavity, List<ComplexVector> flat) {

    // The real part of the Gram matrix of p + jq is p·pᵀ + q·qᵀ.
    ComplexMatrix outer = ComplexMatrix.wrap(size, width / 2, normals).gram();
    double[] gradient = new double[size];
    for (int i = 0; i < size; i++) {
      for (int m = 0; m < roots.length; m++) {
        gradient[i] += roots[m] * normals[i * width + m];
      }
    }
    gradient[size - 1] += kappa;
    QuadraticModel model = new QuadraticModel(convex, outer, flat);
    return DoubleStream.of(1, 0.99, 0.9, 0.7, 0.4, 0)
        .map(share -> share * concavity)
        .distinct()
        .mapToObj(shift -> model.descend(gradient, shift))
        .filter(Optional::isPresent)
        .findFirst()
        .map(Optional::orElseThrow);
  }
}
