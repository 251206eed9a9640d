package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.keila.charts.internal.figure.Eye;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.Plan;
import org.keila.model.Study;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.charts.internal.ChartView;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.results.ModelItem;
import org.keila.ui.internal.results.SelectionFollower;

/** The views on the panel example, whose beam is on a sphere. */
@ExtendWith(Workbench.class)
class BeamViewsTest {
  @TempDir Path folder;
  private EditorForm form;
  private Composite view;
  private Pointer pointer;

  @BeforeEach
  void showThePanel() throws PartInitException {
    view = Dialogs.body(Workbench.view(Perspective.CHART, ChartView.class));
    form = new EditorForm(Workbench.openExample("panel", folder));
    form.select(study(0));
    pointer = Pointer.onChart(0);
  }

  private Study study(int index) {
    return form.project().getStudies().get(index);
  }

  private void pick(String title) {
    Dialogs.pick(Workbench.controls(view, Combo.class).get(0), title + " (simulated)");
    Workbench.settle();
  }

  private List<Gallery.View> views() {
    return ((Gallery) pointer.canvas().drawn().orElseThrow()).views();
  }

  @Test
  void theBeamTurnsAndItsMarkersAreSavedWithTheStudyWithoutAnotherRun() throws Exception {
    assertEquals(3, views().size());
    ResultState before = ResultService.get().state();
    pointer.drag(
        1,
        pointer.at(0, 0),
        new Point2D.Double(pointer.at(0, 0).getX() + 40, pointer.at(0, 0).getY()));
    assertEquals(
        Eye.USUAL.azimuthDegrees() - 20,
        pointer.canvas().desk().exhibit().orElseThrow().viewpoint().eye().azimuthDegrees(),
        1);
    pointer.click(pointer.at(0.1, 0.1));
    assertEquals(1, study(0).getMarkers().size());
    assertSame(before, ResultService.get().state());
    form.save();
    form.select(study(1));
    assertEquals(List.of(), pointer.canvas().desk().exhibit().orElseThrow().viewpoint().notes());
    form.select(study(0));
    assertEquals(1, pointer.canvas().desk().exhibit().orElseThrow().viewpoint().notes().size());
    Workbench.view(Perspective.CHART, ChartView.class);
    PlatformUI.getWorkbench()
        .getService(IHandlerService.class)
        .executeCommand(IWorkbenchCommandConstants.EDIT_UNDO, null);
    Workbench.settle();
    assertEquals(List.of(), pointer.canvas().desk().exhibit().orElseThrow().viewpoint().notes());
  }

  @Test
  void aPortOfTheLayoutIsSelectedInTheEditorAndTheOtherWayRound() {
    pick("Coupling to the marked port");
    pointer.click(pointer.at(64.5, -64.5));
    assertEquals(
        form.array().getElements().get(3),
        ((IStructuredSelection) form.editor().getSite().getSelectionProvider().getSelection())
            .getFirstElement());
    assertEquals(3, ((Plan) views().get(0)).chosen());
    form.select(form.array().getElements().get(8));
    assertEquals(8, ((Plan) views().get(0)).chosen());
  }

  @Test
  void twoStudiesAreOverlaidUnderTheirNames() {
    form.select(study(0), study(1));
    assertEquals(
        List.of("Corrected feeds", "Phase and attenuator codes"),
        views().stream().map(each -> each.title().replaceFirst(" \\(.*", "")).toList());
    assertTrue(
        Workbench.page()
            .findViewReference(Perspective.CHART)
            .getContentDescription()
            .startsWith("panel › Corrected feeds"));
  }

  @Test
  void allViewsFollowTheProjectWhoseEditorComesToTheFront() throws PartInitException {
    Workbench.openExample("dipoles", folder);
    assertEquals("dipoles", ((ModelItem) Workbench.result().request().subject()).project().name());
    SelectionFollower.show(ModelItem.of(study(0)).orElseThrow());
    Workbench.settle();
    assertTrue(Workbench.page().isPartVisible(form.editor()));
  }
}
