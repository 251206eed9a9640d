package org.keila.matching.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.FeedCharts;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.network.Network;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.matching.ActivePorts;
import org.keila.matching.ExtremeFeeds;
import org.keila.numerics.Complex;

/**
 * {@code match}: what a feed reflects, in all and at each port, between the best and the worst
 * feeds.
 */
public final class MatchEngine implements Engine {
  private static final Unit RATIO = new Unit("", 1, 2);
  private static final Unit OHM = new Unit("Ω", 1, -4);

  @Override
  public String title() {
    return "Matching";
  }

  @Override
  public String task() {
    return Tasks.MATCH;
  }

  @Override
  public String summary() {
    return "Finds the power that a feed reflects, the active impedance of each port, and the best and worst feeds.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.NETWORK.required(), ArrayInputs.FEED, ArrayInputs.STEER)
        .and(ArrayUnderStudy.INPUTS)
        .and(ArrayInputs.PATTERNS.startingAt(Input.SPARE));
  }

  @Override
  public Result run(Run run) {
    boolean radiates = run.find(ArrayInputs.PATTERNS).isPresent();
    ArrayUnderStudy array =
        radiates
            ? ArrayUnderStudy.ofPatterns(run)
            : ArrayUnderStudy.ofPorts(run, run.data(ArrayInputs.NETWORK).ports());
    Network network = array.network().orElseThrow();
    Feed feed = array.feed();
    List<ExtremeFeeds.Match> eigenfeeds =
        ExtremeFeeds.eigenfeeds(network, array.geometry().failed());
    ExtremeFeeds extremes = ExtremeFeeds.of(network, array.geometry().failed(), eigenfeeds);
    ActivePorts active = ActivePorts.of(network, feed);

    double reflected = network.reflectedShare(feed);
    Result.Builder result =
        Result.at(run.frequency())
            .figure("reflectedPower", "Reflected power, this feed", reflected, Unit.SHARE)
            .figure(
                "tarcDb",
                "Total active reflection (TARC)",
                Decibels.ofPower(reflected),
                Unit.DECIBEL)
            .flag("passive", "Passive", extremes.isPassive())
            .add("ports", "Ports under this feed", ports(network, active));
    Feed alternated = extremes.worstAlternated(array.geometry().positions());
    add(result, "best", "best feed", extremes.best(), network);
    add(result, "worst", "worst feed", extremes.worst(), network);
    add(result, "bestEigenvector", "best eigenvector", extremes.bestEigenvector(), network);
    add(result, "worstEigenvector", "worst eigenvector", extremes.worstEigenvector(), network);
    add(
        result,
        "worstAlternated",
        "worst feed turned 180° per element",
        new ExtremeFeeds.Match(alternated, network.reflectedShare(alternated)),
        network);
    Map<String, Feed> feeds = new LinkedHashMap<>();
    feeds.put("Best", extremes.best().feed());
    feeds.put("Worst", extremes.worst().feed());
    feeds.put("Worst, turned 180° per element", alternated);
    return result
        .add(
            "extremes",
            "Best and worst feeds",
            Table.named("port", "Port", network.names())
                .numbers("bestDb", "Best", Unit.DECIBEL, extremes.best().feed().levelsDb())
                .numbers("bestDeg", "Phase", Unit.DEGREE, extremes.best().feed().phasesDegrees())
                .numbers("worstDb", "Worst", Unit.DECIBEL, extremes.worst().feed().levelsDb())
                .numbers("worstDeg", "Phase", Unit.DEGREE, extremes.worst().feed().phasesDegrees()))
        .figure("acceptedPower", "Accepted power", 1 - reflected, Unit.SHARE)
        .detail()
        .figure(
            "apertureModelPower",
            "Power in the small-aperture model",
            network.apertureModelShare(feed),
            Unit.SHARE)
        .detail()
        .complexes("activeReflection", "Active reflection", active.reflections(), Unit.NONE)
        .detail()
        .figures("activeReflectionDb", "Active reflection level", active.levelsDb(), Unit.DECIBEL)
        .detail()
        .chart(levels(network, active))
        .chart(smith(network, active))
        .chart(FeedCharts.of("extremes", "Best and worst feeds", feeds))
        .include(
            LayoutCharts.ofFeed(
                array.geometry().positions(),
                Unit.METRE,
                network.names(),
                feed,
                Optional.empty(),
                Optional.of(network)))
        .include(
            EigenfeedReport.of(
                eigenfeeds,
                network,
                radiates ? Optional.of(array.patterns()) : Optional.empty(),
                array.geometry().applied(Feed.uniform(network.ports()))))
        .build();
  }

  private static void add(
      Result.Builder result, String key, String label, ExtremeFeeds.Match match, Network network) {
    result
        .figure(
            key + ".reflectedPower",
            "Reflected power, " + label,
            match.reflectedShare(),
            Unit.SHARE)
        .feed(key + ".feed", "The " + label, match.feed(), network.names())
        .detail();
  }

  private static Table ports(Network network, ActivePorts active) {
    return Table.named("port", "Port", network.names())
        .numbers("reflectionDb", "Active reflection", Unit.DECIBEL, active.levelsDb())
        .numbers(
            "phaseDeg", "Phase", Unit.DEGREE, active.reflections().mapToDouble(Complex::degrees))
        .numbers("vswr", "VSWR", RATIO, active.standingWaveRatios())
        .complexes("impedanceOhms", "Active impedance", OHM, active.impedancesOhms());
  }

  private static XyChart smith(Network network, ActivePorts active) {
    return XyChart.complex(
        "smith",
        "Active and passive impedance of the ports",
        XyChart.Projection.SMITH,
        List.of(
            Series.locus("All ports driven", active.reflections()).as(Series.Style.POINTS),
            Series.locus("One port driven", network.s().diagonalEntries())
                .as(Series.Style.POINTS)));
  }

  private static XyChart levels(Network network, ActivePorts active) {
    return XyChart.of(
        "ports",
        "Reflection at each port",
        Axis.counting("Port", network.ports()),
        Axis.of("Reflection", "dB"),
        List.of(
            Series.perElement("All ports driven", active.levelsDb()),
            Series.perElement(
                "One port driven",
                network
                    .s()
                    .diagonalEntries()
                    .mapToDouble(entry -> Decibels.ofAmplitude(entry.abs())))));
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    Map<String, String> shown =
        Map.of(
            "reflectedPower",
            "Reflected power, this feed",
            "tarcDb",
            "TARC",
            "best.reflectedPower",
            "Best feed",
            "worst.reflectedPower",
            "Worst feed");
    List<Result> brief =
        figures.stream()
            .map(
                result ->
                    new Result(
                        result.frequency(),
                        result.entries().stream()
                            .filter(entry -> shown.containsKey(entry.key()))
                            .map(
                                entry ->
                                    new Entry(
                                        entry.key(),
                                        shown.getOrDefault(entry.key(), entry.label()),
                                        entry.value(),
                                        false))
                            .toList(),
                        List.of()))
            .toList();
    Result least =
        Collections.min(
            figures, Comparator.comparingDouble(result -> result.figure("reflectedPower")));
    return Result.at(Frequency.UNSTATED)
        .figure(
            "bestFrequencyHz",
            "This feed is matched best at",
            least.frequency().hertz(),
            Unit.HERTZ)
        .figure(
            "leastReflectedPower",
            "Reflected power there",
            least.figure("reflectedPower"),
            Unit.SHARE)
        .include(Trends.of(brief))
        .chart(
            new PortTrends(figures, "activeReflectionDb")
                .chart(
                    "active-reflection-trend",
                    "Active reflection",
                    ArrayUnderStudy.ofPorts(run, run.data(ArrayInputs.NETWORK).ports())
                        .network()
                        .orElseThrow()
                        .names()))
        .build();
  }
}
