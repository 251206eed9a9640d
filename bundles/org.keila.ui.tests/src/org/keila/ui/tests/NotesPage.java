package org.keila.ui.tests;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keila.ui.EditorPage;

/** An editor page as another team would write it. */
public final class NotesPage implements EditorPage {
  @Override
  public String title() {
    return "Review";
  }

  @Override
  public Control createControl(Composite parent, Session session) {
    Button approve = new Button(parent, SWT.PUSH);
    approve.setText("Approve");
    approve.addListener(
        SWT.Selection,
        event ->
            session.change(
                "Approve",
                session.file().project(),
                () -> session.file().project().setNotes("Approved")));
    return approve;
  }
}
