package org.keila.calibration.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.array.Direction;
import org.keila.core.array.ElementList;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Hardware;
import org.keila.synthesis.internal.hardware.Beamformer;

/** {@code calibrate}: see {@link Calibration}. It also writes the settings for a bench. */
public final class CalibrateEngine implements Engine {
  private static final Input<Sweep<Readings>> READINGS =
      Input.of(
          "readings",
          Readings.TYPE,
          "What the probe read for each setting: a table of beam,power_dB or beam,re,im. With no settings, each is of one channel alone.");
  private static final Input<TitledTable> SETTINGS =
      Input.of(
          "settings",
          Settings.TYPE,
          "What the channels were set to: a table of beam,element,re,im or beam,element,phase_code,attenuation_code. One that a beam does not list is off.");
  private static final Input<Integer> PLAN =
      Input.of(
              "plan",
              InputType.whole(1, 65536),
              "Writes this many settings for the bench, in place of a calibration. Powers need four for each channel.")
          .startingAt("128");
  private static final Input<Integer> ELEMENTS =
      Input.of("elements", InputType.whole(1, 4096), "The number of channels, for a plan.");
  private static final Input<Direction> PROBE =
      Input.of(
              "probe",
              InputType.text("ANGLE", Direction::parse),
              "The direction of the probe: θ/φ, or an angle in the array's plane of scan. Default: boresight.")
          .withUnit("°");
  private static final Input<Double> NOISE =
      Input.of(
              "noise",
              InputType.DECIBELS.checked(
                  level -> level > 0 && level <= 3, "above 0 and at most 3 dB"),
              "The rms noise of a reading, for the uncertainties where no reading is spare. Default: what the residual shows.")
          .withUnit("dB")
          .advanced();

  @Override
  public String title() {
    return "Calibration";
  }

  @Override
  public String task() {
    return Tasks.HARDWARE;
  }

  @Override
  public String summary() {
    return "Finds the gain and the phase of each channel from a probe's complex readings, or from powers alone, or plans those readings.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(READINGS, SETTINGS, PLAN, ELEMENTS, ArrayInputs.PATTERNS, PROBE)
        .and(ArrayInputs.LAYOUT)
        .and(NOISE)
        .and(Beamformer.BITS)
        .and(Beamformer.MEASURED);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    run.inputs().requireAtMostOne(PLAN, READINGS);
    Optional<ArrayUnderStudy> measured =
        run.find(ArrayInputs.PATTERNS).map(any -> ArrayUnderStudy.ofPatterns(run));
    if (run.find(PLAN).isPresent()) {
      return plan(
          run,
          measured
              .map(ArrayUnderStudy::names)
              .or(() -> run.find(ELEMENTS).map(Network::numbered))
              .or(() -> run.find(ArrayInputs.POSITIONS).map(Positions::names))
              .orElseGet(() -> Network.numbered(run.get(ELEMENTS))));
    }
    Readings readings = run.data(READINGS);
    Optional<TitledTable> table = run.find(SETTINGS);
    ArrayUnderStudy array =
        measured.orElseGet(
            () ->
                ArrayUnderStudy.ofPorts(
                    run,
                    run.find(ArrayInputs.POSITIONS)
                        .map(Positions::size)
                        .or(() -> table.map(Settings::elements))
                        .orElseGet(() -> Set.copyOf(readings.labels()).size())));
    List<String> names = array.names();
    Settings settings =
        table
            .map(
                given ->
                    Settings.of(
                        given,
                        names,
                        run.frequency(),
                        new Beamformer(run, names, false),
                        run.inputs().isGiven(Beamformer.MEASURED)))
            .orElseGet(() -> inTurn(readings, names));
    int[] rows = rows(readings, settings, run);
    ComplexVector response = response(run, array, measured.isPresent());
    ComplexMatrix waves = settings.waves().selectRows(rows);
    Calibration calibration;
    try {
      calibration = Calibration.of(waves, readings, response, run.warnings(), run.progress());
    } catch (InputException e) {
      throw e.in(table.map(given -> given.file().toString()).orElse(run.get(READINGS).source()));
    }
    double stated =
        run.find(NOISE).map(level -> Decibels.toAmplitude(level) - 1).orElse(Double.NaN);
    return new ChannelReport(
            array,
            readings,
            waves,
            calibration,
            response,
            DoubleStream.of(stated, calibration.fit().noise())
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN))
        .result(run);
  }

  /** Each channel is on alone. The labels are their names, or their numbers from 1 or from 0. */
  private static Settings inTurn(Readings readings, List<String> names) {
    int first = readings.labels().contains("0") ? 0 : 1;
    return new Settings(
        names.containsAll(readings.labels())
            ? names
            : IntStream.range(0, names.size()).mapToObj(n -> Integer.toString(n + first)).toList(),
        ComplexMatrix.identity(names.size()));
  }

  private static int[] rows(Readings readings, Settings settings, Run run) {
    Map<String, Integer> places =
        IntStream.range(0, settings.beams().size())
            .boxed()
            .collect(Collectors.toMap(settings.beams()::get, row -> row));
    int[] rows =
        readings.labels().stream()
            .mapToInt(
                label ->
                    Optional.ofNullable(places.get(label))
                        .orElseThrow(
                            () ->
                                new InputException(
                                        "There is a reading of '"
                                            + label
                                            + "', but no such setting.",
                                        "Give " + SETTINGS + " with the same beams.")
                                    .in(run.get(READINGS).source())))
            .toArray();
    long unread = places.size() - IntStream.of(rows).distinct().count();
    if (unread > 0) {
      run.warn(
          unread + " of the " + places.size() + " settings have no reading, and are left out.");
    }
    return rows;
  }

  /** Returns the field of each element at the probe, in the polarisation that they have most of. */
  private static ComplexVector response(Run run, ArrayUnderStudy array, boolean hasPatterns) {
    Optional<Position> probe =
        run.find(PROBE).map(direction -> array.towards(direction, array.geometry().scanPlane()));
    if (!hasPatterns) {
      Feed even = Feed.uniform(array.geometry().ports());
      return probe
          .map(towards -> array.geometry().steered(even, towards, run.frequency()))
          .orElse(even)
          .waves()
          .conjugate();
    }
    ComplexMatrix fields =
        array
            .manifold()
            .at(
                array
                    .manifold()
                    .directions()
                    .towards(List.of(probe.orElseGet(array.geometry()::boresight))))
            .fields();
    ComplexVector response = fields.times(fields.svd().v().column(0));
    List<Integer> unseen =
        IntStream.range(0, response.size())
            .filter(n -> !(response.get(n).abs() > 0.01 * response.maxAbs()))
            .boxed()
            .toList();
    if (!unseen.isEmpty()) {
      throw new InputException(
              "The probe cannot see element "
                  + new ElementList(unseen)
                  + ", whose field there is over 40 dB under the strongest.",
              "Choose another direction, or calibrate each polarisation with its own patterns.")
          .in(PROBE.toString());
    }
    return response;
  }

  /** Random quarter turns tell the most: each reading then bears on every channel. */
  private static Result plan(Run run, List<String> names) {
    int count = run.get(PLAN);
    Memory.require("A plan of " + count + " settings", 20, count, names.size());
    if (count < 4 * names.size()) {
      run.warn(
          "Powers alone need about "
              + 4 * names.size()
              + " readings for "
              + names.size()
              + " channels, and complex readings "
              + 2 * names.size()
              + ".");
    }
    Beamformer beamformer = new Beamformer(run, names, false);
    Random random = new Random(1);
    List<List<Hardware.Code>> codes =
        Stream.generate(
                () ->
                    IntStream.range(0, names.size())
                        .mapToObj(
                            n ->
                                beamformer.nearest(
                                    n,
                                    Complex.polar(
                                        beamformer.fullScale(n), Math.PI / 2 * random.nextInt(4))))
                        .toList())
            .limit(count)
            .toList();
    Settings settings =
        new Settings(
            Network.numbered(count),
            ComplexMatrix.ofRows(
                count,
                names.size(),
                row ->
                    beamformer
                        .feed(codes.get(row))
                        .waves()
                        .map(
                            wave ->
                                new Complex(
                                    Math.rint(1e12 * wave.re()) / 1e12 + 0.0,
                                    Math.rint(1e12 * wave.im()) / 1e12 + 0.0))));
    return Result.at(run.frequency())
        .add(
            "settings",
            "Settings for the bench",
            settings.withWaves(beamformer.withCodes(Settings.keys(settings.beams(), names), codes)))
        .detail()
        .figure("readings", "Readings to take", count, Unit.COUNT)
        .figure("elements", "Channels", names.size(), Unit.COUNT)
        .chart(
            new HeatMap(
                "settings",
                "Phases of the plan",
                HeatMap.Layout.MAP,
                Axis.counting("Channel", names.size()),
                Axis.counting("Setting", count),
                Axis.of("Phase", "°").between(-180, 180),
                new HeatMap.Cells(
                    count, names.size(), (row, n) -> settings.waves().get(row, n).degrees())))
        .build();
  }
}
