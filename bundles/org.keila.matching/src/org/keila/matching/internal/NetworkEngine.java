package org.keila.matching.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.keila.core.array.ElementList;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.network.Waves;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Decibels;
import org.keila.core.units.Frequency;
import org.keila.core.units.Length;
import org.keila.core.units.Numbers;
import org.keila.core.units.Unit;
import org.keila.matching.ReferencePlanes;
import org.keila.matching.Resonance;
import org.keila.matching.Symmetry;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code network}: changes a network in the order of its inputs, and describes the outcome. */
public final class NetworkEngine implements Engine {
  /** The symmetries to impose. */
  enum Symmetrising {
    RECIPROCAL,
    MIRROR,
    BOTH
  }

  /** The matrix to show. */
  enum Parameters {
    S,
    Z,
    Y
  }

  private static final Input<ElementList> PORTS =
      Input.of(
          "ports",
          InputType.ELEMENTS,
          "Keeps these ports, in this order, with the others matched.");
  private static final Input<List<ToDoubleFunction<Run>>> SHIFT =
      Input.of(
          "shift",
          InputType.text("LENGTH", NetworkEngine::line).list(),
          "Moves the reference planes towards the antenna, by one length (12mm), delay (40ps) or angle (30deg) for all ports or one each.");
  private static final Input<Double> VELOCITY =
      Input.of(
              "velocity-factor",
              InputType.number(0.01, 1),
              "The speed on the lines that --shift removes, over the speed of light.")
          .withDefault("1")
          .advanced();
  private static final Input<List<Complex>> REFERENCE =
      Input.of(
              "reference",
              InputType.COMPLEX
                  .checked(ohms -> ohms.re() > 0, "an impedance with a positive real part")
                  .list(),
              "Renormalises to this impedance, one for all ports or one each, in power waves.")
          .withUnit("Ω");
  private static final Input<Symmetrising> SYMMETRISE =
      Input.of(
          "symmetrise",
          InputType.choice(Symmetrising.class),
          "Averages S with its transpose, with its mirror image (port n with N+1−n), or both.");
  private static final Input<Parameters> PARAMETERS =
      Input.of("parameters", InputType.choice(Parameters.class), "The matrix to show.")
          .withDefault("s");
  private static final Input<Double> THRESHOLD =
      Input.of("threshold", InputType.DECIBELS, "The reflection that bounds a port's band.")
          .withDefault("-10")
          .withUnit("dB")
          .advanced();

  private static final Unit ERROR = new Unit("", 1, -3);
  private static final Unit GIGAHERTZ = new Unit("GHz", 1e-9, -6);

  @Override
  public String title() {
    return "Network";
  }

  @Override
  public String task() {
    return Tasks.INSPECT;
  }

  @Override
  public String summary() {
    return "Renormalises, shifts, symmetrises or converts S-parameters, and gives their symmetry errors, resonances and bandwidths.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(
        ArrayInputs.NETWORK.required(),
        PORTS,
        SHIFT,
        VELOCITY,
        REFERENCE,
        SYMMETRISE,
        ArrayInputs.REVERSED,
        PARAMETERS,
        THRESHOLD);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.NETWORK);
  }

  /** Reads a line, as the function that gives its electrical length in radians. */
  private static ToDoubleFunction<Run> line(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    if (plain.endsWith("deg") || plain.endsWith("°")) {
      double radians = Math.toRadians(Numbers.parseDegrees(plain));
      return run -> radians;
    }
    if (plain.endsWith("ps") || plain.endsWith("ns")) {
      double seconds =
          Numbers.parse(plain.substring(0, plain.length() - 2))
              * (plain.endsWith("ps") ? 1e-12 : 1e-9);
      return run -> 2 * Math.PI * run.frequency().hertz() * seconds;
    }
    Length length = Length.parse(text);
    return run ->
        2
            * Math.PI
            * (length.inWavelengths()
                ? length.value()
                : length.value()
                    * run.frequency().hertz()
                    / (Frequency.SPEED_OF_LIGHT * run.get(VELOCITY)));
  }

  @Override
  public Result run(Run run) {
    Network given = referred(run);
    Symmetry mirror = Symmetry.mirror(ArrayInputs.polarity(run, given.ports()));
    Network network =
        run.find(SYMMETRISE)
            .map(
                kind ->
                    switch (kind) {
                      case RECIPROCAL -> Symmetry.RECIPROCITY.impose(given);
                      case MIRROR -> mirror.impose(given);
                      case BOTH -> mirror.impose(Symmetry.RECIPROCITY.impose(given));
                    })
            .orElse(given);
    Result.Builder result = Result.at(run.frequency());
    Parameters shown = run.get(PARAMETERS);
    if (shown == Parameters.Z) {
      result.matrix("impedanceOhms", "Z-matrix (Ω)", network.impedance());
    } else if (shown == Parameters.Y) {
      result.matrix("admittanceSiemens", "Y-matrix (S)", network.admittance());
    }
    result.network("matrix", "S-matrix", network);
    if (shown != Parameters.S) {
      result.detail();
    }
    String when = run.find(SYMMETRISE).isPresent() ? " before symmetrising" : "";
    return result
        .figure(
            "reciprocityError",
            "Error, reciprocity" + when,
            Symmetry.RECIPROCITY.error(given),
            ERROR)
        .figure("mirrorError", "Error, mirror symmetry" + when, mirror.error(given), ERROR)
        .figure(
            "strongestCouplingDb",
            "Strongest coupling",
            Decibels.ofAmplitude(network.s().offDiagonal().maxAbs()),
            Unit.DECIBEL)
        .complexes("referenceOhms", "Reference impedance", network.referenceOhms(), Unit.OHM)
        .detail()
        .figures(
            "reflectionDb",
            "Reflection",
            network
                .inPowerWaves()
                .s()
                .diagonalEntries()
                .mapToDouble(entry -> Decibels.ofAmplitude(entry.abs())),
            Unit.DECIBEL)
        .detail()
        .chart(HeatMap.ofMatrix("matrix", "S-matrix", network.s()))
        .build();
  }

  /** The chosen ports, at their new planes and references. */
  private static Network referred(Run run) {
    Network whole = run.data(ArrayInputs.NETWORK);
    Network chosen =
        run.find(PORTS)
            .map(
                ports ->
                    whole.select(
                        ports.among(whole.ports()).stream().mapToInt(Integer::intValue).toArray()))
            .orElse(whole);
    Network moved =
        PortValues.find(run, SHIFT, chosen.ports())
            .map(
                lines ->
                    ReferencePlanes.moved(
                        chosen,
                        lines.stream().mapToDouble(line -> line.applyAsDouble(run)).toArray()))
            .orElse(chosen);
    return PortValues.find(run, REFERENCE, chosen.ports())
        .map(ohms -> moved.renormalised(ComplexVector.of(ohms), Waves.POWER))
        .orElse(moved);
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    List<String> names = referred(run).names();
    double threshold = -Math.abs(run.get(THRESHOLD));
    PortTrends trends = new PortTrends(figures, "reflectionDb");
    double[] hertz = trends.hertz();
    List<Resonance> resonances =
        IntStream.range(0, names.size())
            .mapToObj(port -> Resonance.of(hertz, trends.of(port), threshold))
            .toList();
    if (resonances.stream()
        .anyMatch(dip -> dip.hertz() == hertz[0] || dip.hertz() == hertz[hertz.length - 1])) {
      run.warn(
          "A port reflects least at an end of the frequency range, so its resonance may lie outside it.");
    }
    if (resonances.stream().anyMatch(dip -> Double.isNaN(dip.bandwidthHertz()))) {
      run.warn(
          "A bandwidth is undefined where the reflection does not reach "
              + Numbers.exact(threshold)
              + " dB, or is still under that at an end of the frequency range.");
    }
    Result rest = Trends.of(figures);
    Result.Builder overview =
        Result.at(Frequency.UNSTATED)
            .add(
                "resonances",
                "Resonance and band under " + Numbers.exact(threshold) + " dB",
                Table.named("port", "Port", names)
                    .numbers("resonanceHz", "Resonance", GIGAHERTZ, resonances, Resonance::hertz)
                    .numbers(
                        "reflectionDb",
                        "Reflection",
                        Unit.DECIBEL,
                        resonances,
                        Resonance::reflectionDb)
                    .numbers("lowerHz", "From", GIGAHERTZ, resonances, Resonance::lowerHertz)
                    .numbers("upperHz", "To", GIGAHERTZ, resonances, Resonance::upperHertz)
                    .numbers(
                        "bandwidthHz",
                        "Bandwidth",
                        new Unit("MHz", 1e-6, -4),
                        resonances,
                        Resonance::bandwidthHertz)
                    .numbers(
                        "relativeBandwidth",
                        "Relative",
                        Unit.SHARE,
                        resonances,
                        Resonance::relativeBandwidth))
            .chart(trends.chart("reflection-trend", "Reflection", names));
    for (String key : List.of("reciprocityError", "mirrorError")) {
      overview.figure(
          key,
          figures.get(0).find(key).orElseThrow().label() + ", largest",
          figures.stream().mapToDouble(result -> result.figure(key)).max().orElseThrow(),
          ERROR);
    }
    return overview.include(rest).detail().build();
  }
}
