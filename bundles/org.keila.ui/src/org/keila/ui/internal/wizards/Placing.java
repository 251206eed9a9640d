package org.keila.ui.internal.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.keila.model.AntennaArray;
import org.keila.model.DesignFeed;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.Project;
import org.keila.project.Items;

/**
 * Where in a project imported items go.
 *
 * @param series the name of a series, which is made if the project lacks it
 * @param array that of a new series
 * @param load that of a new series; it is added if the project lacks it
 */
record Placing(String series, Optional<AntennaArray> array, PortLoad load) {
  /** Appends the commands that add new measurements, feeds and arrays. */
  void add(
      List<Item> items,
      Optional<AntennaArray> imported,
      Project project,
      EditingDomain domain,
      CompoundCommand change) {
    List<AntennaArray> arrays = only(items, AntennaArray.class);
    append(arrays, project.getArrays(), domain, change);
    append(only(items, DesignFeed.class), project.getFeeds(), domain, change);
    List<Measurement> measurements = only(items, Measurement.class);
    Optional<MeasurementSeries> known = existingSeries(project);
    if (known.isPresent()) {
      append(measurements, known.get().getMeasurements(), domain, change);
    } else if (!measurements.isEmpty()) {
      MeasurementSeries made = KeilaFactory.eINSTANCE.createMeasurementSeries();
      made.setName(series);
      array.or(() -> imported).ifPresent(made::setArray);
      made.setTermination(load);
      made.getMeasurements().addAll(measurements);
      if (load.eContainer() == null) {
        append(List.of(load), project.getTerminations(), domain, change);
      }
      append(List.of(made), project.getSeries(), domain, change);
    }
  }

  Optional<MeasurementSeries> existingSeries(Project project) {
    return project.getSeries().stream().filter(each -> each.getName().equals(series)).findFirst();
  }

  private static <T extends Item> void append(
      List<T> items, EList<T> siblings, EditingDomain domain, CompoundCommand change) {
    for (T item : items) {
      item.setName(Items.freeName(siblings, item.getName()));
      change.append(new AddCommand(domain, siblings, item));
    }
  }

  private static <T> List<T> only(List<Item> items, Class<T> kind) {
    return items.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
