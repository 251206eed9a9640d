package org.keila.ui;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.ui.internal.Cells;
import org.keila.ui.internal.Wording;

/**
 * The label and the control for one {@link Input}, in a row of a two-column grid. What is typed is
 * checked at once, without reading any file, and a mistake is explained under the control. An empty
 * field stands for the default.
 */
public final class InputField {
  private static final String FILE_SEPARATOR = "; ";

  private final Input<?> input;
  private final Path folder;
  private final Label label;
  private final Composite cell;
  private final Control control;
  private final Composite note;
  private final Label noteText;
  private final List<Consumer<List<String>>> commitListeners = new ArrayList<>();
  private final List<Runnable> editListeners = new ArrayList<>();
  private List<String> committed = List.of();
  private Predicate<String> known = word -> false;
  private String problem = "";
  private boolean setting;

  /**
   * Adds the row.
   *
   * @param folder what the names of files are relative to
   */
  public InputField(Composite parent, Input<?> input, Path folder) {
    this.input = input;
    this.folder = folder.toAbsolutePath();
    label = new Label(parent, SWT.NONE);
    label.setText(input.label() + (input.unit().isEmpty() ? "" : " (" + input.unit() + ")"));
    label.setToolTipText(Wording.ofFields(input.help()));
    cell = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(takesFiles() ? 2 : 1).spacing(4, 2).applyTo(cell);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
    control = createControl();
    control.setToolTipText(Wording.ofFields(input.help()));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(control);
    if (takesFiles()) {
      Button browse = new Button(cell, SWT.PUSH);
      browse.setText("…");
      browse.setToolTipText("Choose a file");
      browse.addListener(SWT.Selection, event -> browse());
    }
    int slack =
        control.computeSize(SWT.DEFAULT, SWT.DEFAULT).y
            - label.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.swtDefaults()
        .align(SWT.BEGINNING, SWT.BEGINNING)
        .indent(0, Math.max(0, slack / 2))
        .applyTo(label);

    note = new Composite(cell, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(note);
    GridDataFactory.fillDefaults().span(takesFiles() ? 2 : 1, 1).exclude(true).applyTo(note);
    note.setVisible(false);
    Label icon = new Label(note, SWT.NONE);
    icon.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_ERROR_TSK));
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    noteText = new Label(note, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(noteText);

    setWords(List.of());
    control.addListener(SWT.Modify, event -> edited());
    control.addListener(
        SWT.Selection,
        event -> {
          edited();
          commit();
        });
    control.addListener(SWT.DefaultSelection, event -> commit());
    control.addListener(SWT.FocusOut, event -> commit());
  }

  public Input<?> input() {
    return input;
  }

  /** Returns the text field, list or check box. */
  public Control control() {
    return control;
  }

  /** Shows the row, or hides it and gives its room to the others. */
  public void setVisible(boolean visible) {
    Cells.setShown(label, visible);
    Cells.setShown(cell, visible);
  }

  public boolean isVisible() {
    return cell.getVisible();
  }

  /** Returns what is in the field, right or wrong; nothing if it is left to its default. */
  public List<String> words() {
    if (control instanceof Button box) {
      String word = String.valueOf(box.getSelection());
      return word.equals(input.defaultText()) ? List.of() : List.of(word);
    }
    String text =
        (control instanceof Combo combo ? combo.getText() : ((Text) control).getText()).strip();
    if (text.isEmpty() || (control instanceof Combo && text.equals(input.defaultText()))) {
      return List.of();
    }
    return input.type().kind() == InputType.Kind.FILES
        ? Stream.of(text.split(";")).map(String::strip).filter(word -> !word.isEmpty()).toList()
        : List.of(text);
  }

  /** Fills the field, without telling the listeners. */
  public void setWords(List<String> words) {
    committed = List.copyOf(words);
    fill(words);
    check();
  }

  /** Offers more words, such as the names of a project's feeds, which are taken unchecked. */
  public void offer(List<String> words) {
    known = Set.copyOf(words)::contains;
    if (control instanceof Combo combo) {
      List<String> typed = words();
      setting = true;
      combo.setItems(
          Stream.concat(words.stream(), suggestions().stream()).distinct().toArray(String[]::new));
      fill(typed);
    }
    check();
  }

  /**
   * Listens for a changed value, right or wrong, when the user picks it, presses Enter or leaves.
   */
  public void onCommit(Consumer<List<String>> listener) {
    commitListeners.add(listener);
  }

  /** Listens for every keystroke and choice. */
  public void onEdit(Runnable listener) {
    editListeners.add(listener);
  }

  /** Passes on what has been typed, as before saving. */
  public void commit() {
    List<String> words = words();
    if (!words.equals(committed)) {
      committed = words;
      commitListeners.forEach(listener -> listener.accept(words));
    }
  }

  /** Returns what is wrong with the value. */
  public Optional<String> problem() {
    return Optional.of(problem).filter(text -> !text.isEmpty());
  }

  /** Shows a problem that was found elsewhere, until the next edit. An empty text clears it. */
  public void showProblem(String text) {
    if (!text.equals(problem)) {
      problem = text;
      noteText.setText(escapeMnemonics(Wording.ofFields(text)));
      Cells.setShown(note, !text.isEmpty());
      noteText.requestLayout();
    }
  }

  private Control createControl() {
    InputType.Kind kind = input.type().kind();
    if (kind == InputType.Kind.FLAG) {
      return new Button(cell, SWT.CHECK);
    }
    if (kind == InputType.Kind.TEXT && input.type().suggestions().isEmpty()) {
      Text text = new Text(cell, SWT.BORDER);
      text.setMessage(input.defaultText());
      return text;
    }
    Combo combo = new Combo(cell, kind == InputType.Kind.CHOICE ? SWT.READ_ONLY : SWT.DROP_DOWN);
    combo.setItems(suggestions().toArray(String[]::new));
    // Scrolling a form must not change the values that pass under the pointer.
    combo.addListener(SWT.MouseWheel, event -> event.doit = combo.isFocusControl());
    return combo;
  }

  private List<String> suggestions() {
    boolean choice = input.type().kind() == InputType.Kind.CHOICE;
    return Stream.concat(
            Stream.of(input.defaultText()).filter(text -> choice || !text.isEmpty()),
            input.type().suggestions().stream())
        .distinct()
        .toList();
  }

  private void fill(List<String> words) {
    setting = true;
    String text = String.join(FILE_SEPARATOR, words);
    String shown = words.isEmpty() ? input.defaultText() : text;
    if (control instanceof Button box) {
      box.setSelection(Boolean.parseBoolean(shown));
    } else if (control instanceof Combo combo && !combo.getText().equals(shown)) {
      if (input.type().kind() == InputType.Kind.CHOICE && combo.indexOf(shown) < 0) {
        combo.add(shown);
      }
      combo.setText(shown);
    } else if (control instanceof Text field && !field.getText().equals(text)) {
      field.setText(text);
    }
    setting = false;
  }

  private boolean takesFiles() {
    return input.type().kind().allowsFile();
  }

  private void edited() {
    if (!setting) {
      check();
      editListeners.forEach(Runnable::run);
    }
  }

  private void check() {
    Inputs context = new Inputs(Arguments.in(folder), Warnings.IGNORED);
    List<String> unknown =
        words().stream()
            .filter(word -> !known.test(word) && !(takesFiles() && context.exists(word)))
            .toList();
    String found = "";
    if (!unknown.isEmpty()) {
      try {
        // No such file exists, so this reads none.
        input.type().parse(unknown, context);
      } catch (InputException e) {
        found = e.explanation();
      }
    }
    showProblem(found);
    String explanation =
        input.type().explanations().get(words().isEmpty() ? input.defaultText() : words().get(0));
    control.setToolTipText(
        Wording.ofFields(input.help() + (explanation == null ? "" : "\n\n" + explanation)));
  }

  private void browse() {
    boolean many = input.type().kind() == InputType.Kind.FILES;
    FileDialog dialog = new FileDialog(cell.getShell(), SWT.OPEN | (many ? SWT.MULTI : SWT.NONE));
    dialog.setText(input.label());
    dialog.setFilterPath(folder.toString());
    if (dialog.open() != null) {
      fill(
          Stream.of(dialog.getFileNames())
              .map(Path.of(dialog.getFilterPath())::resolve)
              .map(file -> file.startsWith(folder) ? folder.relativize(file) : file)
              .map(file -> file.toString().replace(File.separatorChar, '/'))
              .toList());
      edited();
      commit();
    }
  }
}
