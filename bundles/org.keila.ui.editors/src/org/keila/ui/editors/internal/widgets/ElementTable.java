package org.keila.ui.editors.internal.widgets;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.project.Items;
import org.keila.project.Problem;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.ElementFields;
import org.keila.ui.editors.internal.editing.Field;

/** A table of elements whose cells are edited in place. Only the rows in view are ever filled. */
public final class ElementTable {
  private static final int MOST_ROWS = 8;

  private final Editing editing;
  private final AntennaArray array;
  private final TableViewer viewer;
  private List<ArrayElement> rows = List.of();

  /** Adds the table across a grid of two columns. */
  ElementTable(Composite grid, Editing editing, AntennaArray array, List<Field> fields) {
    this.editing = editing;
    this.array = array;
    viewer = new TableViewer(grid, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL);
    viewer.setUseHashlookup(true);
    viewer.getTable().setHeaderVisible(true);
    viewer.getTable().setLinesVisible(true);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, false)
        .hint(100, 100)
        .applyTo(viewer.getTable());
    viewer.setContentProvider(
        (ILazyContentProvider) index -> viewer.replace(rows.get(index), index));
    ColumnViewerToolTipSupport.enableFor(viewer);
    TableViewerEditor.create(
        viewer,
        new DoubleClick(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    column("No.", SWT.LEFT, 7).setLabelProvider(new Numbering());
    for (Field field : fields) {
      boolean number = field.style() == Field.Style.NUMBER;
      TableViewerColumn column =
          column(
              field.label(),
              number ? SWT.RIGHT : SWT.LEFT,
              field.feature() instanceof EReference ? 22 : 10);
      column.getColumn().setToolTipText(field.help());
      column.setLabelProvider(
          ColumnLabelProvider.createTextProvider(
              row -> isLive(row) ? field.text((EObject) row) : ""));
      column.setEditingSupport(new Cells(field));
    }
    viewer.setInput(array);
    viewer
        .getTable()
        .addListener(
            SWT.Selection,
            event -> {
              List<ArrayElement> chosen =
                  IntStream.of(viewer.getTable().getSelectionIndices())
                      .sorted()
                      .mapToObj(rows::get)
                      .toList();
              if (!chosen.isEmpty() && fields.equals(ElementFields.ALL)) {
                editing.select(chosen);
              }
            });
  }

  private TableViewerColumn column(String title, int alignment, int characters) {
    TableViewerColumn column = new TableViewerColumn(viewer, alignment);
    column.getColumn().setText(title);
    column
        .getColumn()
        .setWidth(
            new PixelConverter(viewer.getTable())
                    .convertWidthInCharsToPixels(Math.max(characters, title.length() + 2))
                + 8);
    return column;
  }

  /** A row may be painted between the removal of its element and the next refresh. */
  private boolean isLive(Object row) {
    return array.equals(((EObject) row).eContainer());
  }

  /** Shows the array as it is now. */
  void refresh() {
    Table table = viewer.getTable();
    if (viewer.isCellEditorActive() && rows.equals(array.getElements())) {
      viewer.update(viewer.getStructuredSelection().toArray(), null);
      return;
    }
    rows = List.copyOf(array.getElements());
    viewer.setItemCount(rows.size());
    table.clearAll();
    ((GridData) table.getLayoutData()).heightHint =
        (Math.min(rows.size(), MOST_ROWS) + 2) * table.getItemHeight();
  }

  /** Passes on the cell that is being edited. */
  void commit() {
    viewer.applyEditorValue();
  }

  /** Selects the elements that are selected in the editor. */
  public void showSelection() {
    Set<EObject> selected = new HashSet<>(editing.selected());
    int[] indices =
        IntStream.range(0, rows.size()).filter(n -> selected.contains(rows.get(n))).toArray();
    if (!Arrays.equals(
        indices, IntStream.of(viewer.getTable().getSelectionIndices()).sorted().toArray())) {
      viewer.getTable().setSelection(indices);
    }
  }

  /** A single click selects, so that rows can be copied and removed. */
  private static final class DoubleClick extends ColumnViewerEditorActivationStrategy {
    DoubleClick(ColumnViewer viewer) {
      super(viewer);
    }

    @Override
    protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
      return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
          && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
    }
  }

  private final class Numbering extends ColumnLabelProvider {
    @Override
    public String getText(Object row) {
      return Items.name((EObject) row);
    }

    @Override
    public @Nullable Image getImage(Object row) {
      return editing
          .worstProblem((EObject) row)
          .map(
              problem ->
                  PlatformUI.getWorkbench()
                      .getSharedImages()
                      .getImage(
                          problem.isError()
                              ? ISharedImages.IMG_OBJS_ERROR_TSK
                              : ISharedImages.IMG_OBJS_WARN_TSK))
          .orElse(null);
    }

    @Override
    public @Nullable String getToolTipText(Object row) {
      return editing.worstProblem((EObject) row).map(Problem::message).orElse(null);
    }
  }

  private final class Cells extends EditingSupport {
    private final Field field;
    private final CellEditor editor;

    Cells(Field field) {
      super(viewer);
      this.field = field;
      editor =
          field.style() == Field.Style.CHOICE
              ? new ComboBoxCellEditor(viewer.getTable(), new String[0], SWT.READ_ONLY)
              : new TextCellEditor(viewer.getTable());
      if (editor instanceof ComboBoxCellEditor list) {
        list.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
        list.getControl().addListener(SWT.Selection, event -> viewer.applyEditorValue());
      }
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      if (editor instanceof ComboBoxCellEditor list) {
        list.setItems(field.options().apply((EObject) row).toArray(String[]::new));
      }
      return editor;
    }

    @Override
    protected boolean canEdit(Object row) {
      return isLive(row);
    }

    @Override
    protected Object getValue(Object row) {
      String text = field.text((EObject) row);
      return editor instanceof ComboBoxCellEditor list
          ? List.of(list.getItems()).indexOf(text)
          : text;
    }

    @Override
    protected void setValue(Object row, Object value) {
      if (isLive(row) && !value.equals(-1)) {
        String text =
            editor instanceof ComboBoxCellEditor list
                ? list.getItems()[(Integer) value]
                : (String) value;
        editing.attempt(() -> editing.set(field, (EObject) row, text));
      }
    }
  }
}
