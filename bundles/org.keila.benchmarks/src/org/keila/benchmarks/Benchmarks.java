package org.keila.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.cli.Main;
import org.keila.cli.Terminal;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamGauge;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.matching.Scan;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.LeastSquares;

/**
 * Runs one case on the files in the working folder, and leaves its answer in {@code answer.bin}.
 */
public final class Benchmarks {
  private static final String ANSWER = "answer.bin";

  private Benchmarks() {}

  public static void main(String[] args) throws IOException {
    List<String> words = List.of(args).subList(1, args.length);
    switch (args[0]) {
      case "fit" -> fit(Integer.parseInt(args[1]));
      case "touchstone" -> touchstone(Path.of(args[1]));
      case "scan" -> scan(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
      case "reopen" -> reopen(Path.of(args[1]));
      case "figures" -> figures(Path.of(args[1]));
      case "command" -> command(words);
      case "move" -> move();
      case "sphere" -> Drawings.sphere();
      case "live" -> Drawings.live(Path.of(args[1]));
      case "trace" -> Drawings.longTrace(Integer.parseInt(args[1]));
      default -> throw new IllegalArgumentException("No benchmark " + args[0]);
    }
  }

  private static void fit(int elements) throws IOException {
    ComplexMatrix measured = RawMatrices.read("f.bin", elements);
    ComplexMatrix target = RawMatrices.read("t.bin", elements);

    RawMatrices.write(
        ANSWER, Stopwatch.best("keila", 8, () -> LeastSquares.fit(target, measured).solution()));
  }

  private static void touchstone(Path file) throws IOException {
    RawMatrices.write(
        ANSWER, Stopwatch.best("keila", 5, () -> last(DataFiles.read(file).requireNetwork()).s()));
  }

  private static void scan(int ports, int side) throws IOException {
    Frequency oneMetre = new Frequency(Frequency.SPEED_OF_LIGHT);
    Network network = Network.of(oneMetre, RawMatrices.read("s.bin", ports));
    ComplexVector places = RawMatrices.read("xy.bin", 1).row(0);
    Positions positions =
        Positions.of(ports, n -> new Position(places.get(n).re(), places.get(n).im(), 0));
    double[] sines = Directions.evenly(-1, 1, side);
    double[][] shares =
        Stopwatch.best(
            "keila",
            10,
            () ->
                Scan.of(network, positions, Feed.uniform(ports))
                    .reflectedShares(sines, sines, Progress.IGNORED));
    RawMatrices.write(ANSWER, ComplexMatrix.of(side, side, (v, u) -> Complex.real(shares[v][u])));
  }

  /** Opens files with whatever the cache holds, and then again, as a workbench would. */
  private static void reopen(Path folder) throws IOException {
    Supplier<ComplexMatrix> open = () -> last(DataFiles.read(folder).phasedPatterns()).fields();
    Stopwatch.best("first", 1, open);
    RawMatrices.write(ANSWER, Stopwatch.best("second", 3, open));
  }

  /** Measures three beams of 8 × 8 elements as {@code compensate} does, once, so with cold code. */
  private static void figures(Path folder) throws IOException {
    PatternSet read = last(DataFiles.read(folder).phasedPatterns());
    double step = read.frequency().wavelengthMetres() / 2;
    Positions grid = Positions.grid(8, 8, step, step);
    Position beam = Position.towards(35, 40);
    Feed feed =
        FeedRecipe.parse("chebyshev:30")
            .on(new Aperture(64, Optional.of(grid), read.frequency(), Warnings.IGNORED))
            .steered(grid, beam, read.frequency());
    double sidelobeDb =
        Stopwatch.best(
            "keila",
            1,
            () -> {
              ArrayManifold array = ArrayManifold.of(read.at(grid));
              BeamGauge gauge = BeamGauge.of(array, ArrayGeometry.of(array), Optional.empty());
              return Stream.of(gauge, gauge.on(ArrayManifold.of(read.at(grid))), gauge)
                  .parallel()
                  .map(
                      each -> {
                        BeamFigures figures = each.measure(feed, beam);
                        figures.narrowWidthDegrees();
                        figures.directivityDbi();
                        figures.polarisation().orElseThrow().crossPolarDb();
                        return figures.sidelobeDb();
                      })
                  .toList()
                  .get(0);
            });
    RawMatrices.write(ANSWER, ComplexVector.real(sidelobeDb).asRow());
  }

  /** Solves six patches, and then moves one a little further each time, as in the editor. */
  private static void move() {
    Arguments patches =
        Arguments.NONE
            .with("element", "patch:1.524mm,15.4mm,20.1mm")
            .with("permittivity", "2.94")
            .with("inset", "4.5mm")
            .with("frequency", "5.295GHz");
    AtomicInteger moves = new AtomicInteger();
    Supplier<Outcome> solve =
        () -> {
          double shift = 3e-4 * moves.getAndIncrement();
          return Engines.run(
              "simulate",
              patches.withValue(
                  ArrayInputs.POSITIONS,
                  Positions.of(6, n -> new Position(0.0173 * n, n == 2 ? shift : 0, 0))));
        };
    Stopwatch.best("first", 1, solve);
    Stopwatch.best("moved", 1, solve);
  }

  /** A whole command, from reading its files to its JSON, once Java has started and compiled it. */
  private static void command(List<String> words) throws IOException {
    Files.writeString(
        Path.of("answer.json"),
        Stopwatch.best(
            "keila",
            10,
            () -> {
              StringWriter out = new StringWriter();
              if (Main.run(
                      words,
                      new Terminal(
                          Path.of(""),
                          new PrintWriter(out),
                          new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                          false))
                  != Main.OK) {
                throw new IllegalStateException("Failed: " + words);
              }
              return out.toString();
            }));
  }

  /** Loads every frequency, and returns the last. */
  private static <T> T last(Sweep<T> sweep) {
    return IntStream.range(0, sweep.frequencies().size())
        .mapToObj(sweep::get)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
