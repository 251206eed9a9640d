package org.keila.formats.variables;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.format.Destination;
import org.keila.core.format.FormatWriter;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Saves every number of a result as a named array. */
abstract class VariablesWriter implements FormatWriter {
  abstract void save(MatVariables variables, OutputStream out) throws IOException;

  @Override
  public boolean holds(Value value) {
    return !(value instanceof Value.Text);
  }

  @Override
  public Output open(Destination destination) {
    MatVariables variables = new MatVariables(destination.frequencies().size());
    return new Output() {
      @Override
      public void write(Result result, Entry chosen) {
        if (result.frequency().isStated()) {
          variables.reals("frequency_hz", result.frequency().hertz());
        }
        // The chosen entry comes first, so that it takes the usual name of its kind.
        Set<Class<?>> kinds = new HashSet<>();
        Stream.concat(
                Stream.of(chosen),
                result.entries().stream().filter(entry -> !entry.key().equals(chosen.key())))
            .forEach(
                entry ->
                    add(
                        variables,
                        entry.key(),
                        entry.value(),
                        kinds.add(entry.value().getClass())));
        variables.nextFrequency();
      }

      @Override
      public void finish(Result overview, List<String> warnings) throws IOException {
        save(variables, destination.files().create(destination.file()));
      }
    };
  }

  private static void add(MatVariables variables, String key, Value value, boolean first) {
    if (value instanceof Value.OfPatterns held) {
      patterns(variables, first ? "" : key + "_", held.patterns());
    } else if (value instanceof Value.OfNetwork held) {
      Network network = held.network();
      variables.matrix(first ? "S" : key, network.s(), true);
      if (first) {
        variables.vector("reference_ohms", network.referenceOhms());
        variables.texts("waves", List.of(InputType.spelling(network.waves())));
        variables.texts("names", network.names());
      }
    } else if (value instanceof Value.OfFeed held) {
      variables.vector(key, held.feed().waves());
      variables.texts("names", held.names());
    } else if (value instanceof Value.OfMatrix held) {
      variables.matrix(key, held.matrix(), true);
    } else if (value instanceof Value.Complexes held && !key.equals("referenceOhms")) {
      variables.vector(key, held.values());
    } else if (value instanceof Value.Figures held) {
      variables.reals(key, held.values().stream().mapToDouble(Double::doubleValue).toArray());
    } else if (value instanceof Value.Figure held) {
      variables.reals(key, held.value());
    } else if (value instanceof Value.Flag held) {
      variables.reals(key, held.value() ? 1 : 0);
    } else if (value instanceof Table table) {
      table
          .columns()
          .forEach(column -> column(variables, key + "_" + column.key(), column.cells()));
    }
  }

  private static void column(MatVariables variables, String name, List<?> cells) {
    if (cells.stream().allMatch(Number.class::isInstance)) {
      variables.reals(
          name, cells.stream().mapToDouble(cell -> ((Number) cell).doubleValue()).toArray());
    } else if (cells.stream().allMatch(Complex.class::isInstance)) {
      variables.vector(name, ComplexVector.of(cells.size(), row -> (Complex) cells.get(row)));
    } else {
      variables.texts(name, cells.stream().map(String::valueOf).toList());
    }
  }

  private static void patterns(MatVariables variables, String prefix, PatternSet set) {
    Directions directions = set.directions();
    int size = directions.size();
    variables.constant(
        prefix + (directions.isSphere() ? "theta_deg" : "angle_deg"),
        ComplexVector.real(directions.thetas()).asRow());
    if (directions.isSphere()) {
      variables.constant(prefix + "phi_deg", ComplexVector.real(directions.phis()).asRow());
    }
    for (int c = 0; c < directions.components(); c++) {
      int component = c;
      variables.matrix(
          prefix + (directions.isSphere() ? List.of("e_theta", "e_phi").get(c) : "field"),
          set.fields()
              .selectColumns(
                  IntStream.range(0, size)
                      .map(i -> i * directions.components() + component)
                      .toArray()),
          set.conditions().hasPhase());
    }
    variables.texts("dimensions", List.of("element", "direction", "frequency"));
    variables.texts("names", set.names());
    set.conditions()
        .incidentWatts()
        .ifPresent(watts -> variables.reals(prefix + "incident_w", watts));
    set.conditions()
        .positions()
        .ifPresent(
            positions ->
                variables.firstOnly(
                    prefix + "positions_m",
                    ComplexMatrix.of(
                        positions.size(),
                        3,
                        (n, axis) ->
                            Complex.real(
                                List.of(
                                        positions.get(n).x(),
                                        positions.get(n).y(),
                                        positions.get(n).z())
                                    .get(axis)))));
  }
}
