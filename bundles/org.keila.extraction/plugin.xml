<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="extract" class="org.keila.extraction.internal.ExtractEngine"/>
    <engine id="predict" class="org.keila.extraction.internal.PredictEngine"/>
    <engine id="loads" class="org.keila.extraction.internal.LoadsEngine"/>
    <engine id="estimates" class="org.keila.extraction.internal.EstimatesEngine"/>
  </extension>
  <extension point="org.keila.core.methods">
    <method engine="extract" id="exact" class="org.keila.extraction.internal.ExactMethod"/>
    <method engine="extract" id="first-order" class="org.keila.extraction.internal.FirstOrderMethod"/>
    <method engine="extract" id="pairwise" class="org.keila.extraction.internal.PairwiseMethod"/>
  </extension>
</plugin>
