package org.keila.extraction.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.keila.core.InputException;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Run;
import org.keila.core.input.Input;
import org.keila.core.network.Termination;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Sweep;
import org.keila.extraction.Extraction;
import org.keila.extraction.ExtractionMethod;
import org.keila.extraction.ExtractionProblem;
import org.keila.extraction.TerminatedPatterns;
import org.keila.extraction.WeakCoupling;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code pairwise}: see {@link WeakCoupling#pairwise}. */
public final class PairwiseMethod implements ExtractionMethod {
  private static final Input<List<Sweep<PatternSet>>> IN_TURN =
      Input.of(
              "in-turn",
              DataTypes.PATTERNS.each(),
              "For pairwise: a file or folder for each port in turn, with the patterns of the other ports while only that one is shorted, or on --termination.")
          .advanced();

  @Override
  public String summary() {
    return "Compares two patterns at a time; exact if only one port reflects at a time. Needs the diagonal.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(IN_TURN);
  }

  @Override
  public Extraction extract(ExtractionProblem problem, Run run) {
    ExtractionProblem whole =
        run.find(IN_TURN)
            .map(files -> inTurn(problem, files, run))
            .orElseGet(() -> FirstOrderMethod.withDiagonal(problem, run));
    return Extraction.of(WeakCoupling.pairwise(whole, run.warnings()));
  }

  private static ExtractionProblem inTurn(
      ExtractionProblem problem, List<Sweep<PatternSet>> files, Run run) {
    int ports = problem.ports();
    if (files.size() != ports || !problem.terminated().isEmpty()) {
      throw new InputException(
              files.size() != ports
                  ? "There are " + files.size() + " sets for " + ports + " ports."
                  : "Other terminated sets are given too.",
              "Give one file or folder for each reflecting port, and no other terminated set.")
          .in(IN_TURN.toString());
    }
    Measurements measurements = Measurements.ofExtraction(run);
    ComplexVector loads =
        measurements.reflections(
            run.find(Measurements.TERMINATION).orElse(List.of(Termination.SHORT)));
    List<TerminatedPatterns> sets =
        IntStream.range(0, ports)
            .mapToObj(
                reflecting ->
                    new TerminatedPatterns(
                        padded(files.get(reflecting), reflecting, ports, run),
                        ComplexVector.of(
                            ports, port -> port == reflecting ? loads.get(port) : Complex.ZERO)))
            .toList();
    return measurements.problem(sets, problem.diagonal());
  }

  /**
   * The pattern of the reflecting port itself is never used, so it may be left out, and any other
   * stands in.
   */
  private static PatternSet padded(Sweep<PatternSet> file, int reflecting, int ports, Run run) {
    PatternSet set = file.at(run.frequency(), run.warnings());
    if (set.elements() != ports && set.elements() != ports - 1) {
      throw new InputException(
              "It has " + set.elements() + " patterns.",
              "Give those of all " + ports + " ports, or of all but the reflecting one.")
          .in(file.source());
    }
    return set.elements() == ports
        ? set
        : set.select(
            IntStream.range(0, ports)
                .map(port -> port < reflecting ? port : Math.max(0, port - 1))
                .toArray());
  }
}
