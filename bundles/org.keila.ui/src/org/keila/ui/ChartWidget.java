package org.keila.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Gallery;

/**
 * A control that draws charts. Contributed to {@code org.keila.ui.chartWidgets}; each use makes a
 * new instance. All methods are called on the UI thread.
 */
public interface ChartWidget {
  /** Creates the control, once. Disposing it frees all that the widget holds. */
  Control createControl(Composite parent);

  /** Draws a chart in place of what was shown. */
  void show(Chart chart);

  /** Shows a message in place of a chart. */
  void showMessage(String text);

  /** Makes the installed widget of the highest priority that loads. */
  static Optional<ChartWidget> create() {
    List<IConfigurationElement> declared =
        Stream.of(
                Platform.getExtensionRegistry()
                    .getConfigurationElementsFor("org.keila.ui.chartWidgets"))
            .sorted(Comparator.comparingInt(ChartWidget::priority).reversed())
            .toList();
    for (IConfigurationElement declaration : declared) {
      try {
        return Optional.of((ChartWidget) declaration.createExecutableExtension("class"));
      } catch (CoreException | ClassCastException e) {
        ILog.of(ChartWidget.class)
            .error(
                "The chart widget of " + declaration.getContributor().getName() + " did not load.",
                e);
      }
    }
    return Optional.empty();
  }

  private static int priority(IConfigurationElement declaration) {
    String text = declaration.getAttribute("priority");
    return text != null && text.matches("-?\\d{1,9}") ? Integer.parseInt(text) : 0;
  }

  /**
   * Tells whether it can draw a chart. Views offer only those that it can.
   *
   * @since 0.2.0
   */
  default boolean draws(Chart chart) {
    return !(chart instanceof Gallery);
  }
}
