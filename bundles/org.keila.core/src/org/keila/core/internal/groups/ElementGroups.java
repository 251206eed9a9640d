package org.keila.core.internal.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Cut;
import org.keila.core.array.Frame;
import org.keila.core.array.Mounting;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.internal.beam.CoPolar;
import org.keila.core.internal.beam.Facing;
import org.keila.core.internal.beam.Probes;
import org.keila.core.internal.geometry.ArrayShape;
import org.keila.core.internal.geometry.Circle;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;

/**
 * The groups of an array's ports, and the frame and the sign of each. What is not stated is found
 * from the patterns: the elements are taken to be parallel unless another account makes them
 * clearly more alike.
 */
public final class ElementGroups {
  /** The patterns are compared every so many degrees. */
  private static final double STEP = 10;

  /** What it costs an account that the phases within a group are scattered, beside its residual. */
  private static final double SCATTERED = 0.3;

  /** Opposite signs are a design, and no fault, once they are this fraction of a group. */
  private static final double EVEN_SPLIT = 0.4;

  private record Account(Orientations orientations, Grouping grouping) {
    double cost() {
      return grouping.residual() + (grouping.isInLine() ? 0 : SCATTERED);
    }

    /** Tells whether this leaves at most a fraction of another's residual, with no more groups. */
    boolean beats(Account other, double fraction) {
      return grouping.groups().size() <= other.grouping.groups().size()
          && cost() < other.cost() - (1 - fraction) * other.grouping.residual() - 1e-6;
    }
  }

  private final PatternSet measured;
  private final Polarity polarity;
  private final Positions positions;
  private final ArrayShape shape;
  private final Facing facing;
  private final PatternSet probed;
  private final Account account;

  /**
   * Sorts the ports.
   *
   * @throws InputException if the positions are not known
   */
  public ElementGroups(PatternSet measured, Polarity polarity) {
    this.measured = measured;
    this.polarity = polarity;
    positions = measured.positions();
    shape = ArrayShape.of(positions);
    ArrayManifold manifold = ArrayManifold.of(measured);
    facing = Facing.of(Optional.of(shape), manifold);
    probed = manifold.at(Probes.within(measured.directions(), STEP));
    account = positions.isOriented() ? account(Orientations.stated(positions)) : found();
  }

  private Account found() {
    Directions data = measured.directions();
    Account best =
        account(
            Orientations.parallel(
                positions.size(), data.isSphere() ? facing.frame().z() : Frame.STANDARD.z()));
    Optional<Circle> circle =
        shape
            .circle()
            .filter(
                round ->
                    data.onlyCut()
                        .map(cut -> Math.abs(cut.axis().dot(round.axis())) > 0.999)
                        .orElse(true));
    if (circle.isPresent()) {
      Account radial = account(Orientations.radial(positions, circle.get(), facing));
      // The corners of a rectangle lie on a circle too, so a few places must fit it far better.
      boolean likely = shape.places().size() >= Facing.LEAST_RING || facing.isRing();
      boolean merges =
          radial.grouping.groups().size() < best.grouping.groups().size()
              && radial.cost() <= 1.5 * best.cost() + 0.01;
      best = radial.beats(best, likely ? 0.8 : 0.05) || (likely && merges) ? radial : best;
    }
    if (shape.dimensions() == 3 && data.isWholeSphere()) {
      Account conformal = account(Orientations.conformal(probed));
      best = conformal.beats(best, 0.3) ? conformal : best;
    }
    Account unrolled = best;
    return data.onlyCut().isPresent()
        ? unrolled
        : unrolled
            .orientations
            .rolled(probed, unrolled.grouping)
            .map(this::account)
            .filter(rolled -> rolled.beats(unrolled, 0.3))
            .orElse(unrolled);
  }

  private Account account(Orientations orientations) {
    Optional<Cut> only = measured.directions().onlyCut();
    boolean parallel =
        IntStream.range(0, positions.size())
            .allMatch(n -> orientations.turn(n, only).matches(Frame.STANDARD));
    Directions probes =
        parallel ? probed.directions() : Probes.allRound(measured.directions(), STEP);
    double[] measure = probes.measure();
    List<PortField> fields =
        IntStream.range(0, positions.size())
            .mapToObj(
                n ->
                    new PortField(
                        parallel
                            ? probed.centred(n)
                            : measured
                                .select(n)
                                .turned(orientations.turn(n, only).inverse(), probes)
                                .centred(0),
                        measure,
                        polarity.reversed().contains(n) ? -1 : 1))
            .toList();
    return new Account(
        orientations,
        isGrouped()
            ? Grouping.stated(fields, positions.mountings().stream().map(Mounting::group).toList())
            : Grouping.found(
                fields,
                shape.places(),
                (m, n) ->
                    orientations.areComparable(m, n, only)
                        && positions
                            .mounting(m)
                            .elementModel()
                            .equals(positions.mounting(n).elementModel())));
  }

  private boolean isGrouped() {
    return positions.mountings().stream().anyMatch(mounting -> !mounting.group().isEmpty());
  }

  /** Returns the ports of each group. */
  public List<List<Integer>> groups() {
    return account.grouping.groups();
  }

  /** Returns the own axes of a port. */
  public Frame frame(int port) {
    return account.orientations.frames().get(port);
  }

  /** Returns the turn from the first port's frame to a port's, as far as the data can show it. */
  public Frame turn(int port) {
    return account.orientations.turn(port, measured.directions().onlyCut());
  }

  /** Tells whether all ports are of one group, and parallel. */
  public boolean isUniform() {
    return groups().size() == 1
        && IntStream.range(0, positions.size()).allMatch(n -> turn(n).matches(Frame.STANDARD));
  }

  /** Returns the sign that brings a port's pattern in phase with the rest of its group. */
  public double measuredSign(int port) {
    return polarity.reversed().contains(port) != account.grouping.isOpposite(port) ? -1 : 1;
  }

  /**
   * Returns the sign that a port's pattern is meant to have. It differs from {@link #measuredSign}
   * at a fault.
   */
  public double intendedSign(int port) {
    return account.grouping.isOpposite(port) && !isFault(port)
        ? measuredSign(port)
        : polarity.reversed().contains(port) ? -1 : 1;
  }

  /**
   * Returns the phase of a port against the rest of its group, with its intended sign taken out.
   */
  public double phaseDegrees(int port) {
    boolean intended = account.grouping.isOpposite(port) && !isFault(port);
    return Math.IEEEremainder(account.grouping.phaseDegrees(port) + (intended ? 180 : 0), 360);
  }

  /** An opposite sign is a fault if the user has stated the signs, or if few ports have it. */
  private boolean isFault(int port) {
    if (positions.isOriented() || !polarity.reversed().isEmpty()) {
      return true;
    }
    List<Integer> group =
        groups().stream().filter(ports -> ports.contains(port)).findFirst().orElseThrow();
    boolean rotated = account.orientations.kind() == Orientations.Kind.ROLLED;
    return !rotated
        && group.stream().filter(account.grouping::isOpposite).count() < EVEN_SPLIT * group.size();
  }

  /** Returns how much of their amplitude some ports of a group keep in their mean. */
  public double coherence(List<Integer> ports) {
    return account.grouping.coherence(ports);
  }

  /**
   * Returns the polarisation that holds most of a group's power, in the own frame of any of its
   * ports. A ring's may instead be one of θ̂ and φ̂ about its axis.
   */
  public IntFunction<CoPolar> polarisation(List<Integer> group) {
    IntFunction<CoPolar> ludwig = port -> CoPolar.basis(frame(port), false);
    IntFunction<CoPolar> polar = port -> CoPolar.basis(facing.frame(), true);
    IntFunction<CoPolar> basis =
        facing.isRing() && coherence(group, polar).power() > coherence(group, ludwig).power()
            ? polar
            : ludwig;
    CoPolar.Coherence all = coherence(group, basis);
    // Ports that are said to be alike, but are polarised across each other, have no sense in
    // common.
    boolean shared = all.power() > 0.55 * (all.xx() + all.yy());
    Polarisation main = (shared ? all : coherence(group.subList(0, 1), basis)).strongest();
    return port -> basis.apply(port).with(main);
  }

  private CoPolar.Coherence coherence(List<Integer> group, IntFunction<CoPolar> basis) {
    return group.stream()
        .map(port -> account.orientations.polarisation(probed, port, basis.apply(port)))
        .reduce(CoPolar.Coherence.NONE, CoPolar.Coherence::plus);
  }

  /** Says what was found, where that is more than one group of parallel elements. */
  public void report(Warnings warnings) {
    List<String> found = new ArrayList<>();
    if (!isGrouped() && groups().size() > 1) {
      found.add(
          "in "
              + groups().size()
              + " groups ("
              + groups().stream().limit(4).map(this::names).collect(Collectors.joining("; "))
              + (groups().size() > 4 ? "; …)" : ")"));
    }
    if (!account.orientations.kind().words.isEmpty()) {
      found.add(account.orientations.kind().words);
    }
    if (!found.isEmpty()) {
      warnings.add(
          "The patterns show elements "
              + String.join(" and ", found)
              + ", and the target follows that. To say otherwise, give the positions the columns group, tilt_deg, azimuth_deg and roll_deg.");
    }
    List<Integer> opposite =
        IntStream.range(0, positions.size()).filter(account.grouping::isOpposite).boxed().toList();
    List<Integer> faults = opposite.stream().filter(this::isFault).toList();
    List<Integer> kept = opposite.stream().filter(port -> !isFault(port)).toList();
    if (!faults.isEmpty()) {
      warnings.add(
          "These ports are opposite in sign to the rest of their group, and a correction turns them round: "
              + names(faults)
              + ". If they were built so, name them in --reversed, or give them a roll_deg of 180.");
    }
    if (!kept.isEmpty()) {
      warnings.add(
          "These ports are opposite in sign to the rest of their group, and the feed is taken to allow for that: "
              + names(kept)
              + ". If it is the feed of a plain array, name them in --reversed.");
    }
  }

  private String names(List<Integer> ports) {
    return ports.stream().limit(16).map(measured.names()::get).collect(Collectors.joining(", "))
        + (ports.size() > 16 ? ", …" : "");
  }
}
