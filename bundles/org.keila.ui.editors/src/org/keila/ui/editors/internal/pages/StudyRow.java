package org.keila.ui.editors.internal.pages;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.keila.core.Warnings;
import org.keila.core.engine.DataTypes;
import org.keila.core.format.DataFiles;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.model.AntennaArray;
import org.keila.model.DataFile;
import org.keila.model.Item;
import org.keila.model.KeilaPackage;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.project.Studies;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.widgets.Details;
import org.keila.ui.editors.internal.widgets.Row;

/**
 * The row of one input of a study. Items of the project are offered in brackets, beside the
 * engine's own suggestions.
 */
record StudyRow(Editing editing, Study study, Input<?> input) {
  void addTo(Details details, Composite grid) {
    Row row =
        details
            .row(grid, input, this::words, this::set)
            .offering(() -> List.copyOf(sources().keySet()))
            .showing(problem -> given().filter(problem.object()::equals).isPresent());
    if (row.control() instanceof Text text) {
      details.onRefresh(
          () -> text.setMessage(Studies.suppliedByArray(study, input).orElse(input.defaultText())));
    }
  }

  private Optional<StudyInput> given() {
    return Studies.given(study, input.name());
  }

  private Map<String, Item> sources() {
    Map<String, Item> sources = new LinkedHashMap<>();
    Stream.concat(
            given().map(StudyInput::getSource).stream(),
            Studies.sources(study, editing.project(), input).stream())
        .sorted(Comparator.comparing(AntennaArray.class::isInstance))
        .forEach(item -> sources.putIfAbsent(label(item), item));
    return sources;
  }

  /** A semicolon would part the name into two files. */
  private String label(Item item) {
    return "["
        + Items.name(item).replace(';', ',')
        + (item instanceof AntennaArray && input.type() == DataTypes.TARGET
            ? ": element models]"
            : "]");
  }

  private List<String> words() {
    if (given().isEmpty()
        && input.type() == DataTypes.POSITIONS
        && Studies.suppliedByArray(study, input).isPresent()) {
      return Studies.array(study).map(this::label).stream().toList();
    }
    return given()
        .map(
            stored ->
                stored.getSource() == null
                    ? List.copyOf(stored.getWords())
                    : List.of(label(stored.getSource())))
        .orElse(List.of());
  }

  private void set(List<String> typed) {
    List<String> words = typed.stream().map(Attributes::plainText).toList();
    Item source = words.size() == 1 ? sources().get(words.get(0)) : null;
    Inputs context = new Inputs(Arguments.in(editing.file().folder()), Warnings.IGNORED);
    boolean files = input.type().kind().allowsFile();
    if (files
        && words.stream().allMatch(context::exists)
        && words.stream().anyMatch(word -> Path.of(word).isAbsolute() || word.startsWith(".."))) {
      // A project names only files in its own folder.
      Map<String, String> settings = new HashMap<>();
      DataFiles.settings()
          .forEach(
              setting ->
                  Studies.given(study, setting.name())
                      .ifPresent(
                          stored ->
                              settings.put(setting.name(), String.join(" ", stored.getWords()))));
      DataSections.copyIn(
          editing,
          Set.of(
                      DataTypes.PATTERNS,
                      DataTypes.NETWORK,
                      DataTypes.ANY,
                      DataTypes.POSITIONS,
                      DataTypes.FEED,
                      DataTypes.TARGET)
                  .contains(input.type())
              ? List.of(KeilaPackage.Literals.PATTERN_MEASUREMENT)
              : List.of(
                  KeilaPackage.Literals.PATTERN_MEASUREMENT,
                  KeilaPackage.Literals.CALIBRATION_MEASUREMENT),
          words.stream().map(context::path).toList(),
          settings,
          copied ->
              store(
                  null,
                  copied.getEntryPoints().isEmpty()
                      ? copied.getFiles().stream().map(DataFile::getPath).toList()
                      : copied.getEntryPoints()));
    } else {
      store(source, source == null ? words : List.of());
    }
  }

  /**
   * Mistaken words are stored too, and validation marks them, so that a half-made study can be
   * saved.
   */
  private void store(@Nullable Item source, List<String> words) {
    if (given().isEmpty() && source == null && words.isEmpty()) {
      return;
    }
    editing.change(
        "Set " + input.label(),
        study,
        () -> {
          StudyInput stored = given().orElseGet(() -> Studies.input(input.name(), List.of()));
          stored.setSource(source);
          ECollections.setEList(stored.getWords(), words);
          if (source == null && words.isEmpty()) {
            study.getInputs().remove(stored);
          } else {
            study.getInputs().add(stored);
          }
        });
  }
}
