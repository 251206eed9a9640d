package org.keila.ui.internal.results;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.Objects;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keila.core.result.Table;
import org.keila.ui.FrequencyPicker;
import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.Act;
import org.keila.ui.internal.Cells;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.Notice;
import org.keila.ui.internal.SystemClipboard;

/** Shows the figures, tables, matrices and warnings of any engine. */
public final class ResultsView extends ViewPart {
  public static final String ID = "org.keila.ui.results";

  private final IAction copy = new Act("&Copy", Icon.COPY, this::copy);
  private final IAction save = new Act("&Save As…", Icon.SAVE, this::save);

  private Combo choice;
  private Notice notice;
  private SheetTable table;
  private List<Sheet> sheets = List.of();
  private ResultState.@Nullable Finished finished;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(4, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);

    choice = new Combo(bar, SWT.READ_ONLY);
    choice.setToolTipText("The part of the result to show");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(choice);
    choice.addListener(SWT.Selection, event -> showSheet());
    new FrequencyPicker(bar);
    notice = new Notice(parent, 1);
    table = new SheetTable(bar, parent);

    copy.setToolTipText("Copy the selected rows, or the whole table");
    save.setToolTipText("Save this part of the result, at all frequencies");
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.COPY.getId(), copy);
    bars.setGlobalActionHandler(
        ActionFactory.SELECT_ALL.getId(), new Act("Select All", table::selectAll));
    MenuManager menu = new MenuManager();
    for (IAction action : List.of(copy, save)) {
      bars.getToolBarManager().add(action);
      menu.add(action);
    }
    table.control().setMenu(menu.createContextMenu(table.control()));
    ResultService.get().listen(choice, this::follow);
  }

  @Override
  public void setFocus() {
    if (!table.control().setFocus()) {
      table.control().getParent().setFocus();
    }
  }

  private void follow(ResultState state) {
    setContentDescription(
        escapeMnemonics(
            Caption.of(
                state,
                state instanceof ResultState.Running running
                    && showsSubjectOf(running.request()))));
    if (state instanceof ResultState.Finished next) {
      show(next);
      notice.warn(next.outcome().warnings());
    } else if (state instanceof ResultState.Running running) {
      if (!showsSubjectOf(running.request())) {
        show(null);
        notice.inform("Computing " + running.request().title() + "…");
      }
    } else {
      show(null);
      if (state instanceof ResultState.Failed failed) {
        notice.fail(failed.message());
      } else {
        notice.inform("Select a study, a measurement or a data file.");
      }
    }
    // While a rerun is under way, the numbers in sight are out of date.
    boolean current = state instanceof ResultState.Finished && !sheets.isEmpty();
    table.control().setEnabled(current);
    choice.setEnabled(current);
    Cells.setShown(choice.getParent(), !sheets.isEmpty());
    copy.setEnabled(current);
    save.setEnabled(current);
  }

  private boolean showsSubjectOf(Request request) {
    return finished != null && finished.request().subject().equals(request.subject());
  }

  private void show(ResultState.@Nullable Finished next) {
    String kept = next != null && showsSubjectOf(next.request()) ? choice.getText() : "";
    finished = next;
    sheets = next == null ? List.of() : Sheet.of(next);
    choice.setItems(sheets.stream().map(Sheet::label).toArray(String[]::new));
    choice.select(Math.max(0, choice.indexOf(kept)));
    showSheet();
  }

  private void showSheet() {
    table.show(sheets.isEmpty() ? Table.EMPTY : sheet().table());
  }

  private Sheet sheet() {
    return sheets.get(choice.getSelectionIndex());
  }

  private void copy() {
    SystemClipboard.put(sheet().tabSeparated(table.chosenRows()));
  }

  private void save() {
    Sheet sheet = sheet();
    new ResultFile(Objects.requireNonNull(finished), sheet.entries().get(0), sheet.overview())
        .askAndSave(getSite().getShell());
  }
}
