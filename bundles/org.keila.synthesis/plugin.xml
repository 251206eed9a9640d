<?xml version="1.0" encoding="UTF-8"?>
<plugin>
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
