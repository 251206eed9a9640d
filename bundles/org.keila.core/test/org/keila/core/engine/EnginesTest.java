package org.keila.core.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.chart.XyChart;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.numerics.ComplexVector;

/** Runs an engine that echoes one-port data whose S is its frequency in GHz, over ten. */
class EnginesTest {
  private static final Input<Sweep<Network>> FIRST =
      Input.of("first", DataTypes.NETWORK, "The first network.").required();
  private static final Input<Sweep<Network>> SECOND =
      Input.of("second", DataTypes.NETWORK, "The second network.");
  private static final Input<Double> SPARE =
      Input.of("spare", InputType.number(0, 1), "A number that is never read.");

  private static final class Echo implements Engine {
    @Override
    public String title() {
      return "Echo";
    }

    @Override
    public String summary() {
      return "Echoes.";
    }

    @Override
    public List<Input<?>> inputs() {
      return List.of(FIRST, SECOND, SPARE);
    }

    @Override
    public Result run(Run run) {
      double value = run.findData(SECOND).orElse(run.data(FIRST)).s().get(0, 0).re();
      run.warn("Port 1 reflects " + value + ".");
      return Result.at(run.frequency()).figure("value", "Value", value, Unit.NONE).build();
    }
  }

  private static Sweep<Network> data(String name, double... gigahertz) {
    return Network.sweep(
        name,
        Arrays.stream(gigahertz)
            .mapToObj(f -> Network.of(new Frequency(f * 1e9), ComplexVector.real(f / 10).asRow()))
            .toList());
  }

  private final Arguments four = Arguments.NONE.withValue(FIRST, data("a.s1p", 1, 2, 3, 4));

  private static Outcome run(Arguments arguments) {
    return Engines.run(new Echo(), arguments, Progress.IGNORED);
  }

  private static void assertValues(Outcome outcome, double... expected) {
    assertArrayEquals(
        expected,
        outcome.results().stream().mapToDouble(result -> result.figure("value")).toArray(),
        1e-15);
  }

  @Test
  void theFrequencyCanBeAListARangeOrAShare() {
    assertValues(run(four), 0.1, 0.2, 0.3, 0.4);
    assertValues(run(four.with("frequency", "4GHz,1.5GHz")), 0.15, 0.4);
    assertValues(run(four.with("frequency", "2GHz:3.5GHz")), 0.2, 0.3);
    assertValues(run(four.with("frequency", "1/3")), 0.1);
    assertValues(run(four.with("frequency", "3/3")), 0.3, 0.4);
  }

  @Test
  void otherDataIsInterpolatedWhereItOverlapsWithNotices() {
    Outcome outcome = run(four.withValue(SECOND, data("b.s1p", 1.5, 3.5)));
    assertValues(outcome, 0.2, 0.3);
    assertTrue(String.join(" ", outcome.warnings()).contains("2 of 4 frequencies are left out"));
    assertTrue(String.join(" ", outcome.warnings()).contains("b.s1p is interpolated"));
  }

  @Test
  void nothingIsExtrapolated() {
    assertEquals(
        "a.s1p",
        assertThrows(InputException.class, () -> run(four.with("frequency", "5GHz"))).source());
    assertThrows(InputException.class, () -> run(four.withValue(SECOND, data("b.s1p", 7))));
  }

  @Test
  void aWarningThatRecursIsGivenOnce() {
    assertEquals(
        List.of("At 1 GHz, and likewise at 3 more frequencies: Port 1 reflects 0.1."),
        run(four).warnings().stream().filter(text -> text.contains("reflects")).toList());
  }

  @Test
  void anInputThatIsNeverReadIsCheckedAndPointedOut() {
    assertTrue(run(four.with("spare", "0.5")).warnings().contains("--spare has no effect here."));
    assertEquals(
        "--spare", assertThrows(InputException.class, () -> run(four.with("spare", "2"))).source());
  }

  @Test
  void theOverviewFollowsEachFigureAcrossTheBand() {
    Result overview = run(four).overview();
    assertEquals(
        List.of(0.1, 0.2, 0.3, 0.4), overview.get("figures", Table.class).column("value").cells());
    assertEquals(4, ((XyChart) overview.charts().get(0)).series().get(0).x(3));
  }

  @Test
  void progressCanCancel() {
    List<Double> shares = new ArrayList<>();
    assertThrows(
        CancellationException.class,
        () ->
            Engines.run(
                new Echo(),
                four,
                (task, share) -> {
                  shares.add(share);
                  if (share >= 0.5) {
                    throw new CancellationException();
                  }
                }));
    assertEquals(List.of(0.0, 0.0, 0.25, 0.5), shares);
  }
}
