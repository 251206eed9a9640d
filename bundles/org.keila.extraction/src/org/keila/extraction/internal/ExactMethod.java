package org.keila.extraction.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.extraction.ExactFit;
import org.keila.extraction.Extraction;
import org.keila.extraction.ExtractionMethod;
import org.keila.extraction.ExtractionProblem;
import org.keila.extraction.Remount;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code exact}: see {@link ExactFit}. */
public final class ExactMethod implements ExtractionMethod {
  private static final Unit RESIDUAL = new Unit("%", 100, -2);

  private static final Input<Double> LOAD_TOLERANCE =
      Input.of(
              "load-tolerance",
              InputType.number(0, 0.5),
              "The rms error of each load's reflection, the matched loads' too, such as 0.02. It goes into the uncertainty.")
          .withDefault("0");

  @Override
  public List<Input<?>> inputs() {
    return List.of(LOAD_TOLERANCE);
  }

  @Override
  public String summary() {
    return "Exact at any coupling. Needs two terminations, or one and the diagonal.";
  }

  @Override
  public Extraction extract(ExtractionProblem problem, Run run) {
    ExactFit fit = ExactFit.of(problem, run.get(LOAD_TOLERANCE), run.warnings(), run.progress());
    int ports = problem.ports();
    Result.Builder findings =
        Result.at(run.frequency())
            .figure(
                "largestUncertainty",
                "Error, largest uncertainty",
                fit.largestUncertainty(),
                ExtractEngine.SMALL)
            .figure("residual", "Residual, of the fit", fit.residualShare(), RESIDUAL)
            .figure(
                "noise",
                "Residual, from noise alone",
                Math.sqrt(Math.pow(fit.noiseShare(), 2) - Math.pow(fit.smoothShare(), 2)),
                RESIDUAL)
            .figure("smoothResidual", "Residual, smooth", fit.smoothShare(), RESIDUAL)
            .include(remounts(problem, fit.remounts()))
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

  private static Result remounts(ExtractionProblem problem, List<Remount> moves) {
    double wavelength =
        problem.matched().frequency().isStated()
            ? problem.matched().frequency().wavelengthMetres()
            : 1;
    List<String> sets =
        IntStream.range(0, moves.size())
            .mapToObj(n -> name(problem.terminated().get(n).reflections(), n))
            .toList();
    Table table = Table.named("set", "Set", sets);
    Map<String, ToDoubleFunction<Position>> axes =
        new TreeMap<>(Map.of("x", Position::x, "y", Position::y, "z", Position::z));
    for (Map.Entry<String, ToDoubleFunction<Position>> axis : axes.entrySet()) {
      table =
          table.numbers(
              axis.getKey() + "Wavelengths",
              "Shift in " + axis.getKey(),
              new Unit("λ", 1, 4),
              moves,
              move -> axis.getValue().applyAsDouble(move.shift()) / wavelength);
    }
    for (Map.Entry<String, ToDoubleFunction<Position>> axis : axes.entrySet()) {
      table =
          table.numbers(
              axis.getKey() + "TurnDeg",
              "Turn about " + axis.getKey(),
              new Unit("°", 1, 3),
              moves,
              move -> axis.getValue().applyAsDouble(move.turn()));
    }
    Result.Builder result =
        Result.at(problem.matched().frequency())
            .add(
                "remounts",
                "Moves of the array since the matched patterns, which were undone",
                table);
    return (moves.stream().allMatch(Remount.NONE::equals) ? result.detail() : result).build();
  }

  private static String name(ComplexVector loads, int index) {
    Complex mean = loads.mean();
    return mean.minus(Complex.ONE).abs() < 0.1
        ? "open"
        : mean.plus(Complex.ONE).abs() < 0.1 ? "shorted" : "set " + (index + 1);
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
