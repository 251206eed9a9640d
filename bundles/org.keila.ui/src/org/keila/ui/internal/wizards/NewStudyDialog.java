package org.keila.ui.internal.wizards;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.model.Study;
import org.keila.project.Drafts;
import org.keila.project.Studies;
import org.keila.ui.Failures;
import org.keila.ui.internal.Commands;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.Wording;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.SelectionFollower;
import org.keila.ui.internal.results.Subject;

/** Lists the engines by task, and adds a study that is filled in from the project. */
public final class NewStudyDialog extends Dialog {
  private final ProjectHandle project;
  private final EObject near;
  private Text search;
  private Tree tree;
  private Label summary;

  private NewStudyDialog(ProjectHandle project) {
    super(Commands.shell());
    this.project = project;
    project.show();
    near =
        SelectionFollower.shown().orElse(null) instanceof ModelItem item
                && item.project().equals(project)
            ? item.resolve().orElseGet(project.model()::project)
            : project.model().project();
  }

  public static void open(ProjectHandle project) {
    new NewStudyDialog(project).open();
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  @Initializer
  protected Control createDialogArea(Composite parent) {
    getShell().setText("New Study in " + project.name());
    Composite area = (Composite) super.createDialogArea(parent);
    search = new Text(area, SWT.BORDER);
    search.setMessage("Search, such as: sidelobes");
    GridDataFactory.fillDefaults().applyTo(search);
    tree = new Tree(area, SWT.BORDER | SWT.SINGLE);
    GridDataFactory.fillDefaults().grab(true, true).hint(460, 360).applyTo(tree);
    summary = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(460, convertHeightInCharsToPixels(4)).applyTo(summary);
    search.addListener(SWT.Modify, event -> fill());
    search.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN) {
            tree.setFocus();
          }
        });
    tree.addListener(SWT.Selection, event -> describe());
    tree.addListener(SWT.DefaultSelection, event -> okPressed());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    super.createButtonsForButtonBar(parent);
    getButton(IDialogConstants.OK_ID).setText("Add");
    fill();
  }

  /** The first engine whose name fits the search is selected, or else the first of all. */
  private void fill() {
    tree.removeAll();
    List<String> words = List.of(search.getText().toLowerCase(Locale.ROOT).strip().split("\\s+"));
    Predicate<String> fits =
        text -> words.stream().allMatch(text.toLowerCase(Locale.ROOT)::contains);
    Map<String, String> tasks = Engine.CATALOGUE.ask(Engine::task);
    Map<String, String> texts =
        Engine.CATALOGUE.ask(
            engine ->
                engine.title()
                    + " "
                    + engine.summary()
                    + " "
                    + engine.inputs().stream()
                        .flatMap(input -> input.type().explanations().values().stream())
                        .collect(Collectors.joining(" ")));
    Map<String, TreeItem> groups = new HashMap<>();
    List<TreeItem> rows = new ArrayList<>();
    for (String id :
        tasks.keySet().stream().sorted(Comparator.comparing(tasks::get, Tasks.ORDER)).toList()) {
      if (fits.test(id + " " + tasks.get(id) + " " + texts.get(id))) {
        TreeItem group = groups.computeIfAbsent(tasks.getOrDefault(id, Tasks.OTHER), this::group);
        TreeItem row = new TreeItem(group, SWT.NONE);
        row.setText(Engine.CATALOGUE.get(id).title());
        row.setData(id);
        rows.add(row);
      }
    }
    groups.values().forEach(group -> group.setExpanded(true));
    rows.stream()
        .min(Comparator.comparing(row -> !fits.test(row.getData() + " " + row.getText())))
        .ifPresent(tree::setSelection);
    describe();
  }

  private TreeItem group(String task) {
    TreeItem group = new TreeItem(tree, SWT.NONE);
    group.setText(task);
    group.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    return group;
  }

  private Optional<Study> draft() {
    return Stream.of(tree.getSelection())
        .map(TreeItem::getData)
        .filter(Objects::nonNull)
        .findFirst()
        .map(id -> Drafts.study(project.model().project(), (String) id, near));
  }

  private void describe() {
    Optional<Study> draft = draft();
    getButton(IDialogConstants.OK_ID).setEnabled(draft.isPresent());
    summary.setText(
        escapeMnemonics(
            Wording.ofFields(
                draft
                    .map(
                        study ->
                            Studies.engine(study).summary()
                                + (Drafts.lacking(study).isEmpty()
                                    ? ""
                                    : "\nThe project has nothing yet for "
                                        + Drafts.lacking(study).stream()
                                            .map(Input::toString)
                                            .collect(Collectors.joining(" and "))
                                        + "."))
                    .orElse(""))));
  }

  @Override
  protected void okPressed() {
    draft()
        .ifPresent(
            study -> {
              super.okPressed();
              Failures.attempt("New Study", () -> add(project, study));
            });
  }

  /** Adds a study to a project, and shows it. */
  static void add(ProjectHandle project, Study study) {
    project.edit(
        "New Study",
        (domain, change) ->
            change.append(new AddCommand(domain, project.model().project().getStudies(), study)));
    project.reveal(study);
    Subject.of(study).ifPresent(Opening::plot);
  }
}
