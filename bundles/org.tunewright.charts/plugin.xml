<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <category id="org.tunewright" name="Tunewright"/>
    <view id="org.tunewright.charts.smith" name="Smith Chart" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/smith.svg" class="org.tunewright.charts.internal.SmithView"/>
    <view id="org.tunewright.charts.response" name="Response" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/response.svg" class="org.tunewright.charts.internal.ResponseView"/>
    <view id="org.tunewright.charts.power" name="Power" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/power.svg" class="org.tunewright.charts.internal.PowerView"/>
    <view id="org.tunewright.charts.bands" name="Bands" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/marker.svg" class="org.tunewright.charts.internal.BandsView"/>
    <view id="org.tunewright.charts.markers" name="Markers" category="org.tunewright"
        icon="platform:/plugin/org.tunewright.ui/icons/marker.svg" class="org.tunewright.charts.internal.MarkersView"/>
  </extension>
</plugin>
