package org.keila.core.engine;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.PhaseCentres;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Frequency;

/** Gives patterns their positions: those of the user, of the files, or of the phase centres. */
public final class Placement {
  public static final Input<Boolean> FIT_POSITIONS =
      Input.flag(
              "fit-positions",
              "Takes each element's fitted phase centre as its position. A sphere with no positions gets them anyway.")
          .advanced();

  /** The inputs that {@link #patterns} reads, beside the patterns and the weights. */
  public static final List<Input<?>> INPUTS = InputList.of(ArrayInputs.LAYOUT).and(FIT_POSITIONS);

  /** Phase centres within this many wavelengths of each other are one point. */
  private static final double COINCIDENT = 0.05;

  private Placement() {}

  /**
   * Returns {@link ArrayInputs#patterns(Run)}, at fitted phase centres if the user asks for them,
   * or if a sphere has no positions. A cut may come back without positions.
   */
  public static PatternSet patterns(Run run) {
    if (run.get(FIT_POSITIONS)) {
      return fitted(run.data(ArrayInputs.PATTERNS), run);
    }
    PatternSet patterns = ArrayInputs.patterns(run);
    if (patterns.conditions().positions().isPresent()
        || patterns.directions().onlyCut().isPresent()) {
      return patterns;
    }
    run.inputs()
        .warnings()
        .add(
            "No positions are given, so each element is placed at its fitted phase centre. See them with keila phase-centres, or give --spacing or --positions.");
    return fitted(patterns, run);
  }

  /** Tells whether several phase centres are one point, as when each pattern has its own origin. */
  public static boolean coincide(Positions centres, Frequency frequency) {
    Position centre = centres.centre();
    return centres.size() > 1
        && centres.points().stream()
            .allMatch(
                point -> point.minus(centre).length() < COINCIDENT * frequency.wavelengthMetres());
  }

  static PatternSet fitted(PatternSet patterns, Run run) {
    Weights weights = FitInputs.weighting(run).on(patterns.directions());
    Positions centres = PhaseCentres.of(patterns, weights, run.progress()).positions();
    if (coincide(centres, patterns.frequency())) {
      throw new InputException(
          "The fitted phase centres coincide, so each pattern seems to have its own element as phase origin.",
          "Export the patterns about one origin, or import them with their positions.");
    }
    return patterns.at(centres);
  }
}
