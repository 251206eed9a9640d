package org.keila.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.format.Dataset;
import org.keila.core.format.FileHead;
import org.keila.core.format.FormatReader;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Reference;

/** The kit must pass what is sound and name what is planted. */
class ContractsTest {
  @TempDir Path scratch;

  private static final class Careless implements Engine {
    private static final Input<String> COUNT =
        Input.of("Count", InputType.TEXT, "how many").withDefault("1");
    private final AtomicInteger runs = new AtomicInteger();

    @Override
    public String title() {
      return "Careless";
    }

    @Override
    public String summary() {
      return "Counts its runs.";
    }

    @Override
    public List<Input<?>> inputs() {
      return List.of(COUNT);
    }

    @Override
    public Result run(Run run) {
      return Result.at(run.frequency())
          .figure(
              "the sum",
              "Sum",
              Integer.parseInt(run.get(COUNT)) + runs.incrementAndGet(),
              Unit.COUNT)
          .build();
    }
  }

  private static final class Trusting implements FormatReader {
    @Override
    public String title() {
      return "Trusting";
    }

    @Override
    public Confidence recognise(FileHead head) {
      return Confidence.CERTAIN;
    }

    @Override
    public Dataset read(Path file, Inputs settings) throws IOException {
      ComplexMatrix s = ComplexVector.real(Double.parseDouble(Files.readString(file))).asRow();
      return Dataset.from("s")
          .withNetwork(Network.sweep("s", List.of(Network.of(Frequency.UNSTATED, s))));
    }
  }

  private static void assertNames(Executable check, String... rules) {
    String message = assertThrows(AssertionError.class, check).getMessage();
    for (String rule : rules) {
      assertTrue(message.contains(rule), () -> rule + " is not in " + message);
    }
  }

  @Test
  void everyBreachOfAnEngineIsNamed() {
    assertNames(
        () -> EngineContract.check(new Careless(), Arguments.NONE),
        "lower-case",
        "sentence of help",
        "same result",
        "camel case",
        "NumberFormatException");
  }

  @Test
  void everyBreachOfAFormatIsNamed() throws IOException {
    Path sample = Files.writeString(scratch.resolve("s.txt"), "0.5");
    assertNames(
        () -> FormatContract.check(new Trusting(), sample, scratch),
        "empty file",
        "NumberFormatException");
  }

  @Test
  void keilasOwnReadersKeepTheContract() {
    assertDoesNotThrow(
        () ->
            FormatContract.check(
                FormatReader.CATALOGUE.get("touchstone"),
                Reference.path("patches/rh3.s6p"),
                scratch));
  }
}
