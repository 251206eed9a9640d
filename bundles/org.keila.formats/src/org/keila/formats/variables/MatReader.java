package org.keila.formats.variables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Reads patterns, S, positions or a feed from a MATLAB file, by the names of its variables. */
public final class MatReader implements FormatReader {
  @Override
  public String title() {
    return "MATLAB";
  }

  @Override
  public List<Input<?>> settings() {
    return Variables.SETTINGS;
  }

  /** Never more than possible, since such a file in a folder may be about anything. */
  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("MATLAB 5.0") || head.text().startsWith("MATLAB 7.")
        ? Confidence.POSSIBLE
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    Workspace.Parser parser =
        FileHead.of(file).text().startsWith("MATLAB 7.") ? Hdf5File::parse : Mat5File::parse;
    return new MatContent(
            file, new Variables(Workspace.read(file, "MATLAB", false, parser), settings), settings)
        .dataset();
  }
}
