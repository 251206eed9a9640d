package org.keila.ui.charts.internal;

import java.util.Locale;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.keila.ui.internal.Act;

/** The pictures on the buttons. */
enum Icon {
  RESET,
  PAN,
  RANGE,
  POLAR,
  PIN,
  EXPORT,
  ANOTHER,
  REVERT,
  APPLY;

  ImageDescriptor descriptor() {
    return ImageDescriptor.createFromFile(
        Icon.class, "/icons/" + name().toLowerCase(Locale.ROOT) + ".svg");
  }

  /** Returns a button with this picture, for the tool bar of a view. */
  Action action(String label, Runnable effect) {
    return new Act(label, descriptor(), effect);
  }
}
