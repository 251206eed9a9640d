package org.keila.extraction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.pattern.PatternSet;
import org.keila.core.pattern.Weights;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/**
 * The measurements from which S is sought, at one frequency. All patterns share their directions,
 * as {@link PatternSet#aligned} makes them.
 *
 * @param matched U
 * @param terminated the sets V with their loads
 * @param diagonal the entries S_jj that are known, by port; they are taken as exact
 * @param reciprocal whether S = Sᵀ may be assumed
 */
public record ExtractionProblem(
    PatternSet matched,
    List<TerminatedPatterns> terminated,
    Weights weights,
    Map<Integer, Complex> diagonal,
    boolean reciprocal) {
  public ExtractionProblem {
    terminated = List.copyOf(terminated);
    diagonal = Map.copyOf(diagonal);
    if (matched.elements() < 2) {
      throw new InputException(
          "There is only one pattern, and a single port couples to nothing.",
          "Give the patterns of two or more ports.");
    }
    for (TerminatedPatterns set : terminated) {
      if (set.patterns().elements() != matched.elements()) {
        throw new InputException(
            "A terminated set has "
                + set.patterns().elements()
                + " patterns, but the matched set has "
                + matched.elements()
                + ".",
            "Give one pattern for each port in every set.");
      }
      if (!set.patterns().directions().equals(matched.directions())) {
        throw new InputException(
            "A terminated set has "
                + set.patterns().directions()
                + ", but the matched set has "
                + matched.directions()
                + ".",
            "Align the sets first.");
      }
    }
    diagonal.keySet().forEach(port -> Objects.checkIndex(port, matched.elements()));
  }

  /** Returns the problem of a reciprocal array, over all directions, with no entry known. */
  public static ExtractionProblem of(PatternSet matched, TerminatedPatterns... terminated) {
    return new ExtractionProblem(
        matched, List.of(terminated), Weights.of(matched.directions()), Map.of(), true);
  }

  /** Returns the problem with these entries of the diagonal known. */
  public ExtractionProblem knowing(Map<Integer, Complex> entries) {
    return new ExtractionProblem(matched, terminated, weights, entries, reciprocal);
  }

  /** Returns the problem with the whole diagonal known. */
  public ExtractionProblem knowing(ComplexVector entries) {
    return knowing(
        IntStream.range(0, entries.size())
            .boxed()
            .collect(Collectors.toMap(port -> port, entries::get)));
  }

  /** Returns the problem without the assumption of reciprocity. */
  public ExtractionProblem nonReciprocal() {
    return new ExtractionProblem(matched, terminated, weights, diagonal, false);
  }

  public int ports() {
    return matched.elements();
  }

  /**
   * Tells whether the measurements fix a port's S_jj: it is known, or the port was on two different
   * reflections.
   */
  public boolean fixesDiagonal(int port) {
    List<Complex> loads =
        terminated.stream()
            .filter(set -> set.reflects(port))
            .map(set -> set.reflections().get(port))
            .toList();
    return diagonal.containsKey(port)
        || loads.stream()
            .anyMatch(load -> load.minus(loads.get(0)).abs() > TerminatedPatterns.SAME);
  }

  /** Refuses the problem unless every port reflects in some set. */
  void requireReflections() {
    if (terminated.isEmpty()) {
      throw new InputException(
          "Matched patterns alone do not determine S.",
          "Give patterns with the idle ports on reflecting loads too: --shorted, --open or --terminated.");
    }
    int[] silent =
        IntStream.range(0, ports())
            .filter(port -> terminated.stream().noneMatch(set -> set.reflects(port)))
            .toArray();
    if (silent.length > 0) {
      throw new InputException(
          "No set has a reflecting load on "
              + name(silent)
              + ", so the waves out of there never show in a pattern.",
          "Put every port on a reflecting load in at least one set.");
    }
  }

  /** Returns text such as "ports 2, 5". */
  String name(int... ports) {
    return (ports.length == 1 ? "port " : "ports ")
        + IntStream.of(ports)
            .limit(12)
            .mapToObj(matched.names()::get)
            .collect(Collectors.joining(", "))
        + (ports.length > 12 ? " and more" : "");
  }
}
