package org.keila.ui.charts.internal;

import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.keila.ui.internal.Cells;

/** A name, and a slider with its value, in two cells of a grid layout. */
final class Dial {
  private final Label name;
  private final Scale scale;
  private final Label value;
  private int least;

  /**
   * Adds the dial.
   *
   * @param moved hears each whole number that the user moves it to
   */
  Dial(Composite parent, String label, String tip, IntConsumer moved) {
    name = new Label(parent, SWT.NONE);
    name.setText(label);
    GridDataFactory.swtDefaults().applyTo(name);
    Composite cell = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(cell);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
    scale = new Scale(cell, SWT.HORIZONTAL);
    scale.setToolTipText(tip);
    scale.setPageIncrement(5);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(scale);
    scale.addListener(SWT.Selection, event -> moved.accept(least + scale.getSelection()));
    value = new Label(cell, SWT.NONE);
    reserve("−180°");
  }

  /** Shows the dial, or hides it and gives its room to the others. */
  void setShown(boolean shown) {
    Cells.setShown(name, shown);
    Cells.setShown(scale.getParent(), shown);
  }

  void rename(String label) {
    name.setText(label);
  }

  /** Keeps room for the widest value, so that the slider does not move under the pointer. */
  void reserve(String widest) {
    value.setText(widest);
    GridDataFactory.swtDefaults()
        .hint(value.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 4, SWT.DEFAULT)
        .applyTo(value);
    value.requestLayout();
  }

  /** Sets the range and the position, and tells nobody. A range of one value disables it. */
  void set(int lowest, int highest, double position, String text) {
    least = lowest;
    scale.setMaximum(Math.max(1, highest - lowest));
    scale.setSelection((int) Math.round(position) - lowest);
    scale.setEnabled(highest > lowest);
    name.setEnabled(highest > lowest);
    value.setText(text.replace('-', '−'));
  }
}
