package org.keila.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keila.core.balance.PowerBalance;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Outcome;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Reference;

/**
 * Real solver exports. The expected figures were computed from them with NumPy, by the trapezoid
 * rule.
 */
class CorpusBalanceTest {
  private static Arguments bowTies() {
    return Arguments.in(Reference.corpus("ffs/aalto-bowtie-11port"))
        .with("patterns", ".")
        .with("network", "MWS-run-0001.s11p");
  }

  private static Arguments patches(String frequency) {
    return Arguments.in(Reference.corpus("ffd/hfss-patch-2x2"))
        .with("patterns", "hfss_metadata.xml")
        .with("network", "Sweep_DV231.s4p")
        .with("frequency", frequency);
  }

  private static double mismatchWithoutFirstPort(Outcome outcome) {
    return new PowerBalance(outcome.first().matrix("overlap"), outcome.first().matrix("accepted"))
        .select(1, 2, 3)
        .mismatch();
  }

  @Test
  void theBowTiesBalanceAsTheyAreReadAndNotConjugated() {
    Outcome sound = Engines.run("balance", bowTies());
    assertEquals(0.013, sound.first().figure("mismatch"), 1e-3);
    assertEquals(0.03, sound.first().figure("leastLoss"), 5e-3);
    assertEquals(0.10, sound.first().figure("mostLoss"), 5e-3);
    assertEquals(List.of(), sound.warnings());
    Outcome conjugated = Engines.run("balance", bowTies().with("time-convention", "minus"));
    assertEquals(0.095, conjugated.first().figure("mismatch"), 1e-3);
    Checks.assertWarns(conjugated.warnings(), "with the patterns conjugated");
    Checks.assertWarns(
        Engines.run("balance", bowTies().with("order", "1,10,11,2,3,4,5,6,7,8,9")).warnings(),
        "--order 1,4,5,6,7,8,9,10,11,2,3");
  }

  @Test
  void thePatchesBalanceOnlyWithTheirPositionPhase() {
    Outcome sound = Engines.run("balance", patches("21GHz"));
    assertEquals(0.007, sound.first().figure("mismatch"), 1e-3);
    assertEquals(List.of(), sound.warnings());
    Outcome unshifted = Engines.run("balance", patches("21GHz").with("phase-origin", "common"));
    assertEquals(0.054, unshifted.first().figure("mismatch"), 1e-3);
    Checks.assertWarns(unshifted.warnings(), "--phase-origin element");
    assertEquals(0.065, mismatchWithoutFirstPort(Engines.run("balance", patches("26GHz"))), 1e-3);
    assertEquals(
        0.463,
        mismatchWithoutFirstPort(
            Engines.run("balance", patches("26GHz").with("phase-origin", "common"))),
        1e-3);
    Checks.assertWarns(
        Engines.run("balance", patches("all").with("time-convention", "minus")).warnings(),
        "conjugated");
  }

  @Test
  void onlyTheFaultyBlocksOfThePatchesAreFlagged() {
    List<String> warnings = Engines.run("balance", patches("all")).warnings();
    assertEquals(1, warnings.size());
    Checks.assertWarns(
        warnings, "At 23.5 GHz, and likewise at 3 more frequencies: The pattern of port A[1,1]");
  }
}
