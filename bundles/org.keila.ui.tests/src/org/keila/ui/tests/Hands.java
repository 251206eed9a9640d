package org.keila.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.Assumptions;
import org.keila.charts.internal.figure.Frame;
import org.keila.testsupport.Program;
import org.keila.ui.Task;
import org.keila.ui.charts.internal.FigureCanvas;

/**
 * A user at the real mouse and keyboard of the X display, who counts the clicks, key strokes and
 * typed texts. A script runs on a thread of its own, so that dialogs stay alive.
 */
final class Hands {
  private int actions;

  private Hands() {}

  /** Runs a script, and returns the number of its actions. */
  static int run(Consumer<Hands> script) {
    Assumptions.assumeTrue(SWT.getPlatform().equals("gtk"), "Real input needs an X display");
    Hands hands = new Hands();
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(
            () -> {
              try {
                script.accept(hands);
              } catch (RuntimeException | AssertionError e) {
                hands.shoot("failure-" + System.nanoTime());
                IntStream.range(0, 3).forEach(n -> hands.key("Escape"));
                throw e;
              }
            });
    Workbench.waitUntil("the script ends", done::isDone);
    done.join();
    Workbench.settle();
    return hands.actions;
  }

  static <T> T ui(Supplier<T> work) {
    return Workbench.display().syncCall(work::get);
  }

  /** Waits for something to appear. */
  static <T> T await(String what, Supplier<Optional<T>> finder) {
    Instant deadline = Instant.now().plusSeconds(20);
    for (Optional<T> found = ui(finder); ; found = ui(finder)) {
      if (found.isPresent()) {
        return found.get();
      }
      assertTrue(Instant.now().isBefore(deadline), "Gave up waiting for " + what);
      pause(30);
    }
  }

  static void until(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(any -> condition.getAsBoolean()));
  }

  private static void pause(int millis) {
    LockSupport.parkNanos(millis * 1_000_000L);
  }

  private static String xdotool(String... words) {
    return Program.output(
        Path.of("."), Stream.concat(Stream.of("xdotool"), Stream.of(words)).toArray(String[]::new));
  }

  /**
   * Waits until the workbench has dealt with what was done. It answers nothing while a file chooser
   * is open.
   */
  void rest() {
    Instant deadline = Instant.now().plusSeconds(30);
    for (int quiet = 0;
        quiet < 3;
        quiet = Job.getJobManager().find(Task.FAMILY).length == 0 ? quiet + 1 : 0) {
      assertTrue(Instant.now().isBefore(deadline), "The work never ends");
      CompletableFuture<Boolean> idle = new CompletableFuture<>();
      Workbench.display().asyncExec(() -> idle.complete(true));
      idle.completeOnTimeout(false, 250, TimeUnit.MILLISECONDS).join();
      pause(30);
    }
  }

  private void act(String... words) {
    rest();
    xdotool(words);
    actions++;
    rest();
  }

  void click(Point at) {
    act("mousemove", "" + at.x, "" + at.y, "sleep", "0.05", "click", "1");
  }

  void doubleClick(Point at) {
    act(
        "mousemove",
        "" + at.x,
        "" + at.y,
        "sleep",
        "0.5",
        "click",
        "--repeat",
        "2",
        "--delay",
        "60",
        "1");
  }

  void drag(Point from, int right, int down) {
    act(
        "mousemove",
        "" + from.x,
        "" + from.y,
        "sleep",
        "0.05",
        "mousedown",
        "1",
        "sleep",
        "0.05",
        "mousemove",
        "" + (from.x + right),
        "" + (from.y + down),
        "sleep",
        "0.1",
        "mouseup",
        "1");
  }

  void key(String key) {
    act("key", key);
  }

  void type(String text) {
    act("type", "--delay", "4", text);
  }

  /** Waits for a window, and gives it the keyboard, as a window manager would. */
  void await(String title) {
    Instant deadline = Instant.now().plusSeconds(20);
    Program.Ended found;
    do {
      assertTrue(Instant.now().isBefore(deadline), "Gave up waiting for the window " + title);
      pause(100);
      found = Program.run(Path.of("."), "xdotool", "search", "--onlyvisible", "--name", title);
    } while (found.status() != 0);
    pause(200);
    xdotool("windowfocus", found.output().lines().findFirst().orElseThrow());
    rest();
  }

  /** A file chooser takes a moment to open its field after the first slash. */
  void type(Path path) {
    xdotool("type", "/");
    pause(700);
    type(path.toString().substring(1) + "/");
    pause(300);
  }

  /** Saves a picture of the screen, if the property {@code keila.shots} names a folder. */
  void shoot(String name) {
    Optional.ofNullable(System.getProperty("keila.shots"))
        .ifPresent(
            folder -> Program.output(Path.of(folder), "import", "-window", "root", name + ".png"));
  }

  static <T extends Control> Stream<T> visible(Class<T> type) {
    return Stream.of(Workbench.display().getShells())
        .flatMap(shell -> Workbench.controls(shell, type).stream())
        .filter(Control::isVisible);
  }

  static Point within(Control control, double across, double down) {
    return ui(
        () ->
            control.toDisplay(
                (int) (control.getSize().x * across), (int) (control.getSize().y * down)));
  }

  private static Point middle(Control parent, Rectangle box) {
    return parent.toDisplay(box.x + box.width / 2, box.y + box.height / 2);
  }

  /** Finds an enabled button of a tool bar by the start of its tip. */
  static Point tool(String tip) {
    return await(
        "the tool " + tip,
        () ->
            visible(ToolBar.class)
                .flatMap(bar -> Stream.of(bar.getItems()))
                .filter(
                    item ->
                        item.isEnabled()
                            && String.valueOf(item.getToolTipText())
                                .replace("&", "")
                                .startsWith(tip))
                .findFirst()
                .map(item -> middle(item.getParent(), item.getBounds())));
  }

  static Point tab(String title) {
    return await(
        "the tab " + title,
        () ->
            visible(CTabFolder.class)
                .flatMap(folder -> Stream.of(folder.getItems()))
                .filter(item -> item.getText().equals(title) && item.isShowing())
                .findFirst()
                .map(
                    item ->
                        item.getParent()
                            .toDisplay(item.getBounds().x + 16, item.getBounds().y + 10)));
  }

  static Point button(String label) {
    return within(
        await(
            "the button " + label,
            () ->
                visible(Button.class)
                    .filter(
                        button ->
                            button.isEnabled()
                                && button.getText().replace("&", "").startsWith(label))
                    .findFirst()),
        0.5,
        0.5);
  }

  static Point row(String text) {
    return await(
        "the row " + text,
        () ->
            visible(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())))
                .filter(item -> item.getText().equals(text))
                .findFirst()
                .map(
                    item -> {
                      item.getParent().showItem(item);
                      return middle(
                          item.getParent(),
                          item.getBounds(item.getParent().getColumnCount() > 1 ? 1 : 0));
                    }));
  }

  /**
   * Scrolls a link of the Welcome view into sight. Its text tells where its links are only by
   * reflection.
   */
  Point link(String words) {
    FormText text = await("the tour", () -> visible(FormText.class).findFirst());
    Rectangle box =
        ui(
            () -> {
              Object model = call(text, "getModel");
              return IntStream.range(0, (int) call(model, "getHyperlinkCount"))
                  .mapToObj(n -> call(model, "getHyperlink", n))
                  .filter(link -> call(link, "getText").equals(words))
                  .map(link -> (Rectangle) call(link, "getBounds"))
                  .findFirst()
                  .orElseThrow();
            });
    ui(
        () -> {
          Stream.<Control>iterate(text, Control::getParent)
              .filter(ScrolledForm.class::isInstance)
              .findFirst()
              .ifPresent(form -> ((ScrolledForm) form).setOrigin(0, box.y - 20));
          return box;
        });
    rest();
    return ui(() -> text.toDisplay(box.x + box.width - 6, box.y + 8));
  }

  private static Object call(Object target, String name, Object... arguments) {
    try {
      if (name.equals("getModel")) {
        java.lang.reflect.Field model = FormText.class.getDeclaredField("model");
        model.setAccessible(true);
        return model.get(target);
      }
      return target
          .getClass()
          .getMethod(name, Stream.of(arguments).map(any -> int.class).toArray(Class<?>[]::new))
          .invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Waits for a chart that is drawn. */
  static FigureCanvas chart(String id) {
    return await(
        "the chart " + id,
        () ->
            visible(FigureCanvas.class)
                .filter(
                    canvas ->
                        canvas.drawing().isPresent()
                            && canvas.drawn().orElseThrow().id().equals(id))
                .findFirst());
  }

  /** Returns the place on the screen of a point of a chart's first panel. */
  static Point at(FigureCanvas canvas, double x, double y) {
    return ui(
        () -> {
          Frame frame = canvas.drawing().orElseThrow().frames().get(0);
          return canvas.toDisplay(
              (int) Math.round(frame.column(x)), (int) Math.round(frame.row(y)));
        });
  }
}
