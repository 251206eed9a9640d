<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.keila.ui.chartWidgets">
    <widget class="org.keila.ui.charts.internal.FigureWidget"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.keila.ui.charts.chart" name="Chart" category="org.keila.ui.views" icon="icons/chart.svg"
        class="org.keila.ui.charts.internal.ChartView" allowMultiple="true"/>
    <view id="org.keila.ui.charts.live" name="Live" category="org.keila.ui.views" icon="icons/live.svg"
        class="org.keila.ui.charts.internal.LiveView"/>
  </extension>
</plugin>
