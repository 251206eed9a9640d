package org.keila.synthesis.internal.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Run;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.synthesis.Mask;
import org.keila.synthesis.RandomErrors;
import org.keila.synthesis.Spread;
import org.keila.synthesis.internal.BeamView;
import org.keila.synthesis.internal.MaskInputs;

/**
 * The figures and charts of a Monte Carlo study. Levels are against the peak of the design.
 *
 * @param spread in the plane of the view
 * @param whole in all directions; its first mask is the sidelobes of the design, at 0 dB
 * @param quantiles its lower edge, median and upper edge
 */
record SpreadReport(
    RandomErrors errors,
    BeamView view,
    Feed feed,
    BeamFigures design,
    Spread spread,
    Spread whole,
    List<Double> quantiles) {
  private static final List<Double> PERCENTILES = List.of(1.0, 5.0, 10.0, 50.0, 90.0, 95.0, 99.0);

  /** Returns the report, with words for any main lobe that the user has stated. */
  Result result(Run run, Optional<Mask> mask, String outside) {
    PatternSet cut = view.gauge().array().at(view.cut().samples());
    String place = view.cut().place();
    DoubleUnaryOperator sidelobes =
        Quantiles.of(
            Arrays.stream(whole.excessDb(0))
                .map(level -> Double.isFinite(level) ? level : Double.NaN)
                .toArray());
    DoubleUnaryOperator peaks = Quantiles.of(whole.peakPowers());

    Table percentiles =
        Table.EMPTY
            .numbers("percentile", "Percentile", Unit.COUNT, PERCENTILES, percent -> percent)
            .numbers(
                "sidelobeDb",
                "Highest sidelobe",
                Unit.DECIBEL,
                PERCENTILES,
                percent -> sidelobes.applyAsDouble(percent / 100))
            .numbers(
                "peakDb",
                "Peak",
                Unit.DECIBEL,
                PERCENTILES,
                percent -> level(peaks.applyAsDouble(percent / 100)));

    double[] shares = Directions.evenly(0, 100, 201);
    double[] reached =
        Arrays.stream(shares).map(percent -> sidelobes.applyAsDouble(percent / 100)).toArray();
    return Result.at(run.frequency())
        .add("bands", "Pattern bands" + place, bands())
        .detail()
        .figure(
            "sidelobeDb.design",
            "Sidelobes, highest of the design",
            design.sidelobeDb(),
            Unit.DECIBEL)
        .figure(
            "sidelobeDb.median",
            "Sidelobes, highest of the median trial" + outside,
            sidelobes.applyAsDouble(0.5),
            Unit.DECIBEL)
        .figure(
            "meanSidelobeDb.simulated",
            "Sidelobes, mean of the trials" + place,
            meanSidelobe(spread.meanPowers()),
            Unit.DECIBEL)
        .figure(
            "meanSidelobeDb.closedForm",
            "Sidelobes, mean in closed form" + place,
            meanSidelobe(errors.meanPowers(cut, feed)),
            Unit.DECIBEL)
        .figure(
            "floorDb",
            "Sidelobes, floor of the errors alone" + place,
            meanSidelobe(errors.floorPowers(cut, feed)),
            Unit.DECIBEL)
        .add("percentiles", "Trials" + outside, percentiles)
        .chart(chart(mask))
        .chart(
            XyChart.of(
                "sidelobes",
                "Share of the arrays that keep a sidelobe level",
                Axis.of("Highest sidelobe", "dB"),
                Axis.of("Share of the trials", "%").between(0, 100),
                List.of(Series.line("Trials", reached, shares))))
        .build();
  }

  private Table bands() {
    double[] angles = view.cut().angles();
    return Table.EMPTY
        .numbers("angleDeg", "Angle", new Unit("°", 1, 3), angles)
        .numbers("designDb", "Design", Unit.DECIBEL, levels(designPowers()))
        .numbers("meanDb", "Mean", Unit.DECIBEL, levels(spread.meanPowers()))
        .numbers("lowerDb", "Lower edge", Unit.DECIBEL, levels(spread.quantilePowers(0)))
        .numbers("medianDb", "Median", Unit.DECIBEL, levels(spread.quantilePowers(1)))
        .numbers("upperDb", "Upper edge", Unit.DECIBEL, levels(spread.quantilePowers(2)));
  }

  private XyChart chart(Optional<Mask> mask) {
    double[] angles = view.cut().angles();
    List<Series> traces = new ArrayList<>();
    traces.add(
        Series.band(
            Numbers.significant(100 * (quantiles.get(2) - quantiles.get(0)), 4)
                + " % of the trials",
            angles,
            levels(spread.quantilePowers(0)),
            levels(spread.quantilePowers(2))));
    traces.add(Series.line("Median", angles, levels(spread.quantilePowers(1))));
    traces.add(Series.line("Design", angles, levels(designPowers())).as(Series.Style.REFERENCE));
    mask.map(view::trace).ifPresent(traces::add);
    return view.chart("bands", "Pattern with random errors", traces);
  }

  private double meanSidelobe(double[] powers) {
    double[] limits = MaskInputs.sidelobes(design, 0).limitsDb(view.cut().samples());
    double[] measure = Directions.cut(view.cut().angles()).measure();
    int[] inside = IntStream.range(0, limits.length).filter(i -> limits[i] != Mask.FREE).toArray();
    return level(
        IntStream.of(inside).mapToDouble(i -> measure[i] * powers[i]).sum()
            / IntStream.of(inside).mapToDouble(i -> measure[i]).sum());
  }

  private double[] designPowers() {
    return view.gauge().array().array(feed, view.cut().samples()).powers();
  }

  private double[] levels(double[] powers) {
    double peak = design.peakPower();
    return Arrays.stream(powers).map(power -> Decibels.ofPower(power / peak)).toArray();
  }

  private double level(double power) {
    return Decibels.ofPower(power / design.peakPower());
  }
}
