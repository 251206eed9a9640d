package org.keila.ui.internal.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.jspecify.annotations.Nullable;
import org.keila.model.AntennaArray;
import org.keila.model.KeilaPackage;
import org.keila.model.MeasurementSeries;
import org.keila.model.Study;
import org.keila.project.Attributes;
import org.keila.project.Drafts;
import org.keila.project.Items;
import org.keila.project.Studies;

/** What the chart views read from, and write to, the study or array that they show. */
public final class ShownStudy {
  /** Saves markers. It changes no result, so the views do not compute again. */
  private static final class Marking extends SetCommand {
    Marking(EditingDomain domain, Study study, List<String> markers) {
      super(domain, study, KeilaPackage.Literals.STUDY__MARKERS, markers);
      setLabel("Markers");
    }
  }

  private ShownStudy() {}

  private static Optional<EObject> resolve(Object subject) {
    return subject instanceof ModelItem item ? item.resolve() : Optional.empty();
  }

  private static Optional<Study> study(Object subject) {
    return resolve(subject).filter(Study.class::isInstance).map(Study.class::cast);
  }

  static Optional<AntennaArray> array(Object subject) {
    return resolve(subject)
        .flatMap(
            part ->
                part instanceof Study study
                    ? Studies.array(study)
                    : Items.enclosing(part, AntennaArray.class)
                        .or(
                            () ->
                                Items.enclosing(part, MeasurementSeries.class)
                                    .map(MeasurementSeries::getArray)));
  }

  /** Returns the markers of a subject, if it is a study. */
  public static Optional<List<String>> markers(Object subject) {
    return study(subject).map(study -> List.copyOf(study.getMarkers()));
  }

  public static void setMarkers(Object subject, List<String> markers) {
    if (subject instanceof ModelItem item && study(item).isPresent()) {
      EditingDomain domain = item.project().domain();
      study(item)
          .ifPresent(
              study ->
                  domain
                      .getCommandStack()
                      .execute(
                          new Marking(
                              domain,
                              study,
                              markers.stream().map(Attributes::plainText).toList())));
    }
  }

  /** Tells whether a command leaves every result as it is. */
  public static boolean isMarking(@Nullable Command command) {
    return command instanceof Marking;
  }

  public static boolean canApply(Object subject) {
    return subject instanceof ModelItem;
  }

  /** Gives a study other words for some inputs. An array gets a new study of its beam. */
  public static void apply(Object subject, Map<String, List<String>> words) {
    if (!(subject instanceof ModelItem item)) {
      return;
    }
    item.project().domain();
    Optional<Study> known = study(item);
    known
        .or(() -> array(item).map(Drafts::beam))
        .ifPresent(
            study -> {
              item.project()
                  .edit(
                      "Apply Live Values",
                      (domain, change) -> {
                        words.forEach(
                            (name, value) -> {
                              Studies.given(study, name)
                                  .ifPresent(
                                      old ->
                                          change.append(
                                              new RemoveCommand(domain, study.getInputs(), old)));
                              if (!value.isEmpty()) {
                                change.append(
                                    new AddCommand(
                                        domain, study.getInputs(), Studies.input(name, value)));
                              }
                            });
                        if (known.isEmpty()) {
                          change.append(
                              new AddCommand(
                                  domain, item.project().model().project().getStudies(), study));
                        }
                      });
              item.project().reveal(study);
              Subject.of(study).ifPresent(SelectionFollower::show);
            });
  }
}
