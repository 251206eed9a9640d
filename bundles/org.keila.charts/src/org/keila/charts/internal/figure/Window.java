package org.keila.charts.internal.figure;

/** The part of the plane that a panel shows. */
public record Window(Span u, Span v) {
  /** Returns the least window with this middle that holds this one and has a width over height. */
  Window widenedTo(double aspect) {
    double excess = u.length() / v.length() / aspect;
    return excess > 1
        ? new Window(u, v.scaled(excess, v.middle()))
        : new Window(u.scaled(1 / excess, u.middle()), v);
  }
}
