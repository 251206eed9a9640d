package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.keila.core.Progress;
import org.keila.core.chart.Chart;
import org.keila.core.input.Arguments;
import org.keila.ui.ChartWidget;
import org.keila.ui.Task;
import org.keila.ui.internal.Cells;
import org.keila.ui.internal.Notice;
import org.keila.ui.internal.TaskSlot;

/**
 * A wizard page with a form beside a chart of what the form gives. It is complete when that has
 * worked.
 */
abstract class PreviewPage<T> extends WizardPage {
  private final TaskSlot slot = new TaskSlot();
  private final Path folder;
  private InputForm form;
  private ChartWidget widget;
  private Combo choice;
  private Notice notice;
  private List<Chart> charts = List.of();
  private Optional<T> value = Optional.empty();

  PreviewPage(String title, String description, Path folder) {
    super(title, title, null);
    this.folder = folder;
    setDescription(description);
    setPageComplete(false);
  }

  /** Fills the form, once. */
  abstract void begin();

  /** Returns the work that turns the arguments into a value. It is done in the background. */
  abstract Function<Progress, T> work(Arguments arguments);

  /** Shows the value, through {@link #draw} and {@link #notice}. */
  abstract void present(T found);

  /** Hears that the work gave no value. */
  void failed() {}

  @Override
  @Initializer
  public final void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    form = new InputForm(page, folder, this::update);
    GridDataFactory.fillDefaults().grab(false, true).hint(350, 450).applyTo(form.control());
    Composite right = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(right);
    GridDataFactory.fillDefaults().grab(true, true).hint(580, 450).applyTo(right);
    choice = new Combo(right, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).exclude(true).applyTo(choice);
    choice.addListener(SWT.Selection, event -> widget.show(charts.get(choice.getSelectionIndex())));
    widget =
        ChartWidget.create()
            .orElseThrow(() -> new IllegalStateException("No chart widget is installed"));
    GridDataFactory.fillDefaults().grab(true, true).applyTo(widget.createControl(right));
    notice = new Notice(right, 1);
    page.addDisposeListener(event -> slot.abandon());
    setControl(page);
    begin();
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      form.focus();
    }
  }

  final InputForm form() {
    return form;
  }

  final Notice notice() {
    return notice;
  }

  /** Returns what the form gives, unless it is wrong or is still being worked out. */
  final Optional<T> value() {
    return value;
  }

  /** Forgets the value, and works it out anew. */
  void update() {
    forget();
    if (!form.isValid()) {
      refuse("Correct the marked field.");
      return;
    }
    slot.start(
        Task.of("Preparing a preview", work(form.arguments()))
            .onFailure(
                message -> {
                  failed();
                  refuse(message);
                })
            .onCancel(() -> refuse("The preview was cancelled.")),
        found -> {
          value = Optional.of(found);
          present(found);
          setPageComplete(true);
        });
  }

  final void forget() {
    slot.abandon();
    value = Optional.empty();
    setPageComplete(false);
  }

  /** Shows a message in place of the chart. */
  final void refuse(String message) {
    draw(List.of());
    notice.inform("");
    widget.showMessage(message);
  }

  /** Draws one of some charts, and lets the user choose another. */
  final void draw(List<Chart> others) {
    String kept = choice.getText();
    charts = others;
    choice.setItems(others.stream().map(Chart::title).toArray(String[]::new));
    choice.select(Math.max(0, choice.indexOf(kept)));
    Cells.setShown(choice, others.size() > 1);
    if (others.isEmpty()) {
      widget.showMessage("There is nothing to plot.");
    } else {
      widget.show(others.get(choice.getSelectionIndex()));
    }
  }
}
