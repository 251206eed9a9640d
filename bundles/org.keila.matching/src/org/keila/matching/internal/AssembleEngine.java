package org.keila.matching.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.Warnings;
import org.keila.core.array.ElementList;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Run;
import org.keila.core.engine.Tasks;
import org.keila.core.engine.Trends;
import org.keila.core.input.Input;
import org.keila.core.input.InputType;
import org.keila.core.network.Network;
import org.keila.core.result.Result;
import org.keila.core.result.Table;
import org.keila.core.units.Band;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sweep;
import org.keila.core.units.Unit;
import org.keila.matching.Assembly;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexVector;

/** {@code assemble}: see {@link Assembly}. */
public final class AssembleEngine implements Engine {
  /** The files, which cover a frequency only if they all do. */
  private record Parts(List<Sweep<Network>> sweeps, List<String> names) implements Band {
    @Override
    public String source() {
      return names.get(0) + (names.size() > 1 ? " and the other files" : "");
    }

    @Override
    public List<Frequency> frequencies() {
      return sweeps.get(0).frequencies();
    }

    @Override
    public boolean covers(Frequency frequency) {
      return sweeps.stream().allMatch(sweep -> sweep.covers(frequency));
    }

    @Override
    public String extent() {
      return sweeps.stream().map(Band::extent).distinct().collect(Collectors.joining(" or "));
    }
  }

  private static final int MOST_PORTS = 4096;

  private static final Input<Parts> FILES =
      Input.of(
              "files",
              new InputType<Parts>(
                  InputType.Kind.FILES,
                  "FILE",
                  (words, context) ->
                      new Parts(
                          DataTypes.NETWORK.each().parse(words, context),
                          words.stream()
                              .map(word -> String.valueOf(context.path(word).getFileName()))
                              .toList())),
              "The measurements, each of two or more ports.")
          .required()
          .positional();

  private static final Input<List<List<Integer>>> PAIRS =
      Input.of(
          "pairs",
          InputType.text(
                  "A-B", text -> Stream.of(text.split("-", -1)).map(AssembleEngine::port).toList())
              .list(),
          "The ports of the array in each file, such as 1-2,1-3,2-3. Default: from the names, such as p1_p3.s2p or s13.s2p.");
  private static final Input<Integer> COUNT =
      Input.of(
              "elements",
              InputType.whole(1, MOST_PORTS),
              "The number of ports of the array. Default: the highest that was measured.")
          .advanced();
  private static final Input<List<Complex>> IDLE =
      Input.of(
              "idle-reflection",
              InputType.COMPLEX.checked(x -> x.abs() <= 1.2, "a reflection, up to 1").list(),
              "The reflection of the loads on the unused ports, one for all or one each, such as 1 if they were left open.")
          .withDefault("0");
  private static final Input<Assembly.Filling> FILL =
      Input.of(
              "fill",
              InputType.choice(Assembly.Filling.class),
              "What stands in for pairs that were not measured: nothing, zero, or the pairs that are as many ports apart.")
          .withDefault("none");

  /** Repeats of an entry that differ by more than this, −26 dB, are not of the same thing. */
  private static final double REPEATABLE = 0.05;

  @Override
  public String title() {
    return "Assembled network";
  }

  @Override
  public String task() {
    return Tasks.INSPECT;
  }

  @Override
  public String summary() {
    return "Assembles an N-port from measurements of two ports at a time.";
  }

  @Override
  public List<Input<?>> inputs() {
    return List.of(FILES, PAIRS, IDLE, FILL, COUNT);
  }

  @Override
  public Set<InputType<?>> gives() {
    return Set.of(DataTypes.NETWORK);
  }

  private static int port(String number) {
    int port = Numbers.parseWhole(number);
    if (port < 1 || port > MOST_PORTS) {
      throw new InputException(
          "There is no port " + port + ".",
          "Count the ports from 1, and give them with --pairs if the names of the files do not.");
    }
    return port - 1;
  }

  /** Takes the last numbers in a name, or the digits of its only number. */
  private static List<Integer> portsIn(String name, int count) {
    List<String> numbers =
        Stream.of(name.replaceFirst("\\.[^.]*$", "").split("\\D+", -1))
            .filter(number -> !number.isEmpty())
            .toList();
    boolean digits = numbers.size() == 1 && numbers.get(0).length() == count;
    if (!digits && numbers.size() < count) {
      throw new InputException(
              "The name does not tell which " + count + " ports the file holds.",
              "Give --pairs, such as 1-2,1-3,2-3.")
          .in(name);
    }
    try {
      return (digits
              ? numbers.get(0).chars().mapToObj(Character::toString)
              : numbers.stream().skip(numbers.size() - count))
          .map(AssembleEngine::port)
          .toList();
    } catch (InputException e) {
      throw e.in(name);
    }
  }

  @Override
  public Result run(Run run) {
    Parts files = run.get(FILES);
    Optional<List<List<Integer>>> pairs = run.find(PAIRS);
    if (pairs.isPresent() && pairs.get().size() != files.names().size()) {
      throw new InputException(
              "There are " + pairs.get().size() + " pairs for " + files.names().size() + " files.",
              "Give one pair for each file.")
          .in(PAIRS.toString());
    }
    List<Assembly.Part> parts = new ArrayList<>();
    for (int i = 0; i < files.names().size(); i++) {
      Network network = files.sweeps().get(i).at(run.frequency(), run.warnings());
      try {
        parts.add(
            new Assembly.Part(
                pairs.isPresent()
                    ? pairs.get().get(i)
                    : portsIn(files.names().get(i), network.ports()),
                network));
      } catch (InputException e) {
        throw e.in(files.names().get(i));
      }
    }
    int count =
        run.find(COUNT)
            .orElse(
                1
                    + parts.stream()
                        .mapToInt(part -> Collections.max(part.ports()))
                        .max()
                        .orElseThrow());
    Assembly assembly =
        Assembly.of(
            parts,
            ComplexVector.of(PortValues.find(run, IDLE, count).orElseThrow()),
            run.get(FILL));
    if (assembly.filled() > 0) {
      run.inputs()
          .warnings()
          .add(
              assembly.filled()
                  + " of the "
                  + count * count
                  + " entries were not measured, and are filled in ("
                  + InputType.spelling(run.get(FILL))
                  + ").");
    }
    if (assembly.spread() > REPEATABLE) {
      run.warn(
          "An entry that was measured more than once is up to "
              + Numbers.fixed(assembly.spread(), 3)
              + " from its mean. Check which ports each file holds, and give "
              + IDLE
              + " if the unused ports were not matched.");
    }
    return Result.at(run.frequency())
        .network("matrix", "S-matrix", assembly.network())
        .figure("spread", "Spread of repeated entries", assembly.spread(), new Unit("", 1, -2))
        .add("files", "Ports in each file", mapping(files, parts))
        .chart(HeatMap.ofMatrix("matrix", "Assembled S-matrix", assembly.network().s()))
        .build();
  }

  private static Table mapping(Parts files, List<Assembly.Part> parts) {
    return Table.named("file", "File", files.names())
        .texts(
            "ports",
            "Ports",
            parts.stream().map(part -> new ElementList(part.ports()).toString()).toList());
  }

  @Override
  public Result overview(Run run, List<Result> figures) {
    Result first = run(run.reportingTo(Warnings.IGNORED, Progress.IGNORED));
    return Result.at(Frequency.UNSTATED)
        .figure(
            "spread",
            "Spread of repeated entries, largest",
            figures.stream().mapToDouble(result -> result.figure("spread")).max().orElseThrow(),
            new Unit("", 1, -2))
        .add("files", "Ports in each file", first.get("files", Table.class))
        .include(Trends.of(figures))
        .detail()
        .build();
  }
}
