package org.keila.formats.variables;

import java.io.IOException;
import java.io.OutputStream;

/**
 * Saves a result for MATLAB, with frequency as the last dimension. Patterns are element × direction
 * × frequency, and S is port × port × frequency.
 */
public final class MatWriter extends VariablesWriter {
  @Override
  public String title() {
    return "MATLAB";
  }

  @Override
  public String extension() {
    return "mat";
  }

  @Override
  void save(MatVariables variables, OutputStream out) throws IOException {
    variables.saveMat(out);
  }
}
