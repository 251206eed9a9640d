package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Bearings of planted sources, whose signals at the ports the test works out in closed form. */
class RecordingTest {
  @TempDir Path folder;

  private Arguments recorded(
      Positions positions, Directions directions, boolean asCovariance, Position... sources)
      throws IOException {
    Seeded seeded = new Seeded(7);
    int ports = positions.size();
    ComplexMatrix coupling = seeded.coupling(ports, 0.15);
    PatternSet patterns =
        Planted.coupled(
            coupling, Seeded.ideal(ElementPattern.parse("cosine:1"), positions, directions));
    ComplexMatrix snapshots =
        coupling
            .times(
                ComplexMatrix.of(
                    ports,
                    sources.length,
                    (n, k) ->
                        Complex.phasor(
                            2 * Math.PI * sources[k].dot(positions.get(n)) / Seeded.WAVELENGTH)))
            .times(seeded.matrix(sources.length, 300))
            .plus(seeded.matrix(ports, 300).times(0.03));
    ComplexMatrix table = asCovariance ? snapshots.times(snapshots.adjoint()) : snapshots;
    StringBuilder text =
        new StringBuilder(asCovariance ? "row,column,re,im\n" : "channel,snapshot,re,im\n");
    for (int i = 0; i < ports * table.columns(); i++) {
      Complex value = table.get(i % ports, i / ports);
      text.append(
          (i % ports + 1) + "," + (i / ports + 1) + "," + value.re() + "," + value.im() + "\n");
    }
    Files.writeString(folder.resolve("recording.csv"), text);
    return Planted.with(
            Arguments.in(folder),
            "patterns",
            patterns.with(patterns.conditions().withPositions(positions)))
        .with("recording", "recording.csv");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void sourcesInNoOnePlaneAreFoundOnAGrid(boolean asCovariance) throws IOException {
    Outcome outcome =
        Engines.run(
            "bearings",
            recorded(
                Positions.grid(4, 3, Seeded.WAVELENGTH / 2, Seeded.WAVELENGTH / 2),
                Directions.wholeSphere(5),
                asCovariance,
                Position.towards(12.3, 41),
                Position.towards(33.7, -122.5),
                Position.towards(51, 179)));
    assertArrayEquals(
        new double[] {12.3, 33.7, 51}, Results.column(outcome.first(), "found", "thetaDeg"), 0.1);
    assertArrayEquals(
        new double[] {41, -122.5, 179}, Results.column(outcome.first(), "found", "phiDeg"), 0.2);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void aCutGivesAnglesAndAMissingValueIsRefused() throws IOException {
    Arguments arguments =
        recorded(
            Positions.row(8, Seeded.WAVELENGTH / 2),
            Seeded.CUT,
            false,
            Position.towards(-20.4, 0),
            Position.towards(15, 0));
    assertArrayEquals(
        new double[] {-20.4, 15},
        Results.column(Engines.run("bearings", arguments).first(), "found", "angleDeg"),
        0.05);
    Files.write(
        folder.resolve("recording.csv"),
        Files.readAllLines(folder.resolve("recording.csv")).subList(0, 100));
    assertTrue(
        assertThrows(InputException.class, () -> Engines.run("bearings", arguments))
            .getMessage()
            .contains("every port"));
  }
}
