package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.SynthesisProblem;

/** The inputs that say how low a pattern must stay, and where. */
public final class MaskInputs {
  private static final double DEEPEST_DB = 200;

  /** A level under the beam. Its sign is ignored, and its value is negative. */
  public static final InputType<Double> LEVEL = InputType.text("DB", MaskInputs::level);

  public static final Input<Double> SIDELOBE =
      Input.of(
              "sidelobe",
              LEVEL,
              "How far under the beam the sidelobes should lie; the sign is ignored.")
          .withDefault("30")
          .withUnit("dB");

  public static final Input<Double> MAIN_LOBE =
      Input.of(
              "main-lobe",
              InputType.DEGREES.checked(width -> width > 0 && width < 360, "above 0 and under 360"),
              "The full width about the beam that is left free of the sidelobe level.")
          .withUnit("°");

  public static final Input<List<Range>> MASK =
      Input.of(
          "mask",
          InputType.text("FROM:TO=DB", MaskInputs::range).list(),
          "Limits under the beam in ranges of the cut angle, such as -90:-40=30,40:90=35. On a sphere they are ranges of θ, and 40:90/0:180=30 adds one of φ.");

  /** One range of a mask. */
  public record Range(Sector theta, Sector phi, double limitDb) {
    Mask on(Directions data) {
      if (!data.isPlanar()) {
        return Mask.onSphere(theta, phi, limitDb);
      }
      if (!phi.isAll()) {
        throw new InputException(
            "The patterns are a single cut, so a mask cannot have a range of φ.",
            "Give ranges of the cut angle alone.");
      }
      return Mask.onCut(theta, data.plane(0).phi(0), limitDb);
    }
  }

  private MaskInputs() {}

  /** Returns {@link #MASK} on an array, with a warning for each range that its data misses. */
  public static Optional<Mask> ranges(Run run, Manifold array) {
    Directions data = array.directions();
    Optional<List<Range>> ranges = run.find(MASK);
    for (Range range : ranges.orElse(List.of())) {
      if (Arrays.stream(range.on(data).limitsDb(data.isPlanar() ? array.cut(0) : data))
          .allMatch(limit -> limit == Mask.FREE)) {
        run.warn(
            "The range "
                + range.theta()
                + " of the mask holds none of the "
                + data
                + ", so it limits nothing.");
      }
    }
    return ranges.map(
        all -> all.stream().map(range -> range.on(data)).reduce(Mask.NONE, Mask::and));
  }

  /**
   * Returns a limit on all but the main lobe: in the sector or, if none is given, on the beam's
   * side of the array.
   */
  public static Mask sidelobes(
      Run run, SynthesisProblem problem, double widthDegrees, double limitDb) {
    Position beam = problem.beamVector();
    Sector side = beam.z() > -1e-9 ? new Sector(-90, 90) : new Sector(90, 270);
    Sector given = run.get(FitInputs.SECTOR);
    Directions data = problem.array().directions();
    Mask everywhere =
        new Range(run.inputs().isGiven(FitInputs.SECTOR) ? given : side, Sector.ALL, limitDb)
            .on(data);
    return problem
        .array()
        .conditions()
        .positions()
        .filter(positions -> !data.isPlanar())
        .flatMap(Lattice::find)
        .filter(Lattice::isRow)
        .map(row -> everywhere.exceptFan(beam, row.first().axis(), widthDegrees))
        .orElse(everywhere.exceptCone(beam, widthDegrees));
  }

  /** Reads a {@link #LEVEL}. */
  public static double level(String text) {
    double depth = Math.abs(Numbers.parseDecibels(text));
    if (depth > DEEPEST_DB) {
      throw new InputException(
          "A level "
              + Numbers.exact(depth)
              + " dB under the beam is beyond the precision of the arithmetic.",
          "Choose at most " + Numbers.exact(DEEPEST_DB) + " dB.");
    }
    return 0 - depth;
  }

  private static Range range(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length != 2) {
      throw new InputException(
          "'" + text + "' is not a range with a level.", "Write one such as 40:90=30.");
    }
    String[] angles = parts[0].split("/", 2);
    return new Range(
        Sector.parse(angles[0]),
        angles.length == 2 ? Sector.parse(angles[1]) : Sector.ALL,
        level(parts[1]));
  }
}
