<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.keila.ui.editors.project" name="Keila Project Editor" extensions="keila" default="true"
        icon="icons/project.svg" class="org.keila.ui.editors.internal.ProjectEditor"/>
  </extension>
  <extension id="problem" name="Keila Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <attribute name="object"/>
  </extension>
</plugin>
