package org.keila.diagnostics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.internal.groups.ElementGroups;
import org.keila.core.pattern.EquivalentCurrents;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * An element's equivalent current at its own position, against those of the others.
 *
 * @param levelDb against the median element
 * @param phaseDegrees against the phase that most elements share, with the known polarity taken out
 * @param peak where its current is strongest, which should be near its position
 */
public record ElementHealth(State state, double levelDb, double phaseDegrees, Position peak) {
  /** The current at an element is a mean over about this distance, in wavelengths. */
  private static final double FOOTPRINT = 0.15;

  /** Coupling seldom turns an element's own current by more than this many degrees. */
  private static final double IN_PHASE = 60;

  /** What the current says of an element. */
  public enum State {
    GOOD,
    /** Its pattern is far weaker than the others. */
    DEAD,
    /** Its phase is within 60° of the opposite. */
    REVERSED,
    /** Its phase is neither right nor opposite, as behind a cable of the wrong length. */
    OFF_PHASE
  }

  /**
   * Judges each element. Where exactly half are opposite to the rest, the first that is alive
   * counts as right.
   *
   * @param patterns with positions, those that the currents were solved from
   * @param polarity the elements that are known to be reversed, and so are not named
   * @param deadDb an element further than this under the median is dead; the sign is ignored
   */
  public static List<ElementHealth> of(
      PatternSet patterns, EquivalentCurrents currents, Polarity polarity, double deadDb) {
    int count = patterns.elements();
    Polarisation main = Polarisation.mainOf(patterns);
    ComplexVector own =
        ComplexVector.of(count, n -> ownCurrent(currents, n, patterns.positions().get(n), main))
            .hadamard(polarity.signs(count));
    // One sheet cannot set elements side by side that are turned, unlike or off it, so their
    // patterns are compared.
    ElementGroups groups = new ElementGroups(patterns, polarity);
    Positions places = patterns.positions();
    boolean onSheet =
        groups.isUniform()
            && places.extent(Position::z) <= FOOTPRINT * currents.frequency().wavelengthMetres();
    double[] levels =
        levelsDb(
            onSheet
                ? currents.currents()
                : patterns
                    .fields()
                    .scaleColumns(
                        ComplexVector.real(Weights.of(patterns.directions()).toArray())
                            .map(Complex::sqrt)));
    IntPredicate alive = n -> levels[n] > -Math.abs(deadDb);
    Complex common = commonPhase(own.select(IntStream.range(0, count).filter(alive).toArray()));
    return IntStream.range(0, count)
        .mapToObj(
            n -> {
              double phase =
                  onSheet ? own.get(n).times(common.conjugate()).degrees() : groups.phaseDegrees(n);
              return alive.test(n)
                  ? new ElementHealth(stateAt(phase), levels[n], phase, peak(currents, n))
                  : new ElementHealth(
                      State.DEAD,
                      levels[n],
                      Double.NaN,
                      new Position(Double.NaN, Double.NaN, Double.NaN));
            })
        .toList();
  }

  private static State stateAt(double degrees) {
    if (Math.abs(degrees) <= IN_PHASE) {
      return State.GOOD;
    }
    return Math.abs(degrees) >= 180 - IN_PHASE ? State.REVERSED : State.OFF_PHASE;
  }

  /** The upper median stays among the living while up to half are dead. */
  private static double[] levelsDb(ComplexMatrix rows) {
    double[] norms = IntStream.range(0, rows.rows()).mapToDouble(n -> rows.row(n).norm()).toArray();
    double[] sorted = Arrays.stream(norms).filter(norm -> norm > 0).sorted().toArray();
    return Arrays.stream(norms)
        .map(norm -> Decibels.ofAmplitude(norm / sorted[sorted.length / 2]))
        .toArray();
  }

  private static Complex ownCurrent(
      EquivalentCurrents currents, int element, Position place, Polarisation main) {
    Positions points = currents.sheet().points();
    double[] squares =
        points.points().stream()
            .mapToDouble(point -> Math.pow(point.minus(place).length(), 2))
            .toArray();
    double nearest = Arrays.stream(squares).min().orElseThrow();
    double width = FOOTPRINT * currents.frequency().wavelengthMetres();
    ComplexVector footprint =
        ComplexVector.of(
            points.size(),
            l -> Complex.real(Math.exp((nearest - squares[l]) / (2 * width * width))));
    return currents.component(currents.currents().row(element), main).inner(footprint);
  }

  /**
   * Squaring makes opposite currents agree, so their common axis is found first, and then its sign.
   */
  private static Complex commonPhase(ComplexVector own) {
    ComplexVector turns = own.map(current -> Complex.phasor(current.arg()));
    Complex axis = Complex.phasor(turns.hadamard(turns).sum().arg() / 2);
    double[] votes = turns.mapToDouble(turn -> Math.signum(turn.times(axis.conjugate()).re()));
    return Arrays.stream(votes).sum() + votes[0] / 2 >= 0 ? axis : axis.negate();
  }

  private static Position peak(EquivalentCurrents currents, int element) {
    double[] strengths = currents.magnitudes(currents.currents().row(element));
    return currents
        .sheet()
        .points()
        .get(
            IntStream.range(0, strengths.length)
                .boxed()
                .max(Comparator.comparingDouble(l -> strengths[l]))
                .orElseThrow());
  }
}
