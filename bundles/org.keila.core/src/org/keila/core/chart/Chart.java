package org.keila.core.chart;

/** The description of a chart. */
public sealed interface Chart permits XyChart, HeatMap, Panels {
  /** Returns the name that picks it among a result's charts: lower-case words joined by hyphens. */
  String id();

  String title();
}
