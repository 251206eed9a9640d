package org.keila.synthesis.internal.classical;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.keila.core.InputException;
import org.keila.core.array.Aperture;
import org.keila.core.array.Cut;
import org.keila.core.array.Feed;
import org.keila.core.array.Taper;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.internal.beam.CutMesh;
import org.keila.core.internal.geometry.Lattice;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Schelkunoff;
import org.keila.synthesis.Synthesis;
import org.keila.synthesis.SynthesisMethod;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.NullDepths;

/**
 * {@code schelkunoff:ZERO,...}: see {@link Schelkunoff#feed}. A zero is a direction ({@code 30}), a
 * phase ({@code psi=150}) or a complex number ({@code z=0.9@150}).
 */
public final class PlacedZeros implements Taper, SynthesisMethod {
  private static final Input<List<String>> ZEROS =
      Input.of(
          "zeros",
          InputType.text("ZERO", String::strip).list(),
          "The N − 1 zeros of a Schelkunoff feed, each a direction (30), a phase in degrees (psi=150) or a complex number (z=0.9@150).");

  /** A null that is shallower than this has been filled by coupling or by rounding. */
  private static final double FILLED_DB = -60;

  @Override
  public String example() {
    return "schelkunoff:-60,-30,30,60,psi=180";
  }

  @Override
  public String summary() {
    return "The feed whose array polynomial has the given --zeros.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(ZEROS);
  }

  @Override
  public OptionalInt elements(Run run) {
    return OptionalInt.of(run.get(ZEROS).size() + 1);
  }

  @Override
  public Feed feed(List<String> parameters, Aperture aperture) {
    Lattice.Line row = Lattice.evenRow(aperture);
    if (parameters.size() != row.count() - 1) {
      throw new InputException(
          "A row of "
              + row.count()
              + " elements has "
              + (row.count() - 1)
              + " zeros, not "
              + parameters.size()
              + ".",
          "Give that many; or use synthesize --method nulls, which takes any number and says how close the array comes.");
    }
    ComplexVector waves = Schelkunoff.feed(zeros(parameters, row, aperture)).waves();
    return new Feed(ComplexVector.of(aperture.count(), n -> waves.get(row.sites().get(n))));
  }

  @Override
  public Synthesis synthesize(SynthesisProblem problem, Run run) {
    Aperture aperture = problem.aperture(run.warnings());
    Feed feed = problem.applied(feed(run.get(ZEROS), aperture));
    Lattice.Line row = Lattice.evenRow(aperture);
    if (row.stepMetres() == 0) {
      return Synthesis.of(feed);
    }
    double spacing = row.stepMetres() / aperture.frequency().wavelengthMetres();
    Complex turn = Complex.phasor(2 * Math.PI * spacing * problem.beamVector().dot(row.axis()));
    List<Complex> zeros = zeros(run.get(ZEROS), row, aperture).stream().map(turn::times).toList();
    Synthesis synthesis = Synthesis.of(feed).with(ZerosEngine.describe(run, zeros, spacing));
    double[] angles =
        zeros.stream()
            .filter(zero -> ZerosEngine.isNull(zero, spacing))
            .mapToDouble(zero -> ZerosEngine.direction(zero, spacing))
            .toArray();
    Cut plane = Cut.through(problem.gauge().geometry().boresight(), row.axis());
    return Optional.of(angles)
        .filter(some -> some.length > 0)
        .flatMap(
            some -> CutMesh.along(problem.beam(), plane, some).within(problem.array().directions()))
        .map(nulls -> synthesis.with(depths(problem, run, feed, nulls)))
        .orElse(synthesis);
  }

  private static Result depths(SynthesisProblem problem, Run run, Feed feed, Directions nulls) {
    double[] depths =
        NullDepths.of(problem.array(), feed, nulls, problem.figures(feed).peakPower());
    double shallowest = Arrays.stream(depths).max().orElseThrow();
    if (shallowest > FILLED_DB) {
      run.warn(
          "On this array the shallowest null reaches only "
              + Unit.DECIBEL.format(shallowest)
              + ". Try --method nulls, which works on the array as it is.");
    }
    return NullDepths.result(run, nulls, depths);
  }

  private static List<Complex> zeros(List<String> texts, Lattice.Line row, Aperture aperture) {
    return texts.stream().map(text -> zero(text, row, aperture)).toList();
  }

  private static Complex zero(String text, Lattice.Line row, Aperture aperture) {
    String[] parts = text.split("=", 2);
    if (parts.length == 1) {
      double degrees = Numbers.parseDegrees(text);
      if (Math.abs(degrees) > 90) {
        throw new InputException(
            "A zero cannot lie " + Numbers.exact(degrees) + "° from broadside.",
            "Give a direction from -90 to 90, or a phase, such as psi=" + text + ".");
      }
      if (row.stepMetres() == 0) {
        throw new InputException(
            "A zero in a direction needs the spacing of the elements.",
            "Give --spacing, or write the zero as a phase, such as psi=150.");
      }
      return Schelkunoff.zeroAt(
          degrees, row.stepMetres() / aperture.frequency().wavelengthMetres());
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
