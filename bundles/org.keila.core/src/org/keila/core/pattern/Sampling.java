package org.keila.core.pattern;

import org.jspecify.annotations.Nullable;

/** How a list of directions covers space: what each sample weighs, and what lies between them. */
interface Sampling {
  /**
   * Returns the angle in radians, or the solid angle in steradians, that each sample stands for.
   */
  double[] measure();

  /** Returns the components at a direction in terms of samples, or null where there is no data. */
  @Nullable Stencil at(double thetaDegrees, double phiDegrees);

  /** Returns the signed angles at which a cut through boresight is best read. */
  double[] cutAngles();

  /** Returns the usual step between samples, in the angle in which that is longer. */
  double stepDegrees();

  /**
   * Returns the longest step across which a cubic interpolates, or 360 if anything less than a
   * cubic does.
   */
  double widestStepDegrees();
}
