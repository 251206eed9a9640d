package org.keila.simulation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.keila.core.array.Position;
import org.keila.core.chart.Axis;
import org.keila.core.chart.HeatMap;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.chart.PatternCharts;
import org.keila.core.chart.Series;
import org.keila.core.chart.XyChart;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.pattern.Directions;
import org.keila.core.pattern.Pattern;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.SphereBeam;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.simulation.SimulatedArray;
import org.keila.simulation.Simulation;
import org.keila.simulation.SimulationInputs;
import org.keila.simulation.Solution;
import org.keila.simulation.Structure;

/** {@code simulate}: see {@link Simulation}. */
public final class SimulateEngine implements Engine {
  private static final Input<Sweep<Network>> MEASURED =
      Input.of(
          ArrayInputs.NETWORK.name(),
          DataTypes.NETWORK,
          "Measured S-parameters of the same array, to show beside the simulated ones.");

  @Override
  public String title() {
    return "Simulation";
  }

  @Override
  public String task() {
    return Tasks.SIMULATE;
  }

  @Override
  public String summary() {
    return "Computes S and the embedded patterns of an array of wires or patches, by the method of moments.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(SimulationInputs.ALL).and(MEASURED);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.NETWORK, DataTypes.PATTERNS);
  }

  @Override
  public Result run(Run run) {
    SimulatedArray array = SimulatedArray.of(run.inputs(), run.frequency());
    if (run.frequencies().size() > 1
        && !sizes(array).equals(sizes(SimulatedArray.of(run.inputs(), run.frequencies().get(0))))) {
      run.inputs()
          .warnings()
          .add(
              "Sizes in wavelengths are taken anew at each frequency, so the array shrinks as the frequency rises. For a fixed array, give them in mm or as in 0.47lambda@1GHz.");
    }
    Simulation simulation = Simulation.of(array, run.warnings(), run.progress());
    Network network = simulation.network();
    PatternSet patterns = simulation.patterns();
    Result.Builder result =
        Result.at(run.frequency()).network("matrix", "Simulated S-matrix", network);
    if (network.ports() > 8) {
      result.detail();
    }
    result
        .patterns("patterns", "Simulated patterns", patterns)
        .figure("ports", "Ports", network.ports(), Unit.COUNT);
    if (!array.dummies().isEmpty()) {
      result.figure("dummies", "Dummies", array.dummies().size(), Unit.COUNT);
    }
    result.include(coupling(network)).include(simulation.solution().details());
    ArrayInputs.network(run, network.ports())
        .ifPresent(measured -> result.include(Agreement.of(network, measured)));
    return result
        .include(powers(simulation, network))
        .chart(elementChart(patterns))
        .chart(HeatMap.ofMatrix("matrix", "Simulated S-matrix", network.s()))
        .chart(LayoutCharts.of("Positions of the ports", patterns.positions()))
        .chart(
            LayoutCharts.coupling(patterns.positions(), Unit.METRE, patterns.names(), network.s()))
        .build();
  }

  private static List<Object> sizes(SimulatedArray array) {
    Structure structure = array.structure();
    return List.of(
        structure.radiators().stream()
            .map(
                radiator ->
                    List.of(
                        radiator.place(),
                        radiator.shape().parameters().stream()
                            .map(
                                size ->
                                    size.matches("[^@]*(lambda|λ|wl)")
                                        ? structure.frequency()
                                        : size)
                            .toList()))
            .toList(),
        structure.groundDepth(),
        structure.inset());
  }

  static Result coupling(Network network) {
    Result.Builder result =
        Result.at(network.frequency())
            .figure(
                "worstReflectionDb",
                "Worst reflection",
                Decibels.ofAmplitude(network.s().diagonalEntries().maxAbs()),
                Unit.DECIBEL);
    return (network.ports() == 1
            ? result
            : result.figure(
                "strongestCouplingDb",
                "Strongest coupling",
                Decibels.ofAmplitude(network.s().offDiagonal().maxAbs()),
                Unit.DECIBEL))
        .build();
  }

  private static Result powers(Simulation simulation, Network network) {
    Solution.Powers powers = simulation.powers();
    double[] reflected =
        IntStream.range(0, network.ports())
            .mapToDouble(n -> Math.pow(network.s().column(n).norm(), 2))
            .toArray();
    Result.Builder result =
        Result.at(network.frequency())
            .figure(
                "balanceError",
                "Power balance, largest error",
                IntStream.range(0, network.ports())
                    .mapToDouble(
                        n ->
                            Math.abs(
                                powers.radiated().get(n)
                                    + powers.surfaceWave().get(n)
                                    + powers.lost().get(n)
                                    + reflected[n]
                                    - 1))
                    .max()
                    .orElseThrow(),
                new Unit("%", 100, 3))
            .add(
                "powers",
                "Where the power into each port goes",
                Table.named("port", "Port", network.names())
                    .numbers("radiated", "Radiated", Unit.SHARE, powers.radiated(), share -> share)
                    .numbers(
                        "surfaceWave",
                        "Surface wave",
                        Unit.SHARE,
                        powers.surfaceWave(),
                        share -> share)
                    .numbers("lost", "Lost", Unit.SHARE, powers.lost(), share -> share)
                    .numbers("reflected", "Out of the ports", Unit.SHARE, reflected));
    return (network.ports() > 16 ? result.detail() : result).build();
  }

  private static XyChart elementChart(PatternSet patterns) {
    Position centre = patterns.positions().centre();
    int middle =
        IntStream.range(0, patterns.elements())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    n -> (float) patterns.positions().get(n).minus(centre).length()))
            .orElseThrow();
    List<Pattern> cuts = Stream.of(0, 90).map(patterns.element(middle)::cut).toList();
    List<Series> gains =
        cuts.stream()
            .map(
                cut ->
                    PatternCharts.level(
                        "φ = " + Numbers.exact(cut.directions().phi(0)) + "°",
                        cut,
                        1 / SphereBeam.realisedGain(1, 1)))
            .toList();
    double peak =
        Decibels.ofPower(SphereBeam.realisedGain(patterns.element(middle).peakPower(), 1));
    Directions angles = cuts.get(0).directions();
    return XyChart.of(
        "element",
        "Simulated embedded pattern of port " + patterns.names().get(middle),
        PatternCharts.angleAxis(Directions.cut(angles.thetas())),
        Axis.of("Realised gain", "dBi").between(Math.floor(peak / 5) * 5 - 30, Double.NaN),
        gains);
  }
}
