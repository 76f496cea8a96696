<?xml version="1.0" encoding="UTF-8"?>
<!-- The libraries are those that an Eclipse may lack. GEF comes from the Eclipse's own sites. -->
<site>
  <feature id="org.tunewright.feature"><category name="tunewright"/></feature>
  <feature id="org.tunewright.sdk.feature"><category name="tunewright"/></feature>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="org.apache.commons.commons-csv"/>
  <bundle id="com.google.gson"/>
  <bundle id="com.fazecast.jSerialComm"/>
  <bundle id="org.eclipse.swtchart"/>
  <bundle id="org.eclipse.jgit"/>
  <bundle id="com.googlecode.javaewah.JavaEWAH"/>
  <bundle id="org.apache.commons.commons-codec"/>
  <bundle id="slf4j.api"/>
  <bundle id="slf4j.nop"/>
  <bundle id="wrapped.org.commonmark.commonmark"/>
  <bundle id="wrapped.org.commonmark.commonmark-ext-gfm-tables"/>
  <category-def name="tunewright" label="Tunewright"/>
</site>
