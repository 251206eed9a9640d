package org.keila.ui.internal.wizards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The push buttons beside a list or a field. */
final class Buttons {
  private Buttons() {}

  static void add(Composite parent, String label, Runnable action) {
    WidgetFactory.button(SWT.PUSH)
        .text(label)
        .onSelect(event -> action.run())
        .layoutData(GridDataFactory.fillDefaults().align(SWT.FILL, SWT.BEGINNING).create())
        .create(parent);
  }
}
