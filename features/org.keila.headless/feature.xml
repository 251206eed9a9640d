<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.keila.headless" label="Keila Engines and Command Line" provider-name="Keila" version="0.2.0.qualifier">
  <description>The engines, file formats, projects, charts and the command line. Needs no display.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.keila.numerics" version="0.0.0"/>
  <plugin id="org.keila.numerics.openblas" version="0.0.0"/>
  <plugin id="org.keila.thirdparty.openblas.linux.x86_64" version="0.0.0" os="linux" arch="x86_64"/>
  <plugin id="org.keila.thirdparty.openblas.win32.x86_64" version="0.0.0" os="win32" arch="x86_64"/>
  <plugin id="org.keila.thirdparty.openblas.macosx.aarch64" version="0.0.0" os="macosx" arch="aarch64"/>
  <plugin id="org.keila.core" version="0.0.0"/>
  <plugin id="org.keila.formats" version="0.0.0"/>
  <plugin id="org.keila.compensation" version="0.0.0"/>
  <plugin id="org.keila.extraction" version="0.0.0"/>
  <plugin id="org.keila.matching" version="0.0.0"/>
  <plugin id="org.keila.diagnostics" version="0.0.0"/>
  <plugin id="org.keila.synthesis" version="0.0.0"/>
  <plugin id="org.keila.calibration" version="0.0.0"/>
  <plugin id="org.keila.simulation" version="0.0.0"/>
  <plugin id="org.keila.model" version="0.0.0"/>
  <plugin id="org.keila.project" version="0.0.0"/>
  <plugin id="org.keila.charts" version="0.0.0"/>
  <plugin id="org.keila.cli" version="0.0.0"/>
  <!-- Run-time pieces that are only optional requirements of others. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
