package org.keila.ui.internal.history;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.keila.project.Changes;
import org.keila.project.ProjectHistory;
import org.keila.project.Snapshot;
import org.keila.ui.Task;
import org.keila.ui.internal.Act;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.TaskSlot;

/** Lists the snapshots of the current project, and says what differs between the selected ones. */
public final class HistoryView extends ViewPart {
  public static final String ID = "org.keila.ui.history";

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

  private final IAction snapshot =
      new Act("Take &Snapshot…", Icon.SNAPSHOT, () -> versions().askSnapshot(getSite().getShell()));
  private final IAction restore =
      new Act(
          "&Restore…",
          Icon.RESTORE,
          () -> versions().askRestore(getSite().getShell(), selected().get(0)));
  private final ISelectionListener follower = (part, selection) -> followProject();
  private final TaskSlot listing = new TaskSlot();
  private final TaskSlot comparison = new TaskSlot();
  private TableViewer viewer;
  private Text changes;
  private long comparedMillis;
  private Optional<ProjectHandle> project = Optional.empty();
  private List<Snapshot> snapshots = List.of();

  static void showFor(ProjectHandle project) {
    Perspective.show(ID, IWorkbenchPage.VIEW_VISIBLE);
    if (ProjectHandle.page().findView(ID) instanceof HistoryView view) {
      view.list(Optional.of(project));
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    SashForm sash = new SashForm(parent, SWT.VERTICAL);
    Composite top = new Composite(sash, SWT.NONE);
    TableColumnLayout layout = new TableColumnLayout();
    top.setLayout(layout);
    viewer = new TableViewer(top, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.getTable().setHeaderVisible(true);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    column(layout, "Snapshot", new ColumnWeightData(6, 120), Snapshot::message);
    column(layout, "Time", new ColumnWeightData(0, 140), each -> TIME.format(each.time()));
    column(layout, "Author", new ColumnWeightData(2, 70), Snapshot::author);
    column(layout, "Id", new ColumnWeightData(0, 80), Snapshot::shortId);
    viewer.addSelectionChangedListener(event -> compare());
    changes = new Text(sash, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    sash.setWeights(45, 55);

    MenuManager menu = new MenuManager();
    for (IAction action : List.of(snapshot, restore)) {
      getViewSite().getActionBars().getToolBarManager().add(action);
      menu.add(action);
    }
    viewer.getTable().setMenu(menu.createContextMenu(viewer.getTable()));
    getSite().getPage().addSelectionListener(follower);
    OpenProjects.listen(changes, this::followProject);
    list(ProjectHandle.current());
  }

  @Override
  public void setFocus() {
    viewer.getTable().setFocus();
    // Snapshots can also be taken on the command line.
    list(project);
  }

  @Override
  public void dispose() {
    getSite().getPage().removeSelectionListener(follower);
    listing.abandon();
    comparison.abandon();
    super.dispose();
  }

  private void column(
      TableColumnLayout layout,
      String heading,
      ColumnWeightData width,
      Function<Snapshot, String> text) {
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(heading);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> text.apply((Snapshot) row)));
    layout.setColumnData(column.getColumn(), width);
  }

  private void followProject() {
    Optional<ProjectHandle> current =
        getSite().getPage().getActivePart() == this
                && project.filter(ProjectHandle.all()::contains).isPresent()
            ? project
            : ProjectHandle.current();
    if (!current.equals(project) || savedMillis() != comparedMillis) {
      list(current);
    }
  }

  private void list(Optional<ProjectHandle> other) {
    if (!other.equals(project) || other.isEmpty()) {
      project = other;
      listing.abandon();
      show(List.of());
    }
    snapshot.setEnabled(other.isPresent());
    viewer
        .getTable()
        .getColumn(0)
        .setText(other.map(known -> "Snapshots of " + known.name()).orElse("Snapshots"));
    other
        .map(Versions::new)
        .ifPresent(
            versions ->
                listing.start(
                    Task.of("Reading the history", progress -> versions.history().list())
                        .onFailure(changes::setText),
                    this::show));
  }

  private void show(List<Snapshot> found) {
    if (!found.equals(snapshots) || found.isEmpty()) {
      snapshots = found;
      viewer.setInput(found);
      compare();
    } else if (savedMillis() != comparedMillis) {
      compare();
    }
  }

  /** A comparison with the saved files is out of date once the project is saved again. */
  private long savedMillis() {
    return project.map(known -> known.file().toFile().lastModified()).orElse(0L);
  }

  private Versions versions() {
    return new Versions(project.orElseThrow());
  }

  /** Returns the selected snapshots, newest first. */
  private List<Snapshot> selected() {
    return snapshots.stream().filter(viewer.getStructuredSelection().toList()::contains).toList();
  }

  private void compare() {
    comparedMillis = savedMillis();
    List<Snapshot> selected = selected();
    restore.setEnabled(selected.size() == 1);
    comparison.abandon();
    if (selected.isEmpty() || selected.size() > 2) {
      changes.setText(hint());
      return;
    }
    Versions versions = versions();
    Snapshot from = selected.get(selected.size() - 1);
    boolean toFiles = selected.size() == 1;
    String to = toFiles ? ProjectHistory.CURRENT : selected.get(0).id();
    String heading =
        "From "
            + from.shortId()
            + " to "
            + (toFiles ? "the saved files" : selected.get(0).shortId())
            + (toFiles && versions.project().isDirty() ? " (without your unsaved edits)" : "");
    changes.setText("Comparing…");
    comparison.start(
        Task.of(
                "Comparing versions",
                progress -> versions.history().compare(from.id(), to, progress))
            .onFailure(changes::setText)
            .onCancel(() -> changes.setText("The comparison was cancelled.")),
        found -> changes.setText(describe(heading, found)));
  }

  private String hint() {
    if (project.isEmpty()) {
      return "Select a project.";
    }
    return snapshots.isEmpty()
        ? "There are no snapshots yet. Take one with the camera button."
        : "Select a snapshot to see what has changed since, or two to compare them.";
  }

  private static String describe(String heading, Changes found) {
    if (found.model().isEmpty() && found.results().isEmpty()) {
      return heading + ", nothing has changed.";
    }
    return heading
        + ":"
        + bullets(found.model())
        + (found.results().isEmpty()
            ? "\nThe results are the same."
            : "\nResults:" + bullets(found.results()));
  }

  private static String bullets(List<String> lines) {
    return lines.stream().map(line -> "\n  • " + line).collect(Collectors.joining());
  }
}
