<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.readers">
    <reader id="touchstone" class="org.keila.formats.touchstone.TouchstoneReader"/>
    <reader id="table" class="org.keila.formats.table.TableReader"/>
  </extension>
  <extension point="org.keila.core.writers">
    <writer id="json" class="org.keila.formats.json.JsonFormat"/>
  </extension>
</plugin>
