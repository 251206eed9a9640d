package org.keila.ui.internal;

import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Control;

/** The cells of grid layouts. */
public final class Cells {
  private Cells() {}

  /** Shows a control, or hides it and gives its room to the others. It must have grid data. */
  public static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
    control.requestLayout();
  }
}
