package org.keila.formats.matlab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.formats.field.Basis;
import org.keila.formats.table.Quantity;

/** Reads patterns, S, positions or a feed from a MATLAB file, by the names of its variables. */
public final class MatReader implements FormatReader {
  static final Input<List<String>> VARIABLES =
      Input.of(
              "variables",
              InputType.text("ROLE=NAME", String::strip).list(),
              "The variables of a MATLAB file, where their names do not tell: angle and field, or theta, phi, etheta and ephi; frequency, s, reference, positions, feed. For example angle=az,field=data.E.")
          .advanced();

  static final Input<List<String>> DIMENSIONS =
      Input.of(
              "dimensions",
              InputType.text("NAME", String::strip).list(),
              "What each dimension of a MATLAB field runs over, where the sizes do not tell: element, direction, theta, phi or frequency.")
          .advanced();

  @Override
  public String title() {
    return "MATLAB";
  }

  @Override
  public List<Input<?>> settings() {
    return InputList.of(Basis.SETTINGS).and(VARIABLES, DIMENSIONS, Quantity.UNITS);
  }

  /** Never more than possible, since such a file in a folder may be about anything. */
  @Override
  public Confidence recognise(FileHead head) {
    return head.text().startsWith("MATLAB 5.0") ? Confidence.POSSIBLE : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return new MatContent(file, new Variables(Workspace.read(file), settings), settings).dataset();
  }
}
