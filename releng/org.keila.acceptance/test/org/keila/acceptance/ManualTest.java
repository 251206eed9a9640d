package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the commands in the manual, and checks what else in it can be checked. */
class ManualTest {
  private static final Pattern SHELL_BLOCK =
      Pattern.compile("^```sh\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

  @TempDir Path scratch;

  static List<Named<Path>> pages() throws IOException {
    return Checkout.pages().stream()
        .map(page -> Named.of(page.getFileName().toString(), page))
        .toList();
  }

  /** Returns a page's commands, but for those that open the workbench or build. */
  static List<String> commands(Path page) throws IOException {
    return SHELL_BLOCK
        .matcher(Files.readString(page))
        .results()
        .flatMap(block -> block.group(1).replace("\\\n", "").lines())
        .filter(
            line -> line.matches("(\\./keila (?![^ ]*/[^ ]*( +#.*)?$)[^# ]|cp |mkdir |printf ).*"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void itsCommandsWorkAndItsLinksLeadSomewhere(Path page) throws IOException {
    Shell shell = Shell.in(scratch).with("HOME", scratch);
    shell.run("cp", "-R", Checkout.ROOT.resolve("examples"), ".").output();
    Files.createSymbolicLink(scratch.resolve("keila"), Checkout.product().resolve("keila"));
    StringBuilder printed = new StringBuilder();
    for (String command : commands(page)) {
      Shell.Ended ended = shell.run("sh", "-c", command);
      printed.append(ended.out()).append(ended.err());
      assertEquals(0, ended.status(), () -> command + "\n" + ended.err());
      assertFalse(ended.err().contains("has no effect"), () -> command + "\n" + ended.err());
    }
    QuotedFigures.check(page, printed.toString());
    LINK.matcher(Files.readString(page))
        .results()
        .forEach(
            link -> assertTrue(Files.exists(page.resolveSibling(link.group(1))), link.group(1)));
  }

  @Test
  void theCommandReferenceIsWhatTheEnginesDeclare() throws IOException {
    Path page = Checkout.ROOT.resolve("docs/commands.md");
    String generated =
        Shell.in(scratch).run(Checkout.product().resolve("keila"), "help", "--markdown").output();
    if (Checkout.RECORDING) {
      Files.writeString(page, generated);
    }
    assertTrue(
        generated.equals(Files.readString(page)),
        "docs/commands.md is out of date. Run ./test -Dkeila.record.");
  }

  @Test
  void everyBundleOfTheProductHasItsLicenceListed() throws IOException {
    List<String> listed =
        Pattern.compile("`([^`]+)`")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/licences.md")))
            .results()
            .map(name -> name.group(1).replace(".", "\\.").replace("*", ".*"))
            .toList();
    List<String> unlisted =
        Checkout.list(Checkout.product().resolve("plugins"), "*").stream()
            .map(bundle -> bundle.getFileName().toString().split("_\\d+\\.\\d", 2)[0])
            .filter(
                name ->
                    !name.matches("org\\.keila\\.(?!wrapped|thirdparty).*")
                        && listed.stream().noneMatch(name::matches))
            .toList();
    assertEquals(List.of(), unlisted);
  }
}
