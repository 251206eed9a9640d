package org.keila.formats.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Chart;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Run;
import org.keila.core.engine.Trends;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** The figures and charts that sum up a network. */
final class NetworkFacts {
  private NetworkFacts() {}

  static void describe(Network network, Result.Builder result) {
    result.figure("ports", "Ports", network.ports(), Unit.COUNT);
    List<String> references =
        network.referenceOhms().toList().stream()
            .map(z -> z.im() == 0 ? Numbers.significant(z.re(), 5) : Numbers.complex(z, 5))
            .toList();

    int shown = Set.copyOf(references).size() == 1 ? 1 : Math.min(4, references.size());
    result.text(
        "reference",
        "Reference",
        String.join(", ", references.subList(0, shown))
            + (shown > 1 && shown < references.size() ? ", … Ω" : " Ω")
            + (network.hasRealReferences()
                ? ""
                : ", " + InputType.spelling(network.waves()) + " waves"));
  }

  static void add(
      Network network, List<Integer> charted, boolean besidePatterns, Result.Builder result) {
    ComplexMatrix s = network.s();
    // One pass with no copy of S, which takes 268 MB at 4,096 ports.
    double coupling = 0;
    double asymmetry = 0;
    for (int r = 0; r < s.rows(); r++) {
      for (int c = 0; c < r; c++) {
        coupling = Math.max(coupling, Math.max(s.get(r, c).absSquared(), s.get(c, r).absSquared()));
        asymmetry = Math.max(asymmetry, s.get(r, c).minus(s.get(c, r)).absSquared());
      }
    }
    result.figure(
        "largestReflectionDb",
        "Largest entry, reflection",
        Decibels.ofAmplitude(s.diagonalEntries().maxAbs()),
        Unit.DECIBEL);
    if (network.ports() > 1) {
      result
          .figure(
              "largestCouplingDb",
              "Largest entry, coupling",
              Decibels.ofPower(coupling),
              Unit.DECIBEL)
          .figure("asymmetry", "Largest |Sij − Sji|", Math.sqrt(asymmetry), new Unit("", 1, -3))
          .detail();
    }
    result.network("matrix", "S", network);
    if (besidePatterns) {
      result.detail();
    }
    result
        .complexes("referenceOhms", "Reference impedances", network.referenceOhms(), Unit.OHM)
        .detail()
        .add(
            "portNames",
            "Ports",
            Table.numbered("port", "Port", network.ports()).texts("name", "Name", network.names()))
        .detail()
        .chart(HeatMap.ofMatrix("matrix", "S-parameters", s))
        .chart(
            smith(
                "smith",
                charted.stream()
                    .map(
                        n ->
                            Series.locus(entry(n, n), ComplexVector.of(s.get(n, n)))
                                .as(Series.Style.POINTS))
                    .toList()));
  }

  /** Charts the chosen ports' reflections, and their coupling from the first, against frequency. */
  static List<Chart> charts(Sweep<Network> sweep, Run run, IntFunction<List<Integer>> choice) {
    List<Frequency> frequencies = run.frequencies().stream().filter(sweep::covers).toList();
    if (frequencies.size() < 2) {
      return List.of();
    }
    int count = sweep.get(0).ports();
    List<Integer> ports = choice.apply(count);
    int driven = ports.get(0);
    List<Integer> others =
        (ports.size() > 1
                ? ports.stream()
                : IntStream.range(Math.max(0, driven - 4), Math.min(count, driven + 5)).boxed())
            .filter(n -> n != driven)
            .toList();
    List<ComplexVector> reflections = new ArrayList<>();
    List<ComplexVector> couplings = new ArrayList<>();
    boolean own = frequencies.equals(sweep.frequencies());
    for (int i = 0; i < frequencies.size(); i++) {
      run.progress().report("Charting S", (double) i / frequencies.size());
      ComplexMatrix s = (own ? sweep.get(i) : sweep.at(frequencies.get(i), Warnings.IGNORED)).s();
      reflections.add(ComplexVector.of(ports.size(), k -> s.get(ports.get(k), ports.get(k))));
      couplings.add(ComplexVector.of(others.size(), k -> s.get(others.get(k), driven)));
    }
    List<Series> loci = loci(reflections, k -> entry(ports.get(k), ports.get(k)));
    List<Chart> charts =
        new ArrayList<>(
            List.of(levels("reflection", "Reflection against frequency", frequencies, loci)));
    if (!others.isEmpty()) {
      charts.add(
          levels(
              "coupling",
              "Coupling from port " + (driven + 1) + " against frequency",
              frequencies,
              loci(couplings, k -> entry(others.get(k), driven))));
    }
    charts.add(smith("smith-sweep", loci));
    return charts;
  }

  private static List<Series> loci(List<ComplexVector> byFrequency, IntFunction<String> name) {
    return IntStream.range(0, byFrequency.get(0).size())
        .mapToObj(
            k ->
                Series.locus(
                    name.apply(k),
                    ComplexVector.of(byFrequency.size(), i -> byFrequency.get(i).get(k))))
        .toList();
  }

  private static Chart levels(
      String id, String title, List<Frequency> frequencies, List<Series> loci) {
    return XyChart.of(
        id,
        title,
        Trends.axis(frequencies),
        Axis.of("Magnitude", "dB"),
        loci.stream()
            .map(
                locus ->
                    Trends.series(
                        locus.name(),
                        frequencies,
                        IntStream.range(0, locus.size())
                            .mapToDouble(
                                i -> Decibels.ofAmplitude(Math.hypot(locus.x(i), locus.y(i))))
                            .toArray()))
            .toList());
  }

  private static Chart smith(String id, List<Series> reflections) {
    return XyChart.complex(id, "Reflection of each port", XyChart.Projection.SMITH, reflections);
  }

  private static String entry(int row, int column) {
    return "S" + (row + 1) + (row > 8 || column > 8 ? "," : "") + (column + 1);
  }
}
