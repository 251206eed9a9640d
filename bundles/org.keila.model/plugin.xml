<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:keila:project" class="org.keila.model.KeilaPackage" genModel="model/keila.genmodel"/>
  </extension>
</plugin>
