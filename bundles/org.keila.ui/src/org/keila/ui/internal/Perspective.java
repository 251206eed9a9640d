package org.keila.ui.internal;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Projects on the left, the editor in the middle, and what it gives on the right. */
public final class Perspective implements IPerspectiveFactory {
  public static final String ID = "org.keila.ui.perspective";
  public static final String CHART = "org.keila.ui.charts.chart";
  public static final String LIVE = "org.keila.ui.charts.live";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editor = layout.getEditorArea();
    IFolderLayout details = layout.createFolder("details", IPageLayout.LEFT, 0.17f, editor);
    details.addView(IPageLayout.ID_OUTLINE);
    details.addView(IPageLayout.ID_PROP_SHEET);
    IFolderLayout charts = layout.createFolder("charts", IPageLayout.RIGHT, 0.5f, editor);
    charts.addView(CHART);
    charts.addView(LIVE);
    IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.6f, "charts");
    tables.addView(IPageLayout.ID_PROBLEM_VIEW);
  }
}
