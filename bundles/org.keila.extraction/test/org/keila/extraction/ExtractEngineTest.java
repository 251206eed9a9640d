package org.keila.extraction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.network.Network;
import org.keila.core.network.Termination;
import org.keila.core.network.Waves;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Value;
import org.keila.core.units.Frequency;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Reference;
import org.keila.testsupport.Seeded;

/** Gives the engine a planted array in each of the ways that users and projects can. */
class ExtractEngineTest {
  private final PlantedArray array = PlantedArray.of(1, 3, true);

  @TempDir Path folder;

  private Arguments matched() {
    return Planted.with(Arguments.in(folder), "matched", array.matched());
  }

  private Arguments withDiagonal(Network network) {
    return Planted.with(matched(), "diagonal", network);
  }

  private Arguments withDiagonal() {
    return withDiagonal(Network.of(Seeded.FREQUENCY, array.s()));
  }

  private static PatternSet stating(PatternSet set, Termination load) {
    return set.with(set.conditions().withTerminations(Collections.nCopies(set.elements(), load)));
  }

  private void assertExtracts(Arguments arguments) {
    Outcome outcome = Engines.run("extract", arguments);
    Checks.assertClose(array.s(), outcome.first().matrix("matrix"), 1e-9);
    assertEquals(List.of(), outcome.warnings());
  }

  private String onePort(String name, Complex reflection) throws IOException {
    Files.writeString(
        folder.resolve(name),
        "# Hz S RI R 50\n5300000000 " + reflection.re() + " " + reflection.im() + "\n");
    return name;
  }

  @Test
  void loadsAreReadAsReflectionsImpedancesFilesAndCables() throws IOException {
    // 150 Ω reflects 0.5. An eighth of a wavelength on the cable turns a short by −90°, and 3 dB
    // each way halves it.
    ComplexVector first =
        ComplexVector.of(
            Complex.polar(0.9, Math.toRadians(120)), Complex.real(0.5), new Complex(0.3, -0.6));
    ComplexVector second =
        ComplexVector.of(new Complex(0, Math.pow(10, -0.3)), new Complex(0, -1), Complex.real(-1));
    assertExtracts(
        Planted.with(
                Planted.with(matched(), "terminated", array.on(first).patterns()),
                "terminated-2",
                array.on(second).patterns())
            .with("termination", "0.9@120,150ohm," + onePort("load.s1p", first.get(2)))
            .with("termination-2", "short:0.1lambda:0.8:3dB,open:0.125lambda,short"));
  }

  @Test
  void loadsThatMakeNoSenseAreRefused() {
    Arguments arguments =
        Planted.with(withDiagonal(), "terminated", array.on(PlantedArray.SHORT).patterns());
    Map.of(
            "75",
            "75ohm",
            "shrt",
            "not a termination",
            "short,open",
            "2 terminations for 3 ports",
            "short:120",
            "not a length",
            "none.s1p",
            "no such file",
            "short:1m:1.5",
            "from 0.01 to 1")
        .forEach(
            (text, phrase) ->
                Checks.assertRefused(
                    () -> Engines.run("extract", arguments.with("termination", text)), phrase));
    Checks.assertRefused(() -> Engines.run("extract", arguments), "not known", "--termination");
  }

  @Test
  void terminationsThatThePatternsStateAreUsed() {
    Complex offset = Complex.polar(0.98, Math.toRadians(170));
    PatternSet set = stating(array.on(offset).patterns(), Termination.ofReflection(offset));
    assertExtracts(Planted.with(withDiagonal(), "terminated", set));
    assertExtracts(Planted.with(withDiagonal(), "shorted", set));
  }

  @Test
  void terminationsThatContradictTheirInputAreRefused() {
    PatternSet shorted = stating(array.on(PlantedArray.SHORT).patterns(), Termination.SHORT);
    Checks.assertRefused(
        () -> Engines.run("extract", Planted.with(withDiagonal(), "open", shorted)),
        "--open says 1");
    Checks.assertRefused(
        () ->
            Engines.run(
                "extract",
                Planted.with(withDiagonal(), "terminated", shorted).with("termination", "open")),
        "--termination says 1");
    Checks.assertRefused(
        () ->
            Engines.run(
                "extract",
                Planted.with(Planted.with(withDiagonal(), "shorted", shorted), "matched", shorted)),
        "--matched says 0");
  }

  @Test
  void reflectionsComeFromOnePortFiles() throws IOException {
    List<String> files = new ArrayList<>();
    for (int port = 0; port < 3; port++) {
      files.add(onePort(port + ".s1p", array.s().get(port, port)));
    }
    Arguments arguments =
        Planted.with(matched(), "shorted", array.on(PlantedArray.SHORT).patterns());
    assertExtracts(arguments.with("reflections", files));
    Checks.assertClose(
        array.s(),
        Engines.run("extract", arguments.with("diagonal", files.get(1)).with("diagonal-ports", "2"))
            .first()
            .matrix("matrix"),
        1e-9);
    Checks.assertRefused(
        () -> Engines.run("extract", arguments.with("diagonal", files.get(1))),
        "1 port are given for 3",
        "--diagonal-ports");
  }

  @Test
  void theResultRefersToTheImpedanceOfTheMatchedLoads() {
    Network at75 =
        new Network(
            Seeded.FREQUENCY,
            array.s(),
            ComplexVector.real(75, 75, 75),
            Waves.POWER,
            Network.numbered(3));
    PatternSet on25 = array.on(Complex.real(-0.5)).patterns();
    Result result =
        Engines.run(
                "extract",
                Planted.with(withDiagonal(at75), "terminated", on25).with("termination", "25ohm"))
            .first();
    assertEquals(
        at75.referenceOhms(),
        result.get("matrix", Value.OfNetwork.class).network().referenceOhms());
    Checks.assertClose(array.s(), result.matrix("matrix"), 1e-9);
    assertExtracts(
        Planted.with(
                withDiagonal(at75.renormalised(ComplexVector.real(50, 50, 50), Waves.POWER)),
                "terminated",
                on25)
            .with("termination", "25ohm")
            .with("reference", "75"));
  }

  @Test
  void setsOfOtherPortsAreRefusedAndThoseInAnotherOrderPairedByName() {
    PatternSet shorted = array.on(PlantedArray.SHORT).patterns();
    Checks.assertRefused(
        () -> Engines.run("extract", Planted.with(withDiagonal(), "shorted", shorted.select(0, 1))),
        "--shorted has 2 patterns");
    Outcome outcome =
        Engines.run("extract", Planted.with(withDiagonal(), "shorted", shorted.select(2, 0, 1)));
    Checks.assertClose(array.s(), outcome.first().matrix("matrix"), 1e-9);
    Checks.assertWarns(outcome.warnings(), "paired by name");
  }

  @Test
  void otherAnglesAndFrequenciesAreInterpolatedWithANotice() {
    Arguments arguments =
        Arguments.in(Reference.path("dipoles-030"))
            .with("matched", "matched.csv")
            .with("diagonal", "array.s6p");
    PatternSet shifted =
        Reference.patterns("dipoles-030/shorted.csv")
            .resampled(Directions.evenCut(-120.5, 120.5, 242));
    Function<Double, PatternSet> at =
        hertz -> PatternSet.of(new Frequency(hertz), shifted.directions(), shifted.fields());
    Outcome outcome =
        Engines.run(
            "extract", Planted.with(arguments, "shorted", at.apply(5.2e9), at.apply(5.4e9)));
    Checks.assertClose(
        Reference.network("dipoles-030/array.s6p").s(), outcome.first().matrix("matrix"), 1e-4);
    Checks.assertWarns(outcome.warnings(), "are interpolated to");
    Checks.assertWarns(outcome.warnings(), "interpolated between 5.2 GHz and 5.4 GHz");
    Checks.assertRefused(
        () -> Engines.run("extract", Planted.with(arguments, "shorted", at.apply(6e9))),
        "no frequency in common");
  }

  @Test
  void pairwiseTakesAFileForEachReflectingPort() throws IOException {
    List<String> files = new ArrayList<>();
    for (int reflecting = 0; reflecting < 3; reflecting++) {
      PatternSet set = array.on(ComplexMatrix.identity(3).row(reflecting).times(-1)).patterns();
      StringBuilder csv = new StringBuilder("element,frequency_hz,angle_deg,re,im\n");
      for (int port = 0; port < 3; port++) {
        for (int i = 0; port != reflecting && i < set.directions().size(); i++) {
          Complex field = set.fields().get(port, i);
          csv.append(
              (port + 1)
                  + ",5300000000,"
                  + set.directions().theta(i)
                  + ","
                  + field.re()
                  + ","
                  + field.im()
                  + "\n");
        }
      }
      files.add(Files.writeString(folder.resolve("short" + reflecting + ".csv"), csv).toString());
    }
    assertExtracts(withDiagonal().with("method", "pairwise").with("in-turn", files));
  }
}
