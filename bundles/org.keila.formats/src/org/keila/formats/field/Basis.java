package org.keila.formats.field;

import java.util.List;
import org.keila.core.format.ImportSettings;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.FieldVector;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.Complex;

/** What the two components in a file are. */
public enum Basis {
  THETA_PHI,
  PHI_THETA,
  /** Ludwig 3, first along x and then along y. */
  LUDWIG_X,
  /** Ludwig 3, first along y and then along x. */
  LUDWIG_Y,
  /** Right-hand, then left-hand, made of Ludwig 3: E_R = (E_x + jE_y)/√2. */
  CIRCULAR,
  /** Right-hand, then left-hand, made of the spherical components: E_R = (Eθ + jEφ)/√2. */
  CIRCULAR_THETA_PHI;

  private static final Input<Basis> SETTING =
      Input.of(
              "basis",
              InputType.choice(Basis.class),
              "What the two components in the pattern files are, in place of what their format says. ludwig-x is Ludwig 3 with the first along x; circular has right-hand first.")
          .advanced();

  /** The settings that {@link #chosen} reads. */
  public static final List<Input<?>> SETTINGS = List.of(SETTING, ImportSettings.TIME_CONVENTION);

  /** For numbers that are Eθ and Eφ already, whatever the user chose. */
  public static final Conversion AS_IT_IS = (directions, values) -> {};

  /** Turns pairs of components into Eθ and Eφ, in place. */
  @FunctionalInterface
  public interface Conversion {
    /** Converts four numbers a direction: the real and imaginary part of each component. */
    void apply(Directions directions, double[] values);
  }

  public static boolean isChosen(Inputs settings) {
    return settings.find(SETTING).isPresent();
  }

  /** Returns the conversion from the basis that the user chose, or else from this one. */
  public Conversion chosen(Inputs settings) {
    Basis basis = settings.find(SETTING).orElse(this);
    // Under exp(−jωt) a right-hand wave has the conjugate unit vector.
    boolean conjugate =
        settings.get(ImportSettings.TIME_CONVENTION) == ImportSettings.TimeConvention.MINUS;
    return (directions, values) -> {
      for (int i = 0; basis != THETA_PHI && i < directions.size(); i++) {
        FieldVector first =
            basis
                .unit(true, conjugate, directions.phi(i))
                .times(new Complex(values[4 * i], values[4 * i + 1]));
        FieldVector second =
            basis
                .unit(false, conjugate, directions.phi(i))
                .times(new Complex(values[4 * i + 2], values[4 * i + 3]));
        values[4 * i] = first.theta().re() + second.theta().re();
        values[4 * i + 1] = first.theta().im() + second.theta().im();
        values[4 * i + 2] = first.phi().re() + second.phi().re();
        values[4 * i + 3] = first.phi().im() + second.phi().im();
      }
    };
  }

  /** Returns the field of one unit of the first or the second component. */
  private FieldVector unit(boolean first, boolean conjugate, double phiDegrees) {
    Polarisation along =
        switch (this) {
          case THETA_PHI, LUDWIG_X -> first ? Polarisation.X : Polarisation.Y;
          case PHI_THETA, LUDWIG_Y -> first ? Polarisation.Y : Polarisation.X;
          case CIRCULAR, CIRCULAR_THETA_PHI ->
              first != conjugate ? Polarisation.RIGHT_HAND : Polarisation.LEFT_HAND;
        };
    // In the plane φ = 0, Ludwig's x and y are θ̂ and φ̂.
    return along.at(this == LUDWIG_X || this == LUDWIG_Y || this == CIRCULAR ? phiDegrees : 0);
  }
}
