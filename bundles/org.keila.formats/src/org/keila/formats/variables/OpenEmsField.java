package org.keila.formats.variables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.keila.core.InputException;
import org.keila.core.format.Dataset;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.Limits;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The far field that openEMS's nf2ff writes: for each frequency, Eθ and Eφ at a radius, on a grid
 * in radians.
 */
record OpenEmsField(Workspace workspace) {
  static final String FREQUENCIES = "nf2ff.Frequency";

  Dataset dataset(Path file, Inputs settings) {
    double[] theta = degrees("Mesh.theta");
    double[] phi = degrees("Mesh.phi");
    Limits.count((double) theta.length * phi.length, Limits.DIRECTIONS, "directions");
    double radius = array("Mesh.r").get(0).re();
    double[] hertz = array(FREQUENCIES).reals();
    Basis.Conversion basis = Basis.THETA_PHI.chosen(settings);
    PatternBlocks blocks = new PatternBlocks();
    for (int f = 0; f < hertz.length; f++) {
      List<IntFunction<Complex>> components =
          List.of(
              component("nf2ff.E_theta.FD.f" + f, theta.length, phi.length),
              component("nf2ff.E_phi.FD.f" + f, theta.length, phi.length));
      blocks.add(
          Limits.frequency(hertz[f], 1),
          PatternBlocks.ONLY,
          () ->
              Samples.pattern(
                  Directions.grid(theta, phi),
                  ComplexVector.of(
                          2 * theta.length * phi.length,
                          column -> components.get(column % 2).apply(column / 2).times(radius))
                      .asRow()
                      .toArray(),
                  basis,
                  Conditions.UNKNOWN));
    }
    return blocks.dataset(file, settings.warnings());
  }

  /** The angles are single precision, so they are rounded to what that can hold. */
  private double[] degrees(String name) {
    return Arrays.stream(array(name).reals())
        .map(radians -> Limits.degrees(Math.rint(Math.toDegrees(radians) * 1e4) / 1e4))
        .toArray();
  }

  /**
   * Returns the field by direction, φ changing fastest. Two real arrays are φ × θ, and one complex
   * array is θ × φ.
   */
  private IntFunction<Complex> component(String name, int thetas, int phis) {
    Numeric whole = workspace.arrays().get(name);
    List<Numeric> parts =
        whole != null ? List.of(whole) : List.of(array(name + "_real"), array(name + "_imag"));
    if (!parts.stream()
        .allMatch(
            part ->
                part.dimensions()
                    .equals(whole != null ? List.of(thetas, phis) : List.of(phis, thetas)))) {
      throw new InputException(
          parts.get(0) + " does not fit " + thetas + " values of θ and " + phis + " of φ.",
          "Run CalcNF2FF again.");
    }
    return whole != null
        ? i -> whole.get(i / phis + i % phis * thetas)
        : i -> new Complex(parts.get(0).get(i).re(), parts.get(1).get(i).re());
  }

  private Numeric array(String name) {
    return Optional.ofNullable(workspace.arrays().get(name))
        .orElseThrow(
            () ->
                new InputException(
                    "It lacks /" + name.replace('.', '/') + ".", "Run CalcNF2FF again."));
  }
}
