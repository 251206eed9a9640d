package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the example plug-in against the p2 site alone, and installs it in a copy of the product.
 */
class PluginTest {
  private static final List<String> ON_THE_SAMPLE =
      List.of(
          "compensate --patterns examples/plugin/org.example.lab/pair.turn --spacing 0.5lambda --target isotropic --method neighbours"
              .split(" "));

  private static final String METHOD =
      "<plugin><extension point='org.keila.core.methods'><method engine='compensate' id='%s' class='%s'/></extension></plugin>";

  private static final String EXPLODING =
      """
      package acme;
      import org.keila.compensation.*;
      import org.keila.core.input.*;
      public class Exploding implements CompensationMethod {
        static final Input<String> STEER = Input.of("steer", InputType.TEXT, "Its own.");
        static final Input<String> JSON = Input.of("json", InputType.TEXT, "Its own.");
        static final Input<String> FAILED = Input.of("failed", InputType.TEXT, "Its own.");
        static final Input<String> BASIS = Input.of("basis", InputType.TEXT, "Its own.");
        public java.util.List<Input<?>> inputs() { return java.util.List.of(STEER, JSON, FAILED, BASIS); }
        public String summary() { return "Explodes."; }
        public Correction correct(CouplingProblem problem, org.keila.core.engine.Run run) {
          if (run.find(STEER).isEmpty()) throw new IllegalStateException("bang");
          System.out.println("Given " + run.get(STEER) + " " + run.get(JSON) + ", beam at "
              + Math.round(problem.beam().thetaDegrees()) + ", in " + getClass().getClassLoader().getClass());
          return null;
        }
      }
      """;

  private static final String READER =
      """
      package acme;
      import java.util.List;
      import org.keila.core.array.*;
      import org.keila.core.format.*;
      import org.keila.core.input.*;
      import org.keila.core.pattern.*;
      import org.keila.core.units.Frequency;
      import org.keila.numerics.*;
      public class Reader implements FormatReader {
        static final Input<String> STEER = Input.of("steer", InputType.TEXT, "Its own.");
        static final Input<String> AXES = Input.of("axes", InputType.TEXT, "Its own.");
        public List<Input<?>> settings() { return List.of(STEER, AXES); }
        public String title() { return "Acme"; }
        public Confidence recognise(FileHead head) { return head.text().equals("ACME") ? Confidence.CERTAIN : Confidence.NO; }
        public Dataset read(java.nio.file.Path file, Inputs settings) {
          settings.warnings().add("Read with " + settings.get(STEER) + " " + settings.get(AXES) + ".");
          Frequency frequency = new Frequency(3e9);
          Pattern element = new Pattern(Directions.evenCut(-90, 90, 181), ComplexVector.filled(181, Complex.ONE));
          PatternSet pair = PatternSet.ideal(element, Positions.row(2, 0.3 * frequency.wavelengthMetres()), Polarity.PLAIN, frequency);
          return Dataset.from("pair").withPatterns(PatternSet.sweep("pair", List.of(pair)));
        }
      }
      """;

  @TempDir static Path scratch;
  private static Shell shell;
  private static Path keila;
  private static Path dropins;

  @BeforeAll
  static void buildThePlugin() throws IOException {
    shell = Shell.in(scratch);
    shell.run("cp", "-R", Checkout.product(), "product").output();
    shell.run("cp", "-R", Checkout.ROOT.resolve("examples"), ".").output();
    keila = scratch.resolve("product/keila");
    dropins = scratch.resolve("product/dropins");
    String log =
        shell
            .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
            .run(
                Checkout.ROOT.resolve("build"),
                "-B",
                "-f",
                "examples/plugin",
                "clean",
                "verify",
                "-Dtycho.localArtifacts=ignore",
                "-Dkeila.site=" + Checkout.BUILT.resolve("repository").toUri())
            .output();
    assertTrue(log.contains("Tests run: 3, Failures: 0, Errors: 0, Skipped: 0"), log);
  }

  @AfterEach
  void removeDropins() throws IOException {
    for (Path jar : Checkout.list(dropins, "*")) {
      Files.delete(jar);
    }
  }

  /** The sample's elements leak 0.2 into each other, so the corrected uniform feed is 1/1.2. */
  private static void assertInstalled() {
    assertTrue(shell.run(keila, ON_THE_SAMPLE).output().contains("0.83333"));
  }

  private static void assertRemoved() {
    assertFalse(shell.run(keila, "compensate", "--help").output().contains("neighbours alone"));
    assertEquals(2, shell.run(keila, ON_THE_SAMPLE).status());
  }

  @Test
  void aDropInAddsAMethodToHelpChartsAndReports() throws IOException {
    Path jar =
        Files.copy(
            scratch.resolve("examples/plugin/org.example.lab/target/org.example.lab-1.0.0.jar"),
            dropins.resolve("lab.jar"));
    assertInstalled();
    String help = shell.run(keila, "compensate", "--help").output();
    assertTrue(help.contains("neighbours alone") && help.contains("--reach"), help);
    shell
        .run(
            keila,
            MainJob.WORDS,
            "--method",
            "neighbours",
            "--plot",
            "chart.svg",
            "--out",
            "report.html")
        .output();
    assertTrue(Files.readString(scratch.resolve("chart.svg")).contains("Corrected"));
    String report = Files.readString(scratch.resolve("report.html"));
    assertTrue(report.contains("neighbours") && report.contains("<svg"));
    Files.delete(jar);
    assertRemoved();
  }

  @Test
  void theDirectorInstallsAndRemovesIt() {
    shell
        .run(
            keila,
            "--p2",
            "-repository",
            scratch.resolve("examples/plugin/site/target/repository").toUri(),
            "-installIU",
            "org.example.lab")
        .output();
    assertInstalled();
    shell.run(keila, "--p2", "-uninstallIU", "org.example.lab").output();
    assertRemoved();
  }

  @Test
  void faultyPluginsAreNamedAndTheRestKeepsWorking() throws IOException {
    plant("acme.throwing", "org.keila.core,org.keila.compensation", "explode", "acme.Exploding");
    plant("acme.classless", "org.keila.core", "absent", "acme.Absent");
    plant(
        "acme.usurping",
        "org.keila.core,org.keila.compensation",
        "least-squares",
        "acme.Exploding");
    plant(
        "acme.needy",
        "org.keila.numerics,org.keila.core;bundle-version=99",
        "later",
        "acme.Exploding");
    Files.writeString(dropins.resolve("acme.torn.jar"), "not a jar");
    pack("acme.plural", "org.keila.core", METHOD.formatted("plural", "acme.Exploding"));
    pack(
        "acme.malformed;singleton:=true",
        "org.keila.core",
        "<plugin><extension point='org.keila.core.methods'></plugin>");
    pack("acme.pointless;singleton:=true", "org.keila.core", METHOD.replace("methods", "method"));
    pack(
        "acme.misspelt;singleton:=true",
        "org.keila.core",
        METHOD.replace("compensate", "compensat"));

    Shell.Ended working = shell.with("KEILA_DROPINS", "nowhere").run(keila, MainJob.WORDS);
    MainJob.assertDone(working);
    for (String name : List.of("acme.classless", "acme.usurping", "acme.needy", "acme.torn")) {
      assertTrue(working.err().contains(name), working.err());
    }
    for (String line :
        List.of(
            "acme.plural.*singleton",
            "acme.malformed.*line 1",
            "acme.pointless.*org.keila.core.method\\.",
            "acme.misspelt.*'compensat'",
            "acme.needy.*version: Require-Bundle: org.keila.core; bundle-version=\"99.0.0\"",
            "KEILA_DROPINS names nowhere")) {
      assertTrue(
          working.err().lines().anyMatch(text -> text.matches(".*" + line + ".*")),
          () -> line + " in " + working.err());
    }
    Shell.Ended failing = shell.run(keila, MainJob.WORDS, "--method", "explode");
    assertEquals(1, failing.status());
    assertTrue(
        failing.err().contains("The plug-in acme.throwing failed")
            && !failing.err().contains("\tat "),
        failing.err());
  }

  /** The second run needs no Equinox. */
  @Test
  void aPluginKeepsItsOptionsAndIsNamedForANullResult() throws IOException {
    plant("acme.own", "org.keila.core,org.keila.compensation", "own", "acme.Exploding");
    for (int run = 0; run < 2; run++) {
      Shell.Ended ended =
          shell.run(
              keila,
              MainJob.WORDS,
              "--method",
              "own",
              "--steer",
              "mine",
              "--json",
              "too",
              "--basis",
              "its",
              "--keila-steer",
              "20");
      assertTrue(ended.err().contains("Given mine too, beam at 20"), ended.err());
      assertTrue(
          ended.err().contains("The plug-in acme.own failed")
              && ended.err().contains("returned null"),
          ended.err());
      assertEquals(run == 0, ended.err().contains("org.eclipse.osgi"), ended.err());
    }
    String ranked =
        shell
            .run(
                keila,
                List.of(
                    "rank --patterns examples/dipoles/data/matched.csv --spacing 0.3lambda --steer 20"
                        .split(" ")))
            .output();
    assertTrue(ranked.contains("It has a --steer of its own") && !ranked.contains("Given"), ranked);
  }

  @Test
  void aStudyKeepsAPluginsOptionsApartFromKeilasAndFromItsArrays() throws IOException {
    plant("acme.own", "org.keila.core,org.keila.compensation", "own", "acme.Exploding");
    shell.run("cp", "-R", "examples/dipoles", "planted").output();
    Path file = scratch.resolve("planted/dipoles.keila");
    String inputs =
        Map.of(
                "method",
                "own",
                "steer",
                "mine",
                "json",
                "too",
                "failed",
                "none of them",
                "keila-steer",
                "20")
            .entrySet()
            .stream()
            .map(
                input ->
                    "<inputs xmi:id='own.%1$s' name='%1$s'><words>%2$s</words></inputs>"
                        .formatted(input.getKey(), input.getValue()))
            .collect(Collectors.joining());
    Files.writeString(
        file,
        Files.readString(file).replaceFirst("<inputs\\s+xmi:id=\"main.feed\"", inputs + "$0"));
    String intact = shell.run(keila, "run", file, "--study", "Corrected feeds").err();
    assertTrue(intact.contains("Given mine too, beam at 20"), intact);
    Files.writeString(
        file, Files.readString(file).replaceFirst("state=\"active\"", "state=\"failed\""));
    String broken = shell.run(keila, "run", file, "--study", "Corrected feeds").err();
    assertTrue(broken.contains("cannot leave out dead elements"), broken);
  }

  /** The reader has taken the names of an option of the engine and of an import setting. */
  @Test
  void aReaderKeepsItsSettingsWhereItsFilesAreRead() throws IOException {
    pack(
        "acme.format;singleton:=true",
        "org.keila.core,org.keila.numerics",
        "<plugin><extension point='org.keila.core.readers'><reader id='acme' class='acme.Reader'/></extension></plugin>");
    Files.writeString(scratch.resolve("pair.acme"), "ACME");
    String job = "compensate --spacing 0.3lambda --target isotropic --json --patterns ";
    Shell.Ended own =
        shell.run(
            keila,
            List.of((job + "pair.acme --steer mine --axes too --keila-steer 20").split(" ")));
    assertTrue(
        own.output().contains("Read with mine too") && !own.output().contains("no effect"),
        own.output());
    assertEquals(20, targetDegrees(own.output()), 0.01);
    assertEquals(
        20,
        targetDegrees(
            shell
                .run(
                    keila,
                    List.of((job + "examples/dipoles/data/matched.csv --steer 20").split(" ")))
                .output()),
        0.01);
    Files.writeString(
        scratch.resolve("own.py"),
        """
    import keila
    found = keila.compensate("pair.acme", spacing="0.3lambda", target="isotropic", steer="mine", axes="too", keila_steer=20)
    print(found.warnings, round(found["beams"]["directionDeg"][1]))
    """);
    String printed =
        Shell.in(scratch)
            .with("KEILA_HOME", keila.getParent())
            .with("PYTHONPATH", Checkout.ROOT.resolve("python/src"))
            .run(System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"), "-B", "own.py")
            .output();
    assertTrue(printed.contains("Read with mine too") && printed.contains("] 20"), printed);
  }

  private static double targetDegrees(String json) {
    Matcher found =
        Pattern.compile("\"Target\",\"correlation\":1,\"directionDeg\":([-\\d.]+)").matcher(json);
    assertTrue(found.find(), json);
    return Double.parseDouble(found.group(1));
  }

  private static void plant(String name, String requires, String method, String type)
      throws IOException {
    pack(name + ";singleton:=true", requires, METHOD.formatted(method, type));
  }

  private static void pack(String name, String requires, String declarations) throws IOException {
    Manifest manifest = new Manifest();
    Map.of(
            "Manifest-Version",
            "1.0",
            "Bundle-ManifestVersion",
            "2",
            "Bundle-SymbolicName",
            name,
            "Require-Bundle",
            requires)
        .forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream jar =
        new JarOutputStream(
            Files.newOutputStream(dropins.resolve(name.replaceFirst(";.*", "") + ".jar")),
            manifest)) {
      jar.putNextEntry(new ZipEntry("plugin.xml"));
      jar.write(declarations.getBytes(StandardCharsets.UTF_8));
      for (Path type : compiled()) {
        jar.putNextEntry(new ZipEntry("acme/" + type.getFileName()));
        Files.copy(type, jar);
      }
    }
  }

  private static List<Path> compiled() throws IOException {
    Path classes = scratch.resolve("classes");
    if (!Files.exists(classes)) {
      List<String> words =
          new ArrayList<>(
              List.of(
                  "--release",
                  "17",
                  "-proc:none",
                  "-d",
                  classes.toString(),
                  "-cp",
                  scratch.resolve("product/keila.jar").toString()));
      for (Map.Entry<String, String> source :
          Map.of("Exploding", EXPLODING, "Reader", READER).entrySet()) {
        words.add(
            Files.writeString(scratch.resolve(source.getKey() + ".java"), source.getValue())
                .toString());
      }
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler().run(null, null, null, words.toArray(String[]::new)));
    }
    return Checkout.list(classes.resolve("acme"), "*.class");
  }
}
