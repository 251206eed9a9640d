package org.example.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.testkit.EngineContract;
import org.keila.testkit.FormatContract;

/**
 * The sample is two isotropic elements half a wavelength apart, each leaking 0.2 into the other.
 */
class LabTest {
  private static final Path SAMPLE = Path.of("pair.turn");
  private static final Arguments PAIR =
      Arguments.NONE
          .with("patterns", SAMPLE.toString())
          .with("spacing", "0.5lambda")
          .with("target", "isotropic")
          .with("method", "neighbours");

  @Test
  void theLeakIsUndone() {
    // A uniform feed is an eigenvector of [[1, 0.2], [0.2, 1]], with the eigenvalue 1.2.
    assertEquals(
        1 / 1.2, Engines.run("compensate", PAIR).first().feed("feed").waves().get(0).re(), 1e-5);
  }

  @Test
  void theMethodKeepsTheContract() {
    EngineContract.check(Engine.CATALOGUE.get("compensate"), PAIR);
  }

  @Test
  void theFormatKeepsTheContract(@TempDir Path scratch) throws IOException {
    FormatContract.check(new TurntableFormat(), SAMPLE, scratch);
  }
}
