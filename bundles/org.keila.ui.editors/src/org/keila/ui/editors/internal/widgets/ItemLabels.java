package org.keila.ui.editors.internal.widgets;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.keila.model.AntennaArray;
import org.keila.model.DataItem;
import org.keila.model.DesignFeed;
import org.keila.model.DesignTarget;
import org.keila.model.Item;
import org.keila.model.KeilaPackage.Literals;
import org.keila.model.LoadKind;
import org.keila.model.Measurement;
import org.keila.model.MeasurementSeries;
import org.keila.model.PortLoad;
import org.keila.model.Study;
import org.keila.project.Attributes;
import org.keila.project.Items;
import org.keila.ui.editors.internal.editing.Editing;

/** The icon and name of each object, with a summary in grey and the mark of its gravest problem. */
public final class ItemLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final LocalResourceManager images =
      new LocalResourceManager(JFaceResources.getResources());
  private final Editing editing;
  private final boolean summaries;

  public ItemLabels(Editing editing, boolean summaries) {
    this.editing = editing;
    this.summaries = summaries;
  }

  /** Returns an icon of this bundle. */
  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(ItemLabels.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  @Override
  public Image getImage(Object element) {
    EObject object = (EObject) element;
    ImageDescriptor icon = icon(Items.noun(object.eClass()));
    return images.get(
        editing
            .worstProblem(object)
            .<ImageDescriptor>map(
                problem ->
                    new DecorationOverlayIcon(
                        icon,
                        PlatformUI.getWorkbench()
                            .getSharedImages()
                            .getImageDescriptor(
                                problem.isError()
                                    ? ISharedImages.IMG_DEC_FIELD_ERROR
                                    : ISharedImages.IMG_DEC_FIELD_WARNING),
                        IDecoration.BOTTOM_LEFT))
            .orElse(icon));
  }

  @Override
  public String getText(Object element) {
    return element instanceof Item item
        ? Items.labelled(item.getName(), !(item instanceof Measurement) && Items.isSimulated(item))
        : "Element " + Items.name((EObject) element);
  }

  @Override
  public StyledString getStyledText(Object element) {
    StyledString text = new StyledString(getText(element));
    return summaries ? text.append("   " + summary(element), StyledString.QUALIFIER_STYLER) : text;
  }

  private String summary(Object object) {
    if (object instanceof AntennaArray array) {
      return array.getElements().size() + " elements, " + array.getArrangement();
    }
    if (object instanceof PortLoad load) {
      boolean valued =
          load.getKind() == LoadKind.IMPEDANCE || load.getKind() == LoadKind.REFLECTION;
      return load.getKind()
          + (valued ? " " + load.getValue() : "")
          + (load.getCableLengthMm() > 0
              ? " behind " + Attributes.text(load, Literals.PORT_LOAD__CABLE_LENGTH_MM)
              : "");
    }
    if (object instanceof MeasurementSeries series) {
      return series.getDate();
    }
    if (object instanceof DesignFeed feed && feed.getFiles().isEmpty()) {
      return "feed " + feed.getRecipe().replaceFirst("(?s)(?<=.{40}).+", "…");
    }
    if (object instanceof DesignTarget target) {
      return "target "
          + (target.getMeasurement() == null
              ? target.getRecipe()
              : Items.name(target.getMeasurement()));
    }
    if (object instanceof DataItem item) {
      return Items.isSimulated(item)
          ? "simulated"
          : item.getFiles().size() == 1
              ? item.getFiles().get(0).getPath()
              : item.getFiles().size() + " files";
    }
    return object instanceof Study study ? study.getEngine() + kept(study) : "";
  }

  private String kept(Study study) {
    boolean stale =
        editing.problems().stream()
            .anyMatch(
                problem ->
                    problem.object().equals(study)
                        && problem.feature().equals(Literals.STUDY__KEPT));
    return study.getKept() == null ? "" : stale ? ", stale" : ", kept";
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }
}
