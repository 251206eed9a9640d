package org.keila.compensation.internal;

import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.Series;
import org.keila.core.pattern.Pattern;
import org.keila.core.units.Sector;

/** A feed of a problem, with its pattern and the figures of its beam. */
record MeasuredFeed(
    String name,
    Feed feed,
    BeamGauge gauge,
    Pattern pattern,
    double correlation,
    BeamFigures beam) {
  /** Measures a feed of the real array. */
  static MeasuredFeed of(String name, Feed feed, CouplingProblem problem) {
    Pattern pattern = problem.measured().array(feed);
    return new MeasuredFeed(
        name,
        feed,
        problem.gauge(),
        pattern,
        problem.weights().correlation(pattern, problem.wanted()).value(),
        problem.figures(feed));
  }

  /** Measures the design feed on the target. */
  static MeasuredFeed wanted(CouplingProblem problem) {
    BeamGauge gauge = problem.targetGauge();
    return new MeasuredFeed(
        "Target",
        problem.design(),
        gauge,
        problem.wanted(),
        1,
        gauge.measure(problem.design(), problem.beam()));
  }

  /** Returns the figures in one plane. */
  BeamFigures in(Cut cut, Position wanted) {
    return gauge.cut().isPresent() ? beam : gauge.in(cut).measure(feed, wanted);
  }

  /** Returns the trace in one plane, against its own peak there. */
  Series trace(String label, BeamFigures inPlane, Cut cut, Sector sector) {
    return new CutChart(gauge.in(cut), sector).level(label, inPlane);
  }
}
