package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Seeded.WAVELENGTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.testsupport.Seeded;

/** Expected values come from the grating equation, u = u₀ + m·λ/d. */
class GratingLobesTest {

  private static GratingLobes lobes(Positions positions, double theta, double phi) {
    return GratingLobes.of(positions, Seeded.FREQUENCY, Position.towards(theta, phi)).orElseThrow();
  }

  @Test
  void aRowHasOneOnceItScansPastItsLimit() {
    Positions row = Positions.row(8, 0.8 * WAVELENGTH);
    assertEquals(List.of(), lobes(row, 14, 0).visible());
    assertEquals(Math.toDegrees(Math.asin(0.25)), lobes(row, 14, 0).freeScanDegrees(), 1e-9);
    assertEquals(1, lobes(row, 30, 0).visible().size());
    assertEquals(
        0,
        lobes(row, 30, 0)
            .visible()
            .get(0)
            .minus(new Position(-0.75, 0, Math.sqrt(1 - 0.75 * 0.75)))
            .length(),
        1e-9);
  }

  @Test
  void aWideGridHasFourAtBroadside() {
    GratingLobes lobes = lobes(Positions.grid(4, 4, 1.2 * WAVELENGTH, 1.2 * WAVELENGTH), 0, 0);
    assertEquals(4, lobes.visible().size());
    assertTrue(Double.isNaN(lobes.freeScanDegrees()));
  }

  @Test
  void aTriangularGridScansFurtherThanASquareOne() {
    double step = 0.7 * WAVELENGTH;
    Positions triangular =
        Positions.of(
            36,
            n ->
                new Position(
                    (n % 6 + 0.5 * (n / 6 % 2)) * step,
                    Math.floorDiv(n, 6) * step * Math.sqrt(0.75),
                    0));
    assertEquals(
        Math.toDegrees(Math.asin(1 / (0.7 * Math.sqrt(0.75)) - 1)),
        lobes(triangular, 0, 0).freeScanDegrees(),
        1e-9);
  }
}
