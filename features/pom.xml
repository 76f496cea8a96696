<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tunewright</groupId>
    <artifactId>tunewright</artifactId>
    <version>1.3.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.tunewright.feature</module>
    <module>org.tunewright.product.feature</module>
    <module>org.tunewright.sdk.feature</module>
  </modules>
</project>
