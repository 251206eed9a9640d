package org.keila.formats;

import static org.keila.testsupport.Checks.assertRefused;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileSink;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Reference;

/** A scratch folder in which a test writes files, reads them, and collects the warnings. */
final class Folder {
  final Path path;
  final List<String> warnings = Collections.synchronizedList(new ArrayList<>());

  Folder(Path path) {
    this.path = path;
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  Path write(String name, byte[] bytes) {
    try {
      Path file = path.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String text(String name) {
    try {
      return Files.readString(path.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Takes settings such as "order=given". */
  Arguments arguments(String... settings) {
    Arguments arguments = Arguments.in(path);
    for (String setting : settings) {
      String[] pair = setting.split("=", 2);
      arguments = arguments.with(pair[0], pair[1]);
    }
    return arguments;
  }

  /** Takes the names of files, parted by bars. */
  Dataset read(String names, String... settings) {
    return DataFiles.read(
        Stream.of(names.split("\\|", -1)).map(path::resolve).toList(),
        new Inputs(arguments(settings), warnings::add));
  }

  PatternSet patterns(String names, String... settings) {
    return read(names, settings).patterns().orElseThrow().get(0);
  }

  /** Writes a file, and returns its patterns at the first frequency. */
  PatternSet patternsOf(String name, String text, String... settings) {
    write(name, text);
    return patterns(name, settings);
  }

  Network networkOf(String name, String text, String... settings) {
    write(name, text);
    return read(name, settings).requireNetwork().get(0);
  }

  /** Asserts that a file is refused, at once or on loading, with its name and some phrases. */
  void refuses(String name, String text, String... phrases) {
    write(name, text);
    assertRefused(
        () -> loadAll(read(name)),
        Stream.concat(Stream.of(name), Stream.of(phrases)).toArray(String[]::new));
  }

  /** Returns every number of the patterns, the network and the feed. */
  static List<ComplexMatrix> loadAll(Dataset data) {
    List<ComplexMatrix> all = new ArrayList<>();
    data.patterns()
        .ifPresent(
            sweep ->
                IntStream.range(0, sweep.frequencies().size())
                    .forEach(i -> all.add(sweep.get(i).fields())));
    data.network()
        .ifPresent(
            sweep ->
                IntStream.range(0, sweep.frequencies().size())
                    .forEach(i -> all.add(sweep.get(i).s())));
    data.feed().ifPresent(sweep -> all.add(sweep.get(0).waves().asRow()));
    return all;
  }

  /** Saves results as the command line does, and returns the files. */
  List<Path> save(String name, Result... results) {
    try (FileSink sink = new FileSink(path.resolve(name), "")) {
      sink.begin(
          Stream.of(results).map(Result::frequency).toList(),
          new Inputs(Arguments.NONE, warnings::add));
      Stream.of(results).forEach(sink::accept);
      sink.finish(Result.EMPTY, List.of());
      return sink.written();
    }
  }

  /** Returns a matrix of one row from real and imaginary parts in turn. */
  static ComplexMatrix row(double... parts) {
    return ComplexMatrix.wrap(1, parts.length / 2, parts);
  }

  static ComplexMatrix real(int size, double... entries) {
    return ComplexMatrix.of(
        size,
        entries.length / size,
        (r, c) -> Complex.real(entries[r * entries.length / size + c]));
  }

  /** Returns a sample file that lies beside the tests. */
  static Path sample(String name) {
    return Reference.root().resolve("bundles/org.keila.formats/samples").resolve(name);
  }
}
