package org.keila.cli;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.testkit.EngineContract;
import org.keila.testsupport.Reference;

/** Every built-in engine keeps the contract that is asked of other teams' engines. */
class ContractTest {
  private static final Path DATA = Reference.root().resolve("examples/dipoles/data");

  /** One use of each engine that prints a result is on record. */
  static List<String> commands() throws IOException {
    return Files.readAllLines(Reference.root().resolve("releng/api/json-commands.txt")).stream()
        .filter(line -> !line.startsWith("run "))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void itRepeatsAndRefusesAwkwardInputCleanly(String line) {
    List<String> words = List.of(line.split(" "));
    Engine engine = Engine.CATALOGUE.get(words.get(0));
    Arguments arguments =
        Options.parse(words.get(0), Engines.inputs(engine), words.subList(1, words.size()), DATA);
    assertDoesNotThrow(() -> EngineContract.check(engine, arguments));
  }
}
