package org.keila.core.chart;

import java.util.List;

/** Charts stacked one above the other, such as the magnitude and the phase of a feed. */
public record Panels(String id, String title, List<XyChart> panels) implements Chart {
  public Panels {
    panels = List.copyOf(panels);
  }
}
