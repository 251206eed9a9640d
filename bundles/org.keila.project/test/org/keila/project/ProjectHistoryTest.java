package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.Status;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.lib.Repository;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Progress;
import org.keila.model.ElementState;
import org.keila.model.LoadKind;
import org.keila.testsupport.IsolatedGit;
import org.keila.testsupport.Program;
import org.keila.testsupport.Reference;

class ProjectHistoryTest {
  @TempDir Path root;
  private Sample sample;
  private ProjectHistory history;

  @BeforeEach
  void create() {
    IsolatedGit.install();
    sample = Sample.in(root.resolve("work/mittaus ä"));
    history = ProjectHistory.of(sample.file().folder());
  }

  private String snapshot(String message) {
    sample.file().save();
    return history.snapshot(message).orElseThrow().id();
  }

  private Git enclosingRepository() throws GitAPIException {
    return Git.init().setDirectory(root.resolve("work").toFile()).call();
  }

  @Test
  void snapshotsAreListedNewestFirstAndOnlyTakenOfChanges() {
    assertEquals(List.of(), history.list());
    snapshot("First");
    assertEquals(Optional.empty(), history.snapshot("Nothing"));
    sample.element(3).setOffsetXMm(0.4);
    snapshot("Second");

    assertEquals(
        List.of("Second", "First"), history.list().stream().map(Snapshot::message).toList());
    assertTrue(Files.isDirectory(sample.file().folder().resolve(".git")));
  }

  @Test
  void inAnEnclosingRepositoryOnlyTheProjectsFilesAreTouched() throws Exception {
    try (Git git = enclosingRepository()) {
      Files.writeString(root.resolve("work/staged.txt"), "staged");
      git.add().addFilepattern("staged.txt").call();
      Files.writeString(sample.file().folder().resolve("scribbles.txt"), "mine");

      snapshot("First");

      Status status = git.status().call();
      assertEquals(Set.of("staged.txt"), status.getUncommittedChanges());
      assertEquals(Set.of("staged.txt"), status.getAdded());
      assertEquals(Set.of("mittaus ä/scribbles.txt"), status.getUntracked());
      git.commit().setMessage("Unrelated").call();
      assertEquals(List.of("First"), history.list().stream().map(Snapshot::message).toList());
      assertFalse(Files.exists(sample.file().folder().resolve(".git")));
    }
  }

  @Test
  void aProjectThatTheEnclosingRepositoryIgnoresGetsItsOwn() throws Exception {
    try (Git git = enclosingRepository()) {
      Files.writeString(root.resolve("work/.gitignore"), "mittaus*/\n");
      snapshot("First");
      assertNull(git.getRepository().resolve("HEAD"));
      assertEquals(1, history.list().size());
    }
  }

  /** The offsets are the sides of a 3-4-5 triangle. */
  @Test
  void versionsAreComparedInTheTermsOfTheModel() {
    String first = snapshot("First");
    sample.element(3).setOffsetXMm(0.24);
    sample.element(3).setOffsetYMm(0.32);
    sample.element(5).setState(ElementState.FAILED);
    sample.series().setName("May");
    sample.load(LoadKind.SHORT, "");
    sample.study().getInputs().add(Studies.input("element", List.of("2")));
    String second = snapshot("Second");

    assertEquals(
        List.of(
            "state of element 5 changed from active to failed",
            "element 3 moved 0.4 mm",
            "termination 'Load' was added",
            "series 'Matched' was renamed 'May'",
            "input element of study 'Look' was added (2)"),
        history.compare(first, second, Progress.IGNORED).model());
    assertEquals(
        new Changes(List.of(), List.of()),
        history.compare(second, ProjectHistory.CURRENT, Progress.IGNORED));
  }

  @Test
  void restoringKeepsUncommittedWorkAndBringsBackData() throws IOException {
    String first = snapshot("First");
    String original = sample.text();
    sample.element(3).setOffsetXMm(0.4);
    sample.file().save();
    String edited = sample.text();
    Files.writeString(sample.data(), "altered\r\n");

    Snapshot work = history.restore(first).orElseThrow();

    assertEquals(original, sample.text());
    assertEquals(-1, Files.mismatch(Reference.path("dipoles-030/matched.csv"), sample.data()));
    List<String> warnings = new ArrayList<>();
    history.reportingTo(warnings::add).restore(work.id());
    assertEquals(edited, sample.text());
    assertEquals(-1, Files.mismatch(Reference.path("dipoles-030/matched.csv"), sample.data()));
    assertWarns(warnings, "git show " + work.shortId() + ":./data/matched.csv");
    assertEquals(
        "altered\r\n",
        Program.output(
            sample.file().folder(), "git", "show", work.shortId() + ":./data/matched.csv"));
  }

  @Test
  void restoringKeepsWhatWasOnlyStaged() throws Exception {
    try (Git git = enclosingRepository()) {
      String first = snapshot("First");
      sample.series().setNotes("staged");
      sample.file().save();
      git.add().addFilepattern(".").call();
      sample.series().setNotes("on disk");
      sample.file().save();

      history.restore(first);

      history.restore(history.list().get(1).id());
      assertTrue(sample.text().contains("\"staged\""));
    }
  }

  @Test
  void aDamagedOrLostProjectFileCanBeRestored() throws IOException {
    String first = snapshot("First");
    String original = sample.text();
    Files.writeString(sample.file().file(), original.substring(0, 300));
    assertRefused(() -> history.snapshot("Broken"), "cut off");

    assertTrue(history.restore(first).isPresent());
    assertEquals(original, sample.text());

    Files.delete(sample.file().file());
    ProjectHistory.of(sample.file().file()).restore(first);
    assertEquals(original, sample.text());
  }

  @Test
  void unsavedEditsAreNotOverwrittenAfterARestore() {
    String first = snapshot("First");
    sample.element(3).setOffsetXMm(0.4);
    snapshot("Second");
    history.restore(first);
    assertRefused(sample.file()::save, "changed by another program");
  }

  @Test
  void aVersionCannotNameAFileOutsideTheFolder() throws Exception {
    try (Git git = enclosingRepository()) {
      Path outside = Files.copy(sample.data(), root.resolve("work/outside.csv"));
      sample.patterns().getFiles().get(0).setPath("../outside.csv");
      sample.file().save();
      git.add().addFilepattern(".").call();
      String bad = git.commit().setMessage("Points outside").call().name();
      Files.delete(outside);

      assertRefused(() -> history.restore(bad), "not a path inside");
      assertFalse(Files.exists(outside));
    }
  }

  @Test
  void restoringWritesThroughNoLink() throws IOException {
    String first = snapshot("First");
    Path outside = Files.createDirectory(root.resolve("outside"));
    Files.delete(sample.data());
    Files.delete(sample.data().getParent());
    Files.createSymbolicLink(sample.data().getParent(), outside);

    assertRefused(() -> history.restore(first), "not a path inside");
    assertEquals(0, outside.toFile().list().length);
  }

  @Test
  void aProjectCannotPointAtSomeoneElsesRepository() throws Exception {
    try (Git other = Git.init().setDirectory(root.resolve("other").toFile()).call()) {
      Repository repository = other.getRepository();
      Files.writeString(
          sample.file().folder().resolve(".git"), "gitdir: " + repository.getDirectory() + "\n");
      assertRefused(() -> history.snapshot("First"), "outside the project's folder");
      assertNull(repository.resolve("HEAD"));
    }
  }

  @Test
  void mistakesAreExplained() throws IOException {
    assertRefused(() -> history.restore("HEAD"), "no history yet");
    snapshot("First");
    assertRefused(() -> history.restore("1234567"), "no snapshot '1234567'");
    assertRefused(() -> history.compare("a b^{", "HEAD", Progress.IGNORED), "no snapshot");
    Files.writeString(sample.data(), "altered");
    assertRefused(() -> history.snapshot("Altered"), "has changed");
  }
}
