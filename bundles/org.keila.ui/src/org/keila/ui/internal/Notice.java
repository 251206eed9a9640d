package org.keila.ui.internal;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** A few lines of text beside an icon, across a grid layout. It takes no room while it is empty. */
public final class Notice {
  private static final int MOST_LINES = 4;

  private final Composite box;
  private final Label icon;
  private final Text text;

  public Notice(Composite parent, int columns) {
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(box);
    GridDataFactory.fillDefaults().span(columns, 1).grab(true, false).applyTo(box);
    icon = new Label(box, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Text(box, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.setBackground(box.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.Resize, event -> fit());
    inform("");
  }

  public void inform(String message) {
    show(ISharedImages.IMG_OBJS_INFO_TSK, message);
  }

  public void warn(List<String> warnings) {
    show(ISharedImages.IMG_OBJS_WARN_TSK, String.join("\n", warnings));
  }

  public void fail(String message) {
    show(ISharedImages.IMG_OBJS_ERROR_TSK, message);
  }

  private void show(String image, String message) {
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    text.setText(Wording.ofFields(message));
    Cells.setShown(box, !message.isEmpty());
    fit();
    text.requestLayout();
  }

  private void fit() {
    int wanted = text.computeSize(Math.max(100, text.getClientArea().width - 20), SWT.DEFAULT).y;
    int height = Math.min(wanted, MOST_LINES * text.getLineHeight());
    GridData data = (GridData) text.getLayoutData();
    if (data.heightHint != height) {
      data.heightHint = height;
      text.requestLayout();
    }
  }
}
