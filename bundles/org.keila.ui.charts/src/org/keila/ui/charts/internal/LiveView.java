package org.keila.ui.charts.internal;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.ui.ChartWidget;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.Task;

/**
 * Runs the last selected compensation study again at each move of a slider. One run is under way at
 * a time, and the moves made meanwhile become one more run. The study itself is not changed.
 */
@SuppressWarnings("NullAway.Init") // The workbench calls createPartControl before anything else.
public final class LiveView extends ViewPart {
  public static final String ID = "org.keila.ui.charts.live";

  /** A run that has taken longer is cancelled by the next move, rather than waited for. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private record Loaded(ResultState.Finished origin, LiveStudy study, LiveControls controls) {}

  private final ChartWidget patterns = FigureWidget.orBetter();
  private final ChartWidget feeds = FigureWidget.orBetter();
  private final IPartListener2 appearance =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (LiveView.this.equals(part.getPart(false)) && stale) {
            start();
          }
        }
      };
  private Composite root;
  private SashForm charts;
  private Label figures;
  private CLabel warning;
  private @Nullable Loaded loaded;
  private @Nullable Task<Outcome> running;
  private Instant started = Instant.EPOCH;
  private boolean stale;

  @Override
  public void createPartControl(Composite parent) {
    root = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
    charts = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
    patterns.createControl(charts);
    feeds.createControl(charts);
    charts.setWeights(59, 41);
    charts.addListener(
        SWT.Resize,
        event ->
            charts.setOrientation(
                charts.getSize().x >= charts.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
    figures = new Label(root, SWT.WRAP | SWT.CENTER);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(figures);
    warning = new CLabel(root, SWT.NONE);
    warning.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(Icon.REVERT.action("Back to the Study's Values", this::revert));
    getSite().getPage().addPartListener(appearance);
    unload();
    ResultService.get().listen(root, this::follow);
  }

  @Override
  public void setFocus() {
    root.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(appearance);
    abandon();
    super.dispose();
  }

  /** Stays with its study while other things are selected. */
  private void follow(ResultState state) {
    Loaded now = loaded;
    if (state instanceof ResultState.Finished finished
        && finished.request().engine().equals(LiveStudy.ENGINE)) {
      if (now != null && now.origin().request().equals(finished.request())) {
        now.controls().choose(finished.result().frequency());
      } else {
        load(finished);
      }
    } else if (state instanceof ResultState.Empty
        || (state instanceof ResultState.Failed failed
            && failed.request().engine().equals(LiveStudy.ENGINE))) {
      unload();
    }
  }

  private void load(ResultState.Finished finished) {
    if (loaded != null
        && loaded.origin().request().subject().equals(finished.request().subject())) {
      abandon();
      loaded.controls().control().dispose();
    } else {
      unload();
      showMessage("Computing " + finished.request().title() + "…");
    }
    LiveControls controls = new LiveControls(root, finished, this::update);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(controls.control());
    controls.control().moveAbove(charts);
    loaded = new Loaded(finished, new LiveStudy(finished.arguments()), controls);
    setContentDescription(finished.request().title());
    root.layout(true, true);
    update();
  }

  private void unload() {
    abandon();
    if (loaded != null) {
      loaded.controls().control().dispose();
    }
    loaded = null;
    setContentDescription("");
    showMessage(
        "Select a compensation study, then move its steering, taper, sector, target or frequency here.");
  }

  private void revert() {
    if (loaded != null) {
      loaded.controls().revert();
    }
  }

  private void update() {
    stale = true;
    if (Instant.now().isAfter(started.plus(PATIENCE))) {
      abandon();
    }
    if (getSite().getPage().isPartVisible(this)) {
      start();
    }
  }

  private void start() {
    Loaded now = loaded;
    if (now == null || running != null) {
      return;
    }
    Map<String, List<String>> changes = now.controls().changes();
    Frequency frequency = now.controls().frequency();
    stale = false;
    started = Instant.now();
    running =
        Task.of("Updating the Live view", progress -> now.study().run(changes, frequency, progress))
            .onFailure(message -> end(() -> showMessage(message)))
            .onCancel(() -> end(() -> showMessage("The run was cancelled.")))
            .start(outcome -> end(() -> show(outcome)));
  }

  private void end(Runnable showing) {
    running = null;
    if (stale) {
      start();
    }
    showing.run();
  }

  private void abandon() {
    if (running != null) {
      running.abandon();
    }
    running = null;
  }

  private void show(Outcome outcome) {
    Result result = outcome.first();
    result
        .chart("patterns")
        .ifPresentOrElse(patterns::show, () -> patterns.showMessage("No patterns"));
    result.chart("feeds").ifPresentOrElse(feeds::show, () -> feeds.showMessage("No feeds"));
    showText(
        Stream.of(
                change(result, "correlation", "Correlation"),
                change(result, "reflectedPower", "Reflected power"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("     ")),
        outcome.warnings());
  }

  /** Writes a figure without and with the correction, if the result has it. */
  private static Optional<String> change(Result result, String key, String label) {
    Function<String, String> text = when -> result.get(key + when, Value.Figure.class).text();
    return result
        .find(key + ".after")
        .map(unused -> label + " " + text.apply(".before") + " → " + text.apply(".after"));
  }

  private void showMessage(String message) {
    patterns.showMessage(message);
    feeds.showMessage("");
    showText("", List.of());
  }

  private void showText(String summary, List<String> warnings) {
    figures.setText(summary);
    warning.setText(escapeMnemonics(String.join(" ", warnings)));
    warning.setToolTipText(escapeMnemonics(String.join("\n\n", warnings)));
    warning.setVisible(!warnings.isEmpty());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .exclude(warnings.isEmpty())
        .applyTo(warning);
    root.layout();
  }
}
