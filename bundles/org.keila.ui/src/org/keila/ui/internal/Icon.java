package org.keila.ui.internal;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;

/** The icons that code refers to, each named as its file. */
public enum Icon {
  BANNER,
  COPY,
  FILE,
  FOLDER,
  KEILA48,
  PROJECT,
  RESTORE,
  SAVE,
  SNAPSHOT,
  STUDY;

  public ImageDescriptor descriptor() {
    return ResourceLocator.imageDescriptorFromBundle(
            Icon.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
        .orElseThrow();
  }

  /** Returns an image that lives as long as a control. */
  public Image image(Control owner) {
    return JFaceResources.managerFor(owner).create(descriptor());
  }
}
