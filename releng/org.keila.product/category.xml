<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.keila.headless"><category name="keila"/></feature>
  <feature id="org.keila.workbench"><category name="keila"/></feature>
  <category-def name="keila" label="Keila"/>
</site>
