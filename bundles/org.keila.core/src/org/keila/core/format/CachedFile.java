package org.keila.core.format;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.DoubleBuffer;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.internal.cache.CacheCodec;
import org.keila.core.internal.cache.CacheFolder;
import org.keila.core.internal.cache.CacheInput;
import org.keila.core.internal.cache.FileStamp;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/**
 * A file's patterns and network, served from the cache where it has them. One entry says what the
 * file holds. The values follow in pages of a few frequencies, each written when it is first
 * needed. The file itself is parsed only on a miss.
 */
final class CachedFile {
  /** A page holds the frequencies of about this much of the file, and at least one. */
  private static final double PAGE_BYTES = 4 << 20;

  private final CacheFolder cache;
  private final Candidate origin;
  private final FileStamp stamp;
  private final String key;
  private final Remarks remarks;
  private final Supplier<Dataset> parsed;

  private CachedFile(
      CacheFolder cache,
      Candidate origin,
      Inputs inputs,
      Remarks remarks,
      Supplier<Dataset> parse) {
    this.cache = cache;
    this.origin = origin;
    this.remarks = remarks;
    stamp = origin.attempt(() -> FileStamp.of(origin.file()));
    key = key(origin, inputs);
    parsed =
        new Lazy<>(
            () -> {
              Dataset data = parse.get();
              requireUnchanged();
              return data;
            });
  }

  /** Returns what {@code parse} would, and adds the remarks that it would. */
  static Dataset open(Candidate origin, Inputs inputs, Remarks remarks, Supplier<Dataset> parse) {
    return CacheFolder.current()
        .map(cache -> new CachedFile(cache, origin, inputs, remarks, parse).dataset(inputs))
        .orElseGet(parse);
  }

  /**
   * The name is part of it since readers consult it, and the reader's jar stands for its version.
   */
  private static String key(Candidate origin, Inputs inputs) {
    FormatReader reader = origin.reader();
    CodeSource code = reader.getClass().getProtectionDomain().getCodeSource();
    List<String> parts =
        new ArrayList<>(
            List.of(
                ContentHash.of(origin.file()),
                String.valueOf(origin.file().getFileName()),
                origin.format(),
                code == null ? "" : String.valueOf(code.getLocation())));
    for (Input<?> setting : reader.settings()) {
      parts.add(
          inputs.arguments().words().containsKey(inputs.claims().nameOf(setting))
              ? inputs.text(setting)
              : String.valueOf(inputs.peek(setting)));
    }
    return String.join("\n", parts);
  }

  private Dataset dataset(Inputs inputs) {
    Optional<CacheInput> summary = cache.read(key);
    if (summary.isPresent()) {
      CacheInput in = summary.get();
      in.texts().forEach(remarks::add);
      return paged(in.texts(), frequencies(in.numbers()), frequencies(in.numbers()));
    }
    Dataset data = parsed.get();
    List<Frequency> ofPatterns = data.patterns().map(Band::frequencies).orElse(List.of());
    List<Frequency> ofNetwork = data.network().map(Band::frequencies).orElse(List.of());
    // What rests on other files too, or holds more than sweeps, is not cached.
    boolean stored =
        inputs.files().isEmpty()
            && data.positions().isEmpty()
            && data.feed().isEmpty()
            && cache.write(
                key,
                out -> {
                  out.texts(remarks.texts());
                  out.texts(data.names());
                  out.numbers(
                      DoubleBuffer.wrap(
                          ofPatterns.stream().mapToDouble(Frequency::hertz).toArray()));
                  out.numbers(
                      DoubleBuffer.wrap(
                          ofNetwork.stream().mapToDouble(Frequency::hertz).toArray()));
                });
    return stored ? paged(data.names(), ofPatterns, ofNetwork) : data;
  }

  private static List<Frequency> frequencies(double[] hertz) {
    return Arrays.stream(hertz).mapToObj(Frequency::new).toList();
  }

  private Dataset paged(List<String> names, List<Frequency> ofPatterns, List<Frequency> ofNetwork) {
    String source = origin.file().toString();
    Dataset data = Dataset.from(source);
    if (!ofPatterns.isEmpty()) {
      data =
          data.withPatterns(
              PatternSet.sweep(
                  source,
                  ofPatterns,
                  new Pages<>(
                      "patterns", ofPatterns, new CacheCodec.Patterns(cache), Dataset::patterns)),
              names);
    }
    if (!ofNetwork.isEmpty()) {
      data =
          data.withNetwork(
              Network.sweep(
                  source,
                  ofNetwork,
                  new Pages<>("network", ofNetwork, new CacheCodec.Networks(), Dataset::network)));
    }
    return data;
  }

  /** Values from another content must never be stored under this one's hash. */
  private void requireUnchanged() {
    if (!origin.attempt(() -> FileStamp.of(origin.file())).text().equals(stamp.text())) {
      throw new InputException("The file changed while it was in use.", "Try again.")
          .in(origin.file());
    }
  }

  /** A page holds its values, then the remarks, then where each of those begins. */
  private final class Pages<T> implements IntFunction<T> {
    private final String kind;
    private final List<Frequency> frequencies;
    private final CacheCodec<T> codec;
    private final Function<Dataset, Optional<Sweep<T>>> part;
    private final int length;
    private boolean writable = true;
    private int latestStart = -1;
    private WeakReference<CacheInput> latest = new WeakReference<>(null);

    Pages(
        String kind,
        List<Frequency> frequencies,
        CacheCodec<T> codec,
        Function<Dataset, Optional<Sweep<T>>> part) {
      this.kind = kind;
      this.frequencies = frequencies;
      this.codec = codec;
      this.part = part;
      length =
          (int) Math.ceil(frequencies.size() * Math.min(1, PAGE_BYTES / (double) stamp.size()));
    }

    @Override
    public synchronized T apply(int index) {
      int start = index - index % length;
      int count = Math.min(length, frequencies.size() - start);
      Optional<CacheInput> page =
          Optional.ofNullable(start == latestStart ? latest.get() : null)
              .or(() -> cache.read(pageKey(start)));
      if (page.isPresent()) {
        latestStart = start;
        latest = new WeakReference<>(page.get());
        item(page.get(), count, count).texts().forEach(remarks::add);
      }
      return page.flatMap(in -> codec.read(frequencies.get(index), item(in, index - start, count)))
          .orElseGet(() -> fill(index, start, count));
    }

    private CacheInput item(CacheInput page, int number, int count) {
      return page.from(page.from((number - count - 1) * Integer.BYTES).whole());
    }

    private T fill(int index, int start, int count) {
      Sweep<T> sweep = part.apply(parsed.get()).orElseThrow();
      T wanted = sweep.load(index);
      writable =
          writable
              && cache.write(
                  pageKey(start),
                  out -> {
                    int[] places = new int[count + 1];
                    try {
                      for (int i = 0; i < count; i++) {
                        places[i] = out.position();
                        codec.write(start + i == index ? wanted : sweep.load(start + i), out);
                      }
                      requireUnchanged();
                    } catch (InputException e) {
                      // A fault at another frequency is told when that one is asked for.
                      throw new IOException(e);
                    }
                    places[count] = out.position();
                    out.texts(remarks.texts());
                    for (int place : places) {
                      out.whole(place);
                    }
                  });
      return wanted;
    }

    private String pageKey(int start) {
      return String.join("\n", key, kind, Integer.toString(start));
    }
  }
}
