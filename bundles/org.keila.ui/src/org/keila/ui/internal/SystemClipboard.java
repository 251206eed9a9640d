package org.keila.ui.internal;

import java.util.Objects;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;

/** The system's clipboard. Use it from the UI thread. */
public final class SystemClipboard {
  private SystemClipboard() {}

  public static void put(String text) {
    put(text, TextTransfer.getInstance());
  }

  public static void put(ImageData image) {
    put(image, ImageTransfer.getInstance());
  }

  private static void put(Object content, Transfer transfer) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      clipboard.setContents(new Object[] {content}, new Transfer[] {transfer});
    } finally {
      clipboard.dispose();
    }
  }

  /** Returns the text on it, which is empty if it holds anything else. */
  public static String text() {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      return Objects.toString(clipboard.getContents(TextTransfer.getInstance()), "");
    } finally {
      clipboard.dispose();
    }
  }
}
