package org.keila.ui.internal.results;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.keila.core.result.Table;
import org.keila.ui.internal.Cells;

/**
 * Shows a table of any size. Rows are filled as they come into sight. Native tables are slow with
 * hundreds of columns, so a wide one is shown a page of columns at a time.
 */
final class SheetTable {
  private static final int PAGE = 32;
  private static final int MEASURED_ROWS = 40;
  private static final int PADDING = 22;

  private final Combo pages;
  private final Composite holder;
  private org.eclipse.swt.widgets.Table widget;
  private Table table = Table.EMPTY;
  private List<Table.Column> shown = List.of();

  /** Puts the choice of page in a bar, and the table in a cell of another grid. */
  SheetTable(Composite bar, Composite parent) {
    pages = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().applyTo(pages);
    pages.addListener(SWT.Selection, event -> fill());
    holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(holder);
    widget = new org.eclipse.swt.widgets.Table(holder, SWT.NONE);
    show(Table.EMPTY);
  }

  /** Returns the control round the table. Its menu is also that of the table. */
  Control control() {
    return holder;
  }

  void show(Table other) {
    table = other;
    int columns = other.columns().size() - 1;
    String[] labels =
        IntStream.iterate(0, first -> first < columns, first -> first + PAGE)
            .mapToObj(first -> "Columns " + (first + 1) + "–" + Math.min(columns, first + PAGE))
            .toArray(String[]::new);
    if (!Arrays.equals(labels, pages.getItems())) {
      pages.setItems(labels);
      pages.select(0);
    }
    Cells.setShown(pages, labels.length > 1);
    fill();
  }

  void selectAll() {
    widget.selectAll();
  }

  /** Returns the selected rows, or all if none is selected. */
  int[] chosenRows() {
    return widget.getSelectionCount() == 0
        ? IntStream.range(0, table.rows()).toArray()
        : IntStream.of(widget.getSelectionIndices()).sorted().toArray();
  }

  private void fill() {
    long skipped = 1 + (long) PAGE * Math.max(0, pages.getSelectionIndex());
    shown =
        Stream.concat(
                table.columns().stream().limit(1),
                table.columns().stream().skip(skipped).limit(PAGE))
            .toList();
    if (widget.getItemCount() == table.rows() && widget.getColumnCount() == shown.size() + 1) {
      widget.clearAll();
    } else {
      replaceWidget();
    }
    GC gc = new GC(widget);
    try {
      for (int index = 0; index < shown.size(); index++) {
        Table.Column column = shown.get(index);
        TableColumn header = widget.getColumn(index);
        header.setText(escapeMnemonics(column.heading()));
        header.setAlignment(
            column.isText() || column.key().equals(Sheet.FIGURE_VALUES) ? SWT.LEFT : SWT.RIGHT);
        header.setWidth(width(column, gc));
      }
    } finally {
      gc.dispose();
    }
    widget.setVisible(!shown.isEmpty());
  }

  /**
   * On GTK, reshaping a virtual table can leave rows behind that crash the next change of theme.
   */
  private void replaceWidget() {
    boolean focused = widget.isFocusControl();
    widget.setMenu(null);
    widget.dispose();
    widget =
        new org.eclipse.swt.widgets.Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    widget.setHeaderVisible(true);
    widget.setMenu(holder.getMenu());
    // One more than is shown, since GTK stretches the last column.
    IntStream.rangeClosed(0, shown.size())
        .forEach(index -> new TableColumn(widget, SWT.NONE).setWidth(PADDING));
    widget.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    shown.stream().map(column -> column.text(event.index)).toArray(String[]::new)));
    widget.setItemCount(table.rows());
    holder.layout();
    if (focused) {
      widget.setFocus();
    }
  }

  private int width(Table.Column column, GC gc) {
    int step = Math.max(1, table.rows() / MEASURED_ROWS);
    return PADDING
        + IntStream.iterate(0, row -> row < table.rows(), row -> row + step)
            .map(row -> gc.textExtent(column.text(row)).x)
            // Headings are bold on some platforms.
            .reduce(gc.textExtent(column.heading()).x * 9 / 8, Math::max);
  }
}
