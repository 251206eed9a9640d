package org.keila.synthesis.internal;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Polarisation;
import org.keila.core.result.Result;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.core.units.Unit;
import org.keila.synthesis.RectangularPatch;

/** {@code patch}: see {@link RectangularPatch}. */
public final class PatchEngine implements Engine {
  /** The model holds for substrates thinner than this many wavelengths in the dielectric. */
  private static final double THIN = 0.08;

  private static final Input<Double> PERMITTIVITY =
      Input.of(
              "permittivity",
              InputType.number(1, 1000),
              "The relative permittivity of the substrate, such as 2.94.")
          .startingAt("2.94")
          .required();
  private static final Input<Length> HEIGHT =
      Input.of(
              "height",
              InputType.POSITIVE_LENGTH,
              "The thickness of the substrate, such as 1.524mm.")
          .startingAt("1.524mm")
          .required();
  private static final Input<Length> WIDTH =
      Input.of(
          "width",
          InputType.POSITIVE_LENGTH,
          "The width of the patch. Default: the one that radiates well.");
  private static final Input<Double> IMPEDANCE =
      Input.of(
              "impedance",
              InputType.number(1, 1000),
              "The resistance that the feed point should have.")
          .withDefault("50")
          .withUnit("Ω");

  @Override
  public String title() {
    return "Rectangular patch";
  }

  @Override
  public String task() {
    return Tasks.SIMULATE;
  }

  @Override
  public String summary() {
    return "Sizes a microstrip patch and its feed point for a --frequency, by the transmission-line model.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(PERMITTIVITY, HEIGHT, WIDTH, IMPEDANCE);
  }

  @Override
  public Result run(Run run) {
    Frequency frequency = run.frequency();
    double permittivity = run.get(PERMITTIVITY);
    double height = run.get(HEIGHT).metres(frequency);
    RectangularPatch patch =
        run.find(WIDTH)
            .map(
                width ->
                    new RectangularPatch(frequency, permittivity, height, width.metres(frequency)))
            .orElseGet(() -> RectangularPatch.of(frequency, permittivity, height));
    double inset = patch.feedInsetMetres(run.get(IMPEDANCE));
    if (Double.isNaN(inset)) {
      run.warn(
          "No feed point has "
              + Unit.OHM.format(run.get(IMPEDANCE))
              + ": the most, at the edge, is "
              + Unit.OHM.format(patch.edgeOhms())
              + ". Make the patch narrower, or use a transformer.");
    }
    if (height * Math.sqrt(permittivity) > THIN * frequency.wavelengthMetres()
        || patch.widthMetres() < height
        || patch.widthMetres() > 2 * patch.lengthMetres()) {
      run.warn(
          "The model holds for a thin substrate, under a patch that is wider than that is thick and under twice as wide as it is long. This patch is outside that range: check it with a solver.");
    }
    String model =
        DoubleStream.of(height, patch.lengthMetres(), patch.widthMetres())
            .mapToObj(metres -> Numbers.significant(metres * 1e3, 5) + "mm")
            .collect(Collectors.joining(",", "patch:", ""));
    return Result.at(frequency)
        .figure("widthMetres", "Patch, width", patch.widthMetres(), Unit.METRE)
        .figure("lengthMetres", "Patch, resonant length", patch.lengthMetres(), Unit.METRE)
        .figure("feedInsetMetres", "Patch, feed point from the edge", inset, Unit.METRE)
        .figure("edgeOhms", "Resistance at the edge", patch.edgeOhms(), Unit.OHM)
        .figure(
            "effectivePermittivity",
            "Effective permittivity",
            patch.effectivePermittivity(),
            Unit.NONE)
        .figure("extensionMetres", "Fringing at each end", patch.extensionMetres(), Unit.METRE)
        .detail()
        .text("elementModel", "Element model", model)
        .chart(chart(patch))
        .build();
  }

  private static XyChart chart(RectangularPatch patch) {
    double[] angles = Directions.evenly(-90, 90, 181);
    BiFunction<String, Double, Series> plane =
        (name, phi) ->
            PatternCharts.level(
                name,
                patch
                    .pattern()
                    .sample(
                        Directions.grid(angles, new double[] {phi}),
                        Polarisation.X,
                        patch.frequency()),
                Sector.ALL);
    return PatternCharts.cuts(
        "pattern",
        "Pattern of the patch at " + patch.frequency(),
        Directions.cut(angles),
        List.of(plane.apply("E-plane", 0.0), plane.apply("H-plane", 90.0)));
  }
}
