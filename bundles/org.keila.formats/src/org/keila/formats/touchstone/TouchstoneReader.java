package org.keila.formats.touchstone;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.formats.text.TextFile;

/** Reads Touchstone 1 and 2, with the port names and impedances that HFSS puts in comments. */
public final class TouchstoneReader implements FormatReader {
  static final Input<Boolean> IGNORE_COMMENTS =
      Input.flag(
              "ignore-port-impedances",
              "Takes a Touchstone file's reference from its option line, even where HFSS has put port impedances in comments.")
          .advanced();

  @Override
  public String title() {
    return "Touchstone";
  }

  @Override
  public List<Input<?>> settings() {
    return List.of(IGNORE_COMMENTS);
  }

  @Override
  public Confidence recognise(FileHead head) {
    String first =
        head.text()
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && line.charAt(0) != '!')
            .findFirst()
            .orElse("")
            .toLowerCase(Locale.ROOT);
    if (first.startsWith("[version]")
        || (first.startsWith("#")
            && first.length() < 200
            && first.matches(
                "#(\\s*([kmg]?hz|[syzgh]|ma|db|ri|r\\s+[^!]*)\\b){2,}[\\s)]*(!.*)?"))) {
      return Confidence.CERTAIN;
    }
    return portsIn(head.name()) > 0
        ? Confidence.LIKELY
        : head.text().startsWith("!") && first.isEmpty() ? Confidence.POSSIBLE : Confidence.NO;
  }

  /** Returns the N of a name that ends in .sNp, or 0. */
  static int portsIn(String fileName) {
    String extension = fileName.substring(fileName.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return extension.endsWith("p") && extension.matches("[syzgh]\\d{1,9}p")
        ? Integer.parseInt(extension.substring(1, extension.length() - 1))
        : 0;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    return TextFile.read(
        file,
        settings.warnings(),
        text -> new TouchstoneParser(text, !settings.get(IGNORE_COMMENTS)).read());
  }
}
