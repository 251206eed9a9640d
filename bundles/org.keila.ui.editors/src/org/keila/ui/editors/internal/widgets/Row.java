package org.keila.ui.editors.internal.widgets;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.keila.core.InputException;
import org.keila.project.Problem;
import org.keila.ui.InputField;

/** Keeps one input control and the model in step, and shows the model's problems under it. */
public final class Row {
  private final InputField field;
  private final Supplier<List<String>> value;
  private Supplier<List<String>> offers = List::of;
  private Predicate<Problem> concerns = problem -> false;
  private List<String> offered = List.of();
  private @Nullable List<String> inModel;
  private List<String> shown = List.of();

  /**
   * The setter throws {@link InputException} for words that the model cannot take. They then stay
   * in the control.
   */
  Row(InputField field, Supplier<List<String>> value, Consumer<List<String>> setter) {
    this.field = field;
    this.value = value;
    field.onCommit(
        words -> {
          try {
            // A stored value that equals the default reads back as no words, which is no edit.
            if (isTyped()) {
              setter.accept(words);
            }
            inModel = null;
            refresh(List.of());
          } catch (InputException e) {
            field.showProblem(e.explanation());
          }
        });
  }

  /** Sets the further choices, which may change with the model. */
  public Row offering(Supplier<List<String>> choices) {
    offers = choices;
    return this;
  }

  /** Sets which problems are shown here. */
  public Row showing(Predicate<Problem> test) {
    concerns = test;
    return this;
  }

  public Control control() {
    return field.control();
  }

  boolean shows(Problem problem) {
    return concerns.test(problem);
  }

  /** Tells whether the control holds something that the model does not. */
  boolean isTyped() {
    return !field.words().equals(shown);
  }

  void commit() {
    field.commit();
  }

  void refresh(List<Problem> problems) {
    List<String> choices = offers.get();
    if (!choices.equals(offered)) {
      offered = choices;
      field.offer(choices);
    }
    List<String> words = value.get();
    if (!words.equals(inModel)) {
      inModel = words;
      field.setWords(words);
      shown = field.words();
    }
    if (!isTyped()) {
      field.showProblem(
          problems.stream().filter(concerns).map(Problem::message).findFirst().orElse(""));
    }
  }
}
