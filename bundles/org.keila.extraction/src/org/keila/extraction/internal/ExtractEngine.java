package org.keila.extraction.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Method;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.extraction.Extraction;
import org.keila.extraction.ExtractionMethod;
import org.keila.numerics.ComplexMatrix;

/** {@code extract}: runs a method, and compares its S with the analyser's where that is given. */
public final class ExtractEngine implements Engine {
  /** Errors of S, which need only a few digits. */
  static final Unit SMALL = new Unit("", 1, -2);

  private static final Input<ExtractionMethod> METHOD =
      Method.choice(ExtractionMethod.CATALOGUE, "exact");

  /** Noise makes a nearly lossless array look a little active; this much more is a mistake. */
  private static final double ACTIVE = 1.05;

  @Override
  public String title() {
    return "S-matrix from patterns";
  }

  @Override
  public String task() {
    return Tasks.EXTRACT;
  }

  @Override
  public String summary() {
    return "Finds the S-matrix from patterns measured with the idle ports matched, and shorted, open or on other loads.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Method.inputsOf(Measurements.INPUTS.and(METHOD), ExtractionMethod.CATALOGUE);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.NETWORK);
  }

  @Override
  public Result run(Run run) {
    Measurements measurements = Measurements.ofExtraction(run);
    Optional<ComplexMatrix> analysed = measurements.analysed();
    Extraction extraction =
        Plugins.returned(run.get(METHOD), run.get(METHOD).extract(measurements.problem(), run));
    ComplexMatrix s = extraction.s();
    double gain = s.svd().values()[0];
    if (gain > ACTIVE) {
      run.warn(
          "The extracted S is not passive: the worst feed would get back "
              + Numbers.fixed(100 * gain * gain, 1)
              + " % of its power.");
    }
    Result.Builder result =
        Result.at(run.frequency())
            .network("matrix", "S-matrix", measurements.network(s))
            .figure(
                "strongestCouplingDb",
                "Level, strongest coupling",
                Decibels.ofAmplitude(s.offDiagonal().maxAbs()),
                Unit.DECIBEL)
            .figure(
                "strongestReflectionDb",
                "Level, strongest reflection",
                Decibels.ofAmplitude(s.diagonalEntries().maxAbs()),
                Unit.DECIBEL)
            .chart(HeatMap.ofMatrix("matrix", "S-matrix from patterns", s))
            .include(extraction.findings());
    analysed.ifPresent(
        known ->
            result
                .figure(
                    "largestError",
                    "Error, largest against the network",
                    s.minus(known).maxAbs(),
                    SMALL)
                .chart(HeatMap.ofMatrix("error", "Difference from the network", s.minus(known))));
    return result.build();
  }
}
