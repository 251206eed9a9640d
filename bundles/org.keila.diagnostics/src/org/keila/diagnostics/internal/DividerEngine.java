package org.keila.diagnostics.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.chart.CutChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.diagnostics.DividerRecovery;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** {@code divider}: see {@link DividerRecovery}. */
public final class DividerEngine implements Engine {
  private static final Input<Sweep<PatternSet>> MEASUREMENTS =
      Input.of(
              "measurements",
              MeasurementSequence.TYPE,
              "The patterns measured through the divider, in order: a file each, or the elements of one file.")
          .required();
  private static final Input<List<String>> SELECTION =
      Input.of(
              "selection",
              InputType.text("ROW", String::strip)
                  .checked(
                      row -> row.matches("[01]+"),
                      "a row of 1 for open and 0 for covered, such as 110000")
                  .list()
                  .checked(
                      rows -> rows.stream().mapToInt(String::length).distinct().count() == 1,
                      "rows of one length"),
              "For each measurement, a digit an element: 1 if it was open and 0 if covered, as in 110,011,101.")
          .required();
  private static final Input<Sweep<Network>> DIVIDER =
      Input.of(
          "divider",
          DataTypes.NETWORK,
          "The S-parameters of the divider: port 1 is its input, and port n+1 feeds element n. Default: a unit wave to each element.");
  private static final Input<Complex> LEAKAGE =
      Input.of(
              "leakage",
              InputType.COMPLEX.checked(share -> share.abs() < 1, "less than 1, such as -30dB"),
              "The share of a covered element's field that passes the absorber, such as -30dB or -30dB@90.")
          .withDefault("0")
          .advanced();

  private static final double ILL_CONDITIONED = 30;
  private static final double POOR_FIT = 0.01;

  @Override
  public String title() {
    return "Divider measurements";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Recovers element patterns from measurements through a power divider with some elements covered.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        MEASUREMENTS, SELECTION, DIVIDER, ArrayInputs.NETWORK, LEAKAGE, ArrayUnderStudy.CUT);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.PATTERNS);
  }

  @Override
  public Result run(Run run) {
    List<String> rows = run.get(SELECTION);
    int count = rows.get(0).length();
    Complex leakage = run.get(LEAKAGE);
    ComplexMatrix selection =
        ComplexMatrix.of(
                rows.size(),
                count,
                (row, n) -> rows.get(row).charAt(n) == '1' ? Complex.ONE : leakage)
            .scaleColumns(waves(run, count));
    PatternSet measurements = run.data(MEASUREMENTS);
    Memory.require(
        "Recovering " + count + " patterns", 5, rows.size(), measurements.directions().columns());
    DividerRecovery recovery = DividerRecovery.of(measurements, selection);
    if (recovery.conditionNumber() > ILL_CONDITIONED) {
      run.warn(
          "The selection barely separates the elements (condition number "
              + Numbers.significant(recovery.conditionNumber(), 3)
              + "), so errors in the measurements are magnified. Add measurements with fewer elements open.");
    }
    boolean spare = rows.size() > count;
    if (spare && recovery.residualShare() > POOR_FIT) {
      run.warn(
          "The measurements contradict each other by "
              + Unit.SHARE.format(recovery.residualShare())
              + " of their power. Check their order, the selection and --leakage.");
    }
    PatternSet patterns = recovery.patterns();
    CutChart cut = ArrayUnderStudy.of(run, patterns).elementChart();
    PatternSet cuts = ArrayManifold.of(patterns).at(cut.samples());
    double peak =
        IntStream.range(0, count).mapToDouble(n -> cuts.element(n).peakPower()).max().orElseThrow();
    return Result.at(run.frequency())
        .patterns("patterns", "Recovered", patterns)
        .figure("conditionNumber", "Condition number", recovery.conditionNumber(), Unit.NONE)
        .figure(
            "residual",
            "Power left unexplained",
            spare ? recovery.residualShare() : Double.NaN,
            Unit.SHARE)
        .matrix("selection", "Selection W", selection)
        .detail()
        .chart(
            cut.whole(
                "patterns",
                "Recovered element patterns",
                IntStream.range(0, count)
                    .mapToObj(n -> cut.level("Element " + (n + 1), cuts.element(n), peak))
                    .toList()))
        .build();
  }

  private static ComplexVector waves(Run run, int count) {
    Optional<Network> divider = run.findData(DIVIDER);
    if (divider.isEmpty()) {
      return Feed.uniform(count).waves();
    }
    if (divider.get().ports() != count + 1) {
      throw new InputException(
              "The divider has "
                  + divider.get().ports()
                  + " ports, but "
                  + count
                  + " elements need "
                  + (count + 1)
                  + ".",
              "Give one with the input as port 1, and then a port for each element.")
          .in(run.get(DIVIDER).source());
    }
    return DividerRecovery.waves(divider.get(), ArrayInputs.network(run, count));
  }
}
