package org.keila.ui.editors.internal.pages;

import java.util.List;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.LoadKind;
import org.keila.model.PortLoad;
import org.keila.model.Project;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.widgets.Details;

/** The loads on idle ports. */
final class TerminationTopic implements Topic {
  @Override
  public String title() {
    return "Terminations";
  }

  @Override
  public String introduction() {
    return "A termination is the load on an idle port while another is driven. Add one for each load that your series used; extraction finds the S-matrix from the difference that they make.";
  }

  @Override
  public List<? extends Item> items(Project project) {
    return project.getTerminations();
  }

  @Override
  public List<Addition> additions(Editing editing) {
    return List.of(
        addition(editing, "Matched", LoadKind.MATCHED, ""),
        addition(editing, "Short", LoadKind.SHORT, ""),
        addition(editing, "Open", LoadKind.OPEN, ""),
        addition(editing, "Impedance", LoadKind.IMPEDANCE, "50"),
        addition(editing, "Reflection", LoadKind.REFLECTION, "0"),
        addition(editing, "One-port file", LoadKind.FILE, ""));
  }

  private static Addition addition(Editing editing, String name, LoadKind kind, String value) {
    return new Addition(
        name,
        () -> {
          PortLoad load = KeilaFactory.eINSTANCE.createPortLoad();
          load.setName(name);
          load.setKind(kind);
          load.setValue(value);
          editing.add(editing.project().getTerminations(), load);
        });
  }

  @Override
  public List<?> shape(Item item) {
    return List.of(((PortLoad) item).getKind() == LoadKind.FILE);
  }

  @Override
  public void fill(Details details, Item item) {
    PortLoad load = (PortLoad) item;
    details.fields(details.group(), load, Fields.load(load));
    details.section(
        "Cable between the port and the load",
        true,
        grid -> details.fields(grid, load, Fields.cable()));
    if (load.getKind() == LoadKind.FILE) {
      DataSections.add(details, load);
    }
  }
}
