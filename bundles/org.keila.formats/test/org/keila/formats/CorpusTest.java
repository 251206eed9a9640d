package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.keila.core.Warnings;
import org.keila.core.balance.PowerBalance;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

/**
 * Other people's real exports. Expected values are identities between files, the powers that the
 * solvers state, and overlap integrals computed with NumPy by the trapezoid rule.
 */
class CorpusTest extends InFolder {
  private static final String BOW_TIES = "ffs/aalto-bowtie-11port";
  private static final String PATCHES = "ffd/hfss-patch-2x2";
  private static final String GRASP = "grasp/example_GRASP_10-0-1_spherical_polar_%s.cut";

  private Dataset corpus(String name, String... settings) {
    return folder.read(Reference.corpus(name).toString(), settings);
  }

  private PowerBalance balance(Dataset data, int frequency, int... ports) {
    PatternSet set = data.phasedPatterns().get(frequency);
    PowerBalance all =
        PowerBalance.of(set, data.requireNetwork().at(set.frequency(), Warnings.IGNORED));
    return ports.length == 0 ? all : all.select(ports);
  }

  private List<String> inspect(String name, String... settings) {
    return Engines.run(
            "inspect", folder.arguments(settings).with("files", Reference.corpus(name).toString()))
        .warnings();
  }

  @Test
  void everyFileIsReadOrRefusedWithItsTrueReason() throws IOException {
    Map<String, String> reasons =
        Map.of(
            "Messdaten.csv",
            "without phase",
            "eep.txt",
            "19 of the 20 files",
            "square_aperture.grd",
            "near field",
            "example_GRASP_10-0-1_spherical_polar_thetaphi_nearfield.cut",
            "near field",
            "comments.s3p",
            "no data",
            "ex_1.ts",
            "no data");
    try (Stream<Path> all = Files.walk(Reference.corpus(""), FileVisitOption.FOLLOW_LINKS)) {
      all.filter(Files::isRegularFile)
          .filter(file -> !file.toString().matches(".*(licences.*|SOURCES.tsv|\\.ffs)"))
          .forEach(
              file -> {
                String reason = reasons.get(file.getFileName().toString());
                if (reason == null) {
                  assertFalse(Folder.loadAll(DataFiles.read(file)).isEmpty(), file::toString);
                } else {
                  assertRefused(() -> DataFiles.read(file), reason);
                }
              });
    }
  }

  @Test
  void theTurntableDataCanBeViewedOnceItsAxesAreNamed() {
    PatternSet set =
        corpus(
                "csv/Messdaten.csv",
                "table-columns=level,unit,phi_deg,theta_deg,polarisation,frequency,unit")
            .patterns()
            .orElseThrow()
            .get(0);
    assertEquals(List.of("PH", "PV"), set.names());
    assertEquals(new Frequency(2.45e9), set.frequency());
    assertEquals(-82.45, Decibels.ofPower(set.element(0).power(0)), 1e-9);
  }

  @Test
  void theGraspFormsGiveOneField() {
    PatternSet spherical = corpus(GRASP.formatted("thetaphi_farfield")).phasedPatterns().get(0);
    for (String form : List.of("linear_farfield", "circular_farfield")) {
      assertClose(
          spherical.fields(),
          corpus(GRASP.formatted(form)).phasedPatterns().get(0).fields(),
          1e-9 * spherical.fields().maxAbs());
    }
    Dataset power = corpus(GRASP.formatted("power_farfield"));
    assertArrayEquals(
        spherical.element(0).powers(),
        power.patterns().orElseThrow().get(0).element(0).powers(),
        1e-4);
    assertRefused(() -> power.phasedPatterns().get(0), "without phase");
  }

  @Test
  void filesOfOneCircuitGiveOneNetwork() {
    for (List<String> pair :
        List.of(
            List.of("spec-2.0/ex_9.s1p", "spec-2.0/ex_10.ts"),
            List.of("spec-2.0/ex_5.ts", "spec-2.0/ex_6.ts"),
            List.of("spec-2.0/ex_11.s2p", "spec-2.0/ex_12.ts"),
            List.of("skrf/hfss_threeport_MA.s3p", "skrf/hfss_threeport_MA_50Ohm.s3p"))) {
      Sweep<Network> first = corpus("touchstone/" + pair.get(0)).requireNetwork();
      Sweep<Network> second = corpus("touchstone/" + pair.get(1)).requireNetwork();
      assertEquals(first.frequencies(), second.frequencies());
      for (int f = 0; f < first.frequencies().size(); f++) {
        assertClose(
            second.get(f).s(),
            first.get(f).renormalised(second.get(f).referenceOhms(), Waves.POWER).s(),
            1e-9);
      }
    }
  }

  @Test
  void aMatrixOfPortImpedancesGivesItsDiagonal() {
    assertEquals(
        ComplexVector.of(4, n -> new Complex(51 + n, 1 + n)),
        corpus("touchstone/skrf/ansys_terminal_data.s4p").requireNetwork().get(0).referenceOhms());
  }

  @Test
  void theBowTiesBalanceAsReadAndNotWhenConjugated() {
    Dataset data = corpus(BOW_TIES);
    PowerBalance balance = balance(data, 0);
    assertEquals("farfield_source_(f=5)_[10].ffs", data.sources().orElseThrow().files().get(9));
    assertEquals(4.980414e-2 / 0.5, balance.acceptedShares()[0], 1e-4);
    assertEquals(0.935, balance.totalEfficiencies()[0] / (2.640389e-2 / 0.5), 0.06);
    assertEquals(0.013, balance.mismatch(), 5e-4);
    assertEquals(0.03, balance.lossEigenvalues()[0], 5e-3);
    assertEquals(0.10, balance.lossEigenvalues()[10], 5e-3);
    assertEquals(0.095, balance(corpus(BOW_TIES, "time-convention=minus"), 0).mismatch(), 5e-4);
    assertEquals(List.of(), inspect(BOW_TIES));
    assertWarns(inspect(BOW_TIES, "time-convention=minus"), "--time-convention");
  }

  @Test
  void thePatchesBalanceOnlyWithTheirPositionPhases() {
    Dataset shifted = corpus(PATCHES);
    Dataset unshifted = corpus(PATCHES, "phase-origin=common");
    assertEquals(0.1877, balance(shifted, 0).acceptedShares()[0], 1e-4);
    assertEquals(1.045, balance(shifted, 0).totalEfficiencies()[0] / 0.0611, 0.01);
    assertEquals(0.007, balance(shifted, 0).mismatch(), 5e-4);
    assertEquals(0.054, balance(unshifted, 0).mismatch(), 5e-4);
    // From NumPy, by bands of solid angle. The trapezoid rule gives 0.065, 0.463 and 0.229.
    assertEquals(0.065965, balance(shifted, 2, 1, 2, 3).mismatch(), 1e-6);
    assertEquals(0.463669, balance(unshifted, 2, 1, 2, 3).mismatch(), 1e-6);
    PatternSet set = unshifted.phasedPatterns().get(2);
    PatternSet backwards = set.displaced(set.positions().map(point -> point.times(-1)));
    assertEquals(
        0.229859,
        PowerBalance.of(backwards, unshifted.requireNetwork().at(set.frequency(), Warnings.IGNORED))
            .select(1, 2, 3)
            .mismatch(),
        1e-6);
    assertWarns(
        inspect(PATCHES, "phase-origin=common", "frequency=21GHz"), "--phase-origin element");
    assertWarns(inspect(PATCHES, "incident-power=1W", "frequency=21GHz"), "--incident-power");
  }

  @Test
  void onlyTheFourFaultyBlocksOfTheFirstPatchAreFlagged() {
    List<String> warnings = inspect(PATCHES);
    assertEquals(1, warnings.size(), warnings::toString);
    assertWarns(
        warnings, "At 23.5 GHz, and likewise at 3 more frequencies: The pattern of port A[1,1]");
    assertWarns(warnings, "not an embedded pattern");
  }
}
