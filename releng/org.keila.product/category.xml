<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.keila.headless"><category name="keila"/></feature>
  <feature id="org.keila.workbench"><category name="keila"/></feature>
  <bundle id="org.keila.testkit"><category name="keila"/></bundle>
  <category-def name="keila" label="Keila"/>
</site>
