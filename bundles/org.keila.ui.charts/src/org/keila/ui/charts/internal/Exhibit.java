package org.keila.ui.charts.internal;

import java.util.List;
import java.util.Map;
import org.keila.charts.internal.Treatment;
import org.keila.charts.internal.figure.Viewpoint;
import org.keila.core.chart.Chart;
import org.keila.core.chart.XyChart;

/** A chart, with what the user has done to it. Immutable, so that it can go to another thread. */
public record Exhibit(Chart source, Treatment treatment, Viewpoint viewpoint) {
  /** Returns the chart as it is drawn. This goes through all its data. */
  public Chart treated() {
    return treatment.applyTo(source);
  }

  Exhibit with(Viewpoint other) {
    return new Exhibit(source, treatment, other);
  }

  /** Changes the treatment. A zoom would then show something else, so it is dropped. */
  Exhibit with(Treatment other) {
    return new Exhibit(source, other, viewpoint.withWindows(Map.of()));
  }

  Exhibit withPins(List<Treatment.Pin> pins) {
    return new Exhibit(source, treatment.withPins(pins), viewpoint);
  }

  boolean isPolar() {
    boolean polar = source instanceof XyChart cut && cut.projection() == XyChart.Projection.POLAR;
    return polar != treatment.reprojected();
  }
}
