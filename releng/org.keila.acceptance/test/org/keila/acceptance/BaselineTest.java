package org.keila.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compares the product with the record of what has been promised, in {@code releng/api}. A promise
 * that is gone fails, and recording never removes one.
 */
class BaselineTest {
  private static final Path RECORD = Checkout.ROOT.resolve("releng/api");

  @TempDir Path scratch;

  /**
   * Returns the promises that are gone, and the duties that are new to types that were promised.
   */
  static List<String> breaks(Collection<String> promised, Set<String> current) {
    Set<String> known = Set.copyOf(promised);
    Stream<String> duties =
        current.stream()
            .filter(
                fact ->
                    fact.startsWith(JavaApi.DUTY)
                        && !known.contains(fact)
                        && known.contains("extensible " + fact.split(" ")[1]));
    return Stream.concat(
            promised.stream()
                .filter(fact -> !fact.startsWith(JavaApi.DUTY) && !current.contains(fact)),
            duties)
        .toList();
  }

  private static List<String> recorded(String name) throws IOException {
    return Files.readAllLines(RECORD.resolve(name));
  }

  private static void check(String name, Set<String> current) throws IOException {
    assertEquals(
        List.of(),
        breaks(recorded(name), current),
        "These promises in releng/api/" + name + " are broken");
    if (Checkout.RECORDING) {
      Files.write(RECORD.resolve(name), new TreeSet<>(current));
    }
    Set<String> fresh = new TreeSet<>(current);
    recorded(name).forEach(fresh::remove);
    assertEquals(
        Set.of(),
        fresh,
        "New API is not recorded. If it is meant to last, run ./test -Dkeila.record");
  }

  @Test
  void aRemovalOrANewDutyIsABreakAndAnAdditionIsNot() {
    List<String> promised = List.of("extensible p.A", "method p.A f(): int");
    assertEquals(
        List.of("method p.A f(): int"),
        breaks(promised, Set.of("extensible p.A", "method p.A f(): long")));
    assertEquals(
        List.of("must-implement p.A g(): int"),
        breaks(
            promised,
            Set.of(
                "extensible p.A",
                "method p.A f(): int",
                "must-implement p.A g(): int",
                "must-implement p.B g(): int")));
  }

  @Test
  void publicClassesKeepTheirMembers() throws IOException, ClassNotFoundException {
    Path plugins = Checkout.product().resolve("plugins");
    List<URL> urls = new ArrayList<>();
    for (Path bundle : Checkout.list(plugins, "*")) {
      urls.add(bundle.toUri().toURL());
    }
    Set<String> facts = new TreeSet<>();
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (Path bundle :
          Checkout.list(Checkout.BUILT.resolve("repository/plugins"), "org.keila.*.jar")) {
        if (!bundle.getFileName().toString().matches("org\\.keila\\.(wrapped|thirdparty).*")) {
          try (URLClassLoader with =
              new URLClassLoader(new URL[] {bundle.toUri().toURL()}, loader)) {
            facts.addAll(JavaApi.of(bundle, with));
          }
        }
      }
    }
    // EMF's numbers for classes and features shift as the model grows, and are no promise.
    facts.removeIf(fact -> fact.matches("field org\\.keila\\.model\\.KeilaPackage .*: int"));
    check("java.txt", facts);
  }

  @Test
  void extensionPointsKeepTheirElementsAndAttributes() throws IOException {
    Set<String> facts = new TreeSet<>();
    for (Path bundle : Checkout.list(Checkout.ROOT.resolve("bundles"), "org.keila.*")) {
      Path folder = bundle.resolve("schema");
      for (Path schema :
          Files.isDirectory(folder) ? Checkout.list(folder, "*.exsd") : List.<Path>of()) {
        String point =
            bundle.getFileName() + "." + schema.getFileName().toString().replace(".exsd", "");
        facts.add("extensible " + point);
        Pattern.compile("<(element|attribute) name=\"(\\w+)\"([^>]*)")
            .matcher(Files.readString(schema))
            .results()
            .forEach(
                part -> {
                  facts.add(part.group(1) + " " + point + " " + part.group(2));
                  if (part.group(3).contains("required")) {
                    facts.add(JavaApi.DUTY + point + " " + part.group(2));
                  }
                });
      }
    }
    check("extension-points.txt", facts);
  }

  @Test
  void commandsKeepTheirFlagsChoicesAndDefaults() throws IOException {
    Set<String> facts = new TreeSet<>();
    String section = "";
    for (String line :
        Shell.in(scratch)
            .run(Checkout.product().resolve("keila"), "help", "--markdown")
            .output()
            .split("\n")) {
      Matcher option =
          Pattern.compile(
                  "\\| `(--[a-z0-9-]+( [a-z][a-z0-9-]*)?).*?(?: One of: ([a-z0-9, -]+)\\..*?)?(?: Default: (\\S+)\\.)? \\|")
              .matcher(line);
      if (line.startsWith("## ")) {
        section = line.substring(3);
        facts.add(section);
      } else if (option.matches()) {
        String flag = section + " " + option.group(1);
        facts.add(flag);
        Stream.ofNullable(option.group(3))
            .flatMap(choices -> Stream.of(choices.split(", ")))
            .forEach(choice -> facts.add(flag + " " + choice));
        Stream.ofNullable(option.group(4))
            .forEach(value -> facts.add(flag + " defaults to " + value));
      }
    }
    // This format only names files that are not read, so help no longer offers it.
    if (!Shell.in(scratch)
        .run(
            Checkout.product().resolve("keila"),
            "inspect",
            RECORD.resolve("data/pair.s2p").toString(),
            "--format",
            "unreadable")
        .err()
        .contains("There is no format")) {
      facts.add("Import settings --format unreadable");
    }
    check("commands.txt", facts);
  }

  /**
   * Each line of {@code json-commands.txt} is run, and the path and type of each key is a promise.
   */
  @Test
  void jsonKeepsItsKeys() throws IOException {
    Shell shell = Shell.in(Checkout.ROOT.resolve("examples/dipoles/data"));
    Path keila = Checkout.product().resolve("keila");
    Set<String> facts = Collections.synchronizedSet(new TreeSet<>());
    recorded("json-commands.txt").parallelStream()
        .map(line -> List.of(line.split(" ")))
        .forEach(
            words ->
                keys(
                    words.get(0) + " ",
                    JsonParser.parseString(shell.run(keila, words, "--json").output()),
                    facts));
    check("json.txt", facts);
  }

  private static void keys(String path, JsonElement value, Set<String> facts) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .entrySet()
          .forEach(field -> keys(path + "." + field.getKey(), field.getValue(), facts));
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(item -> keys(path + "[]", item, facts));
    } else if (!path.endsWith("warnings[]")) {
      facts.add(
          path
              + ": "
              + (value.isJsonNull() || value.getAsJsonPrimitive().isNumber()
                  ? "number"
                  : value.getAsJsonPrimitive().isBoolean() ? "boolean" : "string"));
    }
  }
}
