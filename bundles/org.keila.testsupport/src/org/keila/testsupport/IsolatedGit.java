package org.keila.testsupport;

import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Keeps JGit away from the git configuration of whoever runs the tests. */
public final class IsolatedGit extends SystemReader.Delegate {
  private IsolatedGit() {
    super(SystemReader.getInstance());
  }

  /** Call it before a test's first use of history. It lasts as long as the process. */
  public static void install() {
    if (!(SystemReader.getInstance() instanceof IsolatedGit)) {
      SystemReader.setInstance(new IsolatedGit());
    }
  }

  @Override
  public @Nullable String getenv(String variable) {
    return variable.startsWith("GIT_") ? null : super.getenv(variable);
  }

  @Override
  public String getHostname() {
    return "localhost";
  }

  @Override
  public FileBasedConfig openUserConfig(Config parent, FS fs) {
    return inMemory(parent, fs);
  }

  @Override
  public FileBasedConfig openSystemConfig(Config parent, FS fs) {
    return inMemory(parent, fs);
  }

  @Override
  public FileBasedConfig openJGitConfig(Config parent, FS fs) {
    return inMemory(parent, fs);
  }

  private static FileBasedConfig inMemory(Config parent, FS fs) {
    return new FileBasedConfig(parent, null, fs) {
      /** Without these times JGit would spend seconds measuring them, since nothing is saved. */
      @Override
      public @Nullable String getString(String section, String subsection, String name) {
        return section.equals("filesystem")
            ? "2 seconds"
            : super.getString(section, subsection, name);
      }

      @Override
      public void load() {}

      @Override
      public void save() {}

      @Override
      public boolean isOutdated() {
        return false;
      }
    };
  }
}
