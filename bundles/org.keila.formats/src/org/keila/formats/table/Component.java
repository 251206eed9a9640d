package org.keila.formats.table;

import org.keila.formats.field.Basis;

/** The part of a field that a column or a row holds. */
enum Component {
  UNNAMED(Basis.THETA_PHI, 0),
  TOTAL(Basis.THETA_PHI, 0),
  THETA(Basis.THETA_PHI, 0),
  PHI(Basis.THETA_PHI, 1),
  CO(Basis.LUDWIG_X, 0),
  CROSS(Basis.LUDWIG_X, 1),
  HORIZONTAL(Basis.LUDWIG_X, 0),
  VERTICAL(Basis.LUDWIG_X, 1),
  RIGHT(Basis.CIRCULAR_THETA_PHI, 0),
  LEFT(Basis.CIRCULAR_THETA_PHI, 1),
  /** Along −θ̂. */
  ELEVATION(Basis.THETA_PHI, 0),
  AZIMUTH(Basis.THETA_PHI, 1),
  /** Cartesian if there is a z beside it, else as Ludwig defined it. */
  X(Basis.LUDWIG_X, 0),
  Y(Basis.LUDWIG_X, 1),
  Z(Basis.LUDWIG_X, 2);

  final Basis basis;

  /** 0 for the first of its basis, and 1 for the second. */
  final int place;

  Component(Basis basis, int place) {
    this.basis = basis;
    this.place = place;
  }

  boolean isNamed() {
    return this != UNNAMED && this != TOTAL;
  }
}
