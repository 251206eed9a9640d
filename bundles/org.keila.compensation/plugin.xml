<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="compensate" class="org.keila.compensation.internal.CompensateEngine"/>
  </extension>
  <extension point="org.keila.core.methods">
    <method engine="compensate" id="least-squares" class="org.keila.compensation.internal.LeastSquaresMethod"/>
  </extension>
</plugin>
