package org.keila.synthesis.internal.reception;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Scene;
import org.keila.synthesis.internal.Bearing;
import org.keila.synthesis.internal.ChosenArray;
import org.keila.synthesis.internal.Decoupling;

/**
 * What an array truly receives from the directions of a cut, and what its processor expects.
 *
 * <p>Applying K to the received waves and then expecting the target's response t is the same as
 * expecting K⁻¹·t of the waves as they are, with the noise still white. So the cases differ only in
 * those two responses.
 */
final class Receiver {
  /** The receivers that are compared. */
  enum Case {
    IDEAL("ideal", "No coupling"),
    UNCORRECTED("uncorrected", "Uncorrected"),
    CORRECTED("corrected", "Corrected"),
    CALIBRATED("calibrated", "Full patterns");

    final String key;
    final String label;

    Case(String key, String label) {
      this.key = key;
      this.label = label;
    }

    /** Returns the label of a figure, such as "SINR, corrected". */
    String label(String figure) {
      return figure + ", " + label.toLowerCase(Locale.ROOT);
    }
  }

  /** A ratio to the noise, within what double precision can invert. */
  static final InputType<Double> POWER =
      InputType.DECIBELS.checked(level -> Math.abs(level) <= 100, "from -100 to 100 dB");

  static final Input<Double> SNR =
      Input.of(
              "snr",
              POWER,
              "The signal-to-noise ratio that a source gives one target element, at the peak of its pattern.")
          .withDefault("10")
          .withUnit("dB");
  private static final Input<Integer> SNAPSHOTS =
      Input.of(
          "snapshots",
          InputType.whole(1, 1_000_000),
          "Estimates the covariance from this many simulated snapshots. Default: it is exact.");

  private final Run run;
  private final Manifold measured;
  private final Manifold target;
  private final ComplexMatrix inverse;
  private final Polarisation polarisation;
  private final Directions cut;
  private final double elementPower;

  Receiver(Run run) {
    this.run = run;
    Decoupling fit = Decoupling.fit(run, ArrayInputs.patterns(run));
    measured = Manifold.of(fit.measured());
    target = Manifold.of(fit.target());
    inverse = fit.matrix().pseudoinverse();
    polarisation = Polarisation.mainOf(fit.measured());
    Directions whole = measured.cut(FitInputs.cut(run, fit.measured()));
    Sector sector =
        run.inputs().isGiven(FitInputs.SECTOR)
            ? measured.directions().inPlane(run.get(FitInputs.SECTOR))
            : new Sector(-90, 90);
    int[] inside =
        IntStream.range(0, whole.size()).filter(i -> sector.contains(whole.theta(i))).toArray();
    if (inside.length < 3) {
      throw new InputException(
          "The sector " + sector + " holds too little of the " + whole + ".",
          "Choose another with --sector.");
    }
    cut = whole.select(inside);
    ComplexMatrix ideal = truly(Case.IDEAL, angles());
    elementPower =
        IntStream.range(0, ideal.columns())
            .mapToDouble(i -> Math.pow(ideal.column(i).norm(), 2) / ideal.rows())
            .max()
            .orElseThrow();
  }

  /** Returns an engine's own inputs, with those that a receiver reads around them. */
  static List<Input<?>> inputs(Input<?>... own) {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(ArrayInputs.LAYOUT)
        .and(own)
        .and(SNR, SNAPSHOTS, ChosenArray.SEED)
        .and(FitInputs.TARGETS)
        .and(FitInputs.WEIGHTS)
        .and(ArrayInputs.REVERSED, FitInputs.CUT);
  }

  /** Returns the directions that are searched and charted: the sector, or else the front. */
  Directions cut() {
    return cut;
  }

  double[] angles() {
    return cut.thetas();
  }

  /** Returns the whole degrees of the cut, from its ends at least so far. */
  double[] wholeDegrees(double marginDegrees) {
    return IntStream.rangeClosed(
            (int) Math.ceil(cut.theta(0) + marginDegrees),
            (int) Math.floor(cut.theta(cut.size() - 1) - marginDegrees))
        .asDoubleStream()
        .filter(angle -> Bearing.inPlane(cut, cut.phi(0), angle).within(cut).isPresent())
        .toArray();
  }

  /** Returns the true response of the elements, one column an angle. */
  ComplexMatrix truly(Case which, double... degrees) {
    return responses(which == Case.IDEAL ? target : measured, degrees);
  }

  /** Returns the response that the processor expects, one column an angle. */
  ComplexMatrix expected(Case which, double... degrees) {
    ComplexMatrix responses = responses(which == Case.CALIBRATED ? measured : target, degrees);
    return which == Case.CORRECTED ? inverse.times(responses) : responses;
  }

  /** Returns the arrivals of sources of the given ratios to the noise. */
  ComplexMatrix arrivals(Case which, double[] degrees, double[] powersDb) {
    return truly(which, degrees)
        .scaleColumns(
            ComplexVector.of(
                degrees.length,
                k -> Complex.real(Math.sqrt(Decibels.toPower(powersDb[k]) / elementPower))));
  }

  /** Returns the covariance that the processor has. */
  ComplexMatrix covariance(Scene scene) {
    Optional<Integer> snapshots = run.find(SNAPSHOTS);
    if (snapshots.isPresent() && snapshots.get() < measured.elements()) {
      throw new InputException(
          snapshots.get()
              + " snapshots cannot give the covariance of "
              + measured.elements()
              + " elements.",
          "Take at least as many as there are elements.");
    }
    return snapshots
        .map(count -> scene.covariance(count, run.get(ChosenArray.SEED)))
        .orElseGet(scene::covariance);
  }

  private ComplexMatrix responses(Manifold array, double[] degrees) {
    return array.at(Bearing.inPlane(cut, cut.phi(0), degrees)).component(polarisation);
  }
}
