package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Feed;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Seeded;

class MatchTest {
  private static final Outcome PATCHES =
      Engines.run("match", Reference.arguments().with("network", "patches/rh3.s6p"));

  private static Network twoPort(double own, double mutual) {
    return Network.of(
        Seeded.FREQUENCY, ComplexMatrix.of(2, 2, (i, j) -> Complex.real(i == j ? own : mutual)));
  }

  @Test
  void thePatchesReflectWhatSalonenPublished() {
    Result result = PATCHES.first();
    assertEquals(0.2582, result.figure("reflectedPower"), 5e-5);
    assertEquals(1.1252, result.figure("worstEigenvector.reflectedPower"), 5e-5);
    assertEquals(0.0033, result.figure("bestEigenvector.reflectedPower"), 5e-5);
    // Salonen (1999) prints the first as 0.263; NumPy gives 0.26249.
    assertArrayEquals(
        new double[] {0.26249, 0.422, 0.548, 0.519, 0.372, 0.212},
        result.feed("worstEigenvector.feed").waves().mapToDouble(Complex::abs),
        5e-4);
    assertArrayEquals(
        new double[] {0.476, 0.349, 0.491, 0.361, 0.414, 0.329},
        result.feed("bestEigenvector.feed").waves().mapToDouble(Complex::abs),
        5e-4);
  }

  @Test
  void theTrueExtremesOfThePatchesAreThoseOfNumPy() {
    assertEquals(1.1796, PATCHES.first().figure("worst.reflectedPower"), 5e-5);
    assertEquals(0.0026, PATCHES.first().figure("best.reflectedPower"), 5e-5);
    assertFalse(PATCHES.first().get("passive", Value.Flag.class).value());
    Checks.assertWarns(PATCHES.warnings(), "not passive");
  }

  @Test
  void noFeedBeatsTheBestOrTheWorst() {
    for (int ports = 1; ports <= 16; ports++) {
      Seeded seeded = new Seeded(ports);
      Network network = Network.of(Seeded.FREQUENCY, seeded.passive(ports, ports % 2 == 0));
      ExtremeFeeds extremes = ExtremeFeeds.of(network);
      assertEquals(0.81, extremes.worst().reflectedShare(), 1e-12);
      assertTrue(extremes.isPassive());
      List<Feed> feeds =
          new ArrayList<>(
              List.of(extremes.bestEigenvector().feed(), extremes.worstEigenvector().feed()));
      for (int trial = 0; trial < 50; trial++) {
        feeds.add(seeded.feed(ports));
        feeds.add(
            new Feed(extremes.best().feed().waves().plus(seeded.feed(ports).waves().times(1e-3))));
      }
      for (Feed feed : feeds) {
        double share = network.reflectedShare(feed);
        assertTrue(
            share >= extremes.best().reflectedShare() - 1e-12
                && share <= extremes.worst().reflectedShare() + 1e-12);
      }
    }
  }

  @Test
  void degenerateNetworksStillHaveExtremes() {
    ComplexMatrix isolator = ComplexMatrix.of(2, 2, (i, j) -> Complex.real(i > j ? 1 : 0));
    Map<ComplexMatrix, List<Double>> cases =
        Map.of(
            ComplexMatrix.zeros(3, 3),
            List.of(0.0, 0.0, 0.0),
            ComplexMatrix.identity(3).times(Complex.J),
            List.of(1.0, 1.0, 1.0),
            isolator,
            List.of(0.0, 1.0, 0.0),
            twoPort(0.25, 0.25).s(),
            List.of(0.0, 0.25, 0.25));
    cases.forEach(
        (s, expected) -> {
          ExtremeFeeds extremes = ExtremeFeeds.of(Network.of(Seeded.FREQUENCY, s));
          assertEquals(expected.get(0), extremes.best().reflectedShare(), 1e-12);
          assertEquals(expected.get(1), extremes.worst().reflectedShare(), 1e-12);
          assertEquals(expected.get(2), extremes.worstEigenvector().reflectedShare(), 1e-12);
          assertTrue(extremes.isPassive());
        });
  }

  @Test
  void theEvenModeOfATwoPortHasItsClosedFormImpedance() {
    ActivePorts ports = ActivePorts.of(twoPort(0.2, 0.3), Feed.uniform(2));
    Checks.assertClose(ComplexVector.real(150, 150), ports.impedancesOhms(), 1e-12);
    assertArrayEquals(new double[] {3, 3}, ports.standingWaveRatios(), 1e-12);
  }

  @Test
  void anUndrivenPortHasNoActiveReflectionAndAnOverdrivenOneNoStandingWaveRatio() {
    ActivePorts idle = ActivePorts.of(twoPort(0.2, 0.3), Feed.of(1, 0));
    Checks.assertClose(Complex.real(0.2), idle.reflections().get(0), 0);
    assertFalse(idle.reflections().get(1).isFinite() || idle.impedancesOhms().get(1).isFinite());
    assertTrue(Double.isNaN(idle.levelsDb()[1]) && Double.isNaN(idle.standingWaveRatios()[1]));
    ActivePorts weak = ActivePorts.of(twoPort(0.2, 0.3), Feed.of(1, 0.1));
    Checks.assertClose(Complex.real(3.2), weak.reflections().get(1), 1e-12);
    assertTrue(Double.isNaN(weak.standingWaveRatios()[1]));
  }

  @Test
  void aConjugateMatchReflectsNothingInWhicheverWavesItIsStated() {
    Complex source = new Complex(30, 40);
    Network load =
        Network.ofStates(
            Seeded.FREQUENCY,
            ComplexVector.of(source.conjugate()).asRow(),
            ComplexMatrix.identity(1),
            ComplexVector.of(source),
            Waves.TRAVELLING);
    assertEquals(
        0, Engines.run("match", Planted.network(load)).first().figure("reflectedPower"), 1e-24);
    Checks.assertClose(
        source.conjugate(), ActivePorts.of(load, Feed.uniform(1)).impedancesOhms().get(0), 1e-12);
  }

  @Test
  void turningTheOddModeGivesTheEvenOneAndAGridTurnsAsAChequerboard() {
    Checks.assertClose(
        ComplexVector.real(1, 1).times(Math.sqrt(0.5)),
        ExtremeFeeds.of(twoPort(0.3, -0.3)).worstAlternated(Optional.empty()).waves(),
        1e-12);
    ExtremeFeeds square =
        ExtremeFeeds.of(
            Network.of(Seeded.FREQUENCY, ComplexMatrix.of(4, 4, (i, j) -> Complex.real(0.2))));
    Checks.assertClose(
        ComplexVector.real(0.5, -0.5, -0.5, 0.5),
        square.worstAlternated(Optional.of(Positions.grid(2, 2, 0.02, 0.03))).waves(),
        1e-12);
  }

  @Test
  void theOverviewNamesTheFrequencyOfTheBestMatch() {
    List<Network> networks =
        IntStream.rangeClosed(1, 5)
            .mapToObj(n -> Network.of(new Frequency(n * 1e9), twoPort(0.1 * n, -0.4).s()))
            .toList();
    Outcome outcome = Engines.run("match", Planted.network(networks.toArray(Network[]::new)));
    assertEquals(4e9, outcome.overview().figure("bestFrequencyHz"));
    assertEquals(0.49, outcome.first().figure("apertureModelPower"), 1e-12);
    assertEquals(0.91, outcome.first().figure("acceptedPower"), 1e-12);
  }
}
