<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="independence" class="org.keila.diagnostics.internal.IndependenceEngine"/>
    <engine id="currents" class="org.keila.diagnostics.internal.CurrentsEngine"/>
    <engine id="drift" class="org.keila.diagnostics.internal.DriftEngine"/>
    <engine id="symmetry" class="org.keila.diagnostics.internal.SymmetryEngine"/>
    <engine id="angle-offset" class="org.keila.diagnostics.internal.AngleOffsetEngine"/>
    <engine id="ripple" class="org.keila.diagnostics.internal.RippleEngine"/>
    <engine id="divider" class="org.keila.diagnostics.internal.DividerEngine"/>
  </extension>
</plugin>
