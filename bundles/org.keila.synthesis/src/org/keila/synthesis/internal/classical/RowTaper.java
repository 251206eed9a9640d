package org.keila.synthesis.internal.classical;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Taper;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.internal.geometry.Lattice;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.Tapers;
import org.keila.synthesis.internal.MaskInputs;

/** A taper that is defined on an even row, and laid over a grid as the product of two. */
abstract class RowTaper implements Taper, SynthesisMethod {
  static final Input<Integer> NBAR =
      Input.of(
              "nbar",
              InputType.whole(2, 100),
              "The n̄ of a Taylor or Bayliss taper: n̄ − 1 sidelobes lie near the level. Default: the least that suits the level.")
          .advanced();

  /** A taper that misses its level by more than this is worth a word. */
  private static final double MISS_DB = 1;

  /** Returns the amplitudes of a row. */
  abstract double[] row(List<String> parameters, int count);

  /** Returns the amplitudes along the second axis of a grid. */
  double[] across(List<String> parameters, int count) {
    return row(parameters, count);
  }

  /** Returns the sidelobe level that the options ask for, if the taper takes one. */
  OptionalDouble levelDb(Run run) {
    return OptionalDouble.of(run.get(MaskInputs.SIDELOBE));
  }

  /** Returns the parameters that the options stand for. */
  List<String> parameters(Run run) {
    List<String> parameters = new ArrayList<>();
    levelDb(run).ifPresent(level -> parameters.add(level + "dB"));
    if (inputs().contains(NBAR)) {
      run.find(NBAR).ifPresent(nbar -> parameters.add(nbar.toString()));
    }
    return parameters;
  }

  @Override
  public final Feed feed(List<String> parameters, Aperture aperture) {
    Lattice lattice = Lattice.of(aperture);
    return lattice.product(
        Feed.of(row(parameters, lattice.first().count())),
        Feed.of(across(parameters, lattice.second().count())));
  }

  @Override
  public final Synthesis synthesize(SynthesisProblem problem, Run run) {
    Feed feed = problem.applied(feed(parameters(run), problem.aperture(run.warnings())));
    levelDb(run)
        .ifPresent(
            asked -> {
              double reached = problem.figures(feed).sidelobeDb();
              if (reached > asked + MISS_DB) {
                run.warn(
                    "The sidelobes reach "
                        + Unit.DECIBEL.format(reached)
                        + " and not "
                        + Numbers.exact(asked)
                        + " dB, since a taper takes no account of coupling, failed elements, grating lobes or a short row. Try --method mask, which works on the array as it is.");
              }
            });
    return Synthesis.of(feed);
  }

  /**
   * Refuses a wrong number of parameters.
   *
   * @param wanted completes "This taper takes"
   */
  final void require(List<String> parameters, int least, int most, String wanted) {
    if (parameters.size() < least || parameters.size() > most) {
      throw new InputException(
          "This taper takes " + wanted + ".", "Write it as " + example() + ".");
    }
  }

  /** Returns the sidelobe level in the first parameter. */
  static double level(List<String> parameters) {
    return MaskInputs.level(parameters.get(0));
  }

  /** Returns n̄ from the second parameter, or the usual one for the level. */
  static int nbar(List<String> parameters) {
    return parameters.size() > 1
        ? Numbers.parseWhole(parameters.get(1))
        : Tapers.usualNbar(level(parameters));
  }
}
