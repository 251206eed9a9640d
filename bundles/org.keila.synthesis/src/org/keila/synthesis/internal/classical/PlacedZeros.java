package org.keila.synthesis.internal.classical;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Feed;
import org.keila.core.array.Taper;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.synthesis.Schelkunoff;

/**
 * {@code schelkunoff:ZERO,...}: see {@link Schelkunoff#feed}. A zero is a direction ({@code 30}), a
 * phase ({@code psi=150}) or a complex number ({@code z=0.9@150}).
 */
public final class PlacedZeros implements Taper {
  @Override
  public String example() {
    return "schelkunoff:-60,-30,30,60,psi=180";
  }

  @Override
  public Feed feed(List<String> parameters, Aperture aperture) {
    Lattice lattice = Lattice.of(aperture);
    if (!lattice.isRow() || !lattice.flaw().isEmpty()) {
      throw new InputException(
          "Zeros can be placed only on an evenly spaced row.",
          "Use synthesize --method nulls or, on a grid, a product of two tapers.");
    }
    int count = lattice.first().count();
    if (parameters.size() != count - 1) {
      throw new InputException(
          "A row of "
              + count
              + " elements has "
              + (count - 1)
              + " zeros, not "
              + parameters.size()
              + ".",
          "Give that many; or use synthesize --method nulls, which takes any number and comes as close as the array can.");
    }
    DoubleSupplier spacing =
        () -> {
          if (aperture.positions().isEmpty()) {
            throw new InputException(
                "A zero in a direction needs the spacing of the elements.",
                "Give --spacing, or write the zero as a phase, such as psi=150.");
          }
          return lattice.first().stepMetres() / aperture.frequency().wavelengthMetres();
        };
    return lattice.product(
        Schelkunoff.feed(parameters.stream().map(text -> zero(text, spacing)).toList()),
        Feed.uniform(1));
  }

  private static Complex zero(String text, DoubleSupplier spacingWavelengths) {
    String[] parts = text.split("=", 2);
    if (parts.length == 1) {
      double degrees = Numbers.parseDegrees(text);
      if (Math.abs(degrees) > 90) {
        throw new InputException(
            "A zero cannot lie " + text + "° from broadside.",
            "Give a direction from -90 to 90, or a phase, such as psi=" + text + ".");
      }
      return Schelkunoff.zeroAt(degrees, spacingWavelengths.getAsDouble());
    }
    return switch (parts[0].strip().toLowerCase(Locale.ROOT)) {
      case "psi", "ψ" -> Complex.phasor(Math.toRadians(Numbers.parseDegrees(parts[1])));
      case "z" -> Numbers.parseComplex(parts[1]);
      default ->
          throw new InputException(
              "'" + text + "' is not a zero.",
              "Write a direction (30), a phase (psi=150) or a complex number (z=0.9@150).");
    };
  }
}
