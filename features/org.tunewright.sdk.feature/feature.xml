<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tunewright.sdk.feature" label="Tunewright for Plug-in Authors" version="1.3.0.qualifier" provider-name="Tunewright">
  <description>The sources and the Javadoc of Tunewright's API.</description>
  <plugin id="org.tunewright.compute.source" version="0.0.0"/>
  <plugin id="org.tunewright.formats.source" version="0.0.0"/>
  <plugin id="org.tunewright.instruments.source" version="0.0.0"/>
  <plugin id="org.tunewright.javadoc" version="0.0.0"/>
</feature>
