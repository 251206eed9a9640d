package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.network.Termination;
import org.keila.core.units.Frequency;
import org.keila.model.ArrayElement;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.ElementState;
import org.keila.model.LoadKind;
import org.keila.model.PortLoad;
import org.keila.model.PortSetup;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

class ProjectDataTest {
  private static final String ONE_PORT = "# GHz S RI R 50\r\n5.3 0.5 0\r\n";

  @TempDir Path root;
  private Sample sample;

  @BeforeEach
  void create() {
    sample = Sample.in(root.resolve("project"));
  }

  private DataItem attach(Path source) {
    DataItem item = Sample.FACTORY.createNetworkMeasurement();
    ProjectData.attach(sample.file(), item, List.of(source), Map.of());
    return item;
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  /** The hash is that of sha256sum. */
  @Test
  void aFileIsCopiedByteForByte() throws IOException {
    DataFile file = attach(write("load.s1p", ONE_PORT)).getFiles().get(0);
    assertEquals("data/load.s1p", file.getPath());
    assertEquals(
        "a7e37cae57dd891a00e375af28e0f50f7f1e653facae74c62d2baa640538305d", file.getSha256());
    assertEquals(ONE_PORT, Files.readString(root.resolve("project/data/load.s1p")));
  }

  @Test
  void anotherFileOfTheSameNameReplacesNothing() throws IOException {
    attach(write("may/load.s1p", ONE_PORT));
    assertEquals(
        "data/load.s1p", attach(write("again/load.s1p", ONE_PORT)).getFiles().get(0).getPath());
    assertEquals(
        "data/june/load.s1p",
        attach(write("june/load.s1p", ONE_PORT.replace("0.5", "0.6"))).getFiles().get(0).getPath());
    assertEquals(ONE_PORT, Files.readString(root.resolve("project/data/load.s1p")));
  }

  @Test
  void aFolderIsReadWholeAndMustNotGrow() throws IOException {
    String cut = "angle_deg,re,im\n0,1,0\n10,1,0\n";
    write("cuts/e1.csv", cut);
    write("cuts/e2.csv", cut);
    DataItem item = attach(root.resolve("cuts"));
    assertEquals(
        2,
        ProjectData.read(sample.file(), item, Warnings.IGNORED).phasedPatterns().get(0).elements());

    write("project/data/cuts/e3.csv", cut);
    assertRefused(
        () -> ProjectData.read(sample.file(), item, Warnings.IGNORED), "e3.csv", "no record");
  }

  @Test
  void importSettingsApply() {
    ComplexMatrix plain = sample.read().fields();
    sample.patterns().getSettings().add(ProjectData.setting("time-convention", "minus"));
    assertClose(plain.get(2, 7).conjugate(), sample.read().fields().get(2, 7), 0);

    sample.patterns().getSettings().add(ProjectData.setting("their-setting", "1"));
    assertRefused(sample::read, "their-setting");
  }

  @Test
  void anAlteredOrMissingFileIsRefusedAndMarked() throws IOException {
    Files.writeString(sample.data(), "\n", StandardOpenOption.APPEND);
    assertRefused(sample::read, "matched.csv", "has changed");
    assertWarns(sample.problems(), "has changed");

    Files.delete(sample.data());
    assertRefused(sample::read, "matched.csv", "is missing");
    assertWarns(sample.problems(), "is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../matched.csv",
        "/matched.csv",
        "data/../../matched.csv",
        "C:\\matched.csv",
        ".git/config"
      })
  void pathsStayInTheFolder(String path) {
    sample.patterns().getFiles().get(0).setPath(path);
    assertRefused(sample::read, "not a path inside");

    sample.study().getInputs().set(0, Studies.input("files", List.of(path)));
    assertRefused(
        () -> Computation.of(sample.study()).orElseThrow().run(Progress.IGNORED),
        "not a path inside");
  }

  @Test
  void nothingIsCopiedThroughALink() throws IOException {
    Path outside = Files.createDirectory(root.resolve("outside"));
    Files.delete(sample.data());
    Files.delete(sample.data().getParent());
    Files.createSymbolicLink(sample.data().getParent(), outside);
    Path source = write("load.s1p", ONE_PORT);

    assertRefused(() -> attach(source), "not a path inside");
    assertEquals(0, outside.toFile().list().length);
  }

  /** Γ = (Z − 50)/(Z + 50), and a quarter wave of cable turns it by 180°. */
  @Test
  void patternsCarryTheTerminationsOfTheirSeries() throws IOException {
    PortLoad cabled = sample.load(LoadKind.SHORT, "");
    cabled.setCableLengthMm(0.7 * 299_792_458e3 / 5.3e9 / 4);
    cabled.setVelocityFactor(0.7);
    cabled.setCableLossDb(10);
    PortLoad filed = sample.load(LoadKind.FILE, "");
    ProjectData.attach(sample.file(), filed, List.of(write("load.s1p", ONE_PORT)), Map.of());
    sample.series().setTermination(sample.load(LoadKind.OPEN, ""));
    List<PortLoad> own =
        List.of(
            sample.load(LoadKind.IMPEDANCE, "75 Ω"),
            sample.load(LoadKind.REFLECTION, "0.9@180"),
            cabled,
            filed);
    for (int n = 0; n < own.size(); n++) {
      PortSetup port = Sample.FACTORY.createPortSetup();
      port.setElement(sample.element(n + 1));
      port.setTermination(own.get(n));
      sample.series().getPorts().add(port);
    }

    List<Termination> loads = sample.read().conditions().terminations();

    assertClose(
        ComplexVector.real(0.2, -0.9, 0.1, 0.5, 1, 1),
        ComplexVector.of(6, n -> loads.get(n).reflection(new Frequency(5.3e9), 50)),
        1e-12);
  }

  @Test
  void patternsCarryThePositionsOfThePortsButNotOfDummies() {
    ArrayElement dummy = Sample.FACTORY.createArrayElement();
    dummy.setState(ElementState.DUMMY);
    sample.array().getElements().add(0, dummy);

    // Seven places are centred on the origin, and the ports take the last six.
    assertEquals(-2 * Sample.SPACING_MM * 1e-3, sample.read().positions().get(0).x(), 1e-15);
    assertEquals(6, sample.read().positions().size());
  }

  @Test
  void dataThatDoesNotFitItsArrayIsStillShown() {
    sample.element(3).setState(ElementState.DUMMY);
    assertWarns(
        Computation.of(sample.patterns()).orElseThrow().run(Progress.IGNORED).warnings(),
        "has 6 ports, but array 'Row' has 5");
  }

  @Test
  void portsAreMatchedByName() {
    ComplexMatrix plain = sample.read().fields();
    sample.element(1).setPortName("2");
    sample.element(2).setPortName("1");
    assertClose(plain.row(1), sample.read().fields().row(0), 0);
  }

  @Test
  void aFolderOfStatesIsCopiedAndHashedUnread() throws IOException {
    Files.createDirectory(root.resolve("states"));
    Files.writeString(root.resolve("states/p0.s2p"), "# GHz S RI R 50\n5 0 0 1 0 0 0 0 0\n");
    Files.writeString(root.resolve("states/p1.s2p"), "# GHz S RI R 50\n5 0 0 0 1 0 0 0 0\n");
    DataItem item = Sample.FACTORY.createStateMeasurement();
    ProjectData.attach(sample.file(), item, List.of(root.resolve("states")), Map.of());
    assertEquals(
        List.of("data/states/p0.s2p", "data/states/p1.s2p"),
        item.getFiles().stream().map(file -> file.getPath()).toList());
    assertEquals(List.of("data/states"), item.getEntryPoints());
  }
}
