package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertRefused;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class RankTest {

  /** The correlations are those of NumPy for the simulated dipoles. */
  @Test
  void everyMethodIsRankedOrLeftOutWithItsReason() {
    Result result = Engines.run("rank", Example.dipolesWithNetwork()).first();
    List<?> ranked = Results.cells(result, "ranking", "method");
    assertEquals(
        List.of("least-squares", "orthogonal-basis", "held", "aperture"), ranked.subList(0, 4));
    assertEquals("coupling-plus", ranked.get(ranked.size() - 1));
    assertEquals(
        0.99009831,
        Results.column(result, "ranking", "correlation")[ranked.indexOf("coupling-minus")],
        1e-6);
    assertEquals(
        0.98685061,
        Results.column(result, "ranking", "correlation")[ranked.indexOf("(uncorrected)")],
        1e-6);
    assertEquals(
        List.of("fourier", "failed", "wideband"), Results.cells(result, "leftOut", "method"));
    assertEquals(CompensationMethod.CATALOGUE.ids().size(), ranked.size() - 1 + 3);
    assertTrue(
        Results.cells(result, "leftOut", "reason").get(0).toString().contains("half a wavelength"));
  }

  @Test
  void withoutANetworkItsMethodsAreLeftOut() {
    Result result =
        Engines.run("rank", Example.dipoles("dipoles-093").with("by", "similarity")).first();
    assertEquals(
        List.of("coupling-plus", "coupling-minus", "aperture", "matched", "failed", "wideband"),
        Results.cells(result, "leftOut", "method"));
    assertEquals("null-aware", Results.text(result, "best"));
    assertRefused(
        () -> Engines.run("rank", Example.dipoles().with("by", "reflection")), "--network");
  }

  /** The row is 0.4λ at the lower frequency and 0.6λ at the upper. */
  @Test
  void aMethodThatHoldsInPartOfTheBandIsInTheOverview() {
    PatternSet[] band =
        DoubleStream.of(4e9, 6e9)
            .mapToObj(
                hertz ->
                    PatternSet.ideal(
                        Seeded.row(1, 1).element(0),
                        Positions.row(3, 0.03),
                        Polarity.PLAIN,
                        new Frequency(hertz)))
            .toArray(PatternSet[]::new);
    Result overview = Engines.run("rank", Planted.patterns(band)).overview();
    assertEquals(Double.NaN, Results.column(overview, "figures", "correlation.fourier")[0]);
    assertEquals(1, Results.column(overview, "figures", "correlation.fourier")[1], 1e-9);
    assertEquals(1, Results.column(overview, "figures", "correlation.wideband")[0], 1e-9);
  }
}
