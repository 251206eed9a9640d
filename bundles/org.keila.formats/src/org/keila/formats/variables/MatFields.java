package org.keila.formats.variables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.formats.field.Basis;
import org.keila.formats.field.Samples;
import org.keila.formats.table.Quantity;
import org.keila.formats.text.Limits;
import org.keila.numerics.ComplexVector;

/** The one array of a cut or the two of a sphere, with the angles that index them. */
final class MatFields {
  private final List<Numeric> fields;
  private final FieldLayout layout;
  private final Directions directions;
  private final int azimuths;
  private final Basis.Conversion basis;

  MatFields(List<Numeric> fields, Variables variables, int frequencies, Inputs settings) {
    this.fields = fields;
    basis = Basis.THETA_PHI.chosen(settings);
    Numeric field = fields.get(0);
    boolean cut = fields.size() == 1;
    Numeric theta = polarAngles(variables);
    double[] polar = variables.values(theta, Quantity.ANGLE);
    double[] azimuth =
        cut
            ? polar
            : variables.values(
                variables.find("phi").orElseThrow(() -> variables.question("There is θ but no φ.")),
                Quantity.ANGLE);
    azimuths = azimuth.length;
    List<Integer> dimensions = merged(field.dimensions(), theta.dimensions());
    List<String> stated =
        settings.find(Variables.DIMENSIONS).orElseGet(() -> variables.texts("dimensions"));
    // θ and φ of one length list the directions, unless the field has that length twice.
    boolean listed =
        cut
            || (polar.length == azimuths
                && (stated.isEmpty()
                    ? Collections.frequency(dimensions, azimuths) < 2
                    : stated.contains("direction")));
    layout =
        new FieldLayout(
            field.toString(),
            dimensions,
            listed
                ? Map.of("direction", polar.length, "frequency", frequencies)
                : Map.of("theta", polar.length, "phi", azimuths, "frequency", frequencies),
            stated);
    directions =
        cut
            ? Directions.cut(polar)
            : listed ? Directions.sphere(polar, azimuth) : Directions.grid(polar, azimuth);
  }

  private Numeric polarAngles(Variables variables) {
    Numeric field = fields.get(0);
    if (!field.dimensions().equals(fields.get(fields.size() - 1).dimensions())) {
      throw variables.question(field + " and " + fields.get(1) + " differ in size.");
    }
    Optional<Numeric> angle = fields.size() == 1 ? variables.find("angle") : Optional.empty();
    if (fields.size() == 1
        && angle.isEmpty()
        && variables.find("phi").filter(phi -> phi.size() > 1).isPresent()) {
      throw variables.question("There is φ, but not the two components of the field.");
    }
    return angle
        .or(() -> variables.find("theta"))
        .orElseThrow(() -> variables.question("The angles of " + field.name + " are not found."));
  }

  /** Angles that are matrices, as meshgrid makes them, join two dimensions into one list. */
  private static List<Integer> merged(List<Integer> field, List<Integer> angles) {
    int at = angles.contains(1) ? -1 : Collections.indexOfSubList(field, angles);
    List<Integer> dimensions = new ArrayList<>(field);
    if (at >= 0) {
      dimensions.subList(at, at + angles.size()).clear();
      dimensions.add(at, angles.stream().reduce(1, (a, b) -> a * b));
    }
    return dimensions;
  }

  int elements() {
    return Limits.count(layout.elements(), Limits.ELEMENTS, "elements");
  }

  /** Real arrays are taken for magnitudes. */
  Conditions conditions() {
    return fields.stream().anyMatch(Numeric::isComplex)
        ? Conditions.UNKNOWN
        : Conditions.UNKNOWN.withoutPhase();
  }

  /** Returns one element's pattern at a place in the file's list of frequencies. */
  PatternSet pattern(int element, int frequency, Conditions conditions) {
    int first = element * layout.stride("element") + frequency * layout.stride("frequency");
    int perDirection = layout.stride("direction");
    int perTheta = layout.stride("theta");
    int perPhi = layout.stride("phi");
    ComplexVector row =
        ComplexVector.of(
            directions.columns(),
            column -> {
              int i = column / fields.size();
              return fields
                  .get(column % fields.size())
                  .get(first + i * perDirection + i / azimuths * perTheta + i % azimuths * perPhi);
            });
    return Samples.pattern(directions, row.asRow().toArray(), basis, conditions);
  }
}
