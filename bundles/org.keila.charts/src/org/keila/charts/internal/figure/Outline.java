package org.keila.charts.internal.figure;

import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.chart.Series;

/**
 * A trace thinned to what its pixels can show. Of the samples that follow each other within one
 * pixel, the first, lowest, highest and last are kept, so no peak or null is lost.
 */
final class Outline {
  /** The samples of one pixel. */
  private record Bin(int first, int lowest, int highest, int last) {}

  /** A line that goes up and down this many pixels for each one across just blackens an area. */
  private static final double SOLID_PIXELS = 25;

  private final Trace trace;
  private final Frame frame;

  /** The stretches between gaps. */
  private final List<List<Bin>> stretches = new ArrayList<>();

  Outline(Trace trace, Frame frame) {
    this.trace = trace;
    this.frame = frame;
    int size = trace.series().size();
    List<Bin> stretch = new ArrayList<>();
    int next = 0;
    while (next < size) {
      if (trace.isGap(next)) {
        stretch = stretch.isEmpty() ? stretch : new ArrayList<>();
        next++;
      } else {
        if (stretch.isEmpty()) {
          stretches.add(stretch);
        }
        Bin bin = binFrom(next);
        stretch.add(bin);
        next = bin.last() + 1;
      }
    }
  }

  private Bin binFrom(int first) {
    Series series = trace.series();
    double pixel = Math.floor(trace.stride(frame, first));
    int lowest = first;
    int highest = first;
    int next = first + 1;
    while (next < series.size()
        && !trace.isGap(next)
        && Math.floor(trace.stride(frame, next)) == pixel) {
      lowest = series.y(next) < series.y(lowest) ? next : lowest;
      highest = series.y(next) > series.y(highest) ? next : highest;
      next++;
    }
    return new Bin(first, lowest, highest, next - 1);
  }

  /** Returns the samples that are kept, in order, for each stretch between gaps. */
  List<int[]> runs() {
    return stretches.stream().map(Outline::kept).toList();
  }

  private static int[] kept(List<Bin> stretch) {
    int[] kept = new int[4 * stretch.size()];
    int count = 0;
    for (Bin bin : stretch) {
      int earlier = Math.min(bin.lowest(), bin.highest());
      int later = Math.max(bin.lowest(), bin.highest());
      for (int index : new int[] {bin.first(), earlier, later, bin.last()}) {
        if (count == 0 || kept[count - 1] != index) {
          kept[count++] = index;
        }
      }
    }
    return Arrays.copyOf(kept, count);
  }

  void paint(Graphics2D g, Pen pen) {
    Path2D line = new Path2D.Double();
    for (List<Bin> stretch : stretches) {
      if (isSolid(stretch)) {
        paintEnvelope(g, pen, stretch);
      } else {
        extend(line, kept(stretch), true);
      }
    }
    pen.draw(g, line);
  }

  private boolean isSolid(List<Bin> stretch) {
    long tall =
        stretch.stream()
            .filter(bin -> bin.last() - bin.first() >= 3 && height(bin) > SOLID_PIXELS)
            .count();
    return tall > 50 && tall > stretch.size() / 4;
  }

  private double height(Bin bin) {
    return Math.abs(trace.row(frame, bin.highest()) - trace.row(frame, bin.lowest()))
        + Math.abs(trace.column(frame, bin.highest()) - trace.column(frame, bin.lowest()));
  }

  /** Fills between the extremes, which looks the same as the zigzag and is many times quicker. */
  private void paintEnvelope(Graphics2D g, Pen pen, List<Bin> stretch) {
    Path2D envelope = new Path2D.Double();
    extend(envelope, stretch.stream().mapToInt(Bin::highest).toArray(), true);
    extend(envelope, reversed(stretch.stream().mapToInt(Bin::lowest).toArray()), false);
    envelope.closePath();
    g.setPaint(ColourScale.translucent(pen.colour(), 0.8));
    g.fill(envelope);
    g.setStroke(Pen.HAIRLINE);
    g.draw(envelope);
  }

  /** Returns the area between this outline and another that has the same gaps. */
  Path2D areaTo(Outline other) {
    Path2D area = new Path2D.Double();
    for (int i = 0; i < Math.min(stretches.size(), other.stretches.size()); i++) {
      extend(area, kept(stretches.get(i)), true);
      other.extend(area, reversed(kept(other.stretches.get(i))), false);
      area.closePath();
    }
    return area;
  }

  private void extend(Path2D path, int[] samples, boolean afresh) {
    for (int i = 0; i < samples.length; i++) {
      double column = trace.column(frame, samples[i]);
      double row = trace.row(frame, samples[i]);
      if (afresh && i == 0) {
        path.moveTo(column, row);
      } else {
        path.lineTo(column, row);
      }
    }
  }

  private static int[] reversed(int[] samples) {
    return IntStream.range(0, samples.length).map(i -> samples[samples.length - 1 - i]).toArray();
  }
}
