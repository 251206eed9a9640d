package org.keila.core.result;

import java.util.ArrayList;
import java.util.List;
import org.keila.core.array.Feed;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * One piece of a result. People see it as a line of text or as a table, and programs as plain data.
 */
public sealed interface Value {
  /**
   * Returns the value as JSON holds it: a Boolean, Number, String, {@link Complex}, or a list or
   * map of those. A number that is not finite becomes null there.
   */
  Object plain();

  /** A value that fits on a line. */
  sealed interface Scalar extends Value {
    String text();
  }

  /** A value that is shown as a table. */
  sealed interface Tabular extends Value
      permits Table, Figures, Complexes, OfFeed, OfMatrix, OfNetwork {
    Table table();
  }

  /** A number; NaN where it is undefined. */
  record Figure(double value, Unit unit) implements Scalar {
    @Override
    public Object plain() {
      return value;
    }

    @Override
    public String text() {
      return unit.format(value);
    }
  }

  /** A word or a sentence. */
  record Text(String text) implements Scalar {
    @Override
    public Object plain() {
      return text;
    }
  }

  /** Yes or no. */
  record Flag(boolean value) implements Scalar {
    @Override
    public Object plain() {
      return value;
    }

    @Override
    public String text() {
      return value ? "yes" : "no";
    }
  }

  /** A list of numbers, usually one an element. */
  record Figures(List<Double> values, Unit unit) implements Tabular {
    public Figures {
      values = List.copyOf(values);
    }

    @Override
    public Object plain() {
      return values;
    }

    @Override
    public Table table() {
      return Table.numbered("number", "No.", values.size())
          .with(new Table.Column("value", "Value", unit, values));
    }
  }

  /** A list of complex numbers, usually one a port. */
  record Complexes(ComplexVector values, Unit unit) implements Tabular {
    @Override
    public Object plain() {
      return values.toList();
    }

    @Override
    public Table table() {
      return Table.numbered("number", "No.", values.size())
          .complexes("value", "Value", unit, values);
    }
  }

  /** A feed: unscaled for programs, and also in dB against its strongest element for people. */
  record OfFeed(Feed feed, List<String> names) implements Tabular {
    public OfFeed {
      names = List.copyOf(names);
    }

    @Override
    public Object plain() {
      return feed.waves().toList();
    }

    @Override
    public Table table() {
      return Table.named("element", "Element", names)
          .numbers("levelDb", "Level", Unit.DECIBEL, feed.levelsDb())
          .numbers("phaseDeg", "Phase", Unit.DEGREE, feed.phasesDegrees())
          .complexes("wave", "Wave", Unit.NONE, feed.waves());
    }
  }

  /** A complex matrix; for programs, a list of rows. */
  record OfMatrix(ComplexMatrix matrix) implements Tabular {
    @Override
    public Object plain() {
      return new Computed<>(matrix.rows(), row -> matrix.row(row).toList());
    }

    @Override
    public Table table() {
      List<Table.Column> columns =
          new ArrayList<>(Table.numbered("row", "Row", matrix.rows()).columns());
      for (int c = 0; c < matrix.columns(); c++) {
        int column = c;
        String number = Integer.toString(c + 1);
        columns.add(
            new Table.Column(
                number,
                number,
                new Unit("", 1, -4),
                new Computed<>(matrix.rows(), row -> matrix.get(row, column))));
      }
      return new Table(columns);
    }
  }

  /**
   * A network: for programs its S, and for people that in dB and degrees. Can be saved as
   * Touchstone.
   */
  record OfNetwork(Network network) implements Tabular {
    @Override
    public Object plain() {
      return new OfMatrix(network.s()).plain();
    }

    @Override
    public Table table() {
      List<Table.Column> columns =
          new ArrayList<>(Table.named("port", "Port", network.names()).columns());
      for (int c = 0; c < network.ports(); c++) {
        int column = c;
        columns.add(
            new Table.Column(
                Integer.toString(c + 1),
                network.names().get(c),
                Unit.NONE,
                new Computed<>(network.ports(), row -> polar(network.s().get(row, column)))));
      }
      return new Table(columns);
    }

    private static String polar(Complex value) {
      return Unit.DECIBEL.format(Decibels.ofAmplitude(value.abs()))
          + " "
          + Unit.DEGREE.format(value.degrees());
    }
  }

  /** Patterns to be saved in a file. People and JSON get only a description of them. */
  record OfPatterns(PatternSet patterns) implements Scalar {
    @Override
    public Object plain() {
      return text();
    }

    @Override
    public String text() {
      return patterns.elements()
          + (patterns.elements() == 1 ? " pattern of " : " patterns of ")
          + patterns.directions();
    }
  }
}
