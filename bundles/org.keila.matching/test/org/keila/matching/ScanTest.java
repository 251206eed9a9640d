package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Seeded.WAVELENGTH;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class ScanTest {

  /**
   * A network that reflects all of the plane wave towards one direction, and nothing orthogonal to
   * it.
   */
  private static Network blindTowards(Positions positions, double thetaDegrees, double phiDegrees) {
    ComplexVector wave =
        positions.factors(Position.towards(thetaDegrees, phiDegrees), Seeded.FREQUENCY);
    return Network.of(
        Seeded.FREQUENCY, wave.asColumn().times(wave.asRow()).times(1.0 / positions.size()));
  }

  private static Result scan(Network network, Positions positions) {
    return Engines.run("scan", Planted.network(network).withValue(ArrayInputs.POSITIONS, positions))
        .first();
  }

  /** Returns a cell of a table that must have one row. */
  private static double cell(Result result, String table, String column) {
    double[] cells = Results.column(result, table, column);
    assertEquals(1, cells.length);
    return cells[0];
  }

  @Test
  void everyLayoutAgreesWithSteeringOneFeedAtATime() {
    Seeded seeded = new Seeded(1);
    Positions grid = Positions.grid(4, 3, 0.02, 0.03);
    List<Positions> layouts =
        List.of(
            Positions.row(12, 0.017),
            Positions.row(15, 0.017).select(14, 0, 3, 4, 5, 1, 7, 8, 9, 10, 12, 13),
            grid,
            Positions.of(12, n -> grid.get(n).plus(new Position(n / 4 % 2 == 0 ? 0 : 0.01, 0, 0))),
            Positions.of(12, n -> grid.get(n / 2)),
            grid.map(at -> at.plus(new Position(1e-6 * seeded.random().nextDouble(), 0, 0))),
            grid.map(at -> at.plus(new Position(0, 0, 0.01 * seeded.random().nextDouble()))));
    double[] u = Directions.evenly(-2, 2, 9);
    for (Positions positions : layouts) {
      Network network = Network.of(Seeded.FREQUENCY, seeded.passive(12, false));
      Feed design = seeded.feed(12);
      ComplexMatrix k = seeded.coupling(12, 0.2);
      for (double[] v : List.of(new double[] {0}, new double[] {-0.4, 0, 1.3})) {
        double[][] plain =
            Scan.of(network, positions, design).reflectedShares(u, v, Progress.IGNORED);
        double[][] corrected =
            Scan.of(network, positions, design).through(k).reflectedShares(u, v, Progress.IGNORED);
        for (int row = 0; row < v.length; row++) {
          for (int i = 0; i < u.length; i++) {
            Feed steered =
                design.steered(
                    positions,
                    new Position(
                        u[i], v[row], Math.sqrt(Math.max(0, 1 - u[i] * u[i] - v[row] * v[row]))),
                    Seeded.FREQUENCY);
            assertEquals(network.reflectedShare(steered), plain[row][i], 1e-12);
            assertEquals(network.reflectedShare(steered.through(k)), corrected[row][i], 1e-12);
          }
        }
      }
    }
  }

  @Test
  void aDenseScanOfAnIrregularArrayIsExactToRoundingError() {
    Seeded seeded = new Seeded(2);
    Positions positions =
        Positions.of(
            10,
            n -> new Position(seeded.random().nextDouble(), 0.1 * seeded.random().nextDouble(), 0));
    Network network = Network.of(Seeded.FREQUENCY, seeded.passive(10, true));
    double[] u = Directions.evenly(-1, 1, 301);
    double[] v = Directions.evenly(0.2, 1.5, 61);
    Scan scan = Scan.of(network, positions, Feed.uniform(10));
    double[][] shares = scan.reflectedShares(u, v, Progress.IGNORED);
    for (int row = 0; row < v.length; row++) {
      for (int i = 0; i < u.length; i++) {
        assertEquals(network.reflectedShare(scan.feedAt(u[i], v[row])), shares[row][i], 1e-12);
      }
    }
  }

  @Test
  void pairsAreSpreadOnlyAlongTheAxesThatHaveNoLattice() {
    Seeded seeded = new Seeded(3);
    Positions grid = Positions.grid(8, 6, 0.02, 0.03);
    Network network = Network.of(Seeded.FREQUENCY, seeded.passive(48, false));
    double[] u = Directions.evenly(-1.5, 1, 91);
    double[] v = Directions.evenly(-0.3, 1.2, 41);
    for (Position scatter :
        List.of(
            Position.ORIGIN,
            new Position(0.02, 0, 0),
            new Position(0, 0.03, 0),
            new Position(0.02, 0.03, 0))) {
      Positions positions =
          grid.map(
              at ->
                  at.plus(
                      new Position(
                          scatter.x() * seeded.random().nextDouble(),
                          scatter.y() * seeded.random().nextDouble(),
                          0)));
      Scan scan = Scan.of(network, positions, seeded.feed(48));
      double[][] shares = scan.reflectedShares(u, v, Progress.IGNORED);
      for (int row = 0; row < v.length; row += 4) {
        for (int i = 0; i < u.length; i += 3) {
          assertEquals(network.reflectedShare(scan.feedAt(u[i], v[row])), shares[row][i], 1e-12);
        }
      }
    }
  }

  @Test
  void aPlantedBlindDirectionOfARowIsFoundWhereverTheRowPoints() {
    Positions alongX = Positions.row(16, 0.4 * WAVELENGTH);
    Network network = blindTowards(alongX, 35, 0);
    for (Positions positions :
        List.of(
            alongX,
            alongX.map(at -> new Position(0, at.x(), 0)),
            alongX.map(at -> new Position(0.6 * at.x(), 0.8 * at.x(), 0)))) {
      Result result = scan(network, positions);
      assertEquals(35, cell(result, "blind", "angleDeg"), 0.05);
      assertEquals(1, cell(result, "blind", "reflectedPower"), 1e-9);
      assertEquals(2.5, result.figure("period"), 1e-9);
      // The half-power points of a uniform row lie 0.443·λ/(N·d) from its beam.
      assertEquals(
          Math.toDegrees(Math.asin(Math.sin(Math.toRadians(35)) + 0.443 / 6.4)),
          cell(result, "blind", "toDeg"),
          0.15);
    }
  }

  @Test
  void aPlantedBlindDirectionOfAGridIsFound() {
    Positions grid = Positions.grid(6, 5, 0.45 * WAVELENGTH, 0.5 * WAVELENGTH);
    Result result = scan(blindTowards(grid, 40, 120), grid);
    assertEquals(40, cell(result, "blindRegions", "thetaDeg"), 0.6);
    assertEquals(120, cell(result, "blindRegions", "phiDeg"), 0.7);
    assertEquals(0, result.get("blind", Table.class).rows());
  }

  @Test
  void aPointAtZeroHertzDoesNotStopASweep() {
    ComplexMatrix s = ComplexMatrix.identity(2).times(0.5);
    List<Network> sweep =
        Stream.of(0.0, 1e9, 2e9).map(hertz -> Network.of(new Frequency(hertz), s)).toList();
    Arguments arguments = Planted.network(sweep.toArray(Network[]::new)).with("spacing", "30mm");
    Outcome scanned = Engines.run("scan", arguments);
    assertEquals(3, scanned.overview().get("figures", Table.class).rows());
    assertEquals(0.25, scanned.first().figure("plain.worstReflectedPower"), 1e-12);
    assertEquals(
        0.25,
        Engines.run("match", arguments.with("steer", "30")).first().figure("reflectedPower"),
        1e-12);
  }

  @Test
  void theBeamOfUncoupledElementsFollowsTheirPatternAndIsUndefinedBeyondTheHorizon() {
    Positions positions = Positions.grid(3, 2, 0.5 * WAVELENGTH, 0.5 * WAVELENGTH);
    PatternSet patterns =
        Seeded.ideal(ElementPattern.parse("cosine:1"), positions, Directions.wholeSphere(3));
    Scan scan =
        Scan.of(
            Network.of(Seeded.FREQUENCY, ComplexMatrix.zeros(6, 6)), positions, Feed.uniform(6));
    double[] u = {-0.6, 0, 0.3, 1.2};
    double[] v = {0, 0.5};
    for (Scan variant :
        List.of(scan, scan.turned(70), scan.through(ComplexMatrix.identity(6).times(3)))) {
      double[][] powers = variant.beamPowers(patterns, u, v, Progress.IGNORED);
      for (int row = 0; row < 2; row++) {
        for (int i = 0; i < 3; i++) {
          assertEquals(6 * (1 - u[i] * u[i] - v[row] * v[row]), powers[row][i], 2e-3);
        }
        assertTrue(Double.isNaN(powers[row][3]));
      }
    }
  }

  @Test
  void theCorrectedFeedOfTheDipolesIsThatOfNumPy() {
    Arguments arguments =
        Arguments.in(Reference.path("dipoles-030"))
            .with("network", "array.s6p")
            .with("positions", "positions.csv");
    Network network = Reference.network("dipoles-030/array.s6p");
    Function<String, Double> reflected =
        feed ->
            network.reflectedShare(
                FeedRecipe.parse(feed).on(new Aperture(6, Optional.empty(), Seeded.FREQUENCY)));
    assertEquals(
        reflected.apply(
            "0.85350872+0.06164998j,1.31685194-0.11099234j,0.97873716-0.04368542j,0.9999003-0.09983369j,1.31954752-0.10656968j,0.85184944+0.06536727j"),
        Engines.run("scan", arguments.with("patterns", "matched.csv").with("sector", "-90:90"))
            .first()
            .figure("corrected.boresightReflectedPower"),
        1e-6);
    assertEquals(
        reflected.apply(
            "1.62688319-0.20445683j,2.03577221-0.28867203j,1.94143336-0.61216091j,1.89530568-0.73312716j,2.02745915-0.28177086j,1.63022587-0.19032963j"),
        Engines.run("scan", arguments.with("correction", "coupling-minus"))
            .first()
            .figure("corrected.boresightReflectedPower"),
        1e-7);
    Checks.assertRefused(
        () -> Engines.run("scan", arguments.with("correction", "least-squares")),
        "needs the patterns");
    Checks.assertRefused(
        () -> Engines.run("scan", arguments.with("positions")), "needs the positions");
  }
}
