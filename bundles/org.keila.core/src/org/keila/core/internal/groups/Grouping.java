package org.keila.core.internal.groups;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.internal.geometry.Places;
import org.keila.numerics.Complex;

/**
 * The ports sorted into groups, if they are turned as some frames say, and how alike that makes
 * them. Coupling ripples the level and the phase of a pattern but hardly its polarisation, so that
 * decides.
 */
final class Grouping {
  /** Ports are of one polarisation from this likeness on. Dipoles 45° apart have about 0.7. */
  private static final double ALIKE = 0.78;

  /** A port this far under the median amplitude may be dead, and its pattern noise. */
  private static final double WEAK = 0.3;

  /** Phases lie along one line, in or out of phase, if their doubles add up to this fraction. */
  private static final double IN_LINE = 0.7;

  private final List<PortField> fields;
  private final double[] norms;
  private final List<List<Integer>> groups;

  /**
   * Each port's correlation with the shape of its group, in phase with the greater part of that.
   */
  private final Complex[] gains;

  private final boolean[] inLine;

  private Grouping(List<PortField> fields, List<List<Integer>> groups) {
    this.fields = fields;
    this.groups =
        groups.stream()
            .map(group -> group.stream().sorted().toList())
            .sorted(Comparator.comparing(group -> group.get(0)))
            .toList();
    norms = fields.stream().mapToDouble(PortField::norm).toArray();
    gains = new Complex[fields.size()];
    inLine = new boolean[fields.size()];
    this.groups.forEach(this::compare);
  }

  /** Takes the groups that are stated. */
  static Grouping stated(List<PortField> fields, List<String> names) {
    return new Grouping(
        fields,
        List.copyOf(
            IntStream.range(0, names.size())
                .boxed()
                .collect(Collectors.groupingBy(names::get))
                .values()));
  }

  /**
   * Finds the groups. The strongest ports come first, so that the port order plays no part.
   *
   * @param comparable tells whether two ports can be of one group at all
   */
  static Grouping found(
      List<PortField> fields, Places places, BiPredicate<Integer, Integer> comparable) {
    double[] norms = fields.stream().mapToDouble(PortField::norm).toArray();
    double median = Arrays.stream(norms).sorted().toArray()[norms.length / 2];
    List<Integer> strongest =
        IntStream.range(0, norms.length)
            .boxed()
            .sorted(Comparator.comparingDouble(n -> -norms[n]))
            .toList();
    List<List<Integer>> groups = new ArrayList<>();
    for (int port :
        strongest.stream()
            .sorted(Comparator.comparing(n -> !places.share(n, strongest.get(0))))
            .toList()) {
      List<Integer> best = null;
      double bestScore = Double.NEGATIVE_INFINITY;
      for (List<Integer> group : groups) {
        int leader = group.get(0);
        PortField.Likeness likeness = fields.get(port).against(fields.get(leader));
        double level =
            Math.min(norms[port], norms[leader])
                / Math.max(Double.MIN_NORMAL, Math.max(norms[port], norms[leader]));
        double score =
            likeness.polarisation()
                + level * likeness.correlation().abs()
                + 0.05 * likeness.correlation().re();
        if (score > bestScore
            && (likeness.polarisation() >= ALIKE || norms[port] <= WEAK * median)
            && comparable.test(port, leader)
            && group.stream().noneMatch(other -> places.share(port, other))) {
          best = group;
          bestScore = score;
        }
      }
      if (best == null) {
        best = new ArrayList<>();
        groups.add(best);
      }
      best.add(port);
    }
    // A heavily loaded port may be unlike the first of a group, and yet like its own neighbour.
    for (List<Integer> lone : List.copyOf(groups)) {
      int port = lone.get(0);
      groups.stream()
          .filter(
              group -> lone.size() == 1 && group.size() > 2 && comparable.test(port, group.get(0)))
          .filter(group -> group.stream().noneMatch(other -> places.share(port, other)))
          .filter(
              group ->
                  group.stream()
                      .anyMatch(
                          other ->
                              fields.get(port).against(fields.get(other)).polarisation() >= ALIKE))
          .findFirst()
          .ifPresent(
              group -> {
                groups.remove(lone);
                group.add(port);
              });
    }
    return new Grouping(fields, groups);
  }

  private void compare(List<Integer> group) {
    List<PortField> members = group.stream().map(fields::get).toList();
    PortField shape = fields.get(Collections.max(group, Comparator.comparingDouble(n -> norms[n])));
    for (int round = 0; round < 2; round++) {
      PortField last = shape;
      shape =
          PortField.mean(
              members, n -> Complex.phasor(-members.get(n).against(last).correlation().arg()));
    }
    Complex doubled = Complex.ZERO;
    double total = 0;
    for (int port : group) {
      gains[port] = fields.get(port).against(shape).correlation();
      doubled = doubled.plus(gains[port].times(gains[port]).times(norms[port]));
      total += gains[port].absSquared() * norms[port];
    }
    Complex line = Complex.phasor(-doubled.arg() / 2);
    double[] votes =
        group.stream().mapToDouble(port -> Math.signum(gains[port].times(line).re())).toArray();
    Complex common = Arrays.stream(votes).sum() + votes[0] / 2 >= 0 ? line : line.negate();
    for (int port : group) {
      gains[port] = gains[port].times(common);
      inLine[port] = doubled.abs() >= IN_LINE * total;
    }
  }

  /** Returns the ports of each group, by their first. */
  List<List<Integer>> groups() {
    return groups;
  }

  /**
   * Returns a port's phase against the greater part of its group, or against the first port of an
   * even split.
   */
  double phaseDegrees(int port) {
    return gains[port].degrees();
  }

  /** Tells whether a port is plainly opposite in sign to the greater part of its group. */
  boolean isOpposite(int port) {
    return inLine[port] && gains[port].re() < -0.5 * gains[port].abs();
  }

  /** Tells whether the ports of every group are in phase or opposite. */
  boolean isInLine() {
    return IntStream.range(0, inLine.length).allMatch(port -> inLine[port]);
  }

  /**
   * Returns the fraction of the power that differs within the groups, whatever each port's gain and
   * phase.
   */
  double residual() {
    int free = fields.size() - groups.size();
    double total = Arrays.stream(norms).map(norm -> norm * norm).sum();
    double lost =
        IntStream.range(0, norms.length)
            .mapToDouble(n -> norms[n] * norms[n] * (1 - gains[n].absSquared()))
            .sum();
    return free == 0 || total == 0 ? 1 : Math.max(0, lost / total * fields.size() / free);
  }

  /**
   * Returns the amplitude of the mean of some ports, with opposite ones negated, over their mean
   * amplitude.
   */
  double coherence(List<Integer> ports) {
    double mean = ports.stream().mapToDouble(port -> norms[port]).average().orElseThrow();
    PortField sum =
        PortField.mean(
            ports.stream().map(fields::get).toList(),
            n -> Complex.real(isOpposite(ports.get(n)) ? -1 : 1));
    return sum.norm() / mean;
  }
}
