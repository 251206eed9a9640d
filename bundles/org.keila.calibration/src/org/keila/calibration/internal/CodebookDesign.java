package org.keila.calibration.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.Progress;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.beam.ArrayGeometry;
import org.keila.core.pattern.PatternSet;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Channels;
import org.keila.synthesis.Hardware;

/**
 * Finds beams that cover a sector, within the states of the channels.
 *
 * <p>It starts from evenly steered beams. Each round gives every direction to its best beam, and
 * then turns each beam towards the directions that it serves (Lloyd's method).
 */
final class CodebookDesign {
  private static final int ROUNDS = 24;

  /** The weakest tenth of the sector may lose this share, 1 dB, to a higher median. */
  private static final double SACRIFICE = 0.8;

  /** Beams, with how well they cover. */
  record Book(List<List<Hardware.Code>> codes, ComplexMatrix feeds, Coverage coverage) {}

  private final PatternSet patterns;
  private final double[] measure;
  private final Channels channels;
  private final ArrayGeometry geometry;
  private final ComplexVector live;

  /** Takes the patterns in the sector alone, and what each of their directions stands for. */
  CodebookDesign(PatternSet patterns, double[] measure, Channels channels, ArrayGeometry geometry) {
    this.patterns = patterns;
    this.measure = measure;
    this.channels = channels;
    this.geometry = geometry;
    live = Feed.uniform(patterns.elements()).without(geometry.failed()).waves();
  }

  /** Returns beams of equal amplitudes, steered to the middles of even parts of the sector. */
  Book even(int count) {
    return book(
        centres(count).stream()
            .map(
                direction ->
                    geometry.positions().isPresent()
                        ? geometry
                            .applied(
                                geometry.steered(
                                    Feed.uniform(live.size()),
                                    patterns.directions().unitVectors().get(direction),
                                    patterns.frequency()))
                            .waves()
                        : matched(direction).map(wave -> Complex.phasor(wave.arg())))
            .toList());
  }

  /** Returns the book of the highest median. */
  Book improved(Book even, Progress progress) {
    Book best = even;
    List<Book> starts =
        List.of(even, book(centres(even.codes().size()).stream().map(this::matched).toList()));
    for (int start = 0; start < starts.size(); start++) {
      Book book = starts.get(start);
      for (int round = 0; round < ROUNDS; round++) {
        progress.step(start, starts.size()).report("Designing the beams", (double) round / ROUNDS);
        book = next(book, round >= ROUNDS / 2);
        if (book.coverage().quantile(0.5) > best.coverage().quantile(0.5)
            && book.coverage().quantile(0.1) >= SACRIFICE * even.coverage().quantile(0.1)) {
          best = book;
        }
      }
    }
    return best;
  }

  /**
   * One step of the power method for each beam, on the mean level in dB or on the share of the
   * directions that pass the median.
   */
  private Book next(Book book, boolean forMedian) {
    Coverage coverage = book.coverage();
    double median = coverage.quantile(0.5);
    ComplexMatrix feeds = book.feeds().unitRows();
    ComplexMatrix fields = feeds.times(patterns.fields());
    int components = patterns.directions().components();
    double[] weights =
        IntStream.range(0, measure.length)
            .mapToDouble(
                i ->
                    measure[i]
                        / (coverage.power(i) + 1e-3 * median)
                        * (forMedian
                            ? 0.15
                                + Math.exp(-Math.pow(2.5 * Math.log(coverage.power(i) / median), 2))
                            : 1))
            .toArray();
    ComplexMatrix pulls =
        ComplexMatrix.of(
                fields.rows(),
                fields.columns(),
                (beam, column) ->
                    coverage.server(column / components) == beam
                        ? fields.get(beam, column).times(weights[column / components])
                        : Complex.ZERO)
            .innerProducts(
                patterns.fields(), DoubleStream.generate(() -> 1).limit(fields.columns()).toArray())
            .unitRows();
    int weakest =
        IntStream.range(0, measure.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> Math.abs(coverage.power(i) - median / 2)))
            .orElseThrow();
    // Half a step keeps a beam from swinging between the ends of what it serves. One that serves
    // nothing starts afresh.
    return book(
        IntStream.range(0, feeds.rows())
            .mapToObj(
                beam ->
                    pulls.row(beam).norm() > 0
                        ? pulls.row(beam).plus(feeds.row(beam))
                        : matched(weakest))
            .toList());
  }

  /** The feed of the greatest gain in one direction. */
  private ComplexVector matched(int direction) {
    return patterns
        .fields()
        .selectColumns(patterns.directions().columnsOf(direction))
        .svd()
        .u()
        .column(0)
        .conjugate();
  }

  private Book book(List<ComplexVector> wanted) {
    List<List<Hardware.Code>> codes =
        wanted.stream()
            .map(waves -> channels.round(channels.scaled(new Feed(waves.hadamard(live)))))
            .toList();
    ComplexMatrix feeds =
        ComplexMatrix.ofRows(
            codes.size(),
            live.size(),
            beam -> channels.feed(codes.get(beam)).waves().hadamard(live));
    return new Book(codes, feeds, new Coverage(feeds, patterns, measure));
  }

  /**
   * Parts the sector by k-means in what the array can tell apart: a row sees only the cosine along
   * it.
   */
  private List<Integer> centres(int count) {
    List<Position> points =
        patterns.directions().unitVectors().stream()
            .map(
                towards ->
                    geometry.rowAxis().map(axis -> axis.times(towards.dot(axis))).orElse(towards))
            .toList();
    int[] owners = new int[points.size()];
    double[] distances = new double[points.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    List<Position> centres = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      centres.add(
          points.get(
              IntStream.range(0, owners.length)
                  .boxed()
                  .max(Comparator.comparingDouble(i -> distances[i]))
                  .orElseThrow()));
      assign(points, centres.get(k), k, owners, distances);
    }
    for (int round = 0; round < 30; round++) {
      Position[] sums =
          Stream.generate(() -> Position.ORIGIN).limit(count).toArray(Position[]::new);
      double[] totals = new double[count];
      IntStream.range(0, owners.length)
          .forEach(
              i -> {
                sums[owners[i]] = sums[owners[i]].plus(points.get(i).times(measure[i]));
                totals[owners[i]] += measure[i];
              });
      Arrays.fill(distances, Double.POSITIVE_INFINITY);
      for (int k = 0; k < count; k++) {
        centres.set(k, totals[k] > 0 ? sums[k].times(1 / totals[k]) : centres.get(k));
        assign(points, centres.get(k), k, owners, distances);
      }
    }
    Position ahead = geometry.boresight();
    return centres.stream()
        .sorted(
            Comparator.comparingDouble((Position centre) -> Math.rint(4 * centre.y()))
                .thenComparingDouble(Position::x))
        .map(
            centre ->
                IntStream.range(0, owners.length)
                    .boxed()
                    .min(
                        Comparator.comparingDouble(
                            i ->
                                points.get(i).minus(centre).length()
                                    - 0.02 * patterns.directions().unitVectors().get(i).dot(ahead)))
                    .orElseThrow())
        .toList();
  }

  private static void assign(
      List<Position> points, Position centre, int index, int[] owners, double[] distances) {
    for (int i = 0; i < owners.length; i++) {
      double distance = points.get(i).minus(centre).length();
      if (distance < distances[i]) {
        distances[i] = distance;
        owners[i] = index;
      }
    }
  }
}
