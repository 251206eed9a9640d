package org.keila.formats.inspect;

import java.util.List;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.format.Dataset;
import org.keila.core.input.Input;
import org.keila.core.input.InputList;
import org.keila.core.input.InputType;
import org.keila.core.network.Waves;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.core.units.Unit;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** Hands on what files hold, in Keila's conventions, for a writer to save. */
public final class ConvertEngine implements Engine {
  private static final Input<Double> RENORMALISE =
      Input.of(
              "renormalise",
              InputType.POSITIVE_NUMBER,
              "Recomputes S for this reference impedance at every port.")
          .withUnit("Ω");

  @Override
  public String title() {
    return "Conversion";
  }

  @Override
  public String task() {
    return Tasks.INSPECT;
  }

  @Override
  public String summary() {
    return "Saves patterns, S-parameters or a feed in another format.";
  }

  @Override
  public List<Input<?>> inputs() {
    return InputList.of(Contents.FILES, RENORMALISE).and(ArrayInputs.LAYOUT);
  }

  @Override
  public Result run(Run run) {
    Contents contents = Contents.of(run);
    Result.Builder result = Result.at(run.frequency());
    contents.patterns().ifPresent(patterns -> result.patterns("patterns", "Patterns", patterns));
    contents
        .network()
        .ifPresent(
            network ->
                result
                    .network(
                        "matrix",
                        "S",
                        run.find(RENORMALISE)
                            .map(
                                ohms ->
                                    network.renormalised(
                                        ComplexVector.filled(network.ports(), Complex.real(ohms)),
                                        Waves.POWER))
                            .orElse(network))
                    .detail());
    contents
        .network()
        .ifPresent(network -> result.figure("ports", "Ports", network.ports(), Unit.COUNT));
    contents
        .feed()
        .ifPresent(feed -> result.feed("feed", "Feed", feed, Contents.feedNames(run, feed)));
    contents
        .positions()
        .ifPresent(
            positions ->
                result
                    .add(
                        "layout",
                        "Positions",
                        Table.numbered("element", "Element", positions.size())
                            .coordinates(positions))
                    .detail());
    Dataset data = run.get(Contents.FILES);
    if (data.network()
        .filter(network -> !network.frequencies().equals(data.frequencies()))
        .isPresent()) {
      run.inputs()
          .warnings()
          .add(
              "S is taken only at the frequencies of the patterns. To convert all of it, name the network's file alone.");
    }
    return result.build();
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    return Result.at(Frequency.UNSTATED)
        .text("band", "Frequencies", Contents.band(run.frequencies()))
        .build();
  }
}
