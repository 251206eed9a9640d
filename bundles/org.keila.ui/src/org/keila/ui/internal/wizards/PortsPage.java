package org.keila.ui.internal.wizards;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.keila.core.array.Position;
import org.keila.core.units.Unit;
import org.keila.model.AntennaArray;
import org.keila.project.ArrayLayout;

/** Shows which element of the files each port of the array gets, and lets the user reorder them. */
final class PortsPage extends WizardPage {
  private final SourcePage source;
  private final ReadingPage reading;
  private List<Integer> order = new ArrayList<>();
  private List<String> names = List.of();
  private List<String> origins = List.of();
  private Table table;

  PortsPage(SourcePage source, ReadingPage reading) {
    super("ports", "Ports", null);
    setDescription("Check that each port gets the right element of the files.");
    this.source = source;
    this.reading = reading;
  }

  @Override
  @Initializer
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
    table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().span(1, 3).grab(true, true).hint(300, 150).applyTo(table);
    for (String heading : List.of("Port", "x, y (mm)", "Name in the files", "File")) {
      WidgetFactory.tableColumn(SWT.NONE).text(heading).width(150).create(table);
    }
    Buttons.add(page, "Move &Up", () -> move(-1));
    Buttons.add(page, "Move &Down", () -> move(1));
    Buttons.add(
        page,
        "&Reverse",
        () -> {
          Collections.reverse(order);
          fill();
        });
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      Preview preview = reading.value().orElseThrow();
      order = new ArrayList<>(order(preview));
      names = preview.names();
      origins = preview.origins();
      fill();
    }
  }

  /**
   * Returns, for each port, an index into the preview's elements. A mapping of other elements is
   * dropped.
   */
  List<Integer> order(Preview preview) {
    boolean same = names.equals(preview.names()) && origins.equals(preview.origins());
    return same ? List.copyOf(order) : IntStream.range(0, preview.names().size()).boxed().toList();
  }

  private void move(int step) {
    int from = table.getSelectionIndex();
    if (from >= 0 && from + step >= 0 && from + step < order.size()) {
      Collections.swap(order, from, from + step);
      fill();
      table.setSelection(from + step);
    }
  }

  private void fill() {
    Optional<AntennaArray> array = source.placing().array();
    List<String> ports = array.map(ArrayLayout::portNames).orElse(List.of());
    List<Position> places =
        ports.isEmpty() ? List.of() : ArrayLayout.portPositions(array.orElseThrow()).points();

    boolean fits = array.isEmpty() || ports.size() == order.size();
    setMessage(
        fits
            ? null
            : "The array has " + ports.size() + " ports, but the files hold " + order.size() + ".",
        WARNING);
    table.setItemCount(order.size());
    for (int port = 0; port < order.size(); port++) {
      boolean known = port < ports.size();
      table
          .getItem(port)
          .setText(
              new String[] {
                known ? ports.get(port) : Integer.toString(port + 1),
                known
                    ? Unit.METRE.number(places.get(port).x())
                        + ", "
                        + Unit.METRE.number(places.get(port).y())
                    : "",
                names.get(order.get(port)),
                origins.get(order.get(port))
              });
    }
  }
}
