package org.keila.calibration.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.format.ImportSettings;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.ComplexMatrix;
import org.keila.synthesis.internal.hardware.Beamformer;

/**
 * {@code codebook}: see {@link CodebookDesign} and {@link Coverage}. One table serves the band, and
 * is designed in its middle.
 */
public final class CodebookEngine implements Engine {
  private static final Input<Integer> BEAMS =
      Input.of("beams", InputType.whole(1, 1024), "The number of beams to design.").startingAt("8");
  private static final Input<TitledTable> SETTINGS =
      Input.of(
          "settings",
          Settings.TYPE,
          "Beams to judge, in place of designing them: a table of beam,element,re,im or beam,element,phase_code,attenuation_code.");
  private static final Input<Double> POWER =
      Input.of(
              "power",
              ImportSettings.INCIDENT_POWER.type(),
              "The total incident power of each beam, such as 100mW or 20dBm.")
          .withDefault("1W");

  /**
   * What holds at all frequencies: the codes, if they were designed, and the peak of each beam in
   * the middle of the band.
   */
  private record Middle(
      Optional<CodebookDesign.Book> designed, double evenMedianPower, List<Position> peaks) {}

  @Override
  public String title() {
    return "Codebook";
  }

  @Override
  public String task() {
    return Tasks.HARDWARE;
  }

  @Override
  public String summary() {
    return "Designs a table of beams that covers a sector, or judges a given one: EIRP, coverage, crossover, squint and active reflection.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(
            ArrayInputs.PATTERNS.required(),
            BEAMS,
            SETTINGS,
            POWER,
            FitInputs.SECTOR,
            ArrayInputs.NETWORK)
        .and(ArrayUnderStudy.INPUTS)
        .and(Beamformer.BITS)
        .and(Beamformer.MEASURED, Beamformer.CALIBRATION);
  }

  @Override
  public Result run(Run run) {
    run.inputs().requireAtMostOne(BEAMS, SETTINGS);
    ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
    double watts =
        array
            .patterns()
            .conditions()
            .incidentWatts()
            .orElseThrow(
                () ->
                    new InputException(
                        "EIRP needs fields in volts for a known incident power, and the patterns state none.",
                        "Give --incident-power if they are r·E in peak volts."));
    Frequency centre = run.frequencies().get((run.frequencies().size() - 1) / 2);
    Middle middle =
        run.shared(
            Middle.class,
            () ->
                middle(
                    run.at(centre),
                    centre.equals(run.frequency())
                        ? array
                        : ArrayUnderStudy.ofPatterns(run.at(centre))));
    Settings settings = settings(run, array, middle.designed());
    double offsetDb = Decibels.ofPower(1e3 * run.get(POWER) * SphereBeam.realisedGain(1, watts));
    Table table = Settings.keys(settings.beams(), array.names());
    Result.Builder result =
        Result.at(run.frequency())
            .add(
                "table",
                "Beam table",
                settings.withWaves(
                    middle
                        .designed()
                        .map(
                            book ->
                                new Beamformer(run, array.names(), true)
                                    .withCodes(table, book.codes()))
                        .orElse(table)))
            .detail();
    CoverageReport report =
        new CoverageReport(array, SectorSamples.of(run, array), settings, offsetDb);
    result.include(report.coverage());
    middle
        .designed()
        .ifPresent(
            any ->
                result.figure(
                    "evenMedianDbm",
                    "EIRP, median of evenly steered beams",
                    centre.equals(run.frequency())
                        ? offsetDb + Decibels.ofPower(middle.evenMedianPower())
                        : Double.NaN,
                    CoverageReport.DBM));
    return result.include(report.beams(middle.peaks())).include(report.charts()).build();
  }

  private static Middle middle(Run run, ArrayUnderStudy array) {
    Optional<CodebookDesign.Book> designed = Optional.empty();
    double even = Double.NaN;
    if (run.find(SETTINGS).isEmpty()) {
      SectorSamples sector = SectorSamples.of(run, array);
      CodebookDesign design =
          new CodebookDesign(
              sector.patterns(),
              sector.measure(),
              new Beamformer(run, array.names(), true),
              array.geometry());
      CodebookDesign.Book start = design.even(run.get(BEAMS));
      even = start.coverage().quantile(0.5);
      designed = Optional.of(design.improved(start, run.progress()));
    }
    return new Middle(
        designed,
        even,
        new CoverageReport(array, SectorSamples.of(run, array), settings(run, array, designed), 0)
            .peaks());
  }

  private static Settings settings(
      Run run, ArrayUnderStudy array, Optional<CodebookDesign.Book> designed) {
    Beamformer beamformer = new Beamformer(run, array.names(), true);
    Settings all =
        designed
            .map(
                book ->
                    new Settings(
                        Network.numbered(book.codes().size()),
                        ComplexMatrix.ofRows(
                            book.codes().size(),
                            array.names().size(),
                            beam -> beamformer.feed(book.codes().get(beam)).waves())))
            .orElseGet(
                () ->
                    Settings.of(
                        run.get(SETTINGS),
                        array.names(),
                        run.frequency(),
                        beamformer,
                        run.inputs().isGiven(Beamformer.MEASURED)
                            || run.inputs().isGiven(Beamformer.CALIBRATION)));
    ComplexMatrix waves =
        all.waves()
            .scaleColumns(
                Feed.uniform(array.names().size()).without(array.geometry().failed()).waves());
    IntStream.range(0, waves.rows())
        .filter(beam -> waves.row(beam).maxAbs() == 0)
        .findFirst()
        .ifPresent(
            beam -> {
              throw new InputException(
                      "Beam " + all.beams().get(beam) + " drives no element.", "Remove it.")
                  .in(SETTINGS.toString());
            });
    return new Settings(all.beams(), waves);
  }
}
