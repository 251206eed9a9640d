package org.keila.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.jspecify.annotations.Nullable;
import org.keila.core.format.Dataset;
import org.keila.core.input.Arguments;
import org.keila.model.DataItem;
import org.keila.model.Item;
import org.keila.model.KeilaFactory;
import org.keila.project.ProjectData;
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
  private final ReadingPage reading;
  private final PortsPage ports;

  private ImportWizard(ProjectHandle project, List<Path> files) {
    this.project = project;
    project.open();
    model = project.model();
    source = new SourcePage(model.project(), files);
    reading = new ReadingPage(source, project.folder());
    ports = new PortsPage(source, reading);
    setWindowTitle("Import Data");
    setDefaultPageImageDescriptor(Icon.BANNER.descriptor());
    setNeedsProgressMonitor(true);
    Stream.of(source, reading, ports).forEach(this::addPage);
  }

  /** Runs the wizard for a project, or for the current one. */
  public static void open(Optional<ProjectHandle> project, List<Path> files) {
    project
        .or(Commands::project)
        .ifPresent(
            chosen -> new WizardDialog(Commands.shell(), new ImportWizard(chosen, files)).open());
  }

  @Override
  public @Nullable IWizardPage getNextPage(IWizardPage page) {
    boolean nothingToMap =
        reading.value().filter(preview -> preview.names().size() < 2).isPresent();
    return page.equals(reading) && nothingToMap ? null : super.getNextPage(page);
  }

  @Override
  public boolean performFinish() {
    Preview preview = reading.value().orElseThrow();
    List<Integer> order = ports.order(preview);
    Placing placing = source.placing();
    List<Item> items = new ArrayList<>();
    try {
      getContainer()
          .run(
              true,
              false,
              monitor -> {
                monitor.beginTask("Copying the files", IProgressMonitor.UNKNOWN);
                items.addAll(items(preview, preview.reordered(order), placing));
              });
    } catch (InvocationTargetException e) {
      Failures.show(getWindowTitle(), Failures.explain(e.getTargetException()));
      return false;
    } catch (InterruptedException e) {
      return false;
    }
    OpenProjects.refreshAll();
    return Failures.attempt(
        getWindowTitle(),
        () -> {
          project.edit(
              "Import Data",
              (domain, change) -> placing.add(items, model.project(), domain, change));
          project.reveal(items.get(0));
          Subject.of(items.get(0)).ifPresent(Opening::plot);
        });
  }

  /** Makes an item for each kind of data that the files hold, and copies the files. */
  private List<Item> items(Preview preview, Arguments arguments, Placing placing) {
    Map<String, String> settings = new TreeMap<>();
    arguments.words().forEach((name, words) -> settings.put(name, String.join(" ", words)));
    Dataset dataset = preview.dataset();
    KeilaFactory factory = KeilaFactory.eINSTANCE;
    String stem =
        String.valueOf(preview.files().get(0).getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    List<DataItem> data = new ArrayList<>();
    dataset
        .patterns()
        .ifPresent(any -> data.add(named(factory.createPatternMeasurement(), "Patterns")));
    dataset
        .network()
        .ifPresent(any -> data.add(named(factory.createNetworkMeasurement(), "S-parameters")));
    dataset.feed().ifPresent(any -> data.add(named(factory.createDesignFeed(), stem)));
    data.forEach(item -> ProjectData.attach(model, item, preview.files(), settings));
    List<Item> items = new ArrayList<>(data);
    if (data.isEmpty()
        || (placing.array().isEmpty() && placing.existingSeries(model.project()).isEmpty())) {
      preview.array(arguments).ifPresent(items::add);
    }
    return items;
  }

  private static DataItem named(DataItem item, String name) {
    item.setName(name);
    return item;
  }
}
