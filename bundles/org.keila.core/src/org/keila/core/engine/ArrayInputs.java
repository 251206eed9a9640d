package org.keila.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.ElementList;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.internal.inputs.LayoutInputs;
import org.keila.core.internal.inputs.PortNames;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;

/** The inputs that describe an array and its feed, under the same names in every engine. */
public final class ArrayInputs {
  public static final Input<Sweep<PatternSet>> PATTERNS =
      Input.of("patterns", DataTypes.PATTERNS, "The embedded element patterns: files or a folder.");
  public static final Input<Sweep<Network>> NETWORK = LayoutInputs.NETWORK;
  public static final Input<Length> SPACING = LayoutInputs.SPACING;
  public static final Input<Integer> COLUMNS = LayoutInputs.COLUMNS;
  public static final Input<Positions> POSITIONS = LayoutInputs.POSITIONS;
  public static final Input<ElementList> REVERSED =
      Input.of(
              "reversed",
              InputType.ELEMENTS,
              "The elements of polarity -1, whose feed point is mirrored, such as 4-6.")
          .advanced();
  public static final Input<ElementList> FAILED =
      Input.of("failed", InputType.ELEMENTS, "The dead elements, such as 3 or 2,5.");
  public static final Input<FeedRecipe> FEED =
      Input.of(
              "feed",
              DataTypes.FEED,
              "The design feed: uniform, a list (1,0.5@30,1+2j), a taper or a file.")
          .withDefault("uniform");
  public static final Input<List<Double>> STEER =
      Input.of(
              "steer",
              InputType.text(
                      "ANGLE",
                      text -> Stream.of(text.split("[,/]", -1)).map(Numbers::parseDegrees).toList())
                  .checked(angles -> angles.size() <= 2, "an angle, or θ/φ"),
              "Turns the design feed's beam to θ/φ, or to an angle in the array's plane of scan: from boresight along a row, in azimuth on a ring.")
          .withUnit("°");

  /** The inputs that {@link #positions} reads. */
  public static final List<Input<?>> LAYOUT = List.of(SPACING, COLUMNS, POSITIONS);

  private ArrayInputs() {}

  /** Returns {@link #PATTERNS}, with the user's positions in place of any that the files hold. */
  public static PatternSet patterns(Run run) {
    return patterns(run, PATTERNS);
  }

  /** As {@link #patterns(Run)}, for another input. */
  public static PatternSet patterns(Run run, Input<Sweep<PatternSet>> input) {
    PatternSet patterns = run.data(input);
    return placed(run, patterns);
  }

  /**
   * Returns patterns at the positions that the user gave, if any.
   *
   * @since 0.2.0
   */
  public static PatternSet placed(Run run, PatternSet patterns) {
    return positions(run, names(run, patterns.names())).map(patterns::at).orElse(patterns);
  }

  /** Ports that are only numbered take the names that {@link #NETWORK} gives them. */
  static List<String> names(Run run, List<String> own) {
    return PortNames.areStated(own)
        ? own
        : run.inputs()
            .peek(NETWORK)
            .filter(sweep -> sweep.covers(run.frequency()))
            .map(sweep -> sweep.at(run.frequency(), Warnings.IGNORED).names())
            .filter(names -> names.size() == own.size())
            .orElse(own);
  }

  /**
   * Returns {@link #NETWORK} in power waves, if it is given, once it is known to have so many
   * ports.
   */
  public static Optional<Network> network(Run run, int ports) {
    Optional<Network> network = run.findData(NETWORK);
    if (network.isPresent() && network.get().ports() != ports) {
      throw new InputException(
              "The network has "
                  + network.get().ports()
                  + " ports, but there are "
                  + ports
                  + " elements.",
              "Give the S-parameters of the same array.")
          .in(run.get(NETWORK).source());
    }
    return network.map(Network::inPowerWaves);
  }

  /** Returns the positions that the user gave for so many elements, if any. */
  public static Optional<Positions> positions(Run run, int count) {
    return positions(run, names(run, Network.numbered(count)));
  }

  static Optional<Positions> positions(Run run, List<String> ports) {
    Optional<Positions> positions = LayoutInputs.positions(run.inputs(), ports, run.frequency());
    run.find(SPACING)
        .filter(step -> step.inWavelengths() && run.frequencies().size() > 1)
        .ifPresent(
            step ->
                run.inputs()
                    .warnings()
                    .add(
                        "The spacing is taken as "
                            + step
                            + " at every frequency, so the array shrinks as the frequency rises. For a fixed array, give it in mm or as "
                            + Numbers.exact(step.value())
                            + "lambda@"
                            + run.frequencies().get(0).toString().replace(" ", "")
                            + "."));
    return positions;
  }

  /** As {@link #positions(Run, int)}, outside a run. */
  public static Optional<Positions> positions(Inputs inputs, int count, Frequency frequency) {
    return LayoutInputs.positions(inputs, Network.numbered(count), frequency);
  }

  /** Returns an even row or, with {@link #COLUMNS}, a square grid. */
  public static Positions grid(Inputs inputs, int count, double stepMetres) {
    return LayoutInputs.grid(inputs, count, stepMetres);
  }

  public static Polarity polarity(Run run, int count) {
    return new Polarity(Set.copyOf(run.find(REVERSED).orElse(ElementList.NONE).among(count)));
  }

  /** Returns the dead elements, counted from 0. At least one other is left. */
  public static Set<Integer> failed(Run run, int count) {
    Set<Integer> failed = Set.copyOf(run.find(FAILED).orElse(ElementList.NONE).among(count));
    if (failed.size() == count) {
      throw new InputException(
          "Every element is listed as failed.", "Leave at least one out of --failed.");
    }
    return failed;
  }

  /** Returns {@link #FEED}, turned by {@link #STEER}, as for an array of plain polarity. */
  public static Feed feed(Run run, int count, Optional<Positions> positions) {
    Feed feed = taper(run, count, positions, () -> polarity(run, count));
    ArrayGeometry geometry = ArrayGeometry.of(count, positions);
    return steered(run)
        .map(
            direction ->
                geometry.steered(feed, direction.in(geometry.scanPlane()), run.frequency()))
        .orElse(feed);
  }

  static Feed taper(
      Run run, int count, Optional<Positions> positions, Supplier<Polarity> polarity) {
    FeedRecipe recipe = run.get(FEED);
    Feed feed;
    try {
      feed =
          recipe.on(
              new Aperture(
                  count,
                  positions,
                  run.frequency(),
                  run.warnings(),
                  ArrayUnderStudy.portNames(run, positions, count)));
    } catch (InputException e) {
      throw e.in(FEED.toString());
    }
    return recipe.isApplied() ? feed.times(polarity.get().signs(count)) : feed;
  }

  /**
   * Returns the waves to apply for {@link #feed}: those of the {@link #REVERSED} elements are
   * negated.
   */
  public static Feed appliedFeed(Run run, int count, Optional<Positions> positions) {
    return feed(run, count, positions).times(polarity(run, count).signs(count));
  }

  /**
   * Returns the unit vector of {@link #STEER}, if it is given, with a single angle in the xz plane.
   * {@link ArrayUnderStudy#beam} takes it in the array's own plane.
   */
  public static Optional<Position> steering(Run run) {
    return steered(run).map(direction -> direction.in(Cut.meridian(0)));
  }

  static Optional<Direction> steered(Run run) {
    return run.find(STEER)
        .map(
            angles ->
                new Direction(
                    angles.get(0), angles.stream().skip(1).mapToDouble(phi -> phi).findFirst()));
  }
}
