package org.keila.formats.variables;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;

/** Reads openEMS's far fields, and other HDF5 files by the names of their datasets. */
public final class Hdf5Reader implements FormatReader {
  @Override
  public String title() {
    return "HDF5";
  }

  @Override
  public List<Input<?>> settings() {
    return Variables.SETTINGS;
  }

  /** Never more than possible, since such a file in a folder may be about anything. */
  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("\u0089HDF") ? Confidence.POSSIBLE : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    Workspace workspace = Workspace.read(file, "HDF5", true, Hdf5File::parse);
    if (workspace.arrays().keySet().stream().anyMatch(name -> name.startsWith("FieldData."))) {
      throw new InputException(
          "It is a near field of openEMS, which Keila cannot read.",
          "Run CalcNF2FF on it, and give the file that it writes.");
    }
    return workspace.arrays().containsKey(OpenEmsField.FREQUENCIES)
        ? new OpenEmsField(workspace).dataset(file, settings)
        : new MatContent(file, new Variables(workspace, settings), settings).dataset();
  }
}
