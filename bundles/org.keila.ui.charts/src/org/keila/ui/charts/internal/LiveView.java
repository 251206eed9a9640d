package org.keila.ui.charts.internal;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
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
import org.keila.charts.internal.figure.Note;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.Panels;
import org.keila.core.chart.UvMap;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.ui.ChartWidget;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.Task;
import org.keila.ui.internal.ProjectEdits;
import org.keila.ui.internal.Wording;
import org.keila.ui.internal.results.Caption;
import org.keila.ui.internal.results.ShownStudy;

/**
 * Runs the last selected study of a beam again at each move of a slider. One run is under way at a
 * time, and the moves made meanwhile become one more run. The study is changed only when the user
 * applies the values.
 */
@SuppressWarnings("NullAway.Init") // The workbench calls createPartControl before anything else.
public final class LiveView extends ViewPart {
  public static final String ID = "org.keila.ui.charts.live";

  /** A run that has taken longer is cancelled by the next move, rather than waited for. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  private record Loaded(ResultState.Finished origin, LiveStudy study, LiveControls controls) {}

  /** An outcome, and the two of its charts that are drawn. */
  private record Shown(Outcome outcome, Optional<Chart> left, Optional<Chart> right) {}

  private final ChartWidget patterns = FigureWidget.orBetter();
  private final ChartWidget feeds = FigureWidget.orBetter();
  private final Action apply = Icon.APPLY.action("Apply to the Study", this::apply);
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
  private @Nullable Task<Shown> running;
  private Instant started = Instant.EPOCH;
  private boolean stale;

  /** Whether the project has been edited since the study was loaded. */
  private boolean outdated;

  private Optional<UvMap> steerable = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    root = parent;
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(root);
    charts = new SashForm(root, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(charts);
    patterns.createControl(charts);
    feeds.createControl(charts);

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
    getViewSite().getActionBars().getToolBarManager().add(apply);
    FigureWidget.deskOf(feeds).ifPresent(desk -> desk.onPick(this::steerTo));
    ProjectEdits.listen(
        getSite().getWorkbenchWindow(),
        root,
        () -> {
          outdated = true;
          describe();
        });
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
    if (state instanceof ResultState.Finished finished && LiveStudy.suits(finished.request())) {
      if (now != null && now.origin().request().equals(finished.request())) {
        now.controls().choose(finished.result().frequency());
      } else {
        load(finished);
      }
    } else if (state instanceof ResultState.Empty
        || (state instanceof ResultState.Failed failed && LiveStudy.suits(failed.request()))) {
      unload();
    }
    describe();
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
    LiveStudy study = new LiveStudy(finished);
    LiveControls controls = new LiveControls(root, finished, study::reads, this::update);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(controls.control());
    controls.control().moveAbove(charts);
    loaded = new Loaded(finished, study, controls);
    outdated = false;
    root.layout(true, true);
    update();
  }

  private void unload() {
    abandon();
    if (loaded != null) {
      loaded.controls().control().dispose();
    }
    loaded = null;
    describe();
    showMessage("Select an array, or a study that makes a beam, and steer it here.");
  }

  private void describe() {
    Loaded now = loaded;
    boolean changed = now != null && !now.controls().changes().isEmpty();
    apply.setEnabled(
        now != null && changed && ShownStudy.canApply(now.origin().request().subject()));
    setContentDescription(
        now == null
            ? ""
            : escapeMnemonics(Caption.of(now.origin().request()))
                + (outdated
                    ? " (stale: the project has changed)"
                    : running != null
                        ? " (being computed)"
                        : changed ? " (with values that are not applied)" : ""));
  }

  private void apply() {
    if (loaded != null) {
      ShownStudy.apply(loaded.origin().request().subject(), loaded.controls().changes());
    }
  }

  private boolean steerTo(Note note) {
    Loaded now = loaded;
    if (now != null) {
      steerable
          .flatMap(map -> UvMap.direction(map.frame(), note.x(), note.y()))
          .ifPresent(towards -> now.controls().aim(towards.thetaDegrees(), towards.phiDegrees()));
    }
    return steerable.isPresent();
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
        Task.of(
                "Updating the Live view",
                progress -> choose(now.study().run(changes, frequency, progress)))
            .onFailure(message -> end(() -> showMessage(message)))
            .onCancel(() -> end(() -> showMessage("The run was cancelled.")))
            .start(shown -> end(() -> show(shown)));
    describe();
  }

  /**
   * Takes the last beam in 3D and in u and v or, on a cut, the pattern and the feed. It runs in the
   * background.
   */
  private Shown choose(Outcome outcome) {
    Result result = outcome.first();
    List<Chart> spheres =
        Stream.of(BeamCharts.SPHERE, BeamCharts.UV)
            .parallel()
            .flatMap(id -> result.chart(id).filter(patterns::draws).stream())
            .<Chart>map(
                chart -> {
                  List<Gallery.View> views = ((Gallery) chart).views();
                  return Gallery.of(chart.id(), "", views.subList(views.size() - 1, views.size()));
                })
            .toList();
    return spheres.size() == 2
        ? new Shown(outcome, Optional.of(spheres.get(0)), Optional.of(spheres.get(1)))
        : new Shown(
            outcome,
            result.charts().stream().findFirst(),
            result.charts().stream()
                .skip(1)
                .min(Comparator.comparing(chart -> !(chart instanceof Panels)))
                .filter(chart -> !(chart instanceof Gallery)));
  }

  private void end(Runnable showing) {
    running = null;
    if (stale) {
      start();
    }
    showing.run();
    describe();
  }

  private void abandon() {
    if (running != null) {
      running.abandon();
    }
    running = null;
  }

  private void show(Shown shown) {
    Result result = shown.outcome().first();
    shown.left().ifPresentOrElse(patterns::show, () -> patterns.showMessage("No chart"));
    shown.right().ifPresentOrElse(feeds::show, () -> feeds.showMessage(""));
    steerable =
        shown
            .right()
            .filter(Gallery.class::isInstance)
            .map(chart -> (UvMap) ((Gallery) chart).views().get(0));
    Loaded now = loaded;
    if (now != null) {
      steerable.ifPresent(map -> now.controls().pointing(map.beam()));
    }
    charts.setWeights(steerable.isPresent() ? new int[] {50, 50} : new int[] {59, 41});
    showText(
        Stream.of(
                change(result, "correlation", "Correlation"),
                change(result, "reflectedPower", "Reflected power"),
                figure(result, "sidelobeDb"),
                figure(result, "narrowWidthDeg"))
            .flatMap(Optional::stream)
            .collect(Collectors.joining("     ")),
        shown.outcome().warnings().stream().map(Wording::ofFields).toList());
  }

  private static Optional<String> figure(Result result, String key) {
    return result
        .find(key)
        .filter(entry -> entry.value() instanceof Value.Figure)
        .map(entry -> entry.label() + " " + ((Value.Figure) entry.value()).text());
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
