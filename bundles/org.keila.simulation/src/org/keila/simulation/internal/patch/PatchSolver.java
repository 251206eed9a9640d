package org.keila.simulation.internal.patch;

import java.awt.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.simulation.Radiator;
import org.keila.simulation.Solution;
import org.keila.simulation.Solver;
import org.keila.simulation.Structure;
import org.keila.simulation.internal.MomentMatrix;
import org.keila.simulation.internal.Recent;

/**
 * Galerkin's method for probe-fed rectangles on an infinite grounded slab, with the slab's exact
 * Green's function.
 */
public final class PatchSolver implements Solver {
  private static final Shape PATCH =
      new Shape("patch:1.524mm,15.4mm,20.1mm", List.of("height", "length", "width"));

  /** In wavelengths in the substrate: beyond this, the current along the probe is not even. */
  private static final double THIN = 0.1;

  /** In wavelengths: the table of the Green's function takes the square of this in time. */
  private static final double WIDEST = 100;

  private static final Recent<List<Object>, GreenTable> TABLES = new Recent<>(8);

  /** A patch in its place, in the plane z = 0. */
  record Patch(double length, double width, Position place, Frame frame) {
    private Position corner(int n) {
      return place.plus(
          frame.turn(
              new Position(
                  (n % 4 < 2 ? 1 : -1) * length / 2, ((n + 1) % 4 < 2 ? 1 : -1) * width / 2, 0)));
    }

    /** Returns the least distance between the two, which is 0 if they overlap. */
    double gap(Patch other) {
      double apart =
          place.minus(other.place).length()
              - (Math.hypot(length, width) + Math.hypot(other.length, other.width)) / 2;
      if (apart > Math.max(length, width)) {
        return apart;
      }
      return covers(other.place) || other.covers(place)
          ? 0
          : IntStream.range(0, 16)
              .mapToDouble(
                  n ->
                      MomentMatrix.distance(
                          corner(n / 4),
                          corner(n / 4 + 1),
                          other.corner(n % 4),
                          other.corner(n % 4 + 1)))
              .min()
              .orElseThrow();
    }

    private boolean covers(Position point) {
      Position own = frame.own(point.minus(place));
      return Math.abs(own.x()) < length / 2 && Math.abs(own.y()) < width / 2;
    }

    /** Returns how many nodes a side interpolate the field of a source at a distance. */
    int nodes(double distance, Slab slab) {
      double half = Math.max(length, width) / 2;
      double reach = distance / half;
      return (int)
          Math.min(
              32,
              Math.ceil(
                  Math.max(
                      3 / Math.log(reach + Math.sqrt(1 + reach * reach)),
                      3.5 + 1.3 * slab.surfaceWave() * half)));
    }
  }

  @Override
  public List<Shape> shapes() {
    return List.of(PATCH);
  }

  @Override
  public Solution solve(Structure structure, Warnings warnings, Progress progress) {
    Slab slab = slab(structure, warnings);
    List<Patch> patches =
        structure.radiators().stream().map(radiator -> patch(radiator, structure, slab)).toList();
    MomentMatrix.offsets(patches.stream().mapToInt(any -> 8).toArray());
    double gap = leastGap(patches, warnings);
    // Powers of two let the modes serve again after a small move.
    double near =
        Math.scalb(slab.height(), Math.getExponent(Math.min(gap, 1 / slab.k()) / slab.height()));
    double wavelength = structure.frequency().wavelengthMetres();
    Positions places = new Positions(patches.stream().map(Patch::place).toList());
    double span =
        Math.hypot(places.extent(Position::x), places.extent(Position::y))
            + patches.stream()
                .mapToDouble(patch -> Math.hypot(patch.length(), patch.width()))
                .max()
                .orElseThrow();
    if (span > WIDEST * wavelength) {
      throw new InputException(
          "The array is "
              + Unit.WAVELENGTH.format(span / wavelength)
              + " across, and the limit for patches is "
              + Numbers.exact(WIDEST)
              + " λ.",
          "Check the units, or simulate a part of it.");
    }
    progress.report("Solving one patch", 0);
    List<PatchModes> modes =
        patches.stream()
            .map(
                patch ->
                    PatchModes.of(
                        new PatchModes.Key(
                            slab,
                            patch.length(),
                            patch.width(),
                            inset(patch, structure, warnings),
                            near,
                            structure.refinement())))
            .toList();
    int[] offsets = MomentMatrix.offsets(modes.stream().mapToInt(own -> own.self.rows()).toArray());
    double reach = Math.ceil(span / wavelength) * wavelength;
    GreenTable table =
        TABLES.get(List.of(slab, near, reach), () -> new GreenTable(slab, near, reach, false));
    ComplexMatrix z =
        MomentMatrix.fill(
            offsets,
            new MomentMatrix.Pairs() {
              @Override
              public Object key(int first, int second) {
                Patch own = patches.get(first);
                return List.of(
                    modes.get(first),
                    modes.get(second),
                    MomentMatrix.rounded(
                        own.frame().own(patches.get(second).place().minus(own.place())),
                        1e-8 / slab.k()),
                    MomentMatrix.rounded(own.frame().own(patches.get(second).frame().x()), 1e-9));
              }

              @Override
              public ComplexMatrix block(int first, int second) {
                double distance =
                    patches.get(first).gap(patches.get(second)) / structure.refinement();
                IntFunction<Sampled> placed =
                    n ->
                        modes
                            .get(n)
                            .sampled(patches.get(n).nodes(distance, slab))
                            .placed(patches.get(n).frame(), patches.get(n).place());
                return first == second
                    ? modes.get(first).self
                    : placed.apply(first).reactions(placed.apply(second), table);
              }
            },
            progress);
    return new PatchSolution(structure, slab, patches, modes, offsets, z);
  }

  private static double[] sizes(Radiator radiator, Structure structure) {
    return radiator.sizes(structure.frequency(), 2, PATCH.example());
  }

  private static Slab slab(Structure structure, Warnings warnings) {
    double permittivity =
        structure
            .permittivity()
            .orElseThrow(
                () ->
                    new InputException(
                        "Patches need the permittivity of their substrate.",
                        "Give --permittivity, such as 2.94."));
    double[] stated =
        structure.radiators().stream()
            .mapToDouble(radiator -> sizes(radiator, structure)[0])
            .distinct()
            .toArray();
    double height =
        structure.groundDepth().orElse(0) > 0 ? structure.groundDepth().getAsDouble() : stated[0];
    if (Arrays.stream(stated).anyMatch(own -> Math.abs(own - height) > 1e-6 * height)) {
      warnings.add(
          "The patches are simulated on one substrate, "
              + Length.ofMetres(height)
              + " thick, though an element states another thickness.");
    }
    double wavelength = structure.frequency().wavelengthMetres();
    double thickest = wavelength * Math.min(0.25 / Math.sqrt(permittivity), 0.1);
    if (height > thickest || height < 5e-4 * wavelength) {
      throw new InputException(
          "The substrate is "
              + Numbers.significant(height / wavelength, 3)
              + " λ thick, and must be from 0.0005 λ to "
              + Numbers.significant(thickest / wavelength, 3)
              + " λ: at most 0.1 λ, and a quarter of a wavelength in it.",
          "Check the units, or use a full field solver.");
    }
    if (height * Math.sqrt(permittivity) > THIN * wavelength) {
      warnings.add(
          "The substrate is thicker than "
              + THIN
              + " of a wavelength in it, so the probes' reactance is only approximate.");
    }
    return new Slab(
        structure.frequency().wavenumber(), height, permittivity, structure.lossTangent());
  }

  private static Patch patch(Radiator radiator, Structure structure, Slab slab) {
    double[] sizes = sizes(radiator, structure);
    double width = sizes[sizes.length - 1];
    if (radiator.frame().z().z() < 1 - 1e-9
        || Math.abs(radiator.place().z() - structure.radiators().get(0).place().z())
            > 1e-3 * slab.height()) {
      throw new InputException(
          "Patches must lie in one plane, facing +z.", "Give them one z, and no tilt.");
    }
    if (Math.max(sizes[1], width) * slab.slowest() > 3 * Math.PI
        || Math.min(sizes[1], width) < slab.height() / 2
        || Math.max(sizes[1] / width, width / sizes[1]) > 10) {
      throw new InputException(
          "A patch's sides must be from half the substrate's thickness to 1.5 wavelengths in it, and within a factor of 10 of each other.",
          "Check their units and their order: "
              + PATCH.example()
              + " is the thickness, the length and the width.");
    }
    return new Patch(
        sizes[1],
        width,
        new Position(radiator.place().x(), radiator.place().y(), 0),
        radiator.reversed() ? radiator.frame().turn(Frame.of(0, 0, 180)) : radiator.frame());
  }

  private static double inset(Patch patch, Structure structure, Warnings warnings) {
    double inset = structure.inset().orElse(0.3 * patch.length());
    if (structure.inset().isEmpty()) {
      warnings.add("No inset is given, so each probe stands 0.3 of the length from the edge.");
    }
    if (Math.abs(inset / patch.length() - 0.5) > 0.45) {
      throw new InputException(
          "The probe must stand on the patch, at least a 20th of its length from the edge.",
          "Correct the inset.");
    }
    return inset;
  }

  private static double leastGap(List<Patch> patches, Warnings warnings) {
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < patches.size(); m++) {
      double side = Math.max(patches.get(m).length(), patches.get(m).width());
      for (int n = 0; n < m; n++) {
        double gap = patches.get(m).gap(patches.get(n));
        if (gap < side / 100) {
          throw new InputException(
              "Patches "
                  + (n + 1)
                  + " and "
                  + (m + 1)
                  + " overlap, or are nearer than a 100th of their longer side.",
              "Move them apart.");
        }
        if (gap < side / 30) {
          warnings.add(
              "Some patches are nearer than a 30th of their longer side, so their coupling is only approximate.");
        }
        least = Math.min(least, gap);
      }
    }
    return least;
  }
}
