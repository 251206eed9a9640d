<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="calibrate" class="org.keila.calibration.internal.CalibrateEngine"/>
    <engine id="codebook" class="org.keila.calibration.internal.CodebookEngine"/>
  </extension>
  <extension point="org.keila.core.writers">
    <writer id="c-header" class="org.keila.calibration.internal.HeaderFormat"/>
  </extension>
</plugin>
