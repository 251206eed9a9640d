package org.keila.compensation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.keila.core.engine.Engines;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

class OneDirectionTest {
  @Test
  void oneReadingOfEachChannelGivesTheInverseOfItsGain() {
    ComplexVector feed =
        Engines.run(
                "compensate",
                Reference.arguments()
                    .with("patterns", "input/boresight-calibration/b.csv")
                    .with("spacing", "0.5lambda")
                    .with("target", "cosine:1"))
            .first()
            .feed("feed")
            .waves();
    Complex ratio = feed.get(0).over(feed.get(1));
    assertEquals(-2.0409 - 2.5557, 20 * Math.log10(ratio.abs()), 1e-3);
    assertEquals(24.7287 + 17.0223, ratio.degrees(), 1e-3);
  }
}
