package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.array.Polarity;
import org.keila.core.array.Positions;
import org.keila.core.engine.Engines;
import org.keila.core.ideal.ElementPattern;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Polarisation;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Program;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Seeded;

/** What users get wrong, type and paste, and what becomes of their files. */
class MistakesTest {
  private static final String CHECKED = "@input/conventions-unchecked/";
  private static final String NAMED = "@input/names-ignored/";

  @TempDir Path folder;

  private Answer answer(String line) {
    return Answer.of(folder, line);
  }

  private Invocation run(String line, String... more) {
    return Invocation.run(
        folder,
        Stream.concat(
                Stream.of(line.split(" "))
                    .map(
                        word ->
                            word.startsWith("@")
                                ? Reference.path(word.substring(1)).toString()
                                : word),
                Stream.of(more))
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "conj.csv --spacing 16.97mm|--time-convention minus",
        "own.csv --spacing 16.97mm|--phase-origin element",
        "rad_as_deg.csv --spacing 16.97mm|phase_rad",
        "reverse.csv --spacing 16.97mm|--order 6,5,4,3,2,1",
        "ok.csv --spacing 16.97cm|10 times smaller",
        "ok.csv --positions " + CHECKED + "p_metres.csv|1000 times larger"
      })
  void everyCommandNamesTheLikeliestCause(String data, String phrase) {
    for (String command :
        List.of(
            "compensate --sector -90:90 --target isotropic --patterns",
            "compensate --target cosine:1 --patterns",
            "synthesize --method gain --patterns",
            "quantize --patterns",
            "inspect")) {
      assertWarns(answer(command + " " + CHECKED + data).warnings(), phrase);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ok.csv",
        "conj.csv --time-convention minus",
        "own.csv --phase-origin element",
        "reverse.csv --order 6,5,4,3,2,1"
      })
  void theNamedOptionMendsIt(String data) {
    assertEquals(List.of(), answer("inspect --spacing 16.97mm " + CHECKED + data).warnings());
  }

  @Test
  void mistakesInAPlanarArrayAreFoundToo() {
    PatternSet sound =
        Planted.coupled(
            ComplexMatrix.of(
                12,
                12,
                (m, n) -> m == n ? Complex.ONE : Complex.polar(0.2 / (m - n) / (m - n), m + n)),
            PatternSet.ideal(
                ElementPattern.parse("cosine:1")
                    .sample(Directions.wholeSphere(10), Polarisation.X, Seeded.FREQUENCY),
                Positions.grid(4, 3, 0.03, 0.04),
                new Polarity(Set.of(2)),
                Seeded.FREQUENCY));
    Function<PatternSet, List<String>> warnings =
        set -> Engines.run("phase-centres", Planted.patterns(set)).warnings();
    assertEquals(
        List.of(), warnings.apply(sound).stream().filter(text -> text.contains("phases")).toList());
    assertWarns(warnings.apply(sound.withFields(sound.fields().conjugate())), "--time-convention");
    assertWarns(
        warnings.apply(sound.at(sound.positions().map(point -> point.times(1 / 25.4)))),
        "25.4 times larger");
    assertWarns(
        warnings.apply(sound.select(0, 4, 8, 1, 5, 9, 2, 6, 10, 3, 7, 11).at(sound.positions())),
        "--order 1,4,7,10,2,5,8,11,3,6,9,12");
  }

  @Test
  void sharedPlacesActiveNetworksAndDecimalCommasAreNamed() {
    String compensate = "compensate --patterns " + CHECKED + "ok.csv --sector -90:90 ";
    assertWarns(
        answer(compensate + "--positions " + CHECKED + "p_dup.csv").warnings(),
        "Ports 5 and 6 lie at one place");
    for (String command :
        List.of(
            compensate + "--spacing 16.97mm --network",
            "compensate --method coupling-minus --spacing 16.97mm --network",
            "match --network",
            "inspect")) {
      assertWarns(answer(command + " " + CHECKED + "ma.s6p").warnings(), "not passive");
    }
    run(compensate + "--spacing 16.97mm --steer 22,5").assertRefuses("22.5");
  }

  @Test
  void namesBindInAnyOrder() throws IOException {
    String compensate = "compensate --patterns " + NAMED + "long.csv ";
    assertClose(
        new Complex(0.633, 0.045),
        answer(compensate + "--spacing 16.97mm --feed " + NAMED + "f_named.csv")
            .waves("feed")
            .get(0),
        1e-3);
    assertEquals(
        0.1565,
        answer("match --network " + NAMED + "rev.s3p --feed " + NAMED + "own_feed.csv")
            .number("reflectedPower"),
        1e-4);
    String steered = compensate + "--steer 20 --target isotropic --positions " + NAMED;
    assertEquals(answer(steered + "p_named2.csv").json(), answer(steered + "p_named.csv").json());
    Files.writeString(folder.resolve("f.csv"), "name,re,im\nmiddle,2,0\nwest,1,0\neast,3,0\n");
    String quantize = "quantize --patterns " + NAMED + "long.csv --spacing 16.97mm --feed ";
    assertEquals(
        answer(quantize + "1,2,3").waves("feed"), answer(quantize + "f.csv").waves("feed"));
    assertEquals(
        answer(quantize + "3,1 --ports 3,1").waves("feed"),
        answer(quantize + "f.csv --ports 3,1").waves("feed"));
    Files.writeString(folder.resolve("f.csv"), "name,re,im\nMiddle,2,0\nWest,1,0\nNorth,3,0\n");
    run(quantize + "f.csv").assertRefuses("f.csv", "'East' is not named");
    Files.writeString(folder.resolve("f.csv"), "name,re,im\nred,2,0\ngreen,1,0\nblue,3,0\n");
    assertWarns(answer(quantize + "f.csv").warnings(), "paired in order");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1, 1 + 2j, 3,",
        "[1 1+2i 3]",
        "1;1+2j;3",
        "[1.+0.j 1.+2.j 3.+0.j]",
        "[1, (1+2j), 3]",
        "1\t1+j*2\t3",
        "[1; 1 + 2*i; 3]"
      })
  void aPastedFeedIsRead(String feed) {
    String match = "match --json --network " + NAMED + "a.s3p --feed";
    assertEquals(run(match, "1,1+2j,3").json(), run(match, feed).json());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "network --network " + NAMED + "a.s3p --reference|75|75ohm",
        "network --network " + NAMED + "a.s3p --reference|75|75 Ω",
        "convert " + NAMED + "a.s3p --out a.csv --renormalise|75|75 Ohms",
        "synthesize --elements 4 --steer|-30|–30",
        "synthesize --elements 4 --steer|28.64788975654116|0.5rad",
        "synthesize --elements 4 --steer|20|20,",
        "synthesize --elements 4 --failed|2-3|2–3",
        "tolerance --elements 4 --gain-error 1 --trials|100|1e2"
      })
  void aValueIsReadAsItIsTyped(String command, String plain, String typed) {
    assertEquals(run(command, plain, "--json").json(), run(command, typed, "--json").json());
  }

  @Test
  void whatCannotBeReadHasItsCause() {
    run("synthesize --elements 2 --spacing 17,3mm").assertRefuses("decimal comma", "17.3mm");
    run("synthesize --elements 2 --frequency 5,3GHz").assertRefuses("decimal comma", "5.3GHz");
    run("match --network " + NAMED + "a.s3p --feed 0,5;1;0,5").assertRefuses("decimal comma");
    run("match --network " + NAMED + "a.s3p --feed C:\\Users\\me\\feed.csv")
        .assertRefuses("no such file");
    assertFalse(run("inspect --format none a.csv").err().contains("unreadable"));
  }

  @Test
  void savingRespectsWhatIsThere() throws IOException {
    String convert = "convert " + NAMED + "long.csv --out ";
    Path locked = Files.writeString(folder.resolve("locked.csv"), "old");
    assertTrue(locked.toFile().setReadOnly());
    assertTrue(run(convert + "locked.csv").err().contains("read-only"));
    assertEquals("old", Files.readString(locked));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("target.csv"));
    Path left =
        Files.writeString(folder.resolve(".keila-4194399-left.part"), "of a killed process");
    Files.setLastModifiedTime(left, FileTime.fromMillis(0));
    run(convert + "link.csv").assertPrints();
    assertTrue(Files.isSymbolicLink(link) && Files.size(folder.resolve("target.csv")) > 100);
    assertFalse(Files.exists(left));
    run("convert " + CHECKED + "ok.csv --out p.ffd").assertPrints();
    assertTrue(run(convert + "p.ffd").err().contains("p_4.ffd, p_5.ffd, p_6.ffd"));
    assertEquals(6, answer("inspect . --format ffd").number("elements"));
  }

  @Test
  void scikitRfAndNumpyReadWhatKeilaWrites() throws IOException {
    Files.copy(Reference.path("files/touchstone-wave-comment/cz.s2p"), folder.resolve("cz.s2p"));
    Files.writeString(
        folder.resolve("a.s3p"),
        "# GHz S RI R 75\n1 .1 0 .2 0 .3 0\n0 .1 0 .2 0 .3\n.4 0 .5 0 0 0\n2 0 0 0 0 0 0\n0 0 0 0 0 0\n0 0 .25 0 0 0\n");
    Stream.of(
            "cz.s2p --out out.s2p",
            "a.s3p --out out.s3p",
            "a.s3p --out out.npz",
            NAMED + "long.csv --out p.npz")
        .forEach(words -> run("convert " + words).assertPrints());
    assertEquals(
        "ok",
        Program.python(
                folder,
                """
   import numpy, skrf
   a, b, c = skrf.Network('a.s3p'), skrf.Network('out.s3p'), numpy.load('out.npz')
   assert (a.s == b.s).all() and (a.s == c['S']).all() and (b.z0 == 75).all() and (a.f == c['frequency_hz']).all()
   p = numpy.load('p.npz')
   assert p['field'].shape == (3, 13) and p['field'][0, 0] == 0.10628 + 0.32906j and list(p['names']) == ['West', 'Middle', 'East']
   assert (skrf.io.Touchstone('out.s2p').get_gamma_z0()[1] == 30 + 20j).all()
   print('ok')
   """)
            .strip()
            .lines()
            .reduce((first, last) -> last)
            .orElseThrow());
    assertTrue(
        Files.readString(folder.resolve("out.s2p"))
            .contains("! S-parameter uses the power definition"));
  }

  @Test
  void aCstSourceHasCstsRanges() throws IOException {
    // The field of a short dipole along x, with θ and φ from −180°.
    StringBuilder table =
        new StringBuilder("f_GHz,theta_deg,phi_deg,etheta_re,etheta_im,ephi_re,ephi_im\n");
    for (int i = 0; i < 12 * 6; i++) {
      double theta = Math.toRadians(i / 6 * 30 - 180);
      double phi = Math.toRadians(i % 6 * 30 - 90);
      table.append(
          String.format(
              Locale.ROOT,
              "1,%d,%d,%f,0,%f,0%n",
              i / 6 * 30 - 180,
              i % 6 * 30 - 90,
              Math.cos(theta) * Math.cos(phi),
              -Math.sin(phi)));
    }
    Files.writeString(folder.resolve("a.csv"), table);
    run("convert a.csv --out a.ffs").assertPrints();
    List<double[]> rows =
        Files.readAllLines(folder.resolve("a.ffs")).stream()
            .map(line -> line.split(" "))
            .filter(words -> words.length == 6 && !words[0].startsWith("/"))
            .map(words -> Stream.of(words).mapToDouble(Double::parseDouble).toArray())
            .toList();
    assertEquals(13 * 7, rows.size());
    for (int i = 0; i < rows.size(); i++) {
      double theta = Math.toRadians(i % 7 * 30);
      double phi = Math.toRadians(i / 7 * 30);
      assertArrayEquals(
          new double[] {
            i / 7 * 30, i % 7 * 30, Math.cos(theta) * Math.cos(phi), 0, -Math.sin(phi), 0
          },
          rows.get(i),
          1e-5);
    }
    assertTrue(run("convert " + NAMED + "long.csv --out cut.ffs").err().contains("whole sphere"));
  }
}
