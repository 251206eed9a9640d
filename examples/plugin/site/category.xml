<?xml version="1.0" encoding="UTF-8"?>
<site>
  <bundle id="org.example.lab"><category name="lab"/></bundle>
  <category-def name="lab" label="Example additions to Keila"/>
</site>
