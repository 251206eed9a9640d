package org.keila.calibration.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.keila.core.InputException;
import org.keila.core.input.InputType;
import org.keila.core.units.Decibels;
import org.keila.core.units.Sweep;
import org.keila.formats.table.TitledTable;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * What a probe read at one frequency.
 *
 * @param labels the beam of each reading or, where one channel was on at a time, that channel
 * @param values complex, or else amplitudes
 */
record Readings(List<String> labels, ComplexVector values, boolean hasPhase) {
  private static final String EXAMPLE = "beam,power_dB or beam,re,im";

  static final InputType<Sweep<Readings>> TYPE =
      new InputType<>(
          InputType.Kind.FILE,
          "FILE",
          (words, context) ->
              read(
                  TitledTable.read(
                      context.path(words.get(0)),
                      Settings.BEAM + "|" + TitledTable.ELEMENT,
                      EXAMPLE,
                      context)));

  private static Sweep<Readings> read(TitledTable table) {
    int label =
        table.find(Settings.BEAM).orElseGet(() -> table.column(TitledTable.ELEMENT, EXAMPLE));
    Optional<Function<TitledTable.Row, Complex>> complex = table.complex();
    Function<TitledTable.Row, Complex> value =
        complex
            .or(
                () ->
                    table
                        .levelDb()
                        .map(
                            level ->
                                row ->
                                    Complex.real(Decibels.toAmplitude(level.applyAsDouble(row)))))
            .orElseThrow(() -> table.lacks(EXAMPLE));
    return table.sweep(
        rows -> {
          ComplexVector values = ComplexVector.of(rows.stream().map(value).toList());
          if (!(values.maxAbs() > 1e-100 && values.maxAbs() < 1e100)) {
            throw new InputException(
                    "The readings are all zero, or beyond any meter.", "Check the table.")
                .in(table.file());
          }
          return new Readings(
              rows.stream().map(row -> row.label(label)).toList(), values, complex.isPresent());
        });
  }
}
