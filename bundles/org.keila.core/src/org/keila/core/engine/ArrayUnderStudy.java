package org.keila.core.engine;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Cut;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.array.Frame;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.balance.PowerBalance;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.CutChart;
import org.keila.core.format.ImportSettings;
import org.keila.core.ideal.Target;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.internal.beam.Roughness;
import org.keila.core.internal.inputs.PortNames;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;

/**
 * The array that a run is about, at one frequency: its geometry, with its patterns and S where they
 * are known. It is read and checked once, whether it comes from a project, from files or from
 * options, so that an engine need not know the inputs that describe it.
 *
 * @since 0.2.0
 */
public final class ArrayUnderStudy {
  /** The inputs that describe an array beside its patterns and S. */
  public static final List<Input<?>> INPUTS =
      InputList.of(ArrayInputs.LAYOUT)
          .and(ArrayInputs.REVERSED, ArrayInputs.FAILED, PortChoice.INPUT);

  /** The {@code --cut} that {@link #view} reads. An engine declares it with the patterns. */
  public static final Input<?> CUT = CutChoice.INPUT;

  private final Run run;
  private final PortChoice ports;
  private final ArrayGeometry geometry;
  private final Optional<PatternSet> whole;
  private final Optional<PatternSet> patterns;
  private final Optional<ArrayManifold> manifold;
  private @Nullable BeamGauge gauge;
  private boolean balanced;

  private ArrayUnderStudy(
      Run run,
      PortChoice ports,
      ArrayGeometry geometry,
      Optional<PatternSet> whole,
      Optional<PatternSet> patterns,
      Optional<ArrayManifold> manifold) {
    this.run = run;
    this.ports = ports;
    this.geometry = ports.withStates(run, geometry);
    this.whole = whole;
    this.patterns = patterns;
    this.manifold = manifold;
    geometry
        .positions()
        .ifPresent(
            places -> DataCheck.sharedPlaces(places, patterns, names(), run.inputs().warnings()));
  }

  /** Reads the array of {@link ArrayInputs#PATTERNS}, whose positions may be unknown. */
  public static ArrayUnderStudy ofPatterns(Run run) {
    return of(run, ArrayInputs.patterns(run));
  }

  /**
   * As {@link #ofPatterns}, with the positions that {@link Placement#patterns} fits where it does.
   */
  public static ArrayUnderStudy placed(Run run) {
    return of(run, Placement.patterns(run));
  }

  /** Reads the array of patterns that an engine has found or computed itself. */
  public static ArrayUnderStudy of(Run run, PatternSet given) {
    PatternSet whole = inPlaneOfCut(run, given);
    DataCheck.places(whole, run);
    PortChoice ports = PortChoice.of(run, whole.elements());
    PatternSet patterns = ports.of(whole);
    ArrayManifold manifold = ArrayManifold.of(patterns);
    return new ArrayUnderStudy(
        run,
        ports,
        ArrayGeometry.of(manifold),
        Optional.of(whole),
        Optional.of(patterns),
        Optional.of(manifold));
  }

  /**
   * Reads an array of so many ports without patterns. 0 Hz has no wavelength, and takes the layout
   * of the highest frequency.
   */
  public static ArrayUnderStudy ofPorts(Run run, int count) {
    PortChoice ports = PortChoice.of(run, count);
    Optional<Positions> positions =
        ArrayInputs.positions(
                run.frequency().hertz() == 0 ? run.at(Collections.max(run.frequencies())) : run,
                count)
            .map(all -> all.select(ports.indices()));
    return new ArrayUnderStudy(
        run,
        ports,
        ArrayGeometry.of(ports.chosen().size(), positions),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /**
   * Returns an array whose patterns are computed.
   *
   * @param elements gives the patterns of the chosen ports, for their positions and polarity
   */
  public static ArrayUnderStudy ofComputed(
      Run run, Positions all, BiFunction<Positions, Polarity, ArrayManifold> elements) {
    PortChoice ports = PortChoice.of(run, all.size());
    Positions chosen = all.select(ports.indices());
    ArrayManifold manifold =
        elements.apply(
            chosen,
            ports.withStates(run, ArrayGeometry.of(chosen.size(), Optional.empty())).polarity());
    return new ArrayUnderStudy(
        run,
        ports,
        ArrayGeometry.of(manifold),
        Optional.empty(),
        Optional.empty(),
        Optional.of(manifold));
  }

  /**
   * A cut of one component is always in Keila's xz plane, so the array is turned to put it there.
   */
  private static PatternSet inPlaneOfCut(Run run, PatternSet patterns) {
    Optional<Positions> positions = patterns.conditions().positions();
    if (patterns.directions().isSphere() || positions.isEmpty()) {
      return patterns;
    }
    Optional<Cut> cut = CutChoice.of(run).map(choice -> choice.through(Frame.STANDARD.z()));
    if (cut.isEmpty()) {
      if (positions.get().extent(Position::y) > 0.3 * positions.get().spacingMetres() + 1e-9) {
        run.inputs()
            .warnings()
            .add(
                "The patterns are one cut, which is taken to lie in the xz plane, so it cannot see how the elements lie along y. If it is the horizon, give --cut azimuth; if it is a plane through z, give its φ, such as --cut 90.");
      }
      return patterns;
    }
    if (cut.get().offset().length() > 0
        || (!cut.get().equals(Cut.meridian(0))
            && run.inputs()
                .peek(ImportSettings.PHASE_ORIGIN)
                .filter(ImportSettings.PhaseOrigin.ELEMENT::equals)
                .isPresent())) {
      throw new InputException(
          "Patterns with one angle and one component cannot be taken as a cone, or be moved to a common origin in another plane than xz.",
          "Give the table both θ and φ, or leave out --cut.");
    }
    return patterns.at(
        positions.get().turned(Frame.facing(cut.get().zero(), cut.get().quarter()).inverse()));
  }

  /** Returns the same array, at its fitted phase centres if its positions are not known. */
  public ArrayUnderStudy atPhaseCentres() {
    return geometry.positions().isPresent()
        ? this
        : of(run, Placement.fitted(whole.orElseThrow(), run));
  }

  public ArrayGeometry geometry() {
    return geometry;
  }

  /** Returns how many ports the array has before any are chosen. */
  public int wholePorts() {
    return ports.whole();
  }

  /** Returns the name of each port, or its number in the whole array. */
  public List<String> names() {
    return patterns
        .map(PatternSet::names)
        .orElseGet(() -> ports.chosen().stream().map(port -> Integer.toString(port + 1)).toList());
  }

  /**
   * Returns the sampled patterns, failed ports included, or throws an {@link InputException} that
   * asks for them.
   */
  public PatternSet patterns() {
    return patterns.orElseGet(() -> run.data(ArrayInputs.PATTERNS));
  }

  /** Returns the sampled or computed patterns in any direction. */
  public ArrayManifold manifold() {
    return manifold.orElseGet(() -> ArrayManifold.of(patterns()));
  }

  /** Returns {@link ArrayInputs#NETWORK} in power waves, if it is given. */
  public Optional<Network> network() {
    return ArrayInputs.network(run, ports.whole()).map(this::chosen);
  }

  /**
   * Returns the part of the whole array's network that belongs to the chosen ports, once it has
   * been checked against the patterns.
   */
  public synchronized Network chosen(Network given) {
    Network network = whole.map(set -> DataCheck.inOrderOf(set, given, run)).orElse(given);
    if (!balanced) {
      balanced = true;
      whole.ifPresent(set -> PowerBalance.check(set, network, run.warnings()));
    }
    return ports.isAll() ? network : network.select(ports.indices());
  }

  /** Returns the patterns beside the target and the weights of {@link FitInputs}. */
  public TargetFit fit() {
    Target target = run.get(FitInputs.TARGET);
    // Only the average depends on which ports are chosen. Other targets count the ports of the
    // whole array.
    PatternSet plain =
        ports.isAll() || target.equals(Target.AVERAGE)
            ? target.patterns(patterns(), geometry.polarity(), run.warnings())
            : ports.of(
                target.patterns(
                    whole.orElseThrow(), ArrayInputs.polarity(run, ports.whole()), run.warnings()));
    return TargetFit.of(run, patterns(), FitInputs.moved(run, patterns(), plain));
  }

  /** Returns where the beam is wanted: at {@link ArrayInputs#STEER}, or else at boresight. */
  public Position beam() {
    return ArrayInputs.steered(run)
        .map(direction -> towards(direction, geometry.scanPlane()))
        .orElseGet(geometry::boresight);
  }

  /**
   * Returns the unit vector of a direction, with a single angle in a given plane.
   *
   * @throws InputException if it has a φ, but the patterns are a cut of one component
   */
  public Position towards(Direction direction, Cut plane) {
    Position towards = direction.in(plane);
    if (manifold.filter(known -> !known.directions().isSphere()).isPresent()
        && !plane.holds(towards)) {
      throw new InputException(
          "The patterns are a single cut, so a direction cannot have an azimuth φ.",
          "Give the signed cut angle alone" + asDecimal(direction) + ".");
    }
    return towards;
  }

  private static String asDecimal(Direction direction) {
    double phi = direction.phiDegrees().orElse(-1);
    return phi >= 0 && phi % 1 == 0 && direction.degrees() % 1 == 0
        ? ", and write "
            + Numbers.exact(direction.degrees())
            + "."
            + Numbers.exact(phi)
            + " if a decimal comma was meant"
        : "";
  }

  /**
   * Returns {@link ArrayInputs#FEED} as it is given: unsteered, and for an intact array of plain
   * polarity.
   */
  public Feed taper() {
    return ArrayInputs.taper(run, geometry.ports(), geometry.positions(), geometry::polarity);
  }

  /**
   * Returns the names that a listed feed is matched to: those of the patterns, else of the network,
   * else of the positions.
   *
   * @param count how many ports are chosen
   */
  public static List<String> portNames(Run run, Optional<Positions> positions, int count) {
    List<String> whole =
        Stream.concat(
                run.inputs().peek(ArrayInputs.PATTERNS).stream()
                    .map(sweep -> sweep.at(run.frequency(), Warnings.IGNORED).names()),
                run.inputs().peek(ArrayInputs.NETWORK).stream()
                    .map(sweep -> sweep.at(run.frequency(), Warnings.IGNORED).names()))
            .filter(PortNames::areStated)
            .findFirst()
            .orElse(List.of());
    List<String> chosen =
        whole.isEmpty()
            ? whole
            : PortChoice.of(run, whole.size()).chosen().stream().map(whole::get).toList();
    return chosen.size() == count
        ? chosen
        : positions.map(Positions::names).orElseGet(() -> Network.numbered(count));
  }

  /**
   * Returns the {@link #taper}, turned to the {@link #beam} if the user steers it. Steering changes
   * nothing at 0 Hz.
   */
  public Feed design() {
    return run.find(ArrayInputs.STEER).isEmpty() || run.frequency().hertz() == 0
        ? taper()
        : geometry.steered(taper(), beam(), run.frequency());
  }

  /**
   * Returns the waves to apply: the {@link #design} with the polarity, and with nothing at the
   * failed ports.
   */
  public Feed feed() {
    return geometry.applied(design());
  }

  /**
   * Returns the measure of the array's beams within {@link FitInputs#SECTOR}, with a warning if the
   * data is too rough for it.
   */
  public synchronized BeamGauge gauge() {
    if (gauge == null) {
      patterns.ifPresent(sampled -> Roughness.check(manifold(), run.warnings()));
      gauge =
          BeamGauge.of(
              manifold(),
              geometry,
              run.find(FitInputs.SECTOR).filter(sector -> run.inputs().isGiven(FitInputs.SECTOR)));
    }
    return gauge;
  }

  /** Returns the plane of {@link #CUT}, if the user chose one among several. */
  public Optional<Cut> chosenCut(Position beam) {
    return manifold.filter(known -> known.directions().onlyCut().isPresent()).isPresent()
        ? Optional.empty()
        : CutChoice.of(run).map(choice -> choice.through(beam));
  }

  /**
   * Returns the plane in which to chart a beam towards a unit vector: that of {@link #CUT}, or else
   * the natural one.
   */
  public Cut view(Position beam) {
    Optional<Direction> steered = ArrayInputs.steered(run);
    return manifold
        .flatMap(known -> known.directions().onlyCut())
        .or(() -> chosenCut(beam).map(CutChoice::folded))
        .or(
            () ->
                steered
                    .filter(
                        direction ->
                            direction.phiDegrees().isPresent() && geometry.scanPlane().isMeridian())
                    .map(
                        direction ->
                            CutChoice.folded(Cut.meridian(direction.phiDegrees().getAsDouble()))))
        .or(
            () ->
                steered
                    .filter(direction -> direction.phiDegrees().isEmpty())
                    .map(direction -> geometry.scanPlane()))
        .orElseGet(() -> CutChoice.natural(geometry, beam));
  }

  /**
   * Returns the plane in which to chart a measured beam. It passes through the peak if the feed
   * itself is steered.
   */
  public Cut view(BeamFigures figures, Position wanted) {
    boolean elsewhere =
        figures.exists()
            && !figures.isDifference()
            && geometry.rowAxis().isEmpty()
            && run.find(ArrayInputs.STEER).isEmpty()
            && !(figures.levelDb(wanted) > -1);
    Direction peak = Direction.of(figures.peak());
    return view(
        elsewhere
            ? Position.towards(
                Math.rint(peak.degrees() * 10) / 10,
                Math.rint(peak.phiDegrees().orElse(0) * 10) / 10)
            : wanted);
  }

  /** Returns the means to chart single elements, in the {@link #view} of the {@link #beam}. */
  public CutChart elementChart() {
    return new CutChart(
        BeamGauge.of(manifold(), geometry, Optional.empty()).in(view(beam())), Sector.ALL);
  }
}
