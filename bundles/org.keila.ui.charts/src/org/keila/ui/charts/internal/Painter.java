package org.keila.ui.charts.internal;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.figure.Drawing;
import org.keila.charts.internal.figure.Figure;
import org.keila.charts.internal.figure.Theme;
import org.keila.ui.Failures;
import org.keila.ui.Task;

/**
 * Draws in the background. Of the orders that arrive while it draws, only the last is carried out.
 */
final class Painter extends Job {
  /**
   * What to draw.
   *
   * @param size in SWT's points
   * @param zoom the pixels to a hundred points
   */
  record Order(Exhibit exhibit, Dimension size, int zoom, Theme theme) {}

  /** What was drawn. */
  record Painting(Order order, Figure figure, Drawing drawing, ImageData pixels) {}

  private final AtomicReference<@Nullable Order> waiting = new AtomicReference<>();
  private final Display display;
  private final Consumer<Painting> success;
  private final Consumer<String> failure;
  private @Nullable Painting last;

  /** The handlers are called on the UI thread. */
  Painter(Display display, Consumer<Painting> success, Consumer<String> failure) {
    super("Drawing a chart");
    this.display = display;
    this.success = success;
    this.failure = failure;
    setSystem(true);
    setPriority(INTERACTIVE);
  }

  void paint(Order order) {
    waiting.set(order);
    schedule();
  }

  @Override
  public boolean belongsTo(Object family) {
    return Task.FAMILY.equals(family);
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Order order = waiting.getAndSet(null);
    if (order != null) {
      Runnable ending = attempt(order);
      if (!display.isDisposed()) {
        display.asyncExec(ending);
      }
    }
    return Status.OK_STATUS;
  }

  private Runnable attempt(Order order) {
    try {
      Figure figure = figure(order.exhibit());
      BufferedImage image = Figure.canvas(order.size(), order.zoom() / 100.0);
      Drawing drawing =
          figure.draw(image, order.size(), order.exhibit().viewpoint(), order.theme());
      Painting painting = new Painting(order, figure, drawing, pixels(image));
      last = painting;
      return () -> success.accept(painting);
    } catch (RuntimeException | LinkageError | VirtualMachineError e) {
      String message = Failures.explain(e);
      return () -> failure.accept(message);
    }
  }

  /** Zooming and panning need not project the data again. */
  private Figure figure(Exhibit exhibit) {
    return last != null
            && last.order().exhibit().source().equals(exhibit.source())
            && last.order().exhibit().treatment().equals(exhibit.treatment())
        ? last.figure()
        : new Figure(exhibit.treated());
  }

  /** Hands the pixels of a {@link Figure#canvas} to SWT. */
  static ImageData pixels(BufferedImage image) {
    int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteBuffer bytes = ByteBuffer.allocate(4 * rgb.length);
    bytes.asIntBuffer().put(rgb);
    return new ImageData(
        image.getWidth(),
        image.getHeight(),
        32,
        new PaletteData(0xff0000, 0xff00, 0xff),
        4,
        bytes.array());
  }
}
