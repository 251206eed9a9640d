package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.LoadKind;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.Project;
import org.keila.project.Items;
import org.keila.ui.internal.FileDrop;

/** Asks for the files, and for the measurement series that they belong to. */
final class SourcePage extends WizardPage {
  private static final List<LoadKind> STANDARD_LOADS =
      List.of(LoadKind.MATCHED, LoadKind.SHORT, LoadKind.OPEN);

  private final Project project;
  private final List<Path> files = new ArrayList<>();
  private final List<PortLoad> loads = new ArrayList<>();
  private org.eclipse.swt.widgets.List list;
  private Combo series;
  private Combo array;
  private Combo load;

  SourcePage(Project project, List<Path> first) {
    super("files", "Files to import into " + project.getName(), null);
    setDescription(
        "Give one file, a file for each element, or their folder. They are copied into the project unchanged.");
    this.project = project;
    files.addAll(first);
    loads.addAll(project.getTerminations());
    for (LoadKind kind : STANDARD_LOADS) {
      if (loads.stream()
          .noneMatch(known -> known.getKind() == kind && known.getCableLengthMm() == 0)) {
        PortLoad standard = KeilaFactory.eINSTANCE.createPortLoad();
        standard.setKind(kind);
        standard.setName(Items.freeName(loads, kind.getLiteral()));
        loads.add(standard);
      }
    }
  }

  @Override
  @Initializer
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    list =
        new org.eclipse.swt.widgets.List(
            page, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().span(2, 3).grab(true, true).hint(300, 150).applyTo(list);
    DropTarget target = new DropTarget(list, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(new FileDrop((event, dropped) -> add(dropped)));
    Buttons.add(page, "Add Fi&les…", this::addFiles);
    Buttons.add(page, "Add F&older…", this::addFolder);
    Buttons.add(page, "&Remove", this::remove);

    series =
        combo(
            page,
            "&Series",
            SWT.DROP_DOWN,
            project.getSeries(),
            "The measurements that were made under the same conditions. Pick one, or type a new name.");
    array =
        combo(page, "&Array", SWT.READ_ONLY, project.getArrays(), "The array that was measured");
    array.add("None, or a new one if the files hold positions");
    array.select(0);
    load =
        combo(
            page,
            "&Idle ports",
            SWT.READ_ONLY,
            loads,
            "The load on the ports that were not driven");
    load.select(loads.stream().map(PortLoad::getKind).toList().indexOf(LoadKind.MATCHED));
    series.setText(Items.freeName(project.getSeries(), "Imported"));
    series.addModifyListener(event -> update());
    setControl(page);
    update();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      series.setFocus();
    }
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  /** Returns where the data goes. */
  Placing placing() {
    return existingSeries()
        .map(
            known ->
                new Placing(known.getName(), Optional.ofNullable(known.getArray()), loads.get(0)))
        .orElseGet(
            () ->
                new Placing(
                    series.getText().strip(),
                    project.getArrays().stream().skip(array.getSelectionIndex()).findFirst(),
                    loads.get(Math.max(0, load.getSelectionIndex()))));
  }

  /** Returns where a campaign's patterns on a standard load go: into a new series. */
  Placing placing(LoadKind kind, String name) {
    return new Placing(
        Items.freeName(project.getSeries(), name),
        placing().array(),
        loads.stream()
            .filter(each -> each.getKind() == kind && each.getCableLengthMm() == 0)
            .findFirst()
            .orElseThrow());
  }

  private Optional<MeasurementSeries> existingSeries() {
    return project.getSeries().stream()
        .filter(each -> each.getName().equals(series.getText().strip()))
        .findFirst();
  }

  private void update() {
    list.setItems(files.stream().map(Path::toString).toArray(String[]::new));
    Optional<MeasurementSeries> known = existingSeries();
    known.ifPresent(
        chosen -> {
          array.select(
              chosen.getArray() == null
                  ? project.getArrays().size()
                  : project.getArrays().indexOf(chosen.getArray()));
          load.select(loads.indexOf(chosen.getTermination()));
        });
    array.setEnabled(known.isEmpty());
    load.setEnabled(known.isEmpty());
    setPageComplete(!files.isEmpty() && !series.getText().isBlank());
  }

  private void add(List<Path> more) {
    more.stream().filter(file -> !files.contains(file)).forEach(files::add);
    update();
  }

  private void addFiles() {
    FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Add Files");
    if (dialog.open() != null) {
      add(Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList());
    }
  }

  private void addFolder() {
    DirectoryDialog dialog = new DirectoryDialog(getShell());
    dialog.setText("Add Folder");
    add(Stream.ofNullable(dialog.open()).map(Path::of).toList());
  }

  private void remove() {
    files.removeAll(IntStream.of(list.getSelectionIndices()).mapToObj(files::get).toList());
    update();
  }

  private static Combo combo(
      Composite parent, String label, int style, List<? extends Item> items, String help) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = new Combo(parent, style);
    combo.setItems(items.stream().map(Item::getName).toArray(String[]::new));
    combo.setToolTipText(help);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(combo);
    return combo;
  }
}
