package org.keila.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.Panels;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Run;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * What a calibration says of each channel.
 *
 * @param settings those of each reading
 * @param response the field of each element at the probe
 * @param noise that of a reading, as a share of it
 */
record ChannelReport(
    ArrayUnderStudy array,
    Readings readings,
    ComplexMatrix settings,
    Calibration calibration,
    ComplexVector response,
    double noise) {
  /** A channel this far under the median is dead: 20 dB. */
  private static final double DEAD = 0.1;

  private static final double NEPER_DB = 20 / Math.log(10);
  private static final Unit FINE_DEGREE = new Unit("°", 1, 2);

  Result result(Run run) {
    List<String> names = array.names();
    ComplexVector raw = calibration.fit().x().hadamard(response.map(Complex::reciprocal));
    double median = Arrays.stream(raw.mapToDouble(Complex::abs)).sorted().toArray()[raw.size() / 2];
    Set<Integer> dead =
        IntStream.range(0, raw.size())
            .filter(n -> raw.get(n).abs() < DEAD * median)
            .boxed()
            .collect(Collectors.toCollection(TreeSet::new));
    int[] live = IntStream.range(0, raw.size()).filter(n -> !dead.contains(n)).toArray();
    ComplexVector gains = raw.times(mean(raw.select(live)).reciprocal());
    ComplexVector errors = calibration.fit().uncertainties().times(noise);
    ToDoubleFunction<ToDoubleFunction<Complex>> rms =
        part ->
            ComplexVector.real(errors.select(live).mapToDouble(part)).norm()
                / Math.sqrt(live.length);
    double phaseDegrees = Math.toDegrees(rms.applyAsDouble(Complex::im));
    Feed correction =
        new Feed(
            ComplexVector.of(
                gains.size(), n -> dead.contains(n) ? Complex.ZERO : gains.get(n).reciprocal()));
    List<Integer> bad =
        IntStream.range(0, settings.rows())
            .boxed()
            .filter(Predicate.not(Set.copyOf(calibration.used())::contains))
            .toList();
    ComplexVector model = settings.times(calibration.fit().x());
    double[] offDb =
        IntStream.range(0, model.size())
            .mapToDouble(
                r -> Decibels.ofAmplitude(readings.values().get(r).abs() / model.get(r).abs()))
            .toArray();
    warn(
        run,
        dead.stream().map(names::get).toList(),
        bad.stream().map(readings.labels()::get).toList(),
        phaseDegrees);
    return Result.at(run.frequency())
        .feed("gains", "Gains of the channels", new Feed(gains), names)
        .detail()
        .add("channels", "Channels", table(gains, errors, dead))
        .feed("feed", "Feed that makes the channels equal", correction, names)
        .detail()
        .figure(
            "noiseDb",
            "Noise of a reading, from the residual",
            NEPER_DB * calibration.fit().noise(),
            new Unit("dB", 1, 3))
        .figure(
            "uncertainty.gainDb",
            "Uncertainty, rms of the gains",
            NEPER_DB * rms.applyAsDouble(Complex::re),
            new Unit("dB", 1, 3))
        .figure("uncertainty.phaseDeg", "Uncertainty, rms of the phases", phaseDegrees, FINE_DEGREE)
        .add(
            "badReadings",
            "Readings that are left out",
            Table.named("beam", "Beam", bad.stream().map(readings.labels()::get).toList())
                .numbers("errorDb", "Off by", Unit.DECIBEL, bad, r -> offDb[r]))
        .detail()
        .chart(chart(gains, errors, dead))
        .chart(
            XyChart.of(
                "residuals",
                "Readings against the fit",
                Axis.counting("Reading", offDb.length),
                Axis.of("Read over fitted", "dB"),
                List.of(Series.perElement("Readings", offDb).as(Series.Style.POINTS))))
        .include(
            LayoutCharts.ofFeed(
                array.geometry().positions(),
                Unit.METRE,
                names,
                correction,
                Optional.empty(),
                Optional.empty()))
        .build();
  }

  private static Complex mean(ComplexVector gains) {
    return Complex.polar(
        Math.exp(
            Arrays.stream(gains.mapToDouble(gain -> Math.log(gain.abs()))).average().orElseThrow()),
        gains.map(gain -> Complex.phasor(gain.arg())).sum().arg());
  }

  private Table table(ComplexVector gains, ComplexVector errors, Set<Integer> dead) {
    return Table.named("element", "Channel", array.names())
        .numbers(
            "gainDb",
            "Gain",
            Unit.DECIBEL,
            gains.mapToDouble(gain -> Decibels.ofAmplitude(gain.abs())))
        .numbers(
            "gainUncertaintyDb",
            "±",
            Unit.DECIBEL,
            errors.mapToDouble(error -> NEPER_DB * error.re()))
        .numbers("phaseDeg", "Phase", FINE_DEGREE, gains.mapToDouble(Complex::degrees))
        .numbers(
            "phaseUncertaintyDeg",
            "±",
            FINE_DEGREE,
            errors.mapToDouble(error -> Math.toDegrees(error.im())))
        .with(
            new Table.Column(
                "dead",
                "Dead",
                Unit.NONE,
                IntStream.range(0, gains.size()).mapToObj(dead::contains).toList()));
  }

  private static Panels chart(ComplexVector gains, ComplexVector errors, Set<Integer> dead) {
    Axis channels = Axis.counting("Channel", gains.size());
    return new Panels(
        "gains",
        "Gains of the channels",
        List.of(
            panel(
                "level",
                channels,
                Axis.of("Gain", "dB"),
                n -> dead.contains(n) ? Double.NaN : Decibels.ofAmplitude(gains.get(n).abs()),
                errors.mapToDouble(error -> NEPER_DB * error.re())),
            panel(
                "phase",
                channels,
                Axis.of("Phase", "°"),
                n -> dead.contains(n) ? Double.NaN : gains.get(n).degrees(),
                errors.mapToDouble(error -> Math.toDegrees(error.im())))));
  }

  private static XyChart panel(
      String id, Axis x, Axis y, IntToDoubleFunction value, double[] errors) {
    DoubleFunction<double[]> shifted =
        times ->
            IntStream.range(0, errors.length)
                .mapToDouble(n -> value.applyAsDouble(n) + (times == 0 ? 0 : times * errors[n]))
                .toArray();
    return XyChart.of(
        id,
        "",
        x,
        y,
        List.of(
            Series.perElement("Gain", shifted.apply(0)).as(Series.Style.POINTS),
            Series.band(
                "Two uncertainties",
                IntStream.rangeClosed(1, errors.length).asDoubleStream().toArray(),
                shifted.apply(-2),
                shifted.apply(2))));
  }

  private void warn(Run run, List<String> dead, List<String> bad, double phaseDegrees) {
    if (!dead.isEmpty()) {
      run.warn(
          "Dead channels, over 20 dB under the others: "
              + String.join(", ", dead)
              + ". The correction does not drive them.");
    }
    if (!bad.isEmpty()) {
      run.warn(
          "Readings that disagree with the rest are left out: " + String.join(", ", bad) + ".");
    }
    if (Double.isNaN(noise)) {
      run.warn(
          "No reading is spare, so none can be checked and the uncertainties are unknown. Take more, or state their --noise.");
    }
    if (NEPER_DB * calibration.fit().noise() > 0.5) {
      run.warn(
          "The fit leaves "
              + Unit.DECIBEL.format(NEPER_DB * calibration.fit().noise())
              + " rms of the readings unexplained. Check that the settings belong to them, and whether the shifters are --lagging or need --states.");
    } else if (phaseDegrees > 3) {
      run.warn(
          "The phases are uncertain by "
              + Unit.DEGREE.format(phaseDegrees)
              + " rms. The settings of --plan tell more with as many readings.");
    }
  }
}
