package org.keila.ui.editors.internal.pages;

import java.util.List;
import org.keila.model.Item;
import org.keila.model.Project;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.widgets.Details;

/** What one page of the editor lists, and the form that it gives each item. */
public interface Topic {
  /** An entry of the Add menu. */
  record Addition(String label, Runnable action) {}

  String title();

  /** Returns what the page says while it has no item. */
  String introduction();

  List<? extends Item> items(Project project);

  List<Addition> additions(Editing editing);

  /** Fills the form of an item. */
  void fill(Details details, Item item);

  /**
   * Returns what else decides the rows of an item's form, beside its fields. When that changes, the
   * form is made anew.
   */
  default List<?> shape(Item item) {
    return List.of();
  }

  /** Returns the topics in the order of their tabs. */
  static List<Topic> all() {
    return List.of(
        new ArrayTopic(),
        new TerminationTopic(),
        new MeasurementTopic(),
        new FeedTopic(),
        new StudyTopic());
  }
}
