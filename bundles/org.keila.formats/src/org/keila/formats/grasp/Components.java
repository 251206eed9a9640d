package org.keila.formats.grasp;

import java.util.List;
import java.util.function.Supplier;
import org.keila.core.InputException;
import org.keila.core.Warnings;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.input.Inputs;
import org.keila.core.pattern.Conditions;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.formats.field.Basis;
import org.keila.formats.field.PatternBlocks;
import org.keila.formats.field.Samples;
import org.keila.formats.text.NumberRow;
import org.keila.numerics.Complex;

/** What GRASP's codes ICOMP and NCOMP say of the two complex numbers in a row. */
record Components(int code) {
  static final Input<List<Frequency>> FREQUENCIES =
      Input.of(
              "grasp-frequencies",
              InputType.FREQUENCY.list(),
              "The frequency of each set of cuts or each grid in a GRASP file that states none.")
          .advanced();

  static List<Input<?>> settings() {
    return InputList.of(Basis.SETTINGS).and(FREQUENCIES);
  }

  /** Reads the codes, or throws {@link InputException} if they are not those of a far field. */
  static Components of(double icomp, double ncomp, Warnings warnings) {
    if (ncomp != 2) {
      throw new InputException(
          ncomp == 3
              ? "It is a near field, with three components."
              : "NCOMP is " + Numbers.exact(ncomp) + ", not the 2 of a far field.",
          "Export the far field.");
    }
    if (!List.of(1.0, 2.0, 3.0, 4.0, 9.0).contains(Math.abs(icomp))) {
      throw new InputException(
          "ICOMP "
              + Numbers.exact(icomp)
              + " holds ratios of components or is unknown, so there is no field and no phase.",
          "Export it with theta_phi, linear or circular polarisation.");
    }
    if (icomp < 0) {
      warnings.add(
          "Its polarisation is defined in another coordinate system, which is taken to be that of its directions.");
    }
    return new Components((int) Math.abs(icomp));
  }

  boolean hasPhase() {
    return code <= 3;
  }

  Basis basis() {
    return code == 2 ? Basis.CIRCULAR : code == 3 ? Basis.LUDWIG_X : Basis.THETA_PHI;
  }

  /**
   * Without phase this is the whole magnitude: of both axes of the ellipse (4), or as given (9).
   */
  Complex first(NumberRow row) {
    return hasPhase()
        ? new Complex(row.get(0), row.get(1))
        : Complex.real(Math.hypot(row.get(0), code == 4 ? row.get(2) : row.get(1)));
  }

  Complex second(NumberRow row) {
    return hasPhase() ? new Complex(row.get(2), row.get(3)) : Complex.ZERO;
  }

  /**
   * The scale is usually directivity, which tells no incident power, unless a caption says more.
   */
  Conditions conditions(String captions) {
    Conditions conditions =
        captions.matches("(?s).*reali[sz]ed gain.*")
            ? Conditions.UNKNOWN.withIncidentWatts(Samples.WATTS_OF_GAIN)
            : Conditions.UNKNOWN;
    return hasPhase() ? conditions : conditions.withoutPhase();
  }

  /** Sorts a file's sets by frequency where those are known, and else takes each for an element. */
  static PatternBlocks blocks(
      List<Supplier<PatternSet>> sets, List<Frequency> stated, Inputs settings) {
    List<Frequency> frequencies = settings.find(FREQUENCIES).orElse(stated);
    if (frequencies.isEmpty() && sets.size() > 1) {
      settings
          .warnings()
          .add(
              "It holds "
                  + sets.size()
                  + " sets and states no frequency, so they are read as elements. If they are frequencies, list those with "
                  + FREQUENCIES
                  + ".");
    }
    int count = Math.max(1, frequencies.size());
    if (sets.size() % count != 0) {
      throw new InputException(
          "There are " + sets.size() + " sets for " + count + " frequencies.",
          "Give the frequency of each set with " + FREQUENCIES + ".");
    }
    if (count > 1 && sets.size() > count) {
      settings
          .warnings()
          .add(
              "Its "
                  + sets.size()
                  + " sets are read as all "
                  + count
                  + " frequencies of one beam, then of the next.");
    }
    PatternBlocks blocks = new PatternBlocks();
    for (int n = 0; n < sets.size(); n++) {
      blocks.add(
          frequencies.isEmpty() ? Frequency.UNSTATED : frequencies.get(n % count),
          Integer.toString(n / count + 1),
          sets.get(n));
    }
    return blocks;
  }
}
