package org.keila.ui;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.keila.core.units.Frequency;
import org.keila.ui.internal.Cells;

/** The list from which the user picks the frequency that all views show. */
public final class FrequencyPicker {
  private final Combo combo;
  private List<Frequency> frequencies = List.of();

  /** Takes one cell of a grid layout, and hides itself unless there are several frequencies. */
  public FrequencyPicker(Composite parent) {
    combo = new Combo(parent, SWT.READ_ONLY);
    combo.setLayoutData(new GridData(SWT.BEGINNING, SWT.CENTER, false, false));
    combo.setToolTipText("The frequency that the views show");
    combo.addListener(
        SWT.Selection,
        event -> ResultService.get().choose(frequencies.get(combo.getSelectionIndex())));
    ResultService.get().listen(combo, this::follow);
  }

  private void follow(ResultState state) {
    combo.setEnabled(state instanceof ResultState.Finished);
    if (state instanceof ResultState.Finished finished) {
      list(finished.frequencies());
      combo.select(frequencies.indexOf(finished.result().frequency()));
    } else if (!(state instanceof ResultState.Running)) {
      list(List.of());
    }
    Cells.setShown(combo, frequencies.size() > 1);
  }

  private void list(List<Frequency> others) {
    if (!others.equals(frequencies)) {
      frequencies = others;
      combo.setItems(others.stream().map(Frequency::toString).toArray(String[]::new));
    }
  }
}
