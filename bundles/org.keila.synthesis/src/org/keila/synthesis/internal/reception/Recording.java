package org.keila.synthesis.internal.reception;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.input.InputType;
import org.keila.core.units.Sweep;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/** What the ports of a receiver recorded at one frequency: snapshots, or their covariance. */
record Recording(TitledTable table, List<TitledTable.Row> rows) {
  private static final String EXAMPLE = "snapshot,element,re,im or row,column,re,im";
  private static final String SNAPSHOT = "(snapshot|sample|time|t)(no|number|index|s)?";

  static final InputType<Sweep<Recording>> TYPE =
      new InputType<>(
          InputType.Kind.FILE,
          "FILE",
          (words, context) -> {
            TitledTable table =
                TitledTable.read(context.path(words.get(0)), SNAPSHOT + "|row", EXAMPLE, context);
            return table.sweep(rows -> new Recording(table, rows));
          });

  /** Returns how many snapshots there are, unless the covariance was recorded. */
  OptionalInt snapshots() {
    return table.find(SNAPSHOT).stream()
        .map(column -> (int) rows.stream().map(row -> row.label(column)).distinct().count())
        .findFirst();
  }

  /** Returns E[x·xᴴ] of the ports with these names. */
  ComplexMatrix covariance(List<String> names) {
    OptionalInt snapshot = table.find(SNAPSHOT);
    if (snapshot.isPresent()) {
      Map<String, Integer> places = new HashMap<>();
      rows.forEach(row -> places.putIfAbsent(row.label(snapshot.getAsInt()), places.size()));
      return matrix(
              table.column(TitledTable.ELEMENT, EXAMPLE),
              names,
              snapshot.getAsInt(),
              places,
              places.size())
          .gram()
          .times(1.0 / places.size());
    }
    int column = table.column("col(umn)?", EXAMPLE);
    ComplexMatrix covariance =
        matrix(
            table.column("row", EXAMPLE),
            names,
            column,
            table.elements(column, names),
            names.size());
    if (covariance.minus(covariance.adjoint()).maxAbs() > 0.01 * covariance.maxAbs()) {
      throw new InputException(
              "The covariance is not Hermitian.",
              "Give the mean of x·xᴴ, with the second factor conjugated.")
          .in(table.file());
    }
    return covariance.plus(covariance.adjoint()).times(0.5);
  }

  private ComplexMatrix matrix(
      int down, List<String> names, int across, Map<String, Integer> places, int columns) {
    if ((long) names.size() * columns != rows.size()) {
      throw new InputException(
              "The table has "
                  + rows.size()
                  + " values, but "
                  + names.size()
                  + " ports need "
                  + columns
                  + " each.",
              "Give every port of the patterns, each time.")
          .in(table.file());
    }
    Map<String, Integer> ports = table.elements(down, names);
    Function<TitledTable.Row, Complex> value =
        table.complex().orElseThrow(() -> table.lacks(EXAMPLE));
    Map<Integer, Complex> values = new HashMap<>();
    for (TitledTable.Row row : rows) {
      if (values.put(
              ports.getOrDefault(row.label(down), 0) * columns
                  + places.getOrDefault(row.label(across), 0),
              value.apply(row))
          != null) {
        throw row.fault("This value is given twice.", "Remove or renumber one.");
      }
    }
    ComplexMatrix matrix =
        ComplexMatrix.of(
            names.size(),
            columns,
            (port, column) -> values.getOrDefault(port * columns + column, Complex.ZERO));
    if (!(matrix.maxAbs() > 1e-100 && matrix.maxAbs() < 1e100)) {
      throw new InputException(
              "The values are all zero, or beyond any receiver.", "Check the table.")
          .in(table.file());
    }
    return matrix;
  }
}
