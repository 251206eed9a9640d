package org.keila.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Inputs;

/** Knows some formats that Keila cannot read, so as to say what they are and what to do. */
public final class UnreadableReader implements FormatReader {
  @Override
  public String title() {
    return "Formats that must be exported again";
  }

  /** Never more than possible, so that such a file in a folder is passed over. */
  @Override
  public Confidence recognise(FileHead head) {
    return refusal(head).isPresent() ? Confidence.POSSIBLE : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    throw refusal(FileHead.of(file))
        .orElseGet(() -> new InputException("This format reads nothing.", "Choose another."));
  }

  private static Optional<InputException> refusal(FileHead head) {
    String text = head.text();
    if (text.startsWith("TRXV")) {
      return refusal(
          "an MVG (Satimo) .trx file", "Export it as text, with real and imaginary parts.");
    }
    if (text.startsWith("\u00d0\u00cf\u0011\u00e0")) {
      return refusal("an old or an encrypted Office file", "Save it as .xlsx or CSV.");
    }
    if (text.startsWith("\u0093NUMPY")) {
      return refusal(
          "a single NumPy array, with no name and no angles",
          "Save it with the angles by numpy.savez, as .npz.");
    }
    if (text.startsWith("\u001f\u008b")
        || (text.startsWith("PK\3\4")
            && !head.extension().startsWith("xls")
            && !text.contains("xl/")
            && !text.contains(".npy"))) {
      return refusal(
          "an archive or an OpenDocument file", "Unpack it, or save it as .xlsx or CSV.");
    }
    return ofSolver(head);
  }

  private static Optional<InputException> ofSolver(FileHead head) {
    List<String> lines = head.lines(60);
    String extension = head.extension();
    if (extension.matches("bof|cfm|fek")
        || lines.stream().anyMatch(line -> isFekos(line, extension))) {
      return refusal(
          "a Feko listing or model", "Export the far field as .ffe, and S as Touchstone.");
    }
    if (extension.matches("sph|swe")) {
      return refusal(
          "a spherical wave expansion, such as TICRA's .sph",
          "Export the far field as .cut or .grd, or from Feko as .ffe.");
    }
    if (extension.matches("efe|hfe|nfd|nfs|nsi|nf")) {
      return refusal("a near field", "Transform it to the far field, and export that.");
    }
    return extension.equals("nec")
        ? refusal("a NEC input deck, with no results", "Run NEC on it, and give the listing.")
        : Optional.empty();
  }

  private static boolean isFekos(String line, String extension) {
    return line.contains("data of the triangles")
        || (line.contains("feko") && (extension.equals("out") || line.matches("feko +version.*")));
  }

  private static Optional<InputException> refusal(String what, String remedy) {
    return Optional.of(new InputException("It is " + what + ", which Keila cannot read.", remedy));
  }
}
