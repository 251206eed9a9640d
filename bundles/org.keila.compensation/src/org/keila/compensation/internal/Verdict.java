package org.keila.compensation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.keila.compensation.CouplingProblem;
import org.keila.core.array.Feed;
import org.keila.core.beam.BeamFigures;
import org.keila.core.beam.BeamPolarisation;
import org.keila.core.network.Network;
import org.keila.core.units.Unit;

/** What a correction made better and what it made worse, in a sentence. */
final class Verdict {
  /** Sidelobes under this level are as good as none. */
  static final double FAINT_DB = -80;

  /** A figure that is worse by more than this is worth a warning. */
  private static final double HARM_DB = 1;

  /** A smaller change in a level is not mentioned. */
  private static final double SLIGHT_DB = 0.1;

  private final List<String> better = new ArrayList<>();
  private final List<String> worse = new ArrayList<>();
  private final List<String> harms = new ArrayList<>();

  private Verdict() {}

  /** Returns the sentence for two feeds of which only the match is known. */
  static String withoutPatterns(Feed before, Feed after, Network network) {
    return "The correction takes the reflected power "
        + change(network.reflectedShare(before), network.reflectedShare(after), Unit.SHARE)
        + "; what it does to the beam cannot be told without patterns and positions.";
  }

  /** Judges two feeds by their beams. */
  static Verdict of(
      CouplingProblem problem, MeasuredFeed before, MeasuredFeed after, BeamFigures wanted) {
    Verdict verdict = new Verdict();
    verdict.add(
        "correlation " + change(before.correlation(), after.correlation(), Unit.CORRELATION),
        after.correlation() - before.correlation(),
        1e-5);
    double was = before.beam().sidelobeDb();
    double is = after.beam().sidelobeDb();
    verdict.addLevel(
        "highest sidelobe " + change(was, is, Unit.DECIBEL), counted(was) - counted(is));
    double gainDb = after.beam().relativeGainDb() - before.beam().relativeGainDb();
    verdict.addLevel(
        Double.isNaN(before.beam().realisedGainDbi())
            ? "gain by " + Unit.DECIBEL.format(Math.abs(gainDb))
            : "realised gain "
                + change(before.beam().realisedGainDbi(), after.beam().realisedGainDbi(), Unit.DBI),
        gainDb);
    wanted
        .polarisation()
        .filter(any -> before.beam().exists() && after.beam().exists())
        .ifPresent(
            sense -> {
              double from = before.beam().polarisationAgainst(sense).discriminationDb();
              double to = after.beam().polarisationAgainst(sense).discriminationDb();
              verdict.addLevel(
                  "cross-polar discrimination " + change(from, to, Unit.DECIBEL),
                  Math.min(to, BeamPolarisation.PURE_DB)
                      - Math.min(from, BeamPolarisation.PURE_DB));
            });
    problem.network().ifPresent(network -> verdict.addMatch(before.feed(), after.feed(), network));
    return verdict;
  }

  /** Returns a sidelobe level, or {@link #FAINT_DB} for a fainter one or none. */
  static double counted(double sidelobeDb) {
    return sidelobeDb > FAINT_DB ? sidelobeDb : FAINT_DB;
  }

  private void addMatch(Feed before, Feed after, Network network) {
    double was = network.reflectedShare(before);
    double is = network.reflectedShare(after);
    add("reflected power " + change(was, is, Unit.SHARE), was - is, 1e-3);
  }

  private void addLevel(String words, double improvementDb) {
    add(words, improvementDb, SLIGHT_DB);
    if (improvementDb < -HARM_DB) {
      harms.add(words);
    }
  }

  private void add(String words, double improvement, double slight) {
    if (Math.abs(improvement) >= slight) {
      (improvement > 0 ? better : worse).add(words);
    }
  }

  private static String change(double from, double to, Unit unit) {
    return "from "
        + (Double.isNaN(from) ? "none" : unit.number(from))
        + " to "
        + (Double.isNaN(to) ? "none" : unit.format(to));
  }

  String sentence() {
    if (better.isEmpty() && worse.isEmpty()) {
      return "The correction changes no figure noticeably.";
    }
    return "The correction improves "
        + (better.isEmpty() ? "nothing" : listed(better))
        + "; it worsens "
        + (worse.isEmpty() ? "nothing" : listed(worse))
        + ".";
  }

  /** Returns the warning for a figure that is worse by over a decibel. */
  Optional<String> warning() {
    return harms.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The correction does harm: it worsens "
                + listed(harms)
                + ". Use --method held, which gives the best fit that does none.");
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return "the "
        + (last == 0 ? "" : String.join(", the ", items.subList(0, last)) + " and the ")
        + items.get(last);
  }
}
