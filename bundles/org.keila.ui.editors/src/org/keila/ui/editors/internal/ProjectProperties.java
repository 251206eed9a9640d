package org.keila.ui.editors.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.keila.ui.editors.internal.editing.Editing;
import org.keila.ui.editors.internal.editing.Field;
import org.keila.ui.editors.internal.editing.Fields;

/** The fields of the selected objects in the Properties view. */
final class ProjectProperties extends PropertySheetPage {
  private final Editing editing;
  private final EditCommands commands;

  ProjectProperties(Editing editing, EditCommands commands) {
    this.editing = editing;
    this.commands = commands;
    setPropertySourceProvider(object -> object instanceof EObject model ? new Source(model) : null);
    setSorter(
        new PropertySheetSorter() {
          /** The fields keep the order of the forms. */
          @Override
          public int compare(IPropertySheetEntry first, IPropertySheetEntry second) {
            return 0;
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    commands.installUndo(getSite());
    editing.listen(getControl(), this::refresh);
  }

  private final class Source implements IPropertySource {
    private final EObject object;

    Source(EObject object) {
      this.object = object;
    }

    @Override
    public Object getEditableValue() {
      return object;
    }

    @Override
    public IPropertyDescriptor[] getPropertyDescriptors() {
      return fields().map(this::describe).toArray(IPropertyDescriptor[]::new);
    }

    private IPropertyDescriptor describe(Field field) {
      PropertyDescriptor descriptor =
          field.style() == Field.Style.CHOICE
              ? new ComboBoxPropertyDescriptor(
                  field.label(),
                  field.label(),
                  field.options().apply(object).toArray(String[]::new))
              : new TextPropertyDescriptor(field.label(), field.label());
      descriptor.setDescription(field.help());
      return descriptor;
    }

    @Override
    public Object getPropertyValue(Object id) {
      return field(id)
          .<Object>map(
              field ->
                  field.style() == Field.Style.CHOICE
                      ? Math.max(0, field.options().apply(object).indexOf(field.text(object)))
                      : field.text(object))
          .orElse("");
    }

    @Override
    public void setPropertyValue(Object id, Object value) {
      field(id)
          .filter(field -> !value.equals(-1))
          .ifPresent(
              field ->
                  editing.attempt(
                      () ->
                          editing.set(
                              field,
                              object,
                              value instanceof Integer index
                                  ? field.options().apply(object).get(index)
                                  : (String) value)));
    }

    /** Every value counts as its default, so that the view offers no reset. */
    @Override
    public boolean isPropertySet(Object id) {
      return false;
    }

    @Override
    public void resetPropertyValue(Object id) {}

    private Stream<Field> fields() {
      return EcoreUtil.isAncestor(editing.project(), object)
          ? Fields.of(object).stream()
          : Stream.empty();
    }

    private Optional<Field> field(Object id) {
      return fields().filter(field -> field.label().equals(id)).findFirst();
    }
  }
}
