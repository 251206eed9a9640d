package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.engine.Engine;
import org.keila.core.format.ContentHash;
import org.keila.core.input.Input;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataFile;
import org.keila.model.ElementState;
import org.keila.model.KeilaFactory;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortSetup;
import org.keila.model.Study;
import org.keila.project.ArrayLayout;
import org.keila.project.Changes;
import org.keila.project.Items;
import org.keila.project.ProjectFile;
import org.keila.project.ProjectHistory;
import org.keila.project.Snapshot;
import org.keila.project.Studies;
import org.keila.testsupport.IsolatedGit;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.OpenProjects;

@ExtendWith(Workbench.class)
class ProjectEditorTest {
  @TempDir Path folder;

  private EditorForm example() throws PartInitException {
    return new EditorForm(Workbench.openExample("dipoles", folder));
  }

  private static double xMm(AntennaArray array, int index) {
    return ArrayLayout.position(array, index).x() * 1e3;
  }

  /**
   * 0.3 λ is 16.969 mm at 5.3 GHz, and a 30 dB Chebyshev feed of six elements has its edges at
   * 0.2956.
   */
  @Test
  void aProjectIsMadeEditedRunVersionedAndRestored() throws Exception {
    IsolatedGit.install();
    Path file = ProjectFile.create(folder.resolve("uusi ryhmä"), "new").file();
    EditorForm form = EditorForm.open(file);
    form.add("Row");
    form.type("Frequency", "5.3 GHz");
    form.type("Spacing", "0.3 λ");
    form.type("Spacing", "25 mm");
    form.edit("undo");
    assertEquals("16.969 mm", ((Text) form.field("Spacing")).getText());
    form.edit("redo");
    assertEquals(25, form.array().getSpacingMm());
    form.type("Spacing", "0.5 λ");

    form.turnTo("Studies");
    form.newStudy("synthesize");
    form.type("Sidelobe (dB)", "30");
    assertTrue(form.editor().isDirty());
    form.save();
    assertFalse(form.editor().isDirty());
    Workbench.page().closeEditor(form.editor(), false);

    form = EditorForm.open(file);
    form.select(form.project().getStudies().get(0));
    form.press("Run");
    Feed feed = Workbench.result().result().feed("feed");
    assertEquals(0.2956, feed.waves().get(0).abs() / feed.waves().get(2).abs(), 1e-4);

    ProjectHistory history = ProjectHistory.of(file);
    Snapshot first = history.snapshot("First").orElseThrow();
    form.type("Sidelobe (dB)", "40");
    form.save();
    Changes changes = history.compare(first.id(), ProjectHistory.CURRENT, Progress.IGNORED);
    assertTrue(changes.model().get(0).endsWith("changed from 30 to 40"), changes::toString);
    assertFalse(changes.results().isEmpty());

    history.restore(first.id());
    OpenProjects.refresh(OpenProjects.find(file).orElseThrow());
    Workbench.settle();
    assertEquals("30", ((Text) form.field("Sidelobe (dB)")).getText());
    assertFalse(form.editor().isDirty());
  }

  @Test
  void undoingEverythingGivesTheSameBytes() throws Exception {
    EditorForm form = example();
    Path file = form.editor().getAdapter(ProjectFile.class).file();
    String original = Files.readString(file);
    form.select(form.array().getElements().get(2));
    assertFalse(form.offers("undo") || form.offers("redo"));
    form.edit("delete");
    assertTrue(form.offers("undo") && !form.offers("redo"));
    assertEquals(5, form.array().getElements().size());
    assertEquals(42.42346, xMm(form.array(), 4), 1e-9);
    form.select(form.project().getStudies().get(0));
    form.edit("copy");
    form.edit("paste");
    assertEquals(
        "Corrected feeds 2",
        form.project().getStudies().get(form.project().getStudies().size() - 1).getName());
    form.select(form.project().getStudies().get(0));
    form.edit("delete");

    for (int n = 0; n < 3; n++) {
      form.edit("undo");
    }
    assertTrue(form.offers("redo") && !form.offers("undo"));
    assertFalse(form.editor().isDirty());
    form.save();
    assertEquals(original, Files.readString(file));
  }

  @Test
  void aCellThatIsBeingEditedIsSavedAndAPortGetsItsOwnCovering() throws Exception {
    EditorForm form = example();
    form.select(form.project().getSeries().get(0));
    Table table = form.shown(Table.class).get(0);
    table.showItem(table.getItem(1));
    assertEquals("2", table.getItem(1).getText(0));
    Rectangle cell = table.getItem(1).getBounds(2);
    Event click = new Event();
    click.x = cell.x + 5;
    click.y = cell.y + 5;
    click.button = 1;
    click.count = 2;
    table.notifyListeners(SWT.MouseDoubleClick, click);
    Workbench.controls(table, Text.class).get(0).setText("absorber");

    form.save();

    PortSetup port =
        ProjectFile.open(folder.resolve("dipoles")).project().getSeries().get(0).getPorts().get(0);
    assertEquals("2 absorber", Items.name(port) + " " + port.getCovering());
  }

  @Test
  void anItemInUseIsNotRemoved() throws Exception {
    EditorForm form = example();
    form.select(form.project().getTerminations().get(1));
    form.edit("delete");
    form.assertSays("is used by series 'Shorted'");
    assertFalse(form.editor().isDirty());
  }

  @Test
  void aTableIsPastedWholeOrNotAtAll() throws Exception {
    EditorForm form = example();
    AntennaArray array = form.array();
    form.select(array.getElements().get(4));
    form.paste(
        "Element\tx (cm)\ty_mm\tState\n5\t1,5\t0.5 λ\tfailed\n6\t3\t0\t\n7\t4,5\t0\tDummy\n");

    assertEquals(
        List.of(15.0, 30.0, 45.0),
        array.getElements().subList(4, 7).stream().map(ArrayElement::getOffsetXMm).toList());
    assertEquals(28.282, array.getElements().get(4).getOffsetYMm(), 1e-3);
    assertEquals(ElementState.DUMMY, array.getElements().get(6).getState());
    assertEquals(-42.42346, xMm(array, 0), 1e-9);

    form.paste("1\t2\n3\t4 furlongs\n");
    form.assertSays("Row 2");
    assertEquals(15, xMm(array, 4), 1e-9);

    form.select(array.getElements().get(4));
    form.edit("copy");
    form.select(array.getElements().get(0));
    form.edit("paste");
    assertEquals(ElementState.FAILED, array.getElements().get(0).getState());

    form.select(form.project().getFeeds().get(0));
    form.paste("1\n0,5@30\n1+2j\n");
    assertEquals("1,0.5@30,1+2j", form.project().getFeeds().get(0).getRecipe());
  }

  @Test
  void elementsAreSelectedAndDraggedInTheDrawing() throws Exception {
    EditorForm form = example();
    form.select(form.array());
    form.drag(0, -60, 1000, 120);
    assertEquals(
        form.array().getElements().subList(3, 6),
        ((IStructuredSelection) form.editor().getSite().getSelectionProvider().getSelection())
            .toList());

    form.type("Elements", "5");
    form.drag(0, -4, 0, -30);

    ArrayElement middle = form.array().getElements().get(2);
    assertTrue(middle.getOffsetYMm() > 5, "Up on the screen is +y");
    assertEquals(0, middle.getOffsetXMm());
    form.edit("undo");
    assertEquals(0, middle.getOffsetYMm());
  }

  @Test
  void mistakesShowAtTheFieldAndInTheProblemsView() throws Exception {
    EditorForm form = example();
    form.select(form.array());
    form.type("Spacing", "-3 mm");
    form.assertSays("must lie between 0");
    assertEquals(16.969384, form.array().getSpacingMm());
    form.type("Spacing", "16.969384 mm");

    Study study = form.project().getStudies().get(1);
    form.select(study);
    form.type("Sector (°)", "wide");
    form.assertSays("'wide'");
    IMarker[] markers =
        ((IFileEditorInput) form.editor().getEditorInput())
            .getFile()
            .findMarkers(IMarker.PROBLEM, true, 0);
    assertEquals(1, markers.length);
    assertTrue(markers[0].getAttribute(IMarker.MESSAGE, "").contains("'wide'"));

    form.select(form.array());
    IDE.gotoMarker(form.editor(), markers[0]);
    Workbench.settle();
    assertEquals("wide", ((Text) form.field("Sector (°)")).getText());
  }

  @Test
  void aKeptResultShowsAsStaleUntilItIsKeptAgain() throws Exception {
    EditorForm form = example();
    form.select(form.project().getStudies().get(0));
    assertFalse(form.messages().contains("stale"));
    form.type("Feed", "[Tapered]");
    form.assertSays("stale: the input feed changed");
    // NumPy gives this for the tapered design.
    assertEquals(0.99951316, Workbench.result().result().figure("correlation.after"), 1e-7);

    form.press("Keep result");
    assertFalse(form.messages().contains("stale"));
  }

  @Test
  void theOutlineAndPropertiesFollowAndEditTheModel() throws Exception {
    EditorForm form = example();
    ArrayElement element = form.array().getElements().get(2);
    PropertySheet sheet = Workbench.view(IPageLayout.ID_PROP_SHEET, PropertySheet.class);
    Workbench.page().activate(form.editor());
    form.select(element);
    Workbench.waitUntil(
        "the properties are shown",
        () ->
            ((Tree) sheet.getCurrentPage().getControl()).getItemCount() > 5
                && ((Tree) sheet.getCurrentPage().getControl())
                    .getItem(0)
                    .getText()
                    .startsWith("x"));
    IPropertySheetEntry x =
        (IPropertySheetEntry) ((Tree) sheet.getCurrentPage().getControl()).getItem(0).getData();
    assertEquals("-8.4847", x.getValueAsString());
    x.getEditor(sheet.getCurrentPage().getControl().getParent()).setValue("-1 cm");
    x.applyEditorValue();
    assertEquals(-10, xMm(form.array(), 2), 1e-9);

    Tree outline =
        (Tree)
            Workbench.view(IPageLayout.ID_OUTLINE, ContentOutline.class)
                .getCurrentPage()
                .getControl();
    outline.setSelection(outline.getItem(2));
    outline.notifyListeners(SWT.Selection, new Event());
    Workbench.settle();
    assertEquals("Short", ((Text) form.field("Name")).getText());
  }

  @Test
  void aFileChangedOutsideIsNeverOverwritten() throws Exception {
    EditorForm form = example();
    Path file = form.editor().getAdapter(ProjectFile.class).file();
    form.select(form.array());
    form.type("Name", "Mine");
    String theirs = Files.readString(file).replace("Dipole row", "Theirs");
    Files.writeString(file, theirs);

    form.save();

    form.assertSays("changed outside the editor");
    assertTrue(form.editor().isDirty());
    assertEquals(theirs, Files.readString(file));
    form.follow(0);
    assertEquals("Mine", ProjectFile.open(file).project().getArrays().get(0).getName());
    assertEquals(theirs, Files.readString(file.resolveSibling("dipoles.keila.1.bak")));
  }

  @Test
  void aDamagedFileIsExplainedAndOpensOnceItIsMended() throws Exception {
    Path file = ProjectFile.create(folder, "merged").file();
    String sound = Files.readString(file);
    Files.writeString(file, sound + "<<<<<<< HEAD\n");
    EditorForm form = EditorForm.open(file);
    form.assertSays("merge-conflict markers");
    form.save();
    assertEquals(sound + "<<<<<<< HEAD\n", Files.readString(file));

    Files.writeString(file, sound);
    form.follow(0);
    assertNotNull(Workbench.page().getActiveEditor().getAdapter(ProjectFile.class));
  }

  @Test
  void aStudyOfAMissingPluginIsShownAndEveryInstalledEngineHasAForm() throws Exception {
    ProjectFile project = ProjectFile.create(folder, "all");
    Study foreign = Studies.create("Theirs", "their-engine");
    foreign.getInputs().add(Studies.input("their-input", List.of("7")));
    project.project().getStudies().add(foreign);
    Engine.CATALOGUE
        .ids()
        .forEach(id -> project.project().getStudies().add(Studies.create(id, id)));
    project.save();
    String saved = Files.readString(project.file());
    EditorForm form = EditorForm.open(project.file());

    form.select(foreign);
    form.assertSays("is not installed");
    assertEquals("7", ((Text) form.field("Their input")).getText());
    for (Study study :
        project.project().getStudies().subList(1, project.project().getStudies().size())) {
      form.select(study);
      String labels = form.messages();
      Studies.engine(study).inputs().stream()
          .filter(Input::isRequired)
          .forEach(input -> assertTrue(labels.contains(input.label()), study.getName()));
    }
    assertFalse(form.editor().isDirty());
    form.save();
    assertEquals(saved, Files.readString(project.file()));
  }

  /** The data file is no pattern at all, so any attempt to load it would show as a failure. */
  @Test
  void aThousandElementsOpenWithoutTheirDataAndFillOnlyTheRowsInView() throws Exception {
    ProjectFile project = ProjectFile.create(folder, "large");
    AntennaArray array = ArrayLayout.grid("Grid", 32, 32, 15, 15);
    project.project().getArrays().add(array);
    MeasurementSeries series = KeilaFactory.eINSTANCE.createMeasurementSeries();
    series.setArray(array);
    series.getMeasurements().add(KeilaFactory.eINSTANCE.createPatternMeasurement());
    DataFile data = KeilaFactory.eINSTANCE.createDataFile();
    data.setPath("patterns.csv");
    data.setSha256(ContentHash.of(Files.writeString(folder.resolve("patterns.csv"), "unreadable")));
    series.getMeasurements().get(0).getFiles().add(data);
    project.project().getSeries().add(series);
    project.save();

    EditorForm form = EditorForm.open(project.file());
    Table table = form.shown(Table.class).get(0);
    table.setTopIndex(1023);
    Workbench.settle();

    assertEquals(ResultState.Empty.class, ResultService.get().state().getClass());
    assertEquals(1024, table.getItemCount());
    assertEquals("232.5", table.getItem(1023).getText(1));
    assertTrue(Stream.of(table.getItems()).filter(item -> item.getData() != null).count() < 100);
  }
}
