package org.keila.ui.internal.wizards;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.keila.core.input.Arguments;
import org.keila.core.input.Input;
import org.keila.ui.InputField;

/** A column of input fields, which scrolls if it must. */
final class InputForm {
  private final ScrolledComposite scroller;
  private final Composite body;
  private final Path folder;
  private final Runnable onEdit;
  private final Map<Input<?>, InputField> fields = new LinkedHashMap<>();

  InputForm(Composite parent, Path folder, Runnable onEdit) {
    this.folder = folder;
    this.onEdit = onEdit;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 4).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  Control control() {
    return scroller;
  }

  /** Shows these inputs. The fields of those that are shown already keep their values. */
  void show(List<? extends Input<?>> inputs) {
    for (Input<?> input : inputs) {
      fields.computeIfAbsent(input, this::create);
    }
    fields.forEach((input, field) -> field.setVisible(inputs.contains(input)));
    reflow();
  }

  void focus() {
    visible().stream().findFirst().ifPresent(field -> field.control().setFocus());
  }

  void focus(Input<?> input) {
    Optional.ofNullable(fields.get(input)).ifPresent(field -> field.control().setFocus());
  }

  /** Returns what the fields in sight hold. */
  Arguments arguments() {
    Arguments arguments = Arguments.in(folder);
    for (InputField field : visible()) {
      arguments = arguments.with(field.input().name(), field.words());
    }
    return arguments;
  }

  boolean isValid() {
    return visible().stream().allMatch(field -> field.problem().isEmpty());
  }

  private List<InputField> visible() {
    return fields.values().stream().filter(InputField::isVisible).toList();
  }

  private InputField create(Input<?> input) {
    InputField field = new InputField(body, input, folder);
    field.onEdit(this::reflow);
    field.onEdit(onEdit);
    return field;
  }

  private void reflow() {
    scroller.setMinHeight(
        body.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
    body.requestLayout();
  }
}
