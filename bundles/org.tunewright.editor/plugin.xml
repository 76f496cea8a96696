<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tunewright.editor.schematic" name="Schematic" extensions="tune" default="true"
        icon="platform:/plugin/org.tunewright.ui/icons/design.svg"
        class="org.tunewright.editor.internal.SchematicEditor"
        contributorClass="org.tunewright.editor.internal.SchematicContributor"/>
  </extension>
</plugin>
