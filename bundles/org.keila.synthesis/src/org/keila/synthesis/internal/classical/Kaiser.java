package org.keila.synthesis.internal.classical;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.keila.core.InputException;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.units.Numbers;
import org.keila.synthesis.Tapers;

/** {@code kaiser:BETA} or {@code kaiser:LEVELdB}: see {@link Tapers#kaiser}. */
public final class Kaiser extends RowTaper {
  /** This β gives sidelobes over 100 dB down, so a larger bare number was meant as a level. */
  private static final double LIKELY_BETA = 15;

  private static final Input<Double> BETA =
      Input.of(
              "beta",
              InputType.number(0, LIKELY_BETA),
              "The β of a Kaiser taper, in place of --sidelobe.")
          .advanced();

  @Override
  public String example() {
    return "kaiser:30dB";
  }

  @Override
  public String summary() {
    return "A Bessel taper with falling sidelobes, set by --sidelobe or --beta.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(BETA);
  }

  @Override
  OptionalDouble levelDb(Run run) {
    return run.find(BETA).isPresent() ? OptionalDouble.empty() : super.levelDb(run);
  }

  @Override
  List<String> parameters(Run run) {
    return run.find(BETA)
        .map(beta -> List.of(beta.toString()))
        .orElseGet(() -> super.parameters(run));
  }

  @Override
  double[] row(List<String> parameters, int count) {
    require(parameters, 1, 1, "β, or the sidelobe level with its unit");
    String text = parameters.get(0);
    if (text.toLowerCase(Locale.ROOT).endsWith("db")) {
      return Tapers.kaiser(count, Tapers.kaiserBeta(count, level(parameters)));
    }
    double beta = Numbers.parse(text);
    if (Math.abs(beta) > LIKELY_BETA) {
      throw new InputException(
          "A bare number after kaiser is β, and " + text + " is too large for that.",
          "For a sidelobe level, write kaiser:" + text + "dB.");
    }
    return Tapers.kaiser(count, beta);
  }
}
