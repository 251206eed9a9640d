package org.keila.ui.charts.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.keila.core.chart.HeatMap;
import org.keila.core.engine.Engine;
import org.keila.core.input.Input;
import org.keila.core.result.Result;
import org.keila.ui.InputField;
import org.keila.ui.Request;
import org.keila.ui.ResultService;
import org.keila.ui.ResultState;
import org.keila.ui.internal.Cells;

/**
 * The choice of element, cut, polarisation and stacking offset, while data are inspected. They
 * change only what is looked at, so they are kept here and not in a project.
 */
final class PatternChoices {
  private static final String ENGINE = "inspect";
  private static final List<String> OF_NETWORKS = List.of("element");
  private static final List<String> OF_CUTS = List.of("element", "offset");
  private static final List<String> OF_SPHERES =
      List.of("element", "offset", "cut", "polarisation");

  private final Composite row;
  private final List<InputField> fields = new ArrayList<>();
  private @Nullable Object subject;

  /** Takes one cell of a grid layout, and hides itself when there is nothing to choose. */
  PatternChoices(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(4)
        .extendedMargins(6, 4, 0, 3)
        .spacing(6, 2)
        .applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    ResultService.get().listen(row, this::follow);
  }

  private void follow(ResultState state) {
    // The fields outlast a failure, so that the choice that caused it can be corrected.
    if (ResultService.get()
        .request()
        .filter(request -> request.subject().equals(subject))
        .isEmpty()) {
      subject = null;
      fields.clear();
      Stream.of(row.getChildren()).forEach(Control::dispose);
    }
    if (state instanceof ResultState.Finished finished
        && finished.request().engine().equals(ENGINE)) {
      if (subject == null) {
        subject = finished.request().subject();
        addFields(finished);
      }
      fields.forEach(
          field ->
              field.setWords(
                  finished.arguments().words().getOrDefault(field.input().name(), List.of())));
    }
    Cells.setShown(row, !fields.isEmpty());
    row.getParent().layout(true, true);
  }

  private void addFields(ResultState.Finished finished) {
    Request plain = finished.request();
    List<Input<?>> inputs = Engine.CATALOGUE.get(ENGINE).inputs();
    for (String name : choices(finished.result())) {
      inputs.stream()
          .filter(input -> input.name().equals(name))
          .findFirst()
          .map(input -> new InputField(row, input, finished.arguments().folder()))
          .ifPresent(
              field -> {
                field.onCommit(words -> show(plain));
                field.onEdit(() -> row.getParent().layout(true, true));
                fields.add(field);
              });
    }
  }

  private static List<String> choices(Result result) {
    if (result.find("directions").isEmpty()) {
      return result.find("ports").isPresent() ? OF_NETWORKS : List.of();
    }
    boolean mapped =
        result.charts().stream()
            .anyMatch(
                chart -> chart instanceof HeatMap map && map.layout() != HeatMap.Layout.MATRIX);
    return mapped ? OF_SPHERES : OF_CUTS;
  }

  private void show(Request plain) {
    if (fields.stream().anyMatch(field -> field.problem().isPresent())) {
      return;
    }
    Map<String, List<String>> chosen =
        fields.stream().collect(Collectors.toMap(field -> field.input().name(), InputField::words));
    ResultService.get()
        .show(
            new Request(
                plain.subject(),
                plain.title(),
                ENGINE,
                warnings -> plain.arguments().apply(warnings).with(chosen)));
  }
}
