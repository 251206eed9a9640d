package org.keila.ui.charts.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.keila.core.Warnings;
import org.keila.core.array.Position;
import org.keila.core.array.Taper;
import org.keila.core.engine.ArrayInputs;
import org.keila.core.engine.FitInputs;
import org.keila.core.extension.NamedChoice;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.core.input.Inputs;
import org.keila.core.units.Frequency;
import org.keila.core.units.Numbers;
import org.keila.core.units.Sector;
import org.keila.ui.InputField;
import org.keila.ui.ResultState;

/** The sliders and choices of the Live view. They hold the user's changes to a study, as words. */
final class LiveControls {
  /** The taper's slider spans these steps, of which its example's first parameter is 30. */
  private static final int LEAST_STEP = 10;

  private static final int EXAMPLE_STEP = 30;
  private static final int MOST_STEP = 80;

  private final Composite panel;
  private final Arguments study;
  private final List<Frequency> frequencies;
  private final Runnable listener;
  private final Map<String, List<String>> changes = new HashMap<>();
  private final Dial steer;
  private final Dial azimuth;
  private final Dial band;
  private final InputField taper;
  private final Dial depth;
  private final Dial from;
  private final Dial to;
  private final InputField target;
  private Frequency frequency;

  /** Whether the slider reaches behind the array, as a ring needs. */
  private boolean wide;

  /** Where the beam points, if it is on a sphere. */
  private Optional<Position> beam = Optional.empty();

  /**
   * Adds the controls, set as the study has them.
   *
   * @param listener hears of each change
   */
  LiveControls(
      Composite parent,
      ResultState.Finished finished,
      Predicate<Input<?>> read,
      Runnable listener) {
    this.listener = listener;
    study = finished.arguments();
    frequencies = finished.frequencies();
    frequency = finished.result().frequency();
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).spacing(6, 0).applyTo(panel);
    steer = new Dial(panel, "Steer", "The direction of the beam", this::steer);
    azimuth =
        new Dial(
            panel,
            "φ",
            "The azimuth of the beam",
            degrees -> aim(Math.rint(direction().get(0)), degrees));
    azimuth.setShown(false);
    depth =
        new Dial(
            panel,
            "Taper",
            "The first parameter of a named feed, such as the sidelobe level of chebyshev:30",
            this::deepen);
    from =
        new Dial(
            panel,
            "Sector from",
            "The start of the angles that count",
            degrees -> limit(Math.min(degrees, sector().toDegrees() - 1), sector().toDegrees()));
    to =
        new Dial(
            panel,
            "Sector to",
            "The end of the angles that count",
            degrees ->
                limit(sector().fromDegrees(), Math.max(degrees, sector().fromDegrees() + 1)));
    taper = field(ArrayInputs.FEED);
    target = field(FitInputs.TARGET);
    band =
        new Dial(
            panel,
            "Frequency",
            "One of the study's frequencies",
            index -> choose(frequencies.get(index)));
    band.reserve(
        frequencies.stream()
            .map(LiveControls::text)
            .max(Comparator.comparingInt(String::length))
            .orElse(""));
    band.setShown(frequencies.size() > 1);
    depth.setShown(read.test(ArrayInputs.FEED));
    taper.setVisible(read.test(ArrayInputs.FEED));
    boolean fits = read.test(FitInputs.TARGET);
    target.setVisible(fits);
    from.setShown(fits);
    to.setShown(fits);
    showValues();
  }

  Composite control() {
    return panel;
  }

  /** Returns the words that replace the study's own, by the name of the input. */
  Map<String, List<String>> changes() {
    return Map.copyOf(changes);
  }

  Frequency frequency() {
    return frequency;
  }

  void choose(Frequency other) {
    frequency = other;
    changed();
  }

  /** Goes back to the study's own values. */
  void revert() {
    changes.clear();
    taper.setWords(words(ArrayInputs.FEED));
    target.setWords(words(FitInputs.TARGET));
    changed();
  }

  private InputField field(Input<?> input) {
    InputField field = new InputField(panel, input, study.folder());
    field.setWords(words(input));
    field.onEdit(panel::requestLayout);
    field.onCommit(
        words -> {
          if (field.problem().isEmpty()) {
            change(input, words);
          }
        });
    return field;
  }

  private List<String> words(Input<?> input) {
    return changes.getOrDefault(input.name(), study.words().getOrDefault(input.name(), List.of()));
  }

  private <T> Optional<T> value(Input<T> input) {
    Arguments now =
        changes.containsKey(input.name()) ? study.with(input.name(), words(input)) : study;
    return new Inputs(now, Warnings.IGNORED).find(input);
  }

  private void change(Input<?> input, List<String> words) {
    changes.put(input.name(), words);
    changed();
  }

  private void changed() {
    showValues();
    listener.run();
  }

  private List<Double> steering() {
    return value(ArrayInputs.STEER).orElse(List.of(0.0));
  }

  /** Moves θ, and keeps any φ. */
  private void steer(int degrees) {
    if (direction().size() == 2) {
      aim(degrees, direction().get(1));
    } else {
      change(ArrayInputs.STEER, List.of(Integer.toString(degrees)));
    }
  }

  /** Steers to θ and φ. */
  void aim(double thetaDegrees, double phiDegrees) {
    change(
        ArrayInputs.STEER,
        List.of(
            Numbers.exact(Math.rint(10 * thetaDegrees) / 10)
                + "/"
                + Numbers.exact(Math.rint(10 * phiDegrees) / 10)));
  }

  /** Hears that the beam is on a sphere, and so has two angles. */
  void pointing(Position direction) {
    if (beam.isEmpty()) {
      steer.rename("θ");
      azimuth.setShown(true);
      from.setShown(false);
      to.setShown(false);
    }
    beam = Optional.of(direction);
    showValues();
  }

  /** Returns θ and φ of a beam on a sphere, or else the steering as it was given. */
  private List<Double> direction() {
    return beam.filter(any -> steering().size() < 2)
        .map(towards -> List.of(towards.thetaDegrees(), towards.phiDegrees()))
        .orElseGet(this::steering);
  }

  private Sector sector() {
    return value(FitInputs.SECTOR).orElse(Sector.ALL);
  }

  private void limit(double fromDegrees, double toDegrees) {
    double start = Math.max(fromDegrees, toDegrees - 360);
    change(FitInputs.SECTOR, List.of(Numbers.exact(start) + ":" + Numbers.exact(toDegrees)));
  }

  /**
   * A uniform feed stands for the mildest Chebyshev taper, so that the slider can start from it.
   */
  private NamedChoice feed() {
    return NamedChoice.parse(
        isUniform() ? "chebyshev:" + LEAST_STEP : String.join(",", words(ArrayInputs.FEED)));
  }

  private boolean isUniform() {
    List<String> words = words(ArrayInputs.FEED);
    return words.equals(List.of("uniform"))
        || (words.isEmpty()
            && (changes.containsKey(ArrayInputs.FEED.name())
                || !study.has(ArrayInputs.FEED.name())));
  }

  /** Returns the first parameter of a named feed, if it is a plain number. */
  private static Optional<Double> parameter(NamedChoice feed) {
    return feed.parameters().stream()
        .findFirst()
        .filter(word -> word.matches("\\d{1,6}(\\.\\d+)?"))
        .map(Numbers::parse);
  }

  /** Returns the change in the feed's first parameter for one step of the slider. */
  private Optional<Double> step() {
    return parameter(feed())
        .flatMap(unused -> Taper.CATALOGUE.find(feed().name()))
        .flatMap(family -> parameter(NamedChoice.parse(family.example())))
        .map(example -> example / EXAMPLE_STEP);
  }

  private void deepen(int steps) {
    step()
        .ifPresent(
            step -> {
              List<String> parameters = new ArrayList<>(feed().parameters());
              parameters.set(0, Numbers.significant(steps * step, 3));
              List<String> words = List.of(feed().name() + ":" + String.join(",", parameters));
              taper.setWords(words);
              change(ArrayInputs.FEED, words);
            });
  }

  private void showValues() {
    List<Double> angles = direction();
    double angle = angles.get(0);
    wide |= Math.abs(angle) > 90 || (beam.isPresent() && changes.isEmpty() && angle > 80);
    int reach = wide ? 180 : 90;
    steer.set(beam.isPresent() && angle >= 0 ? 0 : -reach, reach, angle, degrees(angle));
    double phi = angles.size() == 2 ? Math.IEEEremainder(angles.get(1), 360) : 0;
    azimuth.set(-180, 180, phi, degrees(phi));
    band.set(0, frequencies.size() - 1, frequencies.indexOf(frequency), text(frequency));
    double parameter = parameter(feed()).orElse(0.0);
    step()
        .ifPresentOrElse(
            step ->
                depth.set(
                    LEAST_STEP,
                    MOST_STEP,
                    parameter / step,
                    isUniform() ? "none" : Numbers.exact(parameter)),
            () -> depth.set(0, 0, 0, ""));
    Sector sector = sector();
    int end = sector.toDegrees() > 180 ? 360 : 180;
    from.set(-180, end, sector.fromDegrees(), degrees(sector.fromDegrees()));
    to.set(-180, end, sector.toDegrees(), degrees(sector.toDegrees()));
  }

  private static String degrees(double angle) {
    return Numbers.significant(angle, 4) + "°";
  }

  private static String text(Frequency frequency) {
    return frequency.isStated() ? frequency.toString() : "";
  }
}
