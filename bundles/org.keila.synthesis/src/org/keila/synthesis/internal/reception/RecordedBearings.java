package org.keila.synthesis.internal.reception;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.internal.geometry.LivePorts;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.numerics.Eigensystem;

/** The bearings of the sources in a recording: see {@link ManifoldSearch}. */
final class RecordedBearings {
  static final Input<Sweep<Recording>> RECORDING =
      Input.of(
          "recording",
          Recording.TYPE,
          "What the ports received, in place of simulated sources: snapshots as a table of snapshot,element,re,im, or their covariance as row,column,re,im.");
  static final Input<Integer> COUNT =
      Input.of(
          "source-count",
          InputType.whole(1, 4095),
          "How many sources the recording holds. Default: what its eigenvalues show.");

  /** A source that leaves more than this of the array's response unexplained is doubtful. */
  private static final double DOUBTFUL = 0.1;

  private RecordedBearings() {}

  static Result of(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
    Recording recording = run.data(RECORDING);
    int[] live = LivePorts.of(array.geometry());
    Eigensystem eigen =
        recording.covariance(array.names()).selectRows(live).selectColumns(live).hermitianEigen();
    double[] falling =
        IntStream.range(0, live.length)
            .mapToDouble(
                n ->
                    Math.max(
                        eigen.values().get(live.length - 1 - n).re(),
                        1e-10 * eigen.values().maxAbs()))
            .toArray();
    OptionalInt snapshots = recording.snapshots();
    int count = run.find(COUNT).orElseGet(() -> count(falling, snapshots));
    if (count >= live.length || count > snapshots.orElse(count)) {
      throw new InputException(
              "The recording cannot tell " + count + " sources apart.",
              "Give fewer sources than ports, and no more than snapshots.")
          .in(COUNT.toString());
    }
    ManifoldSearch search =
        new ManifoldSearch(
            array,
            live,
            eigen.vectors().block(0, live.length - count, live.length, count),
            run.inputs().isGiven(FitInputs.SECTOR)
                ? Optional.of(run.get(FitInputs.SECTOR))
                : Optional.empty());
    List<Position> sources =
        search.sources().stream()
            .sorted(
                Comparator.comparingDouble(
                    source ->
                        search
                            .cut()
                            .map(cut -> cut.angleOf(source))
                            .orElseGet(source::thetaDegrees)))
            .toList();
    if (sources.size() < count
        || sources.stream().anyMatch(source -> search.miss(source) > DOUBTFUL)) {
      run.warn(
          "The patterns do not explain every source of the recording. Check "
              + COUNT
              + ", the sector, the order of the ports, the sign of the phase and the channels' calibration. Echoes of one source also do this.");
    }
    Unit fine = new Unit("°", 1, 3);
    Table table = Table.named("source", "Source", Network.numbered(sources.size()));
    table =
        search.cut().isPresent()
            ? table.numbers("angleDeg", "Angle", fine, sources, search.cut().get()::angleOf)
            : table;
    return Result.at(run.frequency())
        .figure("sourceCount", "Sources", count, Unit.COUNT)
        .add(
            "found",
            "Bearings",
            table
                .numbers("thetaDeg", "θ", fine, sources, Position::thetaDegrees)
                .numbers("phiDeg", "φ", fine, sources, Position::phiDegrees)
                .numbers("unexplained", "Unexplained", Unit.SHARE, sources, search::miss))
        .chart(search.chart(sources))
        .chart(
            XyChart.of(
                "eigenvalues",
                "Eigenvalues of the covariance",
                Axis.counting("Eigenvalue", live.length),
                Axis.of("Level", "dB"),
                List.of(
                    Series.perElement(
                        "Recorded",
                        Arrays.stream(falling)
                            .map(value -> Decibels.ofPower(value / falling[0]))
                            .toArray()))))
        .build();
  }

  /**
   * Counts by the minimum description length of Wax and Kailath. Without enough snapshots for that,
   * it counts up to the last eigenvalue that is three times the next, or else to the widest gap.
   */
  private static int count(double[] falling, OptionalInt snapshots) {
    int ports = falling.length;
    int taken = snapshots.orElse(0);
    if (taken < 2 * ports) {
      int sound = snapshots.isPresent() ? Math.min(ports, taken) / 2 + 1 : ports;
      return IntStream.range(1, sound)
          .filter(k -> falling[k - 1] > 3 * falling[k])
          .max()
          .orElseGet(
              () ->
                  IntStream.range(1, sound)
                      .boxed()
                      .max(Comparator.comparingDouble(k -> falling[k - 1] / falling[k]))
                      .orElse(1));
    }
    return IntStream.range(1, ports)
        .boxed()
        .min(
            Comparator.comparingDouble(
                k -> {
                  double[] rest = Arrays.copyOfRange(falling, k, ports);
                  double spread =
                      rest.length * Math.log(Arrays.stream(rest).average().orElseThrow())
                          - Arrays.stream(rest).map(Math::log).sum();
                  return taken * spread + k * (2.0 * ports - k) * Math.log(taken) / 2;
                }))
        .orElse(1);
  }
}
