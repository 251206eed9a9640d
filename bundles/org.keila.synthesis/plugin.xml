<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="synthesize" class="org.keila.synthesis.internal.SynthesizeEngine"/>
    <engine id="zeros" class="org.keila.synthesis.internal.classical.ZerosEngine"/>
    <engine id="quantize" class="org.keila.synthesis.internal.hardware.QuantizeEngine"/>
    <engine id="tolerance" class="org.keila.synthesis.internal.hardware.ToleranceEngine"/>
    <engine id="sinr" class="org.keila.synthesis.internal.reception.SinrEngine"/>
    <engine id="bearings" class="org.keila.synthesis.internal.reception.BearingsEngine"/>
    <engine id="patch" class="org.keila.synthesis.internal.PatchEngine"/>
  </extension>
  <extension point="org.keila.core.methods">
    <method engine="synthesize" id="chebyshev" class="org.keila.synthesis.internal.classical.Chebyshev"/>
    <method engine="synthesize" id="taylor" class="org.keila.synthesis.internal.classical.Taylor"/>
    <method engine="synthesize" id="kaiser" class="org.keila.synthesis.internal.classical.Kaiser"/>
    <method engine="synthesize" id="bayliss" class="org.keila.synthesis.internal.classical.Bayliss"/>
    <method engine="synthesize" id="binomial" class="org.keila.synthesis.internal.classical.Binomial"/>
    <method engine="synthesize" id="uniform" class="org.keila.synthesis.internal.classical.Uniform"/>
    <method engine="synthesize" id="schelkunoff" class="org.keila.synthesis.internal.classical.PlacedZeros"/>
    <method engine="synthesize" id="feed" class="org.keila.synthesis.internal.classical.NamedFeed"/>
    <method engine="synthesize" id="gain" class="org.keila.synthesis.internal.optimal.GainMethod"/>
    <method engine="synthesize" id="nulls" class="org.keila.synthesis.internal.optimal.NullsMethod"/>
    <method engine="synthesize" id="mask" class="org.keila.synthesis.internal.optimal.MaskMethod"/>
  </extension>
  <extension point="org.keila.core.tapers">
    <taper id="chebyshev" class="org.keila.synthesis.internal.classical.Chebyshev"/>
    <taper id="taylor" class="org.keila.synthesis.internal.classical.Taylor"/>
    <taper id="kaiser" class="org.keila.synthesis.internal.classical.Kaiser"/>
    <taper id="bayliss" class="org.keila.synthesis.internal.classical.Bayliss"/>
    <taper id="binomial" class="org.keila.synthesis.internal.classical.Binomial"/>
    <taper id="schelkunoff" class="org.keila.synthesis.internal.classical.PlacedZeros"/>
    <taper id="product" class="org.keila.synthesis.internal.classical.Product"/>
  </extension>
</plugin>
