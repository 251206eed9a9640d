package org.keila.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.core.format.StagedFiles;
import org.keila.model.Project;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.SaveLock;
import org.keila.project.internal.xmi.ProjectXmi;

/**
 * An open project: its model, and the file that it came from. The file's folder holds the data.
 * Every method refuses bad input with an {@link InputException}, and then leaves the disk as it
 * was.
 */
public final class ProjectFile {
  /** The extension of project files, without its dot. */
  public static final String EXTENSION = "keila";

  /** Leads from a model to its file. */
  private final class Link extends AdapterImpl {
    @Override
    public boolean isAdapterForType(Object type) {
      return type == ProjectFile.class;
    }

    ProjectFile owner() {
      return ProjectFile.this;
    }
  }

  private final Path file;
  private final Project project;
  private byte[] onDisk;

  private ProjectFile(Path file, Project project, byte[] onDisk) {
    this.file = file;
    this.project = project;
    this.onDisk = onDisk;
    project.eAdapters().add(new Link());
  }

  /** Makes the folder if need be, and writes an empty project {@code NAME.keila} in it. */
  public static ProjectFile create(Path folder, String name) {
    if (!name.matches("[^\\p{Cntrl}/\\\\:*?\"<>|. ][^\\p{Cntrl}/\\\\:*?\"<>|]*")) {
      throw new InputException(
          "'" + name + "' cannot name a project.",
          "Begin with a letter or a digit, and leave out / \\ : * ? \" < > and |.");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw InputException.unwritable(folder, e);
    }
    if (!projectsIn(folder).isEmpty()) {
      throw new InputException("The folder already holds a project.", "Choose another folder.")
          .in(folder);
    }
    Path file = new ProjectFolder(folder).resolve(name + "." + EXTENSION);
    ProjectFile created = new ProjectFile(file, ProjectXmi.empty(file), new byte[0]);
    created.project.setName(name);
    created.save();
    return created;
  }

  /** Opens a project file, or the one in a folder. No data file is read, and nothing is written. */
  public static ProjectFile open(Path fileOrFolder) {
    Path file = locate(fileOrFolder);
    byte[] content = contentOf(file);
    return new ProjectFile(file, ProjectXmi.read(content, file), content);
  }

  /** Returns the real path of a project file, given that or its folder. */
  public static Path locate(Path fileOrFolder) {
    try {
      if (!Files.isDirectory(fileOrFolder)) {
        return fileOrFolder.toRealPath();
      }
      List<Path> found = projectsIn(fileOrFolder);
      if (found.size() != 1) {
        throw new InputException(
                "The folder holds "
                    + (found.isEmpty() ? "no project." : found.size() + " projects."),
                "Name a .keila file.")
            .in(fileOrFolder);
      }
      return new ProjectFolder(fileOrFolder).resolve(found.get(0).getFileName().toString());
    } catch (IOException e) {
      throw InputException.unreadable(fileOrFolder, e);
    }
  }

  /** Returns the open project that an object is part of. */
  public static Optional<ProjectFile> of(EObject object) {
    return Optional.ofNullable(
            (Link)
                EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(object), ProjectFile.class))
        .map(Link::owner);
  }

  public Project project() {
    return project;
  }

  public Path file() {
    return file;
  }

  public Path folder() {
    return Objects.requireNonNull(file.getParent());
  }

  /** Returns the id of an object, which it keeps through saving, copying and history. */
  public String id(EObject object) {
    return project.eResource().getURIFragment(object);
  }

  /** Returns the object that has an id. */
  public Optional<EObject> find(String id) {
    return Optional.ofNullable(project.eResource().getEObject(id));
  }

  /** Returns a copy of the model as it is now, for work on another thread. */
  public ProjectFile copy() {
    return new ProjectFile(file, ProjectXmi.copy(project, file), onDisk);
  }

  /**
   * Returns the model as it is now, with the version of the file that it was made from, to be
   * {@linkplain #resumed resumed} after a crash.
   *
   * @since 0.2.0
   */
  public byte[] draft() {
    byte[] content = ProjectXmi.write(project);
    return ByteBuffer.allocate(Integer.BYTES + onDisk.length + content.length)
        .putInt(onDisk.length)
        .put(onDisk)
        .put(content)
        .array();
  }

  /**
   * Returns this file with the model of a {@link #draft}. If the file has been saved since, it
   * counts as {@linkplain #changedOnDisk changed}.
   *
   * @since 0.2.0
   */
  public ProjectFile resumed(byte[] draft) {
    int length = draft.length < Integer.BYTES ? -1 : ByteBuffer.wrap(draft).getInt();
    if (length < 0 || length > draft.length - Integer.BYTES) {
      throw new InputException("The unsaved work is damaged.", "Discard it.").in(file);
    }
    int end = Integer.BYTES + length;
    return new ProjectFile(
        file,
        ProjectXmi.read(Arrays.copyOfRange(draft, end, draft.length), file),
        Arrays.copyOfRange(draft, Integer.BYTES, end));
  }

  /** Tells whether the file holds something else than when it was opened or last saved. */
  public boolean changedOnDisk() {
    return Files.exists(file) && !Arrays.equals(contentOf(file), onDisk);
  }

  /**
   * Writes the file, whole or not at all. Refuses if it has {@linkplain #changedOnDisk changed}.
   */
  public void save() {
    SaveLock.holding(
        file,
        () -> {
          if (changedOnDisk()) {
            throw new InputException(
                    "The file was changed by another program after it was opened, so it is not overwritten.",
                    "Open it again.")
                .in(file);
          }
          write();
          return file;
        });
  }

  /** Saves over a file that has changed, after copying that to a new name, which is returned. */
  public Path saveKeepingOther() {
    return SaveLock.holding(file, this::writeKeepingOther);
  }

  private Path writeKeepingOther() {
    Path backup =
        IntStream.iterate(1, n -> n + 1)
            .mapToObj(n -> file.resolveSibling(file.getFileName() + "." + n + ".bak"))
            .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS))
            .findFirst()
            .orElseThrow();
    StagedFiles.write(backup, contentOf(file));
    write();
    return backup;
  }

  private void write() {
    byte[] content = ProjectXmi.write(project);
    StagedFiles.write(file, content);
    onDisk = content;
  }

  private static byte[] contentOf(Path file) {
    try {
      if (Files.size(file) > 1 << 28) {
        throw new InputException(
                "The file is too large to be a Keila project.",
                "Give a .keila file, or its folder.")
            .in(file);
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static List<Path> projectsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              path ->
                  path.getFileName().toString().matches("[^.].*\\." + EXTENSION)
                      && Files.isRegularFile(path))
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }
}
