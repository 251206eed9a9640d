package org.keila.synthesis.internal.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Direction;
import org.keila.core.array.Feed;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Mark;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.OneOrEach;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Scene;

/** {@code sinr}: see {@link Scene#mvdr}. */
public final class SinrEngine implements Engine {
  private static final Input<Direction> SIGNAL =
      Input.of(
              "signal",
              InputType.text("ANGLE", Direction::parse),
              "The direction of the wanted source: an angle, or θ/φ.")
          .withDefault("0")
          .withUnit("°");
  private static final Input<List<Direction>> INTERFERERS =
      Input.of(
              "interferers",
              InputType.text("ANGLE", Direction::parse).list(),
              "The directions of the interferers, in one plane with the signal: angles such as -40,25, or θ/φ.")
          .withUnit("°");
  private static final Input<List<Double>> INR =
      Input.of(
              "inr",
              Receiver.POWER.list(),
              "As --snr, for the interferers: one value for all, or one each.")
          .withDefault("30")
          .withUnit("dB");
  private static final Input<Boolean> SIGNAL_FREE =
      Input.flag(
          "signal-free",
          "Trains the weights while the wanted source is silent, so that they cannot cancel it.");

  @Override
  public String title() {
    return "Adaptive reception";
  }

  @Override
  public String task() {
    return Tasks.RECEIVE;
  }

  @Override
  public String summary() {
    return "Gives the output SINR of MVDR weights with no coupling, with it, and with it corrected.";
  }

  @Override
  public List<Input<?>> inputs() {
    return Receiver.inputs(SIGNAL, INTERFERERS, INR, SIGNAL_FREE);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    List<Direction> others = run.find(INTERFERERS).orElse(List.of());
    Receiver receiver =
        new Receiver(run, Stream.concat(Stream.of(run.get(SIGNAL)), others.stream()).toList());
    double signal = receiver.angleOf(run.get(SIGNAL));
    List<Double> interferers = others.stream().map(receiver::angleOf).toList();
    double[] swept =
        DoubleStream.concat(DoubleStream.of(signal), Arrays.stream(receiver.wholeDegrees(0)))
            .toArray();
    double[] angles =
        DoubleStream.concat(Arrays.stream(swept), interferers.stream().mapToDouble(angle -> angle))
            .toArray();
    double[] powersDb =
        DoubleStream.concat(
                Arrays.stream(swept).map(angle -> run.get(Receiver.SNR)),
                inr(run, interferers.size()))
            .toArray();

    Result.Builder result = Result.at(run.frequency());
    List<Series> patterns = new ArrayList<>();
    List<Series> sweeps = new ArrayList<>();
    for (Receiver.Case which : Receiver.Case.values()) {
      ComplexMatrix arrivals = receiver.arrivals(which, angles, powersDb);
      ComplexMatrix expected = receiver.expected(which, swept);
      if (expected.column(0).norm() == 0) {
        throw new InputException(
            "Nothing is received from " + Numbers.exact(signal) + "°.",
            "Choose another --signal or --target.");
      }
      double[] sinrDb = new double[swept.length];
      for (int i = 0; i < swept.length; i++) {
        run.progress()
            .step(which.ordinal(), Receiver.Case.values().length)
            .report(title(), (double) i / swept.length);
        Scene scene =
            new Scene(
                arrivals.selectColumns(
                    IntStream.concat(IntStream.of(i), IntStream.range(swept.length, angles.length))
                        .toArray()));
        Feed weights = Scene.mvdr(receiver.covariance(training(run, scene)), expected.column(i));
        sinrDb[i] = scene.sinrDb(weights);
        if (i == 0) {
          result
              .figure("sinrDb." + which.key, which.label("SINR"), sinrDb[0], Unit.DECIBEL)
              .feed("weights." + which.key, which.label("Weights"), receiver.atAllPorts(weights))
              .detail();
          Pattern pattern =
              new Pattern(
                  Directions.cut(receiver.angles()),
                  weights.waves().times(receiver.truly(which, receiver.angles())));
          patterns.add(styled(which, PatternCharts.level(which.label, pattern, Sector.ALL)));
        }
      }
      sweeps.add(
          styled(
              which,
              Series.line(
                  which.label,
                  Arrays.copyOfRange(swept, 1, swept.length),
                  Arrays.copyOfRange(sinrDb, 1, swept.length))));
    }
    XyChart adapted =
        PatternCharts.cuts(
                "patterns", "Adapted patterns", Directions.cut(receiver.angles()), patterns)
            .withX(receiver.axis())
            .with(Mark.at("Signal", signal));
    XyChart sweep =
        XyChart.of(
            "sinr",
            "SINR against the direction of the signal",
            receiver.axis(),
            Axis.of("SINR", "dB"),
            sweeps);
    for (double angle : interferers) {
      adapted = adapted.with(Mark.at("Interferer", angle));
      sweep = sweep.with(Mark.at("Interferer", angle));
    }
    return result.chart(adapted).chart(sweep).build();
  }

  private static Scene training(Run run, Scene scene) {
    ComplexMatrix all = scene.arrivals();
    return run.get(SIGNAL_FREE)
        ? new Scene(
            all.scaleColumns(ComplexVector.of(all.columns(), k -> Complex.real(k == 0 ? 0 : 1))))
        : scene;
  }

  private static Series styled(Receiver.Case which, Series series) {
    return which == Receiver.Case.IDEAL ? series.as(Series.Style.REFERENCE) : series;
  }

  private static DoubleStream inr(Run run, int count) {
    List<Double> given = count == 0 ? List.of() : run.get(INR);
    return OneOrEach.of(given, "values of --inr", count, "interferers").stream()
        .mapToDouble(level -> level);
  }
}
