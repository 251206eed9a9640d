package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.ElementList;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.internal.algebra.SmallAperture;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.matching.Scan;
import org.keila.numerics.ComplexMatrix;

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
          "The corrected feed to scan beside the plain one. Default: least-squares if there are patterns and positions, else none.");
  private static final Input<Double> BLIND =
      Input.of(
              "blind",
              InputType.text("PERCENT", text -> Numbers.parse(text.replaceFirst("\\s*%$", "")))
                  .checked(percent -> percent > 0, "positive"),
              "The reflected power from which a direction counts as blind.")
          .withDefault("50")
          .withUnit("%");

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

  @Override
  public String title() {
    return "Scan and blind directions";
  }

  @Override
  public String task() {
    return Tasks.MATCH;
  }

  @Override
  public String summary() {
    return "Steers the plain and the corrected feed through and beyond the visible range, and finds the blind directions.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.NETWORK.required())
        .and(ArrayInputs.LAYOUT)
        .and(
            ArrayInputs.FEED,
            ArrayInputs.PATTERNS,
            CORRECTION,
            BLIND,
            SHOWN,
            ArrayUnderStudy.CUT,
            REACH,
            POINTS)
        .and(ArrayUnderStudy.INPUTS)
        .and(Placement.FIT_POSITIONS)
        .and(FitInputs.TARGETS)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Result run(Run run) {
    boolean measured = run.find(ArrayInputs.PATTERNS).isPresent();
    ArrayUnderStudy array =
        measured
            ? ArrayUnderStudy.placed(run)
            : ArrayUnderStudy.ofPorts(run, run.data(ArrayInputs.NETWORK).ports());
    ArrayGeometry geometry = array.geometry();
    Optional<PatternSet> patterns = measured ? Optional.of(array.patterns()) : Optional.empty();
    Network network = array.network().orElseThrow();

    List<ScannedFeed> feeds = feeds(run, array, network, measured);
    Cut cut = array.chosenCut(geometry.boresight()).orElseGet(geometry::scanPlane);
    if (cut.offset().length() > 0) {
      throw new InputException(
          "A scan runs in a plane, and " + cut.describe() + " is a cone.",
          "Give --cut azimuth, or the φ of a plane.");
    }
    double blindShare = run.get(BLIND) / 100;
    List<ScannedFeed> inPlane =
        feeds.stream().map(feed -> feed.in(Frame.facing(cut.zero(), cut.quarter()))).toList();
    OptionalDouble period = inPlane.get(0).scan().period();
    double reach =
        run.find(REACH)
            .orElse(
                geometry.positions().isEmpty()
                    ? 1
                    : Math.min(5, Math.max(1.5, 0.6 * period.orElse(0))));
    PlaneScan plane =
        new PlaneScan(
            inPlane,
            Directions.evenly(-reach, reach, run.get(POINTS)),
            blindShare,
            run.progress().step(0, 2));
    boolean mapped =
        geometry.rowAxis().isEmpty()
            && geometry.positions().filter(known -> known.spacingMetres() > 0).isPresent();
    Result.Builder result = Result.at(run.frequency());
    if (!cut.isMeridian()) {
      result.text("plane", "The scan runs", cut.describe());
    }
    if (mapped) {
      result.figure(
          "cutDeg",
          "Plane of the scan, φ",
          cut.isMeridian() ? cut.phiDegrees() : Double.NaN,
          Unit.DEGREE);
    }
    result.include(plane.result(patterns));
    if (geometry.isRing()) {
      result.include(
          RingScan.of(feeds, network, geometry.scanPlane(), patterns.map(set -> array.manifold())));
    }
    List<Integer> usual =
        usualPorts(geometry.positions().orElse(Positions.row(geometry.ports(), 1)));
    result.include(
        plane.impedances(
            run.find(SHOWN).map(list -> list.among(geometry.ports())).orElse(usual),
            network.names()));
    if (mapped) {
      Frame front = Frame.facing(geometry.axes().z(), Frame.STANDARD.x());
      result.include(
          new ScanMap(
                  feeds.stream().map(feed -> feed.in(front)).toList(),
                  front,
                  reach,
                  blindShare,
                  run.progress().step(1, 2))
              .result(patterns));
    }
    return result.build();
  }

  private static List<ScannedFeed> feeds(
      Run run, ArrayUnderStudy array, Network network, boolean measured) {
    ArrayGeometry geometry = array.geometry();
    if (geometry.positions().isEmpty() && !measured) {
      throw new InputException(
          "A scan needs the positions of the elements, or their patterns.",
          "Give --spacing, such as 17.3mm or 0.3lambda, --positions FILE or --patterns.");
    }
    // The phases of the patterns already hold the polarity.
    Function<Feed, Scan> scan =
        feed ->
            geometry
                .positions()
                .map(
                    known ->
                        Scan.of(network, known, feed.times(geometry.polarity().signs(feed.size()))))
                .orElseGet(() -> Scan.of(network, array.manifold(), feed));
    Feed taper = array.taper();
    List<ScannedFeed> feeds =
        new ArrayList<>(
            List.of(
                new ScannedFeed("plain", "Plain", scan.apply(taper.without(geometry.failed())))));
    correction(run, array, network, measured)
        .ifPresent(
            k ->
                feeds.add(new ScannedFeed("corrected", "Corrected", scan.apply(taper).through(k))));
    return feeds;
  }

  private static Optional<ComplexMatrix> correction(
      Run run, ArrayUnderStudy array, Network network, boolean measured) {
    Correction chosen =
        run.find(CORRECTION)
            .orElse(
                measured && array.geometry().positions().isPresent()
                    ? Correction.LEAST_SQUARES
                    : Correction.NONE);
    Set<Integer> failed = array.geometry().failed();
    if (chosen == Correction.LEAST_SQUARES && !measured) {
      throw new InputException(
          "The least-squares correction needs the patterns.",
          "Give --patterns, or choose another --correction.");
    }
    if ((chosen == Correction.COUPLING_PLUS || chosen == Correction.COUPLING_MINUS)
        && !failed.isEmpty()) {
      throw new InputException(
          "This correction cannot leave out dead elements.", "Use least-squares with --failed.");
    }
    return switch (chosen) {
      case NONE -> Optional.empty();
      case LEAST_SQUARES -> Optional.of(array.fit().correction(failed, run.warnings()));
      case COUPLING_PLUS -> Optional.of(SmallAperture.correction(network.s(), 1));
      case COUPLING_MINUS -> Optional.of(SmallAperture.correction(network.s(), -1));
    };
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
