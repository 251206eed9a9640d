package org.keila.synthesis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.keila.core.array.Aperture;
import org.keila.core.array.FeedRecipe;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.array.Taper;
import org.keila.numerics.ComplexVector;
import org.keila.testsupport.Checks;
import org.keila.testsupport.Seeded;

/** Expected values are binomial coefficients: 1 2 1 and 1 3 3 1. */
class NamedFeedsTest {
  private static final double STEP = 0.028;
  private final List<String> warnings = new ArrayList<>();

  private ComplexVector feed(String name, Positions positions) {
    return FeedRecipe.parse(name)
        .on(new Aperture(positions.size(), Optional.of(positions), Seeded.FREQUENCY, warnings::add))
        .waves();
  }

  @Test
  void everyExampleWorksAsAFeed() {
    Taper.CATALOGUE
        .working()
        .forEach(
            (id, taper) ->
                assertEquals(
                    1,
                    feed(
                            taper.example(),
                            id.equals("product")
                                ? Positions.grid(3, 2, STEP, STEP)
                                : Positions.row(6, STEP))
                        .maxAbs(),
                    1e-12));
  }

  @Test
  void aTaperFollowsThePlacesAndNotThePortOrder() {
    Checks.assertClose(
        ComplexVector.real(1, 1 / 3.0, 1 / 3.0, 1),
        feed("binomial", Positions.row(4, STEP).select(2, 0, 3, 1)),
        1e-12);
    assertEquals(List.of(), warnings);
  }

  @Test
  void aGridGetsTheProductInAnyOrientation() {
    Positions grid = Positions.grid(3, 4, STEP, 0.7 * STEP);
    ComplexVector product = ComplexVector.real(1, 2, 1, 3, 6, 3, 3, 6, 3, 1, 2, 1).times(1 / 6.0);
    Checks.assertClose(product, feed("binomial", grid), 1e-12);
    Checks.assertClose(
        product, feed("binomial", grid.map(p -> new Position(0, p.x(), p.y()))), 1e-12);
    Checks.assertClose(
        product,
        feed(
            "binomial",
            grid.map(p -> new Position(0.8 * p.x() - 0.6 * p.y(), 0.6 * p.x() + 0.8 * p.y(), 1))),
        1e-12);
    assertEquals(List.of(), warnings);
  }

  @Test
  void aSlantedRowAndTwoPortsInOnePlaceAreStillRows() {
    Positions row = Positions.row(3, STEP);
    Checks.assertClose(
        ComplexVector.real(0.5, 1, 0.5),
        feed("binomial", row.map(p -> new Position(p.x(), p.x(), 0))),
        1e-12);
    Checks.assertClose(
        ComplexVector.real(0.5, 0.5, 1, 1, 0.5, 0.5),
        feed("binomial", row.select(0, 0, 1, 1, 2, 2)),
        1e-12);
    assertEquals(List.of(), warnings);
  }

  @Test
  void twoDifferentTapersCanBeNamed() {
    Positions grid = Positions.grid(3, 2, STEP, STEP);
    Checks.assertClose(
        ComplexVector.real(0.5, 1, 0.5, 0.5, 1, 0.5),
        feed("product:binomial,taylor:30,4", grid),
        1e-12);
    Checks.assertClose(
        ComplexVector.real(-1, -1, -1, 1, 1, 1), feed("product:uniform,bayliss:30", grid), 1e-12);
    Checks.assertClose(ComplexVector.real(-1, 0, 1, -1, 0, 1), feed("bayliss:30", grid), 1e-12);
  }

  @Test
  void aLayoutThatOnlyRoughlySuitsIsFlagged() {
    feed("chebyshev:30", Positions.row(6, STEP).select(0, 1, 2, 5));
    Checks.assertWarns(warnings, "off an even spacing");
    feed("chebyshev:30", Positions.grid(3, 3, STEP, STEP).select(1, 3, 4, 5, 7));
    Checks.assertWarns(warnings, "only 5 of the 3 × 3");
  }

  @Test
  void whatATaperCannotSuitIsRefused() {
    Positions ring = Positions.of(16, n -> Position.towards(90, 22.5 * n).times(0.1));
    Checks.assertRefused(() -> feed("chebyshev:30", ring), "neither in a row", "--method mask");
    Positions row = Positions.row(4, STEP);
    Checks.assertRefused(() -> feed("product:binomial,uniform", row), "planar grid");
    Checks.assertRefused(() -> feed("chebyshev", row), "chebyshev:30");
    Checks.assertRefused(() -> feed("kaiser:30", row), "kaiser:30dB");
    Checks.assertRefused(() -> feed("schelkunoff:10,20,30,40", row), "has 3 zeros, not 4");
  }
}
