package org.keila.charts.internal.figure;

import org.keila.core.array.Position;

/** Where a view in three dimensions is seen from, with z upwards. */
public record Eye(double azimuthDegrees, double elevationDegrees) {
  public static final Eye USUAL = new Eye(-55, 22);

  /** Returns the eye after the scene has been dragged by so many pixels. */
  public Eye dragged(double right, double down) {
    return new Eye(
        Math.IEEEremainder(azimuthDegrees - right / 2, 360),
        Math.max(-90, Math.min(90, elevationDegrees + down / 2)));
  }

  /** Returns the axes to the right, upwards, and towards the eye. */
  org.keila.core.array.Frame axes() {
    Position towards = Position.towards(90 - elevationDegrees, azimuthDegrees);
    Position right = Position.alongPhi(azimuthDegrees);
    return new org.keila.core.array.Frame(right, towards.cross(right), towards);
  }
}
