package org.keila.diagnostics;

import java.util.List;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Seeded;

/** Hands planted patterns to the engines, and reads their tables. */
final class Planted {
  static final double WAVELENGTH = Seeded.FREQUENCY.wavelengthMetres();
  static final Directions CUT = Directions.evenCut(-179, 179, 359);

  private Planted() {}

  static Arguments patterns(PatternSet patterns) {
    return with(Arguments.NONE, "patterns", patterns);
  }

  static Arguments with(Arguments arguments, String name, PatternSet patterns) {
    return arguments.withValue(
        Input.of(name, DataTypes.PATTERNS, ""), PatternSet.sweep(name, List.of(patterns)));
  }

  static PatternSet scaled(PatternSet patterns, ComplexVector gains) {
    return patterns.withFields(patterns.fields().scaleRows(gains));
  }

  static PatternSet noisy(PatternSet patterns, double amplitude, long seed) {
    return patterns.withFields(
        patterns
            .fields()
            .plus(
                new Seeded(seed)
                    .matrix(patterns.elements(), patterns.directions().columns())
                    .times(amplitude)));
  }

  static double[] column(Result result, String table, String key) {
    return result.get(table, Table.class).column(key).cells().stream()
        .mapToDouble(cell -> ((Number) cell).doubleValue())
        .toArray();
  }

  static String text(Result result, String key) {
    return result.get(key, Value.Text.class).text();
  }

  static PatternSet patternsIn(Result result, String key) {
    return result.get(key, Value.OfPatterns.class).patterns();
  }
}
