package org.keila.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.keila.core.Progress;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.project.Items;
import org.keila.ui.internal.TaskSlot;
import org.keila.ui.internal.results.Overlay;
import org.keila.ui.internal.results.ThinnedSweep;

/**
 * Runs one request at a time in the background, and tells the views of it. Call it on the UI
 * thread; listeners are called there too.
 */
public final class ResultService {
  private static final ResultService INSTANCE = new ResultService();

  private final List<Consumer<ResultState>> listeners = new CopyOnWriteArrayList<>();
  private ResultState state = new ResultState.Empty();
  private final TaskSlot slot = new TaskSlot();
  private @Nullable Request request;
  private Frequency chosen = Frequency.UNSTATED;

  private ResultService() {}

  public static ResultService get() {
    return INSTANCE;
  }

  public ResultState state() {
    return state;
  }

  /** Returns what was last asked for, whether or not it has ended. */
  public Optional<Request> request() {
    return Optional.ofNullable(request);
  }

  /** Tells a listener of the present state and of each later one, until a widget is disposed. */
  public void listen(Widget owner, Consumer<ResultState> listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
    listener.accept(state);
  }

  /** Starts a request, and cancels the one before it. */
  public void show(Request next) {
    if (request == null || !request.subject().equals(next.subject())) {
      chosen = Frequency.UNSTATED;
    }
    request = next;
    Frequency wanted = chosen;
    List<Request> overlaid =
        next.subject() instanceof Overlay overlay ? overlay.requests() : List.of();
    slot.start(
        Task.of(
                next.title(),
                progress ->
                    overlaid.isEmpty()
                        ? compute(next, wanted, progress)
                        : Overlay.joined(
                            next,
                            IntStream.range(0, overlaid.size())
                                .mapToObj(
                                    n ->
                                        compute(
                                            overlaid.get(n),
                                            wanted,
                                            progress.step(n, overlaid.size())))
                                .toList()))
            .onFailure(message -> publish(new ResultState.Failed(next, message)))
            .onCancel(() -> publish(new ResultState.Failed(next, "The run was cancelled."))),
        this::publish);
    publish(new ResultState.Running(next));
  }

  /** Makes all views show another frequency. One whose result was not kept is computed again. */
  public void choose(Frequency frequency) {
    if (state instanceof ResultState.Finished finished) {
      chosen = frequency;
      finished.outcome().results().stream()
          .filter(result -> result.frequency().equals(frequency))
          .findFirst()
          .ifPresentOrElse(
              result ->
                  publish(
                      new ResultState.Finished(
                          finished.request(),
                          finished.arguments(),
                          finished.frequencies(),
                          finished.outcome(),
                          result)),
              () -> show(finished.request()));
    }
  }

  /** Cancels any request, and empties the views. */
  public void clear() {
    slot.abandon();
    request = null;
    publish(new ResultState.Empty());
  }

  private static ResultState.Finished compute(
      Request request, Frequency wanted, Progress progress) {
    Engine engine = Engine.CATALOGUE.get(request.engine());
    ThinnedSweep sweep = new ThinnedSweep(wanted, Runtime.getRuntime().maxMemory() / 8);
    Arguments arguments = request.arguments().apply(sweep::warn);
    Engines.run(engine, arguments, progress, List.of(sweep));
    // A picture that leaves the workbench must still say that it is simulated.
    UnaryOperator<String> titles =
        title ->
            Items.labelled(title, request.title().toLowerCase(Locale.ROOT).contains("simulat"));
    Outcome plain = sweep.outcome();
    List<Result> results = plain.results().stream().map(result -> result.retitled(titles)).toList();
    return new ResultState.Finished(
        request,
        arguments,
        sweep.frequencies(),
        new Outcome(results, plain.overview().retitled(titles), plain.warnings()),
        results.get(plain.results().indexOf(sweep.chosen())));
  }

  private void publish(ResultState next) {
    state = next;
    // A listener may itself change the state, and then the rest must hear of the newer one.
    listeners.forEach(listener -> SafeRunner.run(() -> listener.accept(state)));
  }
}
