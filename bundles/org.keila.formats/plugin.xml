<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.writers">
    <writer id="json" class="org.keila.formats.json.JsonFormat"/>
  </extension>
</plugin>
