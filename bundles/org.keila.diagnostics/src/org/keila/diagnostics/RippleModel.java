package org.keila.diagnostics;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.keila.core.pattern.Pattern;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** F ≈ T·(trend + Σ ρ·exp(j·2π·D·sin θ)) over part of a cut, with each D in wavelengths. */
final class RippleModel {
  /** The trend is a sum of 1, sin θ, cos θ, sin θ·cos θ and cos²θ. */
  private static final int TREND_TERMS = 5;

  /** A fit, taken apart. */
  record Fit(ComplexVector trend, List<ComplexVector> waves) {}

  private final double[] sines;
  private final double[] envelope;
  private final ComplexVector field;
  private final ComplexMatrix trend;

  /**
   * The field is taken in the polarisation and against the phase of the target, which leaves |T| of
   * that.
   */
  RippleModel(Pattern cut, Pattern target, int[] used) {

    sines =
        IntStream.of(used)
            .mapToDouble(i -> Math.sin(Math.toRadians(cut.directions().angle(i))))
            .toArray();
    envelope = IntStream.of(used).mapToDouble(i -> Math.sqrt(target.power(i))).toArray();
    field =
        ComplexVector.of(
            used.length,
            i -> {
              int[] columns = cut.directions().columnsOf(used[i]);
              return cut.field()
                  .select(columns)
                  .inner(target.field().select(columns))
                  .times(1 / envelope[i]);
            });
    trend =
        ComplexMatrix.of(
            TREND_TERMS,
            used.length,
            (term, i) -> {
              double cosine = Math.sqrt(1 - sines[i] * sines[i]);
              return Complex.real(
                  envelope[i]
                      * (term % 2 == 0 ? 1 : sines[i])
                      * Math.pow(cosine, Math.floorDiv(term, 2)));
            });
  }

  ComplexVector field() {
    return field;
  }

  Fit fit(List<Double> distances) {
    ComplexMatrix terms = terms(distances);
    ComplexVector amounts = field.times(terms.pseudoinverse());
    return new Fit(
        amounts.select(IntStream.range(0, TREND_TERMS).toArray()).times(trend),
        IntStream.range(TREND_TERMS, terms.rows())
            .mapToObj(row -> terms.row(row).times(amounts.get(row)))
            .toList());
  }

  /**
   * Returns, against D, the share that one more wave explains of what the trend and the given waves
   * leave.
   */
  DoubleUnaryOperator gainBeside(List<Double> distances) {
    ComplexMatrix terms = terms(distances);
    ComplexMatrix inverse = terms.pseudoinverse();
    UnaryOperator<ComplexVector> rest = vector -> vector.minus(vector.times(inverse).times(terms));
    ComplexVector left = rest.apply(field);
    return distance -> {
      ComplexVector fresh = rest.apply(wave(distance));
      double norms = left.norm() * fresh.norm();
      return norms == 0 ? 0 : left.inner(fresh).absSquared() / (norms * norms);
    };
  }

  private ComplexMatrix terms(List<Double> distances) {
    return trend.above(
        ComplexMatrix.ofRows(distances.size(), sines.length, row -> wave(distances.get(row))));
  }

  private ComplexVector wave(double distance) {
    return ComplexVector.of(
        sines.length, i -> Complex.polar(envelope[i], 2 * Math.PI * distance * sines[i]));
  }
}
