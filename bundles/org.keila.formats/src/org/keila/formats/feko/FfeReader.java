package org.keila.formats.feko;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.keila.core.Warnings;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.text.TextFile;

/** Reads a Feko far-field file: blocks of keys, column titles and rows. */
public final class FfeReader implements FormatReader {
  @Override
  public String title() {
    return "Feko far field";
  }

  @Override
  public List<Input<?>> settings() {
    return Basis.SETTINGS;
  }

  @Override
  public Confidence recognise(FileHead head) {
    boolean marked = head.lines(6).stream().anyMatch(line -> line.startsWith("##file type"));
    return marked
        ? Confidence.CERTAIN
        : head.extension().equals("ffe") ? Confidence.LIKELY : Confidence.NO;
  }

  @Override
  public Dataset read(Path file, Inputs settings) throws IOException {
    Map<String, List<FfeBlock>> byRequest = new LinkedHashMap<>();
    TextFile.read(
        file,
        settings.warnings(),
        text -> {
          for (Optional<FfeBlock> block = FfeBlock.read(text, settings);
              block.isPresent();
              block = FfeBlock.read(text, settings)) {
            byRequest
                .computeIfAbsent(block.get().request(), any -> new ArrayList<>())
                .add(block.get());
          }
          return byRequest;
        });
    return combine(chosen(byRequest, settings.warnings())).dataset(file, settings.warnings());
  }

  /** A configuration is an element, and other requests within one are other views of it. */
  private static List<FfeBlock> chosen(Map<String, List<FfeBlock>> byRequest, Warnings warnings) {
    Map<String, FfeBlock> largest = new LinkedHashMap<>();
    byRequest.values().stream()
        .flatMap(List::stream)
        .forEach(
            block ->
                largest.merge(
                    block.configuration(),
                    block,
                    (held, other) -> other.size() > held.size() ? other : held));
    List<FfeBlock> blocks =
        largest.values().stream()
            .flatMap(
                best ->
                    Objects.requireNonNull(byRequest.get(best.request())).stream()
                        .filter(block -> block.configuration().equals(best.configuration())))
            .toList();
    if (blocks.size() < byRequest.values().stream().mapToInt(List::size).sum()) {
      warnings.add(
          "It holds several far-field requests, of which the one with most directions is read: "
              + blocks.get(0).request()
              + ".");
    }
    return blocks;
  }

  /** Blocks of one configuration at one frequency are its ports, driven in turn. */
  private static PatternBlocks combine(List<FfeBlock> all) {
    boolean named = all.stream().map(FfeBlock::configuration).distinct().count() > 1;
    Map<List<Object>, Integer> turns = new HashMap<>();
    PatternBlocks blocks = new PatternBlocks();
    for (FfeBlock block : all) {
      int turn = turns.merge(List.of(block.configuration(), block.frequency()), 1, Integer::sum);
      blocks.add(
          block.frequency(),
          named ? block.configuration() + (turn == 1 ? "" : " " + turn) : Integer.toString(turn),
          block.pattern());
    }
    return blocks;
  }
}
