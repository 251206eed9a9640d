package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.format.Dataset;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Reference;

/**
 * Files that are easily misread. Most hold one made-up field, whose value at θ = 45°, φ = 90° is
 * known.
 */
class CasesTest extends InFolder {
  private static final Complex E_THETA = new Complex(0.2413, -0.2521);
  private static final Complex E_PHI = new Complex(-0.9890, -0.5370);

  private Dataset read(String names, String... settings) {
    return folder.read(
        Stream.of(names.split("\\|", -1))
            .map(name -> Reference.path("files/" + name).toString())
            .collect(Collectors.joining("|")),
        settings);
  }

  private PatternSet patterns(String names, String... settings) {
    return read(names, settings).patterns().orElseThrow().get(0);
  }

  static Complex field(PatternSet set, int element, double theta, double phi, int component) {
    Directions all = set.directions();
    int at =
        IntStream.range(0, all.size())
            .filter(i -> Math.abs(all.theta(i) - theta) + Math.abs(all.phi(i) - phi) < 0.01)
            .findFirst()
            .orElseThrow();
    return set.fields().get(element, at * all.components() + component);
  }

  private static Complex polar(double decibels, double degrees) {
    return Complex.polar(Math.pow(10, decibels / 20), Math.toRadians(degrees));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cartesian-components/rE.csv",
        "cst-h-field/f.txt",
        "ffd-variants/semi.ffd",
        "ffd-variants/freq.ffd",
        "hfss-cang-deg/cang.csv",
        "hfss-cang-deg/val.csv",
        "hfss-complex-cells/r.csv",
        "hfss-unit-prefixes/nv.csv",
        "hfss-unit-prefixes/kv.csv",
        "uan/p.uan"
      })
  void everyFormGivesTheField(String name) {
    PatternSet set = patterns(name);
    assertEquals(1, set.elements());
    assertClose(E_THETA, field(set, 0, 45, 90, 0), 1e-4);
    assertClose(E_PHI, field(set, 0, 45, 90, 1), 1e-4);
    assertEquals(name.endsWith("uan") ? 1 : 0, folder.warnings.size(), folder.warnings::toString);
  }

  @ParameterizedTest
  @CsvSource({
    "feko-out/a.out, Feko listing, .ffe",
    "ticra-sph/a.sph, .sph, .cut or .grd",
    "ffe-uv-vector/rcs.ffe, RCS, one port driven",
    "s-table-as-feed/gain.csv, PeakRealizedGain, no angle",
    "vna-csv/cst.txt, without phase, Touchstone",
    "mat-magnitude-phase/nf.mat, far field, xCor",
    "leading-empty-cells/p.csv, turn_rad, rssi_c"
  })
  void whatCannotBeReadIsNamed(String name, String cause, String more) {
    assertRefused(() -> Folder.loadAll(read(name)), cause, more);
  }

  @Test
  void tablesOfChambers() {
    assertClose(
        polar(-10.5, 45), field(patterns("azimuth-elevation-table/p.csv"), 0, 60, 45, 0), 1e-12);
    assertClose(
        polar(-5.4, 135.5), field(patterns("numbers-in-preamble/p.txt"), 0, 45, 90, 0), 1e-12);
    assertClose(
        polar(-5.4, 135.5),
        field(
            patterns(
                "numbers-in-preamble/p.txt",
                "table-columns=theta_deg,phi_deg,ephi_dB,ephi_phase_deg"),
            0,
            45,
            90,
            1),
        1e-12);
    PatternSet named =
        patterns("leading-empty-cells/p.csv", "table-columns=angle_rad,a_dB,b_dB,c_dB");
    assertEquals(4, named.directions().size());
    assertClose(polar(-5, 0), field(named, 0, Math.toDegrees(0.5), 0, 0), 1e-12);
    PatternSet normalised = patterns("normalised-column/az.csv");
    assertEquals(1, normalised.elements());
    assertClose(polar(-9, 0), field(normalised, 0, 60, 0, 0), 1e-12);
    assertEquals(1.1783, field(patterns("total-gain-as-etheta/r.csv"), 0, 45, 90, 0).re(), 1e-4);
    assertWarns(folder.warnings, "total level, with no polarisation");
  }

  @Test
  void matricesOfThetaByPhi() {
    for (String name : List.of("one", "two")) {
      PatternSet set = patterns("theta-by-phi-matrix/" + name + ".csv");
      assertEquals(
          List.of(1, 25, new Frequency(2.4e9)),
          List.of(set.elements(), set.directions().size(), set.frequency()));
      assertClose(polar(-4.4, 0), field(set, 0, 45, 90, 0), 1e-12);
    }
    assertClose(
        polar(-5.4, 0),
        field(read("theta-by-phi-matrix/two.csv").patterns().orElseThrow().get(1), 0, 45, 90, 0),
        1e-12);
    PatternSet workbook = patterns("theta-by-phi-matrix/rad.xlsx", "units=angle=rad");
    assertClose(polar(-6, 0), field(workbook, 0, 90, 90, 0), 1e-12);
    assertClose(polar(-7, 0), field(workbook, 0, -90, 90, 0), 1e-12);
  }

  @Test
  void aSweptVariableGivesElements() {
    PatternSet set = patterns("hfss-swept-variable/r.csv");
    assertEquals(List.of(3, 20), List.of(set.elements(), set.directions().size()));
    assertClose(E_THETA, field(set, 1, 45, 90, 0), 1e-4);
    assertWarns(folder.warnings, "'active []'");
  }

  @Test
  void frequenciesInNamesAndCaptions() {
    PatternSet set =
        read("cst-text-frequencies").phasedPatterns().at(new Frequency(29e9), folder.warnings::add);
    assertClose(new Complex(0.4650, -0.1829), field(set, 1, 45, 90, 0), 1e-4);
    assertWarns(folder.warnings, "taken to be in GHz");
    assertEquals(
        List.of(new Frequency(28e6), new Frequency(29e6)),
        read("cst-text-frequencies", "units=frequency=MHz").frequencies());
    Map.of("range4", 4, "range3", 3, "list", 3)
        .forEach(
            (name, count) -> {
              Dataset data = read("grd-frequency-header/" + name + ".grd");
              assertEquals(
                  IntStream.range(10, 10 + count).mapToObj(n -> new Frequency(n * 1e9)).toList(),
                  data.frequencies());
              assertEquals(1, data.phasedPatterns().get(0).elements());
            });
  }

  @Test
  void aFekoRequestIsTurnedToTheGlobalAxes() {
    PatternSet set = patterns("ffe-uv-vector/uv.ffe");
    assertEquals(1, field(set, 0, 90, 0, 1).abs(), 1e-9);
    assertEquals(0, field(set, 0, 0, 0, 0).abs() + field(set, 0, 0, 0, 1).abs(), 0.1);
    assertEquals(1, field(patterns("ffe-uv-vector/prime.ffe"), 0, 0, 0, 0).re());
  }

  @Test
  void networks() {
    assertClose(
        new Complex(0.1, -0.3), read("citi/a.cti").requireNetwork().get(1).s().get(0, 0), 1e-15);
    for (String name : List.of("s-table-as-feed/hfss.csv", "vna-csv/pna.csv", "vna-csv/rs.csv")) {
      assertClose(
          new Complex(0.19242, 0.16146), read(name).requireNetwork().get(0).s().get(0, 0), 1e-5);
    }
    assertClose(
        new Complex(0, 0.1), read("vna-csv/rs.csv").requireNetwork().get(0).s().get(1, 0), 1e-15);
  }

  @Test
  void listingsOfOtherNecs() {
    ComplexMatrix s = read("nec2pp-cards/two_necpp.out").requireNetwork().get(0).s();
    assertEquals(-14.34, Decibels.ofAmplitude(s.get(0, 0).abs()), 0.005);
    assertEquals(-10.57, Decibels.ofAmplitude(s.get(1, 0).abs()), 0.005);
    assertClose(
        new Complex(-0.2771, -0.1415), field(patterns("nec5-listing/n5.out"), 0, 45, 0, 1), 1e-4);
    assertClose(
        new Complex(0.3591, -0.4580),
        field(patterns("nec-listing-per-port/p1.out|nec-listing-per-port/p2.out"), 1, 45, 0, 1),
        1e-4);
  }

  @Test
  void filesOfVariables() {
    assertClose(new Complex(0.5, 0.25), patterns("hdf5-and-npz/nf2ff.h5").fields().get(0, 2), 1e-7);
    assertClose(new Complex(0, 2), field(patterns("hdf5-and-npz/p.npz"), 0, 0, 0, 0), 0);
    assertClose(
        new Complex(0, 0.5012), field(patterns("mat-magnitude-phase/g.mat"), 0, 30, 0, 0), 1e-4);
    assertEquals(
        patterns("mat-char-matrix/k1.mat").fields(), patterns("mat-char-matrix/k3.mat").fields());
  }

  /** The digits of each value are the places of its frequency, element, θ and φ. */
  @ParameterizedTest
  @CsvSource({"grid.npz, 5", "grid73.mat, 5", "levels.mat, 5", "openems.h5, 1"})
  void everyDimensionOfAnArrayKeepsItsMeaning(String name, int elements) {
    PatternSet set = folder.read(Folder.sample(name).toString()).phasedPatterns().get(1);
    assertEquals(new Frequency(2e9), set.frequency());
    assertEquals(elements == 1 ? List.of("1") : List.of("a", "bé", "c", "d", "e"), set.names());
    assertClose(Complex.real(2024 + 100 * elements), field(set, elements - 1, 45, 270, 0), 1e-9);
    assertClose(new Complex(0, 2132), field(set, 0, 90, 90, 1), 1e-9);
  }

  @Test
  void theFieldAtThePoleOfAConicalCutIsOneVector() {
    PatternSet set =
        folder.patternsOf(
            "a.cut",
            "Cuts\n0 90 3 0 1 2 2\n"
                + "2 0 0 0\n".repeat(3)
                + "Cuts\n0 90 3 180 1 2 2\n"
                + "2 0 0 0\n".repeat(3));
    assertClose(
        Folder.row(2, 0, 0, 0, 0, 0, -2, 0, -2, 0, 0, 0, 2, 0, 0, 0, 0, 0, 2, 0, -2, 0, 0, 0),
        set.fields(),
        1e-15);
  }

  @Test
  void hfssPatternsAreFoundTwoFoldersBelowTheirIndex() throws IOException {
    Files.copy(Folder.sample("index.xml"), folder.path.resolve("index.xml"));
    Stream.of("e_0.ffd", "e_1.ffd")
        .forEach(
            name ->
                folder.write(
                    "Array/element_pattern/" + name,
                    "30 30 1\n0 0 1\nFrequencies 1\nFrequency 1e9\n1 0 0 0\n"));
    PatternSet indexed = folder.patterns("index.xml");
    assertTrue(indexed.conditions().positions().isPresent());
    for (String name : List.of(".", "Array/element_pattern")) {
      assertEquals(indexed.fields(), folder.patterns(name).fields());
      assertEquals(
          indexed.conditions().incidentWatts(), folder.patterns(name).conditions().incidentWatts());
    }
  }
}
