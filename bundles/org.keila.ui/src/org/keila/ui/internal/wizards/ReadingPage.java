package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Positions;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.format.DataFiles;
import org.keila.core.format.ImportSettings;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.model.AntennaArray;
import org.keila.project.ArrayLayout;

/** Shows how the files are read, and lets the user change that. */
final class ReadingPage extends PreviewPage<Preview> {
  private final SourcePage source;
  private final CampaignPage campaign;
  private List<Path> previewed = List.of();
  private Optional<AntennaArray> previewedArray = Optional.empty();

  ReadingPage(SourcePage source, CampaignPage campaign, Path folder) {
    super(
        "How the files are read",
        "Change a setting only where the files differ from their format's usual conventions. The project keeps the settings.",
        folder);
    this.source = source;
    this.campaign = campaign;
  }

  @Override
  void begin() {
    offer(DataFiles.settings());
    offer(List.of(ImportSettings.FORMAT));
  }

  /** Shows some settings, and any that has a value. The order has a page of its own. */
  private void offer(List<Input<?>> wanted) {
    Set<String> names = wanted.stream().map(Input::name).collect(Collectors.toSet());
    form()
        .show(
            DataFiles.settings().stream()
                .filter(
                    setting ->
                        !List.of(ImportSettings.ORDER, ImportSettings.PORT_ORDER).contains(setting))
                .filter(
                    setting ->
                        names.contains(setting.name()) || form().arguments().has(setting.name()))
                .toList());
  }

  /** Any setting may be what the files lack. */
  @Override
  void failed() {
    offer(DataFiles.settings());
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible && !isUpToDate()) {
      previewed = campaign.leading();
      previewedArray = source.placing().array();
      refuse("Reading…");
      update();
    }
  }

  @Override
  public boolean isPageComplete() {
    return super.isPageComplete() && isUpToDate();
  }

  private boolean isUpToDate() {
    return previewed.equals(campaign.leading()) && previewedArray.equals(source.placing().array());
  }

  @Override
  Function<Progress, Preview> work(Arguments arguments) {
    List<Path> files = previewed;
    Optional<Positions> ports =
        previewedArray
            .filter(array -> !ArrayLayout.ports(array).isEmpty())
            .map(ArrayLayout::portPositions);
    // Patterns that are referred to each element's own origin need its position.
    Arguments placed =
        ports
            .map(positions -> arguments.withValue(ArrayInputs.POSITIONS, positions))
            .orElse(arguments);
    return progress -> {
      Preview preview = Preview.read(files, placed, progress);
      int elements = preview.names().size();
      // A single pattern is a target or a reference, which any array can have.
      if (preview.dataset().patterns().isPresent()
          && elements > 1
          && ports.isPresent()
          && ports.get().size() != elements) {
        throw new InputException(
            "The files hold "
                + elements
                + " patterns, but the array has "
                + ports.get().size()
                + " ports.",
            "Go back, and choose other files, another array or none.");
      }
      return preview;
    };
  }

  @Override
  void present(Preview preview) {
    offer(DataFiles.settings(preview.dataset()));
    draw(preview.charts());
    if (preview.warnings().isEmpty()) {
      notice().inform(preview.summary());
    } else {
      notice()
          .warn(Stream.concat(Stream.of(preview.summary()), preview.warnings().stream()).toList());
    }
  }
}
