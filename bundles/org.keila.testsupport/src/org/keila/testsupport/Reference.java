package org.keila.testsupport;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.keila.core.array.Positions;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;

/** Finds the data that tests read. */
public final class Reference {
  private Reference() {}

  /** Returns the top folder of the checkout. */
  public static Path root() {
    return Path.of(Objects.requireNonNull(System.getProperty("keila.root"), "keila.root"));
  }

  /** Returns a reference file, such as {@code dipoles-030/matched.csv}. */
  public static Path path(String name) {
    return root().resolve("bundles/org.keila.testsupport/reference").resolve(name);
  }

  /** Returns arguments whose file names are those of reference files. */
  public static Arguments arguments() {
    return Arguments.in(path(""));
  }

  /** Returns a reference file's patterns, with the positions in its folder. */
  public static PatternSet patterns(String name) {
    Positions positions =
        DataFiles.read(path(name).resolveSibling("positions.csv")).requirePositions();
    return DataFiles.read(path(name)).phasedPatterns().get(0).at(positions);
  }

  public static Network network(String name) {
    return DataFiles.read(path(name)).requireNetwork().get(0);
  }

  /**
   * Returns a file of the corpus of other people's exports, which is kept outside the project.
   * Skips the test if the corpus is absent.
   */
  public static Path corpus(String name) {
    Path corpus =
        root()
            .resolve(Objects.requireNonNullElse(System.getenv("KEILA_CORPUS"), "../shared/corpus"))
            .normalize();
    assumeTrue(
        Files.isDirectory(corpus),
        "There is no corpus of real files at " + corpus + "; KEILA_CORPUS names another folder.");
    return corpus.resolve(name);
  }
}
