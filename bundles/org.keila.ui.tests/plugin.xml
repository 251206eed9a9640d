<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.ui.editorPages">
    <page class="org.keila.ui.tests.NotesPage"/>
  </extension>
</plugin>
