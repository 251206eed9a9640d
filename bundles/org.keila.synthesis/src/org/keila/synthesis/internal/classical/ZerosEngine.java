package org.keila.synthesis.internal.classical;

import java.util.List;
import org.keila.core.Warnings;
import org.keila.core.array.Feed;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.internal.geometry.Lattice;
import org.keila.core.pattern.Directions;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;
import org.keila.synthesis.Schelkunoff;
import org.keila.synthesis.SynthesisProblem;
import org.keila.synthesis.internal.ChosenArray;

/** {@code zeros}: see {@link Schelkunoff#zeros}. */
public final class ZerosEngine implements Engine {
  /** A zero this near the unit circle gives a null. */
  private static final double ON_CIRCLE = 1e-6;

  private static final double UNSURE = 1e-6;

  @Override
  public String title() {
    return "Zeros of a feed";
  }

  @Override
  public String task() {
    return Tasks.BEAMS;
  }

  @Override
  public String summary() {
    return "Finds the zeros of a row's feed on Schelkunoff's unit circle, and the nulls that they give.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        ArrayInputs.FEED,
        ChosenArray.ELEMENTS,
        ArrayInputs.SPACING,
        ArrayInputs.POSITIONS,
        ArrayInputs.STEER,
        ArrayInputs.FAILED);
  }

  @Override
  public Result run(Run run) {
    ChosenArray chosen = ChosenArray.readFed(run);
    SynthesisProblem problem = chosen.problem();
    Lattice.Line row = Lattice.evenRow(problem.aperture(Warnings.IGNORED));
    Feed ports =
        problem
            .steered(ChosenArray.design(run, problem))
            .without(chosen.array().geometry().failed());
    Feed feed =
        new Feed(
            ComplexVector.of(row.count(), site -> ports.waves().get(row.sites().indexOf(site))));
    List<Complex> zeros = Schelkunoff.zeros(feed);
    if (!zeros.stream()
        .allMatch(zero -> Schelkunoff.uncertainty(feed, zero) < UNSURE * Math.max(1, zero.abs()))) {
      run.warn(
          "Some zeros lie too close together to be told apart: rounding splits a repeated zero, such as that of a binomial feed, into a ring about its true place.");
    }
    double spacing = row.stepMetres() / problem.array().frequency().wavelengthMetres();
    return Result.at(run.frequency())
        .text("array", "Array", chosen.description())
        .figure(
            "visibleNulls",
            "Zeros that give a visible null",
            (double) zeros.stream().filter(zero -> isNull(zero, spacing)).count(),
            Unit.COUNT)
        .include(describe(run, zeros, spacing))
        .build();
  }

  /** Returns the table and the chart of zeros. */
  static Result describe(Run run, List<Complex> zeros, double spacingWavelengths) {
    ComplexVector values = ComplexVector.of(zeros);
    Table table =
        Table.numbered("number", "No.", zeros.size())
            .complexes("z", "z", Unit.NONE, values)
            .numbers("magnitude", "|z|", Unit.CORRELATION, zeros, Complex::abs)
            .numbers("phaseDeg", "ψ", Unit.DEGREE, zeros, Complex::degrees)
            .numbers(
                "angleDeg",
                "Direction",
                Unit.DEGREE,
                zeros,
                zero -> direction(zero, spacingWavelengths))
            .texts(
                "kind",
                "Gives",
                zeros.stream().map(zero -> kind(zero, spacingWavelengths)).toList());
    double reach = Math.min(Math.PI, 2 * Math.PI * spacingWavelengths);
    double[] arc = Directions.evenly(-reach, reach, 181);
    return Result.at(run.frequency())
        .add("zeros", "Zeros", table)
        .chart(
            XyChart.complex(
                "zeros",
                "Zeros of the array polynomial",
                XyChart.Projection.COMPLEX_PLANE,
                List.of(
                    Series.locus(
                        "Visible range", ComplexVector.of(arc.length, i -> Complex.phasor(arc[i]))),
                    Series.locus("Zeros", values).as(Series.Style.POINTS))))
        .build();
  }

  /** Returns the direction nearest broadside with the phase of a zero, or NaN if none has it. */
  static double direction(Complex zero, double spacingWavelengths) {
    double sine = zero.arg() / (2 * Math.PI * spacingWavelengths);
    return Math.abs(sine) <= 1 + 1e-9
        ? Math.toDegrees(Math.asin(Math.max(-1, Math.min(1, sine))))
        : Double.NaN;
  }

  static boolean isNull(Complex zero, double spacingWavelengths) {
    return Math.abs(zero.abs() - 1) < ON_CIRCLE
        && !Double.isNaN(direction(zero, spacingWavelengths));
  }

  private static String kind(Complex zero, double spacingWavelengths) {
    if (Double.isNaN(direction(zero, spacingWavelengths))) {
      return "nothing visible";
    }
    return isNull(zero, spacingWavelengths) ? "a null" : "a filled null";
  }
}
