package org.keila.core.internal.beam;

import java.util.Optional;
import org.keila.core.array.Cut;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;

/** Directions that are close enough to show every lobe of an array, and know their neighbours. */
public interface Mesh {
  /** Returns the nodes, all of which the data covers. */
  Directions directions();

  /** Returns the nodes next to one. */
  int[] neighbours(int node);

  /** Returns a node that is nearest, or nearly so, to a unit vector. */
  int nearest(Position direction);

  /** Returns the shortest usual step between nodes. */
  double stepDegrees();

  /** Returns the cut that the nodes lie on, unless they cover a solid angle. */
  Optional<Cut> cut();
}
