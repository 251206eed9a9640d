package org.keila.formats.hfss;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.keila.core.InputException;
import org.keila.core.format.FileHead;
import org.keila.core.format.IndexReader;
import org.keila.core.input.Inputs;
import org.keila.formats.text.TextFile;

/** Reads the index of an HFSS array export: a text table, HFSS's XML, or PyAEDT's JSON. */
public final class HfssIndexReader implements IndexReader {
  @Override
  public String title() {
    return "HFSS array index";
  }

  @Override
  public String patternFormat() {
    return FfdReader.ID;
  }

  @Override
  public Confidence recognise(FileHead head) {
    String text = head.text().stripLeading();
    boolean marked =
        text.startsWith("<")
            ? text.contains("<ElementPatterns")
            : text.startsWith("{")
                ? text.contains("\"element_pattern\"")
                : head.lines(1).stream()
                    .anyMatch(line -> line.startsWith("source name") && line.contains("file name"));
    return marked ? Confidence.CERTAIN : Confidence.NO;
  }

  @Override
  public Index index(Path file, Inputs settings) throws IOException {
    String start = FileHead.of(file).text().stripLeading();
    Listing listing = new Listing(file);
    if (start.startsWith("<")) {
      XmlIndex.read(file, listing);
    } else if (start.startsWith("{")) {
      JsonIndex.read(file, listing);
    } else {
      return TextFile.read(file, settings.warnings(), text -> table(text, listing));
    }
    return listing.index();
  }

  private static Index table(TextFile text, Listing listing) throws IOException {
    text.expect("its titles");
    while (text.next()) {
      // A source's name may hold blanks, so the words are counted from the end.
      List<String> words = List.of(text.text().split("\\s+", -1));
      int count = words.size();
      if (count < 5) {
        throw new InputException(
            "The line should have a source, a file, and x, y and z.",
            "Export the array again; the index may be cut off.");
      }
      listing.add(
          String.join(" ", words.subList(0, count - 4)),
          words.get(count - 4),
          words.subList(count - 3, count),
          Map.of());
    }
    return listing.index();
  }
}
