package org.keila.ui.internal.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.keila.model.Study;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.Perspective;
import org.keila.ui.internal.ProjectHandle;
import org.osgi.framework.FrameworkUtil;

/** Shows the manual that comes with the product. */
public final class ManualView extends ViewPart {
  public static final String ID = "org.keila.ui.manual";

  private final List<String> pages = new ArrayList<>();
  private Combo choice;
  private Text search;
  private StyledText text;

  /** Opens the page that explains the active part or, in the editor, the selected study. */
  public static void showForActivePart() {
    IWorkbenchPage page = ProjectHandle.page();
    String part =
        page.getActivePartReference() == null ? "" : page.getActivePartReference().getId();
    String topic =
        part.startsWith("org.keila.ui.charts")
            ? "charts.md"
            : part.equals(OpenProjects.EDITOR) ? "projects.md" : "workbench.md";
    if (page.getSelection() instanceof IStructuredSelection selection
        && selection.getFirstElement() instanceof Study study) {
      topic = "commands.md#" + study.getEngine();
    }
    Perspective.show(ID, IWorkbenchPage.VIEW_ACTIVATE);
    if (page.findView(ID) instanceof ManualView view) {
      view.show(topic);
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(4, 4, 4, 0).applyTo(parent);
    choice = new Combo(parent, SWT.READ_ONLY);
    Collections.list(FrameworkUtil.getBundle(ManualView.class).findEntries("docs", "*.md", false))
        .stream()
        .map(entry -> entry.getPath().replaceFirst(".*/", ""))
        .sorted()
        .forEach(
            page -> {
              pages.add(page);
              choice.add(source(page).lines().findFirst().orElse(page).replaceFirst("^# ", ""));
            });
    choice.addListener(SWT.Selection, event -> show(pages.get(choice.getSelectionIndex())));
    search = new Text(parent, SWT.BORDER);
    search.setMessage("Search; Enter finds the next");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
    search.addListener(SWT.DefaultSelection, event -> findNext());
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    text.setMargins(10, 6, 10, 6);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(text);
    text.addListener(
        SWT.MouseUp, event -> follow(text.getOffsetAtPoint(new Point(event.x, event.y))));
    show("workbench.md");
  }

  @Override
  public void setFocus() {
    text.setFocus();
  }

  /** Shows a page, such as {@code charts.md#reports}. */
  public void show(String link) {
    String[] parts = link.split("#", 2);
    int index = parts[0].isEmpty() ? choice.getSelectionIndex() : pages.indexOf(parts[0]);
    if (index >= 0) {
      choice.select(index);
      ManualText page = new ManualText(source(pages.get(index)));
      text.setText(page.text());
      text.setStyleRanges(page.styles());
      int offset = page.offset(parts.length > 1 ? parts[1] : "");
      text.setCaretOffset(offset);
      text.setTopIndex(text.getLineAtOffset(offset));
    }
  }

  private void follow(int offset) {
    StyleRange style =
        offset < 0 || offset >= text.getCharCount() || text.getSelectionCount() > 0
            ? null
            : text.getStyleRangeAtOffset(offset);
    if (style != null && style.data instanceof String link) {
      show(link);
    }
  }

  /** Looks on from the selection, and then through the other pages. */
  private void findNext() {
    java.util.regex.Pattern wanted =
        java.util.regex.Pattern.compile("(?iu)" + java.util.regex.Pattern.quote(search.getText()));
    int first = choice.getSelectionIndex();
    for (int step = 0; step <= pages.size() && !search.getText().isBlank(); step++) {
      String page = pages.get((first + step) % pages.size());
      Matcher found =
          wanted.matcher(step == 0 ? text.getText() : new ManualText(source(page)).text());
      if (found.find(step == 0 ? text.getSelection().y : 0)) {
        if (step > 0) {
          show(page);
        }
        text.setSelection(found.start(), found.end());
        return;
      }
    }
  }

  private static String source(String page) {
    try (InputStream content =
        FrameworkUtil.getBundle(ManualView.class).getEntry("docs/" + page).openStream()) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
