package org.keila.ui;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Widget;
import org.keila.project.ProjectFile;

/**
 * A page of the project editor. Contributed to {@code org.keila.ui.editorPages}; each editor makes
 * a new instance. All methods are called on the UI thread.
 *
 * @since 0.2.0
 */
public interface EditorPage {
  /** The project under edit. */
  interface Session {
    /**
     * Returns the project with its unsaved edits. Ask again after each change, since it may have
     * been read anew.
     */
    ProjectFile file();

    /**
     * Changes the model, as one step that can be undone. The change must not throw.
     *
     * @param subject what undoing and redoing it brings into view
     */
    void change(String label, EObject subject, Runnable change);

    /** Calls a view whenever the model or the selection has changed, while its widget lives. */
    void listen(Widget owner, Runnable view);

    List<EObject> selected();

    void select(List<? extends EObject> objects);
  }

  /** Returns the label of its tab. */
  String title();

  /** Creates the page, once. */
  Control createControl(Composite parent, Session session);
}
