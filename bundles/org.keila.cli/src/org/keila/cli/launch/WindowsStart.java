package org.keila.cli.launch;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.keila.cli.Main;

/**
 * Starts the workbench and the p2 director for {@code keila.cmd}. A batch file cannot pass words on
 * unchanged once it has looked at them, so it leaves that to this class.
 */
record WindowsStart(Path home) {
  /** Equinox asks for a restart with these. */
  private static final Set<Integer> RESTART = Set.of(23, 24);

  /** In "my folder\" the backslash escapes the closing quote, which then ends the word. */
  static List<String> mended(List<String> words) {
    return words.stream()
        .map(word -> word.indexOf('"') == word.length() - 1 ? word.replace('"', '\\') : word)
        .toList();
  }

  static boolean takes(List<String> words) {
    if (words.size() != 1) {
      return words.isEmpty() || words.get(0).equals("--p2");
    }
    File named = new File(words.get(0));
    return Stream.concat(Stream.of(named), Stream.ofNullable(named.listFiles()).flatMap(Stream::of))
        .anyMatch(
            file -> file.isFile() && file.getName().toLowerCase(Locale.ROOT).endsWith(".keila"));
  }

  int run(List<String> words) throws IOException, InterruptedException {
    if (bundle("org.keila.ui_").isEmpty()) {
      System.err.println(
          "keila: This package has no workbench and no p2. keila --help lists the commands.");
      return Main.BAD_INPUT;
    }
    if (!words.isEmpty() && words.get(0).equals("--p2")) {
      return equinox(
          List.of(),
          Stream.concat(
                  Stream.of(
                      "-nosplash",
                      "-data",
                      "@none",
                      "-application",
                      "org.eclipse.equinox.p2.director"),
                  words.stream().skip(1))
              .toList());
    }
    String workspace =
        Optional.ofNullable(System.getenv("KEILA_WORKSPACE"))
            .orElse(System.getProperty("user.home") + "/Keila");
    Path area =
        Path.of(
            System.getProperty("keila.starts"),
            "workbench-" + Integer.toHexString(bundle("org.keila.ui_").hashCode()),
            "configuration");
    List<String> arguments =
        List.of("-configuration", area.toString(), "-data", Path.of(workspace).toString());
    int status =
        equinox(
            words.stream()
                .map(project -> "-Dkeila.open=" + Path.of(project).toAbsolutePath())
                .toList(),
            arguments);
    while (RESTART.contains(status)) {
      status = equinox(List.of(), arguments);
    }
    return status;
  }

  private int equinox(List<String> options, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--enable-native-access=ALL-UNNAMED"));
    // The collector and the compiler of a command are set for short runs.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> !option.matches("-Xmn64m|-XX:\\+UseSerialGC|-XX:Tier4.*"))
        .forEach(command::add);
    Optional.ofNullable(System.getenv("KEILA_DROPINS"))
        .ifPresent(
            folder ->
                command.add(
                    "-Dorg.eclipse.equinox.p2.reconciler.dropins.directory="
                        + Path.of(folder).toAbsolutePath()));
    command.addAll(options);
    command.addAll(
        List.of("-jar", bundle("org.eclipse.equinox.launcher_").orElseThrow().toString()));
    command.addAll(arguments);
    return new ProcessBuilder(command).inheritIO().start().waitFor();
  }

  private Optional<Path> bundle(String prefix) throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("plugins"))) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).startsWith(prefix))
          .findFirst();
    }
  }
}
