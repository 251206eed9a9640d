package org.keila.core.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.numerics.Regularisation;
import org.keila.numerics.Svd;

/**
 * The point that each element seems to radiate from.
 *
 * <p>A source at r turns the phase by k·(r̂₁ − r̂₂)·r between neighbouring directions. That is
 * linear in r and needs no unwrapping, so r is fitted to all such steps by least squares, each
 * weighted by its power. The steps are taken between whole field vectors, so any polarisation will
 * do. The phase must turn by less than 180° from one sample to the next.
 *
 * @param positions of a cut, in its plane: the coordinate across it is 0
 * @param flatness for each element, from 0 to 1, how well its co-polar pattern about that point
 *     correlates with one of constant phase
 */
public record PhaseCentres(Positions positions, List<Double> flatness) {
  /** Rounds in which the jumps of 180° at nulls are taken out and the fit is repeated. */
  private static final int ROUNDS = 3;

  /** The chord of a step of 30°, and a little. */
  private static final double LONG_STEP = 0.53;

  public PhaseCentres {
    flatness = List.copyOf(flatness);
  }

  /**
   * Two neighbouring directions, with k·(r̂₁ − r̂₂) and the dot products θ̂θ̂, θ̂φ̂, φ̂θ̂, φ̂φ̂
   * between them.
   */
  private record Step(int from, int to, Position wave, double weight, List<Double> turn) {
    Complex product(Pattern pattern) {
      int components = pattern.directions().components();
      Complex sum = Complex.ZERO;
      for (int a = 0; a < components; a++) {
        for (int b = 0; b < components; b++) {
          Complex term =
              pattern
                  .field()
                  .get(from * components + a)
                  .times(pattern.field().get(to * components + b).conjugate());
          sum = sum.plus(term.times(turn.get(2 * a + b)));
        }
      }
      return sum;
    }
  }

  /**
   * Fits the directions that have weight.
   *
   * @throws InputException if those are too few, or an element has no field in them
   */
  public static PhaseCentres of(PatternSet patterns, Weights weights, Progress progress) {
    Directions directions = patterns.directions();
    double k = patterns.frequency().wavenumber();
    double widest = Arrays.stream(directions.measure()).max().orElseThrow();
    // Short steps are safest. A grid that is fine along one angle only needs its long ones too.
    List<Step> steps =
        steps(
            directions,
            weights,
            k,
            2 * (directions.onlyCut().isPresent() ? widest : Math.sqrt(widest)));
    Polarisation main = Polarisation.mainOf(patterns);
    List<Position> centres = new ArrayList<>();
    List<Double> flatness = new ArrayList<>();
    for (int n = 0; n < patterns.elements(); n++) {
      progress.report("Fitting phase centres", (double) n / patterns.elements());
      String name = patterns.names().get(n);
      Pattern pattern = patterns.element(n);
      Position centre =
          fit(pattern, steps)
              .or(() -> fit(pattern, steps(directions, weights, k, LONG_STEP)))
              .orElseThrow(
                  () ->
                      new InputException(
                          "The phase centre of element "
                              + name
                              + " cannot be fitted: it has a field in too few neighbouring directions.",
                          "Widen the sector, or give --spacing or --positions."));
      centres.add(centre);
      Pattern centred =
          new Pattern(
              directions,
              pattern
                  .field()
                  .hadamard(directions.positionFactors(centre.times(-1), patterns.frequency())));
      flatness.add(flatness(centred.component(main), directions, weights));
    }
    return new PhaseCentres(new Positions(centres), flatness);
  }

  private static Optional<Position> fit(Pattern pattern, List<Step> steps) {
    ComplexVector products = ComplexVector.of(steps.size(), s -> steps.get(s).product(pattern));
    double[] phases = products.mapToDouble(Complex::arg);
    double[] strengths = products.mapToDouble(Complex::abs);
    Arrays.setAll(strengths, s -> strengths[s] * steps.get(s).weight());
    if (Arrays.stream(strengths).sum() == 0) {
      return Optional.empty();
    }
    ComplexMatrix waves =
        ComplexMatrix.of(
            3,
            steps.size(),
            (axis, s) -> {
              Position wave = steps.get(s).wave();
              return Complex.real(axis == 0 ? wave.x() : axis == 1 ? wave.y() : wave.z());
            });
    Svd normal = waves.gram(strengths).svd();
    double tolerance = 1e-10;
    if (normal.values()[pattern.directions().onlyCut().isPresent() ? 1 : 2]
        <= tolerance * normal.values()[0]) {
      return Optional.empty();
    }
    ComplexMatrix inverse = normal.inverse(Regularisation.NONE, tolerance);
    Position centre = Position.ORIGIN;
    for (int round = 0; round <= ROUNDS; round++) {
      Position sum = Position.ORIGIN;
      for (int s = 0; s < phases.length; s++) {
        Position wave = steps.get(s).wave();
        double rest = phases[s] - wave.dot(centre);
        sum =
            sum.plus(
                wave.times(
                    strengths[s]
                        * (round == 0 ? rest : rest - Math.PI * Math.rint(rest / Math.PI))));
      }
      ComplexVector move = inverse.times(ComplexVector.real(sum.x(), sum.y(), sum.z()));
      centre = centre.plus(new Position(move.get(0).re(), move.get(1).re(), move.get(2).re()));
    }
    return Optional.of(centre);
  }

  private static double flatness(ComplexVector field, Directions directions, Weights weights) {
    ComplexVector weighted =
        ComplexVector.of(
            field.size(),
            i -> Complex.real(weights.ofDirection(directions, i) * field.get(i).abs()));
    return field.inner(weighted).abs()
        / ComplexVector.real(field.mapToDouble(Complex::abs)).inner(weighted).re();
  }

  /** Directions are neighbours if they follow each other along θ or along φ, and are close. */
  private static List<Step> steps(
      Directions directions, Weights weights, double wavenumber, double reach) {
    Comparator<Integer> byTheta = Comparator.comparingDouble(directions::theta);
    Comparator<Integer> byPhi = Comparator.comparingDouble(directions::phi);
    List<Comparator<Integer>> orders =
        directions.isPlanar()
            ? List.of(Comparator.comparingDouble(directions::angle))
            : List.of(byTheta.thenComparing(byPhi), byPhi.thenComparing(byTheta));
    List<Position> towards = directions.unitVectors();
    List<Step> steps = new ArrayList<>();
    for (Comparator<Integer> order : orders) {
      List<Integer> sorted =
          IntStream.range(0, directions.size())
              .filter(i -> weights.ofDirection(directions, i) > 0)
              .boxed()
              .sorted(order)
              .toList();
      for (int i = 1; i < sorted.size(); i++) {
        int from = sorted.get(i - 1);
        int to = sorted.get(i);
        Position chord = towards.get(from).minus(towards.get(to));
        if (chord.length() > 1e-9 && chord.length() <= reach) {
          double weight =
              (weights.ofDirection(directions, from) + weights.ofDirection(directions, to))
                  / chord.dot(chord);
          List<Position> others = axes(directions, to);
          steps.add(
              new Step(
                  from,
                  to,
                  chord.times(wavenumber),
                  weight,
                  axes(directions, from).stream()
                      .flatMap(axis -> others.stream().map(axis::dot))
                      .toList()));
        }
      }
    }
    return steps;
  }

  /** Returns θ̂ and φ̂. */
  private static List<Position> axes(Directions directions, int i) {
    return List.of(
        Position.alongTheta(directions.theta(i), directions.phi(i)),
        Position.alongPhi(directions.phi(i)));
  }
}
