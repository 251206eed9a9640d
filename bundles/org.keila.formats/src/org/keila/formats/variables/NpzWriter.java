package org.keila.formats.variables;

import java.io.IOException;
import java.io.OutputStream;

/** Saves a result for NumPy. Several frequencies are the first dimension, as in scikit-rf. */
public final class NpzWriter extends VariablesWriter {
  @Override
  public String title() {
    return "NumPy";
  }

  @Override
  public String extension() {
    return "npz";
  }

  @Override
  void save(MatVariables variables, OutputStream out) throws IOException {
    variables.saveNpz(out);
  }
}
