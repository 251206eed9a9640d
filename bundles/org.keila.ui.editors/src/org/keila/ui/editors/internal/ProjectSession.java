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
import org.keila.ui.internal.Recovery;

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
  private final Recovery recovery;

  /** Whether the model came from a crash, and so differs from the file with nothing to undo. */
  private boolean recovered;

  ProjectSession(
      EditingDomain domain, ProjectFile project, IFile file, Notice notice, Runnable dirtyChanged) {
    this.notice = notice;
    this.dirtyChanged = dirtyChanged;
    stack = (BasicCommandStack) domain.getCommandStack();
    editing =
        new Editing(domain, project, message -> tell(ISharedImages.IMG_OBJS_ERROR_TSK, message));
    commands = new EditCommands(editing, stack, this::isTyped, this::commit);
    markers = new ProblemMarkers(editing, file);
    recovery = new Recovery(project.file());
    stack.addCommandStackListener(
        event -> {
          if (!inConflict) {
            notice.hide();
          }
          if (stack.isSaveNeeded() || recovered) {
            recovery.keep(editing.file());
          } else {
            recovery.forget();
          }
          dirtyChanged.run();
          markers.validate();
        });
    markers.validate();
    if (recovery.hasOffer()) {
      inConflict = true;
      notice.show(
          ISharedImages.IMG_OBJS_WARN_TSK,
          "Keila ended before your last edits to this project were saved.\n",
          new Notice.Choice("Bring them back", () -> editing.attempt(this::recover)),
          new Notice.Choice(
              "Discard them",
              () -> {
                recovery.dropOffer();
                inConflict = false;
                notice.hide();
              }));
    }
  }

  private void recover() {
    ProjectFile resumed = recovery.resume(editing.file());
    recovered = true;
    editing.replace(resumed);
    recovery.write();
    recovery.dropOffer();
    tell(ISharedImages.IMG_OBJS_INFO_TSK, "Your edits are back. Save to keep them.");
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
    return stack.isSaveNeeded() || recovered || isTyped();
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
      ProjectFile onDisk = ProjectFile.open(editing.file().file());
      recovered = false;
      editing.replace(onDisk);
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
    recovered = false;
    recovery.forget();
    stack.saveIsDone();
    dirtyChanged.run();
  }

  private void tell(String image, String message) {
    inConflict = false;
    notice.show(image, message, new Notice.Choice("Close", notice::hide));
  }

  void dispose() {
    markers.dispose();
    recovery.forget();
  }
}
