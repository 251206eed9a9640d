package org.keila.ui.editors.internal.pages;

import org.keila.ui.internal.Commands;

/** The workbench's wizards, which add to the project of the active editor. */
final class Wizards {
  static final Topic.Addition NEW_ARRAY =
      new Topic.Addition("With the wizard…", () -> Commands.execute("org.keila.ui.newArray"));
  static final Topic.Addition IMPORT =
      new Topic.Addition("Import files…", () -> Commands.execute("org.keila.ui.import"));

  static final Topic.Addition NEW_STUDY =
      new Topic.Addition("Study…", () -> Commands.execute("org.keila.ui.newStudy"));

  private Wizards() {}
}
