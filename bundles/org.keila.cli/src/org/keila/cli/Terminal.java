package org.keila.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Where a command runs.
 *
 * @param folder what relative paths are relative to
 * @param interactive whether a person watches {@code err}, so that progress can be shown there
 */
public record Terminal(Path folder, PrintWriter out, PrintWriter err, boolean interactive) {
  /** Returns the process's own. The start script says whether it is watched. */
  static Terminal ofProcess() {
    return new Terminal(
        Path.of(""),
        writer(FileDescriptor.out, "stdout"),
        writer(FileDescriptor.err, "stderr"),
        Boolean.getBoolean("keila.interactive"));
  }

  /** Java names a code page so only for a Windows console. Files and pipes get UTF-8. */
  private static PrintWriter writer(FileDescriptor stream, String name) {
    String page =
        System.getProperty("sun." + name + ".encoding", System.getProperty(name + ".encoding", ""));
    return new PrintWriter(
        new BufferedWriter(
            page.matches("(cp|ms)\\d+") && Charset.isSupported(page)
                ? new SpellingWriter(new Piped(stream), Charset.forName(page))
                : new OutputStreamWriter(new Piped(stream), StandardCharsets.UTF_8),
            1 << 16));
  }

  /**
   * Returns text from a file or a user with the characters that would steer a terminal replaced.
   */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text);
    for (int i = 0; i < safe.length(); i++) {
      if (Character.isISOControl(safe.charAt(i))) {
        safe.setCharAt(i, ' ');
      }
    }
    return safe.toString();
  }

  /** Prints a line on standard error, after whatever standard output holds. */
  public void tell(String message) {
    out.flush();
    err.println(printable(message));
    err.flush();
  }

  /** A reader that has seen enough, as {@code head} does, closes the pipe. That is no failure. */
  private static final class Piped extends FileOutputStream {
    Piped(FileDescriptor stream) {
      super(stream);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!String.valueOf(e.getMessage()).contains("pipe")) {
          throw e;
        }
      }
    }
  }
}
