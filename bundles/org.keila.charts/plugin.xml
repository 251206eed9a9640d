<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.writers">
    <writer id="html" class="org.keila.charts.internal.report.HtmlFormat"/>
  </extension>
</plugin>
