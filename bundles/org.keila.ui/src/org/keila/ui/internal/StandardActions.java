package org.keila.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** Connects the workbench's own commands to the active part. The menus are in plugin.xml. */
final class StandardActions extends ActionBarAdvisor {
  StandardActions(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    Stream.of(
            ActionFactory.SAVE, ActionFactory.SAVE_ALL, ActionFactory.RENAME, ActionFactory.DELETE)
        .forEach(factory -> register(factory.create(window)));
  }
}
