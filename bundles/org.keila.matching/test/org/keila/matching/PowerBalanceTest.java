package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Seeded.WAVELENGTH;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.balance.PowerBalance;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Eigensystem;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

class PowerBalanceTest {
  private static final Directions SPHERE = Directions.wholeSphere(6);

  /** An array whose patterns are made to carry 90 % of what its random network accepts. */
  private record Balanced(PatternSet patterns, Network network) {
    static Balanced of(int ports) {
      PatternSet ideal = dipoles(Positions.row(ports, 0.5 * WAVELENGTH));
      Network network =
          Network.of(Seeded.FREQUENCY, new Seeded(ports).passive(ports, true).times(0.9));
      ComplexMatrix mixing =
          power(PowerBalance.overlapOf(ideal), -0.5)
              .times(power(PowerBalance.acceptedBy(network).times(0.9), 0.5));
      return new Balanced(ideal.withFields(mixing.transpose().times(ideal.fields())), network);
    }

    List<String> warnings(UnaryOperator<PatternSet> fault) {
      List<String> warnings = new ArrayList<>();
      PowerBalance.check(fault.apply(patterns), network, warnings::add);
      return warnings;
    }
  }

  private static ComplexMatrix power(ComplexMatrix hermitian, double exponent) {
    Eigensystem modes = hermitian.hermitianEigen();
    return modes
        .vectors()
        .scaleColumns(modes.values().map(value -> Complex.real(Math.pow(value.re(), exponent))))
        .times(modes.vectors().adjoint());
  }

  /** Short dipoles along z, each radiating 1 W: a gain of 1.5·sin²θ = 2π|F|²/η. */
  private static PatternSet dipoles(Positions positions) {
    double peak = Math.sqrt(1.5 * 376.73 / (2 * Math.PI));
    Pattern dipole =
        new Pattern(
            SPHERE,
            ComplexVector.of(
                SPHERE.columns(),
                column ->
                    Complex.real(
                        column % 2 == 0
                            ? peak * Math.sin(Math.toRadians(SPHERE.theta(column / 2)))
                            : 0)));
    PatternSet set = PatternSet.ideal(dipole, positions, Polarity.PLAIN, Seeded.FREQUENCY);
    return set.with(set.conditions().withIncidentWatts(1));
  }

  private static PatternSet moved(PatternSet set, int times) {
    return set.withFields(set.displaced(set.positions().map(at -> at.times(times))).fields());
  }

  private static PatternSet conjugated(PatternSet set) {
    return set.withFields(set.fields().conjugate());
  }

  @Test
  void twoShortDipolesOverlapAsTheirMutualResistanceSays() {
    double x = 2 * Math.PI * 0.3;
    double closedForm = 1.5 * (Math.sin(x) / x + Math.cos(x) / (x * x) - Math.sin(x) / (x * x * x));
    PowerBalance balance =
        PowerBalance.of(
            dipoles(Positions.row(2, 0.3 * WAVELENGTH)),
            Network.of(Seeded.FREQUENCY, ComplexMatrix.identity(2).times(0.6)));
    assertArrayEquals(new double[] {1, 1}, balance.totalEfficiencies(), 1e-3);
    assertArrayEquals(new double[] {0.64, 0.64}, balance.acceptedShares(), 1e-12);
    assertEquals(closedForm, balance.mismatch(), 1e-3);
    assertEquals(closedForm * closedForm, balance.envelopeCorrelation(0, 1), 1e-3);
  }

  @Test
  void aFeedRadiatesTheQuadraticFormOfTheOverlap() {
    PatternSet patterns = Balanced.of(4).patterns();
    Feed feed = new Seeded(1).feed(4);
    double watts =
        Math.pow(Weights.of(SPHERE).norm(patterns.array(feed).field()), 2) / (2 * 376.730313668);
    assertEquals(
        watts, PowerBalance.overlapOf(patterns).times(feed.waves()).inner(feed.waves()).re(), 1e-9);
  }

  @Test
  void aSoundArrayRaisesNoAlarm() {
    for (int ports = 1; ports <= 8; ports++) {
      assertEquals(List.of(), Balanced.of(ports).warnings(set -> set));
    }
  }

  /**
   * Dipoles with their mutual impedances, a loss resistance and a reactance, on sources of about
   * their own resistance.
   */
  @Test
  void lossyMismatchedDipolesRaiseNoAlarm() {
    Random random = new Random(1);
    List<String> warnings = new ArrayList<>();
    for (int trial = 0; trial < 200; trial++) {
      int ports = 2 + trial % 4;
      double step = random.nextDouble(0.15, 0.7);
      Positions positions =
          Positions.of(
              ports, n -> new Position((n + 0.3 * random.nextDouble()) * step * WAVELENGTH, 0, 0));
      double loss = random.nextDouble(0.02, 1.5);
      double reactance = random.nextDouble(-1, 1);
      ComplexMatrix z =
          ComplexMatrix.of(
                  ports,
                  ports,
                  (m, n) -> {
                    double x =
                        2
                            * Math.PI
                            * Math.abs(positions.get(m).x() - positions.get(n).x())
                            / WAVELENGTH;
                    return m == n
                        ? new Complex(1 + loss, reactance + 0.2 * random.nextDouble())
                        : Complex.polar(1.5 / x, -x).times(new Complex(1 / x, 1 - 1 / (x * x)));
                  })
              .times(1 / random.nextDouble(0.6, 2.5));
      // A unit wave drives the currents I − S, and a unit current radiates Re(Z) less its loss.
      ComplexMatrix currents = z.plus(ComplexMatrix.identity(ports)).inverse().times(2);
      PatternSet ideal = dipoles(positions);
      double resistance = z.get(0, 0).re() / (1 + loss);
      PowerBalance.check(
          ideal.withFields(currents.times(Math.sqrt(resistance)).times(ideal.fields())),
          Network.of(Seeded.FREQUENCY, ComplexMatrix.identity(ports).minus(currents)),
          warnings::add);
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void plantedConventionsAreNamedWithTheirOption() {
    Balanced array = Balanced.of(5);
    Checks.assertWarns(array.warnings(PowerBalanceTest::conjugated), "patterns conjugated, which");
    Checks.assertWarns(array.warnings(set -> moved(set, -1)), "--phase-origin element");
    Checks.assertWarns(array.warnings(set -> moved(set, 1)), "--phase-origin common");
    Checks.assertWarns(
        array.warnings(set -> moved(conjugated(moved(set, -1)), 1)),
        "conjugated before their position phase is added");
    Checks.assertWarns(
        array.warnings(set -> Planted.scaled(set, ComplexVector.real(1, 1, -1, 1, 1))),
        "sign of port 3 reversed");

    Checks.assertWarns(array.warnings(set -> set.select(0, 3, 1, 2, 4)), "--order 1,3,4,2,5");
  }

  @Test
  void filesSortedAsTextAreFound() {
    Checks.assertWarns(
        Balanced.of(11).warnings(set -> set.select(0, 9, 10, 1, 2, 3, 4, 5, 6, 7, 8)),
        "--order 1,4,5,6,7,8,9,10,11,2,3");
  }

  @Test
  void aWrongIncidentPowerIsNamed() {
    Balanced array = Balanced.of(4);
    Checks.assertWarns(
        array.warnings(set -> set.with(set.conditions().withIncidentWatts(0.5))), "0.9 W or more");
    Checks.assertWarns(
        array.warnings(set -> set.with(set.conditions().withIncidentWatts(100))),
        "nearer 0.9 W than 100 W");
  }

  @Test
  void anAllPortsDrivenPatternIsNotTakenForAnEmbeddedOne() {
    Balanced array = Balanced.of(4);
    ComplexVector all = array.patterns().array(Feed.uniform(4)).field();
    UnaryOperator<PatternSet> second =
        set ->
            set.withFields(
                ComplexMatrix.ofRows(4, all.size(), n -> n == 1 ? all : set.fields().row(n)));
    assertEquals(1, array.warnings(second).size());
    Checks.assertWarns(array.warnings(second), "pattern of port 2 carries");
    Checks.assertWarns(
        array.warnings(set -> set.withFields(ComplexMatrix.ofRows(4, all.size(), n -> all))),
        "all alike");
    List<String> withoutNetwork = new ArrayList<>();
    PowerBalance.check(second.apply(array.patterns()), withoutNetwork::add);
    Checks.assertWarns(withoutNetwork, "pattern of port 2 carries");
  }

  @Test
  void dataThatAllowsNoBalanceIsPassedOverOrRefusedWithTheReason() {
    Balanced array = Balanced.of(3);
    PatternSet wrong = conjugated(array.patterns());
    Map<String, PatternSet> cases =
        Map.of(
            "known incident power", wrong.with(Conditions.UNKNOWN),
            "whole sphere", wrong.resampled(SPHERE.plane(0)),
            "no phase", wrong.with(wrong.conditions().withoutPhase()),
            "reflecting loads",
                wrong.with(
                    wrong.conditions().withTerminations(Collections.nCopies(3, Termination.SHORT))),
            "there are 2 patterns", wrong.select(0, 1));
    cases.forEach(
        (reason, set) -> {
          assertEquals(List.of(), array.warnings(sound -> set));
          Checks.assertRefused(() -> PowerBalance.of(set, array.network()), reason);
        });
  }
}
