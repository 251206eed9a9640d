package org.keila.synthesis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.beam.BeamFigures;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;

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
              "The full width about the beam that is left free of the sidelobe level, in the plane in which the array's beam is narrowest. In other planes it is as much wider as that beam is.")
          .withUnit("°");

  public static final Input<List<Range>> MASK =
      Input.of(
          "mask",
          InputType.text("FROM:TO=DB", MaskInputs::range).list(),
          "Limits under the beam in ranges of the cut angle, such as -90:-40=30,40:90=35. On a sphere they are ranges of θ, and 40:90/0:180=30 adds one of φ.");

  /** One range of a mask. */
  public record Range(Sector theta, Sector phi, double limitDb) {
    Mask on(Directions data) {
      if (data.onlyCut().isEmpty()) {
        return Mask.onSphere(theta, phi, limitDb);
      }
      if (!phi.isAll()) {
        throw new InputException(
            "The patterns are a single cut, so a mask cannot have a range of φ.",
            "Give ranges of the cut angle alone.");
      }
      Cut cut = data.onlyCut().get();
      return direction -> theta.contains(cut.angleOf(direction)) ? limitDb : Mask.FREE;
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

  /** Returns a limit on the sidelobes of a pattern: all that counts, outside its own main lobe. */
  public static Mask sidelobes(BeamFigures beam, double limitDb) {
    return direction -> beam.isSidelobe(direction) ? limitDb : Mask.FREE;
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
