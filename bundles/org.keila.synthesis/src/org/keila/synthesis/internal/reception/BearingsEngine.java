package org.keila.synthesis.internal.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Direction;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.synthesis.BearingSpectrum;
import org.keila.synthesis.Scene;

/** {@code bearings}: see {@link BearingSpectrum}. */
public final class BearingsEngine implements Engine {
  private static final Input<List<Direction>> SOURCES =
      Input.of(
              "sources",
              InputType.text("ANGLE", Direction::parse).list(),
              "The true directions of the sources, all in one plane: angles such as -20,15, or θ/φ.")
          .withDefault("20")
          .withUnit("°");

  /**
   * A lone source is swept no nearer than this to the ends of the search, or a sixth of its range.
   */
  private static final double MARGIN_DEGREES = 30;

  /** The peaks of an exact MUSIC spectrum are endless, and would flatten the others. */
  private static final double SPECTRUM_DB = 50;

  private static final Unit FINE_DEGREE = new Unit("°", 1, 3);
  private static final List<Receiver.Case> CASES =
      List.of(Receiver.Case.UNCORRECTED, Receiver.Case.CORRECTED, Receiver.Case.CALIBRATED);

  @Override
  public String title() {
    return "Direction finding";
  }

  @Override
  public String task() {
    return Tasks.RECEIVE;
  }

  @Override
  public String summary() {
    return "Gives MUSIC and Capon spectra, and their bearing errors before and after correction; or finds the sources in a recording.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Receiver.inputs(SOURCES, RecordedBearings.RECORDING, RecordedBearings.COUNT);
  }

  @Override
  public Result run(Run run) {
    if (run.find(RecordedBearings.RECORDING).isPresent()) {
      return RecordedBearings.of(run);
    }
    Receiver receiver = new Receiver(run, run.get(SOURCES));
    double[] angles = receiver.angles();
    double[] sources =
        run.get(SOURCES).stream().mapToDouble(receiver::angleOf).sorted().distinct().toArray();
    if (!receiver.isClosed()
        && (sources[0] <= angles[0] || sources[sources.length - 1] >= angles[angles.length - 1])) {
      throw new InputException(
          "A source lies outside the range that is searched, "
              + Unit.DEGREE.format(angles[0])
              + " to "
              + Unit.DEGREE.format(angles[angles.length - 1])
              + ".",
          "Move it, or give --sector.");
    }
    double[] powersDb = Arrays.stream(sources).map(angle -> run.get(Receiver.SNR)).toArray();
    ComplexMatrix covariance =
        receiver.covariance(
            new Scene(receiver.arrivals(Receiver.Case.UNCORRECTED, sources, powersDb)));

    Result.Builder result = Result.at(run.frequency());
    Table table = Table.EMPTY.numbers("sourceDeg", "Source", FINE_DEGREE, sources);
    for (String estimator : List.of("MUSIC", "Capon")) {
      String key = estimator.toLowerCase(Locale.ROOT);
      List<Series> traces = new ArrayList<>();
      for (Receiver.Case which : CASES) {
        ComplexMatrix expected = receiver.expected(which, angles);
        BearingSpectrum spectrum =
            key.equals("music")
                ? BearingSpectrum.music(covariance, sources.length, expected, angles)
                : BearingSpectrum.capon(covariance, expected, angles);
        double[] found = matched(sources, spectrum.peaksDegrees(sources.length));
        double[] errors = errors(found, sources);
        if (Double.isNaN(rms(errors))) {
          run.warn(
              which.label(estimator)
                  + ", has no peak of its own for some source, and so no bearing error.");
        }
        result.figure(
            key + "ErrorDeg." + which.key,
            which.label("Bearing error, " + estimator),
            rms(errors),
            FINE_DEGREE);
        table =
            table.numbers(key + which.column() + "Deg", which.label(estimator), FINE_DEGREE, found);
        traces.add(Series.line(which.label, angles, spectrum.levelsDb()));
      }
      result.chart(
          new XyChart(
              key,
              estimator + " spectrum",
              XyChart.Projection.CARTESIAN,
              receiver.axis(),
              Axis.of("Level over the lowest", "dB").between(0, SPECTRUM_DB),
              traces,
              Arrays.stream(sources).mapToObj(angle -> Mark.at("Source", angle)).toList()));
    }
    addSweep(result, receiver);
    return result.add("bearings", "Bearings", table).build();
  }

  /** The bias of the bearing of a single source, wherever it is. */
  private static void addSweep(Result.Builder result, Receiver receiver) {
    double[] angles = receiver.angles();
    double[] swept =
        receiver.wholeDegrees(
            receiver.isClosed()
                ? 0
                : Math.min(MARGIN_DEGREES, (angles[angles.length - 1] - angles[0]) / 6));
    if (swept.length == 0) {
      return;
    }
    String range =
        "Bearing error, a lone source from "
            + Numbers.exact(swept[0])
            + "° to "
            + Numbers.exact(swept[swept.length - 1])
            + "°";
    List<Series> traces = new ArrayList<>();
    for (Receiver.Case which : CASES.subList(0, 2)) {
      double[] found =
          BearingSpectrum.ofLoneSources(
                  receiver.truly(which, swept), receiver.expected(which, angles), angles)
              .stream()
              .mapToDouble(
                  spectrum ->
                      Arrays.stream(spectrum.peaksDegrees(1)).findFirst().orElse(Double.NaN))
              .toArray();
      double[] errors = errors(found, swept);
      result.figure("loneErrorDeg." + which.key, which.label(range), rms(errors), FINE_DEGREE);
      traces.add(Series.line(which.label, swept, errors));
    }
    result.chart(
        XyChart.of(
            "error",
            "Bearing error of a lone source",
            Axis.of("True bearing", "°"),
            Axis.of("Error", "°"),
            traces));
  }

  /** Gives each source the peak nearest to it, unless another source is nearer to that peak. */
  private static double[] matched(double[] sources, double[] peaks) {
    return Arrays.stream(sources)
        .map(
            source ->
                nearest(sources, nearest(peaks, source)) == source
                    ? nearest(peaks, source)
                    : Double.NaN)
        .toArray();
  }

  private static double nearest(double[] angles, double to) {
    return Arrays.stream(angles)
        .reduce(
            (best, next) ->
                Math.abs(Math.IEEEremainder(next - to, 360))
                        < Math.abs(Math.IEEEremainder(best - to, 360))
                    ? next
                    : best)
        .orElse(Double.NaN);
  }

  private static double[] errors(double[] found, double[] truth) {
    return IntStream.range(0, truth.length)
        .mapToDouble(i -> Math.IEEEremainder(found[i] - truth[i], 360))
        .toArray();
  }

  private static double rms(double[] errors) {
    return Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
  }
}
