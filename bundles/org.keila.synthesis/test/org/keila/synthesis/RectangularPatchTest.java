package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.ideal.Patch;
import org.keila.core.result.Result;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

class RectangularPatchTest {
  private static final String SALONEN =
      "patch --frequency 5.3GHz --permittivity 2.94 --height 1.524mm";

  @Test
  void theSubstrateOfSalonen1999GivesTheTransmissionLineSizes() {
    Result result = CommandLine.quietly(SALONEN);
    assertEquals(20.15e-3, result.figure("widthMetres"), 5e-6);
    assertEquals(15.81e-3, result.figure("lengthMetres"), 5e-6);
  }

  @Test
  void theFeedPointMatchesSciPysQuadrature() {
    RectangularPatch patch = RectangularPatch.of(Seeded.FREQUENCY, 2.94, 1.524e-3);
    assertEquals(262.03, patch.edgeOhms(), 0.02);
    assertEquals(5.631e-3, patch.feedInsetMetres(50), 1e-6);
  }

  @Test
  void theElementModelReadsBackAsThatPatch() {
    Patch patch =
        (Patch) ElementPattern.parse(Results.text(CommandLine.quietly(SALONEN), "elementModel"));
    assertEquals(1.524e-3, patch.height().value(), 1e-12);
    assertEquals(15.81e-3, patch.length().value(), 5e-6);
    assertEquals(20.15e-3, patch.width().value(), 5e-6);
  }

  @Test
  void whatTheModelCannotGiveIsFlaggedOrRefused() {
    Checks.assertWarns(CommandLine.run(SALONEN + " --impedance 400").warnings(), "No feed point");
    Checks.assertWarns(CommandLine.run(SALONEN + " --height 5mm").warnings(), "thin substrate");
    Checks.assertRefused(() -> CommandLine.run(SALONEN + " --height 1.524m"), "too thick");
    Checks.assertRefused(
        () -> CommandLine.run("patch --permittivity 3 --height 1mm"), "--frequency");
  }
}
