package org.keila.ui.charts.internal;

import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;
import org.keila.core.chart.Plan;
import org.keila.ui.internal.results.ChosenPort;

/** Ties the charts of the layout to the port that is chosen. */
final class Layouts {
  private Layouts() {}

  static boolean isLayout(Chart chart) {
    return chart instanceof Gallery gallery
        && gallery.views().stream().anyMatch(Plan.class::isInstance);
  }

  /** Returns a chart with the chosen port marked, if it shows the layout. */
  static Chart marked(Chart chart) {
    return !isLayout(chart)
        ? chart
        : Gallery.of(
            chart.id(),
            chart.title(),
            ((Gallery) chart)
                .views().stream()
                    .map(
                        view -> view instanceof Plan plan ? plan.choosing(ChosenPort.name()) : view)
                    .toList());
  }
}
