package org.keila.formats.inspect;

import java.util.List;
import java.util.Optional;
import org.keila.core.array.Feed;
import org.keila.core.array.Position;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.DataCheck;
import org.keila.core.engine.DataTypes;
import org.keila.core.engine.Run;
import org.keila.core.format.Dataset;
import org.keila.core.input.Input;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Frequency;
import org.keila.core.units.Sweep;

/** What the given files hold at one frequency. */
record Contents(
    Optional<PatternSet> patterns,
    Optional<Network> network,
    Optional<Feed> feed,
    Optional<Positions> positions) {
  static final Input<Dataset> FILES =
      Input.of(
              "files",
              DataTypes.ANY,
              "The files, a folder or an index: patterns, S-parameters, positions or a feed.")
          .required()
          .positional();

  static Contents of(Run run) {
    Dataset data = run.get(FILES);
    Optional<PatternSet> patterns =
        at(run, data.patterns()).map(set -> ArrayInputs.placed(run, set));
    // A cut may lie in any plane, so only a row along x can be held against it here.
    patterns
        .filter(
            set ->
                set.directions().isSphere()
                    || set.conditions()
                        .positions()
                        .filter(at -> at.extent(Position::y) == 0)
                        .isPresent())
        .ifPresent(set -> DataCheck.places(set, run));
    return new Contents(
        patterns,
        at(run, data.network()),
        at(run, data.feed()),
        patterns.flatMap(set -> set.conditions().positions()).or(data::positions));
  }

  private static <T> Optional<T> at(Run run, Optional<Sweep<T>> part) {
    part.filter(sweep -> !sweep.covers(run.frequency()))
        .ifPresent(
            sweep ->
                run.warn(
                    sweep.source()
                        + " is left out, since it has data only at "
                        + sweep.extent()
                        + "."));
    return part.filter(sweep -> sweep.covers(run.frequency()))
        .map(
            sweep -> {
              T value = sweep.at(run.frequency(), run.warnings());
              DataCheck.of(value, run);
              return value;
            });
  }

  static String band(List<Frequency> frequencies) {
    return frequencies.size()
        + " from "
        + frequencies.get(0)
        + " to "
        + frequencies.get(frequencies.size() - 1);
  }

  static List<String> feedNames(Run run, Feed feed) {
    List<String> names = run.get(FILES).feedNames();
    return names.isEmpty() ? Network.numbered(feed.size()) : names;
  }
}
