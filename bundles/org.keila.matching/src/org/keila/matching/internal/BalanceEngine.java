package org.keila.matching.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.array.Feed;
import org.keila.core.balance.PowerBalance;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;

/** {@code balance}: see {@link PowerBalance}. */
public final class BalanceEngine implements Engine {
  private static final Unit FRACTION = new Unit("", 1, 4);

  @Override
  public String title() {
    return "Power balance";
  }

  @Override
  public String task() {
    return Tasks.MATCH;
  }

  @Override
  public String summary() {
    return "Compares the power in patterns over a sphere or a ground plane with what the network accepts: efficiencies, envelope correlation and wrong conventions.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required(), ArrayInputs.NETWORK.required())
        .and(ArrayInputs.FEED, ArrayInputs.STEER)
        .and(ArrayUnderStudy.INPUTS);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
    PatternSet patterns = array.patterns();
    int ports = patterns.elements();
    Network network = array.network().orElseThrow();
    PowerBalance balance = PowerBalance.of(patterns, network);
    balance.explain(patterns, run.warnings());
    if (array.wholePorts() > ports) {
      run.warn("What the ports outside --ports take up counts as loss here.");
    }
    Feed feed = array.feed();
    double[] losses = balance.lossEigenvalues();
    return Result.at(run.frequency())
        .add(
            "ports",
            "Each port driven alone",
            Table.named("port", "Port", patterns.names())
                .numbers("acceptedPower", "Accepted", Unit.SHARE, balance.acceptedShares())
                .numbers(
                    "totalEfficiency", "Total efficiency", Unit.SHARE, balance.totalEfficiencies())
                .numbers(
                    "radiationEfficiency",
                    "Radiation efficiency",
                    Unit.SHARE,
                    balance.radiationEfficiencies()))
        .figure("mismatch", "Mismatch", balance.mismatch(), FRACTION)
        .figure(
            "acceptedPower",
            "Power of the feed, accepted",
            1 - network.reflectedShare(feed),
            Unit.SHARE)
        .figure(
            "radiatedPower",
            "Power of the feed, radiated",
            balance.overlap().times(feed.waves()).inner(feed.waves()).re() / feed.power(),
            Unit.SHARE)
        .figure(
            "apertureModelPower",
            "Small-aperture model, ‖(I+S)a‖²",
            network.apertureModelShare(feed),
            Unit.SHARE)
        .figure("leastLoss", "Least loss of any feed", losses[0], Unit.SHARE)
        .figure("mostLoss", "Most loss of any feed", losses[ports - 1], Unit.SHARE)
        .matrix("overlap", "Overlap G", balance.overlap())
        .detail()
        .matrix("accepted", "Accepted Q", balance.accepted())
        .detail()
        .figures("lossEigenvalues", "Eigenvalues of Q − G", losses, Unit.SHARE)
        .detail()
        .chart(
            XyChart.of(
                "efficiency",
                "Power of each port driven alone",
                Axis.counting("Port", ports),
                Axis.of("Share of the incident power", "%").between(0, Double.NaN),
                List.of(
                    Series.perElement("Accepted", balance.acceptedShares()).inPercent(),
                    Series.perElement("Radiated", balance.totalEfficiencies()).inPercent())))
        .include(correlations(balance, patterns.names()))
        .chart(loss(balance.loss()))
        .build();
  }

  private static Result correlations(PowerBalance balance, List<String> names) {
    int ports = balance.ports();
    List<int[]> pairs =
        IntStream.range(0, ports)
            .boxed()
            .flatMap(m -> IntStream.range(m + 1, ports).mapToObj(n -> new int[] {m, n}))
            .toList();
    return Result.at(Frequency.UNSTATED)
        .figure(
            "largestEnvelopeCorrelation",
            "Envelope correlation, largest",
            pairs.stream()
                .mapToDouble(pair -> balance.envelopeCorrelation(pair[0], pair[1]))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN),
            Unit.CORRELATION)
        .add(
            "envelopeCorrelation",
            "Envelope correlation",
            Table.named("first", "Port", pairs.stream().map(pair -> names.get(pair[0])).toList())
                .texts("second", "With", pairs.stream().map(pair -> names.get(pair[1])).toList())
                .numbers(
                    "fromPatterns",
                    "From patterns",
                    Unit.CORRELATION,
                    pairs,
                    pair -> balance.envelopeCorrelation(pair[0], pair[1]))
                .numbers(
                    "fromNetwork",
                    "From S, as if lossless",
                    Unit.CORRELATION,
                    pairs,
                    pair -> PowerBalance.envelopeCorrelation(balance.accepted(), pair[0], pair[1])))
        .detail()
        .chart(
            HeatMap.ofMatrix(
                "envelope-correlation",
                "Envelope correlation",
                Axis.of("Correlation", "").between(0, Double.NaN),
                new HeatMap.Cells(
                    ports,
                    ports,
                    (m, n) -> m == n ? Double.NaN : balance.envelopeCorrelation(m, n))))
        .build();
  }

  private static HeatMap loss(ComplexMatrix loss) {
    return HeatMap.ofMatrix(
        "loss",
        "Loss and mismatch, Q − G",
        Axis.of("Magnitude", "").between(0, Double.NaN),
        new HeatMap.Cells(loss.rows(), loss.rows(), (m, n) -> loss.get(m, n).abs()));
  }
}
