package org.keila.formats.table;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;

/**
 * Makes patterns of a table's traces: cuts of those with one component, and spheres of the rest.
 */
final class TracedPatterns {
  private final Traces traces;
  private final Conditions conditions;
  private final Map<String, Position> positions;
  private final Warnings warnings;
  private final List<Component> components;
  private final boolean cuts;

  /** Whether the angle of a cut is the elevation. */
  private final boolean fromHorizon;

  private final Basis.Conversion basis;

  TracedPatterns(
      Traces traces,
      boolean twoAngles,
      boolean elevation,
      Conditions conditions,
      Map<String, Position> positions,
      Inputs settings) {
    if (traces.all.isEmpty()) {
      throw new InputException("The file holds no data under its titles.", "Export it again.");
    }
    this.traces = traces;
    this.conditions = conditions;
    this.positions = positions;
    warnings = settings.warnings();
    components = components(traces, conditions);
    Component first = components.get(0);
    cuts = components.size() == 1 && traces.isLine() && !(twoAngles && first.isNamed());
    fromHorizon = elevation && traces.isPlanar();
    basis = components.size() == 3 ? Basis.AS_IT_IS : first.basis.chosen(settings);
    if (!cuts && elevation) {
      warnings.add(
          "Azimuth is read as φ, and elevation as 90° − θ. If the array's boresight lies at azimuth 0 and elevation 0, give --axes y,z,x.");
    }
    if (!cuts && conditions.hasPhase()) {
      checkPolarisation(first, twoAngles, elevation, Basis.isChosen(settings));
    } else if (!cuts && !first.isNamed()) {
      warnings.add(
          "It holds a total level, with no polarisation. That is kept in the place of Eθ, with Eφ as zero.");
    }
  }

  private static List<Component> components(Traces traces, Conditions conditions) {
    List<Component> all =
        traces.all.keySet().stream().map(Traces.Key::component).distinct().sorted().toList();
    Component first = all.get(0);
    boolean pair =
        all.size() == 2
            && first.isNamed()
            && first.place == 0
            && all.get(1).ordinal() == first.ordinal() + 1;
    if (all.size() == 1
        ? first == Component.Z
        : !pair && !(all.size() == 3 && first == Component.X && conditions.hasPhase())) {
      throw Tables.question(
          "The table has the components "
              + all.stream().map(InputType::spelling).collect(Collectors.joining(", "))
              + ", and one pair is needed, or x, y and z with phase.");
    }
    return all;
  }

  private void checkPolarisation(
      Component first, boolean twoAngles, boolean elevation, boolean chosen) {
    if (!first.isNamed() && !chosen && elevation) {
      warnings.add(
          "It names no polarisation, so its values are taken as Eθ. If the probe was horizontal, give --basis phi-theta.");
    } else if (!first.isNamed() && !chosen) {
      throw new InputException(
          "The table has one value in each direction of a sphere, and does not say of which polarisation.",
          "Give --basis, whose first component it then is, or title it as in etheta_re.");
    }
    if (components.size() == 1) {
      warnings.add("It holds one component, and the other is taken as zero.");
    }
    if (first == Component.CO && !chosen) {
      warnings.add(
          "Co-polar is taken to lie along x, by Ludwig's third definition. If it lies along y, give --basis ludwig-y.");
    }
    if ((first == Component.X || first == Component.Y) && components.size() < 3 && !chosen) {
      warnings.add("It has no Ez, so Ex and Ey are taken to follow Ludwig's third definition.");
    }
    if (!twoAngles) {
      warnings.add(
          "It has one angle, so the cut is taken to lie at φ = 0 or, if that angle is φ, at θ = 90°.");
    }
  }

  PatternBlocks blocks() {
    traces.requireWhole();
    traces.spool();
    Map<Frequency, Map<String, List<Traces.Key>>> byFrequency =
        traces.all.keySet().stream()
            .collect(
                Collectors.groupingBy(
                    Traces.Key::frequency,
                    TreeMap::new,
                    Collectors.groupingBy(Traces.Key::element)));
    List<String> order =
        Rows.ordered(traces.all.keySet().stream().map(Traces.Key::element).distinct().toList());
    PatternBlocks blocks = new PatternBlocks();
    int mostGaps = 0;
    for (Map<String, List<Traces.Key>> elements : byFrequency.values()) {
      List<Traces.Trace> all = traces(elements.values().stream().flatMap(List::stream).toList());
      Optional<BitSet> shared = gaps(all);
      mostGaps =
          Math.max(
              mostGaps,
              shared
                  .map(BitSet::cardinality)
                  .orElseGet(() -> all.stream().mapToInt(trace -> trace.gaps.cardinality()).sum()));
      for (String element : order.stream().filter(elements::containsKey).toList()) {
        List<Traces.Key> keys = Objects.requireNonNull(elements.get(element));
        BitSet gaps =
            shared
                .or(() -> gaps(traces(keys)))
                .filter(any -> keys.size() == components.size())
                .orElseThrow(
                    () ->
                        new InputException(
                            "The components of element "
                                + element
                                + " are not given in the same directions, so the file may be cut off.",
                            "Give each in every direction."));
        if (gaps.cardinality() == traces(keys).get(0).size()) {
          throw new InputException(
              "Every direction has an empty cell.",
              "Pass over empty columns with " + TableReader.COLUMNS + ".");
        }
        blocks.add(keys.get(0).frequency(), element, () -> pattern(keys, gaps));
      }
    }
    if (mostGaps > 0) {
      warnings.add(
          mostGaps
              + (mostGaps == 1
                  ? " direction has an empty cell and is"
                  : " directions have empty cells and are")
              + " left out"
              + (byFrequency.size() > 1 ? ", at the frequency with most." : "."));
    }
    return blocks;
  }

  private List<Traces.Trace> traces(List<Traces.Key> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(traces.all.get(key))).toList();
  }

  /** Returns the places where any of some traces has a gap, if they all have the same angles. */
  private static Optional<BitSet> gaps(List<Traces.Trace> some) {
    BitSet gaps = new BitSet();
    some.forEach(trace -> gaps.or(trace.gaps));
    return some.stream().allMatch(some.get(0)::hasAnglesOf) ? Optional.of(gaps) : Optional.empty();
  }

  private PatternSet pattern(List<Traces.Key> keys, BitSet gaps) {
    List<double[]> samples = traces(keys).stream().map(Traces.Trace::samples).toList();
    double[] first = samples.get(0);
    int[] kept =
        IntStream.range(0, first.length / 4).filter(i -> !gaps.get(i)).map(i -> 4 * i).toArray();
    Directions directions =
        cuts
            ? Directions.cut(
                IntStream.of(kept)
                    .mapToDouble(
                        at ->
                            fromHorizon
                                ? Math.IEEEremainder(
                                    90 - traces.angle(first[at], first[at + 1]), 360)
                                : traces.angle(first[at], first[at + 1]))
                    .toArray())
            : Directions.sphere(
                IntStream.of(kept).mapToDouble(at -> first[at]).toArray(),
                IntStream.of(kept).mapToDouble(at -> first[at + 1]).toArray());
    double[] values = new double[2 * directions.columns()];
    if (keys.size() == 3) {
      project(keys, samples, kept, values);
    }
    for (int k = 0; k < keys.size() && keys.size() < 3; k++) {
      int place = cuts ? 0 : keys.get(k).component().place;
      for (int i = 0; i < kept.length; i++) {
        System.arraycopy(
            samples.get(k), kept[i] + 2, values, 2 * (i * directions.components() + place), 2);
      }
    }
    Position position = positions.get(keys.get(0).element());
    return Samples.pattern(
        directions,
        values,
        basis,
        position == null ? conditions : conditions.withPositions(new Positions(List.of(position))));
  }

  /** Projects Cartesian components on θ̂ and φ̂. A far field has nothing along r̂. */
  private static void project(
      List<Traces.Key> keys, List<double[]> samples, int[] kept, double[] values) {
    double[][] axes = new double[3][];
    IntStream.range(0, 3).forEach(k -> axes[keys.get(k).component().place] = samples.get(k));
    double radial = 0;
    double whole = 0;
    for (int i = 0; i < kept.length; i++) {
      double theta = axes[0][kept[i]];
      double phi = axes[0][kept[i] + 1];
      for (int part = 0; part < 2; part++) {
        int at = kept[i] + 2 + part;
        Position field = new Position(axes[0][at], axes[1][at], axes[2][at]);
        values[4 * i + part] = field.dot(Position.alongTheta(theta, phi));
        values[4 * i + 2 + part] = field.dot(Position.alongPhi(phi));
        radial += Math.pow(field.dot(Position.towards(theta, phi)), 2);
        whole += field.dot(field);
      }
    }
    if (radial > 0.01 * whole) {
      throw new InputException(
          "Of its power, "
              + Unit.SHARE.format(radial / whole)
              + " points along the direction itself, so it is a near field, or its components and its angles have different axes.",
          "Export the far field as Eθ and Eφ.");
    }
  }
}
