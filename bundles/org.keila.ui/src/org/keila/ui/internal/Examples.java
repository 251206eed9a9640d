package org.keila.ui.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.format.StagedFiles;
import org.keila.project.ProjectData;
import org.keila.project.ProjectFile;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The example projects that come with the product. */
public final class Examples {

  static final List<String> NAMES = List.of("dipoles", "panel", "patches");

  private Examples() {}

  /** Returns the workspace's copy of an example, which is made if it is not there. */
  public static ProjectHandle install(String name) {
    Path folder = OpenProjects.home().resolve(name);
    Path file = folder.resolve(name + ".keila");
    return new ProjectHandle(ProjectFile.locate(Files.exists(file) ? file : copy(name, folder)));
  }

  /**
   * Copies an example into a folder, leaving alone the files that are there, and returns its
   * project file.
   */
  public static Path copy(String name, Path folder) {
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    String root = "/examples/" + name + "/";
    Enumeration<URL> entries = bundle.findEntries(root, "*", true);
    if (entries == null) {
      throw new InputException("The example '" + name + "' is missing.", "Install Keila again.");
    }
    for (URL entry : Collections.list(entries)) {
      Path file = folder.resolve(entry.getPath().substring(root.length()));
      if (!entry.getPath().endsWith("/") && !Files.exists(file)) {
        try (InputStream content = entry.openStream()) {
          Files.createDirectories(file.getParent());
          StagedFiles.write(file, content.readAllBytes());
        } catch (IOException e) {
          throw InputException.unwritable(file, e);
        }
      }
    }
    ProjectData.protectFromGit(folder);
    return folder.resolve(name + ".keila");
  }
}
