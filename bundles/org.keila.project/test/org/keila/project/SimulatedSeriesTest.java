package org.keila.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.result.Result;
import org.keila.model.FeedPolarity;
import org.keila.model.LoadKind;
import org.keila.model.MeasurementSeries;
import org.keila.model.NetworkMeasurement;
import org.keila.model.PatternMeasurement;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Results;

/** Series that are computed from their array, and studies that build on other studies. */
class SimulatedSeriesTest {
  @TempDir Path folder;
  private Sample sample;
  private MeasurementSeries series;
  private PatternMeasurement patterns;
  private NetworkMeasurement network;

  @BeforeEach
  void simulateTheReferenceRow() {
    sample = Sample.in(folder);
    sample.array().setElementModel("dipole:0.47lambda,0.002lambda");
    sample.array().getElements().forEach(element -> element.setRollDeg(90));
    series = series("Computed");
    patterns = (PatternMeasurement) series.getMeasurements().get(0);
    network = (NetworkMeasurement) series.getMeasurements().get(1);
  }

  private MeasurementSeries series(String name) {
    MeasurementSeries made = Drafts.simulatedSeries(name, sample.array());
    sample.file().project().getSeries().add(made);
    return made;
  }

  private Study study(String engine, StudyInput... inputs) {
    Study study =
        Studies.create(Items.freeName(sample.file().project().getStudies(), engine), engine);
    study.getInputs().addAll(List.of(inputs));
    sample.file().project().getStudies().add(study);
    return study;
  }

  private static Result run(Study study) {
    return Computation.of(study).orElseThrow().run(Progress.IGNORED).first();
  }

  private static void keep(Study study) {
    study.setKept(Computation.of(study).orElseThrow().run(Progress.IGNORED, List.of()));
  }

  private ComplexMatrix s() {
    return ProjectData.read(sample.file(), network, Warnings.IGNORED).requireNetwork().get(0).s();
  }

  @Test
  void extractionFromSimulatedShortsGivesTheSimulatedS() {
    MeasurementSeries shorted = series("Shorted");
    shorted.setTermination(sample.load(LoadKind.SHORT, ""));
    Study extract =
        study(
            "extract",
            Studies.input("matched", patterns),
            Studies.input("shorted", shorted.getMeasurements().get(0)),
            Studies.input("diagonal", network));
    assertClose(s(), run(extract).matrix("matrix"), 1e-6);
    assertEquals(List.of(), sample.problems());
  }

  @Test
  void aMovedElementChangesSAndMakesTheChainStale() {
    Study correct = study("compensate", Studies.input("patterns", patterns));
    Study match = study("match", Studies.input("network", network), Studies.input("feed", correct));
    Study codes =
        study(
            "quantize",
            Studies.input("patterns", sample.patterns()),
            Studies.input("feed", correct));
    keep(match);
    keep(codes);
    ComplexMatrix before = s();
    assertEquals(List.of(), KeptResults.staleness(sample.file(), match));
    sample.element(1).setOffsetXMm(-10);
    assertTrue(s().get(0, 1).abs() < 0.8 * before.get(0, 1).abs());
    assertFalse(KeptResults.staleness(sample.file(), match).isEmpty());
    sample.element(1).setOffsetXMm(0);
    assertEquals(List.of(), KeptResults.staleness(sample.file(), codes));
    correct.getInputs().add(Studies.input("steer", List.of("20")));
    assertEquals(List.of("the input feed changed"), KeptResults.staleness(sample.file(), codes));
  }

  @Test
  void aFeedFromAStudyIsAppliedAsItIsThoughElementsAreReversed() {
    sample.element(2).setPolarity(FeedPolarity.REVERSED);
    Study correct = study("compensate", Studies.input("patterns", patterns));
    ComplexVector waves = run(correct).feed("feed").waves();
    assertEquals(
        Math.pow(s().times(waves).norm() / waves.norm(), 2),
        run(study("match", Studies.input("network", network), Studies.input("feed", correct)))
            .figure("reflectedPower"),
        1e-9);
    ComplexVector rounded =
        run(study("quantize", Studies.input("patterns", patterns), Studies.input("feed", correct)))
            .feed("feed")
            .waves();
    assertTrue(rounded.inner(waves).abs() / rounded.norm() / waves.norm() > 0.99);
  }

  @Test
  void aCircleOfStudiesIsRefusedAndNotOffered() {
    Study first = study("compensate", Studies.input("patterns", patterns));
    Study second =
        study("compensate", Studies.input("patterns", patterns), Studies.input("feed", first));
    assertFalse(Studies.sources(first, sample.file().project(), ArrayInputs.FEED).contains(second));
    first.getInputs().add(Studies.input("feed", second));
    assertRefused(() -> run(first), "circle");
    assertWarns(sample.problems(), "circle");
  }

  @Test
  void whatIsSimulatedSaysSo() {
    Study correct = study("compensate", Studies.input("patterns", patterns));
    assertEquals("compensate (simulated)", Items.name(correct));
    run(correct)
        .charts()
        .forEach(chart -> assertTrue(chart.title().contains("simulated"), chart.title()));
    assertEquals("Look", Items.name(sample.study()));
  }

  @Test
  void aSeriesThatCannotBeSimulatedSaysWhatItLacks() {
    sample.array().setElementModel("");
    assertWarns(sample.problems(), "no element model");
  }

  @Test
  void aSweepRunsAStudyOnEachSimulatedArray() {
    Study correct =
        study(
            "compensate",
            Studies.input("patterns", patterns),
            Studies.input("steer", List.of("20")));
    Study sweep =
        study(
            "sweep",
            Studies.input("values", List.of("15mm:25mm:3")),
            Studies.input("study", correct));
    sweep.setArray(sample.array());
    double[] swept = Results.column(run(sweep), "study.figures", "correlation.after");
    sample.array().setSpacingMm(20);
    assertEquals(run(correct).figure("correlation.after"), swept[1], 1e-7);
    assertNotEquals(swept[0], swept[1], 1e-5);
  }
}
