package org.keila.simulation;

import java.util.List;
import java.util.OptionalDouble;
import org.keila.core.units.Frequency;

/**
 * What a {@link Solver} is asked to solve. Lengths are in metres.
 *
 * @param groundDepth how far a perfect, infinite ground plane lies below z = 0, if there is one
 * @param permittivity the relative permittivity of the substrate, if it is stated
 * @param inset how far a patch's probe lies from its edge, if it is stated
 * @param refinement multiplies the usual number of functions on each element
 * @since 0.2.0
 */
public record Structure(
    Frequency frequency,
    List<Radiator> radiators,
    OptionalDouble groundDepth,
    OptionalDouble permittivity,
    double lossTangent,
    OptionalDouble inset,
    int refinement) {
  public Structure {
    radiators = List.copyOf(radiators);
  }

  public Structure with(List<Radiator> others) {
    return new Structure(
        frequency, others, groundDepth, permittivity, lossTangent, inset, refinement);
  }
}
