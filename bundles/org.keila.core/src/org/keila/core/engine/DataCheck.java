package org.keila.core.engine;

import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.keila.core.Warnings;
import org.keila.core.array.Positions;
import org.keila.core.format.ImportSettings;
import org.keila.core.internal.checks.PlaceCheck;
import org.keila.core.internal.checks.RadianCheck;
import org.keila.core.internal.geometry.Places;
import org.keila.core.internal.inputs.PortNames;
import org.keila.core.network.Network;
import org.keila.core.pattern.PatternSet;
import org.keila.core.units.Numbers;
import org.keila.numerics.Complex;
import org.keila.numerics.ComplexMatrix;
import org.keila.numerics.ComplexVector;

/**
 * The check of an array's data for ordinary mistakes. It rests on the data alone, so it is the same
 * in every engine. {@link Run#data} and {@link ArrayUnderStudy} apply it; only an engine that gets
 * its data otherwise need call it.
 *
 * @since 0.2.0
 */
public final class DataCheck {
  /** Solvers and rounding let a lossless array reflect this much more than it gets. */
  private static final double ROUNDING = 1e-3;

  /** The latest data that each check has passed, so that asking again costs nothing. */
  private static final class Checked {
    private final Map<List<Object>, WeakReference<Object>> latest = new ConcurrentHashMap<>();

    boolean isNew(Object value, Run run) {
      WeakReference<Object> before =
          latest.put(List.of(value.getClass(), run.warnings()), new WeakReference<>(value));
      return before == null || !before.refersTo(value);
    }
  }

  private DataCheck() {}

  /**
   * Checks a network for passivity, and patterns for radians and, if they have no positions, for
   * their phase origin. Other data passes.
   */
  public static void of(Object data, Run run) {
    if (data instanceof Network network
        && run.shared(Checked.class, Checked::new).isNew(data, run)) {
      passive(network, run);
    } else if (data instanceof PatternSet patterns
        && run.shared(Checked.class, Checked::new).isNew(data, run)) {
      RadianCheck.report(patterns, run.warnings());
      if (patterns.conditions().positions().isEmpty()
          && ArrayInputs.LAYOUT.stream().noneMatch(run.inputs()::isGiven)) {
        PlaceCheck.report(patterns, run.warnings());
      }
    }
  }

  /** Checks that the phases of patterns fit their positions, if they have any. */
  public static void places(PatternSet patterns, Run run) {
    if (patterns.conditions().positions().isPresent()) {
      PlaceCheck.report(patterns, run.warnings());
    }
  }

  private static void passive(Network network, Run run) {
    if (!network.s().isFinite()
        || network.referenceOhms().toList().stream().anyMatch(ohms -> !(ohms.re() > 0))) {
      return;
    }
    double worst = mostReflected(network.inPowerWaves().s());
    if (worst > 1 + ROUNDING) {
      run.warn(
          "The network is not passive: the worst feed gets back "
              + Numbers.fixed(100 * worst, 2)
              + " % of its power. "
              + (worst > 1.5
                  ? "Check that the file's option line or titles name the form of its numbers (RI, MA or DB), and that they are S-parameters."
                  : "In an antenna that is an error of measurement or of calibration."));
    }
  }

  /** A large matrix gets a few steps of the power method, which never overstate. */
  private static double mostReflected(ComplexMatrix s) {
    if (s.rows() <= 32) {
      return Math.pow(s.svd().values()[0], 2);
    }
    ComplexVector feed = ComplexVector.of(s.rows(), n -> Complex.phasor((double) n * n));
    double share = 0;
    for (int step = 0; step < 24 && feed.norm() > 0; step++) {
      ComplexVector back = s.times(feed.times(1 / feed.norm()));
      share = Math.pow(back.norm(), 2);
      feed = back.conjugate().times(s).conjugate();
    }
    return share;
  }

  /**
   * Returns a network in the order of the patterns, if the two have the same names and the user
   * chose no order.
   */
  public static Network inOrderOf(PatternSet patterns, Network network, Run run) {
    List<String> names = patterns.names();
    if (names.equals(network.names())
        || names.size() != network.ports()
        || !PortNames.areStated(names)
        || !PortNames.areStated(network.names())
        || run.inputs().isGiven(ImportSettings.ORDER)
        || run.inputs().isGiven(ImportSettings.PORT_ORDER)) {
      return network;
    }
    List<Integer> places = PortNames.match(network.names(), names);
    if (places.isEmpty() || places.equals(places.stream().sorted().toList())) {
      return network;
    }
    run.inputs()
        .warnings()
        .add(
            "The network's ports are in another order than the patterns, and are matched to them by name.");
    return network.select(IntStream.range(0, names.size()).map(places::indexOf).toArray());
  }

  /**
   * Warns of two ports at one place that are of one group or, where no groups are stated, of one
   * polarisation.
   */
  static void sharedPlaces(
      Positions positions, Optional<PatternSet> patterns, List<String> names, Warnings warnings) {
    boolean grouped =
        positions.mountings().stream().anyMatch(mounting -> !mounting.group().isEmpty());
    List<Integer> places = Places.of(positions).ofPort();
    long distinct = places.stream().distinct().count();
    // With one component, polarisations look alike; but in a dual-polarised array every place is
    // shared.
    boolean paired = 2 * distinct <= positions.size();
    Map<List<Object>, Integer> seen = new HashMap<>();
    for (int n = 0; n < positions.size() && distinct < positions.size(); n++) {
      int port = n;
      Integer other = seen.putIfAbsent(List.of(places.get(n), positions.mounting(n).group()), n);
      if (other != null
          && (grouped
              || (positions.mounting(n).frame().matches(positions.mounting(other).frame())
                  && patterns
                      .filter(set -> set.directions().isSphere())
                      .map(set -> PlaceCheck.areAlike(set, other, port))
                      .orElse(!paired)))) {
        warnings.add(
            "Ports "
                + names.get(other)
                + " and "
                + names.get(n)
                + " lie at one place and are of one group. Correct the positions, or give each polarisation a group of its own.");
        return;
      }
    }
  }
}
