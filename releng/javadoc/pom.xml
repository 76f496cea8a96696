<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tunewright</groupId>
    <artifactId>tunewright</artifactId>
    <version>1.3.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.tunewright.javadoc</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The Javadoc of the public packages of the three bundles that have any. An error in it fails the build.</description>

  <properties>
    <bundles>${project.basedir}/../../bundles/org.tunewright</bundles>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <version>3.11.2</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>javadoc-no-fork</goal></goals>
            <configuration>
              <sourcepath>${bundles}.compute/src;${bundles}.formats/src;${bundles}.instruments/src</sourcepath>
              <sourceFileExcludes><exclude>**/internal/**</exclude></sourceFileExcludes>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <doclint>all,-missing</doclint>
              <show>public</show>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <use>false</use>
              <bottom>Tunewright</bottom>
              <windowtitle>Tunewright API</windowtitle>
              <doctitle>Tunewright API</doctitle>
              <additionalJOption>-J-XX:TieredStopAtLevel=1</additionalJOption>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
