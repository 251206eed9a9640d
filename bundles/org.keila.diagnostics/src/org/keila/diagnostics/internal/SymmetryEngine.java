package org.keila.diagnostics.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.keila.core.InputException;
import org.keila.core.Memory;
import org.keila.core.beam.BeamGauge;
import org.keila.core.chart.Axis;
import org.keila.core.chart.CutChart;
import org.keila.core.chart.Panels;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.ArrayUnderStudy;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;
import org.keila.diagnostics.MirrorSymmetry;

/** {@code symmetry}: see {@link MirrorSymmetry}. */
public final class SymmetryEngine implements Engine {
  private static final int PAIRS_CHARTED = 3;
  private static final double RANGE_DB = 30;

  @Override
  public String title() {
    return "Mirror symmetry";
  }

  @Override
  public String task() {
    return Tasks.DIAGNOSE;
  }

  @Override
  public String summary() {
    return "Compares each element with the mirror image of the one opposite, which tests the array and the measurement.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.PATTERNS.required())
        .and(ArrayInputs.LAYOUT)
        .and(FitInputs.WEIGHTS)
        .and(ArrayUnderStudy.INPUTS)
        .and(ArrayUnderStudy.CUT);
  }

  @Override
  public Result run(Run run) {
    ArrayUnderStudy array = ArrayUnderStudy.ofPatterns(run);
    PatternSet patterns = array.patterns();
    Memory.require(
        "Mirroring " + patterns.elements() + " patterns",
        4,
        patterns.elements(),
        patterns.directions().columns());
    MirrorSymmetry symmetry =
        new MirrorSymmetry(
            patterns, array.geometry().polarity(), FitInputs.weighting(run), run.warnings());
    List<MirrorSymmetry.Pair> pairs =
        symmetry.pairs().stream()
            .filter(
                pair ->
                    Collections.disjoint(
                        array.geometry().failed(), List.of(pair.element(), pair.twin())))
            .toList();
    if (pairs.isEmpty()) {
      throw new InputException(
          "Every pair has a failed element, so none can be compared.",
          "Leave some out of --failed.");
    }
    List<String> names = patterns.names();
    List<MirrorSymmetry.Pair> worstFirst =
        pairs.stream()
            .sorted(Comparator.comparingDouble(pair -> pair.correlation().value()))
            .toList();
    CutChart cut =
        new CutChart(
            BeamGauge.of(ArrayManifold.of(symmetry.patterns()), array.geometry(), Optional.empty())
                .in(array.view(array.geometry().boresight())),
            Sector.ALL);
    List<XyChart> panels =
        worstFirst.stream()
            .limit(PAIRS_CHARTED)
            .sorted(Comparator.comparingInt(MirrorSymmetry.Pair::element))
            .map(pair -> overlay(symmetry, pair, cut))
            .toList();
    return Result.at(run.frequency())
        .add(
            "pairs",
            "Each element's twin, mirrored, against it",
            Table.named(
                    "element",
                    "Element",
                    pairs.stream().map(pair -> names.get(pair.element())).toList())
                .texts("twin", "Twin", pairs.stream().map(pair -> names.get(pair.twin())).toList())
                .numbers(
                    "correlation",
                    "Correlation",
                    Unit.CORRELATION,
                    pairs,
                    pair -> pair.correlation().value())
                .numbers("gainDb", "Gain", Unit.DECIBEL, pairs, MirrorSymmetry.Pair::gainDb)
                .numbers(
                    "phaseDeg", "Phase", Unit.DEGREE, pairs, MirrorSymmetry.Pair::phaseDegrees))
        .figure(
            "correlation.lowest",
            "Correlation, lowest",
            worstFirst.get(0).correlation().value(),
            Unit.CORRELATION)
        .figure(
            "correlation.mean",
            "Correlation, mean",
            pairs.stream().mapToDouble(pair -> pair.correlation().value()).average().orElseThrow(),
            Unit.CORRELATION)
        .chart(
            new Panels(
                "mirror",
                pairs.size() > PAIRS_CHARTED
                    ? "The least symmetric pairs"
                    : "Patterns over their mirror images",
                panels))
        .build();
  }

  private static XyChart overlay(MirrorSymmetry symmetry, MirrorSymmetry.Pair pair, CutChart cut) {
    Pattern own =
        ArrayManifold.of(symmetry.patterns().select(pair.element())).at(cut.samples()).element(0);
    Pattern image =
        ArrayManifold.of(symmetry.images().select(pair.twin())).at(cut.samples()).element(0);
    double peak = Math.max(own.peakPower(), image.peakPower());
    List<String> names = symmetry.patterns().names();
    return XyChart.of(
        "element-" + (pair.element() + 1),
        "Elements " + names.get(pair.element()) + " and " + names.get(pair.twin()),
        cut.axis(),
        Axis.of("Level", "dB").between(-RANGE_DB, Double.NaN),
        List.of(cut.level("Element", own, peak), cut.level("Twin, mirrored", image, peak)));
  }
}
