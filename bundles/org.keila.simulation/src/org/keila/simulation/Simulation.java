package org.keila.simulation;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.internal.algebra.LoadedPorts;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.pattern.Weights;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.simulation.internal.Recent;

/**
 * A solved array, as its ports show it: with its dummies on their loads.
 *
 * @since 0.2.0
 */
public final class Simulation {
  /** A solution with what was said of it, and its latest patterns. */
  private record Solved(
      Solution solution, Set<String> warnings, Recent<Double, PatternSet> patterns) {}

  /** Several series and studies of one array share its solution. */
  private static final Recent<List<Object>, Solved> SOLVED = new Recent<>(64);

  private final SimulatedArray array;
  private final Solved solved;
  private final int[] ports;

  /** The waves into all terminals, a row for each port that is driven. */
  private final ComplexMatrix waves;

  private Simulation(SimulatedArray array, Solved solved) {
    this.array = array;
    this.solved = solved;
    List<Integer> fed =
        IntStream.range(0, array.mountings().size())
            .filter(n -> array.structure().radiators().get(n).fed())
            .boxed()
            .toList();
    ports = IntStream.of(array.ports()).map(fed::indexOf).toArray();
    waves =
        (array.dummies().isEmpty()
                ? ComplexMatrix.identity(fed.size())
                : LoadedPorts.incidentWaves(
                    solved.solution().s(),
                    reflections(
                        fed.stream()
                            .map(n -> array.dummies().getOrDefault(n, Termination.MATCHED))
                            .toList())))
            .selectRows(ports);
  }

  /** Solves an array, unless that has just been done. */
  public static Simulation of(SimulatedArray array, Warnings warnings, Progress progress) {
    Solved solved =
        SOLVED.get(
            List.of(array.solver(), array.structure()),
            () -> {
              Set<String> said = Collections.synchronizedSet(new LinkedHashSet<>());
              return new Solved(
                  array.solver().solve(array.structure(), said::add, progress),
                  said,
                  new Recent<>(1));
            });
    solved.warnings().forEach(warnings::add);
    return new Simulation(array, solved);
  }

  private ComplexVector reflections(List<Termination> loads) {
    return ComplexVector.of(
        loads.size(),
        n -> loads.get(n).reflection(array.structure().frequency(), Network.FIFTY_OHMS.re()));
  }

  public SimulatedArray array() {
    return array;
  }

  public Solution solution() {
    return solved.solution();
  }

  /** Returns S at 50 Ω. */
  public Network network() {
    ComplexMatrix s =
        array.dummies().isEmpty()
            ? solution().s()
            : solution().s().times(waves.transpose()).selectRows(ports);
    return Network.of(array.structure().frequency(), s).withNames(array.positions().names());
  }

  /** Returns the embedded patterns for 1 W, on the whole sphere or above the ground plane. */
  public PatternSet patterns() {
    double step = array.stepDegrees();
    PatternSet all =
        solved
            .patterns()
            .get(
                step,
                () -> {
                  Directions sphere = Directions.wholeSphere(step);
                  Directions directions =
                      solution().isGrounded()
                          ? sphere.select(
                              IntStream.range(0, sphere.size())
                                  .filter(i -> sphere.theta(i) <= 90 + 1e-9)
                                  .toArray())
                          : sphere;
                  return PatternSet.of(
                      array.structure().frequency(), directions, solution().fields(directions));
                });
    List<String> names = array.positions().names();
    return all.withFields(array.dummies().isEmpty() ? all.fields() : waves.times(all.fields()))
        .with(
            Conditions.UNKNOWN
                .withIncidentWatts(1)
                .withPositions(array.positions())
                .withNames(names.equals(Network.numbered(ports.length)) ? List.of() : names));
  }

  /** Returns the patterns with a load on each idle port. */
  public PatternSet patterns(List<Termination> loads) {
    PatternSet matched = patterns();
    ComplexVector reflections = reflections(loads);
    return (reflections.maxAbs() == 0
            ? matched
            : matched.withFields(
                LoadedPorts.incidentWaves(network().s(), reflections).times(matched.fields())))
        .with(matched.conditions().withTerminations(loads));
  }

  /**
   * Returns where the power into each port goes, but for that which comes back out of any port.
   * What the dummies take is lost.
   */
  public Solution.Powers powers() {
    Solution.Powers own =
        solution()
            .powers(waves)
            .orElseGet(
                () -> {
                  PatternSet patterns = patterns();
                  Weights weights = Weights.of(patterns.directions());
                  List<Double> none = Collections.nCopies(ports.length, 0.0);
                  return new Solution.Powers(
                      IntStream.range(0, ports.length)
                          .mapToObj(
                              n ->
                                  Math.pow(weights.norm(patterns.fields().row(n)), 2)
                                      / (2 * SphereBeam.FREE_SPACE_OHMS))
                          .toList(),
                      none,
                      none);
                });
    if (array.dummies().isEmpty()) {
      return own;
    }
    ComplexMatrix out = solution().s().times(waves.transpose());
    return new Solution.Powers(
        own.radiated(),
        own.surfaceWave(),
        IntStream.range(0, ports.length)
            .mapToObj(
                n ->
                    own.lost().get(n)
                        + Math.pow(out.column(n).norm(), 2)
                        - Math.pow(out.column(n).select(ports).norm(), 2)
                        - Math.pow(waves.row(n).norm(), 2)
                        + 1)
            .toList());
  }
}
