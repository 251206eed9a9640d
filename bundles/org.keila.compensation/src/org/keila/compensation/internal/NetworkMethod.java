package org.keila.compensation.internal;

import java.util.List;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingByDistance;
import org.keila.compensation.CouplingModel;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Feed;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.numerics.ComplexMatrix;

/**
 * {@code coupling-plus} and {@code coupling-minus}, which need no patterns: see {@link
 * CouplingModel}.
 */
public abstract class NetworkMethod implements CompensationMethod {
  private static final Input<CouplingModel.Variant> VARIANT =
      Input.of(
              "coupling-variant",
              InputType.choice(CouplingModel.Variant.class),
              "What coupling-plus and coupling-minus take of S: all, its magnitudes, its diagonal, or the mismatch loss of each port.")
          .withDefault("full")
          .advanced();
  private static final Input<Double> REACH =
      Input.of(
              "coupling-reach",
              InputType.number(0, 1e6),
              "Makes coupling-plus and coupling-minus ignore elements more than this many spacings apart; 1 keeps the nearest neighbours.")
          .advanced();

  private final CouplingModel model;

  private NetworkMethod(CouplingModel model) {
    this.model = model;
  }

  /** K = (I + Sᵀ)⁻¹. */
  public static final class Plus extends NetworkMethod {
    public Plus() {
      super(CouplingModel.PLUS);
    }

    @Override
    public String summary() {
      return "The inverse of I + S, for small slots and patches. Needs no patterns.";
    }
  }

  /** K = (I − Sᵀ)⁻¹. */
  public static final class Minus extends NetworkMethod {
    public Minus() {
      super(CouplingModel.MINUS);
    }

    @Override
    public String summary() {
      return "The inverse of I − S, for small dipoles. Needs no patterns.";
    }
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(VARIANT, REACH);
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    return correct(problem.requireNetwork(), problem.gauge().geometry(), problem.design(), run);
  }

  Correction correct(Network network, ArrayGeometry array, Feed design, Run run) {
    CouplingByDistance geometry = ProblemInputs.byDistance(array);
    ComplexMatrix s =
        run.find(REACH).map(spacings -> geometry.banded(network.s(), spacings)).orElse(network.s());
    return Correction.of(model.matrix(s, run.get(VARIANT)), design);
  }
}
