package org.keila.ui.charts.internal;

import java.awt.Dimension;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.figure.Drawing;
import org.keila.charts.internal.figure.Reading;
import org.keila.charts.internal.figure.Theme;
import org.keila.core.chart.Chart;

/** Shows the latest painting of a desk's chart, and over it the cursor and the rubber band. */
public final class FigureCanvas extends Canvas {
  private static final int PADDING = 4;

  private final Desk desk;
  private final Painter painter;
  private Painter.@Nullable Order ordered;
  private Painter.@Nullable Painting painting;
  private @Nullable Image image;
  private @Nullable Point pointer;
  private @Nullable Rectangle band;

  /** The pixels to a hundred points. SWT tells it only by asking an image for them. */
  private int zoom = 100;

  FigureCanvas(Composite parent, Desk desk) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.desk = desk;
    painter = new Painter(getDisplay(), this::hang, this::fail);
    desk.listen(this::refresh);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    addListener(SWT.ZoomChanged, event -> zoom = 100);
    addListener(SWT.Dispose, event -> takeDown());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        desk.exhibit()
                            .map(shown -> shown.source().title())
                            .orElse(desk.message())));
  }

  public Desk desk() {
    return desk;
  }

  /** Returns the layout of what is on screen. */
  public Optional<Drawing> drawing() {
    return Optional.ofNullable(painting).filter(this::isOfSameKind).map(Painter.Painting::drawing);
  }

  /** Returns the chart that is on screen, with any pinned traces. */
  public Optional<Chart> drawn() {
    return Optional.ofNullable(painting).map(shown -> shown.figure().chart());
  }

  /** Returns what the cursor reads. */
  public Optional<Reading> reading() {
    Point at = pointer;
    return at == null ? Optional.empty() : read(at);
  }

  Optional<Reading> read(Point at) {
    return drawing()
        .flatMap(
            drawing ->
                desk.exhibit().flatMap(shown -> drawing.read(at.x, at.y, shown.viewpoint())));
  }

  /** Moves the cursor and the rubber band, or takes them away. */
  void overlay(@Nullable Point cursor, @Nullable Rectangle rubberBand) {
    pointer = cursor;
    band = rubberBand;
    redraw();
  }

  private boolean isOfSameKind(Painter.Painting candidate) {
    Exhibit drawn = candidate.order().exhibit();
    return desk.exhibit()
        .filter(
            shown ->
                Desk.kind(shown.source()).equals(Desk.kind(drawn.source()))
                    && shown.isPolar() == drawn.isPolar())
        .isPresent();
  }

  private void refresh() {
    if (desk.exhibit().isEmpty()) {
      takeDown();
      redraw();
    }
    order();
  }

  private void order() {
    Rectangle area = getClientArea();
    desk.exhibit()
        .filter(shown -> !area.isEmpty())
        .map(
            shown ->
                new Painter.Order(shown, new Dimension(area.width, area.height), zoom, theme()))
        .filter(order -> !order.equals(ordered))
        .ifPresent(
            order -> {
              ordered = order;
              painter.paint(order);
            });
  }

  private Theme theme() {
    return getBackground().getRGB().getHSB()[2] < 0.5 ? Theme.DARK : Theme.LIGHT;
  }

  private void hang(Painter.Painting next) {
    if (!isDisposed() && desk.exhibit().isPresent()) {
      if (image != null) {
        image.dispose();
      }
      painting = next;
      image = new Image(getDisplay(), (ImageDataProvider) wanted -> pixels(next, wanted));
      redraw();
    }
  }

  private ImageData pixels(Painter.Painting source, int wantedZoom) {
    zoom = Math.max(zoom, wantedZoom);
    Dimension size = source.order().size();
    return wantedZoom == source.order().zoom()
        ? source.pixels()
        : source
            .pixels()
            .scaledTo(
                Math.round(size.width * wantedZoom / 100f),
                Math.round(size.height * wantedZoom / 100f));
  }

  private void fail(String message) {
    if (!isDisposed()) {
      desk.showMessage(message);
    }
  }

  private void takeDown() {
    if (image != null) {
      image.dispose();
    }
    image = null;
    painting = null;
    ordered = null;
  }

  private void paint(GC gc) {
    Theme theme = theme();
    gc.setBackground(colour(theme.paper()));
    gc.setForeground(colour(theme.ink()));
    gc.fillRectangle(getClientArea());
    if (image == null) {
      paintMessage(gc);
    } else {
      gc.drawImage(image, 0, 0);
      reading().ifPresent(reading -> paintCursor(gc, reading));
      if (band != null) {
        gc.setLineStyle(SWT.LINE_DASH);
        gc.drawRectangle(band);
      }
    }
    // A new theme or screen shows itself only here.
    order();
  }

  private void paintMessage(GC gc) {
    Rectangle area = getClientArea();
    TextLayout text = new TextLayout(getDisplay());
    text.setFont(getFont());
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(40, area.width - 48));
    text.setText(desk.message());
    text.draw(gc, 24, Math.max(PADDING, (area.height - text.getBounds().height) / 2));
    text.dispose();
  }

  private void paintCursor(GC gc, Reading reading) {
    int x = (int) Math.round(reading.column());
    int y = (int) Math.round(reading.row());
    gc.setAlpha(70);
    drawing()
        .map(drawing -> drawing.frames().get(reading.note().panel()).area().getBounds())
        .ifPresent(
            frame -> {
              gc.drawLine(x, frame.y, x, frame.y + frame.height);
              gc.drawLine(frame.x, y, frame.x + frame.width, y);
            });
    gc.setAlpha(255);
    gc.setAntialias(SWT.ON);
    gc.drawOval(x - 4, y - 4, 8, 8);
    Point extent = gc.stringExtent(reading.text());
    Rectangle box = new Rectangle(x + 10, y + 10, extent.x + 2 * PADDING, extent.y + PADDING);
    box.x = Math.max(0, Math.min(box.x, getClientArea().width - box.width - 1));
    box.y = y > box.height + 12 ? y - box.height - 10 : box.y;
    gc.fillRectangle(box);
    gc.drawString(reading.text(), box.x + PADDING, box.y + PADDING / 2, true);
    gc.setAlpha(130);
    gc.drawRectangle(box);
    gc.setAlpha(255);
  }

  private static Color colour(java.awt.Color colour) {
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue());
  }
}
