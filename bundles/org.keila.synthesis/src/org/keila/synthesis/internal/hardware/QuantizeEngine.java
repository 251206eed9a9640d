package org.keila.synthesis.internal.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.FitInputs;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.synthesis.CodeSearch;
import org.keila.synthesis.Manifold;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.ChosenArray;
import org.keila.synthesis.internal.Decoupling;
import org.keila.synthesis.internal.MaskInputs;

/** {@code quantize}: see {@link CodeSearch}. */
public final class QuantizeEngine implements Engine {
  private static final int MOST_ANGLES = 3601;

  private static final Input<List<List<Double>>> SCAN =
      Input.of(
              "scan",
              InputType.text("ANGLE", QuantizeEngine::angles).list(),
              "The scan angles of the table, listed or as FROM:TO:STEP, such as -60:60:10. They lie in the plane of --cut, or else in the array's own.")
          .withUnit("°");
  private static final Input<CodeSearch.Goal> GOAL =
      Input.of(
              "goal",
              InputType.choice(CodeSearch.Goal.class),
              "What the search lowers: the error of the whole pattern, with sidelobes no higher than after plain rounding; or the sidelobes, for up to 3 dB more error.")
          .withDefault("pattern");
  private static final Input<Boolean> CORRECT =
      Input.flag(
          "correct",
          "Corrects each feed for coupling, by least squares to --target, before it is quantised. Needs --patterns.");

  @Override
  public String title() {
    return "Quantisation";
  }

  @Override
  public String task() {
    return Tasks.HARDWARE;
  }

  @Override
  public String summary() {
    return "Turns a feed into the codes of phase shifters and attenuators, for each scan angle.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(ArrayInputs.FEED)
        .and(Beamformer.BITS)
        .and(SCAN, GOAL)
        .and(ChosenArray.INPUTS)
        .and(Beamformer.MEASURED, Beamformer.CALIBRATION)
        .and(CORRECT)
        .and(FitInputs.TARGETS)
        .and(FitInputs.WEIGHTS);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.FEED);
  }

  @Override
  public Result run(Run run) {
    ChosenArray chosen = ChosenArray.readFed(run);
    SynthesisProblem problem = chosen.problem();
    Manifold array = problem.array();
    Beamformer hardware = new Beamformer(run, chosen.array().names(), true);
    Set<Integer> failed = chosen.array().geometry().failed();
    PatternSet watched = array.at(chosen.searchGauge().samples()).without(failed);
    PatternSet all = array.at(array.directions()).without(failed);
    CodeSearch search =
        new CodeSearch(
            hardware,
            FitInputs.weighting(run).on(all.directions()).gram(all.fields()),
            watched,
            run.get(GOAL));
    Optional<ComplexMatrix> correction =
        run.get(CORRECT)
            ? Optional.of(Decoupling.fit(chosen.array().fit()).correction(failed, run.warnings()))
            : Optional.empty();
    Feed design = ChosenArray.design(run, problem);
    List<Double> angles = angles(run, problem);
    List<CodeTable.Scan> scans = new ArrayList<>();
    for (double angle : angles) {
      boolean scanned = run.find(SCAN).isPresent();
      SynthesisProblem beam =
          scanned
              ? problem.towards(CutMesh.along(problem.beam(), problem.plane(), angle))
              : problem;
      Feed plain =
          (scanned || run.find(ArrayInputs.STEER).isPresent() ? beam.steered(design) : design)
              .times(problem.polarity().signs(design.size()));
      Feed wanted = correction.map(plain::through).orElse(plain).without(failed);
      BeamFigures exact = beam.figures(wanted);
      CodeSearch.Outcome outcome =
          search.quantise(
              wanted,
              MaskInputs.sidelobes(exact, 0),
              run.progress().step(scans.size(), angles.size()));
      scans.add(CodeTable.Scan.measured(angle, beam, wanted, exact, outcome, hardware));
    }
    double depthDb =
        -scans.stream()
            .flatMapToDouble(
                scan ->
                    IntStream.range(0, design.size())
                        .filter(n -> !failed.contains(n))
                        .mapToDouble(
                            n ->
                                Decibels.ofAmplitude(
                                    scan.wanted().waves().get(n).abs()
                                        / scan.wanted().waves().maxAbs())))
            .min()
            .orElseThrow();
    if (depthDb > hardware.rangeDb() + hardware.stepDb()) {
      run.warn(
          (Double.isFinite(depthDb)
                  ? "The feed spans " + Unit.DECIBEL.format(depthDb)
                  : "The feed has an idle element")
              + ", but the attenuators reach only "
              + Unit.DECIBEL.format(hardware.rangeDb())
              + ". The weakest channels are held at that.");
    }
    return new CodeTable(hardware, chosen, scans).result(run);
  }

  /** Returns the angles of the scan, or that of the one beam. */
  private static List<Double> angles(Run run, SynthesisProblem problem) {
    if (run.find(SCAN).isEmpty()) {
      return List.of(
          problem.plane().holds(problem.beamVector())
              ? problem.plane().angleOf(problem.beamVector())
              : problem.beam().theta(0));
    }
    run.inputs().requireAtMostOne(SCAN, ArrayInputs.STEER);
    List<Double> angles = run.get(SCAN).stream().flatMap(List::stream).toList();
    ChosenArray.requireWithin(
        CutMesh.along(
            problem.beam(), problem.plane(), angles.stream().mapToDouble(angle -> angle).toArray()),
        problem.array().directions());
    return angles;
  }

  private static List<Double> angles(String text) {
    double[] parts = Stream.of(text.split(":", -1)).mapToDouble(Numbers::parseDegrees).toArray();
    if (parts.length == 1) {
      return List.of(parts[0]);
    }
    double steps = parts.length == 3 ? Math.floor((parts[1] - parts[0]) / parts[2] + 1e-9) : -1;
    if (!(steps >= 0 && steps < MOST_ANGLES)) {
      throw new InputException(
          "'" + text + "' is not a scan of at most " + MOST_ANGLES + " angles.",
          "Write one such as -60:60:10.");
    }
    // Rounded, so that three steps of 0.1 are 0.3 in the table.
    return IntStream.rangeClosed(0, (int) steps)
        .mapToObj(i -> Math.rint((parts[0] + i * parts[2]) * 1e9) / 1e9)
        .toList();
  }
}
