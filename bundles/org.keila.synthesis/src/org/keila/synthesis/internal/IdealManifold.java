package org.keila.synthesis.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.Memory;
import org.keila.core.array.Feed;
import org.keila.core.array.Polarity;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.internal.beam.LobeWidth;
import org.keila.core.internal.groups.TurnedElement;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Manifold;

/**
 * Elements without coupling, each turned as its mounting says. See {@link Manifold#idealCut} and
 * {@link Manifold#idealSphere}.
 */
public final class IdealManifold implements Manifold {
  /** Lobes this wide get five samples from a grid of 2°; narrower ones get a grid of 1°. */
  private static final double WIDE_DEGREES = 10;

  /** The four grids, which keep their unit vectors and weights from run to run. */
  private static final Map<List<Integer>, Directions> GRIDS = new ConcurrentHashMap<>();

  private final Positions positions;
  private final ComplexVector signs;
  private final Frequency frequency;
  private final Directions directions;
  private final Supplier<IdealManifold> onSphere;

  /** The ports of each kind of element, which share one pattern and one array factor. */
  private final Map<TurnedElement, int[]> kinds = new LinkedHashMap<>();

  private final Map<TurnedElement, ArrayFactor> factors = new HashMap<>();

  public IdealManifold(
      IntFunction<ElementPattern> elements,
      Positions positions,
      Polarity polarity,
      Frequency frequency,
      boolean sphere) {
    this.positions = positions;
    this.frequency = frequency;
    onSphere = () -> new IdealManifold(elements, positions, polarity, frequency, true);
    signs = polarity.signs(positions.size());
    IntStream.range(0, positions.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                n -> TurnedElement.of(elements.apply(n), positions.mounting(n).frame()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach((kind, ports) -> kinds.put(kind, ports.stream().mapToInt(n -> n).toArray()));
    kinds.forEach(
        (kind, ports) -> factors.put(kind, new ArrayFactor(positions.select(ports), frequency)));
    boolean flat =
        positions.extent(Position::z) <= 0.3 * positions.spacingMetres()
            && kinds.keySet().stream().allMatch(kind -> kind.frame().z().z() > 1 - 1e-9);
    int reach = flat ? 90 : 180;
    LobeWidth lobe = LobeWidth.of(positions, frequency);
    int step = lobe.degrees() > WIDE_DEGREES ? 2 : 1;
    directions =
        sphere
            ? GRIDS.computeIfAbsent(
                List.of(reach, step),
                any ->
                    Directions.grid(
                        Directions.evenly(0, reach, reach / step + 1),
                        Directions.evenly(0, 360 - step, 360 / step)))
            : Directions.cut(
                LobeWidth.refined(
                    Directions.evenly(-reach, reach, 2 * reach + 1), lobe.fineStep()));
  }

  /** Returns the same elements over a solid angle, where these are on a cut. */
  IdealManifold onSphere() {
    return onSphere.get();
  }

  @Override
  public int elements() {
    return positions.size();
  }

  @Override
  public Frequency frequency() {
    return frequency;
  }

  @Override
  public Conditions conditions() {
    return Conditions.UNKNOWN.withPositions(positions);
  }

  @Override
  public Directions directions() {
    return directions;
  }

  @Override
  public Directions cut(double phiDegrees) {
    return directions.isSphere() ? MeasuredManifold.fineCut(this, phiDegrees) : directions;
  }

  @Override
  public PatternSet at(Directions wanted) {
    Memory.require("The patterns of the ideal array", 1, elements(), wanted.columns());
    ComplexVector[] fields = new ComplexVector[elements()];
    kinds.forEach(
        (kind, ports) -> {
          ComplexVector field = kind.sample(wanted, frequency);
          IntStream.of(ports).forEach(n -> fields[n] = field);
        });
    return new PatternSet(
        frequency,
        wanted,
        ComplexMatrix.ofIndependentRows(
            elements(),
            wanted.columns(),
            n ->
                fields[n]
                    .hadamard(wanted.positionFactors(positions.get(n), frequency))
                    .times(signs.get(n))),
        conditions());
  }

  /** The element pattern times the array factor, which needs no matrix of patterns. */
  @Override
  public Pattern array(Feed feed, Directions wanted) {
    ComplexVector waves = feed.waves().hadamard(signs);
    return new Pattern(
        wanted,
        kinds.entrySet().stream()
            .map(
                kind ->
                    kind.getKey()
                        .sample(wanted, frequency)
                        .hadamard(
                            Objects.requireNonNull(factors.get(kind.getKey()))
                                .of(waves.select(kind.getValue()), wanted)))
            .reduce(ComplexVector::plus)
            .orElseThrow());
  }
}
