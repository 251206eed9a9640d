package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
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
              "--keila-steer",
              "20");
      assertTrue(ended.err().contains("Given mine too, beam at 20"), ended.err());
      assertTrue(
          ended.err().contains("The plug-in acme.own failed")
              && ended.err().contains("returned null"),
          ended.err());
      assertEquals(run == 0, ended.err().contains("org.eclipse.osgi"), ended.err());
    }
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
      jar.putNextEntry(new ZipEntry("acme/Exploding.class"));
      Files.copy(exploding(), jar);
    }
  }

  private static Path exploding() throws IOException {
    Path compiled = scratch.resolve("Exploding.class");
    if (!Files.exists(compiled)) {
      Path source =
          Files.writeString(
              scratch.resolve("Exploding.java"),
              """
          package acme;
          import org.keila.compensation.*;
          import org.keila.core.input.*;
          public class Exploding implements CompensationMethod {
            static final Input<String> STEER = Input.of("steer", InputType.TEXT, "Its own.");
            static final Input<String> JSON = Input.of("json", InputType.TEXT, "Its own.");
            public java.util.List<Input<?>> inputs() { return java.util.List.of(STEER, JSON); }
            public String summary() { return "Explodes."; }
            public Correction correct(CouplingProblem problem, org.keila.core.engine.Run run) {
              if (run.find(STEER).isEmpty()) throw new IllegalStateException("bang");
              System.out.println("Given " + run.get(STEER) + " " + run.get(JSON) + ", beam at "
                  + Math.round(problem.beam().thetaDegrees()) + ", in " + getClass().getClassLoader().getClass());
              return null;
            }
          }
          """);
      assertEquals(
          0,
          ToolProvider.getSystemJavaCompiler()
              .run(
                  null,
                  null,
                  null,
                  "--release",
                  "17",
                  "-proc:none",
                  "-cp",
                  scratch.resolve("product/keila.jar").toString(),
                  source.toString()));
    }
    return compiled;
  }
}
