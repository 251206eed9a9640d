package org.keila.ui.editors.internal.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.Section;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.model.AntennaArray;
import org.keila.model.Item;
import org.keila.project.Items;
import org.keila.project.Problem;
import org.keila.ui.InputField;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Field;

/** The form of one item: sections of rows that follow the model. */
public final class Details {
  private static final int MOST_PROBLEMS = 3;

  private final Editing editing;
  private final FormToolkit toolkit;
  private final Composite body;
  private final Item item;
  private final Map<String, Boolean> expanded;
  private final Runnable reflow;
  private final Runnable typing;
  private final Notice notice;
  private final List<Row> rows = new ArrayList<>();
  private final List<NotesBox> notes = new ArrayList<>();
  private final List<Runnable> views = new ArrayList<>();
  private final List<ElementTable> tables = new ArrayList<>();

  /**
   * Starts an empty form.
   *
   * @param expanded the sections that the user has opened or closed, by title
   * @param reflow lays the page out again
   * @param typing hears every keystroke
   */
  public Details(
      Editing editing,
      FormToolkit toolkit,
      Composite body,
      Item item,
      Map<String, Boolean> expanded,
      Runnable reflow,
      Runnable typing) {
    this.editing = editing;
    this.toolkit = toolkit;
    this.body = body;
    this.item = item;
    this.expanded = expanded;
    this.reflow = reflow;
    this.typing = typing;
    notice = new Notice(body);
  }

  public Editing editing() {
    return editing;
  }

  /** Adds a grid of two columns with no heading. */
  public Composite group() {
    Composite group = grid(body);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    return group;
  }

  /** Adds a section that folds. Its grid of two columns is filled when it is first opened. */
  public void section(String title, boolean open, Consumer<Composite> fill) {
    Section section =
        toolkit.createSection(body, ExpandableComposite.TITLE_BAR | ExpandableComposite.TWISTIE);
    section.setText(title);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
    Composite client = grid(section);
    section.setClient(client);
    if (expanded.getOrDefault(title, open)) {
      fill.accept(client);
      section.setExpanded(true);
    }
    section.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(
            event -> {
              expanded.put(title, event.getState());
              if (client.getChildren().length == 0) {
                fill.accept(client);
                refresh();
              }
              reflow.run();
            }));
  }

  private Composite grid(Composite parent) {
    Composite grid = toolkit.createComposite(parent);
    grid.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).margins(2, 2).applyTo(grid);
    return grid;
  }

  /** Adds a row for each field of an object. */
  public void fields(Composite grid, EObject object, List<Field> fields) {
    for (Field field : fields) {
      if (field.style() == Field.Style.NOTES) {
        notes.add(new NotesBox(grid, editing, field, object, typing));
      } else {
        field(grid, object, field);
      }
    }
  }

  private void field(Composite grid, EObject object, Field field) {
    boolean choice = field.style() == Field.Style.CHOICE;
    InputType<Runnable> type =
        new InputType<>(
            choice ? InputType.Kind.CHOICE : InputType.Kind.TEXT,
            "",
            (words, context) -> field.parse(object, words.get(0)));
    String blank = choice ? field.options().apply(object).get(0) : "";
    Input<Runnable> input =
        Input.of(
                field.label(),
                choice ? type : type.suggesting(() -> field.options().apply(object)),
                field.help())
            .withDefault(blank);
    row(
            grid,
            input,
            () -> List.of(field.text(object)),
            words -> editing.set(field, object, words.isEmpty() ? blank : words.get(0)))
        .offering(() -> choice ? field.options().apply(object) : List.of())
        .showing(
            problem ->
                problem.object().equals(object) && problem.feature().equals(field.feature()));
  }

  /** Adds the row of an input, whose words the model gives and takes. */
  public Row row(
      Composite grid, Input<?> input, Supplier<List<String>> value, Consumer<List<String>> setter) {
    InputField field = new InputField(grid, input, editing.file().folder());
    field.onEdit(typing);
    field.onEdit(reflow);
    Row row = new Row(field, value, setter);
    field.onCommit(words -> typing.run());
    field.onCommit(words -> reflow.run());
    rows.add(row);
    return row;
  }

  /** Adds wrapped text across a grid. */
  public void text(Composite grid, Supplier<String> text) {
    Label label = new Label(grid, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    onRefresh(() -> label.setText(escapeMnemonics(text.get())));
  }

  /** Adds a line for buttons across a grid. */
  public Composite buttons(Composite grid) {
    Composite line = toolkit.createComposite(grid);
    RowLayoutFactory.fillDefaults().spacing(6).applyTo(line);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(line);
    return line;
  }

  /** Adds a button. What has been typed is taken first, and a refusal is shown to the user. */
  public void button(Composite line, String label, String help, Runnable action) {
    Button button = new Button(line, SWT.PUSH);
    button.setText(label);
    button.setToolTipText(help);
    button.addListener(
        SWT.Selection,
        event -> {
          commit();
          editing.attempt(action);
        });
  }

  /** Calls a view at every refresh. */
  public void onRefresh(Runnable view) {
    views.add(view);
  }

  /** Adds a table of an array's elements across a grid. */
  public ElementTable table(Composite grid, AntennaArray array, List<Field> columns) {
    ElementTable table = new ElementTable(grid, editing, array, columns);
    tables.add(table);
    onRefresh(table::refresh);
    return table;
  }

  public boolean isTyped() {
    return rows.stream().anyMatch(Row::isTyped) || notes.stream().anyMatch(NotesBox::isTyped);
  }

  /** Passes what has been typed on to the model. */
  public void commit() {
    if (EcoreUtil.isAncestor(editing.project(), item)) {
      rows.forEach(Row::commit);
      notes.forEach(NotesBox::commit);
      tables.forEach(ElementTable::commit);
    }
  }

  /**
   * Shows the model as it is now. Problems that have no row of their own go in the notice at the
   * top.
   */
  public void refresh() {
    List<Problem> problems =
        editing.problems().stream()
            .filter(problem -> EcoreUtil.isAncestor(item, problem.object()))
            .toList();
    rows.forEach(row -> row.refresh(problems));
    notes.forEach(NotesBox::refresh);
    views.forEach(Runnable::run);
    List<Problem> rest =
        problems.stream()
            .filter(problem -> rows.stream().noneMatch(row -> row.shows(problem)))
            .toList();
    notice.show(
        rest.stream().anyMatch(Problem::isError)
            ? ISharedImages.IMG_OBJS_ERROR_TSK
            : ISharedImages.IMG_OBJS_WARN_TSK,
        rest.stream().limit(MOST_PROBLEMS).map(this::sentence).collect(Collectors.joining("\n"))
            + (rest.size() > MOST_PROBLEMS
                ? "\nThe Problems view lists " + (rest.size() - MOST_PROBLEMS) + " more."
                : ""));
  }

  private String sentence(Problem problem) {
    return problem.object().equals(item)
        ? problem.message()
        : Items.noun(problem.object().eClass())
            + " "
            + Items.name(problem.object())
            + ": "
            + problem.message();
  }
}
