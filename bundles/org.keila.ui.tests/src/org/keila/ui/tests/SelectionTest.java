package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.IEditingDomainProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.array.Feed;
import org.keila.core.chart.XyChart;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.KeilaPackage;
import org.keila.model.NetworkMeasurement;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.project.Items;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.ReportExport;
import org.keila.ui.internal.navigator.ProjectsView;
import org.keila.ui.internal.results.ModelItem;

@ExtendWith(Workbench.class)
class SelectionTest {
  @TempDir Path folder;

  private ProjectHandle openDipoles() {
    ProjectHandle project = ProjectHandle.of(Workbench.copyExample("dipoles", folder));
    project.openAndRun();
    Workbench.settle();
    return project;
  }

  private static ResultState.Finished select(ProjectHandle project, EObject part) {
    project.reveal(part);
    Workbench.settle();
    ResultState.Finished finished = Workbench.result();
    assertEquals(ModelItem.of(part).orElseThrow(), finished.request().subject());
    return finished;
  }

  @Test
  void anElementShowsItsPatternANetworkItsMatrixAndAStudyItsResults() {
    ProjectHandle project = openDipoles();
    Project model = project.model().project();
    XyChart pattern =
        (XyChart) select(project, model.getArrays().get(0).getElements().get(2)).charts().get(0);
    assertEquals(1, pattern.series().size());
    assertTrue(pattern.series().get(0).name().contains("3"));
    assertEquals(
        6,
        select(project, Items.within(model, NetworkMeasurement.class).get(0))
            .result()
            .matrix("matrix")
            .rows());
    assertEquals(6, select(project, model.getSeries().get(1)).result().figure("elements"));
    assertEquals("compensate", select(project, model.getStudies().get(0)).request().engine());
  }

  @Test
  void editingUndoingAndDiscardingRerunTheShownStudy() {
    ProjectHandle project = openDipoles();
    Feed original = Workbench.result().result().feed("feed");
    ArrayElement third = project.model().project().getArrays().get(0).getElements().get(2);
    Runnable fail =
        () ->
            project.edit(
                "Fail",
                (domain, change) ->
                    change.append(
                        new SetCommand(
                            domain,
                            third,
                            KeilaPackage.Literals.ARRAY_ELEMENT__STATE,
                            ElementState.FAILED)));
    fail.run();
    assertEquals(0, shownFeed().waves().get(2).abs(), "A failed element is not driven");
    IEditorPart editor = project.editor().orElseThrow();
    ((IEditingDomainProvider) editor).getEditingDomain().getCommandStack().undo();
    assertEquals(original.waves().toList(), shownFeed().waves().toList());
    fail.run();
    Workbench.settle();
    Workbench.page().closeEditor(editor, false);
    assertEquals(original.waves().toList(), shownFeed().waves().toList());
  }

  private static Feed shownFeed() {
    Workbench.settle();
    return Workbench.result().result().feed("feed");
  }

  @Test
  void theProjectsViewShowsStudiesAndFilesWithoutAnEditor() throws PartInitException {
    IFile file = Workbench.copyExample("patches", folder);
    ProjectsView view = Workbench.view(ProjectsView.ID, ProjectsView.class);
    TreeViewer tree = (TreeViewer) view.getSite().getSelectionProvider();
    IFile network = ((IFolder) file.getParent()).getFile("data/rh4.s6p");
    Workbench.waitUntil("the files are listed", network::exists);
    tree.refresh();
    tree.expandAll();
    tree.setSelection(new StructuredSelection(tree.getTree().getItem(0).getItem(0).getData()));
    assertEquals(
        ((Study)
                ((ModelItem) tree.getStructuredSelection().getFirstElement())
                    .resolve()
                    .orElseThrow())
            .getEngine(),
        Workbench.result().request().engine());
    tree.setSelection(new StructuredSelection(network));
    assertEquals("rh4.s6p", Workbench.result().request().title());
    assertEquals(0, Workbench.page().getEditorReferences().length);
  }

  @Test
  void aFileOutsideAnyProjectIsPlotted() throws IOException {
    Opening.open(
        Files.writeString(folder.resolve("load.s1p"), "# GHz S MA R 50\n1 0.5 0\n2 0.25 0\n"));
    assertFalse(Workbench.result().charts().isEmpty());
    assertNotNull(Workbench.page().findView(Perspective.CHART));
  }

  @Test
  void closingAProjectEmptiesTheViewsAndLeavesOnlyItsOwnFiles() throws IOException {
    ProjectHandle project = openDipoles();
    project.close();
    Workbench.settle();
    assertInstanceOf(ResultState.Empty.class, ResultService.get().state());
    assertEquals(List.of(), ProjectHandle.all());
    assertTrue(Files.exists(project.file()));
    assertFalse(Files.exists(project.folder().resolve(".project")));
  }

  @Test
  void exportsAReportOfTheUnsavedModel() throws IOException {
    ProjectHandle project = openDipoles();
    Study study = project.model().project().getStudies().get(0);
    project.edit(
        "Rename",
        (domain, change) ->
            change.append(
                new SetCommand(domain, study, KeilaPackage.Literals.ITEM__NAME, "Not saved yet")));
    AtomicReference<Path> saved = new AtomicReference<>();
    ReportExport.task(project, folder.resolve("report.html")).start(saved::set);
    Workbench.settle();
    String page = Files.readString(saved.get());
    assertTrue(page.contains("Not saved yet") && page.contains("0.99858"));
  }
}
