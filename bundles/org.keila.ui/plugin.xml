<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="chartWidgets" name="Chart widgets" schema="schema/chartWidgets.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.keila.ui.internal.KeilaApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Keila" application="org.keila.ui.application">
      <property name="appName" value="Keila"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.keila.ui.perspective" name="Keila" class="org.keila.ui.internal.Perspective"/>
  </extension>
</plugin>
