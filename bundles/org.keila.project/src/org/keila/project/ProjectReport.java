package org.keila.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keila.core.InputException;
import org.keila.core.Progress;
import org.keila.core.array.Positions;
import org.keila.core.chart.Chart;
import org.keila.core.chart.LayoutCharts;
import org.keila.core.result.Outcome;
import org.keila.core.result.Result;
import org.keila.core.result.Section;
import org.keila.core.result.Table;
import org.keila.core.units.Frequency;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.Item;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortSetup;
import org.keila.model.Project;
import org.keila.model.Study;

/**
 * What a report on a project holds, as plain results: its arrays, the origin of its data, and its
 * studies.
 */
public final class ProjectReport {

  private final ProjectFile project;

  private ProjectReport(ProjectFile project) {
    this.project = project;
  }

  /** Takes a copy of the model as it is now, so that the rest can be done on another thread. */
  public static ProjectReport of(ProjectFile project) {
    return new ProjectReport(project.copy());
  }

  public String title() {
    return project.project().getName();
  }

  /**
   * Runs every study, and returns the whole report. A study that fails is shown with the reason.
   */
  public List<Section> sections(Progress progress) {
    List<Section> sections = new ArrayList<>();
    List<Study> studies = project.project().getStudies();
    for (int n = 0; n < studies.size(); n++) {
      Study study = studies.get(n);
      try {
        sections.add(
            study(
                study,
                new Computation(project, study)
                    .record(progress.step(n, studies.size()), List.of())));
      } catch (InputException e) {
        sections.add(failure(study, e));
      }
    }
    sections.addAll(description());
    return sections;
  }

  /** Returns the sections that follow the studies. */
  public List<Section> description() {
    Project model = project.project();
    List<Section> sections = new ArrayList<>();
    sections.add(
        section(
            model,
            facts(model, List.of(Literals.PROJECT__NOTES))
                .text("file", "File", project.file().getFileName().toString())));
    model.getArrays().forEach(array -> sections.add(section(array, array(array))));
    model.getSeries().forEach(series -> sections.add(section(series, series(series))));
    return sections;
  }

  /** Returns the section of a study that has been run. */
  public static Section study(Study study, Computation.Recorded run) {
    Result.Builder inputs =
        inputs(study, study.getEngine() + " (" + run.kept().getEngineVersion() + ")");
    Computation.of(study)
        .orElseThrow()
        .inputs()
        .forEach((name, value) -> inputs.text("--" + name, "--" + name, value));
    List<DataFile> files = run.kept().getFiles();
    if (!files.isEmpty()) {
      inputs.add("files", "Data files", files(Table.EMPTY, files));
    }
    // Once they are computed, the charts let go of the patterns.
    run.outcome().results().stream()
        .flatMap(result -> result.charts().stream())
        .forEach(Chart::xyCharts);
    return Section.of(title(study), run.outcome(), Outcome.of(inputs.build()));
  }

  /** Returns the section of a study that could not be run. */
  public static Section failure(Study study, InputException reason) {
    return new Section(
        title(study),
        List.of(Outcome.of(inputs(study, study.getEngine()).build())),
        Optional.of("The study could not be run. " + reason.getMessage()));
  }

  private static Result.Builder inputs(Study study, String engine) {
    return facts(study, List.of(Literals.STUDY__NOTES)).text("engine", "Engine", engine);
  }

  private static Result.Builder array(AntennaArray array) {
    List<ArrayElement> elements = array.getElements();
    Positions positions = ArrayLayout.positions(array);
    Table table = Table.numbered("element", "Element", elements.size()).coordinates(positions);
    for (EStructuralFeature feature : Literals.ARRAY_ELEMENT.getEAttributes()) {
      if (!feature.getName().startsWith("offset")
          && elements.stream().anyMatch(element -> element.eIsSet(feature))) {
        table =
            table.texts(
                feature.getName(),
                Attributes.label(feature),
                elements.stream().map(element -> Attributes.text(element, feature)).toList());
      }
    }

    return facts(array, Literals.ANTENNA_ARRAY.getEAttributes())
        .add("elements", "Elements", table)
        .chart(LayoutCharts.of("Positions", positions));
  }

  private static Result.Builder series(MeasurementSeries series) {
    Result.Builder result =
        facts(
            series,
            Literals.MEASUREMENT_SERIES.getEStructuralFeatures().stream()
                .filter(feature -> !feature.isMany())
                .toList());
    List<PortSetup> ports = series.getPorts();
    if (!ports.isEmpty()) {
      result.add(
          "ports",
          "Ports that differ",
          Table.named("element", "Element", ports.stream().map(Items::name).toList())
              .texts(
                  "termination",
                  "Termination",
                  ports.stream()
                      .map(port -> Attributes.text(port, Literals.PORT_SETUP__TERMINATION))
                      .toList())
              .texts("covering", "Covering", ports.stream().map(PortSetup::getCovering).toList()));
    }
    List<DataFile> files = Items.within(series, DataFile.class);
    List<DataItem> owners = files.stream().map(file -> (DataItem) file.eContainer()).toList();
    Table table =
        files(
            Table.named("measurement", "Measurement", owners.stream().map(Item::getName).toList()),
            files);
    if (owners.stream().anyMatch(owner -> !owner.getSettings().isEmpty())) {
      table =
          table.texts(
              "settings",
              "Import settings",
              owners.stream()
                  .map(
                      owner ->
                          owner.getSettings().stream()
                              .map(setting -> "--" + setting.getName() + " " + setting.getValue())
                              .collect(Collectors.joining(" ")))
                  .toList());
    }
    return files.isEmpty() ? result : result.add("files", "Data files", table);
  }

  private static Table files(Table table, List<DataFile> files) {
    return table
        .texts("file", "File", files.stream().map(DataFile::getPath).toList())
        .texts("sha256", "SHA-256", files.stream().map(DataFile::getSha256).toList());
  }

  /** Returns those of some values that are not at their defaults. */
  private static Result.Builder facts(EObject object, List<? extends EStructuralFeature> features) {
    Result.Builder result = Result.at(Frequency.UNSTATED);
    features.stream()
        .filter(object::eIsSet)
        .forEach(
            feature ->
                result.text(
                    "model." + feature.getName(),
                    Attributes.label(feature),
                    Attributes.rounded(object, feature)));
    return result;
  }

  private static Section section(Item item, Result.Builder content) {
    return Section.of(title(item), Outcome.of(content.build()));
  }

  private static String title(Item item) {
    String noun = Items.noun(item.eClass());
    return Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + ": " + Items.name(item);
  }
}
