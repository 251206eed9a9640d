package org.keila.core.chart;

import java.util.List;

/** The description of a chart. */
public sealed interface Chart permits XyChart, HeatMap, Panels, Gallery {
  /** Returns the name that picks it among a result's charts: lower-case words joined by hyphens. */
  String id();

  String title();

  /**
   * Returns the same chart under another title.
   *
   * @since 0.2.0
   */
  default Chart titled(String other) {
    if (this instanceof HeatMap map) {
      return new HeatMap(
          id(), other, map.layout(), map.x(), map.y(), map.z(), map.cells(), map.overlays());
    }
    return this instanceof XyChart xy
        ? new XyChart(id(), other, xy.projection(), xy.x(), xy.y(), xy.series(), xy.marks())
        : new Panels(id(), other, xyCharts());
  }

  /** Returns the traces of all its panels, or those drawn over a heat map. */
  default List<Series> traces() {
    return this instanceof HeatMap map
        ? map.overlays()
        : xyCharts().stream().flatMap(part -> part.series().stream()).toList();
  }

  /** Returns its sets of traces: one, one for each panel, or none for a heat map. */
  default List<XyChart> xyCharts() {
    if (this instanceof Panels stacked) {
      return stacked.panels();
    }
    return this instanceof XyChart single ? List.of(single) : List.of();
  }
}
