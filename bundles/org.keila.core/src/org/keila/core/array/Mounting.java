package org.keila.core.array;

import java.util.Optional;

/**
 * What is stated of a port beside its place.
 *
 * @param orientation the element's own axes, if they are stated
 * @param group names the ports whose patterns are alike but for place, orientation and sign; or
 *     empty
 * @param elementModel its pattern when isolated, such as {@code cosine:1.5}; or empty
 * @since 0.2.0
 */
public record Mounting(Optional<Frame> orientation, String group, String elementModel) {
  /** A port of which nothing is stated. */
  public static final Mounting UNSTATED = new Mounting(Optional.empty(), "", "");

  /** Returns the element's own axes, which are the standard ones unless others are stated. */
  public Frame frame() {
    return orientation.orElse(Frame.STANDARD);
  }
}
