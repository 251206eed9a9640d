package org.keila.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.keila.ui.Failures;

/** An action that runs a method, and shows any bad input that it meets. */
public final class Act extends Action {
  private final Runnable body;

  public Act(String label, Runnable body) {
    super(label);
    this.body = body;
  }

  public Act(String label, Icon icon, Runnable body) {
    this(label, icon.descriptor(), body);
  }

  public Act(String label, ImageDescriptor icon, Runnable body) {
    super(label, icon);
    this.body = body;
  }

  @Override
  public void run() {
    Failures.attempt(removeMnemonics(getText()).replace("…", ""), body);
  }
}
