package org.keila.core.internal.cache;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.DoubleStream;
import org.keila.core.Memory;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.format.ContentHash;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/** Writes values of one kind to the cache, and reads them back. */
public interface CacheCodec<T> {
  /** Writes a value, or throws {@link IOException} if the cache cannot hold all of it. */
  void write(T value, CacheOutput out) throws IOException;

  /** Reads a value, unless an entry that it needs is gone. */
  Optional<T> read(Frequency frequency, CacheInput in);

  /** Networks. */
  final class Networks implements CacheCodec<Network> {
    @Override
    public void write(Network network, CacheOutput out) throws IOException {
      out.texts(network.names());
      out.numbers(network.s().buffer());
      out.numbers(network.referenceOhms().asRow().buffer());
      out.text(network.waves().name());
    }

    @Override
    public Optional<Network> read(Frequency frequency, CacheInput in) {
      List<String> names = in.texts();
      int ports = names.size();
      return Optional.of(
          new Network(
              frequency,
              ComplexMatrix.wrap(ports, ports, in.numbers()),
              ComplexVector.wrap(in.numbers()),
              Waves.valueOf(in.text()),
              names));
    }
  }

  /** Patterns. Their directions are an entry of their own, which all files of an array share. */
  final class Patterns implements CacheCodec<PatternSet> {
    private record Stored(Path folder, String key, Directions directions) {}

    private static final AtomicReference<SoftReference<Stored>> LATEST =
        new AtomicReference<>(new SoftReference<>(null));

    private final CacheFolder cache;

    public Patterns(CacheFolder cache) {
      this.cache = cache;
    }

    @Override
    public void write(PatternSet set, CacheOutput out) throws IOException {
      Conditions conditions = set.conditions();
      if (!conditions.terminations().isEmpty()) {
        throw new IOException("Terminations cannot be stored");
      }
      out.text(store(set.directions()));
      out.texts(conditions.names());
      out.whole(conditions.hasPhase() ? 1 : 0);
      out.number(conditions.incidentWatts().orElse(Double.NaN));
      out.numbers(
          DoubleBuffer.wrap(
              conditions.positions().stream()
                  .flatMap(all -> all.points().stream())
                  .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y(), point.z()))
                  .toArray()));
      out.whole(set.elements());
      out.numbers(set.fields().buffer());
    }

    @Override
    public Optional<PatternSet> read(Frequency frequency, CacheInput in) {
      return directions(in.text())
          .map(
              directions -> {
                Conditions conditions = Conditions.UNKNOWN.withNames(in.texts());
                conditions = in.whole() == 1 ? conditions : conditions.withoutPhase();
                double watts = in.number();
                conditions = Double.isNaN(watts) ? conditions : conditions.withIncidentWatts(watts);
                double[] xyz = in.numbers();
                conditions =
                    xyz.length == 0
                        ? conditions
                        : conditions.withPositions(
                            Positions.of(
                                xyz.length / 3,
                                n -> new Position(xyz[3 * n], xyz[3 * n + 1], xyz[3 * n + 2])));
                int elements = in.whole();
                Memory.require("Holding these patterns", 1, elements, directions.columns());
                return new PatternSet(
                    frequency,
                    directions,
                    ComplexMatrix.wrap(elements, directions.columns(), in.numbers()),
                    conditions);
              });
    }

    private Optional<Stored> latest() {
      return Optional.ofNullable(Objects.requireNonNull(LATEST.get()).get())
          .filter(stored -> stored.folder().equals(cache.folder()));
    }

    private String store(Directions directions) {
      Optional<Stored> known =
          latest()
              .filter(
                  stored -> stored.directions().equals(directions) && cache.holds(stored.key()));
      if (known.isPresent()) {
        return known.get().key();
      }
      double[] theta = directions.thetas();
      double[] phi = directions.isSphere() ? directions.phis() : new double[0];
      ByteBuffer bytes =
          ByteBuffer.allocate(Integer.BYTES + Double.BYTES * (theta.length + phi.length));
      bytes.putInt(theta.length).asDoubleBuffer().put(theta).put(phi);
      String key = "directions|".concat(ContentHash.of(bytes.array()));
      cache.write(
          key,
          out -> {
            out.numbers(DoubleBuffer.wrap(theta));
            out.numbers(DoubleBuffer.wrap(phi));
          });
      LATEST.set(new SoftReference<>(new Stored(cache.folder(), key, directions)));
      return key;
    }

    private Optional<Directions> directions(String key) {
      return latest()
          .filter(stored -> stored.key().equals(key))
          .map(Stored::directions)
          .or(
              () ->
                  cache
                      .read(key)
                      .map(
                          in -> {
                            double[] theta = in.numbers();
                            double[] phi = in.numbers();
                            Directions directions =
                                phi.length == 0
                                    ? Directions.cut(theta)
                                    : Directions.sphere(theta, phi);
                            LATEST.set(
                                new SoftReference<>(new Stored(cache.folder(), key, directions)));
                            return directions;
                          }));
    }
  }
}
