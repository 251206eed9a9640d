package org.keila.compensation.internal;

import java.util.List;
import org.keila.compensation.ApertureModel;
import org.keila.compensation.ApertureSearch;
import org.keila.compensation.CompensationMethod;
import org.keila.compensation.Correction;
import org.keila.compensation.CouplingProblem;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;

/** {@code aperture}: see {@link ApertureSearch}. */
public final class ApertureMethod implements CompensationMethod {
  private static final Input<ApertureModel.Form> FORM =
      Input.of(
              "aperture-form",
              InputType.choice(ApertureModel.Form.class),
              "How the aperture method reduces S to the apertures.")
          .withDefault("direct")
          .advanced();

  @Override
  public String summary() {
    return "Corrects from S, with its reference planes moved to where the pattern comes out best.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(FORM);
  }

  @Override
  public Correction correct(CouplingProblem problem, Run run) {
    ApertureModel model = ApertureSearch.best(problem, run.get(FORM), run.progress());
    return Correction.of(model.matrix(problem.requireNetwork().s()), problem.design())
        .with(
            Result.at(run.frequency())
                .figure(
                    "aperture.reflectionDeg",
                    "Phase, of the reflections (φ₁)",
                    Math.toDegrees(model.reflectionRadians()),
                    Unit.DEGREE)
                .figure(
                    "aperture.couplingDeg",
                    "Phase, of the couplings (φ₂)",
                    Math.toDegrees(model.couplingRadians()),
                    Unit.DEGREE)
                .figure(
                    "aperture.reflectionScale",
                    "Scale of the reflections (κ)",
                    model.reflectionScale(),
                    new Unit("", 1, 3))
                .build());
  }
}
