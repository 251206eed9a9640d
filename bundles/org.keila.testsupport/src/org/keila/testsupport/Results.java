package org.keila.testsupport;

import java.util.List;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;

/** Reads the parts of a result that tests compare. */
public final class Results {
  private Results() {}

  public static List<?> cells(Result result, String table, String column) {
    return result.get(table, Table.class).column(column).cells();
  }

  public static double[] column(Result result, String table, String column) {
    return cells(result, table, column).stream()
        .mapToDouble(cell -> ((Number) cell).doubleValue())
        .toArray();
  }

  public static String text(Result result, String key) {
    return result.get(key, Value.Text.class).text();
  }

  public static PatternSet patterns(Result result, String key) {
    return result.get(key, Value.OfPatterns.class).patterns();
  }
}
