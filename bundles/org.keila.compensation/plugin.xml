<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.engines">
    <engine id="compensate" class="org.keila.compensation.internal.CompensateEngine"/>
    <engine id="rank" class="org.keila.compensation.internal.RankEngine"/>
    <engine id="correctability" class="org.keila.compensation.internal.CorrectabilityEngine"/>
    <engine id="align" class="org.keila.compensation.internal.AlignEngine"/>
    <engine id="phase-centres" class="org.keila.compensation.internal.PhaseCentresEngine"/>
  </extension>
  <extension point="org.keila.core.methods">
    <method engine="compensate" id="least-squares" class="org.keila.compensation.internal.LeastSquaresMethod"/>
    <method engine="compensate" id="orthogonal-basis" class="org.keila.compensation.internal.OrthogonalBasisMethod"/>
    <method engine="compensate" id="fourier" class="org.keila.compensation.internal.FourierMethod"/>
    <method engine="compensate" id="coupling-plus" class="org.keila.compensation.internal.NetworkMethod$Plus"/>
    <method engine="compensate" id="coupling-minus" class="org.keila.compensation.internal.NetworkMethod$Minus"/>
    <method engine="compensate" id="aperture" class="org.keila.compensation.internal.ApertureMethod"/>
    <method engine="compensate" id="null-aware" class="org.keila.compensation.internal.NullAwareMethod"/>
    <method engine="compensate" id="amplitude" class="org.keila.compensation.internal.AmplitudeMethod"/>
    <method engine="compensate" id="matched" class="org.keila.compensation.internal.MatchedMethod"/>
    <method engine="compensate" id="held" class="org.keila.compensation.internal.HeldMethod"/>
    <method engine="compensate" id="failed" class="org.keila.compensation.internal.FailedMethod"/>
    <method engine="compensate" id="wideband" class="org.keila.compensation.internal.WidebandMethod"/>
  </extension>
</plugin>
