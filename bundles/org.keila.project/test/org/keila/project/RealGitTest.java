package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.model.Study;
import org.keila.testsupport.IsolatedGit;
import org.keila.testsupport.Program;
import org.keila.testsupport.Reference;

/**
 * History beside the real git and git-lfs, which must find nothing changed that they would not have
 * changed.
 */
class RealGitTest {
  @TempDir Path root;
  private Sample sample;
  private ProjectHistory history;
  private final List<String> warnings = new ArrayList<>();

  @BeforeEach
  void create() {
    IsolatedGit.install();
    sample = Sample.in(root.resolve("p"));
    history = ProjectHistory.of(sample.file().folder()).reportingTo(warnings::add);
  }

  private String git(String line) {
    return Program.output(root, ("git " + line).split(" "));
  }

  private void commitAll() {
    git("add -A");
    git("commit -qm Work");
  }

  private void startRepository() {
    git("init -qb main");
    commitAll();
  }

  private void edit(String notes) {
    sample.series().setNotes(notes);
    sample.file().save();
  }

  private void attach(String text) throws IOException {
    Files.writeString(sample.data(), text);
    ProjectData.attach(sample.file(), sample.patterns(), List.of(sample.data()), Map.of());
    sample.file().save();
  }

  private void assertClean() {
    assertEquals("", git("status --porcelain"));
    git("fsck --strict");
  }

  @Test
  void aSubmoduleStaysOne() {
    git("init -qb main p/data");
    git("-C p/data add -A");
    git("-C p/data commit -qm Data");
    git("init -qb main");
    git("submodule add ./p/data p/data");
    commitAll();
    edit("more");
    assertTrue(history.snapshot("Notes").isPresent());
    assertTrue(git("ls-tree HEAD p/data").startsWith("160000"));
    assertWarns(warnings, "submodule");
    assertClean();
    history.restore("HEAD~1");
    assertEquals("", git("diff HEAD~1"));
  }

  @Test
  void largeFilesStayPointers() throws IOException {
    git("init -qb main");
    git("lfs install --local");
    git("lfs track *.csv");
    commitAll();
    assertEquals(Optional.empty(), history.restore("HEAD"));
    assertClean();
    attach("angle_deg,re,im\n0,1,0\n");
    history.snapshot("Other data");
    assertTrue(git("show HEAD:p/data/matched.csv").startsWith("version https://git-lfs"));
    assertClean();
    git("lfs fsck");
    history.restore("HEAD~1");
    assertEquals(-1, Files.mismatch(Reference.path("dipoles-030/matched.csv"), sample.data()));
    assertEquals("", git("diff HEAD~1"));
  }

  @Test
  void anotherFilterIsLeftToGit() throws IOException {
    git("init -qb main");
    git("config filter.back.clean rev");
    git("config filter.back.smudge rev");
    Files.writeString(root.resolve(".gitattributes"), "*.csv filter=back\n");
    commitAll();
    edit("more");
    history.snapshot("Notes");
    assertEquals("p/row.keila\n", git("diff --name-only HEAD~1 HEAD"));
    attach("angle_deg,re,im\n0,1,0\n");
    assertRefused(() -> history.snapshot("Data"), "filter 'back'", "git add");
    git("add -A");
    history.snapshot("Data");
    assertClean();
    assertRefused(() -> history.restore("HEAD~1"), "does not have the bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"* text=auto", "*.csv text eol=lf"})
  void lineEndsGoInAsGitsAndComeBackAsRecorded(String attributes) throws IOException {
    String windows = "angle_deg,re,im\r\n0,1,0\r\n";
    Files.writeString(sample.file().folder().resolve(".gitattributes"), attributes + "\n");
    attach(windows);
    startRepository();
    assertEquals(Optional.empty(), history.restore("HEAD"));
    assertEquals(windows, Files.readString(sample.data()));
    attach(windows + "9,2,0\r\n");
    history.snapshot("More");
    assertFalse(git("show HEAD:p/data/matched.csv").contains("\r"));
    assertEquals("", git("diff HEAD --name-only").replaceAll("warning.*\n", ""));
    history.restore("HEAD~1");
    assertEquals(windows, Files.readString(sample.data()));
    history.restore("HEAD");
    attach(windows + "9,2,0\n");
    assertRefused(() -> history.snapshot("Mixed"), "mixed line ends");
  }

  @Test
  void aCloneOnWindowsKeepsTheDataOrSaysWhatChanged() throws IOException {
    Files.delete(sample.file().folder().resolve(".gitattributes"));
    history.snapshot("First");
    git("clone -qc core.autocrlf=true p q");
    assertEquals(List.of(), Validation.of(ProjectFile.open(root.resolve("q"))));
    git("-C p rm -q .gitattributes");
    git("-C p commit -qm Without");
    git("clone -qc core.autocrlf=true p r");
    assertTrue(
        Validation.of(ProjectFile.open(root.resolve("r")))
            .get(0)
            .message()
            .startsWith("Only the line ends"));
  }

  @Test
  void conflictsInTheIndexAreLeftAlone() throws IOException {
    startRepository();
    String base = sample.text();
    edit("stashed");
    git("stash");
    Files.writeString(sample.file().file(), base.replace("notes=\"\"", "notes=\"other\""));
    commitAll();
    assertEquals(1, Program.run(root, "git", "stash", "pop").status());
    String before = git("ls-files -s") + git("rev-parse HEAD");
    assertRefused(() -> history.restore("HEAD"), "unresolved conflicts");
    assertEquals(before, git("ls-files -s") + git("rev-parse HEAD"));
  }

  @ParameterizedTest
  @CsvSource({
    "update-index --split-index, --no-split-index",
    "sparse-checkout set --sparse-index p, --no-sparse-index",
    "config extensions.future yes, future=yes",
    "update-index --assume-unchanged p/row.keila, overlook"
  })
  void whatKeilaCannotWriteIsRefused(String setting, String phrase) throws IOException {
    Files.writeString(Files.createDirectory(root.resolve("other")).resolve("a.txt"), "a");
    startRepository();
    git(setting);
    edit("more");
    assertRefused(() -> history.snapshot("Notes"), phrase);
    assertEquals("1\n", git("rev-list --count HEAD"));
  }

  @Test
  void aRepositoryOfOtherHashesIsRefused() {
    git("init -qb main --object-format=sha256");
    assertRefused(() -> history.snapshot("First"), "sha256");
    assertFalse(git("count-objects -v").matches("(?s).*(count|garbage): [1-9].*"));
  }

  @Test
  void ignoredFilesLinksAndModesAreAsGitHasThem() throws IOException {
    git("init -qb main");
    Files.move(sample.data(), sample.data().resolveSibling("real.csv"));
    Files.createSymbolicLink(sample.data(), Path.of("real.csv"));
    assertTrue(sample.file().file().toFile().setExecutable(true));
    history.snapshot("First");
    assertClean();
    git("checkout -q --detach");
    git("rm -qr --cached p/data");
    Files.writeString(root.resolve(".gitignore"), "data/\n");
    commitAll();
    edit("more");
    history.snapshot("Notes");
    assertEquals("", git("ls-files p/data"));
    assertWarns(warnings, "Git ignores p/data/real.csv");
    assertWarns(warnings, "detached HEAD");
  }

  @Test
  void aRepositoryAppearsWholeEvenInARace() throws IOException {
    Path half = Files.createDirectories(sample.file().folder().resolve(".git/refs"));
    assertRefused(() -> history.snapshot("First"), "Delete it");
    Files.delete(half);
    Files.delete(half.getParent());
    assertEquals(
        1,
        IntStream.range(0, 4)
            .parallel()
            .filter(n -> history.snapshot("First").isPresent())
            .count());
    assertEquals("", git("-C p status --porcelain"));
  }

  @Test
  void ofSavesAtOnceOneWinsAndTheRestAreRefused() {
    List<ProjectFile> copies =
        Stream.generate(() -> ProjectFile.open(sample.file().file())).limit(6).toList();
    copies.forEach(copy -> copy.project().setNotes("copy " + copies.indexOf(copy)));
    List<String> saved =
        copies.parallelStream()
            .filter(
                copy -> {
                  try {
                    copy.save();
                    return true;
                  } catch (InputException e) {
                    return false;
                  }
                })
            .map(copy -> copy.project().getNotes())
            .toList();
    assertEquals(List.of(ProjectFile.open(sample.file().file()).project().getNotes()), saved);
  }

  @Test
  void twoBranchesThatAddStudiesAndKeepOneResultMerge() {
    startRepository();
    for (String name : List.of("ours", "theirs")) {
      git("checkout -qb " + name + " main");
      ProjectFile copy = ProjectFile.open(sample.file().file());
      Study look = copy.project().getStudies().get(0);
      look.setKept(Computation.of(look).orElseThrow().run(Progress.IGNORED, List.of()));
      Study added = Studies.create(name, "inspect");
      copy.project().getStudies().add(added);
      ((XMLResource) added.eResource()).setID(added, name);
      copy.save();
      commitAll();
    }
    git("merge -qm Both ours");
    ProjectFile merged = ProjectFile.open(sample.file().file());
    List<Study> studies = merged.project().getStudies();
    assertEquals(
        Set.of("ours", "theirs"), Set.of(studies.get(1).getName(), studies.get(2).getName()));
    assertEquals(List.of(), KeptResults.staleness(merged, studies.get(0)));
    assertNotNull(studies.get(0).getKept());
  }
}
