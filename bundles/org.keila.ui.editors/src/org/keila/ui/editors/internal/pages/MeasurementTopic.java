package org.keila.ui.editors.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.Project;
import org.keila.project.Drafts;
import org.keila.project.Items;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.ElementFields;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.widgets.Details;

/** The measurement series, and the measurements in them. */
final class MeasurementTopic implements Topic {
  private static final KeilaFactory FACTORY = KeilaFactory.eINSTANCE;

  @Override
  public String title() {
    return "Measurements";
  }

  @Override
  public String introduction() {
    return "A series holds the patterns and S-parameters that were measured under the same conditions. Import files to begin; they are copied into the project unchanged. Or add a simulation, which is computed from an array.";
  }

  @Override
  public List<? extends Item> items(Project project) {
    return project.getSeries();
  }

  @Override
  public List<Addition> additions(Editing editing) {
    List<Addition> additions =
        new ArrayList<>(List.of(Wizards.IMPORT, new Addition("Series", () -> addSeries(editing))));
    editing
        .project()
        .getArrays()
        .forEach(
            array ->
                additions.add(
                    new Addition(
                        "Simulation of " + array.getName(),
                        () ->
                            editing.add(
                                editing.project().getSeries(),
                                Drafts.simulatedSeries(array.getName(), array)))));
    editing.selected().stream()
        .flatMap(object -> Items.enclosing(object, MeasurementSeries.class).stream())
        .findFirst()
        .ifPresent(
            series -> {
              additions.add(
                  addition(editing, series, "Patterns", FACTORY.createPatternMeasurement()));
              additions.add(
                  addition(editing, series, "S-parameters", FACTORY.createNetworkMeasurement()));
              additions.add(
                  addition(editing, series, "Reference", FACTORY.createReferenceMeasurement()));
              additions.add(
                  addition(editing, series, "Calibration", FACTORY.createCalibrationMeasurement()));
              additions.add(addition(editing, series, "States", FACTORY.createStateMeasurement()));
            });
    return additions;
  }

  private static void addSeries(Editing editing) {
    MeasurementSeries series = FACTORY.createMeasurementSeries();
    series.setName("Series");
    editing.project().getArrays().stream().findFirst().ifPresent(series::setArray);
    editing.add(editing.project().getSeries(), series);
  }

  private static Addition addition(
      Editing editing, MeasurementSeries series, String name, Measurement measurement) {
    measurement.setName(name);
    return new Addition(
        name + " in " + series.getName(), () -> editing.add(series.getMeasurements(), measurement));
  }

  @Override
  public List<?> shape(Item item) {
    return item instanceof MeasurementSeries series
        ? Stream.ofNullable(series.getArray()).toList()
        : List.of();
  }

  @Override
  public void fill(Details details, Item item) {
    details.fields(details.group(), item, Fields.of(item));
    if (item instanceof Measurement && Items.isSimulated(item)) {
      details.text(
          details.group(),
          () ->
              "This is simulated from the array of its series, and follows every change to that.");
    } else if (item instanceof Measurement measurement) {
      DataSections.add(details, measurement);
    } else if (item instanceof MeasurementSeries series && series.getArray() != null) {
      details.section(
          "Termination and covering of each port",
          true,
          grid -> details.table(grid, series.getArray(), ElementFields.during(series)));
    }
  }
}
