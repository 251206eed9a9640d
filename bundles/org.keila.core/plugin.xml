<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="engines" name="Engines" schema="schema/engines.exsd"/>
  <extension-point id="methods" name="Methods of Engines" schema="schema/methods.exsd"/>
  <extension-point id="readers" name="Format Readers" schema="schema/readers.exsd"/>
  <extension-point id="writers" name="Format Writers" schema="schema/writers.exsd"/>
  <extension-point id="elementModels" name="Element Models" schema="schema/elementModels.exsd"/>
  <extension-point id="solvers" name="Field Solvers" schema="schema/solvers.exsd"/>
  <extension-point id="tapers" name="Tapers" schema="schema/tapers.exsd"/>

  <extension point="org.keila.core.elementModels">
    <model id="isotropic" class="org.keila.core.internal.IsotropicModel"/>
    <model id="cosine" class="org.keila.core.internal.CosineModel"/>
    <model id="patch" class="org.keila.core.internal.PatchModel"/>
  </extension>
</plugin>
