package org.keila.formats.nec;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.formats.field.Basis;
import org.keila.formats.text.TextFile;

/**
 * Reads a listing of NEC-2, nec2++ or NEC-5. Each segment that is driven alone in some run is a
 * port. Its pattern is an element's, and the currents at all the ports give S.
 */
public final class NecReader implements FormatReader {
  @Override
  public String title() {
    return "NEC-2 listing";
  }

  @Override
  public List<Input<?>> settings() {
    return Basis.SETTINGS;
  }

  @Override
  public Confidence recognise(FileHead head) {
    return head.text().contains("NUMERICAL ELECTROMAGNETICS CODE")
        ? Confidence.CERTAIN
        : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    NecListing listing = TextFile.read(file, settings.warnings(), NecListing::new);
    return new NecArray(listing, settings).dataset(file);
  }
}
