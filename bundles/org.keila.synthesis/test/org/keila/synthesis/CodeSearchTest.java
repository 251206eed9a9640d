package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.ideal.Target;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Result;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class CodeSearchTest {
  private static final Hardware HARDWARE = new Hardware(3, 4, 1);
  private static final Mask SIDELOBES =
      Mask.onCut(new Sector(-90, 90), 0, 0).exceptCone(Position.towards(0, 0), 60);

  @Test
  void roundingTakesTheNearestCodesAndHoldsTheWeakest() {
    Feed feed =
        new Feed(
            ComplexVector.of(
                Complex.polar(2, Math.toRadians(-40)),
                Complex.polar(1, Math.toRadians(179)),
                Complex.ZERO));
    assertEquals(
        List.of(new Hardware.Code(7, 0), new Hardware.Code(4, 6), new Hardware.Code(0, 15)),
        HARDWARE.round(feed));
  }

  @Test
  void theSearchIsNeverWorseThanRounding() {
    Seeded seeded = new Seeded(11);
    double[] gainsDb = new double[2];
    for (int trial = 0; trial < 20; trial++) {
      PatternSet ideal = Seeded.row(6 + trial % 5, 0.35 + 0.01 * trial);
      ComplexMatrix coupling = seeded.coupling(ideal.elements(), 0.1);
      PatternSet array = Planted.coupled(coupling, ideal);
      Feed wanted = Feed.of(Tapers.chebyshev(array.elements(), 25)).through(coupling.inverse());
      Weights weights = Weights.of(array.directions());
      ToDoubleFunction<Feed> error =
          feed ->
              20
                  * Math.log10(
                      weights
                          .correlation(array.array(feed), array.array(wanted))
                          .anticorrelation());
      ToDoubleFunction<Feed> sidelobe =
          feed -> SIDELOBES.excessDb(array.array(feed), array.array(feed).power(179));
      PatternSet front = array.resampled(Directions.evenCut(-90, 90, 181));
      for (CodeSearch.Goal goal : CodeSearch.Goal.values()) {
        CodeSearch.Setting found =
            new CodeSearch(HARDWARE, weights.gram(array.fields()), front, goal)
                .quantise(wanted, SIDELOBES, Progress.IGNORED)
                .searched();
        Feed searched = HARDWARE.feed(found.codes());
        Feed rounded = HARDWARE.feed(HARDWARE.round(wanted));
        assertEquals(error.applyAsDouble(searched), found.errorDb(), 1e-6);
        assertEquals(sidelobe.applyAsDouble(searched), found.sidelobeDb(), 1e-6);
        assertTrue(
            error.applyAsDouble(searched)
                <= error.applyAsDouble(rounded) + (goal == CodeSearch.Goal.PATTERN ? 0 : 3));
        assertTrue(sidelobe.applyAsDouble(searched) <= sidelobe.applyAsDouble(rounded));
        ToDoubleFunction<Feed> lowered = goal == CodeSearch.Goal.PATTERN ? error : sidelobe;
        gainsDb[goal.ordinal()] +=
            (lowered.applyAsDouble(rounded) - lowered.applyAsDouble(searched)) / 20;
      }
    }
    assertTrue(gainsDb[0] > 1 && gainsDb[1] > 1, Arrays.toString(gainsDb));
  }

  @Test
  void aScanThatTheBitsCanHoldIsExact() {
    // Half a wavelength at ±30° is a step of ∓90° an element: two codes of a 3-bit shifter.
    for (int sign : new int[] {1, -1}) {
      Result result =
          CommandLine.quietly(
              "quantize --elements 4 --phase-bits 3 --scan -30:30:30"
                  + (sign < 0 ? " --lagging" : ""));
      double[] codes = Results.column(result, "codes", "phaseCode");
      assertEquals(12, codes.length);
      for (int row = 0; row < 12; row++) {
        assertEquals(
            Math.floorMod(sign * 2 * (1 - row / 4) * (row % 4), 8),
            Math.floorMod((int) (codes[row] - codes[row / 4 * 4]), 8));
      }
      assertTrue(result.figure("errorDb.searched") < -100);
    }
  }

  @Test
  void correctedCodesGiveTheDipolesTheirTarget() {
    Result result =
        CommandLine.quietly(
            "quantize --correct --sector -90:90 --phase-bits 14 --attenuator-bits 14 --attenuator-step 0.002"
                + CommandLine.DIPOLES);
    PatternSet dipoles = Reference.patterns("dipoles-030/matched.csv");
    Pattern target =
        Target.AVERAGE.patterns(dipoles, Polarity.PLAIN, Warnings.IGNORED).array(Feed.uniform(6));
    Weights front = Weighting.of(new Sector(-90, 90)).on(dipoles.directions());
    // NumPy's correlation for the least-squares feed.
    assertEquals(
        0.99933, front.correlation(dipoles.array(result.feed("feed")), target).value(), 1e-5);
  }

  @Test
  void aFeedBeyondTheAttenuatorsIsFlagged() {
    Checks.assertWarns(
        CommandLine.run("quantize --feed 1,0.01,1 --attenuator-bits 4").warnings(),
        "spans 40.00 dB");
    Checks.assertRefused(() -> CommandLine.run("quantize --elements 4 --scan 0:60:0"), "-60:60:10");
  }
}
