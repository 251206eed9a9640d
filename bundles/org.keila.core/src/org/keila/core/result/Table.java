package org.keila.core.result;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Columns of equal length. For programs it is a list of rows, each a map from key to cell. */
public record Table(List<Column> columns) implements Value.Tabular {
  /** A table to add the first column to. */
  public static final Table EMPTY = new Table(List.of());

  /**
   * A column.
   *
   * @param cells each a Number, String, Boolean or {@link Complex}; the list must not change
   */
  public record Column(String key, String label, Unit unit, List<?> cells) {
    /**
     * Returns a column whose cells are made as they are read, so that a large one takes no memory.
     */
    public static Column computed(
        String key, String label, Unit unit, int size, IntFunction<?> cell) {
      return new Column(key, label, unit, new Computed<>(size, cell));
    }

    public String heading() {
      return unit.heading(label);
    }

    /** Returns a cell as people read it, without the unit. */
    public String text(int row) {
      Object cell = cells.get(row);
      if (cell instanceof Number number) {
        return unit.number(number.doubleValue());
      }
      if (cell instanceof Complex complex) {
        return Numbers.complex(
            complex.times(unit.scale()), unit.decimals() < 0 ? -unit.decimals() : 5);
      }
      return cell instanceof Boolean flag ? new Value.Flag(flag).text() : cell.toString();
    }

    /** Tells whether the cells are words, which line up on the left. */
    public boolean isText() {
      return !cells.isEmpty()
          && cells.get(0) instanceof String text
          && !text.matches("-?(\\d|inf).*");
    }
  }

  public Table {
    columns = List.copyOf(columns);
    if (columns.stream().mapToInt(column -> column.cells().size()).distinct().count() > 1) {
      throw new IllegalArgumentException("Columns of different lengths");
    }
  }

  /** Starts a table with a column of names. */
  public static Table named(String key, String label, List<String> names) {
    return EMPTY.texts(key, label, names);
  }

  /** Starts a table with a column that counts from 1. */
  public static Table numbered(String key, String label, int count) {
    return EMPTY.with(new Column(key, label, Unit.COUNT, new Computed<>(count, row -> row + 1)));
  }

  public Table texts(String key, String label, List<String> cells) {
    return with(new Column(key, label, Unit.NONE, List.copyOf(cells)));
  }

  public Table numbers(String key, String label, Unit unit, double[] cells) {
    return with(new Column(key, label, unit, Arrays.stream(cells).boxed().toList()));
  }

  /** Adds a column with one number from each item. */
  public <T> Table numbers(
      String key, String label, Unit unit, List<T> items, ToDoubleFunction<T> cell) {
    return numbers(key, label, unit, items.stream().mapToDouble(cell).toArray());
  }

  public Table complexes(String key, String label, Unit unit, ComplexVector cells) {
    return with(new Column(key, label, unit, cells.toList()));
  }

  /** Adds the columns x, y and z. */
  public Table coordinates(Positions positions) {
    return numbers("xM", "x", Unit.METRE, positions.points(), Position::x)
        .numbers("yM", "y", Unit.METRE, positions.points(), Position::y)
        .numbers("zM", "z", Unit.METRE, positions.points(), Position::z);
  }

  public Table with(Column column) {
    return new Table(Stream.concat(columns.stream(), Stream.of(column)).toList());
  }

  public int rows() {
    return columns.isEmpty() ? 0 : columns.get(0).cells().size();
  }

  /** Returns a column, or throws {@link NoSuchElementException}. */
  public Column column(String key) {
    return columns.stream()
        .filter(column -> column.key().equals(key))
        .findFirst()
        .orElseThrow(() -> new NoSuchElementException(key));
  }

  @Override
  public Table table() {
    return this;
  }

  @Override
  public Object plain() {
    return new Computed<>(
        rows(),
        row -> {
          Map<String, Object> cells = new LinkedHashMap<>();
          columns.forEach(column -> cells.put(column.key(), column.cells().get(row)));
          return cells;
        });
  }
}
