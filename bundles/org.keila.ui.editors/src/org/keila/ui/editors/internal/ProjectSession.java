package org.keila.ui.editors.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.keila.core.InputException;
import org.keila.project.ProjectFile;
import org.keila.ui.Failures;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.pages.Topic;
import org.keila.ui.editors.internal.pages.TopicPage;
import org.keila.ui.editors.internal.widgets.Notice;

/**
 * The pages of an editor whose project could be read, and the saving and reloading of that project.
 */
final class ProjectSession {
  private final BasicCommandStack stack;
  private final Notice notice;
  private final Runnable dirtyChanged;
  private final Editing editing;
  private final EditCommands commands;
  private final ProblemMarkers markers;
  private final List<TopicPage> pages = new ArrayList<>();
  private boolean inConflict;

  ProjectSession(
      EditingDomain domain, ProjectFile project, IFile file, Notice notice, Runnable dirtyChanged) {
    this.notice = notice;
    this.dirtyChanged = dirtyChanged;
    stack = (BasicCommandStack) domain.getCommandStack();
    editing =
        new Editing(domain, project, message -> tell(ISharedImages.IMG_OBJS_ERROR_TSK, message));
    commands = new EditCommands(editing, stack, this::isTyped, this::commit);
    markers = new ProblemMarkers(editing, file);
    stack.addCommandStackListener(
        event -> {
          if (!inConflict) {
            notice.hide();
          }
          dirtyChanged.run();
          markers.validate();
        });
    markers.validate();
  }

  Editing editing() {
    return editing;
  }

  EditCommands commands() {
    return commands;
  }

  List<TopicPage> pages() {
    return pages;
  }

  TopicPage createPage(Composite parent, FormToolkit toolkit, Topic topic) {
    TopicPage page = new TopicPage(parent, toolkit, editing, topic, dirtyChanged);
    pages.add(page);
    return page;
  }

  boolean isDirty() {
    return stack.isSaveNeeded() || isTyped();
  }

  private boolean isTyped() {
    return pages.stream().anyMatch(TopicPage::isTyped);
  }

  void commit() {
    pages.forEach(TopicPage::commit);
  }

  /** Saves, and tells whether that was done. If not, the notice says why. */
  boolean save() {
    commit();
    try {
      if (editing.file().changedOnDisk()) {
        offerChoice("The file was changed outside the editor, so it is not overwritten.");
        return false;
      }
      editing.file().save();
    } catch (InputException e) {
      editing.tell(Failures.explain(e));
      return false;
    }
    saved();
    notice.hide();
    if (isDirty()) {
      editing.tell("The project is saved, but without the value that is marked as wrong.");
    }
    return true;
  }

  /** Looks at the disk. A changed project file is read again, unless that would lose an edit. */
  void checkDisk() {
    editing.attempt(
        () -> {
          if (!editing.file().changedOnDisk()) {
            markers.validate();
          } else if (isDirty()) {
            offerChoice("The file was changed outside the editor, and you have unsaved edits.");
          } else {
            reload();
          }
        });
  }

  private void reload() {
    try {
      editing.replace(ProjectFile.open(editing.file().file()));
      tell(ISharedImages.IMG_OBJS_INFO_TSK, "The editor now shows the version that is on disk.");
    } catch (InputException e) {
      offerChoice("The file was changed outside the editor, and cannot be read. " + e.getMessage());
    }
  }

  private void offerChoice(String message) {
    inConflict = true;
    notice.show(
        ISharedImages.IMG_OBJS_WARN_TSK,
        message + "\n",
        new Notice.Choice(
            "Save mine, and keep the other as a copy",
            () -> editing.attempt(this::saveKeepingOther)),
        new Notice.Choice("Drop my edits, and read the file", this::reload));
  }

  private void saveKeepingOther() {
    commit();
    Path copy = editing.file().saveKeepingOther();
    saved();
    tell(
        ISharedImages.IMG_OBJS_INFO_TSK,
        "Saved. The other version is in " + copy.getFileName() + ".");
  }

  private void saved() {
    inConflict = false;
    stack.saveIsDone();
    dirtyChanged.run();
  }

  private void tell(String image, String message) {
    inConflict = false;
    notice.show(image, message, new Notice.Choice("Close", notice::hide));
  }

  void dispose() {
    markers.dispose();
  }
}
