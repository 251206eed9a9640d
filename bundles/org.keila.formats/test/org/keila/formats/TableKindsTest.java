package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

/** Tables that say more than plain rows of angles and values do. */
class TableKindsTest extends InFolder {
  private static Complex field(PatternSet set, double theta, double phi, int component) {
    return CasesTest.field(set, 0, theta, phi, component);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pan (deg);Tilt (deg);H re;H im;V re;V im",
        "Turntable [°];Elevation [°];re(Eaz);im(Eaz);re(Eel);im(Eel)",
        "az;el;hor_re;hor_im;ver_re;ver_im"
      })
  void aPositionersAxesGiveThetaAndPhi(String titles) {
    PatternSet set = folder.patternsOf("a.csv", titles + "\n0;0;1;0;2;0\n40;-20;3;0;0;4\n");
    assertClose(
        ComplexVector.of(new Complex(0, -4), Complex.real(3)),
        ComplexVector.of(field(set, 110, 40, 0), field(set, 110, 40, 1)),
        0);
    assertWarns(folder.warnings, "--axes y,z,x");
  }

  @Test
  void aCutInElevationKeepsItsAngle() {
    assertEquals(
        Directions.cut(-20, 30),
        folder.patternsOf("a.csv", "az_deg,el_deg,re,im\n0,-20,1,0\n0,30,2,0\n").directions());
  }

  @Test
  void cartesianComponentsMustBeThoseOfAFarField() {
    String titles = "Theta [deg],Phi [deg],rEX [mV],rEY [mV],rEZ [mV]\n0,0,1+0i,0+2i,0+0i\n";
    assertClose(
        Folder.row(1e-3, 0, 0, 2e-3, -5e-3, 0, -1e-3, 0),
        folder.patternsOf("a.csv", titles + "90,90,1+0i,0,5+0i\n").fields(),
        1e-15);
    folder.refuses("a.csv", titles + "90,90,0,9+0i,0\n", "near field");
  }

  @Test
  void levelsFollowTheirUnitAndFunction() {
    Map.of(
            "dB10(rETheta) []",
            100.0,
            "dB20(rETheta) []",
            10.0,
            "dB20(GainTheta) []",
            Math.sqrt(10),
            "level (dBmV)",
            0.01,
            "mag (kV)",
            2e4,
            "power (nW)",
            Math.sqrt(2e-8))
        .forEach(
            (title, value) ->
                assertEquals(
                    value,
                    folder
                        .patternsOf("a.csv", "angle_deg," + title + "\n0,20\n")
                        .fields()
                        .get(0, 0)
                        .re(),
                    1e-12 * value,
                    title));
  }

  @Test
  void otherQuantitiesAreRefusedByName() {
    folder.refuses("a.csv", "theta_deg,phi_deg,Htheta_re,Htheta_im\n0,0,1,0\n", "magnetic");
    folder.refuses("a.csv", "Theta [deg],dB(MonostaticRCSTotal) []\n0,1\n", "RCS");
    folder.refuses("a.csv", "x_mm,y_mm,mag_dB,phase_deg\n0,0,1,0\n", "near field");
    folder.refuses(
        "a.csv", "f_GHz,mag_dB,phase_deg\n1,0,0\n2,0,0\n", "nothing shows it to be a feed");
    folder.refuses("a.csv", "element,gain_dBi\n1,5\n2,6\n", "nothing shows it to be a feed");
  }

  @Test
  void aColumnIsAnElementOnlyOnEvidence() {
    Map.of(
            "Measured dB,Simulated dB",
            1,
            "Gain dBi,Axial ratio dB",
            1,
            "Port A dB,Port B dB",
            2,
            "dB 1,dB 2",
            2,
            "Gain 2.4 GHz (dBi),Gain 2.5 GHz (dBi)",
            1)
        .forEach(
            (titles, count) ->
                assertEquals(
                    count,
                    folder.patternsOf("a.csv", "angle_deg," + titles + "\n0,1,2\n").elements(),
                    titles));
    assertWarns(folder.warnings, "'Simulated dB'");
    folder.write("a.csv", "angle_deg,Gain 2.4 GHz (dBi),Gain 2.5 GHz (dBi)\n0,1,2\n");
    assertEquals(
        List.of(new Frequency(2.4e9), new Frequency(2.5e9)), folder.read("a.csv").frequencies());
  }

  @Test
  void aDirectionWithTwoValuesIsRefusedOnItsLine() {
    folder.refuses(
        "a.csv", "angle_deg,re,im\n0,1,0\n10,1,0\n20,1,0\n10,0,1\n", "line 5", "occurs twice");
    folder.refuses("a.csv", "angle_deg,re,im\n0,1,0\n0,-1,0\n10,1,0\n", "line 3", "occurs twice");
    folder.refuses(
        "a.csv",
        "len,port,angle_deg,re,im\n5,1,0,1,0\n5,1,9,1,0\n6,1,0,1.01,0\n6,1,9,1,0\n",
        "line 4",
        "'len' varies");
    assertEquals(
        List.of("left", "right"),
        folder
            .patternsOf(
                "a.csv", "side,angle_deg,re,im\nleft,0,1,0\nright,0,2,0\nleft,9,1,0\nright,9,2,0\n")
            .names());
  }

  @Test
  void blocksOfLevelAndPhaseAreJoined() {
    String block = "%s\nTheta (deg)\\Phi (deg)\t0\t90\n0\t0\t0\n30\t0\t%s\n";
    String both = block.formatted("Ephi level (dB)", 20) + block.formatted("Ephi phase (deg)", 90);
    folder.write("a.txt", "Frequency: 1 GHz\n" + both + "\nFrequency: 2 GHz\n" + both);
    assertClose(
        new Complex(0, 10), field(folder.read("a.txt").phasedPatterns().get(1), 30, 90, 1), 1e-12);
    folder.refuses("a.txt", both + both.replace("20", "21"), "line 12", "occurs twice");
    folder.refuses("a.txt", both.replaceFirst("Theta", "Thta"), "titles are not understood");
    folder.refuses("a.txt", both.replace("20", "x"), "line 4", "'x'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Freq [GHz],re(S(a,a)),im(S(a,a)),re(S(b,a)),im(S(b,a)),re(S(b,b)),im(S(b,b))\n1,0.1,0,0,0.2,0.3,0\n",
        "f (MHz);S11;S21;S12;S22\n1000;0.1+0j;0.2j;0.2j;0,3+0j\n",
        "#\"Frequency / GHz\"\t\"S1,1 [Magnitude]\"\t\"S1,1 [Phase / deg]\"\n#---\n1\t0.1\t0\n#\"Frequency / GHz\"\t\"S2,1 [Real Part]\"\t\"S2,1 [Imaginary Part]\"\n1\t0\t0.2\n#\"Frequency / GHz\"\t\"S2,2 [Real Part]\"\t\"S2,2 [Imaginary Part]\"\n1\t0.3\t0\n",
        "CITIFILE A.01.00\nVAR freq MAG 1\nDATA S[1,1] MAGANGLE\nDATA S[2,1] RI\nDATA S[2,2] RI\nSEG_LIST_BEGIN\nSEG 1e9 1e9 1\nSEG_LIST_END\nBEGIN\n0.1,0\nEND\nBEGIN\n0,0.2\nEND\nBEGIN\n0.3,0\nEND\n"
      })
  void tablesOfSGiveOneNetwork(String text) {
    Network network = folder.networkOf("a.txt", text);
    assertEquals(new Frequency(1e9), network.frequency());
    assertClose(Folder.row(0.1, 0, 0, 0.2).above(Folder.row(0, 0.2, 0.3, 0)), network.s(), 1e-15);
  }

  @Test
  void sWithoutAllItsEntriesIsRefusedAndSAgainstAnAngleIsAPattern() {
    folder.refuses("a.csv", "Freq(Hz),S21(DB),S21(DEG)\n1e9,-20,0\n", "lacks S(1,1)", "Touchstone");
    assertEquals(
        2,
        folder
            .patternsOf("a.csv", "Freq(Hz),Angle(deg),S21(DB),S21(DEG)\n1e9,0,-20,0\n1e9,9,-20,0\n")
            .directions()
            .size());
  }

  @Test
  void aQuotedCellMayHaveALineBreak() {
    assertEquals(
        "a \"b\", 5.3 9 9 ]]> &",
        folder.patterns(Reference.path("input/quoted-newline/n.csv").toString()).names().get(2));
    assertEquals(List.of(), folder.warnings);
    folder.refuses("a.csv", "element,angle_deg,re,im\n1,0,1,0\n\"2,0,1,0\n", "line 3", "quote");
  }

  @Test
  void tooWideATableIsRefusedBeforeItIsRead() {
    folder.refuses(
        "a.csv",
        "angle_deg" + ",re,im".repeat(70_000) + "\n0" + ",1,0".repeat(70_000) + "\n",
        "line 1",
        "65536 elements");
  }

  @Test
  void readingCanBeCancelled() {
    folder.write("a.csv", "angle_deg,re,im\n" + "0,1,0\n".repeat(200_000));
    AtomicInteger reports = new AtomicInteger();
    assertThrows(
        CancellationException.class,
        () ->
            Engines.run(
                Engine.CATALOGUE.get("convert"),
                folder.arguments("files=a.csv"),
                (task, share) -> {
                  assertEquals("Reading", task);
                  if (reports.incrementAndGet() == 12) {
                    throw new CancellationException();
                  }
                }));
  }
}
