package org.keila.core.balance;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.format.ImportSettings;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;

/** Compares the power in each pattern with the power that its port had to give. */
final class LevelCheck {
  /** The integrals of sound solver exports miss their stated power by up to 12 %. */
  private static final double MOST_EFFICIENCY = 1.15;

  /** A share of the incident power that is too small to argue about. */
  private static final double NEGLIGIBLE = 0.02;

  /** Taking 1 W for the 0.01 W of a 1 V source makes an array look 1 % efficient. */
  private static final double LEAST_EFFICIENCY = 0.03;

  /** One wrong scale moves all ports alike, so their efficiencies stay within this ratio. */
  private static final double ALIKE = 2;

  private final PowerBalance balance;
  private final PatternSet patterns;
  private final String supplied;
  private final double[] efficiencies;
  private final int[] excessive;

  /** Compares G with Q, whose diagonal is the power that is {@code supplied} to a port. */
  LevelCheck(PowerBalance balance, PatternSet patterns, String supplied) {
    this.balance = balance;
    this.patterns = patterns;
    this.supplied = supplied;
    efficiencies = balance.radiationEfficiencies();
    excessive = excessive(balance);
  }

  /** Returns the ports that radiate more than they can. */
  static int[] excessive(PowerBalance balance) {
    double[] radiated = balance.totalEfficiencies();
    double[] accepted = balance.acceptedShares();
    return IntStream.range(0, balance.ports())
        .filter(n -> accepted[n] > 0 && radiated[n] > MOST_EFFICIENCY * accepted[n] + NEGLIGIBLE)
        .toArray();
  }

  boolean hasExcess() {
    return excessive.length > 0;
  }

  /**
   * Warns of impossible and implausible levels, and returns the ports whose level can be trusted.
   */
  int[] soundPorts(Warnings warnings) {
    DoubleSummaryStatistics range = range();
    if (range.getCount() > 0 && range.getMax() < LEAST_EFFICIENCY) {
      warnings.add(
          "The patterns carry at most "
              + Numbers.significant(100 * range.getMax(), 2)
              + " % of the power that their ports accept. Unless the array is that lossy, the incident power is nearer "
              + watts(range.getMax())
              + " than "
              + watts(1)
              + " (set "
              + ImportSettings.INCIDENT_POWER
              + "), or the fields are not in volts.");
      return new int[0];
    }
    excessAlone(warnings);
    return hasExcess() && isCommon()
        ? new int[0]
        : IntStream.range(0, balance.ports())
            .filter(n -> Arrays.binarySearch(excessive, n) < 0)
            .toArray();
  }

  /** Warns of patterns that carry more power than their ports had. */
  void excessAlone(Warnings warnings) {
    if (!hasExcess()) {
      return;
    }
    double most = range().getMax();
    String ratio = Numbers.fixed(most, 2) + " times the power that " + supplied;
    String allDriven =
        "An export with all ports driven looks like this: export each pattern with one port driven and the others matched.";
    if (!isCommon()) {
      String ports =
          IntStream.of(excessive).mapToObj(patterns.names()::get).collect(Collectors.joining(", "));
      warnings.add(
          (excessive.length == 1
                  ? "The pattern of port "
                      + ports
                      + " carries "
                      + ratio
                      + " its port, so it is not an embedded pattern. "
                  : "The patterns of ports "
                      + ports
                      + " carry up to "
                      + ratio
                      + " their ports, so they are not embedded patterns. ")
              + allDriven);
    } else if (balance.ports() > 1
        && IntStream.range(1, balance.ports())
            .allMatch(n -> balance.envelopeCorrelation(0, n) > 0.99)) {
      warnings.add(
          "The patterns are all alike, and carry up to " + ratio + " their ports. " + allDriven);
    } else {
      warnings.add(
          "The patterns carry up to "
              + ratio
              + " their ports. An incident power of "
              + watts(most)
              + " or more would fit better than "
              + watts(1)
              + ": set "
              + ImportSettings.INCIDENT_POWER
              + ".");
    }
  }

  private boolean isCommon() {
    return excessive.length == balance.ports() || range().getMax() < ALIKE * range().getMin();
  }

  private DoubleSummaryStatistics range() {
    return Arrays.stream(efficiencies).filter(Double::isFinite).summaryStatistics();
  }

  private String watts(double factor) {
    return Numbers.significant(factor * patterns.conditions().incidentWatts().orElseThrow(), 2)
        + " W";
  }
}
