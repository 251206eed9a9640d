package org.keila.extraction.internal;

import java.util.List;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.extraction.LoadFit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code loads}: see {@link LoadFit}. */
public final class LoadsEngine implements Engine {
  private static final Input<Sweep<PatternSet>> TERMINATED =
      Input.of(
              "terminated",
              DataTypes.PATTERNS,
              "The patterns with the idle ports on the unknown loads. Those of two ports are enough.")
          .required()
          .startingAt("short");
  private static final Unit MAGNITUDE = new Unit("", 1, 4);

  @Override
  public String title() {
    return "Terminations from patterns";
  }

  @Override
  public String task() {
    return Tasks.EXTRACT;
  }

  @Override
  public String summary() {
    return "Finds the load that was on each idle port, from the patterns and a known S-matrix.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(
            Measurements.MATCHED,
            TERMINATED,
            ArrayInputs.NETWORK.required(),
            Measurements.REFERENCE)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Result run(Run run) {
    Measurements measurements = new Measurements(run, List.of(ArrayInputs.NETWORK));
    List<PatternSet> sets =
        PatternSet.aligned(
            List.of(
                measurements.matched(),
                run.data(TERMINATED).elements() < measurements.matched().elements()
                    ? run.data(TERMINATED)
                    : measurements.set(TERMINATED).orElseThrow()),
            run.warnings());
    LoadFit fit =
        LoadFit.of(
            sets.get(0),
            sets.get(1),
            measurements.analysed().orElseThrow(),
            FitInputs.weighting(run).on(sets.get(0).directions()),
            run.warnings());
    ComplexVector loads = fit.reflections();
    if (!loads.asRow().isFinite()) {
      run.warn(
          "A port that couples to no other, or is the only one driven, leaves no trace of its load, which is shown as undefined.");
    }
    ComplexVector ohms =
        loads
            .map(x -> Complex.ONE.plus(x).over(Complex.ONE.minus(x)))
            .hadamard(measurements.referenceOhms());
    return Result.at(run.frequency())
        .add(
            "ports",
            "Loads",
            Table.named("port", "Port", sets.get(0).names())
                .numbers("magnitude", "Reflection", MAGNITUDE, loads.mapToDouble(Complex::abs))
                .numbers("phaseDeg", "Phase", Unit.DEGREE, loads.mapToDouble(Complex::degrees))
                .numbers(
                    "uncertainty",
                    "Uncertainty",
                    ExtractEngine.SMALL,
                    fit.uncertainties(),
                    Double::doubleValue)
                .complexes("impedanceOhms", "Impedance", Unit.OHM, ohms))
        .figure(
            "common.magnitude", "Reflection, if all loads are alike", fit.common().abs(), MAGNITUDE)
        .figure(
            "common.phaseDeg", "Phase, if all loads are alike", fit.common().degrees(), Unit.DEGREE)
        .complexes("reflections", "Reflections", loads, Unit.NONE)
        .detail()
        .chart(
            XyChart.complex(
                "loads",
                "Loads on the idle ports",
                XyChart.Projection.SMITH,
                List.of(Series.locus("Ports", loads).as(Series.Style.POINTS))))
        .build();
  }
}
