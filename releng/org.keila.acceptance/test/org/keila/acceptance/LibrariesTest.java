package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keila in other programs: the wheel in a fresh environment, and the Maven repository in the
 * example.
 */
class LibrariesTest {
  private static final Path PACKAGES = Checkout.ROOT.resolve("target/packages");

  @TempDir Path scratch;

  @Test
  void theWheelPassesItsLinterItsTypesAndItsTests() throws IOException {
    Shell shell =
        Shell.in(scratch).with("KEILA_HOME", Checkout.product()).with("PYTHONDONTWRITEBYTECODE", 1);
    Path source = Checkout.ROOT.resolve("python");
    shell
        .run(
            System.getenv().getOrDefault("PYTHON", "/usr/bin/python3"),
            "-m",
            "venv",
            "--system-site-packages",
            "--without-pip",
            "env")
        .output();
    Path python = scratch.resolve("env/bin/python");
    shell
        .run(
            python,
            "-m",
            "pip",
            "install",
            "--no-index",
            "--no-deps",
            Checkout.list(PACKAGES, "keila-*.whl"))
        .output();
    shell
        .run(
            python,
            "-m",
            "flake8",
            "--config",
            source.resolve(".flake8"),
            source,
            Checkout.ROOT.resolve("examples/python"))
        .output();
    shell
        .run(
            python,
            "-m",
            "mypy",
            "--config-file",
            source.resolve("pyproject.toml"),
            source.resolve("src"))
        .output();
    assertTrue(
        shell
            .run(
                python,
                "-m",
                "pytest",
                "-p",
                "no:cacheprovider",
                "-p",
                "no:faulthandler",
                source.resolve("tests"))
            .output()
            .contains(" passed"));
  }

  @Test
  void theJavaExampleBuildsAgainstTheRepositoryAndRunsShaded() throws IOException {
    Shell shell = Shell.in(scratch).with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    shell.run("cp", "-R", Checkout.ROOT.resolve("examples"), ".").output();
    // Maven would keep the jar of an earlier build, which has the same version.
    shell
        .run("rm", "-rf", Path.of(System.getProperty("keila.repository"), "org/keila/keila"))
        .output();
    Path repository = Checkout.BUILT.resolve("maven");
    shell
        .run(
            Checkout.ROOT.resolve("build"),
            "-B",
            "-f",
            "examples/java",
            "package",
            "-Dkeila.maven=" + repository.toUri())
        .output();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String shaded = "examples/java/target/correct-feeds-1.0.0.jar";
    assertTrue(
        shell
            .run(java, "-jar", shaded, "examples/dipoles/data/matched.csv")
            .output()
            .contains("Correlation: 0.99858"));
    Files.writeString(
        scratch.resolve("Draw.java"),
        """
        class Draw {
          public static void main(String[] args) {
            var given = org.keila.core.input.Arguments.NONE.with("network", "examples/dipoles/data/array.s6p");
            var chart = org.keila.core.engine.Engines.run("match", given).first().charts().get(0);
            org.keila.charts.ChartFiles.save(chart, java.nio.file.Path.of("chart.svg"));
          }
        }
        """);
    shell.run(java, "-Djava.awt.headless=true", "-cp", shaded, "Draw.java").output();
    assertTrue(Files.readString(scratch.resolve("chart.svg")).contains("Reflection"));
    Path version = Checkout.list(repository.resolve("org/keila/keila"), "*").get(0);
    for (String[] part : new String[][] {{"sources", ".java"}, {"javadoc", ".html"}}) {
      try (JarFile jar =
          new JarFile(Checkout.list(version, "*-" + part[0] + ".jar").get(0).toFile())) {
        assertNotNull(jar.getEntry("org/keila/core/engine/Engine" + part[1]));
      }
    }
    assertEquals(
        1,
        Checkout.list(Checkout.BUILT.resolve("repository/plugins"), "org.keila.core.source_*")
            .size());
  }
}
