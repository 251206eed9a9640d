package org.keila.core.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.keila.core.units.Decibels;
import org.keila.numerics.ComplexMatrix;

/**
 * Values on an even grid, shown as colours. The ends of the x and y axes are the outer edges of the
 * cells.
 *
 * @param z names the values, and bounds the colour scale
 * @param overlays traces drawn over the cells, in the units of the x and y axes
 */
public record HeatMap(
    String id,
    String title,
    Layout layout,
    Axis x,
    Axis y,
    Axis z,
    Cells cells,
    List<Series> overlays)
    implements Chart {
  /** How the cells are laid out. */
  public enum Layout {
    /** Row 0 is at the top, cells are square, and each shows its value where there is room. */
    MATRIX,
    /** Row 0 is at the bottom. */
    MAP,
    /** As a map, with equal scales on both axes. */
    SQUARE_MAP
  }

  /** A grid of values. */
  public static final class Cells {
    /** Gives the value of each cell. */
    @FunctionalInterface
    public interface Source {
      double at(int row, int column);
    }

    private final int rows;
    private final int columns;
    private final double[] values;

    public Cells(int rows, int columns, Source source) {
      this.rows = rows;
      this.columns = columns;
      values = new double[Math.multiplyExact(rows, columns)];
      Arrays.setAll(values, i -> source.at(i / columns, i % columns));
    }

    public int rows() {
      return rows;
    }

    public int columns() {
      return columns;
    }

    public double get(int row, int column) {
      return values[row * columns + Objects.checkIndex(column, columns)];
    }
  }

  public HeatMap {
    overlays = List.copyOf(overlays);
  }

  /** Describes a map with nothing drawn over it. */
  public HeatMap(String id, String title, Layout layout, Axis x, Axis y, Axis z, Cells cells) {
    this(id, title, layout, x, y, z, cells, List.of());
  }

  public HeatMap with(Series overlay) {
    return new HeatMap(
        id,
        title,
        layout,
        x,
        y,
        z,
        cells,
        Stream.concat(overlays.stream(), Stream.of(overlay)).toList());
  }

  /** Returns a real matrix, with rows and columns numbered from 1. */
  public static HeatMap ofMatrix(String id, String title, Axis z, Cells cells) {
    return new HeatMap(
        id,
        title,
        Layout.MATRIX,
        Axis.counting("Column", cells.columns()),
        Axis.counting("Row", cells.rows()),
        z,
        cells);
  }

  /** Returns the magnitudes of a matrix in dB. */
  public static HeatMap ofMatrix(String id, String title, ComplexMatrix matrix) {
    return ofMatrix(
        id,
        title,
        Axis.of("Magnitude", "dB"),
        new Cells(
            matrix.rows(),
            matrix.columns(),
            (r, c) -> Decibels.ofAmplitude(matrix.get(r, c).abs())));
  }
}
