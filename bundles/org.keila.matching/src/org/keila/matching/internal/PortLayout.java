package org.keila.matching.internal;

import java.util.Collections;
import java.util.Optional;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Run;

/** The layout and the unsteered feed of a network's ports, which solvers also export at 0 Hz. */
final class PortLayout {
  private PortLayout() {}

  /**
   * Returns the user's positions. 0 Hz has no wavelength, so it takes the layout of the highest
   * frequency.
   */
  static Optional<Positions> positions(Run run, int ports) {
    return ArrayInputs.positions(
        run.frequency().hertz() == 0 ? run.at(Collections.max(run.frequencies())) : run, ports);
  }

  /** Returns the waves to apply for the design feed, before any steering. */
  static Feed unsteered(Run run, int ports, Optional<Positions> positions) {
    return run.get(ArrayInputs.FEED)
        .on(new Aperture(ports, positions, run.frequency(), run.warnings()))
        .times(ArrayInputs.polarity(run, ports).signs(ports));
  }
}
