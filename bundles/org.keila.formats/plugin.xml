<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.core.readers">
    <reader id="touchstone" class="org.keila.formats.touchstone.TouchstoneReader"/>
    <reader id="ffd" class="org.keila.formats.hfss.FfdReader"/>
    <reader id="hfss-index" class="org.keila.formats.hfss.HfssIndexReader"/>
    <reader id="ffs" class="org.keila.formats.cst.FfsReader"/>
    <reader id="cst-text" class="org.keila.formats.table.CstTextReader"/>
    <reader id="ffe" class="org.keila.formats.feko.FfeReader"/>
    <reader id="grasp-cut" class="org.keila.formats.grasp.CutReader"/>
    <reader id="grasp-grid" class="org.keila.formats.grasp.GridReader"/>
    <reader id="nec" class="org.keila.formats.nec.NecReader"/>
    <reader id="msi" class="org.keila.formats.msi.MsiReader"/>
    <reader id="mat" class="org.keila.formats.variables.MatReader"/>
    <reader id="hdf5" class="org.keila.formats.variables.Hdf5Reader"/>
    <reader id="npz" class="org.keila.formats.variables.NpzReader"/>
    <reader id="citi" class="org.keila.formats.citi.CitiReader"/>
    <reader id="uan" class="org.keila.formats.uan.UanReader"/>
    <reader id="json" class="org.keila.formats.json.JsonFeedReader"/>
    <reader id="xlsx" class="org.keila.formats.table.WorkbookReader"/>
    <reader id="unreadable" class="org.keila.formats.UnreadableReader"/>
    <reader id="table" class="org.keila.formats.table.TableReader"/>
  </extension>
  <extension point="org.keila.core.writers">
    <writer id="csv" class="org.keila.formats.table.CsvFormat"/>
    <writer id="json" class="org.keila.formats.json.JsonFormat"/>
    <writer id="mat" class="org.keila.formats.variables.MatWriter"/>
    <writer id="npz" class="org.keila.formats.variables.NpzWriter"/>
    <writer id="touchstone" class="org.keila.formats.touchstone.TouchstoneWriter"/>
    <writer id="ffd" class="org.keila.formats.hfss.FfdWriter"/>
    <writer id="ffs" class="org.keila.formats.cst.FfsWriter"/>
    <writer id="hfss-sources" class="org.keila.formats.hfss.SourceTableWriter"/>
  </extension>
  <extension point="org.keila.core.engines">
    <engine id="inspect" class="org.keila.formats.inspect.InspectEngine"/>
    <engine id="convert" class="org.keila.formats.inspect.ConvertEngine"/>
  </extension>
</plugin>
