<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.methods">
    <method engine="compensate" id="neighbours" class="org.example.lab.NeighboursMethod"/>
  </extension>
  <extension point="org.keila.core.readers">
    <reader id="turntable" class="org.example.lab.TurntableFormat"/>
  </extension>
</plugin>
