package org.keila.ui.internal.wizards;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.model.AntennaArray;
import org.keila.model.Item;
import org.keila.model.LoadKind;
import org.keila.model.Measurement;
import org.keila.model.PatternMeasurement;
import org.keila.project.Campaign;
import org.keila.project.Drafts;
import org.keila.project.ProjectFile;
import org.keila.ui.Failures;
import org.keila.ui.internal.Commands;
import org.keila.ui.internal.Icon;
import org.keila.ui.internal.OpenProjects;
import org.keila.ui.internal.Opening;
import org.keila.ui.internal.ProjectHandle;
import org.keila.ui.internal.results.Subject;

/**
 * Adds patterns, a network, positions or a feed to a project, from files of any installed format.
 */
public final class ImportWizard extends Wizard {
  private final ProjectHandle project;
  private final ProjectFile model;
  private final SourcePage source;
  private final CampaignPage campaign;
  private final ReadingPage reading;
  private final PortsPage ports;

  /** Whether the project is made for these files, and so gets a first study. */
  private final boolean fresh;

  private ImportWizard(ProjectHandle project, List<Path> files, boolean fresh) {
    this.fresh = fresh;
    this.project = project;
    project.open();
    model = project.model();
    source = new SourcePage(model.project(), files);
    campaign = new CampaignPage(source);
    reading = new ReadingPage(source, campaign, project.folder());
    ports = new PortsPage(source, reading);
    setWindowTitle("Import Data");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    setNeedsProgressMonitor(true);
    Stream.of(source, campaign, reading, ports).forEach(this::addPage);
  }

  /** Runs the wizard for a project, or for the current one. */
  public static void open(Optional<ProjectHandle> project, List<Path> files) {
    project
        .or(Commands::project)
        .ifPresent(
            chosen ->
                new WizardDialog(Commands.shell(), new ImportWizard(chosen, files, false)).open());
  }

  /** Makes a project in the workspace for a folder of data, unless the user cancels. */
  public static void openInNewProject(Path folder) {
    ProjectHandle project =
        NewProjectWizard.inWorkspace(Objects.toString(folder.getFileName(), "Data"));
    if (new WizardDialog(Commands.shell(), new ImportWizard(project, List.of(folder), true)).open()
        != Window.OK) {
      project.close();
      try {
        Files.delete(project.file());
        Files.delete(project.folder());
      } catch (IOException e) {
        throw InputException.unwritable(project.folder(), e);
      }
    }
  }

  @Override
  public IWizardPage getStartingPage() {
    return !fresh ? source : campaign.campaign().isPresent() ? campaign : reading;
  }

  @Override
  public @Nullable IWizardPage getNextPage(IWizardPage page) {
    if (page.equals(source) && campaign.campaign().isEmpty()) {
      return reading;
    }
    boolean nothingToMap =
        reading.value().filter(preview -> preview.names().size() < 2).isPresent();
    return page.equals(reading) && nothingToMap ? null : super.getNextPage(page);
  }

  @Override
  public boolean performFinish() {
    Preview preview = reading.value().orElseThrow();
    List<Integer> order = ports.order(preview);
    Optional<Campaign> parts = campaign.campaign();
    Placing placing =
        parts.isPresent() ? source.placing(LoadKind.MATCHED, "Matched") : source.placing();
    Map<Placing, Campaign.Use> others = new LinkedHashMap<>();
    others.put(source.placing(LoadKind.SHORT, "Shorted"), Campaign.Use.SHORTED);
    others.put(source.placing(LoadKind.OPEN, "Open"), Campaign.Use.OPEN);
    Map<Placing, List<Item>> items = new LinkedHashMap<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Copying the files", IProgressMonitor.UNKNOWN);
                ImportedItems imported =
                    new ImportedItems(model, preview, preview.reordered(order), parts);
                items.put(
                    placing,
                    imported.leading(
                        placing.array().isEmpty()
                            && placing.existingSeries(model.project()).isEmpty()));
                others.forEach((other, use) -> items.put(other, imported.patterns(use)));
              });
    } catch (InvocationTargetException e) {
      Failures.show(getWindowTitle(), Failures.explain(e.getTargetException()));
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    OpenProjects.refreshAll();
    return Failures.attempt(getWindowTitle(), () -> add(items));
  }

  private void add(Map<Placing, List<Item>> items) {
    List<Item> all = items.values().stream().flatMap(List::stream).toList();
    Optional<AntennaArray> array =
        all.stream()
            .filter(AntennaArray.class::isInstance)
            .map(AntennaArray.class::cast)
            .findFirst();
    project.edit(
        "Import Data",
        (domain, change) ->
            items.forEach(
                (placing, own) -> placing.add(own, array, model.project(), domain, change)));
    project.reveal(all.get(0));
    long sets = all.stream().filter(PatternMeasurement.class::isInstance).count();
    if (fresh && all.get(0) instanceof Measurement) {
      NewStudyDialog.add(
          project,
          Drafts.study(
              model.project(),
              sets > 1 ? "extract" : sets == 1 ? "compensate" : "match",
              all.get(0)));
      project.save();
    } else {
      Subject.of(all.get(0)).ifPresent(Opening::plot);
    }
  }
}
