package org.keila.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Warnings;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.format.Dataset;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Seeded;

/** Seeded values are saved and read back, and must be the very same numbers. */
class WritersTest extends InFolder {
  private final Seeded seeded = new Seeded(5);
  private final List<Frequency> frequencies =
      List.of(new Frequency(1.5e9), new Frequency(2.25e9), new Frequency(3e9));

  private Dataset saved(String name, Function<Frequency, Result.Builder> result) {
    List<Path> files =
        folder.save(
            name,
            frequencies.stream()
                .map(frequency -> result.apply(frequency).build())
                .toArray(Result[]::new));
    Dataset data = folder.read(files.stream().map(Path::toString).collect(Collectors.joining("|")));
    assertEquals(frequencies, data.frequencies());
    return data;
  }

  @ParameterizedTest
  @CsvSource({"a.csv, 3", "a.ffd, 11", "a.npz, 3", "a.mat, 3", "a.ffd, 1", "a.mat, 1", "a.npz, 1"})
  void spheresReadBackEqual(String name, int elements) {
    Directions grid = Directions.grid(new double[] {-30, 0, 30}, new double[] {0, 45, 90});
    List<ComplexMatrix> fields =
        frequencies.stream().map(any -> seeded.matrix(elements, grid.columns())).toList();
    Sweep<PatternSet> read =
        saved(
                name,
                f ->
                    Result.at(f)
                        .patterns(
                            "p", "P", PatternSet.of(f, grid, fields.get(frequencies.indexOf(f)))))
            .phasedPatterns();
    for (int f = 0; f < frequencies.size(); f++) {
      Directions at = read.get(f).directions();
      int[] columns =
          IntStream.range(0, 18)
              .map(
                  c ->
                      2 * (3 * (int) (at.theta(c / 2) / 30 + 1) + (int) (at.phi(c / 2) / 45))
                          + c % 2)
              .toArray();
      assertEquals(fields.get(f).selectColumns(columns), read.get(f).fields());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.mat", "a.npz"})
  void cutsWithNoFrequencyOrNoPhaseReadBackEqual(String name) {
    PatternSet cut =
        PatternSet.of(Frequency.UNSTATED, Directions.cut(3, -1, 1), seeded.matrix(3, 3));
    PatternSet levels =
        cut.withFields(cut.fields().map(value -> Complex.real(value.abs())))
            .with(Conditions.UNKNOWN.withoutPhase());
    for (PatternSet set : List.of(cut, levels)) {
      folder.save(name, Result.at(Frequency.UNSTATED).patterns("p", "P", set).build());
      PatternSet read = folder.patterns(name);
      assertEquals(
          List.of(set.frequency(), set.directions(), set.fields(), set.conditions().hasPhase()),
          List.of(
              read.frequency(), read.directions(), read.fields(), read.conditions().hasPhase()));
    }
  }

  @ParameterizedTest
  @CsvSource({"a.s1p, 1", "a.s2p, 2", "a.s5p, 5", "a.ts, 2", "a.mat, 3", "a.csv, 3"})
  void networksReadBackEqualWithTheirOwnReferences(String name, int ports) {
    List<Function<Frequency, ComplexVector>> references =
        List.of(
            f -> ComplexVector.filled(ports, Complex.real(75)),
            f -> ComplexVector.of(ports, n -> Complex.real(50 + n)),
            f -> ComplexVector.of(ports, n -> new Complex(f.hertz() / 1e8, n + 1)));
    List<String> names =
        name.endsWith("csv")
            ? Network.numbered(ports)
            : IntStream.range(0, ports).mapToObj(n -> "P" + n).toList();
    for (Function<Frequency, ComplexVector> ohms : references) {
      List<Network> networks =
          frequencies.stream()
              .map(
                  f ->
                      new Network(
                          f,
                          seeded.matrix(ports, ports),
                          ohms.apply(f),
                          ohms.apply(f).get(0).im() == 0 ? Waves.POWER : Waves.PSEUDO,
                          names))
              .toList();
      Sweep<Network> read =
          saved(
                  name,
                  f -> Result.at(f).network("matrix", "S", networks.get(frequencies.indexOf(f))))
              .requireNetwork();
      assertEquals(networks, IntStream.range(0, 3).mapToObj(read::get).toList());
    }
  }

  /** A matched 75 Ω load reflects (75 − 50)/(75 + 50) against 50 Ω. */
  @Test
  void aNewReferenceIsNeverWrittenWithoutChangingS() {
    folder.write("a.s1p", "# GHz S RI R 75\n1 0 0\n");
    folder.save(
        "b.s1p", Engines.run("convert", folder.arguments("files=a.s1p", "renormalise=50")).first());
    assertTrue(folder.text("b.s1p").contains("R 50\n"));
    assertClose(
        Complex.real(0.2), folder.read("b.s1p").requireNetwork().get(0).s().get(0, 0), 1e-15);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.csv", "a.json", "a.mat"})
  void savedFeedsAreAcceptedAsFeeds(String name) {
    Feed feed = seeded.feed(3).without(Set.of(1));
    saved(
        name,
        f ->
            Result.at(f)
                .feed("feed", "Feed", feed, List.of("b", "=a", "c"))
                .matrix("matrix", "K", seeded.matrix(3, 3)));
    Feed read =
        new Inputs(folder.arguments("feed=" + name), Warnings.IGNORED)
            .get(ArrayInputs.FEED)
            .on(new Aperture(3, Optional.empty(), frequencies.get(1)));
    assertEquals(feed, read);
  }

  @Test
  void hfssSourcesAreInWattsAndDegrees() {
    Feed feed = new Feed(ComplexVector.of(new Complex(0, 0.5), Complex.real(-2)));
    folder.save(
        "a.hfss.csv",
        Result.at(Frequency.UNSTATED).feed("feed", "Feed", feed, List.of("A[1,1]T", "2")).build());
    assertEquals(
        "Source,Magnitude,Phase\n\"A[1,1]T\",0.25W,90deg\n2:1,4W,180deg\n",
        folder.text("a.hfss.csv"));
    assertClose(feed.waves(), folder.read("a.hfss.csv").requireFeed().get(0).waves(), 1e-15);
  }

  @Test
  void tablesAndMatricesAreSavedAsPlainValuesAndTextNeverAsAFormula() {
    Table table =
        Table.named("name", "Name", List.of("=SUM(A1)", " @x", "-3"))
            .numbers("lengthM", "Length", Unit.METRE, new double[] {0.5, Double.NaN, -1});
    folder.save("a.csv", Result.at(Frequency.UNSTATED).add("t", "T", table).build());
    assertEquals("name,length_m\n'=SUM(A1),0.5\n' @x,\n-3,-1\n", folder.text("a.csv"));
    folder.save(
        "a.csv", Result.at(new Frequency(5)).matrix("k", "K", Folder.row(1, 2, 3, 4)).build());
    assertEquals("frequency_hz,row,column,re,im\n5,1,1,1,2\n5,1,2,3,4\n", folder.text("a.csv"));
  }

  @Test
  void whatAFormatCannotHoldIsRefusedAndLeavesNoFile() throws IOException {
    Result uneven =
        Result.at(frequencies.get(0))
            .patterns(
                "p",
                "P",
                PatternSet.of(frequencies.get(0), Directions.cut(0, 1, 5), seeded.matrix(2, 3)))
            .network("s", "S", Network.of(frequencies.get(0), seeded.matrix(2, 2)))
            .build();
    assertRefused(() -> folder.save("a.ffd", uneven), "evenly spaced");
    assertRefused(() -> folder.save("a.s3p", uneven), ".s2p");
    try (Stream<Path> files = Files.list(folder.path)) {
      assertEquals(List.of(), files.toList());
    }
  }
}
