package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.formats.Folder.real;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Expected values are those written in each file, or closed forms for simple circuits. */
class TouchstoneTest extends InFolder {
  private static final String V2 = "[Version] 2.0\n# GHz %s RI R 50\n[Number of Ports] %d\n";

  @Test
  void twoPortsOfVersion1ListS21BeforeS12AndLargerOnesGoByRows() {
    assertEquals(
        real(2, 11, 12, 21, 22),
        folder.networkOf("a.s2p", "# GHz S RI\n1 11 0 21 0 12 0 22 0\n").s());
    assertEquals(
        real(3, 1, 2, 3, 4, 5, 6, 7, 8, 9),
        folder
            .networkOf("a.s3p", "# GHz S RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0 ! row\n7 0 8 0 9 0\n")
            .s());
  }

  @Test
  void version2StatesTheOrderOfTwoPorts() {
    assertEquals(
        real(2, 11, 12, 21, 22),
        folder
            .networkOf(
                "a.ts",
                V2.formatted("S", 2)
                    + "[Two-Port Data Order] 12_21\n[Network Data]\n1 11 0 12 0 21 0 22 0\n[End]\n")
            .s());
  }

  @ParameterizedTest
  @CsvSource({
    "'# Hz S RI R 50', 2e9 0 0.1",
    "'#khz ma s', 2e6 .1 90",
    "'  # R 50 DB MHZ', 2000 -20 +9.0E+001",
    "#, 2 1D-1 90",
    "'# GHz S MA R 50', '2,0 0,1 90,0'"
  })
  void everyUnitAndNumberFormGivesTheSameValue(String options, String row) {
    Network network = folder.networkOf("a.s1p", options + "\n" + row + "\n");
    assertEquals(new Frequency(2e9), network.frequency());
    assertClose(new Complex(0, 0.1), network.s().get(0, 0), 1e-16);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "UTF-16LE",
        "UTF-16BE",
        "x-UTF-16LE-BOM",
        "X-UTF-32LE-BOM",
        "ISO-8859-1"
      })
  void encodingsAndLineEndsDoNotMatter(String encoding) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text =
          (encoding.equals("UTF-8") ? "\ufeff" : "")
              + "! Port[1] = Süd\n# GHz S RI\n1 0.5 0\n\n2 oops 0\n".replace("\n", end);
      folder.write("a.s1p", text.getBytes(Charset.forName(encoding)));
      assertRefused(() -> folder.read("a.s1p"), "line 5", "'oops' is not a number");
      folder.write("a.s1p", text.replace("oops", "0").getBytes(Charset.forName(encoding)));
      assertEquals(List.of("Süd"), folder.read("a.s1p").requireNetwork().get(0).names());
    }
  }

  @Test
  void lowerAndUpperMatricesAreMirrored() {
    ComplexMatrix full = real(3, 1, 2, 3, 2, 4, 5, 3, 5, 6);
    assertEquals(
        full,
        folder
            .networkOf(
                "a.ts",
                V2.formatted("S", 3) + "[Matrix Format] Lower\n1 1 0\n2 0 4 0\n3 0 5 0 6 0\n")
            .s());
    assertEquals(
        full,
        folder
            .networkOf(
                "a.ts",
                V2.formatted("S", 3) + "[Matrix Format] Upper\n1 1 0 2 0 3 0\n4 0 5 0\n6 0\n")
            .s());
  }

  /**
   * A T of 10, 100 and 30 Ω has Z = [110 100; 100 130], so S = (Z − 50)(Z + 50)⁻¹ = [8 100; 100
   * 28]/188.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Z", "Y", "H", "G"})
  void everyParameterOfATeeGivesItsScattering(String kind) {
    double det = 110 * 130 - 100 * 100;
    double[] m =
        Map.of(
                "Z",
                new double[] {110, 100, 100, 130},
                "Y",
                new double[] {130 / det, -100 / det, -100 / det, 110 / det},
                "H",
                new double[] {det / 130, -100 / 130.0, 100 / 130.0, 1 / 130.0},
                "G",
                new double[] {1 / 110.0, 100 / 110.0, -100 / 110.0, det / 110})
            .get(kind);
    double[] ohms =
        Map.of(
                "Z",
                new double[] {50, 50, 50, 50},
                "Y",
                new double[] {.02, .02, .02, .02},
                "H",
                new double[] {50, 1, 1, .02},
                "G",
                new double[] {.02, 1, 1, 50})
            .get(kind);
    ComplexMatrix expected = real(2, 8, 100, 100, 28).times(1 / 188.0);
    String inOhms =
        IntStream.range(0, 4).mapToObj(i -> " " + m[i] + " 0").collect(Collectors.joining());
    String normalised =
        IntStream.range(0, 4)
            .mapToObj(i -> " " + m[i] / ohms[i] + " 0")
            .collect(Collectors.joining());
    assertClose(
        expected,
        folder
            .networkOf(
                "a.ts", V2.formatted(kind, 2) + "[Two-Port Data Order] 21_12\n1" + inOhms + "\n")
            .s(),
        1e-14);
    assertClose(
        expected,
        folder.networkOf("a.s2p", "# GHz " + kind + " RI R 50\n1" + normalised + "\n").s(),
        1e-14);
  }

  /**
   * Two equal ports have S_dd = S11 − S12 and S_cc = S11 + S12, Z_dd = 2(Z11 − Z12) and Z_cc = (Z11
   * + Z12)/2.
   */
  @Test
  void mixedModesBecomeSingleEndedPorts() {
    String rest =
        "[Two-Port Data Order] 12_21\n[Mixed-Mode Order] D1,2 C1,2\n[Network Data]\n1 %s 0 0 0 0 0 %s 0\n";
    assertClose(
        real(2, .3, .1, .1, .3),
        folder.networkOf("a.ts", V2.formatted("S", 2) + rest.formatted(.2, .4)).s(),
        1e-15);
    assertClose(
        real(2, 70, 20, 20, 70),
        folder.networkOf("a.ts", V2.formatted("Z", 2) + rest.formatted(100, 45)).impedance(),
        1e-12);
    assertClose(
        real(2, 70, 20, 20, 70),
        folder.networkOf("a.ts", V2.formatted("Y", 2) + rest.formatted(.01, 1 / 45.0)).impedance(),
        1e-12);
    assertWarns(folder.warnings, "mixed-mode");
    folder.refuses(
        "a.ts",
        V2.formatted("S", 2) + rest.replace("C1,2", "S1").formatted(0, 0),
        "mixed-mode order");
  }

  @Test
  void aFallingFrequencyIsNoiseOnlyIfItsLineIsShort() {
    folder.write(
        "a.s2p",
        "# GHz S RI\n3 3 0 0 0 0 0 0 0\n1 1 0 0 0 0 0 0 0\n2 2 0 0 0 0 0 0 0\n1 .7 .6 69 .4\n2 .7 .6 69 .4\n");
    Sweep<Network> sweep = folder.read("a.s2p").requireNetwork();
    assertEquals(
        List.of(1e9, 2e9, 3e9), sweep.frequencies().stream().map(Frequency::hertz).toList());
    assertEquals(Complex.real(3), sweep.get(2).s().get(0, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! Port Impedance 51 1 52 2",
        "! Port Impedance51 1\n!   52 2",
        "! Gamma ! 1 2\n! 3 4\n! Port Impedance51 1 0 0\n! 0 0 52 2"
      })
  void hfssPortImpedancesAreTheReferenceInEveryLayout(String comment) {
    Network network =
        folder.networkOf(
            "a.s2p",
            "# GHZ S MA\n! Port[1] = in\n! Port[2] = out\n1 0 0 1 0 1 0 0 0\n" + comment + "\n");
    assertEquals(ComplexVector.of(new Complex(51, 1), new Complex(52, 2)), network.referenceOhms());
    assertEquals(List.of("in", "out"), network.names());
    assertEquals(Waves.TRAVELLING, network.waves());
    assertEquals(
        Network.FIFTY_OHMS,
        folder
            .read("a.s2p", "ignore-port-impedances=true")
            .requireNetwork()
            .get(0)
            .referenceOhms()
            .get(0));
  }

  @Test
  void portsAreCountedFromTheDataWhenTheNameDoesNotTell() {
    folder.write(
        "a.txt",
        "# GHz S RI R 50\n"
            + "1 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 9 0\n"
            + "2 1 0 2 0 3 0\n4 0 5 0 6 0\n7 0 8 0 0 0\n");
    assertEquals(
        real(3, 1, 2, 3, 4, 5, 6, 7, 8, 0), folder.read("a.txt").requireNetwork().get(1).s());
  }

  @Test
  void portsCanBeRenumbered() {
    assertEquals(
        real(2, 22, 21, 12, 11),
        folder.networkOf("a.s2p", "# GHz S RI\n1 11 0 21 0 12 0 22 0\n", "port-order=2,1").s());
  }

  @Test
  void badFilesAreRefusedWithTheLineAndTheCause() {
    folder.refuses("a.s2p", "", "empty");
    folder.refuses("a.s2p", "# GHz S RI\n", "no data");
    folder.refuses("a.s1p", "# GHz S RI\n1 NaN 0\n", "line 2", "not a finite number");
    folder.refuses("a.s3p", "# GHz S RI\n1 1 0 2 0 3 0\n4 0 5 0 6 0\n", "line 3", "cut off");
    folder.refuses("a.s2p", "# GHz S RI\n1 1 0 2 0 3 0 4 0\n2 1 0 2 0", "line 3", "cut off");
    folder.refuses(
        "a.s1p",
        "# GHz S RI\n1 0.100 0.200\n2 0.100 0.210\n3 0.100 0.220\n4 0.100 0.2",
        "line 5",
        "last number");
    folder.refuses("a.s1p", "# GHz S RI\n1 1 0 2 0 3 0 4 0\n", "line 2", "number of ports");
    folder.refuses(
        "a.ts", V2.formatted("S", 1) + "[Number of Frequencies] 2\n1 0 0\n", "cut off", "1 of 2");
    folder.refuses("a.s1p", "# GHz S DB\n1 9000 0\n", "too large");
    folder.refuses("a.s1p", "# GHz S RI R -50\n1 0 0\n", "line 1", "-50");
    folder.refuses("a.ts", V2.formatted("S", 1_000_000_000), "line 3", "limit is 4096");
    folder.refuses("a.s1p", "# GHz S RI\n" + "1".repeat(17 << 20), "line 2", "longer than");
  }
}
