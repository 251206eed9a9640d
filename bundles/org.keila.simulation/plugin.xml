<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="simulate" class="org.keila.simulation.internal.SimulateEngine"/>
    <engine id="sweep" class="org.keila.simulation.internal.SweepEngine"/>
  </extension>
  <extension point="org.keila.core.solvers">
    <solver id="wires" class="org.keila.simulation.internal.wire.WireSolver"/>
    <solver id="patches" class="org.keila.simulation.internal.patch.PatchSolver"/>
  </extension>
  <extension point="org.keila.core.elementModels">
    <model id="dipole" class="org.keila.simulation.internal.wire.WireModel$Dipole"/>
    <model id="monopole" class="org.keila.simulation.internal.wire.WireModel$Monopole"/>
  </extension>
  <extension point="org.keila.core.writers">
    <writer id="nec" class="org.keila.simulation.internal.wire.NecDeck"/>
  </extension>
</plugin>
