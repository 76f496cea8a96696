<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.pde.core.javadoc">
    <javadoc path="target/apidocs">
      <plugin id="org.tunewright.compute"/>
      <plugin id="org.tunewright.formats"/>
      <plugin id="org.tunewright.instruments"/>
    </javadoc>
  </extension>
</plugin>
