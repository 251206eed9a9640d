package org.keila.ui.internal.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Widget;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.project.ArrayLayout;

/** The port that is selected in the editor or in a chart of the layout. Use it on the UI thread. */
public final class ChosenPort {
  private static final Map<Runnable, BooleanSupplier> CHARTS = new LinkedHashMap<>();
  private static String name = "";

  private ChosenPort() {}

  public static String name() {
    return name;
  }

  /**
   * Tells a chart of each choice, while its widget lives.
   *
   * @param showsLayout tells whether it shows the layout now
   */
  public static void listen(Widget owner, BooleanSupplier showsLayout, Runnable listener) {
    CHARTS.put(listener, showsLayout);
    owner.addDisposeListener(event -> CHARTS.remove(listener));
  }

  /** Chooses a port of what is shown, and selects it in the editor. */
  public static void choose(Object subject, String port) {
    set(port);
    if (subject instanceof ModelItem item) {
      item.project().show();
      ShownStudy.array(item)
          .ifPresent(
              array -> {
                int index = ArrayLayout.portNames(array).indexOf(port);
                if (index >= 0) {
                  item.project().reveal(ArrayLayout.ports(array).get(index));
                }
              });
    }
  }

  /**
   * Follows the editor, and tells whether a layout in sight shows the element, so that the views
   * should stay.
   */
  static boolean follow(ArrayElement element) {
    AntennaArray array = (AntennaArray) element.eContainer();
    int index = array == null ? -1 : ArrayLayout.ports(array).indexOf(element);
    if (index < 0) {
      return false;
    }
    set(ArrayLayout.portNames(array).get(index));
    return isShown()
        && SelectionFollower.shown().flatMap(ShownStudy::array).equals(Optional.of(array));
  }

  /** Tells whether a chart in sight shows the layout. */
  static boolean isShown() {
    return CHARTS.values().stream().anyMatch(BooleanSupplier::getAsBoolean);
  }

  private static void set(String port) {
    name = port;
    List.copyOf(CHARTS.keySet()).forEach(Runnable::run);
  }
}
