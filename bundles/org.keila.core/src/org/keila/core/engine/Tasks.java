package org.keila.core.engine;

import java.util.Comparator;
import java.util.List;

/**
 * The tasks by which engines are grouped in help and in the workbench. A plug-in may name another.
 *
 * @since 0.2.0
 */
public final class Tasks {
  public static final String INSPECT = "Read and convert data";
  public static final String SIMULATE = "Design and simulate an array";
  public static final String CORRECT = "Correct for coupling";
  public static final String BEAMS = "Design beams";
  public static final String HARDWARE = "Calibrate and program the hardware";
  public static final String MATCH = "Check the match";
  public static final String EXTRACT = "Find S from patterns";
  public static final String DIAGNOSE = "Check an array or a measurement";
  public static final String RECEIVE = "Receive";
  public static final String OTHER = "Other";

  private static final List<String> USUAL =
      List.of(INSPECT, SIMULATE, CORRECT, BEAMS, HARDWARE, MATCH, EXTRACT, DIAGNOSE, RECEIVE);

  /** The order of the work. Tasks of plug-ins follow by name, and {@link #OTHER} comes last. */
  public static final Comparator<String> ORDER =
      Comparator.<String>comparingInt(
              task ->
                  USUAL.contains(task)
                      ? USUAL.indexOf(task)
                      : USUAL.size() + (task.equals(OTHER) ? 1 : 0))
          .thenComparing(Comparator.naturalOrder());

  private Tasks() {}
}
