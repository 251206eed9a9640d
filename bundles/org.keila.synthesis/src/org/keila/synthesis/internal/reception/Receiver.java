package org.keila.synthesis.internal.reception;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.BeamGauge;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.chart.Axis;
import org.keila.core.chart.CutChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.internal.geometry.LivePorts;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sector;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Scene;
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

    /** Returns the key as a part of another. */
    String column() {
      return Character.toUpperCase(key.charAt(0)) + key.substring(1);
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
  private final ArrayUnderStudy array;

  /** The ports that have not failed, which are all that the receiver has. */
  private final int[] live;

  private final ArrayManifold measured;
  private final ArrayManifold target;
  private final ComplexMatrix inverse;
  private final Optional<BeamPolarisation> polarisation;
  private final CutChart chart;
  private final double[] angles;
  private final boolean closed;
  private final double elementPower;

  /**
   * Reads the array.
   *
   * @param sources any that have a φ choose the plane, unless the user has
   */
  Receiver(Run run, List<Direction> sources) {
    this.run = run;
    array = placed(ArrayUnderStudy.ofPatterns(run), run);
    live = LivePorts.of(array.geometry());
    TargetFit whole = Decoupling.fit(array.fit());
    TargetFit fit =
        live.length == array.geometry().ports()
            ? whole
            : new TargetFit(
                whole.measured().select(live), whole.target().select(live), whole.weights());
    measured = ArrayManifold.of(fit.measured());
    target = ArrayManifold.of(fit.target());
    inverse = fit.correction(run.warnings()).pseudoinverse();
    BeamGauge gauge = array.gauge().on(measured).in(plane(sources)).finer();
    chart = new CutChart(gauge, run.get(FitInputs.SECTOR));
    int strongest =
        IntStream.range(0, live.length)
            .boxed()
            .max(Comparator.comparingDouble(n -> fit.weights().norm(fit.target().fields().row(n))))
            .orElseThrow();
    polarisation =
        gauge
            .on(target)
            .measure(
                new Feed(ComplexMatrix.identity(live.length).row(strongest)),
                array.geometry().boresight())
            .polarisation();
    double ahead = chart.cut().angleOf(array.geometry().boresight());
    Sector sector =
        run.inputs().isGiven(FitInputs.SECTOR)
            ? chart.sector()
            : array.geometry().isRing() ? Sector.ALL : new Sector(ahead - 90, ahead + 90);
    angles =
        Arrays.stream(chart.angles())
            .filter(sector::contains)
            .map(
                angle ->
                    sector.isAll()
                        ? angle
                        : sector.fromDegrees() + turnOf(angle - sector.fromDegrees()))
            .sorted()
            .toArray();
    if (angles.length < 3) {
      throw new InputException(
          "The sector " + sector + " holds too little of the " + chart.samples() + ".",
          "Choose another with --sector.");
    }
    closed = sector.isAll() && gauge.neighbours(0).length == 2;
    ComplexMatrix ideal = truly(Case.IDEAL, angles());
    elementPower =
        IntStream.range(0, ideal.columns())
            .mapToDouble(i -> Math.pow(ideal.column(i).norm(), 2) / ideal.rows())
            .max()
            .orElseThrow();
  }

  /**
   * The ideal array that the others are compared with needs positions, though the measured manifold
   * does not.
   */
  private static ArrayUnderStudy placed(ArrayUnderStudy array, Run run) {
    if (array.geometry().positions().isEmpty()) {
      run.inputs()
          .warnings()
          .add(
              "No positions are given, so the uncorrected and the corrected receiver expect elements at their fitted phase centres. The one with the full patterns needs none.");
    }
    return array.atPhaseCentres();
  }

  /**
   * The plane of the view or, if a source lies off that, the one through the first two directions.
   */
  private Cut plane(List<Direction> sources) {
    Position boresight = array.geometry().boresight();
    Cut usual =
        array
            .chosenCut(boresight)
            .orElseGet(
                () ->
                    array.geometry().isRing()
                        ? array.geometry().scanPlane()
                        : array.view(boresight));
    List<Position> given = sources.stream().map(source -> array.towards(source, usual)).toList();
    if (given.stream().allMatch(usual::holds)) {
      return usual;
    }
    Position off = given.stream().filter(source -> !usual.holds(source)).findFirst().orElseThrow();
    Stream<Cut> others =
        Stream.concat(
            Stream.of(array.view(off)),
            given.stream()
                .map(other -> Cut.through(off, other))
                .map(
                    cut ->
                        Cut.through(
                            cut.at(cut.angleOf(boresight)), cut.at(cut.angleOf(boresight) + 90))));
    return others
        .filter(
            cut ->
                array.gauge().cut().isEmpty()
                    && given.stream().allMatch(cut::holds)
                    && sources.stream().allMatch(source -> source.phiDegrees().isPresent()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The sources do not lie in one plane of the patterns, and one plane is searched.",
                    "Give each as θ/φ, all in one plane; or choose it with --cut, and give single angles."));
  }

  private static double turnOf(double degrees) {
    return degrees - 360 * Math.floor((degrees + 1e-6) / 360);
  }

  /** Returns the angle of a direction along the cut, in the turn that is searched. */
  double angleOf(Direction source) {
    double angle =
        source.phiDegrees().isPresent()
            ? chart.cut().angleOf(source.in(chart.cut()))
            : source.degrees();
    double turned = angles[0] + turnOf(angle - angles[0]);
    return closed
        ? Math.IEEEremainder(angle, 360)
        : Math.abs(turned - angle) > 1 && turned <= angles[angles.length - 1] ? turned : angle;
  }

  /** Tells whether the search goes all round. */
  boolean isClosed() {
    return closed;
  }

  /** Returns the weights of the live ports as a feed of all. */
  Feed atAllPorts(Feed weights) {
    return weights.through(ComplexMatrix.identity(array.geometry().ports()).selectRows(live));
  }

  /** Returns an engine's own inputs, with those that a receiver reads around them. */
  static List<Input<?>> inputs(Input<?>... own) {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(ArrayInputs.LAYOUT)
        .and(own)
        .and(SNR, SNAPSHOTS, ChosenArray.SEED)
        .and(FitInputs.TARGETS)
        .and(FitInputs.WEIGHTS)
        .and(ArrayUnderStudy.INPUTS)
        .and(ArrayUnderStudy.CUT);
  }

  /**
   * Returns the axis of the angles that are searched and charted: the sector, or else the front, or
   * all round a ring.
   */
  Axis axis() {
    return closed ? chart.axis() : chart.axis().between(angles[0], angles[angles.length - 1]);
  }

  double[] angles() {
    return angles.clone();
  }

  /** Returns the whole degrees of the cut, from its ends at least so far. */
  double[] wholeDegrees(double marginDegrees) {
    return IntStream.rangeClosed(
            (int) Math.ceil(angles[0] + marginDegrees),
            (int) Math.floor(angles[angles.length - 1] - marginDegrees))
        .asDoubleStream()
        .filter(angle -> measured.directions().covers(chart.cut().at(angle)))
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

  private ComplexMatrix responses(ArrayManifold elements, double[] degrees) {
    PatternSet there = elements.at(CutMesh.along(elements.directions(), chart.cut(), degrees));
    return polarisation.map(sense -> sense.coPolar(there)).orElse(there.fields());
  }
}
