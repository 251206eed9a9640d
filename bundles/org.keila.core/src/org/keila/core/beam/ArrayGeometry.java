package org.keila.core.beam;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.beam.Facing;
import org.keila.core.internal.geometry.ArrayShape;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.units.Frequency;

/**
 * All that is known of an array apart from its patterns and S: the place, mounting, polarity and
 * state of each port, and which way the whole faces. Immutable.
 *
 * @since 0.2.0
 */
public final class ArrayGeometry {
  private final int ports;
  private final Optional<Positions> positions;
  private final Polarity polarity;
  private final Set<Integer> failed;
  private final Supplier<Facing> finder;
  private @Nullable Facing facing;

  private ArrayGeometry(
      int ports,
      Optional<Positions> positions,
      Polarity polarity,
      Set<Integer> failed,
      Supplier<Facing> finder) {
    this.ports = ports;
    this.positions = positions;
    this.polarity = polarity;
    this.failed = Set.copyOf(failed);
    this.finder = finder;
  }

  /** Returns the geometry of an intact array of plain polarity, whose patterns show its front. */
  public static ArrayGeometry of(ArrayManifold array) {
    Optional<Positions> positions = array.conditions().positions();
    return new ArrayGeometry(
        array.elements(),
        positions,
        Polarity.PLAIN,
        Set.of(),
        () -> Facing.of(positions.map(ArrayShape::of), array));
  }

  /** Returns the geometry of an intact array of plain polarity, whose patterns are not known. */
  public static ArrayGeometry of(int ports, Optional<Positions> positions) {
    return new ArrayGeometry(
        ports,
        positions,
        Polarity.PLAIN,
        Set.of(),
        () -> Facing.of(positions, positions.map(ArrayShape::of)));
  }

  /** Returns the same array with a polarity, and with just these ports dead, counted from 0. */
  public ArrayGeometry with(Polarity reversed, Set<Integer> dead) {
    return new ArrayGeometry(ports, positions, reversed, dead, this::facing);
  }

  public int ports() {
    return ports;
  }

  /** Returns the places with their mountings, where they are known. */
  public Optional<Positions> positions() {
    return positions;
  }

  public Polarity polarity() {
    return polarity;
  }

  /** Returns the ports that cannot be driven, counted from 0. */
  public Set<Integer> failed() {
    return failed;
  }

  /**
   * Returns the array's own axes. z is its front or, if it has none, its broadside or the axis of
   * its ring. x lies along a row or a grid.
   */
  public Frame axes() {
    return facing().frame();
  }

  /**
   * Returns the plane in which a single angle lies: along a row from boresight, or round a ring.
   */
  public Cut scanPlane() {
    return facing().scan();
  }

  /** Returns where the beam is expected unless it is steered. */
  public Position boresight() {
    return facing().boresight();
  }

  /** Returns the axis of a row. */
  public Optional<Position> rowAxis() {
    return facing().row();
  }

  /** Tells whether the array has no front, and scans all round its own plane. */
  public boolean isRing() {
    return facing().isRing();
  }

  /**
   * Returns the waves to apply for a feed that was designed for an intact array of plain polarity.
   *
   * @throws InputException if it drives only failed ports
   */
  public Feed applied(Feed design) {
    Feed applied = design.times(polarity.signs(ports)).without(failed);
    if (applied.power() == 0) {
      throw new InputException(
          "The feed drives only failed elements.", "Drive another, or correct --failed.");
    }
    return applied;
  }

  /**
   * Returns a feed times exp(−jk r̂·r), which turns its beam towards r̂.
   *
   * @throws InputException if the positions are not known
   */
  public Feed steered(Feed feed, Position direction, Frequency frequency) {
    return feed.steered(
        positions.orElseThrow(
            () ->
                new InputException(
                    "Steering needs the positions of the elements.",
                    "Give --spacing or --positions.")),
        direction,
        frequency);
  }

  synchronized Facing facing() {
    if (facing == null) {
      facing = finder.get();
    }
    return facing;
  }
}
