package org.keila.simulation.internal.wire;

import java.awt.Shape;
import java.util.List;
import java.util.OptionalDouble;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.simulation.Radiator;
import org.keila.simulation.Solution;
import org.keila.simulation.Solver;
import org.keila.simulation.Structure;
import org.keila.simulation.internal.MomentMatrix;

/**
 * Galerkin's method with piecewise sinusoids, on dipoles and monopoles in free space or over a
 * ground plane.
 */
public final class WireSolver implements Solver {
  static final Shape DIPOLE =
      new Shape("dipole:0.47lambda,0.002lambda", List.of("length", "radius"));
  static final Shape MONOPOLE =
      new Shape("monopole:0.235lambda,0.002lambda", List.of("length", "radius"));

  private static final int SEGMENTS_A_HALF_WAVE = 12;

  /** In wavelengths. */
  private static final double THIN = 0.005;

  private static final double THICKEST = 0.01;

  @Override
  public List<Shape> shapes() {
    return List.of(DIPOLE, MONOPOLE);
  }

  @Override
  public Solution solve(Structure structure, Warnings warnings, Progress progress) {
    if (structure.permittivity().orElse(1) != 1 || structure.lossTangent() != 0) {
      warnings.add("Wires are simulated in vacuum, so the substrate is left out.");
    }
    boolean standing =
        structure.radiators().stream()
            .anyMatch(radiator -> radiator.shape().name().equals(MONOPOLE.name()));
    OptionalDouble ground =
        structure.groundDepth().isPresent() || standing
            ? OptionalDouble.of(0.0 - structure.groundDepth().orElse(0))
            : OptionalDouble.empty();
    List<Wire> wires =
        structure.radiators().stream()
            .map(radiator -> wire(radiator, structure, ground, warnings))
            .toList();
    int[] offsets = MomentMatrix.offsets(wires.stream().mapToInt(Wire::functions).toArray());
    checkDistances(wires, ground, warnings);
    double k = structure.frequency().wavenumber();
    List<Object> kinds =
        wires.stream()
            .<Object>map(
                wire ->
                    List.of(
                        MomentMatrix.rounded(wire.along(), 1e-9),
                        wire.length(),
                        wire.radius(),
                        wire.grounded(),
                        ground.isPresent() ? Math.round(wire.start().z() * k * 1e8) : 0))
            .toList();
    List<Integer> kind = kinds.stream().map(kinds::indexOf).toList();
    ComplexMatrix z =
        MomentMatrix.fill(
            offsets,
            new MomentMatrix.Pairs() {
              @Override
              public Object key(int first, int second) {
                return List.of(
                    kind.get(first),
                    kind.get(second),
                    MomentMatrix.rounded(
                        wires.get(second).start().minus(wires.get(first).start()), 1e-8 / k));
              }

              @Override
              public ComplexMatrix block(int first, int second) {
                ComplexMatrix direct =
                    WireReactions.between(wires.get(first), wires.get(second), k);
                return ground.isEmpty()
                    ? direct
                    : direct.minus(
                        WireReactions.between(
                            wires.get(first), wires.get(second).image(ground.getAsDouble()), k));
              }
            },
            progress);
    return new WireSolution(structure, wires, ground, offsets, z);
  }

  /**
   * A dipole lies along its own x, about its place. A monopole stands on its place, along its own
   * z.
   */
  private static Wire wire(
      Radiator radiator, Structure structure, OptionalDouble ground, Warnings warnings) {
    boolean standing = radiator.shape().name().equals(MONOPOLE.name());
    double[] sizes =
        radiator.sizes(structure.frequency(), 2, (standing ? MONOPOLE : DIPOLE).example());
    double wavelength = structure.frequency().wavelengthMetres();
    double whole = (standing ? 2 : 1) * sizes[0];
    if (whole < 0.02 * wavelength || whole > 50 * wavelength) {
      throw new InputException(
          "A wire is "
              + Unit.WAVELENGTH.format(sizes[0] / wavelength)
              + " long, and a dipole must be from 0.02 λ to 50 λ, a monopole half of that.",
          "Check the units of its length and of the frequency.");
    }
    if (sizes[1] > THICKEST * wavelength || sizes[1] > whole / 40) {
      throw new InputException(
          "A wire has a radius of "
              + Numbers.significant(sizes[1] / wavelength, 3)
              + " λ, and the limits are "
              + THICKEST
              + " λ and a 40th of a dipole's length.",
          "Make it thinner. The second size is the radius, not the diameter.");
    }
    int half =
        structure.refinement()
            * (int) Math.ceil(SEGMENTS_A_HALF_WAVE / 2.0 * Math.max(1, 1.9 * whole / wavelength));
    if (sizes[1] > THIN * wavelength || whole / (2 * half) < 4 * sizes[1]) {
      warnings.add(
          "A wire is thick: its radius is over "
              + THIN
              + " λ, or a quarter of a segment. Its reactance is then only approximate.");
    }
    if (standing
        && (Math.abs(radiator.place().z() - ground.orElseThrow()) > 1e-6 * wavelength
            || radiator.frame().z().z() < 0.49)) {
      throw new InputException(
          "A monopole must stand on the ground plane, and lean by at most 60°.",
          "Give it the z of the ground plane, which is 0 without a height, and less tilt.");
    }
    Position along = standing ? radiator.frame().z() : radiator.frame().x();
    return new Wire(
        standing ? radiator.place() : radiator.place().minus(along.times(sizes[0] / 2)),
        along,
        sizes[0],
        sizes[1],
        standing ? half : 2 * half,
        standing);
  }

  private static void checkDistances(List<Wire> wires, OptionalDouble ground, Warnings warnings) {
    for (int m = 0; m < wires.size(); m++) {
      Wire wire = wires.get(m);
      if (ground.isPresent()
          && !wire.grounded()
          && Math.min(wire.start().z(), wire.end().z()) - ground.getAsDouble()
              < 2 * wire.radius()) {
        throw new InputException(
            "Element "
                + (m + 1)
                + " touches the ground plane, or lies under it. It must be at least two radii above.",
            "Give the array a height, such as --height 0.25lambda, or raise its positions.");
      }
      for (int n = 0; n < m; n++) {
        Wire other = wires.get(n);
        double radii =
            wire.start().minus(other.start()).length() > 1.1 * (wire.length() + other.length())
                ? Double.POSITIVE_INFINITY
                : wire.distanceTo(other) / (wire.radius() + other.radius());
        if (radii <= 1) {
          throw new InputException(
              "Elements "
                  + (n + 1)
                  + " and "
                  + (m + 1)
                  + " touch or cross, and wires cannot be joined.",
              "Move them apart by more than their radii. A dipole lies along x at roll 0, so a close row along x needs --roll 90.");
        }
        if (radii < 2) {
          warnings.add(
              "Some wires are nearer to each other than four radii, so their coupling is only approximate.");
        }
      }
    }
  }
}
