package org.keila.diagnostics.internal;

import java.util.List;
import java.util.stream.Collectors;
import org.keila.core.InputException;
import org.keila.core.engine.DataTypes;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.numerics.ComplexMatrix;

/**
 * Files of patterns that are measurements in a row rather than elements, so that their order counts
 * and their names do not.
 */
final class MeasurementSequence {
  /** Reads each file alone, and puts all their patterns one under another. */
  static final InputType<Sweep<PatternSet>> TYPE =
      new InputType<>(InputType.Kind.FILES, "FILE", MeasurementSequence::read);

  private MeasurementSequence() {}

  private static Sweep<PatternSet> read(List<String> words, Inputs context) {
    List<Sweep<PatternSet>> files = DataTypes.PATTERNS.each().parse(words, context);
    List<Frequency> frequencies =
        files.get(0).frequencies().stream()
            .filter(frequency -> files.stream().allMatch(file -> file.covers(frequency)))
            .toList();
    if (frequencies.isEmpty()) {
      throw new InputException(
          "The files have no frequency in common: "
              + files.stream()
                  .map(file -> file.source() + " has " + file.extent())
                  .collect(Collectors.joining("; "))
              + ".",
          "Give measurements of the same band.");
    }
    if (frequencies.size() < files.get(0).frequencies().size()) {
      context
          .warnings()
          .add(
              "Some frequencies of "
                  + files.get(0).source()
                  + " are left out, since the other files lack them.");
    }
    return PatternSet.sweep(
        files.get(0).source() + (files.size() == 1 ? "" : " and " + (files.size() - 1) + " more"),
        frequencies,
        index -> {
          List<PatternSet> sets =
              PatternSet.aligned(
                  files.stream()
                      .map(file -> file.at(frequencies.get(index), context.warnings()))
                      .toList(),
                  context.warnings());
          return PatternSet.of(
              frequencies.get(index),
              sets.get(0).directions(),
              sets.stream().map(PatternSet::fields).reduce(ComplexMatrix::above).orElseThrow());
        });
  }
}
