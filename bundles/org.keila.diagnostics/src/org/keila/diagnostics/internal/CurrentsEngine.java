package org.keila.diagnostics.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.ElementList;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Placement;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.CurrentSheet;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.EquivalentCurrents;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;
import org.keila.diagnostics.ElementHealth;
import org.keila.numerics.ComplexMatrix;

/** {@code currents}: see {@link EquivalentCurrents} and {@link ElementHealth}. */
public final class CurrentsEngine implements Engine {
  private static final Input<CurrentSheet.Orientation> ORIENTATION =
      Input.of(
              "orientation",
              InputType.choice(CurrentSheet.Orientation.class),
              "Which way the currents under a cut flow: along the row (an E-plane cut), or across the cut (an H-plane cut).")
          .withDefault("along");
  private static final Input<Length> STEP =
      Input.of(
              "step",
              InputType.POSITIVE_LENGTH,
              "The distance between the points that carry the currents. Default: from 0.1lambda to 0.5lambda, by the size of the array.")
          .advanced();
  private static final Input<Length> MARGIN =
      Input.of(
              "margin",
              InputType.LENGTH.checked(length -> length.value() >= 0, "0 or more"),
              "How far the currents reach beyond the outer elements. Cover the ground plane.")
          .withDefault("1lambda")
          .advanced();
  private static final Input<Double> DAMPING =
      Input.of(
              "tikhonov",
              InputType.number(1e-7, 1),
              "Damps the fit, by this share of the largest singular value. Default: chosen from the data.")
          .advanced();
  private static final Input<Double> DEAD =
      Input.of(
              "dead-level",
              InputType.DECIBELS.checked(level -> level != 0, "under the median, such as -10"),
              "The level, against the median element, under which an element is dead.")
          .withDefault("-10")
          .withUnit("dB")
          .advanced();

  private static final double POOR_FIT = 0.05;

  /** In spacings. */
  private static final double BLURRED = 2.5;

  @Override
  public String title() {
    return "Equivalent currents";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Finds the currents that radiate the patterns, and names dead and reversed elements.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(Placement.INPUTS)
        .and(ORIENTATION, ArrayInputs.FEED, ArrayInputs.STEER)
        .and(ArrayUnderStudy.INPUTS)
        .and(STEP, MARGIN, DAMPING, DEAD, ArrayUnderStudy.CUT)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.placed(run);
    Frame axes = sheetAxes(array, run);
    PatternSet patterns = in(axes, array.patterns());
    boolean cut = !patterns.directions().isSphere();
    CurrentSheet.Orientation orientation =
        cut ? run.get(ORIENTATION) : CurrentSheet.Orientation.ALONG;
    CurrentSheet sheet =
        run.find(STEP)
            .map(step -> CurrentSheet.around(patterns, step, run.get(MARGIN), orientation))
            .orElseGet(() -> CurrentSheet.around(patterns, run.get(MARGIN), orientation));
    Polarity polarity = array.geometry().polarity();
    Feed feed = array.feed();
    OptionalDouble damping =
        run.find(DAMPING).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    EquivalentCurrents currents =
        EquivalentCurrents.of(
            patterns,
            sheet,
            FitInputs.weighting(run).on(patterns.directions()),
            damping,
            run.progress());
    if (currents.residualShare() > POOR_FIT) {
      run.warn(
          "The currents leave "
              + Unit.SHARE.format(currents.residualShare())
              + " of the power unexplained. Check the positions, or try a wider --margin, a shorter --step"
              + (cut ? " or the other --orientation." : " or a narrower --sector."));
    }
    warnIfBlurred(patterns, run);
    List<ElementHealth> health = ElementHealth.of(patterns, currents, polarity, run.get(DEAD));
    Result.Builder result =
        Result.at(run.frequency())
            .add(
                "elements",
                "The current of each element",
                table(health, patterns.names(), sheet.rows() > 1));
    name(result, "dead", "Dead", ElementHealth.State.DEAD, health);
    name(result, "reversed", "Reversed", ElementHealth.State.REVERSED, health);
    name(result, "offPhase", "Off in phase", ElementHealth.State.OFF_PHASE, health);
    ComplexMatrix overlaps = currents.overlaps();
    List<Position> points = sheet.points().points();
    result
        .figure("residual", "Power left unexplained", currents.residualShare(), Unit.SHARE)
        .figure("damping", "Damping", currents.damping(), new Unit("", 1, -2))
        .add(
            "points",
            "The points that carry the currents",
            Table.numbered("point", "Point", points.size())
                .numbers("xM", "x", Unit.METRE, points, Position::x)
                .numbers("yM", "y", Unit.METRE, points, Position::y))
        .detail()
        .matrix("currents", "Currents, one element a row", currents.currents())
        .detail()
        .complexes("sum", "Currents for the feed", currents.sum(feed), Unit.NONE)
        .detail()
        .matrix("overlaps", "Overlaps of the currents", overlaps)
        .detail()
        .patterns(
            "rebuilt",
            "Patterns rebuilt from the currents",
            currents.rebuilt(patterns.directions()))
        .detail();
    Cut view = array.view(array.beam());
    new CurrentCharts(patterns, currents, feed)
        .all(axes.own(view.quarter()).phiDegrees())
        .forEach(result::chart);
    return result
        .chart(CorrelationMap.of("overlaps", "Overlaps of the currents", overlaps))
        .build();
  }

  /** The sheet of currents lies across the array's front, or across the middle of its one cut. */
  private static Frame sheetAxes(ArrayUnderStudy array, Run run) {
    Directions data = array.patterns().directions();
    Cut scan = array.geometry().scanPlane();
    double ahead = scan.angleOf(array.geometry().boresight());
    Frame axes =
        data.onlyCut().isPresent()
            ? Frame.facing(scan.at(ahead), scan.at(ahead + 90))
            : array.geometry().axes();
    if (axes.z().z() > 1 - 1e-9 || data.isPlanar()) {
      return Frame.STANDARD;
    }
    if (data.onlyCut().filter(cut -> cut.offset().length() > 0).isPresent()) {
      throw new InputException(
          "A turn in azimuth off the horizon lies in no plane, so it shows no currents.",
          "Give the horizon, a plane through z or a sphere.");
    }
    run.inputs()
        .warnings()
        .add(
            "The currents lie across the array's front, at "
                + Direction.of(axes.z())
                + ", and are given in its own axes, with x towards "
                + Direction.of(axes.x())
                + ".");
    return axes;
  }

  private static PatternSet in(Frame axes, PatternSet patterns) {
    if (axes.equals(Frame.STANDARD)) {
      return patterns;
    }
    Directions data = patterns.directions();
    double step = 90 / Math.rint(90 / Math.max(1, data.stepDegrees()));
    Directions all =
        data.onlyCut().isPresent()
            ? Directions.grid(
                Directions.evenly(-180 + step, 180, (int) Math.round(360 / step)), new double[] {0})
            : Directions.wholeSphere(step);
    return patterns.turned(
        axes.inverse(),
        all.select(
            IntStream.range(0, all.size())
                .filter(i -> data.covers(axes.turn(all.unitVectors().get(i))))
                .toArray()));
  }

  /**
   * A range Δ of sin θ resolves λ/Δ. Neighbours that are much closer than that share their
   * currents.
   */
  private static void warnIfBlurred(PatternSet patterns, Run run) {
    Directions directions = patterns.directions();
    DoubleSummaryStatistics sines =
        IntStream.range(0, directions.size())
            .filter(
                i ->
                    Math.abs(directions.angle(i)) <= 90
                        && directions.isIn(i, run.get(FitInputs.SECTOR)))
            .mapToDouble(i -> Math.sin(Math.toRadians(directions.angle(i))))
            .summaryStatistics();
    double range = directions.isPlanar() ? sines.getMax() - sines.getMin() : 2 * sines.getMax();
    double resolved = run.frequency().wavelengthMetres() / range;
    if (patterns.elements() > 1 && resolved > BLURRED * patterns.positions().spacingMetres()) {
      run.warn(
          "These angles resolve only "
              + Unit.METRE.format(resolved)
              + ", so the currents of neighbours merge and the states are doubtful. Use patterns over the whole front, if there are any.");
    }
  }

  private static void name(
      Result.Builder result,
      String key,
      String label,
      ElementHealth.State state,
      List<ElementHealth> health) {
    List<Integer> found =
        IntStream.range(0, health.size())
            .filter(n -> health.get(n).state() == state)
            .boxed()
            .toList();
    result.text(key, label, found.isEmpty() ? "none" : new ElementList(found).toString());
  }

  private static Table table(List<ElementHealth> health, List<String> names, boolean plane) {
    Unit length = new Unit("mm", 1e3, 1);
    Table table =
        Table.named("element", "Element", names)
            .texts(
                "state",
                "State",
                health.stream().map(each -> InputType.spelling(each.state())).toList())
            .numbers("levelDb", "Level", Unit.DECIBEL, health, ElementHealth::levelDb)
            .numbers("phaseDeg", "Phase", Unit.DEGREE, health, ElementHealth::phaseDegrees)
            .numbers("peakXM", "Peak at x", length, health, each -> each.peak().x());
    return plane ? table.numbers("peakYM", "y", length, health, each -> each.peak().y()) : table;
  }
}
