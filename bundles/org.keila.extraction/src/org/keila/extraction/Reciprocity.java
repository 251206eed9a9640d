package org.keila.extraction;

import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * What S = Sᵀ adds to the rows that {@link RowEquations} found.
 *
 * <p>A gain h_j on matched pattern j turns S into H⁻¹·S·H. A row whose diagonal entry was not fixed
 * is also unsure by a factor c_j on e_j/X_j − S_j·. The scale that makes the rows symmetric is q_j
 * = h_j²·c_j: it gives h_j where c_j = 1, and elsewhere c_j, if there was no drift.
 */
final class Reciprocity {
  private final ExtractionProblem problem;
  private final Estimate rows;
  private final int ports;
  private final RowScales scales;
  private final BitSet fixed = new BitSet();

  /** log q of each port, against the mean of the fixed ports in its group. */
  private final ComplexVector centred;

  Reciprocity(ExtractionProblem problem, Estimate rows) {
    this.problem = problem;
    this.rows = rows;
    ports = problem.ports();
    scales = new RowScales(rows);
    IntStream.range(0, ports).filter(problem::fixesDiagonal).forEach(fixed::set);
    int[] loose = IntStream.range(0, ports).filter(port -> anchors(port).length == 0).toArray();
    if (loose.length > 0) {
      throw new InputException(
          "The diagonal of S is not determined for "
              + problem.name(loose)
              + ": no measurable coupling leads from there to a port whose reflection is known.",
          "Give those reflections with --diagonal, or a second set on another termination.");
    }
    centred = ComplexVector.of(ports, this::centre);
  }

  private int[] anchors(int port) {
    return scales.group(port).filter(fixed::get).toArray();
  }

  /**
   * Only h² is measured. Cutting its phases at their widest gap picks the roots h that lie closest
   * together.
   */
  private Complex centre(int port) {
    int[] anchors = anchors(port);
    double[] phases =
        IntStream.of(anchors)
            .mapToDouble(other -> turn(scales.logarithm(other).im()))
            .sorted()
            .toArray();
    int afterGap =
        IntStream.range(0, phases.length)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i ->
                        i == 0
                            ? phases[0] + 2 * Math.PI - phases[phases.length - 1]
                            : phases[i] - phases[i - 1]))
            .orElseThrow();
    IntFunction<Complex> unwrapped =
        other ->
            new Complex(
                scales.logarithm(other).re(),
                turn(turn(scales.logarithm(other).im()) - phases[afterGap]));
    return unwrapped
        .apply(port)
        .minus(
            IntStream.of(anchors)
                .mapToObj(unwrapped)
                .reduce(Complex.ZERO, Complex::plus)
                .times(1.0 / anchors.length));
  }

  private static double turn(double radians) {
    return radians - 2 * Math.PI * Math.floor(radians / (2 * Math.PI));
  }

  /**
   * Returns the symmetric S. Its misfit is that of the symmetry alone.
   *
   * @param driftVariance E|log h|², which counts as uncertainty where h cannot be told from c
   */
  Estimate symmetric(double driftVariance) {
    ComplexVector gains =
        ComplexVector.of(
            ports,
            j ->
                problem.fixesDiagonal(j)
                    ? Logarithm.toGain(centred.get(j).times(0.5))
                    : Complex.ONE);
    ComplexVector factors =
        ComplexVector.of(
            ports, j -> problem.fixesDiagonal(j) ? Complex.ONE : Logarithm.toGain(centred.get(j)));
    ComplexMatrix scale =
        ComplexMatrix.of(
            ports, ports, (i, j) -> factors.get(i).times(gains.get(i)).over(gains.get(j)));
    ComplexMatrix s =
        ComplexMatrix.of(ports, ports, (i, j) -> rows.s().get(i, j).times(scale.get(i, j)));
    ComplexMatrix variances =
        ComplexMatrix.of(
            ports,
            ports,
            (i, j) -> Complex.real(rows.variance(i, j) * scale.get(i, j).absSquared()));
    double[] doubt =
        IntStream.range(0, ports).mapToDouble(port -> doubt(port, driftVariance)).toArray();

    ComplexMatrix mean =
        ComplexMatrix.of(
            ports,
            ports,
            (i, j) -> {
              if (i == j) {
                return problem.fixesDiagonal(i)
                    ? rows.s().get(i, i)
                    : Complex.ONE.minus(factors.get(i)).over(load(i));
              }
              return s.get(i, j)
                  .times(variances.get(j, i))
                  .plus(s.get(j, i).times(variances.get(i, j)))
                  .over(variances.get(i, j).plus(variances.get(j, i)));
            });
    ComplexMatrix combined =
        ComplexMatrix.of(
            ports,
            ports,
            (i, j) -> {
              if (i == j) {
                return Complex.real(
                    rows.variance(i, i)
                        + Math.pow(doubt[i] * factors.get(i).abs() / load(i).abs(), 2));
              }
              double measured = 1 / (1 / variances.get(i, j).re() + 1 / variances.get(j, i).re());
              return Complex.real(
                  measured + Math.pow(mean.get(i, j).abs() * (doubt[i] + doubt[j]) / 2, 2));
            });
    double chiSquared = 0;
    for (int i = 0; i < ports; i++) {
      for (int j = 0; j < i; j++) {
        chiSquared +=
            s.get(i, j).minus(s.get(j, i)).absSquared()
                / (variances.get(i, j).re() + variances.get(j, i).re());
      }
    }
    return new Estimate(
        mean,
        combined,
        gains,
        new Estimate.Misfit(chiSquared, ports * (ports - 1) / 2 - scales.fitted()));
  }

  /**
   * The relative uncertainty of c_j: from noise, and from the drift of this port and of the fixed
   * ones.
   */
  private double doubt(int port, double driftVariance) {
    if (problem.fixesDiagonal(port)) {
      return 0;
    }
    int[] anchors = anchors(port);
    double noise =
        IntStream.of(anchors)
            .mapToDouble(anchor -> scales.variance(port, anchor))
            .min()
            .orElseThrow();
    return Math.sqrt(noise + 4 * driftVariance * (1 + 1.0 / anchors.length));
  }

  private Complex load(int port) {
    return problem.terminated().stream()
        .filter(set -> set.reflects(port))
        .findFirst()
        .orElseThrow()
        .reflections()
        .get(port);
  }
}
