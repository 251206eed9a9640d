package org.keila.ui.editors.internal.widgets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.ElementState;
import org.keila.model.FeedPolarity;
import org.keila.project.ArrayLayout;

/** An array seen from boresight, with x to the right and y up, fitted to an area of pixels. */
final class ArrayPicture {
  private static final int MARGIN = 14;
  private static final int LARGEST_RADIUS = 13;
  private static final int SCALE_BAR = 18;

  private final AntennaArray array;
  private final Positions positions;
  private final Point size;
  private final Position centre;
  private final double pixelsPerMetre;
  private final int radius;

  ArrayPicture(AntennaArray array, Point size) {
    this.array = array;
    this.size = size;
    positions = ArrayLayout.positions(array);
    Position corner =
        new Position(array.getGroundLengthMm(), array.getGroundWidthMm(), 0).times(0.5e-3);
    List<Position> all =
        Stream.concat(
                positions.points().stream(),
                corner.length() > 0 ? Stream.of(corner, corner.times(-1)) : Stream.empty())
            .toList();
    DoubleSummaryStatistics x =
        all.stream().mapToDouble(Position::x).filter(Double::isFinite).summaryStatistics();
    DoubleSummaryStatistics y =
        all.stream().mapToDouble(Position::y).filter(Double::isFinite).summaryStatistics();
    centre = new Position(x.getMin() + x.getMax(), y.getMin() + y.getMax(), 0).times(0.5);
    double step = typicalStep();
    pixelsPerMetre =
        Math.max(
            1e-9,
            Math.min(
                (size.x - 2 * MARGIN) / (x.getMax() - x.getMin() + step),
                (size.y - MARGIN - SCALE_BAR) / (y.getMax() - y.getMin() + step)));
    radius = (int) Math.max(2, Math.min(LARGEST_RADIUS, 0.4 * step * pixelsPerMetre));
  }

  /**
   * Returns the median distance between successive elements, which one stray element does not
   * upset.
   */
  private double typicalStep() {
    double[] steps =
        IntStream.range(1, positions.size())
            .mapToDouble(n -> positions.get(n).minus(positions.get(n - 1)).length())
            .filter(step -> step > 0)
            .sorted()
            .toArray();
    return steps.length == 0 ? 0.02 : steps[(steps.length - 1) / 2];
  }

  private Point pixel(Position at) {
    return new Point(
        (int) Math.round(size.x / 2.0 + (at.x() - centre.x()) * pixelsPerMetre),
        (int) Math.round((size.y - SCALE_BAR / 2.0) / 2 - (at.y() - centre.y()) * pixelsPerMetre));
  }

  /** Returns the topmost element under a pixel. */
  Optional<ArrayElement> elementAt(int x, int y) {
    List<ArrayElement> near =
        within(new Rectangle(x - radius - 1, y - radius - 1, 2 * radius + 3, 2 * radius + 3));
    return near.stream().reduce((lower, upper) -> upper);
  }

  List<ArrayElement> within(Rectangle area) {
    return IntStream.range(0, positions.size())
        .filter(n -> area.contains(pixel(positions.get(n))))
        .mapToObj(array.getElements()::get)
        .toList();
  }

  /** Returns the step of dragging in metres: a power of ten that is no longer than a pixel. */
  double grain() {
    return Math.pow(10, Math.floor(Math.log10(1 / pixelsPerMetre)));
  }

  /** Returns what a movement in pixels is in metres, rounded to the grain. */
  Position displacement(int dx, int dy) {
    return new Position(
            Math.rint(dx / pixelsPerMetre / grain()), Math.rint(-dy / pixelsPerMetre / grain()), 0)
        .times(grain());
  }

  /** Paints the array in the colours of a context, with the selected elements displaced. */
  void paint(GC gc, Set<EObject> selected, Position dragged) {
    Color paper = gc.getBackground();
    Color ink = gc.getForeground();
    Color grey = new Color(0x8a, 0x92, 0x9b);
    gc.setAntialias(SWT.ON);
    gc.setForeground(grey);
    gc.setBackground(grey);
    paintGround(gc);
    paintScale(gc);
    for (int n = 0; n < positions.size(); n++) {
      ArrayElement element = array.getElements().get(n);
      Point at =
          pixel(selected.contains(element) ? positions.get(n).plus(dragged) : positions.get(n));
      Color colour =
          selected.contains(element)
              ? new Color(0xe0, 0x8a, 0x1e)
              : element.getState() == ElementState.ACTIVE ? new Color(0x2f, 0x86, 0xc9) : grey;
      boolean hollow = !hasPort(element);
      gc.setBackground(hollow ? paper : colour);
      gc.setForeground(colour);
      gc.fillOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
      gc.drawOval(at.x - radius, at.y - radius, 2 * radius, 2 * radius);
      gc.setForeground(ink);
      paintMarks(gc, element, at);
      if (radius >= 7) {
        String number = Integer.toString(n + 1);
        Point extent = gc.textExtent(number);
        gc.setForeground(hollow ? ink : new Color(255, 255, 255));
        if (extent.x <= 2 * radius) {
          gc.drawText(number, at.x - extent.x / 2, at.y - extent.y / 2, true);
        }
      }
    }
    gc.setForeground(ink);
  }

  /**
   * A dot marks the feed point, which turns with the roll and the polarity. A line shows a tilt,
   * and a cross a failure.
   */
  private void paintMarks(GC gc, ArrayElement element, Point at) {
    if (element.getState() == ElementState.FAILED) {
      gc.drawLine(at.x - radius, at.y - radius, at.x + radius, at.y + radius);
      gc.drawLine(at.x - radius, at.y + radius, at.x + radius, at.y - radius);
    }
    if (radius >= 4 && hasPort(element)) {
      Position feed =
          Position.towards(
                  90,
                  element.getRollDeg() + (element.getPolarity() == FeedPolarity.REVERSED ? 0 : 180))
              .times(radius);
      gc.setBackground(gc.getForeground());
      gc.fillOval(
          at.x + (int) Math.round(feed.x()) - 2, at.y - (int) Math.round(feed.y()) - 2, 5, 5);
    }
    if (element.getTiltDeg() != 0) {
      Position tilt =
          Position.towards(element.getTiltDeg(), element.getAzimuthDeg()).times(2.2 * radius);
      gc.drawLine(at.x, at.y, at.x + (int) tilt.x(), at.y - (int) tilt.y());
    }
  }

  private void paintGround(GC gc) {
    Position corner =
        new Position(-array.getGroundLengthMm(), array.getGroundWidthMm(), 0).times(0.5e-3);
    Point from = pixel(corner);
    Point to = pixel(corner.times(-1));
    gc.setAlpha(45);
    gc.fillRectangle(from.x, from.y, to.x - from.x, to.y - from.y);
    gc.setAlpha(110);
    Point origin = pixel(Position.ORIGIN);
    gc.drawLine(0, origin.y, size.x, origin.y);
    gc.drawLine(origin.x, 0, origin.x, size.y);
    gc.setAlpha(255);
    gc.drawText("x", size.x - MARGIN, origin.y, true);
    gc.drawText("y", origin.x + 4, 0, true);
  }

  private void paintScale(GC gc) {
    double metres = Math.pow(10, Math.floor(Math.log10(size.x / 4.0 / pixelsPerMetre)));
    int length = (int) Math.round(metres * pixelsPerMetre);
    int y = size.y - SCALE_BAR / 2;
    gc.drawPolyline(new int[] {6, y - 3, 6, y + 2, 6 + length, y + 2, 6 + length, y - 3});
    String wavelengths =
        array.getFrequencyHz() > 0 && Double.isFinite(array.getFrequencyHz())
            ? " = "
                + Numbers.significant(
                    metres / new Frequency(array.getFrequencyHz()).wavelengthMetres(), 3)
                + " λ"
            : "";
    gc.drawText(
        Length.ofMetres(metres) + wavelengths,
        length + 12,
        size.y - gc.getFontMetrics().getHeight() - 1,
        true);
  }

  private static boolean hasPort(ArrayElement element) {
    return element.getState() != ElementState.DUMMY && element.getState() != ElementState.PARASITIC;
  }
}
