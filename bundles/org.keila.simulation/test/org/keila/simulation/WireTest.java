package org.keila.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.keila.core.Warnings;
import org.keila.core.array.Frame;
import org.keila.core.array.Mounting;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engines;
import org.keila.core.engine.Job;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.testsupport.Program;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Results;

/** Holds the wire solver to nec2c, to closed forms and to the laws that any solution keeps. */
class WireTest {
  private static final Frequency FREQUENCY = new Frequency(Frequency.SPEED_OF_LIGHT / 0.1);
  @TempDir Path folder;

  private static Arguments arguments(String line) {
    return Job.TYPE
        .parse(
            List.of("simulate --frequency " + FREQUENCY.hertz() + " " + line),
            new Inputs(Arguments.NONE, Warnings.IGNORED))
        .arguments();
  }

  private static Outcome simulate(String line) {
    return Engines.run("simulate", arguments(line));
  }

  /** Returns the wires of a deck as Keila's input. One that begins on the ground is a monopole. */
  private static Arguments wiresOf(String deck) {
    boolean ground = deck.contains("\nGN 1");
    List<Position> places = new ArrayList<>();
    List<Mounting> mountings = new ArrayList<>();
    deck.lines()
        .filter(card -> card.startsWith("GW"))
        .forEach(
            card -> {
              double[] v =
                  Stream.of(card.split(" ")).skip(3).mapToDouble(Double::parseDouble).toArray();
              Position from = new Position(v[0], v[1], v[2]);
              Position along = new Position(v[3], v[4], v[5]).minus(from);
              Position aside = new Position(0.3, 0.5, 0.7).across(along.unit()).unit();
              boolean standing = ground && from.z() == 0;
              places.add(standing ? from : from.plus(along.times(0.5)));
              mountings.add(
                  new Mounting(
                      Optional.of(
                          standing
                              ? Frame.facing(along.unit(), aside)
                              : Frame.facing(aside, along.unit())),
                      "",
                      (standing ? "monopole:" : "dipole:") + along.length() + "m," + v[6] + "m"));
            });
    String[] rods =
        IntStream.rangeClosed(1, places.size())
            .filter(tag -> !deck.contains("\nEX 0 " + tag + " "))
            .mapToObj(String::valueOf)
            .toArray(String[]::new);
    return arguments(
            (ground ? "--ground" : "--step 5")
                + (rods.length == 0 ? "" : " --parasitic " + String.join(",", rods)))
        .withValue(ArrayInputs.POSITIONS, new Positions(places, mountings));
  }

  private Dataset nec(String deck) throws IOException {
    Files.writeString(folder.resolve("a.nec"), deck);
    Program.output(folder, "nec2c", "-i", "a.nec", "-o", "a.out");
    return DataFiles.read(folder.resolve("a.out"));
  }

  private void assertAgrees(Result own, String deck) throws IOException {
    Dataset truth = nec(deck);
    PatternSet expected = truth.phasedPatterns().get(0);
    PatternSet patterns = Results.patterns(own, "patterns").resampled(expected.directions());
    Weights weights = Weights.of(expected.directions());

    assertClose(truth.requireNetwork().get(0).s(), own.matrix("matrix"), 0.05);
    for (int n = 0; n < expected.elements(); n++) {
      Complex inner = weights.inner(expected.fields().row(n), patterns.fields().row(n));

      double norms =
          weights.norm(expected.fields().row(n)) * weights.norm(patterns.fields().row(n));
      assertTrue(
          inner.abs() / norms > 0.999, "Port " + (n + 1) + " correlates " + inner.abs() / norms);
      assertEquals(0, inner.degrees(), 5);
    }
    assertEquals(0, own.figure("balanceError"), 1e-3);
    assertClose(own.matrix("matrix").transpose(), own.matrix("matrix"), 1e-9);
  }

  private void assertAgreesAndConverges(String deck) throws IOException {
    Result own = Engines.run("simulate", wiresOf(deck)).first();
    Result fine =
        Engines.run("simulate", wiresOf(deck).with("refine", "2").with("step", "30")).first();

    assertAgrees(own, deck);
    assertClose(fine.matrix("matrix"), own.matrix("matrix"), 0.02);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "planar",
        "ring",
        "dual",
        "arc",
        "facing-x",
        "row-along-y",
        "sequential",
        "long-row"
      })
  void theReferenceDecksAgreeWithNec(String name) throws IOException {
    assertAgreesAndConverges(Files.readString(Reference.path("arrays/" + name + ".nec")));
  }

  /**
   * Seeds that divide by 3 are in free space, and those that leave 2 have monopoles among the
   * dipoles.
   */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void randomArraysAgreeWithNec(int seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder wires = new StringBuilder("CM random\nCE\n");
    StringBuilder loads = new StringBuilder();
    StringBuilder runs = new StringBuilder();
    for (int n = 1; n <= 6; n++) {
      boolean standing = seed % 3 == 2 && n % 2 == 0;
      Position along =
          Position.towards((standing ? 15 : 180) * random.nextDouble(), 360 * random.nextDouble())
              .times((standing ? 0.5 : 1) * (0.042 + 0.008 * random.nextDouble()));
      Position place =
          new Position(
              0.055 * (n % 3) + 0.008 * random.nextDouble(),
              0.055 * (n % 2),
              standing ? 0 : 0.03 + 0.02 * random.nextDouble());
      Position from = standing ? place : place.minus(along.times(0.5));
      Position to = from.plus(along);
      int segment = standing ? 1 : 6;
      wires.append(
          String.format(
              Locale.ROOT,
              "GW %d %d %.6f %.6f %.6f %.6f %.6f %.6f %.6f%n",
              n,
              standing ? 6 : 11,
              from.x(),
              from.y(),
              from.z(),
              to.x(),
              to.y(),
              to.z(),
              5e-5 + 2e-4 * random.nextDouble()));
      loads.append("LD 4 " + n + " " + segment + " " + segment + " 50 0\n");
      runs.append(
          "EX 0 "
              + n
              + " "
              + segment
              + " 0 1 0\nRP 0 "
              + (seed % 3 == 0 ? 37 : 19)
              + " 72 1000 0 0 5 5\n");
    }
    assertAgreesAndConverges(
        wires
            + (seed % 3 == 0 ? "GE 0\n" : "GE 1\nGN 1\n")
            + loads
            + "FR 0 1 0 0 2997.92458 0\n"
            + runs
            + "EN\n");
  }

  @Test
  void theExportedDeckGivesTheSameArrayInNec() throws IOException {
    Result own =
        simulate(
                "--element dipole:46mm,0.15mm --elements 6 --columns 3 --spacing 45mm --roll 60 --reversed 2 --parasitic 6")
            .first();
    assertEquals(5, own.figure("ports"));
    assertAgrees(own, Results.text(own, "deck"));
  }

  @Test
  void aMonopoleHasHalfTheImpedanceOfItsDipole() {
    Function<String, Complex> impedance =
        element ->
            simulate("--elements 1 --element " + element)
                .first()
                .get("matrix", Value.OfNetwork.class)
                .network()
                .impedance()
                .get(0, 0);
    Complex dipole = impedance.apply("dipole:50mm,0.0001mm");
    // The limit of a thin half-wave dipole is 73.1 + 42.5j ohms, and is neared only as
    // 1/ln(length/radius).
    assertClose(new Complex(73.1, 42.5), dipole, 4.5);
    assertClose(dipole.times(0.5), impedance.apply("monopole:25mm,0.0001mm"), 0.01);
  }

  @Test
  void aShortedDummyIsAParasiticRod() {
    String row = "--element dipole:47mm,0.1mm --elements 3 --spacing 20mm --roll 90 ";
    Result dummy = simulate(row + "--dummies 1 --dummy-loads short").first();
    Result rod = simulate(row + "--parasitic 1").first();
    assertClose(rod.matrix("matrix"), dummy.matrix("matrix"), 1e-9);
    assertClose(
        Results.patterns(rod, "patterns").fields(),
        Results.patterns(dummy, "patterns").fields(),
        1e-8);
    Result matched = simulate(row + "--dummies 1").first();
    assertClose(
        simulate(row).first().matrix("matrix").block(1, 1, 2, 2), matched.matrix("matrix"), 1e-9);
    assertTrue(Results.column(matched, "powers", "lost")[0] > 0.03);
    assertEquals(0, matched.figure("balanceError"), 1e-3);
  }

  @Test
  void whatIsBeyondTheMethodIsRefusedWithTheLimit() {
    assertRefused(() -> simulate("--element dipole:47mm,2mm --elements 1"), "0.01 λ", "radius");
    assertRefused(
        () -> simulate("--element dipole:47mm,0.1mm --elements 2 --spacing 40mm"),
        "Elements 1 and 2 touch",
        "--roll 90");
    assertRefused(
        () -> simulate("--element dipole:47mm,0.1mm --elements 1 --ground"),
        "touches the ground plane");
    assertRefused(
        () -> simulate("--element dipole:47mm,0.1mm --elements 2000 --roll 90"),
        "unknowns",
        "12000");
    assertWarns(simulate("--element dipole:47mm,0.7mm --elements 1").warnings(), "thick");
  }

  @Test
  void aSweepGivesWhatEachSimulationGives() {
    String row = "--element dipole:47mm,0.1mm --elements 4 --roll 90";
    Result sweep =
        Engines.run("sweep", arguments(row).with("values", "0.2lambda:0.6lambda:3")).first();
    assertEquals(
        simulate(row + " --spacing 40mm").first().figure("strongestCouplingDb"),
        Results.column(sweep, "figures", "strongestCouplingDb")[1],
        1e-6);
  }
}
