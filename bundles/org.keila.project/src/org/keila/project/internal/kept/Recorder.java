package org.keila.project.internal.kept;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.input.Inputs;
import org.keila.core.result.Entry;
import org.keila.core.result.Result;
import org.keila.core.result.ResultSink;
import org.keila.core.result.Table;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.model.KeilaFactory;
import org.keila.model.KeptResult;
import org.keila.model.KeptValue;
import org.keila.numerics.Complex;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.binding.Loading;

/**
 * Passes a run on to other sinks, with the warnings from reading the project's data, and notes the
 * numbers that people see first: all but the details.
 */
public final class Recorder implements ResultSink {
  private static final int DIGITS = 10;

  /** Feeds are kept whole. Of a longer list or matrix, this many evenly spread numbers are kept. */
  private static final int MOST_NUMBERS = 256;

  private final List<ResultSink> sinks;
  private final Set<String> notes;
  private final Loading loading;
  private final UnaryOperator<String> titles;
  private final List<String> frequencies = new ArrayList<>();
  private final Map<String, KeptValue> values = new LinkedHashMap<>();
  private Supplier<Set<Path>> filesRead = Set::of;

  /**
   * Takes the warnings that the loading adds to, even while the engine runs, and a change to the
   * titles of the charts.
   */
  public Recorder(
      List<? extends ResultSink> sinks,
      Set<String> notes,
      Loading loading,
      UnaryOperator<String> titles) {
    this.titles = titles;
    this.sinks = List.copyOf(sinks);
    this.notes = notes;
    this.loading = loading;
  }

  @Override
  public void begin(List<Frequency> all, Inputs inputs) {
    loading.files().forEach(inputs::reading);
    filesRead = inputs::files;
    sinks.forEach(sink -> sink.begin(all, inputs));
  }

  @Override
  public void accept(Result result) {
    frequencies.add(Numbers.exact(result.frequency().isStated() ? result.frequency().hertz() : 0));
    for (Entry entry : result.entries()) {
      if (!entry.detail()) {
        note(entry);
      }
    }
    sinks.forEach(sink -> sink.accept(result.retitled(titles)));
  }

  @Override
  public void finish(Result overview, List<String> warnings) {
    List<String> all = Stream.concat(notes.stream(), warnings.stream()).distinct().toList();
    sinks.forEach(sink -> sink.finish(overview.retitled(titles), all));
  }

  /** Returns the numbers of a finished run, and the files that gave them. */
  public KeptResult kept(ProjectFolder folder) {
    KeptResult kept = KeilaFactory.eINSTANCE.createKeptResult();
    kept.setFrequenciesHz(String.join(" ", frequencies));
    filesRead.get().stream()
        .filter(Files::isRegularFile)
        .map(folder::relative)
        .distinct()
        .sorted()
        .forEach(path -> kept.getFiles().add(folder.record(folder.resolve(path))));
    kept.getValues().addAll(values.values());
    return kept;
  }

  private void note(Entry entry) {
    if (entry.value() instanceof Table table) {
      table
          .columns()
          .forEach(
              column ->
                  note(
                      entry.key() + "." + column.key(),
                      entry.label() + ": " + column.label(),
                      column.unit(),
                      column.cells(),
                      MOST_NUMBERS));
    } else {
      note(
          entry.key(),
          entry.label(),
          unitOf(entry.value()),
          entry.value().plain(),
          entry.value() instanceof Value.OfFeed ? Integer.MAX_VALUE : MOST_NUMBERS);
    }
  }

  private void note(String key, String label, Unit unit, Object plain, int most) {
    String numbers = numbers(plain, unit.scale(), most);
    if (!numbers.isEmpty()) {
      KeptValue value =
          values.computeIfAbsent(key, absent -> KeilaFactory.eINSTANCE.createKeptValue());
      value.setKey(key);
      value.setLabel(label);
      value.setUnit(unit.symbol());
      List<String> lines = value.getNumbers();
      lines.addAll(Collections.nCopies(Math.max(0, frequencies.size() - 1 - lines.size()), ""));
      lines.add(numbers);
    }
  }

  private static Unit unitOf(Value value) {
    if (value instanceof Value.Figure figure) {
      return figure.unit();
    }
    return value instanceof Value.Figures figures ? figures.unit() : Unit.NONE;
  }

  private static String numbers(Object plain, double scale, int most) {
    List<Object> cells = new ArrayList<>();
    flatten(plain, cells);
    int count = Math.min(cells.size(), most);
    return IntStream.range(0, count)
        .mapToObj(n -> cells.get((int) ((long) n * cells.size() / count)))
        .map(
            cell ->
                cell instanceof Complex complex
                    ? Numbers.significant(complex.re(), DIGITS)
                        + ","
                        + Numbers.significant(complex.im(), DIGITS)
                    : Numbers.significant(((Number) cell).doubleValue() * scale, DIGITS))
        .collect(Collectors.joining(" "));
  }

  private static void flatten(Object plain, List<Object> cells) {
    if (plain instanceof Number || plain instanceof Complex) {
      cells.add(plain);
    } else if (plain instanceof Boolean flag) {
      cells.add(flag ? 1 : 0);
    } else if (plain instanceof List<?> list) {
      list.forEach(item -> flatten(item, cells));
    }
  }
}
