package org.keila.core.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.keila.core.array.Feed;

/** Charts of feeds. */
public final class FeedCharts {
  private FeedCharts() {}

  /**
   * Returns the level, against each feed's strongest element, above the phase. Keys name the
   * traces.
   */
  public static Panels of(String id, String title, Map<String, Feed> feeds) {
    List<Series> levels = new ArrayList<>();
    List<Series> phases = new ArrayList<>();
    feeds.forEach(
        (name, feed) -> {
          levels.add(
              Series.perElement(
                  name,
                  Arrays.stream(feed.levelsDb())
                      .map(level -> Double.isFinite(level) ? level : Double.NaN)
                      .toArray()));
          phases.add(Series.perElement(name, feed.phasesDegrees()));
        });
    Axis elements = Axis.counting("Element", levels.get(0).size());
    return new Panels(
        id,
        title,
        List.of(
            XyChart.of("level", "", elements, Axis.of("Level", "dB"), levels),
            XyChart.of("phase", "", elements, Axis.of("Phase", "°"), phases)));
  }
}
