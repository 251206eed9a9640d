package org.keila.ui.editors.internal.pages;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.jspecify.annotations.Nullable;
import org.keila.model.Item;
import org.keila.project.Items;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Field;
import org.keila.ui.editors.internal.editing.Fields;
import org.keila.ui.editors.internal.editing.SelectionEdits;
import org.keila.ui.editors.internal.widgets.Details;
import org.keila.ui.editors.internal.widgets.ItemLabels;
import org.keila.ui.editors.internal.widgets.ItemTree;

/** A page of the editor: the list of a topic's items, and under it the form of the chosen one. */
public final class TopicPage {
  private static final int MOST_ROWS = 6;

  private final Topic topic;
  private final Editing editing;
  private final FormToolkit toolkit;
  private final Runnable typing;
  private final Form form;
  private final TreeViewer list;
  private final ScrolledForm scroller;
  private final List<ToolItem> itemTools = new ArrayList<>();
  private final Map<String, Boolean> expanded = new HashMap<>();
  private @Nullable Item current;
  private @Nullable Details details;
  private @Nullable List<Object> shape;
  private boolean active;

  /**
   * Makes the page. Its form is made when it is first shown.
   *
   * @param typing hears every keystroke in a form
   */
  public TopicPage(
      Composite parent, FormToolkit toolkit, Editing editing, Topic topic, Runnable typing) {
    this.topic = topic;
    this.editing = editing;
    this.toolkit = toolkit;
    this.typing = typing;
    form = toolkit.createForm(parent);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .spacing(2, 4)
        .extendedMargins(0, 0, 6, 0)
        .applyTo(form.getBody());
    list =
        new TreeViewer(
            form.getBody(),
            SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION | SWT.NO_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(8, 0)
        .hint(100, 30)
        .applyTo(list.getTree());
    list.setContentProvider(
        new ItemTree(() -> topic.items(editing.project()), Item.class::isInstance));
    list.setLabelProvider(new DelegatingStyledCellLabelProvider(new ItemLabels(editing, true)));
    list.setInput(topic);
    ToolBar tools = new ToolBar(form.getBody(), SWT.FLAT | SWT.RIGHT);
    toolkit.adapt(tools);
    GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(tools);
    scroller = toolkit.createScrolledForm(form.getBody());
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(100, 100).applyTo(scroller);
    GridLayoutFactory.fillDefaults().margins(6, 2).spacing(0, 6).applyTo(scroller.getBody());
    addTools(tools);
    list.getTree().addListener(SWT.Selection, event -> editing.setSelection(list.getSelection()));
    // The row on show may not be the selection yet, and clicking it again raises no event.
    list.getTree()
        .addListener(
            SWT.MouseUp,
            event -> {
              if (!editing.getSelection().equals(list.getSelection())) {
                editing.setSelection(list.getSelection());
              }
            });
    editing.listen(form, this::refresh);
  }

  private void addTools(ToolBar tools) {
    LocalResourceManager images = new LocalResourceManager(JFaceResources.getResources(), tools);
    SelectionEdits edits = new SelectionEdits(editing);
    ToolItem add =
        tool(tools, images.get(ItemLabels.icon("add")), "Add", () -> offerAdditions(tools));
    add.setText("Add");
    tools.addListener(SWT.MenuDetect, event -> event.doit = false);
    itemTools.add(
        tool(
            tools,
            images.get(ItemLabels.icon("duplicate")),
            "Duplicate",
            () -> item().ifPresent(edits::duplicate)));
    itemTools.add(
        tool(
            tools,
            images.get(ItemLabels.icon("remove")),
            "Remove",
            () -> item().ifPresent(item -> edits.remove(List.of(item)))));
  }

  private ToolItem tool(ToolBar tools, Image image, String help, Runnable action) {
    ToolItem tool = new ToolItem(tools, SWT.PUSH);
    tool.setImage(image);
    tool.setToolTipText(help);
    tool.addListener(
        SWT.Selection,
        event -> {
          commit();
          editing.attempt(action);
        });
    return tool;
  }

  private void offerAdditions(ToolBar tools) {
    if (topic.additions(editing).size() == 1) {
      topic.additions(editing).get(0).action().run();
      return;
    }
    if (tools.getMenu() != null) {
      tools.getMenu().dispose();
    }
    Menu menu = new Menu(tools);
    for (Topic.Addition addition : topic.additions(editing)) {
      MenuItem entry = new MenuItem(menu, SWT.PUSH);
      entry.setText(escapeMnemonics(addition.label()));
      entry.addListener(SWT.Selection, event -> editing.attempt(addition.action()));
    }
    tools.setMenu(menu);
    menu.setLocation(tools.toDisplay(0, tools.getSize().y));
    menu.setVisible(true);
  }

  public Control control() {
    return form;
  }

  /** Tells whether an object is shown on this page. */
  public boolean holds(EObject object) {
    return EcoreUtil.isAncestor(topic.items(editing.project()), object);
  }

  /** Returns the item that is selected here, or else the one that last was, or else the first. */
  public Optional<Item> item() {
    return editing.selected().stream()
        .limit(1)
        .filter(this::holds)
        .flatMap(object -> Items.enclosing(object, Item.class).stream())
        .findFirst()
        .or(() -> Optional.ofNullable(current).filter(this::holds))
        .or(() -> topic.items(editing.project()).stream().findFirst().map(Item.class::cast));
  }

  /** Only the page in front follows the model. */
  public void setActive(boolean inFront) {
    active = inFront;
    refresh();
  }

  public void setFocus() {
    list.getTree().setFocus();
  }

  public boolean isTyped() {
    return details != null && details.isTyped();
  }

  /** Passes what has been typed on to the model. */
  public void commit() {
    if (details != null) {
      details.commit();
    }
  }

  private void refresh() {
    if (!active) {
      return;
    }
    Optional<Item> item = item();
    current = item.orElse(null);
    refreshList(item);
    List<Object> wanted =
        item.map(
                shown ->
                    List.of(
                        shown,
                        Fields.of(shown).stream().map(Field::label).toList(),
                        topic.shape(shown)))
            .orElse(List.of());
    if (!wanted.equals(shape)) {
      shape = wanted;
      rebuild(item);
    }
    if (details != null) {
      details.refresh();
    }
    form.getBody().layout();
    reflow();
  }

  private void refreshList(Optional<Item> item) {
    list.refresh();
    list.expandAll();
    list.setSelection(new StructuredSelection(item.stream().toList()), true);
    itemTools.forEach(tool -> tool.setEnabled(item.isPresent()));
    long rows = Items.within(editing.project(), Item.class).stream().filter(this::holds).count();
    list.getTree().getVerticalBar().setVisible(rows > MOST_ROWS);
    ((GridData) list.getTree().getLayoutData()).heightHint =
        (int) Math.max(1, Math.min(rows, MOST_ROWS)) * list.getTree().getItemHeight();
  }

  private void rebuild(Optional<Item> item) {
    commit();
    details = null;
    Composite body = scroller.getBody();
    // Left alone, the focus would pass to some other control, and the form would scroll to it.
    if (Stream.iterate(body.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
        .anyMatch(body::equals)) {
      setFocus();
    }
    Stream.of(body.getChildren()).forEach(Control::dispose);
    if (item.isPresent()) {
      Details made =
          new Details(editing, toolkit, body, item.get(), expanded, this::reflow, typing);
      topic.fill(made, item.get());
      details = made;
    } else {
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .indent(2, 6)
          .hint(100, SWT.DEFAULT)
          .applyTo(toolkit.createLabel(body, topic.introduction(), SWT.WRAP));
    }
  }

  private void reflow() {
    scroller.getBody().layout(true, true);
    scroller.reflow(true);
  }
}
