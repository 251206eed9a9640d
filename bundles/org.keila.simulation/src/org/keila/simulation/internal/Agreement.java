package org.keila.simulation.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * Sets a simulated S beside a measured one. A measurement's reference plane lies somewhere down the
 * connectors, so the phases are compared after one common offset.
 */
final class Agreement {
  private Agreement() {}

  static Result of(Network simulated, Network given) {
    int count = simulated.ports();
    ComplexMatrix measured = given.renormalised(simulated.referenceOhms(), Waves.POWER).s();
    List<int[]> pairs =
        IntStream.range(0, count * count)
            .mapToObj(i -> new int[] {i / count, i % count})
            .filter(
                pair ->
                    (count == 1 || pair[0] != pair[1]) && measured.get(pair[0], pair[1]).abs() > 0)
            .toList();
    ComplexVector ratios =
        ComplexVector.of(
            pairs.stream()
                .map(
                    pair ->
                        measured.get(pair[0], pair[1]).over(simulated.s().get(pair[0], pair[1])))
                .toList());
    Complex offset = Complex.phasor(ratios.map(ratio -> Complex.phasor(ratio.arg())).sum().arg());
    ToDoubleFunction<ToDoubleFunction<Complex>> rms =
        error -> ComplexVector.real(ratios.mapToDouble(error)).norm() / Math.sqrt(ratios.size());
    Map<String, ComplexMatrix> both = new LinkedHashMap<>();
    both.put("Simulated", simulated.s().times(offset));
    both.put("Measured", measured);
    // Reciprocity makes half of the entries enough; of a large array, its first port's are.
    List<int[]> shown =
        IntStream.range(0, count <= 8 ? count * count : count)
            .mapToObj(i -> new int[] {i % count, i / count})
            .filter(pair -> pair[0] >= pair[1])
            .toList();
    Axis entries =
        Axis.counting(
            count <= 8 ? "Entry: S11, S21, … S22, S32, …" : "Port coupled to port 1", shown.size());
    BiFunction<Axis, ToDoubleFunction<Complex>, XyChart> panel =
        (axis, value) ->
            XyChart.of(
                axis.label().toLowerCase(Locale.ROOT),
                "",
                entries,
                axis,
                both.entrySet().stream()
                    .map(
                        set ->
                            Series.perElement(
                                set.getKey(),
                                shown.stream()
                                    .mapToDouble(
                                        pair ->
                                            value.applyAsDouble(
                                                set.getValue().get(pair[0], pair[1])))
                                    .toArray()))
                    .toList());
    return Result.at(simulated.frequency())
        .figure(
            "difference.levelDb",
            "Couplings against measured, rms level",
            rms.applyAsDouble(ratio -> Decibels.ofAmplitude(ratio.abs())),
            Unit.DECIBEL)
        .figure(
            "difference.phaseDeg",
            "Couplings against measured, rms phase",
            rms.applyAsDouble(ratio -> ratio.over(offset).degrees()),
            Unit.DEGREE)
        .figure(
            "difference.offsetDeg",
            "Couplings against measured, common phase",
            offset.degrees(),
            Unit.DEGREE)
        .network("measured", "Measured S-matrix", simulated.withS(measured))
        .detail()
        .chart(
            new Panels(
                "measured",
                "Simulated and measured S, at the measurement's reference plane",
                List.of(
                    panel.apply(
                        Axis.of("Magnitude", "dB"), entry -> Decibels.ofAmplitude(entry.abs())),
                    panel.apply(Axis.of("Phase", "°"), Complex::degrees))))
        .chart(HeatMap.ofMatrix("measured-matrix", "Measured S-matrix", measured))
        .build();
  }
}
