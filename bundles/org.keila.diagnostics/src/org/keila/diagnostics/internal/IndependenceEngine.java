package org.keila.diagnostics.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.ElementList;
import org.keila.core.array.Positions;
import org.keila.core.chart.Axis;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weighting;
import org.keila.core.result.Result;
import org.keila.core.units.Length;
import org.keila.core.units.Unit;
import org.keila.diagnostics.Independence;
import org.keila.numerics.ComplexMatrix;

/** {@code independence}: see {@link Independence}. Computed elements are also swept in spacing. */
public final class IndependenceEngine implements Engine {
  private static final Input<Integer> ELEMENTS =
      Input.of(
          "elements",
          InputType.whole(2, 256),
          "Computes an array of so many equal elements, with no coupling, in place of --patterns.");
  private static final Input<ElementPattern> ELEMENT =
      Input.of("element-pattern", DataTypes.ELEMENT_MODEL, "The pattern of the computed elements.")
          .withDefault("isotropic");

  /**
   * Under this share, a pattern is no more than the noise of a good measurement away from the
   * others.
   */
  private static final double DEPENDENT = 1e-6;

  @Override
  public String title() {
    return "Independence";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Finds how much of each element's pattern the others cannot make.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS, ELEMENTS, ELEMENT)
        .and(ArrayInputs.LAYOUT)
        .and(FitInputs.WEIGHTS)
        .and(ArrayUnderStudy.INPUTS);
  }

  @Override
  public Result run(Run run) {
    Weighting weighting = FitInputs.weighting(run);
    if (!run.inputs().isGiven(ELEMENTS)) {
      if (!run.inputs().isGiven(ArrayInputs.PATTERNS)) {
        throw new InputException(
            "--patterns is missing.",
            "Give the element patterns, or --elements and --spacing for a computed array.");
      }
      ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
      Set<Integer> failed = array.geometry().failed();
      PatternSet patterns = array.patterns().without(failed);
      Independence independence = Independence.of(patterns, weighting.on(patterns.directions()));
      List<Integer> dependent =
          IntStream.range(0, patterns.elements())
              .filter(n -> independence.shares().get(n) < DEPENDENT && !failed.contains(n))
              .boxed()
              .toList();
      if (!dependent.isEmpty()) {
        run.warn(
            "Some patterns are nearly sums of the others: "
                + new ElementList(dependent)
                + ". Look for a repeated or empty pattern, a narrow sector or a very close spacing.");
      }
      return report(independence, run).build();
    }
    int count = run.get(ELEMENTS);
    if (run.find(ArrayInputs.FAILED).isPresent()) {
      run.inputs().warnings().add("The computed array is taken whole, with its failed elements.");
    }
    SpacingSweep sweep =
        new SpacingSweep(run.get(ELEMENT), wavelengths(run, count), run.frequency(), weighting);
    Result swept = sweep.result(run.progress());
    Result own = report(sweep.atOwnSpacing(), run).build();
    return new Result(
        run.frequency(),
        Stream.concat(own.entries().stream(), swept.entries().stream()).toList(),
        Stream.concat(swept.charts().stream(), own.charts().stream()).toList());
  }

  /** Returns the positions in wavelengths. A spacing that is given in them needs no frequency. */
  private static Positions wavelengths(Run run, int count) {
    boolean relative = run.find(ArrayInputs.SPACING).filter(Length::inWavelengths).isPresent();
    Run stated =
        relative && !run.frequency().isStated() ? run.at(SpacingSweep.UNIT_WAVELENGTH) : run;
    return ArrayInputs.positions(stated, count)
        .orElseThrow(
            () ->
                new InputException(
                    "The computed array has no positions.",
                    "Give --spacing, such as 0.3lambda, or --positions FILE."))
        .map(point -> point.times(1 / stated.frequency().wavelengthMetres()));
  }

  private static Result.Builder report(Independence independence, Run run) {
    double[] shares = independence.shares().stream().mapToDouble(share -> share).toArray();
    ComplexMatrix r = independence.correlations();
    Result.Builder result =
        Result.at(run.frequency())
            .figures("independentShare", "Independent share of each element", shares, Unit.SHARE)
            .figure(
                "crossCorrelationRms",
                "Correlation, rms of the cross terms (r)",
                independence.crossCorrelationRms(),
                Unit.SHARE)
            .figure(
                "correlationRms",
                "Correlation, rms of all terms",
                independence.overallRms(),
                Unit.SHARE)
            .figure(
                "independence",
                "Independence (1 − r)",
                1 - independence.crossCorrelationRms(),
                Unit.SHARE)
            .matrix("correlationMatrix", "Correlation matrix R", r)
            .detail()
            .chart(
                XyChart.of(
                    "shares",
                    "Power that the other elements cannot make",
                    Axis.counting("Element", shares.length),
                    Axis.of("Independent share", "%").between(0, Double.NaN),
                    List.of(Series.perElement("", shares).inPercent().as(Series.Style.STEMS))));
    return result.chart(CorrelationMap.of("correlations", "Correlation between the patterns", r));
  }
}
