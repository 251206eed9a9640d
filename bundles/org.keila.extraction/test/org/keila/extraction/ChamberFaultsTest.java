package org.keila.extraction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Extraction from sets between which the array moved, on loads that are not what they say. */
class ChamberFaultsTest {
  private static final double WAVELENGTH = Seeded.WAVELENGTH;

  @ParameterizedTest
  @CsvSource({
    "sideways,xWavelengths,0.02,0.001",
    "depth,zWavelengths,0.02,0.001",
    "turned,yTurnDeg,0.5,0.03"
  })
  void aRemountIsFoundAndUndone(String folder, String column, double planted, double within) {
    Outcome outcome =
        Engines.run(
            "extract",
            Reference.arguments()
                .with("matched", "remount/" + folder + "/matched.csv")
                .with("shorted", "remount/" + folder + "/shorted.csv")
                .with("open", "remount/" + folder + "/open.csv")
                .with("network", "remount/true.s6p"));
    Result result = outcome.first();
    assertEquals(0, result.figure("largestError"), 0.006);
    assertEquals(
        planted,
        Arrays.stream(Results.column(result, "remounts", column))
            .map(Math::abs)
            .max()
            .orElseThrow(),
        within);
    assertEquals(List.of(), outcome.warnings());
  }

  /** Short dipoles along y, wherever the array stands, with the field of each in closed form. */
  private static ComplexMatrix fields(
      Positions positions, Directions directions, Frame turn, Position shift) {
    Position axis = turn.y();
    return ComplexMatrix.of(
        positions.size(),
        directions.columns(),
        (n, column) -> {
          int i = column / directions.components();
          Position towards = directions.unitVectors().get(i);
          double level =
              !directions.isSphere()
                  ? 1 + 0.5 * towards.dot(turn.z())
                  : axis.dot(
                      column % 2 == 0
                          ? Position.alongTheta(directions.theta(i), directions.phi(i))
                          : Position.alongPhi(directions.phi(i)));
          return Complex.polar(
                  1,
                  2 * Math.PI * towards.dot(turn.turn(positions.get(n)).plus(shift)) / WAVELENGTH)
              .times(level);
        });
  }

  private static PatternSet measured(
      PlantedArray array, ComplexMatrix fields, ComplexVector loads) {
    PatternSet set =
        new PlantedArray(array.seeded(), array.s(), array.matched().withFields(fields))
            .on(loads)
            .patterns();
    return set.withFields(
        set.fields().plus(array.seeded().matrix(array.ports(), fields.columns()).times(0.003)));
  }

  private static PlantedArray array(Seeded seeded, Positions positions, Directions directions) {
    return new PlantedArray(
        seeded,
        seeded.passive(positions.size(), true).times(0.6),
        PatternSet.of(
            Seeded.FREQUENCY,
            directions,
            fields(positions, directions, Frame.STANDARD, Position.ORIGIN)));
  }

  @ParameterizedTest
  @ValueSource(ints = {90, 180})
  void aPlanarArrayMayShiftAndTurnAnyWay(int lastTheta) {
    Positions grid = Positions.grid(3, 2, 0.55 * WAVELENGTH, 0.55 * WAVELENGTH);
    Directions directions =
        Directions.grid(
            Directions.evenly(0, lastTheta, lastTheta / 5 + 1), Directions.evenly(0, 355, 72));
    PlantedArray array = array(new Seeded(3), grid, directions);
    Position shift = new Position(0.03, -0.02, 0.04).times(WAVELENGTH);
    Position turn = new Position(0.6, -0.4, 1);
    ComplexVector shorts = ComplexVector.filled(6, PlantedArray.SHORT);
    ExactFit fit =
        ExactFit.of(
            ExtractionProblem.of(
                measured(array, array.matched().fields(), shorts.times(0)),
                new TerminatedPatterns(
                    measured(
                        array,
                        fields(grid, directions, Frame.about(turn.unit(), turn.length()), shift),
                        shorts),
                    shorts),
                new TerminatedPatterns(
                    measured(array, array.matched().fields(), shorts.times(-1)), shorts.times(-1))),
            Assertions::fail,
            Progress.IGNORED);
    assertEquals(0, fit.remounts().get(0).shift().minus(shift).length(), 0.001 * WAVELENGTH);
    assertEquals(0, fit.remounts().get(0).turn().minus(turn).length(), 0.03);
    assertEquals(Remount.NONE, fit.remounts().get(1));
    assertEquals(0, fit.s().minus(array.s()).maxAbs(), 0.003);
  }

  /**
   * Returns a series on loads with errors, after a move, through a chamber with a smooth ripple.
   */
  private static PatternSet spoilt(
      PlantedArray array,
      Positions row,
      double load,
      double move,
      double ripple,
      double tolerance) {
    Random random = array.seeded().random();
    Directions cut = array.matched().directions();
    Position shift =
        new Position(random.nextGaussian(), 0, random.nextGaussian())
            .times(0.02 * move * WAVELENGTH);
    ComplexMatrix moved =
        fields(
            row, cut, Frame.about(Frame.STANDARD.y(), 0.5 * move * random.nextGaussian()), shift);
    ComplexVector loads =
        ComplexVector.of(
            6,
            port ->
                new Complex(random.nextGaussian(), random.nextGaussian())
                    .times(tolerance / Math.sqrt(2))
                    .plus(Complex.real(load)));
    ComplexMatrix harmonics =
        ComplexMatrix.of(
            21, cut.size(), (m, i) -> Complex.phasor((m - 10) * Math.toRadians(cut.angle(i))));
    ComplexVector gains =
        array
            .seeded()
            .matrix(1, 21)
            .times(harmonics)
            .row(0)
            .map(sum -> Complex.ONE.plus(sum.times(ripple / Math.sqrt(21))));
    PatternSet set = measured(array, moved.scaleColumns(gains), loads);
    return set.withFields(
        set.fields()
            .scaleRows(
                array
                    .randomGains()
                    .map(gain -> Complex.polar(Math.pow(gain.abs(), 0.1), gain.arg() / 5))));
  }

  @ParameterizedTest
  @CsvSource({"1,0,0", "0,0.01,0", "0,0,0.02", "1,0.01,0.01", "1,0.003,0.003"})
  void theUncertaintyIsHonest(double move, double ripple, double tolerance) {
    Positions row = Positions.row(6, WAVELENGTH / 2);
    List<double[]> entries = new ArrayList<>();
    for (int seed = 0; seed < 20; seed++) {
      PlantedArray array = array(new Seeded(seed), row, Seeded.CUT);
      ExactFit fit =
          ExactFit.of(
              ExtractionProblem.of(
                  spoilt(array, row, 0, 0, ripple, tolerance),
                  TerminatedPatterns.of(
                      spoilt(array, row, -1, move, ripple, tolerance), PlantedArray.SHORT),
                  TerminatedPatterns.of(
                      spoilt(array, row, 1, move, ripple, tolerance), PlantedArray.OPEN)),
              tolerance,
              Warnings.IGNORED,
              Progress.IGNORED);
      IntStream.range(0, 36)
          .forEach(
              n ->
                  entries.add(
                      new double[] {
                        fit.s().get(n / 6, n % 6).minus(array.s().get(n / 6, n % 6)).abs(),
                        fit.uncertainty(n / 6, n % 6)
                      }));
      assertTrue(ripple < 0.01 || fit.smoothShare() > 0.7 * fit.noiseShare());
      assertTrue(ripple > 0 || fit.smoothShare() < 0.6 * fit.noiseShare());
    }
    double within =
        entries.stream().filter(entry -> entry[0] <= 3 * entry[1]).count()
            / (double) entries.size();
    double ratio =
        Math.sqrt(
            entries.stream().mapToDouble(entry -> entry[1] * entry[1]).sum()
                / entries.stream().mapToDouble(entry -> entry[0] * entry[0]).sum());
    assertTrue(within >= 0.95, "Within three uncertainties: " + within);
    assertTrue(ratio <= 3, "Stated over true: " + ratio);
  }

  @Test
  void twoPatternsGiveEveryLoad() {
    PlantedArray array = PlantedArray.of(new Seeded(2), new Seeded(4).passive(6, true).times(0.5));
    ComplexVector loads = array.randomLoads();
    PatternSet two =
        PatternSet.of(
            Seeded.FREQUENCY,
            array.matched().directions(),
            array.on(loads).patterns().fields().selectRows(4, 1));
    Arguments arguments =
        Planted.with(
            Planted.with(Arguments.NONE, "matched", array.matched()), "network", array.s());
    Outcome outcome = Engines.run("loads", Planted.with(arguments, "terminated", two));
    assertArrayEquals(
        loads.mapToDouble(Complex::degrees),
        Results.column(outcome.first(), "ports", "phaseDeg"),
        1e-6);
    assertTrue(outcome.warnings().toString().contains("port 5, 2"));
    double[] ofOne =
        Results.column(
            Engines.run("loads", Planted.with(arguments, "terminated", two.select(0))).first(),
            "ports",
            "magnitude");
    assertEquals(Double.NaN, ofOne[4]);
    assertEquals(loads.get(0).abs(), ofOne[0], 1e-9);
  }
}
