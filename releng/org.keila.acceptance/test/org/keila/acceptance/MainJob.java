package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** The main job on the example, whose correlations were computed with NumPy. */
final class MainJob {
  static final List<String> WORDS =
      List.of(
          "compensate --patterns examples/dipoles/data/matched.csv --spacing 0.3lambda --target isotropic --sector -90:90"
              .split(" "));

  /** Its only warning: the coupled beam has lower sidelobes than the ideal uniform one. */
  static final String HARM =
      "The correction does harm: it worsens the highest sidelobe from -14.33 to -12.33 dB. Use --method held, which gives the best fit that does none.";

  private MainJob() {}

  static void assertDone(Shell.Ended ended) {
    assertTrue(
        ended.output().contains("0.97668") && ended.output().contains("0.99858"), ended::out);
  }
}
