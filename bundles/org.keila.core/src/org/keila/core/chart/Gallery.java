package org.keila.core.chart;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Views side by side, such as the beams before and after a correction. Those with equal colour
 * scales share one.
 *
 * <p>The views are computed when they are first asked for, since most are never drawn. Until then
 * the gallery holds on to their data.
 *
 * @since 0.2.0
 */
public final class Gallery implements Chart {
  /** One view of a gallery. */
  public sealed interface View permits XyChart, Coloured {
    String title();
  }

  /** A view that shows its values as colours. */
  public sealed interface Coloured extends View permits Balloon, UvMap, Plan {
    /** Returns what names the values, and bounds the colour scale. */
    Axis z();

    /** Returns the same values under another title and on another scale. */
    Coloured with(String otherTitle, Axis otherZ);
  }

  private final String id;
  private final String title;
  private final long heldBytes;
  private @Nullable Supplier<List<? extends View>> source;
  private List<View> views = List.of();

  /**
   * Describes views that are yet to be computed.
   *
   * @param heldBytes about how much memory the source keeps in use
   */
  public Gallery(String id, String title, long heldBytes, Supplier<List<? extends View>> source) {
    this.id = id;
    this.title = title;
    this.heldBytes = heldBytes;
    this.source = source;
  }

  public static Gallery of(String id, String title, List<? extends View> views) {
    return new Gallery(id, title, 0, () -> views);
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  /** Returns the views. The first call may take long. */
  public synchronized List<View> views() {
    if (source != null) {
      views = List.copyOf(source.get());
      source = null;
    }
    return views;
  }

  /** Returns about how much memory it keeps in use until its views are computed. */
  public long heldBytes() {
    return heldBytes;
  }

  @Override
  public Gallery titled(String other) {
    return new Gallery(id, other, heldBytes, this::views);
  }

  @Override
  public List<XyChart> xyCharts() {
    return views().stream().filter(XyChart.class::isInstance).map(XyChart.class::cast).toList();
  }

  @Override
  public List<Series> traces() {
    return views().stream()
        .flatMap(
            view ->
                view instanceof UvMap uv
                    ? uv.map().overlays().stream()
                    : view instanceof XyChart xy ? xy.series().stream() : Stream.empty())
        .toList();
  }
}
