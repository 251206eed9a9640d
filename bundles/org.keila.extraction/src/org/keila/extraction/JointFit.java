package org.keila.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.SingularMatrixException;

/**
 * The symmetric S and the gain errors that explain all of A best at once: Gauss-Newton steps on A =
 * G·(I − S·X)⁻¹·H⁻¹ for each set, weighted by the noise in A. Solving row by row spends equations
 * on what symmetry gives for free; with two sets, this about halves the error.
 *
 * <p>Each derivative is a sum of a few outer products, so the normal matrix follows from two small
 * Gram matrices. Solving it still takes N⁶ steps, which limits the number of ports.
 */
final class JointFit {
  static final int MOST_PORTS = 32;

  private static final int MOST_STEPS = 6;

  /** A step that lowers χ² by less than this moves S by a fraction of its uncertainty. */
  private static final double SETTLED = 0.1;

  /**
   * Holds the gain that is common to G and H, which nothing determines, as a share of each gain's
   * own weight.
   */
  private static final double RIDGE = 1e-10;

  /** The outer product of a column of {@link Model#left} and a row of {@link Model#right}. */
  private record Term(int left, int right) {}

  private final ExtractionProblem problem;
  private final int ports;
  private final int rows;
  private final WaveFit fit;
  private final ComplexMatrix waves;
  private final ComplexMatrix rowWeights;
  private final ComplexMatrix columnWeights;

  /** The derivative of A by each unknown: the entries of S, then log h, then log g. */
  private final List<List<Term>> derivatives = new ArrayList<>();

  /** The place of each entry of S among the unknowns, or −1 if it is known. */
  private final int[][] places;

  private final int entries;

  private JointFit(ExtractionProblem problem, WaveFit fit) {
    this.problem = problem;
    this.fit = fit;
    ports = problem.ports();
    waves = fit.waves();
    rows = waves.rows();
    rowWeights = fit.rowCovariance().inverse();
    columnWeights = fit.columnCovariance().inverse();
    places = new int[ports][ports];
    for (int i = 0; i < ports; i++) {
      for (int j = i; j < ports; j++) {
        boolean known = i == j && problem.diagonal().containsKey(i);
        places[i][j] = known ? -1 : derivatives.size();
        places[j][i] = places[i][j];
        if (!known) {
          derivatives.add(entryTerms(i, j));
        }
      }
    }
    entries = derivatives.size();
    IntStream.range(0, ports)
        .forEach(j -> derivatives.add(List.of(new Term(2 * rows + j, 2 * rows + j))));
    IntStream.range(0, rows).forEach(r -> derivatives.add(List.of(new Term(rows + r, rows + r))));
  }

  /**
   * Returns the refined estimate, or nothing if the normal matrix is too ill-conditioned to improve
   * on it.
   */
  static Optional<Estimate> refine(
      ExtractionProblem problem, WaveFit fit, Estimate start, Progress progress) {
    try {
      return Optional.of(new JointFit(problem, fit).from(start, progress));
    } catch (SingularMatrixException e) {
      return Optional.empty();
    }
  }

  private List<Term> entryTerms(int i, int j) {
    List<Term> terms = new ArrayList<>();
    for (int first = 0; first < rows; first += ports) {
      terms.add(new Term(first + i, first + j));
      if (i != j) {
        terms.add(new Term(first + j, first + i));
      }
    }
    return terms;
  }

  private Estimate from(Estimate start, Progress progress) {
    Model unscaled = new Model(start.s(), start.gains(), ComplexVector.filled(rows, Complex.ONE));
    Model model = new Model(start.s(), start.gains(), fit.gains(unscaled.predicted));
    // The start is close, so its normal matrix serves every step.
    ComplexMatrix covariance = model.covariance();
    for (int step = 0; step < MOST_STEPS; step++) {
      progress.report("Refining S", (double) step / MOST_STEPS);
      Model next = model.moved(covariance.times(model.gradient()));
      double fall = model.chiSquared - next.chiSquared;
      model = fall > 0 ? next : model;
      if (!(fall > SETTLED)) {
        break;
      }
    }
    ComplexMatrix variances =
        ComplexMatrix.of(
            ports,
            ports,
            (i, j) ->
                Complex.real(
                    places[i][j] < 0 ? 0 : covariance.get(places[i][j], places[i][j]).abs()));
    Complex common = model.matchedGains.map(Logarithm::of).mean().negate();
    return new Estimate(
        model.s,
        variances,
        model.matchedGains.times(Logarithm.toGain(common)),
        new Estimate.Misfit(model.chiSquared, rows * ports - derivatives.size() + 1));
  }

  /** One guess at S, H and G, with the A that it predicts. */
  private final class Model {
    private final ComplexMatrix s;
    private final ComplexVector matchedGains;
    private final ComplexVector terminatedGains;

    /** (I − S·X)⁻¹ of each set, one under the other. */
    private final ComplexMatrix responses;

    private final ComplexMatrix predicted;
    private final ComplexMatrix weightedError;
    private final double chiSquared;

    Model(ComplexMatrix s, ComplexVector matchedGains, ComplexVector terminatedGains) {
      this.s = s;
      this.matchedGains = matchedGains;
      this.terminatedGains = terminatedGains;
      responses =
          problem.terminated().stream()
              .map(
                  set ->
                      ComplexMatrix.identity(ports)
                          .minus(s.scaleColumns(set.reflections()))
                          .inverse())
              .reduce(ComplexMatrix::above)
              .orElseThrow();
      predicted =
          responses.scaleRows(terminatedGains).scaleColumns(matchedGains.map(Complex::reciprocal));
      ComplexMatrix error = waves.minus(predicted);
      weightedError = rowWeights.times(error).times(columnWeights);
      chiSquared =
          IntStream.range(0, rows)
              .mapToDouble(r -> weightedError.row(r).inner(error.row(r)).re())
              .sum();
    }

    /** The columns of G·(I − S·X)⁻¹ for each set, the unit columns, and those of −A. */
    ComplexMatrix left() {
      ComplexMatrix bySet =
          ComplexMatrix.of(
              rows,
              rows,
              (r, c) ->
                  r / ports == c / ports
                      ? responses.get(r, c % ports).times(terminatedGains.get(r))
                      : Complex.ZERO);
      return bySet.beside(ComplexMatrix.identity(rows)).beside(predicted.times(-1));
    }

    /** The rows of X·(I − S·X)⁻¹·H⁻¹ for each set, those of A, and the unit rows. */
    ComplexMatrix right() {
      ComplexVector loads =
          ComplexVector.of(
              rows, r -> problem.terminated().get(r / ports).reflections().get(r % ports));
      return responses
          .scaleRows(loads)
          .scaleColumns(matchedGains.map(Complex::reciprocal))
          .above(predicted)
          .above(ComplexMatrix.identity(ports));
    }

    ComplexVector gradient() {
      ComplexMatrix products = left().adjoint().times(weightedError).times(right().adjoint());
      return ComplexVector.of(
          derivatives.size(),
          p ->
              derivatives.get(p).stream()
                  .map(term -> products.get(term.left(), term.right()))
                  .reduce(Complex.ZERO, Complex::plus));
    }

    /** The inverse of the normal matrix, which is scaled to a unit diagonal meanwhile. */
    ComplexMatrix covariance() {
      ComplexMatrix lefts = left().adjoint().times(rowWeights).times(left());
      ComplexMatrix rights = right().times(columnWeights).times(right().adjoint());
      ComplexMatrix normal =
          ComplexMatrix.of(
              derivatives.size(),
              derivatives.size(),
              (p, q) -> {
                Complex sum = Complex.ZERO;
                for (Term one : derivatives.get(p)) {
                  for (Term other : derivatives.get(q)) {
                    sum =
                        sum.plus(
                            lefts
                                .get(one.left(), other.left())
                                .times(rights.get(other.right(), one.right())));
                  }
                }
                return p == q && p >= entries && p < entries + ports ? sum.times(1 + RIDGE) : sum;
              });
      ComplexVector scale =
          normal.diagonalEntries().map(entry -> Complex.real(1 / Math.sqrt(entry.abs())));
      return normal
          .scaleRows(scale)
          .scaleColumns(scale)
          .inverse()
          .scaleRows(scale)
          .scaleColumns(scale);
    }

    Model moved(ComplexVector step) {
      return new Model(
          ComplexMatrix.of(
              ports,
              ports,
              (i, j) -> places[i][j] < 0 ? s.get(i, j) : s.get(i, j).plus(step.get(places[i][j]))),
          ComplexVector.of(
              ports, j -> matchedGains.get(j).times(Logarithm.toGain(step.get(entries + j)))),
          ComplexVector.of(
              rows,
              r -> terminatedGains.get(r).times(Logarithm.toGain(step.get(entries + ports + r)))));
    }
  }
}
