package org.keila.ui.editors.internal.pages;

import java.util.List;
import org.keila.core.InputException;
import org.keila.core.engine.Engine;
import org.keila.core.engine.Engines;
import org.keila.core.input.Arguments;
import org.keila.core.result.Value;
import org.keila.core.units.Numbers;
import org.keila.model.AntennaArray;
import org.keila.model.Item;
import org.keila.model.Project;
import org.keila.project.ArrayLayout;
import org.keila.ui.Task;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.ElementFields;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.widgets.ArrayDrawing;
import org.keila.ui.editors.internal.widgets.Details;

/** The arrays: a drawing, the layout, the elements, and what they are built on. */
final class ArrayTopic implements Topic {
  private static final String PATCH = "patch";

  @Override
  public String title() {
    return "Array";
  }

  @Override
  public String introduction() {
    return "An array gives the studies the positions, polarity and state of its elements. Add a row, a grid or a ring. For other shapes, paste the positions from a spreadsheet over any of them.";
  }

  @Override
  public List<? extends Item> items(Project project) {
    return project.getArrays();
  }

  @Override
  public List<Addition> additions(Editing editing) {
    List<AntennaArray> arrays = editing.project().getArrays();
    return List.of(
        Wizards.NEW_ARRAY,
        new Addition("Row", () -> editing.add(arrays, ArrayLayout.row("Row", 6, 20))),
        new Addition("Grid", () -> editing.add(arrays, ArrayLayout.grid("Grid", 4, 4, 20, 20))),
        new Addition("Ring", () -> editing.add(arrays, ArrayLayout.ring("Ring", 8, 30))));
  }

  @Override
  public void fill(Details details, Item item) {
    AntennaArray array = (AntennaArray) item;
    Editing editing = details.editing();
    details.onRefresh(new ArrayDrawing(details.group(), editing, array)::refresh);
    details.section("Layout", true, grid -> details.fields(grid, array, Fields.layout(array)));
    details.section(
        "Elements",
        true,
        grid -> {
          details.onRefresh(details.table(grid, array, ElementFields.ALL)::showSelection);
          details.text(
              grid,
              () ->
                  "Double-click a cell to edit it, or paste a table from a spreadsheet. In the drawing, drag elements or move them with the arrow keys.");
        });
    details.section(
        "Substrate, ground plane and element model",
        false,
        grid -> {
          details.fields(grid, array, Fields.build());
          if (Engine.CATALOGUE.ids().contains(PATCH)) {
            details.button(
                details.buttons(grid),
                "Model as a patch",
                "Sets the element model to the patch that resonates on this substrate.",
                () -> modelAsPatch(editing, array));
          }
        });
    details.section(
        "About the project",
        false,
        grid -> details.fields(grid, editing.project(), Fields.of(editing.project())));
  }

  private static void modelAsPatch(Editing editing, AntennaArray array) {
    if (array.getFrequencyHz() == 0 || array.getSubstrateHeightMm() == 0) {
      throw new InputException(
          "A patch needs the frequency and the substrate height.", "Fill them in first.");
    }
    Arguments substrate =
        Arguments.NONE
            .with("frequency", Numbers.exact(array.getFrequencyHz()) + "Hz")
            .with("permittivity", Numbers.exact(array.getPermittivity()))
            .with("height", Numbers.exact(array.getSubstrateHeightMm()) + "mm");
    Task.of(
            "Designing a patch",
            progress ->
                Engines.run(PATCH, substrate).first().get("elementModel", Value.Text.class).text())
        .onFailure(editing::tell)
        .start(
            model ->
                editing.change("Set Element model", array, () -> array.setElementModel(model)));
  }
}
