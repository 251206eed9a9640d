package org.keila.ui.editors.internal.widgets;

import static org.eclipse.jface.action.LegacyActionTools.escapeMnemonics;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.keila.ui.internal.Cells;
import org.keila.ui.internal.Wording;

/** A message across a grid, with links to act on it. It takes no room while it is empty. */
public final class Notice {
  /** A link's text, and what it does. */
  public record Choice(String label, Runnable action) {}

  private final Composite bar;
  private final Label icon;
  private final Link text;
  private List<Choice> choices = List.of();

  public Notice(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 6).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
    bar.setVisible(false);
    icon = new Label(bar, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Link(bar, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    text.addListener(
        SWT.Selection, event -> choices.get(Integer.parseInt(event.text)).action().run());
  }

  /**
   * Shows a message, or none if it is empty.
   *
   * @param image a key of {@link ISharedImages}
   */
  public void show(String image, String message, Choice... offered) {
    choices = List.of(offered);
    // A name from the project must not become a link or a mnemonic.
    String markup =
        escapeMnemonics(Wording.ofFields(message)).replace('<', '‹')
            + IntStream.range(0, offered.length)
                .mapToObj(n -> "  <a href=\"" + n + "\">" + offered[n].label() + "</a>")
                .collect(Collectors.joining());
    icon.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(image));
    if (!markup.equals(text.getText())) {
      text.setText(markup);
      Cells.setShown(bar, !message.isEmpty());
      text.requestLayout();
    }
  }

  public void hide() {
    show(ISharedImages.IMG_OBJS_INFO_TSK, "");
  }
}
