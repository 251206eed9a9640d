package org.keila.simulation.internal.patch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.result.Result;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.simulation.Solution;
import org.keila.simulation.Structure;
import org.keila.simulation.internal.Gauss;
import org.keila.simulation.internal.MomentMatrix;

/** The currents on some patches and their probes, for a wave into each port. */
final class PatchSolution implements Solution {
  private final Structure structure;
  private final Slab slab;
  private final List<PatchSolver.Patch> patches;
  private final List<PatchModes> modes;
  private final int[] offsets;
  private final ComplexMatrix s;

  /** A row for each port, with 1 W incident on it. */
  private final ComplexMatrix currents;

  /**
   * What a unit of current, along and across its wave vector, adds to the two numbers that are
   * wanted.
   */
  private record Wave(double transverse, Complex along, Complex across) {}

  PatchSolution(
      Structure structure,
      Slab slab,
      List<PatchSolver.Patch> patches,
      List<PatchModes> modes,
      int[] offsets,
      ComplexMatrix z) {
    this.structure = structure;
    this.slab = slab;
    this.patches = patches;
    this.modes = modes;
    this.offsets = offsets;
    int[] probes =
        IntStream.range(0, patches.size())
            .filter(n -> structure.radiators().get(n).fed())
            .map(n -> offsets[n + 1] - 1)
            .toArray();
    Set<Integer> idle =
        IntStream.range(0, patches.size())
            .filter(n -> !structure.radiators().get(n).fed())
            .mapToObj(n -> offsets[n + 1] - 1)
            .collect(Collectors.toSet());
    double[] values = z.toArray();
    // Each port is a source behind 50 Ω, and a parasitic patch's probe is cut.
    IntStream.of(probes)
        .forEach(probe -> values[2 * (probe * z.rows() + probe)] += Network.FIFTY_OHMS.re());
    idle.forEach(
        probe ->
            IntStream.range(0, 2 * z.rows())
                .forEach(i -> values[2 * probe * z.rows() + i] = i == 2 * probe ? 1 : 0));
    ComplexMatrix perVolt =
        ComplexMatrix.wrap(z.rows(), z.rows(), values)
            .solve(
                ComplexMatrix.of(
                    z.rows(),
                    probes.length,
                    (row, port) -> row == probes[port] ? Complex.ONE : Complex.ZERO));
    s =
        ComplexMatrix.identity(probes.length)
            .minus(perVolt.selectRows(probes).times(2 * Network.FIFTY_OHMS.re()));
    currents = perVolt.transpose().times(Math.sqrt(8 * Network.FIFTY_OHMS.re()));
  }

  @Override
  public ComplexMatrix s() {
    return s;
  }

  @Override
  public boolean isGrounded() {
    return true;
  }

  @Override
  public Result details() {
    Complex alone = modes.get(0).inputOhms();
    return Result.at(structure.frequency())
        .figure("unknowns", "Unknowns", currents.columns(), Unit.COUNT)
        .figure("alone.resistanceOhms", "One patch alone, resistance", alone.re(), Unit.OHM)
        .figure("alone.reactanceOhms", "One patch alone, reactance", alone.im(), Unit.OHM)
        .figure(
            "surfaceWaveIndex",
            "Surface wave, β/k₀",
            slab.surfaceWave() / slab.k(),
            new Unit("", 1, 5))
        .build();
  }

  @Override
  public ComplexMatrix fields(Directions directions) {
    return fields(currents, directions);
  }

  /**
   * The far field is the spectrum of the field on the substrate, at the point of stationary phase.
   */
  private ComplexMatrix fields(ComplexMatrix weights, Directions directions) {
    double height = structure.radiators().get(0).place().z();
    return MomentMatrix.farField(
        weights,
        directions,
        some ->
            transforms(
                some,
                theta -> {
                  double cos = Math.cos(Math.toRadians(theta));
                  double transverse =
                      slab.k()
                          * Math.max(
                              -1 + 1e-12, Math.min(1 - 1e-12, Math.sin(Math.toRadians(theta))));
                  Slab.Impedances z = slab.impedances(Complex.real(transverse));
                  Complex factor =
                      Complex.polar(
                          cos < -1e-9 ? 0 : slab.k() / (2 * Math.PI),
                          slab.k() * height * cos - Math.PI / 2);
                  return new Wave(
                      transverse, z.tm().times(factor), z.te().times(factor).times(cos));
                }));
  }

  /** Patches of one kind and roll differ only by their position factors. */
  private ComplexMatrix transforms(Directions some, DoubleFunction<Wave> waves) {
    double[] values = new double[2 * currents.columns() * some.columns()];
    Map<List<Object>, List<Integer>> alike =
        IntStream.range(0, patches.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    n ->
                        List.of(
                            modes.get(n), MomentMatrix.rounded(patches.get(n).frame().x(), 1e-9))));
    for (List<Integer> group : alike.values()) {
      PatchSolver.Patch first = patches.get(group.get(0));
      Sampled sampled =
          modes
              .get(group.get(0))
              .sampled(first.nodes(Double.POSITIVE_INFINITY, slab) + 1)
              .placed(first.frame(), Position.ORIGIN);
      IntStream.range(0, some.size())
          .parallel()
          .forEach(
              i -> {
                Wave wave = waves.apply(some.theta(i));
                Position towards = Position.towards(90, some.phi(i));
                Complex probe =
                    new Complex(0, wave.transverse())
                        .over(
                            slab.epsilon()
                                .times(slab.k() * slab.k())
                                .minus(Complex.real(wave.transverse() * wave.transverse())));
                double[][] parts =
                    sampled.transform(wave.transverse(), towards.x(), towards.y(), probe);
                for (int n : group) {
                  Complex moved =
                      Complex.phasor(wave.transverse() * towards.dot(patches.get(n).place()));
                  for (int c = 0; c < 2; c++) {
                    Complex factor = moved.times(c == 0 ? wave.along() : wave.across());
                    for (int f = 0; f < parts[0].length; f++) {
                      int at = 2 * ((offsets[n] + f) * some.columns() + 2 * i + c);
                      values[at] =
                          factor.re() * parts[2 * c][f] - factor.im() * parts[2 * c + 1][f];
                      values[at + 1] =
                          factor.re() * parts[2 * c + 1][f] + factor.im() * parts[2 * c][f];
                    }
                  }
                }
              });
    }
    return ComplexMatrix.wrap(currents.columns(), some.columns(), values);
  }

  /**
   * Each share is found by a road of its own, so that their sum with the reflected power checks the
   * matrix.
   */
  @Override
  public Optional<Powers> powers(ComplexMatrix waves) {
    ComplexMatrix weights = waves.times(currents);
    Positions places = new Positions(patches.stream().map(PatchSolver.Patch::place).toList());
    double beta = slab.surfaceWave();
    int spokes =
        20 + (int) (beta * Math.hypot(places.extent(Position::x), places.extent(Position::y)));
    double[] phi = Directions.evenly(0, 360 - 360.0 / spokes, spokes);
    // The E-plane falls to zero just above the horizon, so the rings crowd there.
    List<double[]> rings = new ArrayList<>();
    new Gauss(12 + spokes / 2)
        .over(
            0,
            1,
            (t, weight) ->
                rings.add(
                    new double[] {
                      90 * (1 - t * t), weight * Math.PI * t * Math.cos(Math.PI / 2 * t * t)
                    }));
    ComplexMatrix far =
        fields(
            weights, Directions.grid(rings.stream().mapToDouble(ring -> ring[0]).toArray(), phi));
    ComplexVector measure =
        ComplexVector.of(
            far.columns(),
            column ->
                Complex.real(
                    Math.sqrt(
                        rings.get(column / 2 / spokes)[1]
                            * Math.PI
                            / spokes
                            / SphereBeam.FREE_SPACE_OHMS)));
    Wave surface =
        new Wave(
            beta,
            Complex.real(Math.sqrt(slab.surfaceWaveOhms() * 2 * Math.PI / spokes)),
            Complex.ZERO);
    ComplexMatrix guided =
        slab.permittivity() == 1
            ? ComplexMatrix.zeros(waves.rows(), 1)
            : MomentMatrix.farField(
                weights,
                Directions.grid(new double[] {90}, phi),
                some -> transforms(some, theta -> surface));
    return Optional.of(
        new Powers(
            each(waves, n -> Math.pow(far.row(n).hadamard(measure).norm(), 2)),
            each(waves, n -> Math.pow(guided.row(n).norm(), 2)),
            each(waves, n -> lost(weights.row(n)))));
  }

  private double lost(ComplexVector current) {
    return IntStream.range(0, patches.size())
        .mapToDouble(
            n -> {
              ComplexVector own =
                  current.select(IntStream.range(offsets[n], offsets[n + 1]).toArray());
              return modes.get(n).loss.times(own).inner(own).re() / 2;
            })
        .sum();
  }

  private static List<Double> each(ComplexMatrix waves, IntToDoubleFunction value) {
    return IntStream.range(0, waves.rows()).mapToDouble(value).boxed().toList();
  }
}
