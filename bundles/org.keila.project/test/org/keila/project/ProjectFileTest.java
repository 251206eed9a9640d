package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.format.ContentHash;
import org.keila.core.network.Network;
import org.keila.model.AntennaArray;
import org.keila.model.DataItem;
import org.keila.model.FeedPolarity;
import org.keila.model.KeptValue;
import org.keila.model.Project;
import org.keila.model.Study;
import org.keila.numerics.Complex;
import org.keila.project.internal.xmi.ProjectXmi;
import org.keila.testsupport.Reference;

class ProjectFileTest {
  @TempDir Path folder;

  @Test
  void savingAgainGivesTheSameBytesAndModel() throws IOException {
    Sample sample = Sample.in(folder);
    sample.series().setNotes("Två rader\n<b>&\"μ\"\t😀");
    sample.element(2).setOffsetXMm(0.1 + 0.2);
    sample.file().save();
    String first = sample.text();

    ProjectFile reopened = ProjectFile.open(folder);
    reopened.save();

    assertEquals(first, sample.text());
    assertTrue(EcoreUtil.equals(sample.file().project(), reopened.project()));
    assertFalse(first.contains(folder.toString()));
  }

  @Test
  void changingAnyOneValueChangesOneLine() {
    Project project = ProjectFile.open(Reference.root().resolve("examples/dipoles")).project();
    int changed = 0;
    for (EObject object : Items.within(project, EObject.class)) {
      for (EAttribute attribute : object.eClass().getEAllAttributes()) {
        if (!attribute.isMany()) {
          List<String> before = lines(project);
          object.eSet(attribute, another(attribute, object.eGet(attribute)));
          List<String> after = lines(project);
          assertEquals(before.size(), after.size(), attribute.getName());
          assertEquals(
              1,
              IntStream.range(0, before.size())
                  .filter(n -> !before.get(n).equals(after.get(n)))
                  .count(),
              attribute.getName());
          changed++;
        }
      }
    }
    assertTrue(changed > 100);
  }

  private static Object another(EAttribute attribute, Object value) {
    if (attribute.getEType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .map(literal -> literal.getInstance())
          .filter(other -> other != value)
          .findFirst()
          .orElseThrow();
    }
    if (value instanceof Boolean flag) {
      return !flag;
    }
    if (value instanceof Double number) {
      return number + 0.5;
    }
    return value instanceof Integer number ? number + 1 : value + "\nmore";
  }

  private static List<String> lines(Project project) {
    return new String(ProjectXmi.write(project), StandardCharsets.UTF_8).lines().toList();
  }

  @Test
  void editsToNeighbouringElementsMergeWithoutConflict() {
    ProjectFile base = Sample.in(folder).file();
    Project ours = base.copy().project();
    Project theirs = base.copy().project();
    // The last value of one element and the first of the next are as close as two objects get.
    ours.getArrays().get(0).getElements().get(2).setElementModel("cosine:1");
    ours.getFeeds().add(Sample.FACTORY.createDesignFeed());
    theirs.getArrays().get(0).getElements().get(3).setPortName("P4");
    theirs.getStudies().add(Studies.create("Another", "match"));

    assertFalse(
        new MergeAlgorithm()
            .merge(
                RawTextComparator.DEFAULT,
                new RawText(ProjectXmi.write(base.project())),
                new RawText(ProjectXmi.write(ours)),
                new RawText(ProjectXmi.write(theirs)))
            .containsConflicts());
  }

  @Test
  void aFileChangedOutsideIsNotOverwritten() throws IOException {
    Sample sample = Sample.in(folder);
    String theirs = sample.text().replace("\"Matched\"", "\"Theirs\"");
    Files.writeString(sample.file().file(), theirs);
    sample.series().setName("Mine");

    assertRefused(sample.file()::save, "changed by another program");
    assertEquals(theirs, sample.text());

    assertEquals(theirs, Files.readString(sample.file().saveKeepingOther()));
    assertTrue(sample.text().contains("\"Mine\""));
  }

  @Test
  void aSaveThatFailsLeavesTheOldFile() throws IOException {
    Sample sample = Sample.in(folder);
    String before = sample.text();
    sample.study().setNotes("\u0001");
    assertRefused(sample.file()::save, "cannot be written");
    assertEquals(before, sample.text());
  }

  @Test
  void aFileCutOffAnywhereIsRefusedAsSuch() throws IOException {
    Sample sample = Sample.in(folder);
    String whole = sample.text().strip();
    for (int length = 0; length < whole.length(); length += 53) {
      Files.writeString(sample.file().file(), whole.substring(0, length));
      assertRefused(() -> ProjectFile.open(folder), "cut off");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '  <series'       | '<<<<<<< HEAD\\n  <series'                    | merge-conflict markers
          formatVersion="3" | formatVersion="99" xmlns:new="urn:new"        | format version 99
          formatVersion="3" | formatVersion="two"                           | no valid formatVersion
          columns="1"       | colour="red"                                  | 'colour'
          state="active"    | state="asleep"                                | 'asleep'
          spacingMm="       | spacingMm="wide                               | not a valid spacingMm
          ' source="'       | ' source="gone'                               | not in the file
          ' source="'       | ' source="other.keila#'                       | row.keila
          '<elements'       | '<elements href="other.keila#e"'              | another document
          '<elements'       | '<elements xmlns:x="other.ecore"'             | foreign namespace
          '</arrays>'       | '</array>'                                    | XML is damaged
          urn:keila:project | urn:other                                     | not a Keila project
          PatternMeasurement | Study                                        | row.keila
          """)
  void damageIsExplained(String sound, String damaged, String phrase) throws IOException {
    Sample sample = Sample.in(folder);
    Files.writeString(
        sample.file().file(), sample.text().replace(sound, damaged.replace("\\n", "\n")));
    assertRefused(() -> ProjectFile.open(folder), "row.keila", phrase);
  }

  @Test
  void externalEntitiesAreNotResolved() throws IOException {
    Sample sample = Sample.in(folder.resolve("project"));
    Path other = Files.writeString(folder.resolve("other.txt"), "outside");
    Files.writeString(
        sample.file().file(),
        sample
            .text()
            .replace(
                "<keila:Project",
                "<!DOCTYPE p [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>\n<keila:Project")
            .replace("</studies>", "<inputs name=\"n\"><words>&e;</words></inputs></studies>"));
    assertRefused(() -> ProjectFile.open(sample.file().file()), "line 2", "DOCTYPE");
  }

  @Test
  void aStudyWhosePluginIsMissingSurvives() throws IOException {
    Sample sample = Sample.in(folder);
    sample.study().setEngine("their-engine");
    sample.study().getInputs().add(Studies.input("their-input", List.of("a b", "c")));
    sample.file().save();
    String before = sample.text();

    ProjectFile reopened = ProjectFile.open(folder);
    reopened.save();

    assertEquals(before, sample.text());
    assertWarns(sample.problems(), "'their-engine' is not installed");
    assertRefused(
        () -> Computation.of(sample.study()).orElseThrow().run(Progress.IGNORED), "not installed");
  }

  /**
   * The fixture is frozen: it stands for the projects that users have, and is never saved again.
   */
  @Test
  void aVersion1ProjectOpensWithAllThatItHeld() throws IOException {
    Path fixture = Reference.root().resolve("bundles/org.keila.project/fixtures/version-1");
    assertEquals(
        "b2cfe86bdac0d6369f9e1e8abaab368aca9cc576e3d59656135433f1aef77aad",
        ContentHash.of(fixture.resolve("pair.keila")));
    ProjectFile old = ProjectFile.open(fixture);

    AntennaArray array = old.project().getArrays().get(0);
    assertEquals(10.4e-3, ArrayLayout.position(array, 1).x(), 1e-15);
    assertEquals(FeedPolarity.REVERSED, array.getElements().get(1).getPolarity());
    Study study = old.project().getStudies().get(0);
    assertEquals("5000000000 6000000000", study.getKept().getFrequenciesHz());
    assertEquals(
        List.of(List.of("0.09", "0.25"), List.of("", "1,0 1,0")),
        study.getKept().getValues().stream().map(KeptValue::getNumbers).toList());
    Network network =
        ProjectData.read(old, (DataItem) study.getInputs().get(0).getSource(), Warnings.IGNORED)
            .requireNetwork()
            .get(1);
    assertClose(Complex.real(0.2), network.s().get(0, 1), 1e-15);

    Files.write(folder.resolve("pair.keila"), ProjectXmi.write(old.project()));
    assertEquals(3, ProjectFile.open(folder).project().getFormatVersion());
    assertTrue(EcoreUtil.equals(old.project(), ProjectFile.open(folder).project()));
  }

  /** Frozen too. Its data files are those of the example, and opening does not need them. */
  @Test
  void aVersion2ProjectOpensWithEveryObjectAndValue() throws IOException {
    Path fixture =
        Reference.root().resolve("bundles/org.keila.project/fixtures/version-2/dipoles.keila");
    assertEquals(
        "fcdd094376af29e9cfe225ef4b63fca9cf5c5c1fa6001983501ccfce0c7bcf1e",
        ContentHash.of(fixture));
    List<String> saved = lines(ProjectFile.open(fixture).project());
    List<String> added =
        List.of(
            "arcDeg=\"0\"",
            "group=\"\"",
            "insetMm=\"0\"",
            "simulated=\"false\"",
            "frequencies=\"\"",
            "output=\"\"");
    assertEquals(
        objects(Files.readString(fixture).replace("formatVersion=\"2\"", "formatVersion=\"3\"")),
        objects(
            added.stream()
                .reduce(
                    String.join("\n", saved), (text, attribute) -> text.replace(attribute, ""))));
    assertEquals(
        Pattern.compile("<studies\\s+xmi:id=\"\\S+\"\\s+name=\"(.*)\"")
            .matcher(Files.readString(fixture))
            .results()
            .map(found -> found.group(1))
            .toList(),
        ProjectXmi.read(String.join("\n", saved).getBytes(StandardCharsets.UTF_8), fixture)
            .getStudies()
            .stream()
            .map(Study::getName)
            .toList());
  }

  /**
   * Returns the text without comments or blanks, cut before each study, whose order the comments
   * hold.
   */
  private static Set<String> objects(String xmi) {
    return Set.of(xmi.replaceAll("<!--.*?-->|\\s|</keila:Project>", "").split("(?=<studies)", -1));
  }

  /** Frozen too. */
  @Test
  void aVersion3ProjectOpensWithEveryObjectAndValue() throws IOException {
    Path fixture =
        Reference.root().resolve("bundles/org.keila.project/fixtures/version-3/shapes.keila");
    assertEquals(
        "a445fe0ed6f278ad299effce358cbd968660ba86286ee46d18b6fa044d0db070",
        ContentHash.of(fixture));
    ProjectFile opened = ProjectFile.open(fixture);
    assertEquals(Files.readAllLines(fixture), lines(opened.project()));
    assertEquals(120, opened.project().getArrays().get(0).getArcDeg());
    assertEquals("minus 45", opened.project().getArrays().get(2).getElements().get(1).getGroup());
  }

  @Test
  void creatingReplacesNothingAndStaysInTheFolder() {
    Sample.in(folder);
    assertRefused(() -> ProjectFile.create(folder, "other"), "already holds a project");
    assertRefused(
        () -> ProjectFile.create(folder.resolve("new"), "../up"), "cannot name a project");
  }
}
