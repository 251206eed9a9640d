package org.keila.ui.charts.internal;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.keila.charts.internal.Treatment;
import org.keila.charts.internal.figure.Eye;
import org.keila.core.chart.Chart;
import org.keila.ui.ChartWidget;

/** Keila's own chart widget: a canvas, its context menu, and a strip of buttons beside it. */
public final class FigureWidget implements ChartWidget {
  /** A narrower widget needs all its room for the chart, and has only the context menu. */
  private static final int LEAST_WIDTH_FOR_BUTTONS = 340;

  private final Desk desk = new Desk();

  @Override
  public Control createControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(root);
    FigureCanvas canvas = new FigureCanvas(root, desk);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    Gestures gestures = new Gestures(canvas);
    addContextMenu(canvas);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
            desk.exhibit().ifPresent(Export.PNG::copy);
          }
        });

    ToolBar bar = new ToolBar(root, SWT.VERTICAL | SWT.FLAT);
    GridData barPlace = new GridData(SWT.FILL, SWT.FILL, false, true);
    barPlace.heightHint = 0;
    bar.setLayoutData(barPlace);
    new Buttons(bar, canvas).add(gestures);
    root.addListener(
        SWT.Resize,
        event -> {
          barPlace.exclude = root.getSize().x < LEAST_WIDTH_FOR_BUTTONS;
          bar.setVisible(!barPlace.exclude);
        });
    return root;
  }

  @Override
  public void show(Chart chart) {
    desk.show(chart);
  }

  @Override
  public void showMessage(String text) {
    desk.showMessage(text);
  }

  @Override
  public boolean draws(Chart chart) {
    return true;
  }

  /** Returns what a widget shows, if it is Keila's own. */
  static Optional<Desk> deskOf(ChartWidget widget) {
    return widget instanceof FigureWidget own ? Optional.of(own.desk) : Optional.empty();
  }

  /** Returns the installed widget of the highest priority, which need not be this one. */
  static ChartWidget orBetter() {
    return ChartWidget.create().orElseGet(FigureWidget::new);
  }

  private static void addContextMenu(FigureCanvas canvas) {
    Menu menu = new Menu(canvas);
    canvas.setMenu(menu);
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          Point at = canvas.toControl(event.x, event.y);
          event.doit = refill(menu, canvas, (menus, empty) -> menus.fillAll(empty, at));
        });
  }

  /** Fills a menu afresh, and tells whether there is a chart for it. */
  private static boolean refill(
      Menu menu, FigureCanvas canvas, BiConsumer<ChartMenus, Menu> filling) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    canvas.desk().exhibit().ifPresent(shown -> filling.accept(new ChartMenus(canvas, shown), menu));
    return menu.getItemCount() > 0;
  }

  /** The strip of buttons. */
  private static final class Buttons {
    private final ToolBar bar;
    private final FigureCanvas canvas;
    private final Desk desk;
    private final LocalResourceManager images;
    private final Menu menu;

    Buttons(ToolBar bar, FigureCanvas canvas) {
      this.bar = bar;
      this.canvas = canvas;
      desk = canvas.desk();
      images = new LocalResourceManager(JFaceResources.getResources(), bar);
      menu = new Menu(bar);
      bar.addListener(SWT.Dispose, event -> menu.dispose());
    }

    void add(Gestures gestures) {
      button(
              Icon.RESET,
              SWT.PUSH,
              "Reset the zoom (double-click)",
              shown ->
                  !shown.viewpoint().windows().isEmpty()
                      || !shown.viewpoint().eye().equals(Eye.USUAL))
          .addListener(SWT.Selection, event -> desk.resetZoom());
      ToolItem pan =
          button(Icon.PAN, SWT.CHECK, "Drag to pan instead of zooming (Shift)", shown -> true);
      pan.addListener(SWT.Selection, event -> gestures.setPanning(pan.getSelection()));
      ToolItem polar =
          button(Icon.POLAR, SWT.CHECK, "Polar", shown -> Treatment.isCut(shown.source()));
      polar.addListener(
          SWT.Selection,
          event -> desk.exhibit().ifPresent(shown -> new ChartMenus(canvas, shown).reproject()));
      desk.listen(() -> polar.setSelection(desk.exhibit().filter(Exhibit::isPolar).isPresent()));
      opening(
          button(
              Icon.RANGE, SWT.PUSH, "Dynamic range", shown -> Treatment.hasLevels(shown.source())),
          ChartMenus::fillRanges);
      opening(
          button(
              Icon.PIN,
              SWT.PUSH,
              "Pin a trace to compare",
              shown -> !shown.source().xyCharts().isEmpty()),
          ChartMenus::fillPins);
      opening(
          button(Icon.EXPORT, SWT.PUSH, "Copy or export", shown -> true), ChartMenus::fillExports);
    }

    private ToolItem button(Icon icon, int style, String tip, Predicate<Exhibit> applies) {
      ToolItem item = new ToolItem(bar, style);
      item.setImage(images.create(icon.descriptor()));
      item.setToolTipText(tip);
      item.setEnabled(false);
      desk.listen(() -> item.setEnabled(desk.exhibit().filter(applies).isPresent()));
      return item;
    }

    private void opening(ToolItem item, BiConsumer<ChartMenus, Menu> filling) {
      item.addListener(
          SWT.Selection,
          event -> {
            Rectangle place = item.getBounds();
            menu.setLocation(bar.toDisplay(place.x, place.y + place.height));
            menu.setVisible(refill(menu, canvas, filling));
          });
    }
  }
}
