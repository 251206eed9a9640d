package org.keila.project.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.eclipse.jgit.lib.CoreConfig.EolStreamType;
import org.eclipse.jgit.util.io.EolStreamTypeUtil;
import org.keila.core.format.ContentHash;

/** The forms that git and editors give a text by changing its line ends. */
public enum LineEnds {
  KEPT,
  LF,
  CR_LF;

  /** Gives the same bytes whenever it is asked. */
  @FunctionalInterface
  public interface Content {
    InputStream open() throws IOException;
  }

  /** Returns the form in which some content has a given SHA-256, if there is one. */
  public static Optional<LineEnds> giving(String sha256, Content content) throws IOException {
    for (LineEnds form : values()) {
      try (InputStream in = form.of(content.open())) {
        if (ContentHash.of(in).equals(sha256)) {
          return Optional.of(form);
        }
      }
    }
    return Optional.empty();
  }

  public InputStream of(InputStream in) {
    return this == KEPT
        ? in
        : EolStreamTypeUtil.wrapInputStream(
            in, this == LF ? EolStreamType.TEXT_LF : EolStreamType.TEXT_CRLF);
  }
}
