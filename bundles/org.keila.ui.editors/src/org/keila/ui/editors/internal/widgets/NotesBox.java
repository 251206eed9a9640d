package org.keila.ui.editors.internal.widgets;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.keila.project.Attributes;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Field;

/** The row of a text of several lines. */
final class NotesBox {
  private final Editing editing;
  private final Field field;
  private final EObject object;
  private final Text text;
  private String shown = "";

  NotesBox(Composite grid, Editing editing, Field field, EObject object, Runnable typing) {
    this.editing = editing;
    this.field = field;
    this.object = object;
    Label label = new Label(grid, SWT.NONE);
    label.setText(field.label());
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).indent(0, 4).applyTo(label);
    text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setToolTipText(field.help());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(120, 3 * text.getLineHeight())
        .applyTo(text);
    text.addListener(SWT.Modify, event -> typing.run());
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  boolean isTyped() {
    return !Attributes.plainText(text.getText()).equals(Attributes.plainText(shown));
  }

  void commit() {
    if (isTyped()) {
      shown = Attributes.plainText(text.getText());
      editing.set(field, object, shown);
    }
  }

  void refresh() {
    if (!shown.equals(field.text(object))) {
      shown = field.text(object);
      text.setText(shown);
    }
  }
}
