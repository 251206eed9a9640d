package org.keila.calibration.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.input.InputType;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.internal.hardware.Beamformer;

/**
 * The waves that a beamformer was set to, a row for each beam.
 *
 * @param beams their labels
 */
record Settings(List<String> beams, ComplexMatrix waves) {
  static final String BEAM = "(beam|setting|reading|scandeg)(no|number|index|id)?";
  private static final String EXAMPLE =
      "beam,element,re,im or beam,element,phase_code,attenuation_code";

  /** A table that may be read several times over, which holds no band of frequencies. */
  static final InputType<TitledTable> TYPE =
      new InputType<>(
          InputType.Kind.FILE,
          "FILE",
          (words, context) -> TitledTable.read(context.path(words.get(0)), BEAM, EXAMPLE, context));

  /** Returns the number of the elements that a table names. */
  static int elements(TitledTable table) {
    return Collections.max(
            table.elements(table.column(TitledTable.ELEMENT, EXAMPLE), List.of()).values())
        + 1;
  }

  /**
   * Reads the waves. An element that a beam does not list is off. Of a table at several
   * frequencies, the nearest is taken.
   *
   * @param byCodes whether codes come before any waves beside them, as they do where the states
   *     have been measured
   */
  static Settings of(
      TitledTable table,
      List<String> names,
      Frequency frequency,
      Beamformer beamformer,
      boolean byCodes) {
    int beam = table.column(BEAM, EXAMPLE);
    int element = table.column(TitledTable.ELEMENT, EXAMPLE);
    Map<String, Integer> indices = table.elements(element, names);
    OptionalInt phase = table.find("(phase)?(code|state)");
    OptionalInt attenuation = table.find("(att|attenuation|attenuator|gain)(code|state)");
    Optional<Function<TitledTable.Row, Complex>> given =
        byCodes && phase.isPresent() ? Optional.empty() : table.complex();
    if (given.isEmpty() && phase.isEmpty()) {
      throw table.lacks(EXAMPLE);
    }
    Map<String, Map<Integer, Complex>> settings = new LinkedHashMap<>();
    for (TitledTable.Row row :
        Collections.min(
                table.byFrequency().entrySet(),
                Comparator.comparingDouble(
                    rows -> Math.abs(rows.getKey().hertz() - frequency.hertz())))
            .getValue()) {
      int channel = indices.getOrDefault(row.label(element), 0);
      Complex wave;
      try {
        wave =
            given
                .map(parts -> parts.apply(row).times(beamformer.gain(channel)))
                .orElseGet(
                    () ->
                        beamformer.listedWave(
                            channel,
                            row.whole(phase.getAsInt()),
                            attenuation.isEmpty() ? 0 : row.whole(attenuation.getAsInt())));
      } catch (InputException e) {
        throw row.fault(e.problem(), e.remedy());
      }
      if (settings.computeIfAbsent(row.label(beam), any -> new HashMap<>()).put(channel, wave)
          != null) {
        throw row.fault(
            "Element " + row.label(element) + " is set twice in beam " + row.label(beam) + ".",
            "Remove one of the rows.");
      }
    }
    List<String> beams = List.copyOf(settings.keySet());
    List<Map<Integer, Complex>> rows = List.copyOf(settings.values());
    return new Settings(
        beams,
        ComplexMatrix.of(
            rows.size(),
            names.size(),
            (row, channel) -> rows.get(row).getOrDefault(channel, Complex.ZERO)));
  }

  /** Returns the columns beam and element of a long table. */
  static Table keys(List<String> beams, List<String> names) {
    return Table.named(
            "beam",
            "Beam",
            beams.stream().flatMap(beam -> names.stream().map(any -> beam)).toList())
        .texts("element", "Element", beams.stream().flatMap(any -> names.stream()).toList());
  }

  /** Adds the columns re and im to a long table, so that it can be read back. */
  Table withWaves(Table table) {
    ComplexVector all = ComplexVector.wrap(waves.toArray());
    return table
        .numbers("re", "Real", Unit.NONE, all.mapToDouble(Complex::re))
        .numbers("im", "Imaginary", Unit.NONE, all.mapToDouble(Complex::im));
  }
}
