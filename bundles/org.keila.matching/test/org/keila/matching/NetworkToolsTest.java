package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Seeded;

/** Expected values are closed forms, or planted. */
class NetworkToolsTest {
  @TempDir Path folder;

  private static Network load(double hertz, Complex ohms) {
    return Network.of(
        new Frequency(hertz),
        ComplexVector.of(Termination.ofImpedance(ohms).reflection(Seeded.FREQUENCY, 50)).asRow());
  }

  @Test
  void aLoadIsConvertedAndRenormalised() {
    Arguments load = Planted.network(load(1e9, Complex.real(150)));
    Checks.assertClose(
        Complex.real(150),
        Engines.run("network", load.with("parameters", "z"))
            .first()
            .matrix("impedanceOhms")
            .get(0, 0),
        1e-10);
    Checks.assertClose(
        Complex.real(1 / 150.0),
        Engines.run("network", load.with("parameters", "y"))
            .first()
            .matrix("admittanceSiemens")
            .get(0, 0),
        1e-15);
    Checks.assertClose(
        Complex.real(1 / 3.0),
        Engines.run("network", load.with("reference", "75")).first().matrix("matrix").get(0, 0),
        1e-12);
    Checks.assertRefused(
        () -> Engines.run("network", load.with("reference", "50,75")), "2 values for 1 ports");
  }

  @Test
  void removingAnEighthOfAWavelengthUncoversTheShortBehindIt() {
    Arguments stub = Planted.network(load(1e9, new Complex(0, 50)));
    for (Arguments shifted :
        List.of(
            stub.with("shift", "45deg"),
            stub.with("shift", "125ps"),
            stub.with("shift", "0.125lambda"),
            stub.with("shift", "18.737028625mm").with("velocity-factor", "0.5"))) {
      Checks.assertClose(
          Complex.real(-1),
          Engines.run("network", shifted).first().matrix("matrix").get(0, 0),
          1e-12);
    }
  }

  @Test
  void aQuarterWaveLineOfComplexImpedanceInvertsTheLoad() {
    Complex line = new Complex(40, -10);
    Complex ohms = new Complex(20, 35);
    Network network = load(1e9, ohms).renormalised(ComplexVector.of(line), Waves.POWER);
    Checks.assertClose(
        line.times(line).over(ohms),
        ReferencePlanes.moved(network, new double[] {-Math.PI / 2}).impedance().get(0, 0),
        1e-10);
  }

  @Test
  void plantedAsymmetriesAreMeasuredAndAveragedOut() {
    ComplexVector signs = ComplexVector.real(1, 1, -1);
    ComplexMatrix even =
        ComplexMatrix.of(3, 3, (i, j) -> Complex.real(0.1 + 0.1 * Math.abs(i - j)))
            .scaleRows(signs)
            .scaleColumns(signs);
    ComplexMatrix odd =
        ComplexMatrix.of(
            3,
            3,
            (i, j) -> Complex.real(i == j ? 0.02 * (i - 1) : i + j == 1 ? 0.005 * (i - j) : 0));
    Result result =
        Engines.run(
                "network",
                Planted.network(Network.of(Seeded.FREQUENCY, even.plus(odd)))
                    .with("reversed", "3")
                    .with("symmetrise", "both"))
            .first();
    assertEquals(0.01, result.figure("reciprocityError"), 1e-12);
    assertEquals(0.04, result.figure("mirrorError"), 1e-12);
    Checks.assertClose(even, result.matrix("matrix"), 1e-12);
  }

  @Test
  void aSeriesResonatorHasItsClosedFormBandwidth() {
    // Z = 50·(1 + jx), with x = Q·(f/f₀ − f₀/f), reflects −10 dB at x = ±2/3.
    // So the band is 2·f₀/(3Q) wide.
    Network[] sweep =
        Arrays.stream(Directions.evenly(0.9e9, 1.1e9, 401))
            .mapToObj(hertz -> load(hertz, new Complex(50, 50 * 20 * (hertz / 1e9 - 1e9 / hertz))))
            .toArray(Network[]::new);
    Table table =
        Engines.run("network", Planted.network(sweep)).overview().get("resonances", Table.class);
    assertEquals(1e9, (Double) table.column("resonanceHz").cells().get(0), 1);
    assertEquals(2e9 / 60, (Double) table.column("bandwidthHz").cells().get(0), 1e4);
    Outcome cutShort =
        Engines.run("network", Planted.network(sweep).with("frequency", "0.9GHz:1.005GHz"));
    assertEquals(
        Double.NaN,
        cutShort.overview().get("resonances", Table.class).column("bandwidthHz").cells().get(0));
    Checks.assertWarns(cutShort.warnings(), "bandwidth is undefined");
  }

  /**
   * Saves what an analyser sees of two ports while the others are on loads X: S_pp + S_pq·X·(I −
   * S_qq·X)⁻¹·S_qp.
   */
  private String measure(ComplexMatrix s, double idle, String name, int... pair)
      throws IOException {
    int[] rest =
        IntStream.range(0, s.rows()).filter(port -> port != pair[0] && port != pair[1]).toArray();
    ComplexMatrix returned =
        ComplexMatrix.identity(rest.length)
            .minus(s.selectRows(rest).selectColumns(rest).times(idle))
            .solve(s.selectRows(rest).selectColumns(pair));
    ComplexMatrix seen =
        s.selectRows(pair)
            .selectColumns(pair)
            .plus(s.selectRows(pair).selectColumns(rest).times(idle).times(returned));
    Files.writeString(
        folder.resolve(name),
        "# GHz S RI R 50\n5.3 "
            + Arrays.stream(seen.transpose().toArray())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" "))
            + "\n");
    return name;
  }

  @Test
  void twoPortFilesAssembleToThePlantedNetworkWhateverTheIdleLoads() throws IOException {
    ComplexMatrix s = new Seeded(1).passive(3, false);
    for (double idle : new double[] {0, 1}) {
      Arguments files =
          Arguments.in(folder)
              .with(
                  "files",
                  measure(s, idle, "s12.s2p", 0, 1),
                  measure(s, idle, "run7_p3_p1.s2p", 2, 0),
                  measure(s, idle, "2-3.s2p", 1, 2));
      Outcome outcome =
          Engines.run("assemble", files.with("idle-reflection", Double.toString(idle)));
      Checks.assertClose(s, outcome.first().matrix("matrix"), 1e-12);
      assertEquals(List.of(), outcome.warnings());
      Checks.assertWarns(
          Engines.run("assemble", files.with("pairs", "1-2,1-3,2-3")).warnings(),
          "measured more than once");
    }
  }

  @Test
  void pairsThatWereNotMeasuredAreRefusedOrFilledWithANotice() throws IOException {
    ComplexMatrix s =
        ComplexMatrix.of(
            3, 3, (i, j) -> Complex.polar(0.3 / (1 + Math.abs(i - j)), Math.abs(i - j)));
    Arguments files =
        Arguments.in(folder)
            .with("files", measure(s, 0, "s12.s2p", 0, 1), measure(s, 0, "s13.s2p", 0, 2));
    Checks.assertRefused(
        () -> Engines.run("assemble", files), "ports 2 and 3 were not measured together");
    Outcome filled = Engines.run("assemble", files.with("fill", "equal-distances"));
    Checks.assertClose(s, filled.first().matrix("matrix"), 1e-12);
    Checks.assertWarns(filled.warnings(), "2 of the 9 entries");
    Checks.assertClose(
        Complex.ZERO,
        Engines.run("assemble", files.with("fill", "zero")).first().matrix("matrix").get(1, 2),
        0);
    Checks.assertRefused(
        () -> Engines.run("assemble", files.with("pairs", "1-2,3-3")), "s13.s2p", "different port");
    String unnamed = measure(s, 0, "first.s2p", 0, 1);
    Checks.assertRefused(
        () -> Engines.run("assemble", files.with("files", unnamed)), "first.s2p", "--pairs");
  }
}
