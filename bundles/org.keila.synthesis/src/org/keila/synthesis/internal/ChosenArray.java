package org.keila.synthesis.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.BeamCharts;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.Mask;
import org.keila.synthesis.SynthesisProblem;

/**
 * The array that a user describes: by its patterns or, without them, as ideal elements.
 *
 * @param description says which, for the result
 * @param nominal whether its size is known only in wavelengths
 */
public record ChosenArray(
    ArrayUnderStudy array, SynthesisProblem problem, String description, boolean nominal) {
  public static final Input<Integer> ELEMENTS =
      Input.of(
          "elements",
          InputType.whole(1, 4096),
          "The number of ideal elements, if no patterns are given. They are half a wavelength apart unless --spacing or --positions says otherwise.");

  /** For the engines that simulate errors or noise on the array. */
  public static final Input<Integer> SEED =
      Input.of(
              "seed",
              InputType.whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
              "Picks the random numbers.")
          .withDefault("1")
          .advanced();

  private static final Input<ElementPattern> ELEMENT_MODEL =
      Input.of(
              "element-model",
              DataTypes.ELEMENT_MODEL,
              "The pattern of each ideal element, in place of any that the array's model gives it.")
          .withDefault("isotropic")
          .advanced();

  /** The inputs that {@link #read} reads. */
  public static final List<Input<?>> INPUTS =
      InputList.of(ELEMENTS, ArrayInputs.PATTERNS)
          .and(ArrayInputs.LAYOUT)
          .and(ELEMENT_MODEL, ArrayInputs.STEER)
          .and(ArrayUnderStudy.INPUTS)
          .and(FitInputs.SECTOR, ArrayUnderStudy.CUT);

  /** Stands in where all lengths are in wavelengths, so that any frequency gives the same feed. */
  private static final Frequency NOMINAL = new Frequency(1e9);

  /** The fields of so many elements and directions take 256 MB. */
  private static final int MOST_FIELDS = 8_000_000;

  /**
   * Returns the gauge on whose samples many feeds are compared: the finer one, unless the array is
   * very large.
   */
  public BeamGauge searchGauge() {
    BeamGauge fine = problem.gauge().finer();
    return fine.cut().isPresent()
            || (long) fine.samples().size() * problem.array().elements() < MOST_FIELDS
        ? fine
        : problem.gauge();
  }

  /**
   * Reads the array.
   *
   * @param implied the number of elements to take if no input of the array states one
   */
  public static ChosenArray read(Run run, Supplier<OptionalInt> implied) {
    if (run.find(ArrayInputs.PATTERNS).isEmpty()) {
      return ideal(run, implied);
    }
    ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
    int count = array.wholePorts();
    if (run.find(ELEMENTS).orElse(count) != count) {
      throw new InputException(
          "There are patterns of " + count + " elements, not of " + run.get(ELEMENTS) + ".",
          "Leave out --elements.");
    }
    return new ChosenArray(
        array,
        problem(run, array, new MeasuredManifold(array.manifold())),
        array.geometry().ports() + " embedded elements",
        false);
  }

  /** Reads the array of an engine that takes {@link ArrayInputs#FEED}, whose length may size it. */
  public static ChosenArray readFed(Run run) {
    return read(run, () -> listedLength(run));
  }

  /** Returns the length of {@link ArrayInputs#FEED}, unless it is a taper that fits any array. */
  public static OptionalInt listedLength(Run run) {
    return run.get(ArrayInputs.FEED).length(run.frequency());
  }

  /**
   * Returns the waves to apply for {@link ArrayInputs#FEED}. It is turned only if the user steers
   * it, as in every other engine.
   */
  public static Feed applied(Run run, SynthesisProblem problem) {
    Feed design = design(run, problem);
    return run.find(ArrayInputs.STEER).isPresent()
        ? problem.applied(design)
        : problem.gauge().geometry().applied(design);
  }

  /** Returns {@link ArrayInputs#FEED} on an array, unsteered. */
  public static Feed design(Run run, SynthesisProblem problem) {
    Aperture aperture = problem.aperture(run.warnings());
    FeedRecipe recipe = run.get(ArrayInputs.FEED);
    // A file of feeds must be read at the true frequency, and never at the nominal one.
    Feed feed =
        recipe.on(
            listedLength(run).isPresent()
                ? new Aperture(
                    aperture.count(),
                    aperture.positions(),
                    run.frequency(),
                    run.warnings(),
                    ArrayUnderStudy.portNames(run, aperture.positions(), aperture.count()))
                : aperture);
    return recipe.isApplied() ? feed.times(problem.polarity().signs(feed.size())) : feed;
  }

  private static ChosenArray ideal(Run run, Supplier<OptionalInt> implied) {
    int count =
        run.find(ELEMENTS)
            .or(() -> run.find(ArrayInputs.POSITIONS).map(Positions::size))
            .or(() -> run.findData(ArrayInputs.NETWORK).map(Network::ports))
            .orElseGet(
                () ->
                    implied
                        .get()
                        .orElseThrow(
                            () ->
                                new InputException(
                                    "The array is not described.",
                                    "Give --elements, such as 6, or --patterns.")));
    ElementPattern element = run.get(ELEMENT_MODEL);
    Optional<Length> spacing = run.find(ArrayInputs.SPACING);
    boolean listed = run.find(ArrayInputs.POSITIONS).isPresent();
    boolean nominal =
        !run.frequency().isStated() && !listed && spacing.map(Length::inWavelengths).orElse(true);
    // An element whose size is in metres refuses an unstated frequency here.
    element.sample(Directions.cut(0), Polarisation.X, run.frequency());
    Run at = nominal ? run.at(NOMINAL) : run;
    Positions positions =
        ArrayInputs.positions(at, count)
            .orElseGet(
                () -> ArrayInputs.grid(run.inputs(), count, at.frequency().wavelengthMetres() / 2));
    boolean sphere =
        positions.extent(Position::y) > 0.01 * positions.extent(Position::x)
            || positions.mountings().stream()
                .anyMatch(mounting -> !mounting.frame().matches(Frame.STANDARD))
            || run.find(ArrayInputs.STEER)
                .filter(angles -> angles.size() == 2 && angles.get(1) != 0)
                .isPresent();
    Map<String, ElementPattern> models = new HashMap<>(Map.of("", element));
    boolean overridden = run.inputs().isGiven(ELEMENT_MODEL);
    ArrayUnderStudy array =
        ArrayUnderStudy.ofComputed(
            at,
            positions,
            (chosen, polarity) ->
                new IdealManifold(
                    n ->
                        overridden
                            ? element
                            : models.computeIfAbsent(
                                chosen.mounting(n).elementModel(), ElementPattern::parse),
                    chosen,
                    polarity,
                    at.frequency(),
                    sphere));
    int used = array.geometry().ports();
    String apart =
        Numbers.significant(
            array.geometry().positions().orElseThrow().spacingMetres()
                / at.frequency().wavelengthMetres(),
            4);
    return new ChosenArray(
        array,
        problem(run, array, (Manifold) array.manifold()),
        used == 1 ? "1 ideal element" : used + " ideal elements, " + apart + " λ apart",
        nominal);
  }

  /** A single angle lies in the plane of --cut, or else in that of the scan. */
  private static SynthesisProblem problem(Run run, ArrayUnderStudy array, Manifold manifold) {
    Optional<Cut> chosen = array.chosenCut(array.beam());
    List<Double> angles = run.find(ArrayInputs.STEER).orElse(List.of());
    Position beam =
        angles.size() == 1 && chosen.isPresent() ? chosen.get().at(angles.get(0)) : array.beam();
    Cut plane =
        angles.size() == 2 && array.view(beam).isMeridian()
            ? Cut.meridian(angles.get(1))
            : chosen.orElseGet(() -> array.view(beam));
    Directions data = manifold.directions();
    Directions towards =
        plane.holds(beam)
            ? CutMesh.along(data, plane, plane.angleOf(beam))
            : data.towards(List.of(beam));
    requireWithin(towards, data);
    return new SynthesisProblem(
        manifold, towards, array.geometry().polarity(), array.network(), array.gauge(), plane);
  }

  /** Throws {@link InputException} if the data does not cover one of the wanted directions. */
  public static void requireWithin(Directions wanted, Directions data) {
    for (Position direction : wanted.unitVectors()) {
      if (!data.covers(direction)) {
        Direction named =
            data.isSphere()
                ? Direction.of(direction)
                : new Direction(Cut.meridian(0).angleOf(direction), OptionalDouble.empty());
        throw new InputException(
            "The patterns hold no data at " + named + ".", "Choose among their " + data + ".");
      }
    }
  }

  /** Returns the plane in which to chart a beam that was wanted in a direction. */
  public BeamView view(Run run, BeamFigures figures, Position wanted) {
    boolean scanned = !wanted.equals(problem.beamVector());
    Cut cut = scanned ? problem.plane() : array.view(figures, wanted);
    return new BeamView(
        problem.gauge().in(cut).finer(), run.get(FitInputs.SECTOR), figures.sidelobeDb());
  }

  /**
   * Returns the charts of some feeds' beams, and of the last feed on the layout. Ideal elements
   * have a sphere even where they are measured on a cut.
   *
   * @param feeds by name, in the order in which they are shown
   */
  public Result charts(Map<String, Feed> feeds, Position wanted, Optional<Mask> mask) {
    BeamGauge gauge =
        problem.gauge().cut().isPresent() && problem.array() instanceof IdealManifold ideal
            ? BeamGauge.of(ideal.onSphere(), problem.gauge().geometry(), Optional.empty())
            : problem.gauge();
    Feed last = List.copyOf(feeds.values()).get(feeds.size() - 1);
    return Result.at(Frequency.UNSTATED)
        .include(
            BeamCharts.of(
                gauge,
                () ->
                    feeds.entrySet().stream()
                        .map(
                            feed ->
                                new BeamCharts.Beam(
                                    feed.getKey(), gauge.measure(feed.getValue(), wanted)))
                        .toList(),
                mask.filter(any -> problem.gauge().cut().isEmpty()).map(limits -> limits::limitDb)))
        .include(
            LayoutCharts.ofFeed(
                array.geometry().positions(),
                nominal ? new Unit("λ", 1 / NOMINAL.wavelengthMetres(), 3) : Unit.METRE,
                array.names(),
                last,
                Optional.empty(),
                problem.network()))
        .build();
  }
}
