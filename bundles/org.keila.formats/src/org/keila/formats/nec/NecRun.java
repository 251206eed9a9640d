package org.keila.formats.nec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.units.Frequency;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Limits;
import org.keila.formats.text.NumberList;
import org.keila.numerics.Complex;

/** One solution in a listing: its sources and loads, and the currents and fields that follow. */
final class NecRun {
  /** NEC-2 takes the speed of light as 299.8 m/µs. */
  private static final double SPEED_OF_LIGHT = 299.8e6;

  /** A segment's row holds its tag, x, y and z in wavelengths, and its current. */
  private static final int WIDTH = 6;

  final Frequency frequency;

  /** The voltage on each driven segment, by its number. */
  final Map<Integer, Complex> sources = new LinkedHashMap<>();

  final Samples field = new Samples();
  private final List<NecLoad> loads;
  private final NumberList segments = new NumberList();
  private int listed;

  NecRun(Frequency frequency, List<NecLoad> loads) {
    this.frequency = frequency;
    this.loads = List.copyOf(loads);
  }

  /**
   * Takes a row of the table of currents. Segments that the listing leaves out are not a number.
   */
  void addSegment(double[] row) {
    int number = Limits.count(row[0], Limits.SEGMENTS, "segments");
    for (; listed < number; listed++) {
      for (int column : new int[] {1, 2, 3, 4, 6, 7}) {
        segments.add(listed + 1 == number ? row[column] : Double.NaN);
      }
    }
  }

  void spool() {
    segments.spool();
  }

  /** The state of a port in one run. */
  record Port(Position position, Complex amperes, Complex loadOhms, Complex sourceVolts) {
    /** Returns the voltage across the antenna's terminals, behind the series load. */
    Complex volts() {
      return sourceVolts.minus(loadOhms.times(amperes));
    }
  }

  /** Returns the state of some segments, if the listing has the currents of all of them. */
  Optional<List<Port>> ports(List<Integer> numbers) {
    double[] table = segments.toArray();
    List<Port> ports = new ArrayList<>();
    for (int number : numbers) {
      int at = (number - 1) * WIDTH;
      if (number > listed || Double.isNaN(table[at])) {
        return Optional.empty();
      }
      int withinTag =
          (int) IntStream.range(0, number).filter(n -> table[n * WIDTH] == table[at]).count();
      ports.add(
          new Port(
              new Position(table[at + 1], table[at + 2], table[at + 3])
                  .times(SPEED_OF_LIGHT / frequency.hertz()),
              new Complex(table[at + 4], table[at + 5]),
              loads.stream()
                  .filter(load -> load.covers((int) table[at], withinTag, number))
                  .map(load -> load.ohms(frequency))
                  .reduce(Complex.ZERO, Complex::plus),
              sources.getOrDefault(number, Complex.ZERO)));
    }
    return Optional.of(ports);
  }
}
