package org.keila.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PartInitException;
import org.keila.ui.Failures;
import org.keila.ui.internal.history.HistoryView;
import org.keila.ui.internal.manual.ManualView;
import org.keila.ui.internal.navigator.ProjectsView;
import org.keila.ui.internal.results.ResultsView;

/** Projects on the left, the editor in the middle, and what it gives on the right. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.keila.ui.perspective";
  public static final String CHART = "org.keila.ui.charts.chart";
  public static final String LIVE = "org.keila.ui.charts.live";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    layout.createFolder("projects", IPageLayout.LEFT, 0.21f, editor).addView(ProjectsView.ID);
    IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.52f, "projects");
    details.addView(IPageLayout.ID_OUTLINE);
    details.addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout charts = layout.createFolder("charts", IPageLayout.RIGHT, 0.5f, editor);
    charts.addView(CHART);
    charts.addView(LIVE);
    charts.addPlaceholder(ManualView.ID);
    IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.62f, "charts");
    tables.addView(ResultsView.ID);
    tables.addView(HistoryView.ID);
    tables.addView(IPageLayout.ID_PROBLEM_VIEW);
    tables.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    layout.createFolder("welcome", IPageLayout.BOTTOM, 0.62f, editor).addView(WelcomeView.ID);
  }

  /** Opens a view in one of the modes of {@link org.eclipse.ui.IWorkbenchPage}. */
  public static void show(String view, int mode) {
    try {
      ProjectHandle.page().showView(view, null, mode);
    } catch (PartInitException e) {
      Failures.show("Show View", Failures.explain(e));
    }
  }
}
