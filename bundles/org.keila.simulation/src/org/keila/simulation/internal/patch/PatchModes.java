package org.keila.simulation.internal.patch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.keila.core.array.Position;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.simulation.internal.Recent;

/**
 * One kind of patch, solved alone with many functions and then cut down to the few sums of them
 * that an array needs: its resonant modes, its response to the probe, and its responses to sources
 * close by.
 */
final class PatchModes {
  /** What decides the modes. The gap is the least distance to a neighbour. */
  record Key(Slab slab, double length, double width, double inset, double gap, int refinement) {}

  /**
   * A mode whose squared resonant frequency is within this share of the square of the frequency is
   * kept by itself.
   */
  private static final double RESONANT = 0.75;

  /**
   * A response is held once all but this share of it is. S is stationary, and errs by far less:
   * about 0.001.
   */
  private static final double TOLERANCE = 0.6;

  private static final int SOURCES_A_SIDE = 5;

  private static final Recent<Key, PatchModes> RECENT = new Recent<>(16);

  final PatchFunctions functions;

  /** With the probe last. */
  final ComplexMatrix self;

  /** The part of its resistance that is due to the substrate's loss. */
  final ComplexMatrix loss;

  private final Map<Integer, Sampled> sampled = new ConcurrentHashMap<>();

  static PatchModes of(Key key) {
    return RECENT.get(key, () -> new PatchModes(key));
  }

  /** A thinner substrate crowds the charge closer to the edges, which takes higher degrees. */
  static PatchFunctions functions(Key key) {
    DoubleToIntFunction degree =
        size ->
            (int)
                Math.min(
                    14 + 2 * key.refinement(),
                    Math.round(
                        (1 + 0.5 * (key.refinement() - 1))
                            * (3 + 1.2 * Math.sqrt(size / key.slab().height()))));
    return PatchFunctions.all(
        key.length(),
        key.width(),
        degree.applyAsInt(key.length()),
        degree.applyAsInt(key.width()),
        key.inset() - key.length() / 2);
  }

  private PatchModes(Key key) {
    PatchFunctions all = functions(key);
    SelfImpedance alone = new SelfImpedance(all, key.slab());
    int count = all.count();
    RealMatrix inductive = imaginary(alone.inductive);
    RealMatrix root = new CholeskyDecomposition(inductive, 1e-6, 0).getL();
    RealMatrix whitening = MatrixUtils.inverse(root, 0);
    RealMatrix stiffness =
        whitening.multiply(imaginary(alone.capacitive)).multiplyTransposed(whitening);
    EigenDecompositionSymmetric eigen =
        new EigenDecompositionSymmetric(stiffness.add(stiffness.transpose()).scalarMultiply(0.5));
    RealMatrix modes = eigen.getVT().multiply(whitening);
    // Each mode's reactance is 1 + its eigenvalue, for an inductive part of 1.
    double[] reactances = Arrays.stream(eigen.getEigenvalues()).map(value -> 1 + value).toArray();
    ComplexMatrix onModes = SelfImpedance.complex(modes);
    ComplexVector response =
        alone
            .whole
            .block(0, 0, count, count)
            .solve(alone.whole.block(0, count, count, 1))
            .column(0);
    ComplexVector driven =
        onModes
            .times(SelfImpedance.complex(inductive).times(response))
            .hadamard(ComplexVector.real(reactances));
    RealMatrix kept =
        important(
                reactances,
                driven,
                onModes.times(excitations(all, key)),
                TOLERANCE / key.refinement())
            .multiply(modes);
    functions = all.combined(kept);
    ComplexMatrix projection =
        ComplexMatrix.of(
            functions.count() + 1,
            count + 1,
            (r, c) ->
                Complex.real(
                    r < functions.count() && c < count
                        ? kept.getEntry(r, c)
                        : r == functions.count() && c == count ? 1 : 0));
    self = projection.times(alone.whole).times(projection.transpose());
    ComplexMatrix lossless =
        key.slab().lossTangent() == 0
            ? alone.whole
            : new SelfImpedance(all, key.slab().lossless()).whole;
    loss =
        projection
            .times(alone.whole.minus(lossless))
            .times(projection.transpose())
            .map(value -> Complex.real(value.re()));
  }

  private static RealMatrix imaginary(ComplexMatrix matrix) {
    return new Array2DRowRealMatrix(
        IntStream.range(0, matrix.rows())
            .mapToObj(
                r -> matrix.row(r).plus(matrix.column(r)).mapToDouble(value -> value.im() / 2))
            .toArray(double[][]::new),
        false);
  }

  /**
   * Returns the voltages on each function, a column for each charge and current on a rectangle
   * round the patch.
   */
  private static ComplexMatrix excitations(PatchFunctions all, Key key) {
    double out = key.gap() + 0.1 * Math.min(key.length(), key.width());
    GreenTable table =
        new GreenTable(
            key.slab(), out / 2, Math.hypot(key.length() + out, key.width() + out), false);
    Sampled patch = all.sampled(Math.max(all.along(), all.across()) + 2);
    return IntStream.range(0, 4 * SOURCES_A_SIDE)
        .mapToObj(
            n -> {
              double share = 2.0 * (n % SOURCES_A_SIDE) / SOURCES_A_SIDE - 1;
              Position corner =
                  List.of(
                          new Position(share, -1, 0),
                          new Position(1, share, 0),
                          new Position(-share, 1, 0),
                          new Position(-1, -share, 0))
                      .get(n / SOURCES_A_SIDE);
              return patch
                  .reactions(
                      Sampled.source(
                          new Position(
                              corner.x() * (key.length() / 2 + out),
                              corner.y() * (key.width() / 2 + out),
                              0)),
                      table)
                  .block(0, 0, all.count(), 3);
            })
        .reduce(ComplexMatrix::beside)
        .orElseThrow();
  }

  /**
   * Returns rows of sums of modes. Inductive and capacitive modes are never summed, since such a
   * sum could resonate where the patch does not.
   */
  private static RealMatrix important(
      double[] reactances, ComplexVector driven, ComplexMatrix excitations, double tolerance) {
    int count = reactances.length;
    ComplexVector scales =
        ComplexVector.real(
            Arrays.stream(reactances)
                .map(x -> 1 / Math.sqrt(Math.max(RESONANT, Math.abs(x))))
                .toArray());
    // The probe's response weighs so much that it is always held whole.
    ComplexMatrix responses =
        driven
            .hadamard(scales)
            .asRow()
            .unitRows()
            .times(1e3)
            .above(excitations.transpose().scaleColumns(scales).unitRows());
    List<double[]> kept = new ArrayList<>();
    for (int mode = 0; mode < count; mode++) {
      int own = mode;
      if (Math.abs(reactances[mode]) <= RESONANT) {
        kept.add(IntStream.range(0, count).mapToDouble(i -> i == own ? 1 : 0).toArray());
      }
    }
    for (int sign = -1; sign <= 1; sign += 2) {
      int side = sign;
      ComplexMatrix part =
          responses.scaleColumns(
              ComplexVector.real(
                  Arrays.stream(reactances).map(x -> side * x > RESONANT ? 1 : 0).toArray()));
      List<RealVector> left =
          IntStream.range(0, part.rows())
              .mapToObj(part::row)
              .flatMap(row -> Stream.of(row.mapToDouble(Complex::re), row.mapToDouble(Complex::im)))
              .map(MatrixUtils::createRealVector)
              .toList();
      while (true) {
        RealVector next = Collections.max(left, Comparator.comparingDouble(RealVector::getNorm));
        if (!(next.getNorm() > tolerance)) {
          break;
        }
        RealVector unit = next.unitVector();
        kept.add(
            unit.ebeMultiply(MatrixUtils.createRealVector(scales.mapToDouble(Complex::re)))
                .toArray());
        left =
            left.stream().map(vector -> vector.combine(1, -vector.dotProduct(unit), unit)).toList();
      }
    }
    return new Array2DRowRealMatrix(kept.toArray(double[][]::new), false);
  }

  Sampled sampled(int side) {
    return sampled.computeIfAbsent(side, functions::sampled);
  }

  /** Returns the impedance at the probe of the patch alone. */
  Complex inputOhms() {
    return self.inverse().get(functions.count(), functions.count()).reciprocal();
  }
}
