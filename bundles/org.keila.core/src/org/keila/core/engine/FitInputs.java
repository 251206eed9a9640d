package org.keila.core.engine;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.ideal.Target;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;

/**
 * The inputs that say what patterns are compared with and where, under the same names in every
 * engine.
 */
public final class FitInputs {
  public static final Input<Target> TARGET =
      Input.of(
              "target",
              DataTypes.TARGET,
              "The element pattern to aim for: a name, or a file or folder with one pattern, a whole set or its first half.")
          .withDefault("average");
  public static final Input<Length> TARGET_SHIFT =
      Input.of(
              "target-shift",
              InputType.LENGTH,
              "Moves the target along the array: along a row, or else along x.")
          .advanced();
  public static final Input<Length> TARGET_DEPTH =
      Input.of("target-depth", InputType.LENGTH, "Moves the target towards the array's front.")
          .advanced();
  public static final Input<Length> TARGET_SPACING =
      Input.of(
              "target-spacing",
              InputType.POSITIVE_LENGTH,
              "Stretches the target about its centre to this spacing.")
          .advanced();
  public static final Input<Sector> SECTOR =
      Input.of(
              "sector",
              InputType.SECTOR,
              "The range of the cut angle, or of θ on a sphere, that counts, such as -90:90.")
          .withDefault("all")
          .withUnit("°");
  public static final Input<List<Weighting.Emphasis>> EMPHASIS =
      Input.of(
              "emphasis",
              InputType.text("FROM:TO=FACTOR", FitInputs::emphasis).list(),
              "Multiplies the weight of ranges of angles, such as 20:40=10.")
          .advanced();
  public static final Input<List<Double>> POLARISATION_WEIGHTS =
      Input.of(
              "polarisation-weights",
              InputType.NUMBER.list().checked(weights -> weights.size() == 2, "two weights"),
              "The weights of Eθ and Eφ on a sphere.")
          .withDefault("1,1")
          .advanced();
  public static final Input<Double> CUT =
      Input.of(
              "cut",
              InputType.DEGREES,
              "The azimuth φ of the plane in which a sphere is charted and its beam measured. Default: that of the steering, else along the array.")
          .withUnit("°")
          .advanced();

  /** The inputs that {@link #target} reads, beside {@link ArrayInputs#REVERSED}. */
  public static final List<Input<?>> TARGETS =
      List.of(TARGET, TARGET_SHIFT, TARGET_DEPTH, TARGET_SPACING);

  /** The inputs that {@link #weighting} reads. */
  public static final List<Input<?>> WEIGHTS = List.of(SECTOR, EMPHASIS, POLARISATION_WEIGHTS);

  private FitInputs() {}

  public static Weighting weighting(Run run) {
    List<Double> polarisations = run.get(POLARISATION_WEIGHTS);
    return new Weighting(
        run.get(SECTOR),
        polarisations.get(0),
        polarisations.get(1),
        run.find(EMPHASIS).orElse(List.of()));
  }

  /** Returns {@link Target#patterns}, shifted and stretched as the user asked. */
  public static PatternSet target(Run run, PatternSet measured) {
    return moved(
        run,
        measured,
        run.get(TARGET)
            .patterns(measured, ArrayInputs.polarity(run, measured.elements()), run.warnings()));
  }

  static PatternSet moved(Run run, PatternSet measured, PatternSet target) {
    Position shift = new Position(metres(run, TARGET_SHIFT), 0, metres(run, TARGET_DEPTH));
    return moved(
        run,
        measured,
        target,
        shift.length() == 0
            ? shift
            : ArrayGeometry.of(ArrayManifold.of(measured)).axes().turn(shift));
  }

  private static PatternSet moved(Run run, PatternSet measured, PatternSet target, Position shift) {
    double spacing = metres(run, TARGET_SPACING);
    if (spacing == 0 || measured.elements() == 1) {
      return shift.length() == 0
          ? target
          : target.displaced(Positions.of(measured.elements(), n -> shift));
    }
    Positions real = measured.positions();
    Position centre = real.centre();
    double stretch = spacing / real.spacingMetres() - 1;
    if (!Double.isFinite(stretch)) {
      throw new InputException(
          "The elements share their positions, so they have no spacing to change.",
          "Leave out --target-spacing.");
    }
    return target.displaced(real.map(point -> point.minus(centre).times(stretch).plus(shift)));
  }

  /**
   * Returns the azimuth in degrees of a plane through z in which to show patterns. {@link
   * ArrayUnderStudy#view} allows any plane.
   */
  public static double cut(Run run, PatternSet patterns) {
    if (patterns.directions().isPlanar()) {
      return patterns.directions().phi(0);
    }
    return run.find(CUT)
        .or(
            () ->
                run.find(ArrayInputs.STEER)
                    .filter(angles -> angles.size() == 2)
                    .map(angles -> angles.get(1)))
        .orElseGet(
            () ->
                CutChoice.alongArray(
                        ArrayGeometry.of(patterns.elements(), patterns.conditions().positions()))
                    .phiDegrees());
  }

  private static double metres(Run run, Input<Length> input) {
    return run.find(input).orElse(Length.ZERO).metres(run.frequency());
  }

  private static Weighting.Emphasis emphasis(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length != 2) {
      throw new InputException(
          "'" + text + "' is not a range with a factor.", "Write one such as 20:40=10.");
    }
    return new Weighting.Emphasis(Sector.parse(parts[0]), Numbers.parse(parts[1]));
  }
}
