package org.keila.diagnostics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.keila.testsupport.Checks.assertClose;
import static org.keila.testsupport.Checks.assertRefused;
import static org.keila.testsupport.Checks.assertWarns;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.pattern.PatternSet;
import org.keila.core.result.Outcome;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Planted;
import org.keila.testsupport.Results;
import org.keila.testsupport.Seeded;

/** Patterns that were mixed by a known selection are recovered. */
class DividerTest {
  private static final String ROWS = "110,011,101,111";

  private final Seeded seeded = new Seeded(4);
  private final PatternSet elements =
      PatternSet.of(Seeded.FREQUENCY, Seeded.CUT, seeded.matrix(3, 359));

  private static ComplexMatrix selection(double leakage) {
    String[] rows = ROWS.split(",", -1);
    return ComplexMatrix.of(
        4, 3, (row, n) -> Complex.real(rows[row].charAt(n) == '1' ? 1 : leakage));
  }

  private Arguments measured(ComplexMatrix selection) {
    return Planted.with(Arguments.NONE, "measurements", Planted.coupled(selection, elements))
        .with("selection", ROWS);
  }

  private void assertRecovered(Arguments arguments) {
    Outcome outcome = Engines.run("divider", arguments);
    assertClose(elements.fields(), Results.patterns(outcome.first(), "patterns").fields(), 1e-10);
    assertEquals(List.of(), outcome.warnings());
  }

  @Test
  void anIdealDividerWithOrWithoutLeakage() {
    assertRecovered(measured(selection(0)));
    assertRecovered(measured(selection(0.1)).with("leakage", "-20dB"));
  }

  /** The waves are followed bounce by bounce between the divider and the array. */
  @Test
  void theDividerAndTheBouncesAreAllowedFor() {
    ComplexMatrix divider = seeded.passive(4, false);
    ComplexMatrix array = seeded.passive(3, false);
    ComplexVector first = divider.column(0).select(1, 2, 3);
    assertRecovered(Planted.with(measured(selection(0).scaleColumns(first)), "divider", divider));
    ComplexVector waves = first;
    for (int bounce = 0; bounce < 300; bounce++) {
      waves = first.plus(divider.block(1, 1, 3, 3).times(array.times(waves)));
    }
    assertRecovered(
        Planted.with(
            Planted.with(measured(selection(0).scaleColumns(waves)), "divider", divider),
            "network",
            array));
  }

  @Test
  void measurementsInTheWrongOrderContradictEachOther() {
    assertWarns(
        Engines.run("divider", measured(selection(0).selectRows(3, 1, 2, 0))).warnings(),
        "contradict");
  }

  @Test
  void aSelectionThatCannotSeparateTheElementsSaysWhich() {
    Arguments arguments = measured(selection(0));
    assertRefused(
        () -> Engines.run("divider", arguments.with("selection", "100,011,111,011")),
        "2, 3",
        "2 independent rows");
    assertRefused(
        () -> Engines.run("divider", arguments.with("selection", "110,011,101")), "3 rows for 4");
    assertRefused(
        () -> Engines.run("divider", arguments.with("selection", "110,01")), "one length");
    assertRefused(
        () -> Engines.run("divider", Planted.with(arguments, "divider", seeded.passive(3, true))),
        "need 4");
  }
}
