<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="match" class="org.keila.matching.internal.MatchEngine"/>
    <engine id="scan" class="org.keila.matching.internal.ScanEngine"/>
    <engine id="network" class="org.keila.matching.internal.NetworkEngine"/>
    <engine id="assemble" class="org.keila.matching.internal.AssembleEngine"/>
    <engine id="balance" class="org.keila.matching.internal.BalanceEngine"/>
  </extension>
</plugin>
