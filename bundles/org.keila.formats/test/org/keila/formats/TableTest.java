package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.keila.formats.Folder.row;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Position;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Reference;

/** Most tables here hold the values 1j at −30° and 0.1 at 30°, each written another way. */
class TableTest extends InFolder {
  private static final ComplexMatrix VALUES = row(0, 1, 0.1, 0);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "element,frequency_hz,angle_deg,re,im\n1,5e9,-30,0,1\n1,5e9,30,0.1,0\n",
        "ANGLE_DEG;MAG_DB;PHASE_DEG\n-30,0;0;90\n\n;;\n30,0;-20,0;0",
        "Chamber 2, run 7\nOperator:\tKim\n\n\"Azimuth (°)\"\t\"Level [dBm]\"\t\"Phase (rad)\"\n-30\t0\t1.5707963267948966\n30\t-20\t0\n",
        "# Theta [deg]   Magnitude (linear)   Phase [deg]\n-30  1  90\n 30  .1  0\n",
        "Angle,Amplitude,Phase\ndeg,dB,deg\n-30,0,90\n30,-20,0\n",
        "angle_deg;re;im\n-30;1E-99;1\n30;0,1;0\n",
        "sep=;\nWinkel [Grad];Realteil;Imaginärteil\n−30;0;1\n30;1,0E-1;0\n",
        "\"Angle\n(deg)\",\"Gain\n(linear)\",Phase (deg)\n\"-30\",\"1\",\"90\"\n\"30\",\"0,01\",\"0\"\n",
        "Kulma (deg),f (Hz),re,im\n-30,\"5,300,000,000\",0,1\n# a remark\n30,5 300 000 000,0.1,0\n===\n",
        "index,im,re,angle_rad\n0,1,0,-0.5235987755982988\n1,0,0.1,0.5235987755982988\n",
        "theta,phi,re [mV],im [mV]\n30,180,0,1000\n30,0,100,0\n"
      })
  void everyWayOfWritingACutGivesTheSameValues(String text) {
    PatternSet set = folder.patternsOf("a.csv", text);
    assertClose(VALUES, set.fields(), 1e-15);
    assertEquals(1, set.directions().components());
    assertEquals(30, Math.abs(set.directions().theta(1)), 1e-12);
    assertEquals(-set.directions().theta(1), set.directions().theta(0));
    assertEquals(List.of(), folder.warnings);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "angle_deg,el1_re,el1_im,el2_re,el2_im\n-30,0,1,2,0\n30,0.1,0,0,3\n",
        "angle_deg,re10,re2,im10,im2\n-30,2,0,0,1\n30,0,0.1,3,0\n",
        "angle_deg,re,im,re,im\n-30,0,1,2,0\n30,0.1,0,0,3\n",
        ",Port 1,,Port 2,\nAngle (deg),Re,Im,Re,Im\n-30,0,1,2,0\n30,0.1,0,0,3\n",
        "deg,A1 lin,A1 deg,A2 lin,A2 deg\n-30,1,90,2,0\n30,0.1,0,3,90\n",
        "angle_deg,port,re,im\n-30,10,2,0\n-30,2,0,1\n30,10,0,3\n30,2,0.1,0\n"
      })
  void wideAndLongTablesGiveElementsInNaturalOrder(String text) {
    assertClose(VALUES.above(row(2, 0, 0, 3)), folder.patternsOf("a.csv", text).fields(), 1e-15);
  }

  @Test
  void eachPhaseGoesWithItsOwnComponent() {
    PatternSet set =
        folder.patternsOf(
            "a.csv",
            "theta_deg,phi_deg,Ephi phase (deg),Etheta mag (V),Ephi mag (V),Etheta phase (deg)\n10,20,90,1,2,180\n");
    assertClose(row(-1, 0, 0, 2), set.fields(), 1e-15);
  }

  @Test
  void hfssReportsAreReadWithTheirUnitsAndVariations() {
    PatternSet set =
        folder.patternsOf(
            "a.csv",
            "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"re(rEPhi) [mV]\",\"im(rEPhi) [mV]\",\"mag(rETheta) [V]\",\"ang_deg(rETheta) [deg]\",\"dB(GainTotal) []\"\n5.3,20,10,1,2,3,90,7\n");
    assertClose(row(0, 3, .001, .002), set.fields(), 1e-15);
    assertEquals(new Frequency(5.3e9), set.frequency());
    assertEquals(Directions.sphere(new double[] {10}, new double[] {20}), set.directions());
    set =
        folder.patternsOf(
            "a.csv",
            "Theta [deg]"
                + Stream.of("0", "90")
                    .flatMap(
                        phi ->
                            Stream.of("re", "im")
                                .map(
                                    part ->
                                        ","
                                            + part
                                            + "(rEPhi) [V] - Freq='2GHz' Phi='"
                                            + phi
                                            + "deg'"))
                    .collect(Collectors.joining())
                + "\n10,1,2,3,4\n");
    assertEquals(row(0, 0, 1, 2, 0, 0, 3, 4), set.fields());
    assertEquals(90, set.directions().phi(1));
  }

  /** At φ = 90°, Ludwig's x is −φ̂ and his y is θ̂. */
  @Test
  void ludwigComponentsBecomeSpherical() {
    String text = "theta_deg,phi_deg,pol,re,im\n10,90,co,1,0\n10,90,cross,2,0\n";
    assertClose(row(2, 0, -1, 0), folder.patternsOf("a.csv", text).fields(), 1e-15);
    assertWarns(folder.warnings, "along x");
    assertClose(row(1, 0, -2, 0), folder.patterns("a.csv", "basis=ludwig-y").fields(), 1e-15);
  }

  @Test
  void directionsWithEmptyCellsAreLeftOutAndCountedButRepeatsStay() {
    PatternSet set =
        folder.patternsOf(
            "a.csv",
            "angle_deg,re1,im1,re2,im2\n0,1,0,1,0\n7,2,0,,\n7,3,0,3,0\n7,4,0,4,0\n200,,0,5,0\n355,6,0,6,0\n");
    assertEquals(Directions.cut(0, 7, 7, 355), set.directions());
    assertEquals(Folder.real(2, 1, 3, 4, 6, 1, 3, 4, 6), set.fields());
    assertWarns(folder.warnings, "2 directions have empty cells");
  }

  @Test
  void frequenciesMayComeInAnyOrderOrAboveTheTitles() {
    folder.write("a.csv", "angle_deg,f_MHz,re,im\n0,2,20,0\n0,1,10,0\n9,2,21,0\n9,1,11,0\n");
    assertEquals(
        List.of(row(10, 0, 11, 0), row(20, 0, 21, 0)), Folder.loadAll(folder.read("a.csv")));
    assertEquals(
        new Frequency(2.45e9),
        folder.patternsOf("a.csv", "Frequency: 2,45 GHz\nangle_deg;re;im\n0;1;0\n").frequency());
    assertFalse(folder.patternsOf("a.csv", "angle_deg,re,im\n0,1,0\n").frequency().isStated());
  }

  @Test
  void whatTheTitlesLeaveOpenIsAskedForAndCanBeAnswered() {
    folder.refuses(
        "a.csv",
        "angle_deg,level,phase_deg\n-30,0,90\n30,-20,0\n",
        "'level'",
        "--units magnitude=dB");
    assertClose(VALUES, folder.patterns("a.csv", "units=magnitude=dB").fields(), 1e-15);
    folder.refuses("a.csv", "angle_deg,mag,phase_deg\n-30,0,90\n30,-20,0\n", "--units magnitude=");
    folder.refuses("a.csv", "angle_deg,mag_dB,phase\n-30,0,90\n30,-20,0\n", "--units phase=");
    folder.refuses("a.csv", "angle,re,im\n-1,0,1\n1,0,1\n", "--units angle=");
    folder.refuses("a.csv", "freq,angle_deg,re,im\n5.3,0,0,1\n", "--units frequency=");
    folder.refuses("a.csv", "element,x,y\n1,0,0\n2,17,0\n", "--units length=");
    folder.refuses("a.csv", "azimuth_deg,roll_deg,re,im\n0,0,0,1\n", "θ and φ", "--table-columns");
    folder.refuses("a.csv", "theta_deg,phi_deg,re,im\n0,0,0,1\n10,10,0,1\n", "--basis");
    folder.refuses("a.csv", "-30,0,90,0,90\n30,-20,0,-20,0\n", "no titles", "--table-columns");
    assertClose(
        VALUES.above(VALUES),
        folder.patterns("a.csv", "table-columns=angle_deg,mag_dB,phase_deg,...").fields(),
        1e-15);
  }

  @Test
  void magnitudesCanBeViewedButNotCombined() {
    assertClose(
        row(1, 0, .1, 0),
        folder.patternsOf("a.csv", "angle_deg,gain_dBi\n0,0\n9,-20\n").fields(),
        1e-15);
    assertRefused(() -> folder.read("a.csv").phasedPatterns().get(0), "a.csv", "without phase");
  }

  @Test
  void badTablesAreRefusedWithTheLineAndTheCause() {
    String head = "element,angle_deg,re,im\n1,0,1.000,0.500\n1,9,1.000,0.250\n2,0,1.000,0.125\n";
    folder.refuses("a.csv", " \n", "empty");
    folder.refuses("a.csv", "angle_deg,re,im\n0,1,0\n#DIV/0!,1,0\n", "line 3", "not a number");
    folder.refuses("a.csv", "angle_deg,dB 1,deg 1,dB 2\n0,1,0,1\n", "'dB 2'", "without phase");
    folder.refuses("a.csv", "Az,El,re,im\n10,0,1,0\n10,170,1,0\n", "zenith");
    folder.refuses("a.csv", "element,angle_deg,re,im\n", "no data");
    folder.refuses("a.csv", head, "cut off", "1 of 2");
    folder.refuses("a.csv", head + "2,9,1.0", "line 5", "cut off");
    folder.refuses("a.csv", head + "2,9,1.000,", "line 5", "cut off");
    folder.refuses("a.csv", head + "2,9,1.000,0.1", "line 5", "last number");
    folder.refuses("a.csv", head + "2,9,one,0\n", "line 5", "'one' is not a number");
    folder.refuses("a.csv", head + "2,9,3d,0\n", "line 5", "'3d' is not a number");
    folder.refuses("a.csv", head + "2,9,NaN,0\n", "line 5", "not a finite number");
    folder.refuses("a.csv", head + "2,9,1,5,0,5\n", "line 5", "decimal commas");
    folder.refuses("a.csv", "angle_deg;re;im\n0;0.5;0\n9;1,250;0\n", "line 3", "thousands");
    folder.refuses(
        "a.csv",
        "element,f_GHz,angle_deg,re,im\n1,1,0,1,0\n2,1,0,1,0\n1,2,0,1,0\n",
        "Element 2",
        "cut off");
  }

  @Test
  void referenceFilesThatLackTheirLastDigitsAreRefused() throws IOException {
    for (String name : List.of("matched.csv", "array.s6p")) {
      String whole = Files.readString(Reference.path("dipoles-030/" + name)).stripTrailing();
      folder.write(name, whole);
      assertEquals(1, Folder.loadAll(folder.read(name)).size());
      folder.refuses(name, whole.substring(0, whole.length() - 4), "last number");
    }
  }

  @Test
  void positionsGoByTheirNumbersAndKeepTheirOwnTitles() {
    folder.write("a.csv", "Port;X (cm);Y (cm)\n2;1,5;0\n1;-1,5;2\n");
    assertEquals(
        List.of(new Position(-.015, .02, 0), new Position(.015, 0, 0)),
        folder.read("a.csv", "table-columns=angle_deg,re,im").requirePositions().points());
    folder.refuses("a.csv", "element,x_mm\n1,0\n3,1\n", "Element 2 is not listed");
    folder.refuses("a.csv", "element,x_mm\n1,0\n1,1\n", "line 3", "twice");
  }

  @Test
  void patternsMayCarryTheirPositions() {
    assertEquals(
        new Position(.002, 0, 0),
        folder
            .patternsOf("a.csv", "element,x_mm,angle_deg,re,im\n1,1,0,1,0\n2,2,0,1,0\n")
            .positions()
            .get(1));
  }

  /**
   * The workbook was saved by openpyxl, with a title, empty rows and cells, and a sheet of notes.
   */
  @Test
  void workbooksAreReadLikeText() {
    PatternSet set = folder.patterns(Folder.sample("wide.xlsx").toString());
    assertClose(VALUES.above(row(10, 0, 0, -1)), set.fields(), 1e-14);
    assertWarns(folder.warnings, "1 direction has an empty cell");
    assertRefused(
        () -> folder.read(Folder.sample("wide.xlsx").toString(), "sheet=Absent"), "Notes, Cut");
  }
}
