package org.keila.ui.charts.internal;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IInputValidator;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.keila.charts.internal.Treatment;
import org.keila.charts.internal.figure.Drawing;
import org.keila.charts.internal.figure.Lettering;
import org.keila.charts.internal.figure.Note;
import org.keila.core.InputException;
import org.keila.core.chart.Chart;
import org.keila.core.chart.Series;
import org.keila.core.units.Numbers;

/** Fills the menus of a canvas, each time that one opens, for the chart that it then shows. */
final class ChartMenus {
  private static final List<Double> RANGES_DB =
      List.of(10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 80.0, 100.0);

  /** A menu with more names than this is split into submenus. */
  private static final int MOST_NAMES = 32;

  private final FigureCanvas canvas;
  private final Desk desk;
  private final Exhibit shown;

  ChartMenus(FigureCanvas canvas, Exhibit shown) {
    this.canvas = canvas;
    this.shown = shown;
    desk = canvas.desk();
  }

  /** Fills the menu for a click at a place. */
  void fillAll(Menu menu, Point at) {
    Chart chart = shown.source();
    canvas.drawing().ifPresent(drawing -> fillNotes(menu, drawing, at));
    new MenuItem(menu, SWT.SEPARATOR);
    item(menu, SWT.PUSH, "Reset Zoom", desk::resetZoom)
        .setEnabled(!shown.viewpoint().windows().isEmpty());
    if (Treatment.hasLevels(chart)) {
      fillRanges(submenu(menu, "Dynamic Range"));
    }
    if (Treatment.isCut(chart)) {
      item(menu, SWT.CHECK, "Polar", this::reproject).setSelection(shown.isPolar());
    }
    if (Treatment.hasPhases(chart)) {
      fillPhases(submenu(menu, "Phase"));
    }
    if (!chart.xyCharts().isEmpty()) {
      fillTraces(submenu(menu, "Traces"));
      fillPins(submenu(menu, "Pin"));
    }
    new MenuItem(menu, SWT.SEPARATOR);
    fillExports(menu);
  }

  void reproject() {
    desk.treat(treatment -> treatment.withReprojected(!treatment.reprojected()));
  }

  private void fillNotes(Menu menu, Drawing drawing, Point at) {
    Optional<Note> hit = drawing.noteAt(at.x, at.y);
    if (hit.isPresent()) {
      item(menu, SWT.PUSH, "Edit Text…", () -> annotate(hit.get()));
      item(menu, SWT.PUSH, "Remove", () -> desk.look(viewpoint -> viewpoint.without(hit.get())));
    } else {
      canvas
          .read(at)
          .ifPresent(
              reading ->
                  item(
                      menu,
                      SWT.PUSH,
                      "Add Marker",
                      () -> desk.look(viewpoint -> viewpoint.with(reading.note()))));
      drawing
          .pin(at.x, at.y)
          .ifPresent(note -> item(menu, SWT.PUSH, "Add Annotation…", () -> annotate(note)));
    }
    item(
            menu,
            SWT.PUSH,
            "Remove All Markers and Annotations",
            () -> desk.look(viewpoint -> viewpoint.withNotes(List.of())))
        .setEnabled(!shown.viewpoint().notes().isEmpty());
  }

  private void annotate(Note note) {
    ask("Annotation", "Text (leave it empty to show the values):", note.text(), text -> null)
        .ifPresent(
            text ->
                desk.look(viewpoint -> viewpoint.without(note).with(note.saying(text.strip()))));
  }

  void fillRanges(Menu menu) {
    double now = shown.treatment().rangeDb();
    item(menu, SWT.RADIO, "Automatic", () -> setRange(Double.NaN)).setSelection(Double.isNaN(now));
    Stream.concat(RANGES_DB.stream(), Stream.of(now).filter(Double::isFinite))
        .distinct()
        .sorted()
        .forEach(
            range ->
                item(menu, SWT.RADIO, Numbers.exact(range) + " dB", () -> setRange(range))
                    .setSelection(range == now));
    item(
        menu,
        SWT.PUSH,
        "Other…",
        () ->
            ask("Dynamic Range", "Decibels under the peak:", "", ChartMenus::objection)
                .ifPresent(text -> setRange(Numbers.parse(text))));
  }

  private void setRange(double decibels) {
    desk.treat(treatment -> treatment.withRange(decibels));
  }

  private static @Nullable String objection(String range) {
    try {
      double decibels = Numbers.parse(range);
      return decibels >= 1 && decibels <= 400 ? null : "Give a range from 1 to 400.";
    } catch (InputException e) {
      return "Give a number, such as 35.";
    }
  }

  private void fillPhases(Menu menu) {
    for (Treatment.Phase phase : Treatment.Phase.values()) {
      String label =
          switch (phase) {
            case AS_GIVEN -> "As Computed";
            case WRAPPED -> "Wrapped";
            case UNWRAPPED -> "Unwrapped";
          };
      item(menu, SWT.RADIO, label, () -> desk.treat(treatment -> treatment.withPhase(phase)))
          .setSelection(phase == shown.treatment().phase());
    }
  }

  private void fillTraces(Menu menu) {
    List<String> names = names(canvas.drawn().orElse(shown.source()));
    item(menu, SWT.PUSH, "Show All", () -> desk.look(viewpoint -> viewpoint.withHidden(Set.of())));
    item(
        menu,
        SWT.PUSH,
        "Hide All",
        () -> desk.look(viewpoint -> viewpoint.withHidden(Set.copyOf(names))));
    new MenuItem(menu, SWT.SEPARATOR);
    fillNames(
        menu,
        names,
        (parent, name) ->
            item(parent, SWT.CHECK, name, () -> desk.look(viewpoint -> viewpoint.toggling(name)))
                .setSelection(!shown.viewpoint().hidden().contains(name)));
  }

  void fillPins(Menu menu) {
    fillNames(
        menu,
        names(shown.source()),
        (parent, name) ->
            item(
                parent,
                SWT.PUSH,
                name,
                () ->
                    desk.change(
                        now -> now.withPins(now.treatment().pinning(now.source(), name).pins()))));
    new MenuItem(menu, SWT.SEPARATOR);
    item(menu, SWT.PUSH, "Remove All Pins", () -> desk.change(now -> now.withPins(List.of())))
        .setEnabled(!shown.treatment().pins().isEmpty());
  }

  void fillExports(Menu menu) {
    for (Export form : Export.values()) {
      item(menu, SWT.PUSH, "Copy as " + form, () -> form.copy(shown));
    }
    new MenuItem(menu, SWT.SEPARATOR);
    for (Export form : Export.values()) {
      item(menu, SWT.PUSH, "Export as " + form + "…", () -> form.saveAs(shown, canvas.getShell()));
    }
  }

  private static List<String> names(Chart chart) {
    return chart.traces().stream()
        .map(Series::name)
        .filter(name -> !name.isBlank())
        .distinct()
        .toList();
  }

  private static void fillNames(Menu menu, List<String> names, BiConsumer<Menu, String> adder) {
    for (int first = 0; first < names.size(); first += MOST_NAMES) {
      List<String> part = names.subList(first, Math.min(names.size(), first + MOST_NAMES));
      Menu parent =
          names.size() <= MOST_NAMES
              ? menu
              : submenu(menu, part.get(0) + " to " + part.get(part.size() - 1));
      part.forEach(name -> adder.accept(parent, name));
    }
  }

  private Optional<String> ask(
      String title, String question, String answer, IInputValidator validator) {
    InputDialog dialog = new InputDialog(canvas.getShell(), title, question, answer, validator);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
  }

  private static Menu submenu(Menu menu, String label) {
    Menu submenu = new Menu(menu);
    item(menu, SWT.CASCADE, label, () -> {}).setMenu(submenu);
    return submenu;
  }

  private static MenuItem item(Menu menu, int style, String label, Runnable effect) {
    MenuItem item = new MenuItem(menu, style);
    item.setText(escapeMnemonics(Lettering.printable(label)));
    item.addListener(
        SWT.Selection,
        event -> {
          // A radio item also hears that it is no longer the chosen one.
          if (style != SWT.RADIO || item.getSelection()) {
            effect.run();
          }
        });
    return item;
  }
}
