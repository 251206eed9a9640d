package org.keila.extraction.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.extraction.ExactFit;
import org.keila.extraction.Extraction;
import org.keila.extraction.ExtractionMethod;
import org.keila.extraction.ExtractionProblem;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code exact}: see {@link ExactFit}. */
public final class ExactMethod implements ExtractionMethod {
  private static final Unit RESIDUAL = new Unit("%", 100, -2);

  @Override
  public String summary() {
    return "Exact at any coupling. Needs two terminations, or one and the diagonal.";
  }

  @Override
  public Extraction extract(ExtractionProblem problem, Run run) {
    ExactFit fit = ExactFit.of(problem, run.warnings(), run.progress());
    int ports = problem.ports();
    Result.Builder findings =
        Result.at(run.frequency())
            .figure(
                "largestUncertainty",
                "Error, largest uncertainty",
                fit.largestUncertainty(),
                ExtractEngine.SMALL)
            .figure("residual", "Residual, of the fit", fit.residualShare(), RESIDUAL)
            .figure("noise", "Residual, from noise alone", fit.noiseShare(), RESIDUAL)
            .figure(
                "conditionNumber", "Condition number", fit.conditionNumber(), new Unit("", 1, -3))
            .add(
                "entries",
                "Entries and their uncertainties",
                entries(fit, problem.matched().names()))
            .detail()
            .chart(
                HeatMap.ofMatrix(
                    "uncertainty",
                    "Uncertainty of S",
                    Axis.of("Uncertainty", "dB"),
                    new HeatMap.Cells(
                        ports,
                        ports,
                        (i, j) ->
                            fit.uncertainty(i, j) > 0
                                ? Decibels.ofAmplitude(fit.uncertainty(i, j))
                                : Double.NaN)));
    if (problem.reciprocal()) {
      ComplexVector drift =
          ComplexVector.of(
              ports,
              port ->
                  problem.fixesDiagonal(port)
                      ? fit.drift().get(port)
                      : new Complex(Double.NaN, Double.NaN));
      findings.add(
          "drift",
          "Drift removed from the matched patterns",
          Table.named("port", "Port", problem.matched().names())
              .numbers(
                  "gainDb",
                  "Gain",
                  Unit.DECIBEL,
                  drift.mapToDouble(gain -> Decibels.ofAmplitude(gain.abs())))
              .numbers("phaseDeg", "Phase", Unit.DEGREE, drift.mapToDouble(Complex::degrees)));
    }
    return new Extraction(fit.s(), findings.build());
  }

  private static Table entries(ExactFit fit, List<String> names) {
    int ports = names.size();
    List<Integer> all = IntStream.range(0, ports * ports).boxed().toList();
    return Table.named("to", "To", all.stream().map(n -> names.get(n / ports)).toList())
        .texts("from", "From", all.stream().map(n -> names.get(n % ports)).toList())
        .complexes(
            "value",
            "S",
            Unit.NONE,
            ComplexVector.of(all.size(), n -> fit.s().get(n / ports, n % ports)))
        .numbers(
            "uncertainty",
            "Uncertainty",
            ExtractEngine.SMALL,
            all,
            n -> fit.uncertainty(n / ports, n % ports));
  }
}
