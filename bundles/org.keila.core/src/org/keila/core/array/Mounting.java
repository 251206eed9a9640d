package org.keila.core.array;

import java.util.Optional;

/**
 * What is stated of a port beside its place.
 *
 * @param orientation the element's own axes, if they are stated
 * @param group names the ports whose patterns are alike but for place, orientation and sign; or
 *     empty
 * @param elementModel its pattern when isolated, such as {@code cosine:1.5}; or empty
 * @param port the name by which it is matched to patterns and networks; or empty
 * @since 0.2.0
 */
public record Mounting(
    Optional<Frame> orientation, String group, String elementModel, String port) {
  /** A port of which nothing is stated. */
  public static final Mounting UNSTATED = new Mounting(Optional.empty(), "", "");

  public Mounting(Optional<Frame> orientation, String group, String elementModel) {
    this(orientation, group, elementModel, "");
  }

  public Mounting named(String name) {
    return new Mounting(orientation, group, elementModel, name);
  }

  /** Returns the element's own axes, which are the standard ones unless others are stated. */
  public Frame frame() {
    return orientation.orElse(Frame.STANDARD);
  }
}
