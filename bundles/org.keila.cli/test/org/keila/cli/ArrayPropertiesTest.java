package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.keila.testsupport.Checks.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Positions;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** What must hold on rows, grids, rings and arcs, in one and in two polarisations. */
@ParameterizedClass
@CsvSource({"ROW,1", "ROW,2", "GRID,1", "GRID,2", "RING,1", "RING,2", "ARC,1", "ARC,2"})
class ArrayPropertiesTest {
  private static final List<String> FIGURES =
      List.of(
          "sidelobeDb",
          "narrowWidthDeg",
          "wideWidthDeg",
          "frontToBackDb",
          "directivityDbi",
          "realisedGainDbi",
          "discriminationDb");

  private final Seeded seeded;
  private final SampleArray array;
  private final ComplexMatrix coupling;
  private final Feed design;

  ArrayPropertiesTest(SampleArray.Shape shape, int polarisations) {
    seeded = new Seeded(10L * shape.name().hashCode() + polarisations);
    array = SampleArray.of(shape, polarisations, seeded.random());
    coupling = array.coupling(seeded);
    design =
        new Feed(
            ComplexVector.of(
                array.ports(),
                n ->
                    Complex.real(
                        n % polarisations == 0
                            ? 1 + Math.max(0, array.faces().get(n).dot(array.beam()))
                            : 0)));
  }

  private static Arguments job(PatternSet patterns, Feed feed, SampleArray question) {
    return Planted.patterns(patterns)
        .withValue(ArrayInputs.FEED, FeedRecipe.listed(frequency -> feed))
        .with("steer", question.steering());
  }

  private Arguments job(SampleArray which) {
    return job(Planted.coupled(coupling, which.patterns()), design, which);
  }

  /** A discrimination that is as good as pure shows only the rounding of the samples. */
  private static double[] figures(Result result, String key) {
    return Arrays.stream(Results.column(result, "peaks", key))
        .map(value -> key.startsWith("discr") ? Math.min(value, BeamPolarisation.PURE_DB) : value)
        .toArray();
  }

  private static void assertSameFigures(Result expected, Result actual, double tolerance) {
    for (String key : FIGURES) {
      assertArrayEquals(
          figures(expected, key),
          figures(actual, key),
          key.startsWith("discr") ? 10 * tolerance : tolerance,
          key);
    }
    assertEquals(expected.figure("correlation.after"), actual.figure("correlation.after"), 1e-4);
  }

  @Test
  void anArrayWithoutCouplingKeepsAnyFeed() {
    Feed feed = seeded.feed(array.ports());
    for (SampleArray which : List.of(array, array.turned(37, 58))) {
      Result result =
          Engines.run("compensate", job(which.patterns(), feed, which).with("steer")).first();
      assertClose(feed.waves(), result.feed("feed").waves(), 2e-3);
    }
  }

  @Test
  void turningTheArrayItsDataAndTheQuestionChangesNoFigure() {
    Result upright = Engines.run("compensate", job(array)).first();
    assertSameFigures(upright, Engines.run("compensate", job(array.turned(90, 90))).first(), 0.03);
    assertSameFigures(upright, Engines.run("compensate", job(array.turned(37, 58))).first(), 0.03);
  }

  @Test
  void renumberingThePortsChangesNoFigure() {
    List<Integer> shuffled = new ArrayList<>(IntStream.range(0, array.ports()).boxed().toList());
    Collections.shuffle(shuffled, seeded.random());
    int[] order = shuffled.stream().mapToInt(n -> n).toArray();
    Result plain = Engines.run("compensate", job(array)).first();
    Result renumbered =
        Engines.run(
                "compensate",
                job(
                    Planted.coupled(coupling, array.patterns()).select(order),
                    new Feed(design.waves().select(order)),
                    array))
            .first();
    assertSameFigures(plain, renumbered, 0.005);
    assertClose(plain.feed("feed").waves().select(order), renumbered.feed("feed").waves(), 1e-3);
  }

  @Test
  void everyEngineGivesOneFeedTheSameFigures() {
    Arguments job = job(array);
    Result compensated = Engines.run("compensate", job).first();
    Result synthesised = Engines.run("synthesize", job.with("method", "feed")).first();
    for (String key : FIGURES) {
      assertEquals(
          Results.column(compensated, "peaks", key)[0], synthesised.figure(key), 1e-6, key);
    }
    double level = synthesised.figure("sidelobeDb");
    assertEquals(level, Engines.run("quantize", job).first().figure("sidelobeDb.exact"), 1e-6);
    Result spread =
        Engines.run("tolerance", job.with("gain-error", "0.001").with("trials", "20")).first();
    assertEquals(level, spread.figure("sidelobeDb.design"), 1e-6);
    assertEquals(level, spread.figure("sidelobeDb.median"), 0.3);
  }

  @Test
  void aFailedElementGetsNoPowerFromAnyEngine() {
    Network network = Network.of(Seeded.FREQUENCY, seeded.passive(array.ports(), true));
    Arguments job = job(array).with("failed", "3");
    List<Result> results = new ArrayList<>();
    for (String method : List.of("least-squares", "held", "amplitude")) {
      results.add(Engines.run("compensate", job.with("method", method)).first());
    }
    for (String method : List.of("uniform", "feed", "gain", "nulls", "mask")) {
      results.add(
          Engines.run(
                  "synthesize",
                  job.with("method", method).with("nulls", "50/100").with("main-lobe", "70"))
              .first());
    }
    results.add(Engines.run("quantize", job.with("correct", "true")).first());
    results.add(Engines.run("sinr", job.with("signal", array.steering())).first());
    results.add(
        Engines.run(
                "match",
                Planted.with(job, "network", network)
                    .withValue(ArrayInputs.POSITIONS, new Positions(array.places())))
            .first());
    for (Result result : results) {
      List<Feed> feeds =
          result.entries().stream()
              .filter(entry -> entry.value() instanceof Value.OfFeed)
              .map(entry -> result.feed(entry.key()))
              .toList();
      assertFalse(feeds.isEmpty());
      feeds.forEach(feed -> assertEquals(0, feed.waves().get(2).abs()));
    }
    // A wave that is not sent cannot come back, so what the failed port would reflect plays no
    // part.
    ComplexMatrix other =
        network
            .s()
            .scaleColumns(ComplexVector.of(array.ports(), n -> Complex.real(n == 2 ? 0.1 : 1)));
    Function<Network, Result> scan =
        s -> Engines.run("scan", Planted.with(job, "network", s).with("points", "11")).first();
    Result first = scan.apply(network);
    Result second = scan.apply(network.withS(other));
    for (String key : List.of("plain.worstReflectedPower", "corrected.worstReflectedPower")) {
      assertEquals(first.figure(key), second.figure(key), 1e-9);
    }
  }
}
