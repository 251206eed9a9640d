package org.keila.ui.internal.results;

import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.ProjectHandle;

/** Says in a view what it shows. */
public final class Caption {
  private Caption() {}

  /** Returns the project and the title. */
  public static String of(Request request) {
    return ProjectHandle.owning(
                request.subject() instanceof Overlay overlay
                    ? overlay.studies().get(0)
                    : request.subject())
            .map(project -> project.name() + " › ")
            .orElse("")
        + request.title();
  }

  /**
   * Returns that with the state of the work.
   *
   * @param showsEarlier whether the view keeps an earlier result while the new one is computed
   */
  public static String of(ResultState state, boolean showsEarlier) {
    return ResultService.get().request().map(Caption::of).orElse("")
        + (!(state instanceof ResultState.Running)
            ? ""
            : showsEarlier ? " (stale, being computed)" : " (being computed)");
  }
}
