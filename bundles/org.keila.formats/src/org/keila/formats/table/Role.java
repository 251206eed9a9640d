package org.keila.formats.table;

/** What a column holds. */
enum Role {
  ELEMENT,
  NAME,
  FREQUENCY,
  /** The one angle of a cut. */
  ANGLE,
  THETA,
  PHI,
  /** Round the z axis. Alone, it is the angle of a cut. */
  AZIMUTH,
  /** From the xy plane towards z. Alone, it is the angle of a cut. */
  ELEVATION,
  /** An angle whose relation to θ and φ depends on the positioner. */
  SECOND_AXIS,
  POLARISATION,
  X,
  Y,
  Z,
  ROW,
  COLUMN,
  REAL,
  IMAGINARY,
  MAGNITUDE,
  PHASE,
  /** Both parts in one cell. */
  COMPLEX,
  /** The unit of the column before it. */
  UNIT,
  /** Known to be of no use, such as a count of the rows. */
  IGNORED,
  UNKNOWN;

  boolean isValue() {
    return this == REAL
        || this == IMAGINARY
        || this == MAGNITUDE
        || this == PHASE
        || this == COMPLEX;
  }

  boolean isAngle() {
    return this == ANGLE
        || this == THETA
        || this == PHI
        || this == AZIMUTH
        || this == ELEVATION
        || this == SECOND_AXIS;
  }
}
