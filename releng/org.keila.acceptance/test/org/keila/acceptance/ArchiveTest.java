package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The Linux archives, unpacked into a read-only folder with a space, and run by a user who is not
 * root.
 */
@EnabledOnOs(OS.LINUX)
class ArchiveTest {
  private static final List<String> UNPRIVILEGED =
      System.getProperty("user.name").equals("root")
          ? List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups")
          : List.of();

  @TempDir static Path scratch;
  private static Path installed;
  private static Path home;
  private static Shell user;

  @BeforeAll
  static void unpack() throws IOException {
    installed = Files.createDirectory(scratch.resolve("program files"));
    home = Files.createDirectory(scratch.resolve("home of Päivi"));
    Shell shell = Shell.in(scratch);
    for (Path archive :
        Checkout.list(Checkout.ROOT.resolve("target/packages"), "keila-*-linux-x86_64.tar.gz")) {
      shell.run("tar", "-xzf", archive, "-C", installed).output();
    }
    shell.run("cp", "-R", installed.resolve("keila/examples"), home).output();
    shell.run("chmod", "-R", "a+rwX", scratch).output();
    shell.run("chmod", "-R", "a-w", installed).output();
    user =
        Shell.in(home)
            .with("HOME", home)
            .with("KEILA_CACHE", "")
            .with("XDG_CACHE_HOME", "")
            .with("LC_ALL", "C");
  }

  @AfterAll
  static void allowRemoval() {
    Shell.in(scratch).run("chmod", "-R", "u+w", installed).output();
  }

  private static Shell.Ended keila(Shell shell, String product, Object... words) {
    return shell.run(
        Stream.concat(
                Stream.of(UNPRIVILEGED, installed.resolve(product + "/keila")), Stream.of(words))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"keila", "keila-headless"})
  void theMainJobRunsAndPlotsWithNoDisplay(String product) throws IOException {
    Shell.Ended ended = keila(user, product, MainJob.WORDS, "--plot", product + ".png");
    MainJob.assertDone(ended);
    assertEquals("Warning: " + MainJob.HARM + "\n", ended.err());
    assertTrue(ImageIO.read(home.resolve(product + ".png").toFile()).getWidth() > 1000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Dkeila.equinox=false", "-Dkeila.equinox=true"})
  void commandsRunAtOnceFromAColdCacheAndLoadOpenBlas(String mode) {
    Shell cold =
        user.with("KEILA_CACHE", home.resolve(mode))
            .with("KEILA_JAVA_OPTS", "-XX:TieredStopAtLevel=1 " + mode)
            .with("KEILA_BACKEND", "openblas");
    List<CompletableFuture<Shell.Ended>> runs =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> keila(cold, "keila-headless", MainJob.WORDS, "--json"),
                        job -> new Thread(job).start()))
            .limit(2)
            .toList();
    for (CompletableFuture<Shell.Ended> run : runs) {
      assertEquals(
          "[\"" + MainJob.HARM + "\"]",
          JsonParser.parseString(run.join().output()).getAsJsonObject().get("warnings").toString());
    }
  }

  @Test
  void coltStandsInWithANoticeWhenOpenBlasCannotLoad() {
    Shell.Ended ended =
        keila(
            user.with("KEILA_BACKEND", "openblas")
                .with("KEILA_JAVA_OPTS", "-Dorg.bytedeco.javacpp.platform=none"),
            "keila",
            MainJob.WORDS);
    MainJob.assertDone(ended);
    assertTrue(ended.err().contains("Colt is used"), ended.err());
  }

  @Test
  void aMissingOrOldJavaIsExplained() throws IOException {
    Shell.Ended missing =
        user.with("JAVA_HOME", "")
            .run("env", "PATH=/nonexistent", installed.resolve("keila/keila"), "--help");
    assertEquals(2, missing.status());
    assertTrue(missing.err().contains("Install Java 17"), missing.err());

    Path java = Files.createDirectories(home.resolve("old/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
        .toFile()
        .setExecutable(true, false);
    assertTrue(
        keila(user.with("JAVA_HOME", home.resolve("old")), "keila", "--help")
            .err()
            .contains("is not Java 17"));
  }

  @Test
  void theWorkbenchIsStartedAgainWhenItAsksForARestart() throws IOException {
    Path java = Files.createDirectories(home.resolve("restarting/bin")).resolve("java");
    String script =
        """
        #!/bin/sh
        [ "$1" != -version ] || exec echo 'openjdk version "17.0.1"'
        echo started
        mkdir restarted 2>/dev/null && exit 23
        exit 0
        """;
    Files.writeString(java, script).toFile().setExecutable(true, false);
    assertEquals(
        "started\nstarted\n",
        keila(user.with("JAVA_HOME", home.resolve("restarting")).with("DISPLAY", ":0"), "keila")
            .output());
  }

  @Test
  void theWorkbenchOpensAWindowOnTheExample() throws IOException, InterruptedException {
    Path log = home.resolve("workbench.log");
    String script =
        "\"$0\" & until xwininfo -root -tree | grep -q '\"Keila *\".* [0-9]\\{4\\}x' && [ -d Keila/dipoles ]; do kill -0 $! || exit 1; sleep 0.5; done; echo opened; wait";
    assumeTrue(
        Shell.in(home).run("sh", "-c", "command -v xvfb-run && command -v xwininfo").status() == 0,
        "Needs Xvfb and xwininfo.");
    Process process =
        user.builder(
                UNPRIVILEGED,
                "xvfb-run",
                "-a",
                "sh",
                "-c",
                script,
                installed.resolve("keila/keila"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      for (int waited = 0;
          waited < 240 && process.isAlive() && !Files.readString(log).contains("opened");
          waited++) {
        Thread.sleep(500);
      }
      assertTrue(Files.readString(log).contains("opened"), Files.readString(log));
      Path errors = home.resolve("Keila/.metadata/.log");
      assertEquals("", Files.exists(errors) ? Files.readString(errors) : "");
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.waitFor(20, TimeUnit.SECONDS);
      Shell.stop(process);
    }
  }

  @Test
  void theEnginesWorkAsPlainJars() {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    String out =
        Shell.in(home)
            .run(
                java,
                "-cp",
                installed.resolve("keila-headless/keila.jar"),
                "examples/java/src/main/java/CorrectFeeds.java",
                "examples/dipoles/data/matched.csv")
            .output();
    assertTrue(out.contains("Correlation: 0.99858"), out);
  }
}
