package org.keila.ui.editors.internal.editing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.keila.core.InputException;
import org.keila.model.AntennaArray;
import org.keila.model.ArrayElement;
import org.keila.model.DesignFeed;
import org.keila.model.Item;
import org.keila.project.ArrayLayout;
import org.keila.project.Items;

/**
 * Copying, pasting, duplicating and removing what is selected. Refusals are {@link
 * InputException}s.
 */
public final class SelectionEdits {
  /** A copy of an item, and the list that it came from. */
  private record Copied(Item item, EReference list, EObject owner) {}

  private final Editing editing;
  private List<Copied> copied = List.of();
  private String copiedText = "";

  public SelectionEdits(Editing editing) {
    this.editing = editing;
  }

  /**
   * Remembers the selected items, and returns the text for the clipboard: their names, or a table
   * of elements.
   */
  public String copy() {
    List<ArrayElement> elements = editing.selected(ArrayElement.class);
    copied = elements.isEmpty() ? copies() : List.of();
    copiedText =
        elements.isEmpty()
            ? copied.stream().map(copy -> copy.item().getName()).collect(Collectors.joining("\n"))
            : Spreadsheet.write(elements);
    return copiedText;
  }

  /**
   * Pastes the items that were copied with this text; or else the text, as a table, into the
   * selected array or feed.
   */
  public void paste(String text) {
    if (!copied.isEmpty() && text.equals(copiedText)) {
      insert(copied);
      return;
    }
    EObject target = editing.selected().stream().findFirst().orElse(editing.project());
    if (target instanceof DesignFeed feed && feed.getFiles().isEmpty()) {
      String recipe = Spreadsheet.feed(text);
      editing.change("Paste", feed, () -> feed.setRecipe(recipe));
      return;
    }
    AntennaArray array =
        Items.enclosing(target, AntennaArray.class)
            .orElseThrow(
                () ->
                    new InputException(
                        "A table cannot be pasted here.",
                        "Select an array, an element or a feed."));
    editing.change(
        "Paste",
        array,
        Spreadsheet.paste(array, Math.max(0, array.getElements().indexOf(target)), text));
  }

  public void duplicate(Item item) {
    insert(List.of(copyOf(item)));
  }

  private List<Copied> copies() {
    return editing.selected(Item.class).stream()
        .filter(item -> item.eContainer() != null)
        .map(SelectionEdits::copyOf)
        .toList();
  }

  private static Copied copyOf(Item item) {
    return new Copied(EcoreUtil.copy(item), item.eContainmentFeature(), item.eContainer());
  }

  private void insert(List<Copied> originals) {
    List<Copied> copies =
        originals.stream()
            .map(
                original ->
                    new Copied(
                        EcoreUtil.copy(original.item()),
                        original.list(),
                        editing.selected().stream()
                            .flatMap(
                                object ->
                                    Items.enclosing(
                                        object,
                                        original.list().getEContainingClass().getInstanceClass())
                                        .stream())
                            .map(EObject.class::cast)
                            .findFirst()
                            .orElse(original.owner())))
            .toList();
    for (Copied copy : copies) {
      if (Stream.concat(
              Stream.of(copy.owner()),
              EcoreUtil.ExternalCrossReferencer.find(copy.item()).keySet().stream())
          .anyMatch(used -> !EcoreUtil.isAncestor(editing.project(), used))) {
        throw new InputException(
            "'" + copy.item().getName() + "' uses something that is no longer in the project.",
            "Copy it again.");
      }
    }
    editing.change(
        "Paste",
        copies.get(0).item(),
        () ->
            copies.forEach(
                copy -> {
                  List<Item> siblings = itemsOf(copy.owner(), copy.list());
                  copy.item().setName(Items.freeName(siblings, copy.item().getName()));
                  siblings.add(copy.item());
                }));
    editing.select(copies.stream().map(Copied::item).toList());
  }

  @SuppressWarnings("unchecked") // The list is the one that an item was copied from.
  private static List<Item> itemsOf(EObject owner, EReference list) {
    return (List<Item>) owner.eGet(list);
  }

  /** Removes the selected elements or items. */
  public void removeSelected() {
    List<ArrayElement> elements = editing.selected(ArrayElement.class);
    if (elements.isEmpty()) {
      remove(
          editing.selected(Item.class).stream().filter(item -> item.eContainer() != null).toList());
      return;
    }
    AntennaArray array = (AntennaArray) elements.get(0).eContainer();
    List<ArrayElement> own =
        elements.stream().filter(element -> array.equals(element.eContainer())).toList();
    ArrayLayout.checkedCount(array.getElements().size() - own.size());
    editing.change("Remove elements", array, () -> ArrayEdits.remove(array, own));
    editing.select(List.of(array));
  }

  /**
   * Removes items. One that is in use stays, since a study would silently fall back on a default.
   * Data files stay on disk.
   */
  public void remove(List<Item> items) {
    Items.requireUnused(items);
    if (!items.isEmpty()) {
      editing.change("Remove", items.get(0), () -> items.forEach(EcoreUtil::remove));
    }
  }
}
