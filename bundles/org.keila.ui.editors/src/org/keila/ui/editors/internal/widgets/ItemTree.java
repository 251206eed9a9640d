package org.keila.ui.editors.internal.widgets;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.jspecify.annotations.Nullable;
import org.keila.model.edit.KeilaItemProviderAdapterFactory;

/** Fills a tree with the children that the model's item providers give, from some roots down. */
public final class ItemTree implements ITreeContentProvider {
  private final KeilaItemProviderAdapterFactory providers = new KeilaItemProviderAdapterFactory();
  private final Supplier<List<? extends EObject>> roots;
  private final Predicate<Object> shown;

  public ItemTree(Supplier<List<? extends EObject>> roots, Predicate<Object> shown) {
    this.roots = roots;
    this.shown = shown;
  }

  @Override
  public Object[] getElements(Object input) {
    return roots.get().toArray();
  }

  @Override
  public Object[] getChildren(Object parent) {
    return provider(parent).getChildren(parent).stream().filter(shown).toArray();
  }

  @Override
  public @Nullable Object getParent(Object child) {
    return roots.get().contains(child) || !(child instanceof EObject object)
        ? null
        : object.eContainer();
  }

  @Override
  public boolean hasChildren(Object parent) {
    return getChildren(parent).length > 0;
  }

  private ITreeItemContentProvider provider(Object object) {
    return (ITreeItemContentProvider) providers.adapt(object, ITreeItemContentProvider.class);
  }

  @Override
  public void dispose() {
    providers.dispose();
  }
}
