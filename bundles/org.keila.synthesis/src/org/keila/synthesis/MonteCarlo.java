package org.keila.synthesis;

import cern.jet.random.Normal;
import cern.jet.random.engine.MersenneTwister;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.pattern.ArrayManifold;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Decibels;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;

/**
 * The patterns of many arrays with random errors.
 *
 * <p>Trials are drawn in batches, each from its own generator, so the result is the same for any
 * number of threads, and the same seed gives the same arrays on any directions. A batch is one
 * matrix product, made exact by {@code FixedPoint}. Directions are taken in blocks, so memory does
 * not grow with trials times directions.
 */
public record MonteCarlo(RandomErrors errors, int trials, int seed, int threads) {
  private static final int BATCH = 250;

  /** The most powers that are held at once: 80 MB. */
  private static final int HELD = 10_000_000;

  /** The most entries in a block of virtual patterns: 32 MB. */
  private static final int ENTRIES = 2_000_000;

  private static final int WIDEST_BLOCK = 2048;

  /** Throws {@link IllegalArgumentException} unless there is a trial and a thread. */
  public MonteCarlo {
    if (trials < 1 || threads < 1) {
      throw new IllegalArgumentException(trials + " trials on " + threads + " threads");
    }
  }

  /** Returns a study on all cores. */
  public static MonteCarlo of(RandomErrors errors, int trials, int seed) {
    return new MonteCarlo(errors, trials, seed, Runtime.getRuntime().availableProcessors());
  }

  /**
   * Runs the trials.
   *
   * @param quantiles shares from 0 to 1, at which the power in each direction is wanted
   * @param masks those that each trial is checked against
   */
  public Spread run(
      PatternSet patterns, Feed feed, List<Double> quantiles, List<Mask> masks, Progress progress) {
    return run(ArrayManifold.of(patterns), patterns.directions(), feed, quantiles, masks, progress);
  }

  /**
   * Runs the trials in any directions of an array, whose fields are never all held at once.
   *
   * @since 0.2.0
   */
  public Spread run(
      ArrayManifold array,
      Directions directions,
      Feed feed,
      List<Double> quantiles,
      List<Mask> masks,
      Progress progress) {
    ShiftExpansion expansion = new ShiftExpansion(directions, errors.positionWavelengths());
    int most =
        Math.min(
            HELD / trials, ENTRIES / (feed.size() * expansion.size() * directions.components()));
    int blocks = parts(directions.size(), Math.max(1, Math.min(WIDEST_BLOCK, most)));
    int width = parts(directions.size(), blocks);
    List<double[]> overLimits =
        masks.stream()
            .map(
                mask ->
                    Arrays.stream(mask.limitsDb(directions))
                        .map(limit -> Decibels.toPower(-limit))
                        .toArray())
            .toList();
    MersenneTwister master = new MersenneTwister(seed);
    int[] seeds = IntStream.range(0, parts(trials, BATCH)).map(batch -> master.nextInt()).toArray();
    Spread spread = new Spread(directions.size(), quantiles.size(), trials, masks.size());
    double[][] powers = new double[width][trials];
    IntFunction<ComplexMatrix> drawn =
        batch ->
            FixedPoint.rows(
                    draw(feed, expansion, Math.min(BATCH, trials - batch * BATCH), seeds[batch]))
                .transpose();
    Map<Integer, ComplexMatrix> kept = new ConcurrentHashMap<>();
    boolean keeps = blocks > 1 && (long) trials * feed.size() * expansion.size() <= ENTRIES;

    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (int start = 0; start < directions.size(); start += width) {
        int first = start;
        int count = Math.min(width, directions.size() - first);
        ComplexMatrix fields =
            FixedPoint.rows(
                expansion
                    .fields(
                        array.at(
                            directions.select(IntStream.range(first, first + count).toArray())))
                    .transpose());
        Progress block = progress.step(first / width, blocks);
        inParallel(
            pool,
            seeds.length,
            block.step(0, 2),
            batch -> {
              ComplexMatrix feeds =
                  keeps ? kept.computeIfAbsent(batch, drawn::apply) : drawn.apply(batch);
              DoubleBuffer patterns = fields.times(feeds).buffer();
              double[] parts = new double[2 * feeds.columns()];
              double[] row = new double[feeds.columns()];
              double[][] tops = new double[masks.size() + 1][row.length];
              for (int i = 0; i < count; i++) {
                Arrays.fill(row, 0);
                for (int component = 0; component < directions.components(); component++) {
                  patterns.get(parts);
                  addPowers(parts, row);
                }
                System.arraycopy(row, 0, powers[i], batch * BATCH, row.length);
                for (int mask = 0; mask < tops.length; mask++) {
                  raise(tops[mask], row, mask < masks.size() ? overLimits.get(mask)[first + i] : 1);
                }
              }
              spread.raise(batch * BATCH, tops);
            });
        inParallel(
            pool,
            count,
            block.step(1, 2),
            i -> spread.setDirection(first + i, powers[i], quantiles));
      }
    } finally {
      pool.shutdownNow();
    }
    return spread;
  }

  /** Returns the feed of the virtual elements in each trial of a batch, one trial a row. */
  private ComplexMatrix draw(Feed feed, ShiftExpansion expansion, int size, int batchSeed) {
    MersenneTwister uniform = new MersenneTwister(batchSeed);
    Normal normal = new Normal(0, 1, uniform);
    double[] waves = new double[2 * size * feed.size() * expansion.size()];
    int next = 0;
    for (int i = 0; i < size * feed.size(); i++) {
      // Errors that are off are drawn too, so that changing one leaves the others alone.
      Complex factor =
          Complex.polar(
              Decibels.toAmplitude(errors.gainDb() * normal.nextDouble()),
              Math.toRadians(errors.phaseDegrees() * normal.nextDouble()));
      Position shift =
          new Position(normal.nextDouble(), normal.nextDouble(), normal.nextDouble())
              .times(errors.positionWavelengths());
      Complex wave =
          uniform.raw() < errors.failureShare()
              ? Complex.ZERO
              : feed.waves().get(i % feed.size()).times(factor);
      for (int node = 0; node < expansion.size(); node++) {
        Complex virtual = wave.times(expansion.factor(node, shift));
        waves[next++] = virtual.re();
        waves[next++] = virtual.im();
      }
    }
    return ComplexMatrix.wrap(size, feed.size() * expansion.size(), waves);
  }

  private static void addPowers(double[] parts, double[] powers) {
    for (int trial = 0; trial < powers.length; trial++) {
      powers[trial] +=
          parts[2 * trial] * parts[2 * trial] + parts[2 * trial + 1] * parts[2 * trial + 1];
    }
  }

  private static void raise(double[] highest, double[] powers, double factor) {
    for (int trial = 0; trial < powers.length; trial++) {
      highest[trial] = Math.max(highest[trial], factor * powers[trial]);
    }
  }

  /**
   * Progress is reported from the calling thread, so that cancelling reaches the caller as it is.
   */
  private static void inParallel(
      ExecutorService pool, int count, Progress progress, IntConsumer task) {
    List<CompletableFuture<Void>> tasks =
        IntStream.range(0, count)
            .mapToObj(i -> CompletableFuture.runAsync(() -> task.accept(i), pool))
            .toList();
    for (int i = 0; i < count; i++) {
      progress.report("Running trials", (double) i / count);
      tasks.get(i).join();
    }
  }

  private static int parts(int whole, int part) {
    return (whole + part - 1) / part;
  }
}
