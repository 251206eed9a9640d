package org.keila.extraction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The loads that were on the ports, from patterns and a known S: X_j is the best fit of A_ij =
 * X_j·Σ_k S_jk·A_ik over the driven ports i ≠ j. That holds at every order, and whatever the gain
 * of each terminated pattern.
 *
 * @param reflections X of each port; NaN where no wave leaves it
 * @param uncertainties the rms error of each, from the scatter between driven ports; NaN for two
 *     ports
 * @param common the best X if all ports had the same load
 */
public record LoadFit(ComplexVector reflections, List<Double> uncertainties, Complex common) {
  public LoadFit {
    uncertainties = List.copyOf(uncertainties);
  }

  /**
   * Fits two sets that share their directions. The terminated set may be of fewer ports: two give
   * every load, and one gives all but that of its own port.
   *
   * @throws InputException if the matched patterns are not independent, or nothing couples
   */
  public static LoadFit of(
      PatternSet matched,
      PatternSet terminated,
      ComplexMatrix s,
      Weights weights,
      Warnings warnings) {
    int ports = matched.elements();
    SteadySets steady = SteadySets.of(matched, List.of(terminated), weights);
    WaveFit fit = new WaveFit(matched, steady.sets(), weights, Progress.IGNORED);
    fit.report(warnings);
    steady.report(fit, warnings);
    ComplexMatrix incident = fit.waves();
    boolean whole = terminated.elements() == ports;
    int[] sources =
        whole
            ? IntStream.range(0, ports).toArray()
            : drivenPorts(matched.names(), terminated.names(), incident, warnings);
    ComplexMatrix coupling = s.offDiagonal();
    ComplexMatrix rowNoise = fit.rowCovariance();
    ComplexMatrix columnNoise = fit.columnCovariance();
    ComplexMatrix outgoing = incident.times(s.transpose());
    List<Complex> reflections = new ArrayList<>();
    List<Double> uncertainties = new ArrayList<>();
    Complex products = Complex.ZERO;
    double power = 0;
    for (int port = 0; port < ports; port++) {
      int idle = port;
      int[] driven = IntStream.range(0, sources.length).filter(i -> sources[i] != idle).toArray();
      ComplexVector in = incident.column(port).select(driven);
      ComplexVector out = outgoing.column(port).select(driven);
      boolean couples = driven.length > 0 && coupling.row(port).maxAbs() > 0;
      Complex reflection = in.inner(out).times(couples ? 1 / out.inner(out).re() : Double.NaN);
      reflections.add(reflection);
      double scatter =
          driven.length > 1
              ? in.minus(out.times(reflection)).norm() / Math.sqrt(driven.length - 1.0)
              : Double.NaN;
      double noise =
          Math.sqrt(steady.excess() * rowNoise.maxAbs() * columnNoise.get(port, port).abs());
      uncertainties.add(
          (whole || scatter > noise ? scatter : noise) / (couples ? out.norm() : Double.NaN));
      products = couples ? products.plus(in.inner(out)) : products;
      power += couples ? out.inner(out).re() : 0;
    }
    if (power == 0) {
      throw new InputException(
          "The ports do not couple, so their loads leave no trace in the patterns.",
          "Give the whole S-matrix of an array of two or more ports.");
    }
    if (whole && fit.gainScatter() > 0.01) {
      warnings.add(
          "The gains of the patterns changed by "
              + Numbers.fixed(100 * fit.gainScatter(), 1)
              + " % rms between the sets, and the loads may be off by as much.");
    }
    return new LoadFit(ComplexVector.of(reflections), uncertainties, products.times(1 / power));
  }

  /** A pattern is of the port that it is named after, or else of that with the strongest wave. */
  private static int[] drivenPorts(
      List<String> ports, List<String> names, ComplexMatrix waves, Warnings warnings) {
    if (ports.containsAll(names) && !names.equals(Network.numbered(names.size()))) {
      return names.stream().mapToInt(ports::indexOf).toArray();
    }
    int[] strongest =
        IntStream.range(0, names.size())
            .map(
                row ->
                    IntStream.range(0, ports.size())
                        .boxed()
                        .max(Comparator.comparingDouble(port -> waves.get(row, port).abs()))
                        .orElseThrow())
            .toArray();
    warnings.add(
        "By their strongest waves, the terminated patterns are those of port "
            + IntStream.of(strongest).mapToObj(ports::get).collect(Collectors.joining(", "))
            + ".");
    return strongest;
  }
}
