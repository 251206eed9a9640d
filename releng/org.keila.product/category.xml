<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.keila.headless"><category name="keila"/></feature>
  <feature id="org.keila.workbench"><category name="keila"/></feature>
  <bundle id="org.keila.testkit"><category name="keila"/></bundle>
  <bundle id="org.keila.numerics.source"><category name="sources"/></bundle>
  <bundle id="org.keila.core.source"><category name="sources"/></bundle>
  <bundle id="org.keila.compensation.source"><category name="sources"/></bundle>
  <bundle id="org.keila.extraction.source"><category name="sources"/></bundle>
  <bundle id="org.keila.matching.source"><category name="sources"/></bundle>
  <bundle id="org.keila.diagnostics.source"><category name="sources"/></bundle>
  <bundle id="org.keila.synthesis.source"><category name="sources"/></bundle>
  <bundle id="org.keila.simulation.source"><category name="sources"/></bundle>
  <bundle id="org.keila.charts.source"><category name="sources"/></bundle>
  <bundle id="org.keila.project.source"><category name="sources"/></bundle>
  <bundle id="org.keila.testkit.source"><category name="sources"/></bundle>
  <bundle id="org.keila.ui.source"><category name="sources"/></bundle>
  <bundle id="org.keila.ui.charts.source"><category name="sources"/></bundle>
  <bundle id="org.keila.ui.editors.source"><category name="sources"/></bundle>
  <category-def name="sources" label="Keila Sources"/>
  <category-def name="keila" label="Keila"/>
</site>
