package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.balance.PowerBalance;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;
import org.keila.matching.ExtremeFeeds;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** All the eigenfeeds of a network, with what they reflect and, if there are patterns, radiate. */
final class EigenfeedReport {
  private EigenfeedReport() {}

  static Result of(
      List<ExtremeFeeds.Match> modes,
      Network network,
      Optional<PatternSet> patterns,
      Feed uniform) {
    int count = modes.size();
    ComplexMatrix feeds =
        ComplexMatrix.ofRows(count, network.ports(), mode -> modes.get(mode).feed().waves());
    double[] reflected = modes.stream().mapToDouble(ExtremeFeeds.Match::reflectedShare).toArray();
    Table table =
        Table.named("eigenfeed", "Eigenfeed", Network.numbered(count))
            .numbers("reflectedPower", "Reflected", Unit.SHARE, reflected);
    List<Series> traces =
        new ArrayList<>(List.of(Series.perElement("Reflected", reflected).inPercent()));
    Result.Builder result = Result.at(network.frequency());
    if (patterns.isPresent()) {
      PatternSet set = patterns.get();
      boolean absolute = PowerBalance.allows(set);
      ComplexMatrix overlap =
          absolute
              ? PowerBalance.overlapOf(set)
              : Weights.of(set.directions()).gram(set.fields()).conjugate();
      ComplexMatrix between = feeds.conjugate().times(overlap).times(feeds.transpose());
      double[] powers = between.diagonalEntries().mapToDouble(Complex::re);
      double usual = overlap.times(uniform.waves()).inner(uniform.waves()).re() / uniform.power();
      double[] relative = Arrays.stream(powers).map(power -> power / usual).toArray();
      table =
          (absolute ? table.numbers("radiatedPower", "Radiated", Unit.SHARE, powers) : table)
              .numbers(
                  "patternPower", "In the pattern, against a uniform feed", Unit.SHARE, relative);
      traces.add(
          Series.perElement(
                  absolute ? "Radiated" : "In the pattern, against a uniform feed",
                  absolute ? powers : relative)
              .inPercent());
      ComplexVector scale =
          ComplexVector.of(count, mode -> Complex.real(1 / Math.sqrt(powers[mode])));
      result.figure(
          "eigenfeedCorrelation",
          "Correlation of eigenfeeds' patterns, largest",
          between.scaleRows(scale).scaleColumns(scale).offDiagonal().maxAbs(),
          Unit.CORRELATION);
    }
    result.add("eigenfeeds", "Eigenfeeds", table);
    return (count > 16 ? result.detail() : result)
        .matrix("eigenfeedWaves", "Waves of each eigenfeed, in its row", feeds)
        .detail()
        .chart(
            XyChart.of(
                "eigenfeeds",
                "Power of each eigenfeed",
                Axis.counting("Eigenfeed", count),
                Axis.of("Share of the incident power", "%").between(0, Double.NaN),
                traces))
        .build();
  }
}
