package org.keila.core.internal.geometry;

import java.util.Set;
import java.util.stream.IntStream;
import org.keila.core.beam.ArrayGeometry;

/** The ports that have not failed. */
public final class LivePorts {
  private LivePorts() {}

  /** Returns them in order, counted from 0. */
  public static int[] of(int ports, Set<Integer> failed) {
    return IntStream.range(0, ports).filter(n -> !failed.contains(n)).toArray();
  }

  public static int[] of(ArrayGeometry geometry) {
    return of(geometry.ports(), geometry.failed());
  }
}
