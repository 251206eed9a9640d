<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="chartWidgets" name="Chart widgets" schema="schema/chartWidgets.exsd"/>
  <extension-point id="editorPages" name="Editor pages" schema="schema/editorPages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.keila.ui.internal.KeilaApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Keila" application="org.keila.ui.application">
      <property name="appName" value="Keila"/>
      <property name="windowImages" value="icons/keila16.svg,icons/keila48.svg,icons/keila128.svg"/>
      <property name="aboutImage" value="icons/about.svg"/>
      <property name="aboutText" value="Keila&#10;&#10;A workbench for antenna arrays whose elements couple.&#10;&#10;Free software under the Eclipse Public License 2.0. Built on the Eclipse Platform, EMF, OpenBLAS, Colt, Hipparchus, JFreeChart and JGit."/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.keila.ui.perspective" name="Keila" icon="icons/project.svg" class="org.keila.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.keila.ui.views" name="Keila"/>
    <view id="org.keila.ui.projects" name="Projects" category="org.keila.ui.views" icon="icons/project.svg"
        class="org.keila.ui.internal.navigator.ProjectsView"/>
    <view id="org.keila.ui.results" name="Results" category="org.keila.ui.views" icon="icons/results.svg"
        class="org.keila.ui.internal.results.ResultsView"/>
    <view id="org.keila.ui.history" name="History" category="org.keila.ui.views" icon="icons/history.svg"
        class="org.keila.ui.internal.history.HistoryView"/>
    <view id="org.keila.ui.manual" name="Manual" category="org.keila.ui.views" icon="icons/report.svg"
        class="org.keila.ui.internal.manual.ManualView"/>
    <view id="org.keila.ui.welcome" name="Welcome" category="org.keila.ui.views" icon="icons/keila16.svg"
        class="org.keila.ui.internal.WelcomeView"/>
  </extension>

  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.keila.ui.appearance" name="Appearance" class="org.eclipse.ui.ExtensionFactory:appearancePreferencePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.keila.ui.commands" name="Keila"/>
    <command id="org.keila.ui.newProject" name="New Project" description="Makes an empty project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.newArray" name="New Array" description="Adds a row, a grid, a ring or free elements to a project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.newFromData" name="New Project from Data" description="Makes a project of a solver's or a chamber's folder, with a first study"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.newStudy" name="New Study" description="Adds a study that is filled in from the project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.manual" name="Manual" description="Shows the manual"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.openProject" name="Open Project" description="Opens a .keila file"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.plotFile" name="Plot Data File" description="Plots a Touchstone or pattern file, without a project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.closeProject" name="Close Project" description="Takes a project off the list; its files stay"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.import" name="Import Data" description="Adds patterns, S-parameters, positions or a feed to a project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.exportReport" name="Export Report" description="Runs all studies, and saves them as one HTML page"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.snapshot" name="Take Snapshot" description="Records the present version of a project"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
    <command id="org.keila.ui.rerun" name="Run Again" description="Computes anew what the views show"
        categoryId="org.keila.ui.commands" defaultHandler="org.keila.ui.internal.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.keila.ui.newProject" icon="icons/new-project.svg"/>
    <image commandId="org.keila.ui.newArray" icon="icons/array.svg"/>
    <image commandId="org.keila.ui.newFromData" icon="icons/new-from-data.svg"/>
    <image commandId="org.keila.ui.newStudy" icon="icons/new-study.svg"/>
    <image commandId="org.keila.ui.openProject" icon="icons/open.svg"/>
    <image commandId="org.keila.ui.plotFile" icon="icons/file.svg"/>
    <image commandId="org.keila.ui.import" icon="icons/import.svg"/>
    <image commandId="org.keila.ui.exportReport" icon="icons/report.svg"/>
    <image commandId="org.keila.ui.snapshot" icon="icons/snapshot.svg"/>
    <image commandId="org.keila.ui.rerun" icon="icons/study.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.keila.ui.keys" name="Keila" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.keila.ui.newProject" schemeId="org.keila.ui.keys"/>
    <key sequence="M1+O" commandId="org.keila.ui.openProject" schemeId="org.keila.ui.keys"/>
    <key sequence="M1+M2+O" commandId="org.keila.ui.plotFile" schemeId="org.keila.ui.keys"/>
    <key sequence="M1+I" commandId="org.keila.ui.import" schemeId="org.keila.ui.keys"/>
    <key sequence="M1+M2+N" commandId="org.keila.ui.newFromData" schemeId="org.keila.ui.keys"/>
    <key sequence="M1+T" commandId="org.keila.ui.newStudy" schemeId="org.keila.ui.keys"/>
    <key sequence="F1" commandId="org.keila.ui.manual" schemeId="org.keila.ui.keys"/>
    <key sequence="F5" commandId="org.keila.ui.rerun" schemeId="org.keila.ui.keys"/>
  </extension>

  <!-- The menus have ids of their own, so that the IDE's contributions do not reach them. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.keila.ui.file" label="File" mnemonic="F">
        <command commandId="org.keila.ui.newProject" label="New Project…" mnemonic="N"/>
        <command commandId="org.keila.ui.newFromData" label="New Project from Data…" mnemonic="D"/>
        <command commandId="org.keila.ui.openProject" label="Open Project…" mnemonic="O"/>
        <command commandId="org.keila.ui.plotFile" label="Plot Data File…" mnemonic="P"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S" icon="icons/save.svg"/>
        <command commandId="org.eclipse.ui.file.close" label="Close Editor" mnemonic="C"/>
        <command commandId="org.keila.ui.closeProject" mnemonic="l"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="f"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="org.keila.ui.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
        <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
        <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
        <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
        <command commandId="org.eclipse.ui.edit.rename" mnemonic="n"/>
        <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
      </menu>
      <menu id="org.keila.ui.project" label="Project" mnemonic="P">
        <command commandId="org.keila.ui.newArray" label="New Array…" mnemonic="A"/>
        <command commandId="org.keila.ui.import" label="Import Data…" mnemonic="I"/>
        <command commandId="org.keila.ui.newStudy" label="New Study…" mnemonic="t"/>
        <separator name="share" visible="true"/>
        <command commandId="org.keila.ui.snapshot" label="Take Snapshot…" mnemonic="S"/>
        <command commandId="org.keila.ui.exportReport" label="Export Report…" mnemonic="E"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.keila.ui.rerun" mnemonic="R"/>
      </menu>
      <menu id="org.keila.ui.view" label="View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Projects" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.projects"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Chart" mnemonic="C">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.charts.chart"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Live" mnemonic="L">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.charts.live"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Results" mnemonic="R">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.results"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="History" mnemonic="H">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.history"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="e">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProblemView"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Progress" mnemonic="g">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ProgressView"/>
        </command>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore" mnemonic="M"/>
        <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="y"/>
      </menu>
      <menu id="org.keila.ui.help" label="Help" mnemonic="H">
        <command commandId="org.keila.ui.manual" mnemonic="M"/>
        <command commandId="org.eclipse.ui.views.showView" label="Welcome" mnemonic="W">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.keila.ui.welcome"/>
        </command>
        <command commandId="org.eclipse.equinox.p2.ui.sdk.install" label="Install New Software…" mnemonic="I"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.help.aboutAction" label="About Keila" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.keila.ui.toolbar" label="Keila">
        <command commandId="org.keila.ui.newProject"/>
        <command commandId="org.keila.ui.newFromData"/>
        <command commandId="org.keila.ui.openProject"/>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
        <separator name="project" visible="true"/>
        <command commandId="org.keila.ui.newArray"/>
        <command commandId="org.keila.ui.import"/>
        <command commandId="org.keila.ui.newStudy"/>
        <command commandId="org.keila.ui.rerun"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.keila.ui.snapshot"/>
        <command commandId="org.keila.ui.exportReport"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.keila.ui.projects?after=additions">
      <command commandId="org.keila.ui.newArray" label="New Array…" mnemonic="A"/>
      <command commandId="org.keila.ui.import" label="Import Data…" mnemonic="I"/>
      <command commandId="org.keila.ui.newStudy" label="New Study…" mnemonic="t"/>
      <separator name="share" visible="true"/>
      <command commandId="org.keila.ui.snapshot" label="Take Snapshot…" mnemonic="S"/>
      <command commandId="org.keila.ui.exportReport" label="Export Report…" mnemonic="E"/>
      <separator name="close" visible="true"/>
      <command commandId="org.keila.ui.closeProject"/>
    </menuContribution>
  </extension>

  <!-- An activity that is never enabled hides what the IDE bundles bring and Keila has no use for. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.keila.ui.ide" name="IDE"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern="org\.eclipse\.(team|compare|ltk|equinox\.security|ui\.navigator|ui\.ide\.application).*/.*"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern=".*/org\.eclipse\.ui\.preferencePages\..*"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern=".*/org\.eclipse\.ui\.views\.(BookmarkView|TaskList|AllMarkersView|minimap\..*)"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern=".*/org\.eclipse\.(ui|e4\.ui\.importer|ui\.editors)\.wizards?(\..*)?"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern=".*/org\.eclipse\.ui\.(.*ActionSet|.*actionSet\..*)"/>
    <activityPatternBinding activityId="org.keila.ui.ide" pattern=".*/org\.eclipse\.ui\.(newWizard|file\.(import|export)|project\..*|window\.(newWindow|customizePerspective|savePerspective|close(All)?Perspectives?)|perspectives\..*)"/>
  </extension>
</plugin>
