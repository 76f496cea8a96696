<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Lets bundles and features build without a pom.xml of their own. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>5.0.2</version>
  </extension>
</extensions>
