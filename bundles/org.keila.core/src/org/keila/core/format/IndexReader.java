package org.keila.core.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;

/**
 * Reads a file that lists the pattern files of an array. Contributed like any other reader. The
 * listed patterns are taken to be referred to each element's own place.
 */
public interface IndexReader extends FormatReader {
  /**
   * One element of an array.
   *
   * @param incidentWatts the power that drove it at each frequency; empty if not stated
   */
  record Source(String name, Path file, Position position, Map<Frequency, Double> incidentWatts) {
    public Source {
      incidentWatts = Map.copyOf(incidentWatts);
    }
  }

  /** What an index lists: at least one element, and perhaps the array's network file. */
  record Index(List<Source> sources, Optional<Path> network) {
    public Index {
      sources = List.copyOf(sources);
    }
  }

  /** Returns the id of the format whose files come with such an index. */
  String patternFormat();

  /**
   * Reads the list alone.
   *
   * @throws InputException if the content is wrong
   */
  Index index(Path file, Inputs settings) throws IOException;

  @Override
  default Dataset read(Path file, Inputs settings) {
    return DataFiles.read(List.of(file), settings);
  }
}
