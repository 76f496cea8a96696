<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tunewright</groupId>
    <artifactId>tunewright</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.tunewright.compute</module>
    <module>org.tunewright.strategies</module>
    <module>org.tunewright.antennas</module>
    <module>org.tunewright.formats</module>
    <module>org.tunewright.model</module>
    <module>org.tunewright.design</module>
    <module>org.tunewright.drawing</module>
    <module>org.tunewright.export</module>
    <module>org.tunewright.plugins</module>
    <module>org.tunewright.cli</module>
    <module>org.tunewright.launcher</module>
    <module>org.tunewright.ui</module>
    <module>org.tunewright.editor</module>
    <module>org.tunewright.charts</module>
    <module>org.tunewright.workbench</module>
    <module>org.tunewright.gefcompat</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <modules>
        <module>org.tunewright.compute.tests</module>
        <module>org.tunewright.strategies.tests</module>
        <module>org.tunewright.antennas.tests</module>
        <module>org.tunewright.formats.tests</module>
        <module>org.tunewright.model.tests</module>
        <module>org.tunewright.design.tests</module>
        <module>org.tunewright.drawing.tests</module>
        <module>org.tunewright.export.tests</module>
        <module>org.tunewright.cli.tests</module>
        <module>org.tunewright.workbench.tests</module>
      </modules>
    </profile>
  </profiles>
</project>
