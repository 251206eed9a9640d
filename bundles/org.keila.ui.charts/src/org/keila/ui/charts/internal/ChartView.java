package org.keila.ui.charts.internal;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.figure.Note;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.XyChart;
import org.keila.ui.ChartWidget;
import org.keila.ui.Failures;
import org.keila.ui.FrequencyPicker;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.Task;
import org.keila.ui.internal.ProjectEdits;
import org.keila.ui.internal.TaskSlot;
import org.keila.ui.internal.results.Caption;
import org.keila.ui.internal.results.ChosenPort;

/** Shows one of the charts of the present result. Several can be open, each with its own choice. */
@SuppressWarnings("NullAway.Init") // The workbench calls createPartControl before anything else.
public final class ChartView extends ViewPart {
  public static final String ID = "org.keila.ui.charts.chart";

  private final ChartWidget widget = FigureWidget.orBetter();
  private final Optional<Markers> markers = FigureWidget.deskOf(widget).map(Markers::new);
  private final TaskSlot sampling = new TaskSlot();
  private Optional<Chart> shown = Optional.empty();
  private Combo picker;
  private Control plot;
  private List<Chart> charts = List.of();
  private @Nullable Object subject;

  /** The id of the chart that the user last picked. It is shown whenever a result has it. */
  private String wanted = BeamCharts.SPHERE;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Composite header = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 3).applyTo(header);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    picker = new Combo(header, SWT.READ_ONLY);
    picker.setToolTipText("The chart to show");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(picker);
    picker.addListener(SWT.Selection, event -> pick(picker.getSelectionIndex()));
    new FrequencyPicker(header);
    new PatternChoices(parent);
    plot = widget.createControl(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(plot);
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(Icon.ANOTHER.action("Open Another Chart View", this::openAnother));
    ChosenPort.listen(
        parent,
        () -> parent.isVisible() && shown.filter(Layouts::isLayout).isPresent(),
        () -> shown.filter(Layouts::isLayout).ifPresent(this::draw));
    FigureWidget.deskOf(widget).ifPresent(desk -> desk.onPick(this::choosePort));
    ProjectEdits.listenToMarkers(
        getSite().getWorkbenchWindow(), parent, () -> markers.ifPresent(Markers::load));
    parent.addDisposeListener(event -> sampling.abandon());
    ResultService.get().listen(parent, this::follow);
  }

  @Override
  public void setFocus() {
    plot.setFocus();
  }

  private void follow(ResultState state) {
    sampling.abandon();
    if (state instanceof ResultState.Finished finished) {
      if (!finished.request().subject().equals(subject)) {
        clear("");
      }
      subject = finished.request().subject();
      list(finished.charts().stream().filter(widget::draws).toList());
      setTitleToolTip(finished.request().title());
    } else if (state instanceof ResultState.Running running) {
      if (!running.request().subject().equals(subject)) {
        clear("Computing " + running.request().title() + "…");
      }
    } else if (state instanceof ResultState.Failed failed) {
      clear(failed.message());
    } else {
      clear("Select a study, an array, a measurement or an element to see its charts.");
    }
    setContentDescription(escapeMnemonics(Caption.of(state, shown.isPresent())));
  }

  private boolean choosePort(Note note) {
    Object owner = subject;
    boolean layout = shown.filter(Layouts::isLayout).isPresent();
    if (layout && owner != null) {
      Failures.attempt("Select", () -> ChosenPort.choose(owner, note.trace()));
    }
    return layout;
  }

  /** The views of a gallery are computed in the background. */
  private void show(Chart chart) {
    sampling.abandon();
    if (chart instanceof Gallery gallery) {
      if (shown.isEmpty()) {
        widget.showMessage("Computing " + chart.title() + "…");
      }
      sampling.start(
          Task.of(chart.title(), progress -> gallery.views()).onFailure(widget::showMessage),
          views -> draw(chart));
    } else {
      draw(chart);
    }
  }

  private void draw(Chart chart) {
    shown = Optional.of(chart);
    Object owner = Objects.requireNonNullElse(subject, "");
    markers.ifPresentOrElse(
        own -> own.show(owner, Layouts.marked(chart)), () -> widget.show(Layouts.marked(chart)));
  }

  private void clear(String message) {
    subject = null;
    shown = Optional.empty();
    charts = List.of();
    picker.removeAll();
    picker.setEnabled(false);
    widget.showMessage(message);
  }

  private void list(List<Chart> all) {
    if (all.isEmpty()) {
      clear("This result has no charts.");
      return;
    }
    charts = all;
    picker.setItems(all.stream().map(this::label).toArray(String[]::new));
    picker.setEnabled(true);
    int index = Math.max(0, all.stream().map(Chart::id).toList().indexOf(wanted));
    picker.select(index);
    show(all.get(index));
  }

  /** Names a chart by its title, and tells apart those that share one. */
  private String label(Chart chart) {
    Chart first =
        charts.stream()
            .filter(other -> other.title().equals(chart.title()))
            .findFirst()
            .orElse(chart);
    if (first.id().equals(chart.id())) {
      return chart.title().isBlank() ? chart.id() : chart.title();
    }
    boolean polar = chart instanceof XyChart cut && cut.projection() == XyChart.Projection.POLAR;
    return chart.title() + " (" + (polar ? "polar" : chart.id()) + ")";
  }

  private void pick(int index) {
    if (index >= 0) {
      wanted = charts.get(index).id();
      picker.select(index);
      show(charts.get(index));
    }
  }

  /** Opens a view on the chart after this one's. */
  private void openAnother() {
    try {
      ChartView other =
          (ChartView)
              getSite()
                  .getPage()
                  .showView(ID, UUID.randomUUID().toString(), IWorkbenchPage.VIEW_ACTIVATE);
      if (!other.charts.isEmpty()) {
        other.pick((picker.getSelectionIndex() + 1) % other.charts.size());
      }
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW | StatusManager.LOG);
    }
  }
}
