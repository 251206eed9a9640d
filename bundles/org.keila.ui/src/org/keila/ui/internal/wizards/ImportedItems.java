package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.keila.core.format.DataFiles;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.model.DataItem;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.project.Campaign;
import org.keila.project.ProjectData;
import org.keila.project.ProjectFile;

/**
 * Makes an item for each kind of data that is imported, and copies its files into the project.
 *
 * @param arguments the import settings of all the patterns
 */
record ImportedItems(
    ProjectFile project, Preview preview, Arguments arguments, Optional<Campaign> campaign) {
  private static final KeilaFactory FACTORY = KeilaFactory.eINSTANCE;

  /**
   * Returns the items of the previewed files, with a campaign's S and, if one is wanted, its array.
   */
  List<Item> leading(boolean wantsArray) {
    Dataset dataset = preview.dataset();
    List<Item> items = new ArrayList<>();
    dataset
        .patterns()
        .ifPresent(
            any ->
                items.add(
                    attached(
                        FACTORY.createPatternMeasurement(),
                        "Patterns",
                        preview.files(),
                        arguments)));
    if (!files(Campaign.Use.NETWORK).isEmpty()) {
      items.add(
          attached(
              FACTORY.createNetworkMeasurement(),
              "S-parameters",
              files(Campaign.Use.NETWORK),
              Arguments.NONE));
    } else if (dataset.network().isPresent()) {
      items.add(
          attached(FACTORY.createNetworkMeasurement(), "S-parameters", preview.files(), arguments));
    }
    String stem =
        String.valueOf(preview.files().get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    dataset
        .feed()
        .ifPresent(
            any ->
                items.add(attached(FACTORY.createDesignFeed(), stem, preview.files(), arguments)));
    if (items.isEmpty() || wantsArray) {
      files(Campaign.Use.POSITIONS).stream()
          .findFirst()
          .map(file -> preview.arrayAt(DataFiles.read(file).requirePositions()))
          .or(() -> preview.array(arguments))
          .ifPresent(items::add);
    }
    return items;
  }

  /** Returns a campaign's patterns on one load, if it has them. */
  List<Item> patterns(Campaign.Use use) {
    return files(use).isEmpty()
        ? List.of()
        : List.of(attached(FACTORY.createPatternMeasurement(), "Patterns", files(use), arguments));
  }

  private List<Path> files(Campaign.Use use) {
    return campaign.map(found -> found.files(use)).orElse(List.of());
  }

  private DataItem attached(DataItem item, String name, List<Path> files, Arguments given) {
    Map<String, String> settings = new TreeMap<>();
    given.words().forEach((setting, words) -> settings.put(setting, String.join(" ", words)));
    item.setName(name);
    ProjectData.attach(project, item, files, settings);
    return item;
  }
}
