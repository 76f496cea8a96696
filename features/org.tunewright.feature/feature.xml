<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tunewright.feature" label="Tunewright" version="1.3.0.qualifier" provider-name="Tunewright">
  <description>Matches antennas over a band. This feature can be installed into any Eclipse.</description>
  <plugin id="org.tunewright.compute" version="0.0.0"/>
  <plugin id="org.tunewright.strategies" version="0.0.0"/>
  <plugin id="org.tunewright.antennas" version="0.0.0"/>
  <plugin id="org.tunewright.formats" version="0.0.0"/>
  <plugin id="org.tunewright.instruments" version="0.0.0"/>
  <plugin id="org.tunewright.model" version="0.0.0"/>
  <plugin id="org.tunewright.design" version="0.0.0"/>
  <plugin id="org.tunewright.drawing" version="0.0.0"/>
  <plugin id="org.tunewright.export" version="0.0.0"/>
  <plugin id="org.tunewright.plugins" version="0.0.0"/>
  <plugin id="org.tunewright.ui" version="0.0.0"/>
  <plugin id="org.tunewright.editor" version="0.0.0"/>
  <plugin id="org.tunewright.charts" version="0.0.0"/>
  <plugin id="org.tunewright.workbench" version="0.0.0"/>
</feature>
