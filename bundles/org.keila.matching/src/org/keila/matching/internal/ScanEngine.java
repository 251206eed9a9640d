package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.balance.PowerBalance;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.TargetFit;
import org.keila.core.engine.Trends;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.matching.Scan;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/** {@code scan}: reflected power and beam level as the plain and the corrected feed are steered. */
public final class ScanEngine implements Engine {
  /** How the steered feed is corrected. */
  enum Correction {
    NONE,
    LEAST_SQUARES,
    COUPLING_PLUS,
    COUPLING_MINUS
  }

  private static final Input<Correction> CORRECTION =
      Input.of(
          "correction",
          InputType.choice(Correction.class),
          "The corrected feed to scan beside the plain one. Default: least-squares if there are patterns, else none.");
  private static final Input<Double> BLIND =
      Input.of(
              "blind",
              InputType.text("PERCENT", text -> Numbers.parse(text.replaceFirst("\\s*%$", "")))
                  .checked(percent -> percent > 0, "positive"),
              "The reflected power from which a direction counts as blind.")
          .withDefault("50")
          .withUnit("%");
  private static final Input<Double> PLANE =
      Input.of(
              "cut",
              InputType.DEGREES,
              "The azimuth φ of the plane to scan in. Default: along a row, else 0.")
          .withUnit("°")
          .advanced();
  private static final Input<Double> REACH =
      Input.of(
              "reach",
              InputType.number(1, 100),
              "How far u runs to each side; 1 is the edge of the visible range. Default: past the first period.")
          .advanced();
  private static final Input<Integer> POINTS =
      Input.of("points", InputType.whole(3, 100_001), "The number of directions along u.")
          .withDefault("721")
          .advanced();
  private static final Input<ElementList> SHOWN =
      Input.of(
          "element",
          InputType.ELEMENTS,
          "The ports whose active impedance is followed. Default: the first and the one nearest the centre.");

  /** An array that is narrower than this share of its length is a row. */
  private static final double NARROW = 0.05;

  @Override
  public String title() {
    return "Scan and blind directions";
  }

  @Override
  public String summary() {
    return "Steers the plain and the corrected feed through and beyond the visible range, and finds the blind directions.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.NETWORK.required())
        .and(ArrayInputs.LAYOUT)
        .and(ArrayInputs.FEED, ArrayInputs.PATTERNS, CORRECTION, BLIND, SHOWN, PLANE, REACH, POINTS)
        .and(ArrayInputs.REVERSED, Placement.FIT_POSITIONS)
        .and(FitInputs.TARGETS)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Result run(Run run) {

    Optional<PatternSet> patterns =
        run.find(ArrayInputs.PATTERNS).map(given -> Placement.patterns(run));
    int ports =
        patterns.map(PatternSet::elements).orElseGet(() -> run.data(ArrayInputs.NETWORK).ports());
    Network network = ArrayInputs.network(run, ports).orElseThrow();
    Positions positions =
        patterns
            .flatMap(set -> set.conditions().positions())
            .or(() -> PortLayout.positions(run, ports))
            .orElseThrow(
                () ->
                    new InputException(
                        "A scan needs the positions of the elements.",
                        "Give --spacing, such as 17.3mm or 0.3lambda, or --positions FILE."));
    patterns.ifPresent(set -> PowerBalance.check(set, network, run.warnings()));
    Scan plain =
        Scan.of(network, positions, PortLayout.unsteered(run, ports, Optional.of(positions)));
    List<ScannedFeed> feeds = new ArrayList<>(List.of(new ScannedFeed("plain", "Plain", plain)));
    correction(run, network, patterns)
        .ifPresent(k -> feeds.add(new ScannedFeed("corrected", "Corrected", plain.through(k))));

    OptionalDouble row = rowAzimuth(positions);
    double azimuth = run.find(PLANE).orElse(row.orElse(0));
    double blindShare = run.get(BLIND) / 100;
    List<ScannedFeed> inPlane = feeds.stream().map(feed -> feed.turned(azimuth)).toList();
    OptionalDouble period = inPlane.get(0).scan().period();
    double reach = run.find(REACH).orElse(Math.min(5, Math.max(1.5, 0.6 * period.orElse(0))));
    PlaneScan plane =
        new PlaneScan(
            inPlane,
            Directions.evenly(-reach, reach, run.get(POINTS)),
            blindShare,
            run.progress().step(0, 2));
    Result.Builder result = Result.at(run.frequency());
    if (row.isEmpty()) {
      result.figure("cutDeg", "Plane of the scan, φ", azimuth, Unit.DEGREE);
    }
    result.include(plane.result(patterns));
    result.include(
        plane.impedances(
            run.find(SHOWN).map(list -> list.among(ports)).orElseGet(() -> usualPorts(positions)),
            network.names()));
    if (row.isEmpty()) {
      result.include(
          new ScanMap(feeds, reach, blindShare, run.progress().step(1, 2)).result(patterns));
    }
    return result.build();
  }

  private static Optional<ComplexMatrix> correction(
      Run run, Network network, Optional<PatternSet> patterns) {
    return switch (run.find(CORRECTION)
        .orElse(patterns.isPresent() ? Correction.LEAST_SQUARES : Correction.NONE)) {
      case NONE -> Optional.empty();
      case LEAST_SQUARES ->
          Optional.of(
              TargetFit.of(
                      run,
                      patterns.orElseThrow(
                          () ->
                              new InputException(
                                  "The least-squares correction needs the patterns.",
                                  "Give --patterns, or choose another --correction.")))
                  .correction(run.warnings()));
      case COUPLING_PLUS -> Optional.of(coupling(network, 1));
      case COUPLING_MINUS -> Optional.of(coupling(network, -1));
    };
  }

  /** K = (I ± S)⁻¹, the small-aperture model. */
  private static ComplexMatrix coupling(Network network, int sign) {
    try {
      return ComplexMatrix.identity(network.ports()).plus(network.s().times(sign)).inverse();
    } catch (SingularMatrixException e) {
      throw new InputException(
          "I " + (sign > 0 ? "+" : "−") + " S has no inverse at " + network.frequency() + ".",
          "Choose another --correction.");
    }
  }

  /** Returns the azimuth, from −90° to 90°, of the line that the elements lie on, if they do. */
  private static OptionalDouble rowAzimuth(Positions positions) {
    Position centre = positions.centre();
    // The square of x + jy doubles the azimuth, so both ends of a row pull the same way.
    ComplexVector places =
        ComplexVector.of(
            positions.size(),
            n -> new Complex(positions.get(n).x() - centre.x(), positions.get(n).y() - centre.y()));
    Complex moment = places.hadamard(places).sum();
    Complex along = Complex.phasor(moment.arg() / 2);
    double width = positions.extent(at -> at.y() * along.re() - at.x() * along.im());
    double degrees = along.degrees();
    return width <= NARROW * positions.spacingMetres()
        ? OptionalDouble.of(Math.abs(degrees) < 1 ? 0 : degrees)
        : OptionalDouble.empty();
  }

  private static List<Integer> usualPorts(Positions positions) {
    Position centre = positions.centre();
    int middle =
        IntStream.range(0, positions.size())
            .reduce(
                (m, n) ->
                    positions.get(n).minus(centre).length()
                            < 0.999 * positions.get(m).minus(centre).length()
                        ? n
                        : m)
            .orElseThrow();
    return Stream.of(0, middle).distinct().toList();
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    return Result.at(Frequency.UNSTATED)
        .include(PlaneScan.acrossFrequency(figures))
        .include(Trends.of(figures))
        .build();
  }
}
