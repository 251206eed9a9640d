package org.keila.core.format;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.extension.Plugins;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;
import org.keila.numerics.ComplexMatrix;

/** One file, as its reader gave it. */
record SourceFile(Candidate origin, Dataset data, Remarks remarks) {
  /** Reads a file, through the cache if it is to be used. */
  static SourceFile read(Candidate origin, Inputs inputs, boolean cached) {
    if (origin.size() < FileHead.BYTES
        && origin.attempt(() -> FileHead.of(origin.file())).text().isBlank()) {
      throw new InputException("The file is empty.", "Export or copy it again.").in(origin.file());
    }
    FormatReader reader = origin.reader();
    reader.settings().forEach(inputs::find);
    Remarks remarks = new Remarks();
    Inputs own = new Inputs(inputs.arguments(), remarks, inputs.claims());
    Supplier<Dataset> parsed =
        () ->
            checked(
                origin,
                origin.attempt(() -> Plugins.returned(reader, reader.read(origin.file(), own))));
    Dataset data = cached ? CachedFile.open(origin, own, remarks, parsed) : parsed.get();
    own.files().forEach(inputs::reading);
    return new SourceFile(origin, data, remarks);
  }

  Path file() {
    return origin.file();
  }

  String fileName() {
    return String.valueOf(file().getFileName());
  }

  boolean hasPatterns() {
    return data.patterns().isPresent();
  }

  /** Sees to it that whatever is loaded later is finite, and that a refusal names the file. */
  private static Dataset checked(Candidate origin, Dataset data) {
    Dataset checked = data;
    if (data.patterns().isPresent()) {
      Sweep<PatternSet> sweep = data.patterns().get();
      checked =
          checked.withPatterns(
              PatternSet.sweep(
                  sweep.source(), sweep.frequencies(), loader(origin, sweep, PatternSet::fields)),
              origin.attempt(data::names));
    }
    if (data.network().isPresent()) {
      Sweep<Network> sweep = data.network().get();
      checked =
          checked.withNetwork(
              Network.sweep(
                  sweep.source(), sweep.frequencies(), loader(origin, sweep, Network::s)));
    }
    return checked;
  }

  private static <T> IntFunction<T> loader(
      Candidate origin, Sweep<T> sweep, Function<T, ComplexMatrix> numbers) {
    return index ->
        origin.attempt(
            () -> {
              T value = sweep.load(index);
              if (!numbers.apply(value).isFinite()) {
                throw new InputException(
                    "A value at " + sweep.frequencies().get(index) + " is too large to be true.",
                    "Check the units, above all whether the values are in dB.");
              }
              return value;
            });
  }
}
