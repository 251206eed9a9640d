package org.keila.formats.variables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Reads patterns, S, positions or a feed from NumPy's .npz, by the names of its arrays. */
public final class NpzReader implements FormatReader {
  @Override
  public String title() {
    return "NumPy";
  }

  @Override
  public List<Input<?>> settings() {
    return Variables.SETTINGS;
  }

  /** Never more than possible, since such a file in a folder may be about anything. */
  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("PK\3\4") && head.text().contains(".npy")
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return new MatContent(
            file,
            new Variables(Workspace.read(file, "NumPy", true, NpzFile::parse), settings),
            settings)
        .dataset();
  }
}
