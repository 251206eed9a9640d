package org.keila.project;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.keila.core.Warnings;
import org.keila.core.array.FeedRecipe;
import org.keila.core.ideal.Target;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.model.AntennaArray;
import org.keila.model.DataFile;
import org.keila.model.DataItem;
import org.keila.model.DesignFeed;
import org.keila.model.DesignTarget;
import org.keila.model.ImportSetting;
import org.keila.model.Item;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.KeptResult;
import org.keila.model.LoadKind;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.PortSetup;
import org.keila.model.Study;
import org.keila.model.StudyInput;
import org.keila.numerics.Complex;
import org.keila.project.internal.ArrayRules;
import org.keila.project.internal.Constraints;
import org.keila.project.internal.ProjectFolder;
import org.keila.project.internal.binding.Loading;
import org.keila.project.internal.binding.SimulatedSeries;
import org.keila.project.internal.binding.StudyBindings;

/** Checks a project. Data files are hashed, but not parsed, so it needs little memory. */
public final class Validation {
  private final ProjectFile project;
  private final ProjectFolder folder;
  private final Inputs context;
  private final List<Problem> problems = new ArrayList<>();

  private Validation(ProjectFile project) {
    this.project = project;
    folder = new ProjectFolder(project.folder());
    context = new Inputs(Arguments.in(folder.root()), Warnings.IGNORED);
  }

  /** Returns the problems, in the order of the file. */
  public static List<Problem> of(ProjectFile project) {
    Validation validation = new Validation(project);
    validation.visit(project.project());
    return List.copyOf(validation.problems);
  }

  private void visit(EObject object) {
    if (object instanceof AntennaArray array) {
      problems.addAll(ArrayRules.check(array));
    } else if (!(object instanceof KeptResult)) {
      problems.addAll(Constraints.check(object));
      checkRules(object);
      checkNames(object);
      object.eContents().forEach(this::visit);
    }
  }

  private void checkNames(EObject container) {
    Set<List<Object>> seen = new HashSet<>();
    for (EObject child : container.eContents()) {
      if (child instanceof Item item
          && !seen.add(List.of(item.eContainingFeature(), item.getName()))) {
        problems.add(
            Problem.warning(
                item,
                Literals.ITEM__NAME,
                "The name '" + item.getName() + "' is used twice. Rename one."));
      }
    }
  }

  private void checkRules(EObject object) {
    if (object instanceof DataFile file) {
      check(file, Literals.DATA_FILE__PATH, () -> folder.verified(file));
    } else if (object instanceof ImportSetting setting) {
      check(
          setting,
          Literals.IMPORT_SETTING__VALUE,
          () -> parse(Loading.requireKnown(setting, folder.root()), List.of(setting.getValue())));
    } else if (object instanceof PortLoad load) {
      checkLoad(load);
    } else if (object instanceof Measurement measurement) {
      checkMeasurement(measurement);
    } else if (object instanceof PortSetup port
        && port.eContainer() instanceof MeasurementSeries series) {
      if (port.getElement() == null || !port.getElement().eContainer().equals(series.getArray())) {
        problems.add(
            Problem.error(
                series,
                Literals.MEASUREMENT_SERIES__ARRAY,
                "The series has settings for a port that is not in its array. Choose the array again."));
      }
    } else if (object instanceof DesignFeed feed && feed.getFiles().isEmpty()) {
      check(feed, Literals.DESIGN_FEED__RECIPE, () -> FeedRecipe.parse(feed.getRecipe()));
    } else if (object instanceof DesignTarget target && target.getMeasurement() == null) {
      check(target, Literals.DESIGN_TARGET__RECIPE, () -> Target.parse(target.getRecipe()));
    } else if (object instanceof Study study) {
      checkStudy(study);
    }
  }

  private void checkLoad(PortLoad load) {
    boolean impedance = load.getKind() == LoadKind.IMPEDANCE;
    if (load.getKind() == LoadKind.FILE) {
      requireFiles(load);
    } else if (impedance || load.getKind() == LoadKind.REFLECTION) {
      check(
          load,
          Literals.PORT_LOAD__VALUE,
          () -> {
            Complex value = Loading.valueOf(load);
            if (impedance ? value.re() < 0 : value.abs() > 1 + 1e-9) {
              problems.add(
                  Problem.warning(
                      load,
                      Literals.PORT_LOAD__VALUE,
                      "This load gives back more power than it takes."));
            }
          });
    }
  }

  private void checkMeasurement(Measurement measurement) {
    Optional<MeasurementSeries> simulated = SimulatedSeries.of(measurement);
    if (simulated.isEmpty()) {
      requireFiles(measurement);
      return;
    }
    if (measurement.equals(simulated.get().getMeasurements().get(0))) {
      check(
          simulated.get(),
          Literals.MEASUREMENT_SERIES__SIMULATED,
          () -> SimulatedSeries.frequencies(simulated.get()));
    }
    if (!measurement.getFiles().isEmpty()) {
      problems.add(
          Problem.warning(
              measurement,
              Literals.DATA_ITEM__FILES,
              "Its series is simulated, so its files are not read."));
    }
  }

  private void requireFiles(DataItem item) {
    if (item.getFiles().isEmpty()) {
      problems.add(
          Problem.error(item, Literals.DATA_ITEM__FILES, "It has no data file. Choose one."));
    }
  }

  private void checkStudy(Study study) {
    Optional<Problem> missing =
        Problem.from(study, Literals.STUDY__ENGINE, () -> Studies.engine(study));
    if (missing.isPresent()) {
      problems.add(Problem.warning(study, Literals.STUDY__ENGINE, missing.get().message()));
      return;
    }
    List<Input<?>> declared = Studies.inputs(study, folder.root());
    for (Input<?> input : declared) {
      Optional<StudyInput> given = Studies.given(study, input.name()).filter(StudyBindings::isSet);
      if (given.isEmpty()
          && input.isRequired()
          && input.defaultText().isEmpty()
          && Studies.suppliedByArray(study, input).isEmpty()) {
        problems.add(
            Problem.error(study, Literals.STUDY__INPUTS, input.label() + " must be given."));
      }
      given
          .filter(words -> words.getSource() == null)
          .ifPresent(
              words ->
                  check(words, Literals.STUDY_INPUT__WORDS, () -> parse(input, words.getWords())));
    }
    for (StudyInput given : study.getInputs()) {
      if (StudyBindings.isSet(given)) {
        check(given, Literals.STUDY_INPUT__WORDS, () -> StudyBindings.of(given, declared, folder));
      }
    }
    List<String> reasons = KeptResults.staleness(project, study);
    if (!reasons.isEmpty()) {
      problems.add(
          Problem.warning(
              study,
              Literals.STUDY__KEPT,
              "The kept result is stale: " + String.join(", ", reasons) + "."));
    }
  }

  /** Parses words, unless that would read a file. */
  private void parse(Input<?> input, List<String> words) {
    if (words.stream().noneMatch(word -> StudyBindings.namesFile(input, word, context))) {
      input.type().parse(words, context);
    }
  }

  private void check(EObject object, EStructuralFeature feature, Runnable rule) {
    Problem.from(object, feature, rule).ifPresent(problems::add);
  }
}
