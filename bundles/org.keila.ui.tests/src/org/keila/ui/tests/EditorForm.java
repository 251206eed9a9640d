package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.keila.model.AntennaArray;
import org.keila.model.Project;
import org.keila.project.ProjectFile;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.SystemClipboard;

/** Works the project editor through its widgets and the workbench's commands, as a user does. */
record EditorForm(IEditorPart editor) {
  static EditorForm open(Path file) throws PartInitException {
    IEditorPart editor = IDE.openEditor(Workbench.page(), OpenProjects.add(file));
    Workbench.settle();
    return new EditorForm(editor);
  }

  Project project() {
    return editor.getAdapter(ProjectFile.class).project();
  }

  AntennaArray array() {
    return project().getArrays().get(0);
  }

  void select(EObject... objects) {
    ((ISetSelectionTarget) editor).selectReveal(new StructuredSelection(objects));
    editor.setFocus();
    Workbench.settle();
  }

  /** Returns the visible controls of a kind. */
  <T extends Control> List<T> shown(Class<T> type) {
    Control part =
        Workbench.controls(editor.getSite().getShell(), CTabFolder.class).stream()
            .filter(
                folder ->
                    folder.isVisible()
                        && folder.getItemCount() > 0
                        && folder.getItem(0).getText().matches("Array|Problem"))
            .findFirst()
            .orElseThrow()
            .getParent()
            .getParent();
    return Workbench.controls(part, type).stream().filter(Control::isVisible).toList();
  }

  void turnTo(String page) {
    CTabFolder tabs = shown(CTabFolder.class).get(0);
    Event event = new Event();
    CTabItem tab =
        Stream.of(tabs.getItems())
            .filter(item -> item.getText().equals(page))
            .findFirst()
            .orElseThrow();
    event.item = tab;
    tabs.setSelection(tab);
    send(tabs, SWT.Selection, event);
  }

  /** Returns all the text of the labels and notices. */
  String messages() {
    return Stream.concat(
            shown(Label.class).stream().map(Label::getText),
            shown(Link.class).stream().map(Link::getText))
        .collect(Collectors.joining("\n"));
  }

  void assertSays(String phrase) {
    assertTrue(messages().contains(phrase), () -> phrase + " is not in\n" + messages());
  }

  /** Returns the text field or list beside a label. */
  Control field(String name) {
    Label label =
        shown(Label.class).stream()
            .filter(each -> each.getText().equals(name))
            .findFirst()
            .orElseThrow();
    List<Control> row = List.of(label.getParent().getChildren());
    return Workbench.controls(row.get(row.indexOf(label) + 1), Control.class).stream()
        .filter(control -> control instanceof Text || control instanceof Combo)
        .findFirst()
        .orElseThrow();
  }

  /** Types a value, and presses Enter. */
  void type(String name, String text) {
    Control field = field(name);
    if (field instanceof Combo combo) {
      combo.setText(text);
    } else {
      ((Text) field).setText(text);
    }
    send(field, SWT.DefaultSelection, new Event());
  }

  void press(String label) {
    send(
        shown(Button.class).stream()
            .filter(button -> button.getText().equals(label))
            .findFirst()
            .orElseThrow(),
        SWT.Selection,
        new Event());
  }

  /** Picks from the Add menu. */
  void add(String label) {
    ToolBar tools = shown(ToolBar.class).get(0);
    tools.getItem(0).notifyListeners(SWT.Selection, new Event());
    tools.getMenu().setVisible(false);
    send(
        Stream.of(tools.getMenu().getItems())
            .filter(item -> item.getText().equals(label))
            .findFirst()
            .orElseThrow(),
        SWT.Selection,
        new Event());
  }

  /** Adds the first study that a search finds. */
  void newStudy(String search) {
    Dialogs.during(
        Dialogs.command("newStudy"),
        dialog -> {
          Workbench.controls(dialog, Text.class).get(0).setText(search);
          Dialogs.press(dialog, "Add");
        });
  }

  /** Follows a link of the notice above the pages, counted from 0. */
  void follow(int link) {
    Event event = new Event();
    event.text = Integer.toString(link);
    send(shown(Link.class).get(0), SWT.Selection, event);
  }

  /** Runs a command of the Edit menu, such as "undo". */
  void edit(String command) throws CommandException {
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("org.eclipse.ui.edit." + command, null);
    Workbench.settle();
  }

  /** Tells whether a command of the Edit menu can be chosen. */
  boolean offers(String command) {
    return editor
        .getSite()
        .getService(ICommandService.class)
        .getCommand("org.eclipse.ui.edit." + command)
        .isEnabled();
  }

  void paste(String text) throws CommandException {
    SystemClipboard.put(text);
    edit("paste");
  }

  /** Drags on the drawing, from a point counted from its middle. */
  void drag(int x, int y, int dx, int dy) {
    Canvas canvas =
        shown(Canvas.class).stream()
            .filter(each -> each.getClass() == Canvas.class)
            .findFirst()
            .orElseThrow();
    for (int type : new int[] {SWT.MouseDown, SWT.MouseMove, SWT.MouseUp}) {
      Event event = new Event();
      event.button = 1;
      event.x = canvas.getSize().x / 2 + x + (type == SWT.MouseDown ? 0 : dx);
      event.y = canvas.getSize().y / 2 + y + (type == SWT.MouseDown ? 0 : dy);
      send(canvas, type, event);
    }
  }

  void save() {
    editor.doSave(new NullProgressMonitor());
    Workbench.settle();
  }

  private static void send(Widget widget, int type, Event event) {
    widget.notifyListeners(type, event);
    Workbench.settle();
  }
}
