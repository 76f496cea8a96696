<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tunewright.editor.schematic" name="Schematic" extensions="tune" default="true"
        icon="platform:/plugin/org.tunewright.ui/icons/design.svg"
        class="org.tunewright.editor.internal.SchematicEditor"
        contributorClass="org.tunewright.editor.internal.SchematicContributor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.tunewright.editor.add" categoryId="org.tunewright.commands" name="Add a Part"
        description="Puts a part on the source's side of the selection">
      <commandParameter id="choice" name="Kind" optional="false" values="org.tunewright.editor.internal.PartActions$Kinds"/>
    </command>
    <command id="org.tunewright.editor.editValue" categoryId="org.tunewright.commands" name="Edit Value"
        description="Types the value of the selected part"/>
    <command id="org.tunewright.editor.editNotes" categoryId="org.tunewright.commands" name="Edit Notes..."
        description="Says why: of the selected part, or else of the design"/>
    <command id="org.tunewright.editor.flip" categoryId="org.tunewright.commands" name="Flip or Turn Round"
        description="Changes between series and shunt, or exchanges the two sides of a two-port"/>
    <command id="org.tunewright.editor.lock" categoryId="org.tunewright.commands" name="Lock or Unlock"
        description="Optimise keeps the values of locked parts"/>
    <command id="org.tunewright.editor.bypass" categoryId="org.tunewright.commands" name="Bypass or Restore"
        description="Takes the selected parts out of the circuit, or puts them back"/>
    <command id="org.tunewright.editor.moveToSource" categoryId="org.tunewright.commands" name="Move to the Source"
        description="Moves the selected part by one place"/>
    <command id="org.tunewright.editor.moveToAntenna" categoryId="org.tunewright.commands" name="Move to the Antenna"
        description="Moves the selected part by one place"/>
    <command id="org.tunewright.editor.chooseVendorPart" categoryId="org.tunewright.commands" name="Choose Vendor Part..."
        description="Makes the selected part one of a maker's catalogue"/>
    <command id="org.tunewright.editor.copyPartNumber" categoryId="org.tunewright.commands" name="Copy Part Number"
        description="Puts the number of the selected part on the clipboard"/>
    <command id="org.tunewright.editor.zoomToFit" categoryId="org.tunewright.commands" name="Zoom to Fit"
        description="Shows the whole schematic"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tunewright.editor.editNotes" icon="platform:/plugin/org.tunewright.ui/icons/notes.svg"/>
    <image commandId="org.tunewright.editor.flip" icon="platform:/plugin/org.tunewright.ui/icons/flip.svg"/>
    <image commandId="org.tunewright.editor.lock" icon="platform:/plugin/org.tunewright.ui/icons/lock.svg"/>
    <image commandId="org.tunewright.editor.bypass" icon="platform:/plugin/org.tunewright.ui/icons/bypass.svg"/>
    <image commandId="org.tunewright.editor.zoomToFit" icon="platform:/plugin/org.tunewright.ui/icons/fit.svg"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.tunewright.editor.sheet" name="In a Schematic" parentId="org.eclipse.ui.contexts.window"
        description="While the schematic has the focus, and no value is being typed"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F2" commandId="org.tunewright.editor.editValue" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="CR" commandId="org.tunewright.editor.editValue" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="F" commandId="org.tunewright.editor.flip" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="L" commandId="org.tunewright.editor.lock" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="B" commandId="org.tunewright.editor.bypass" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="N" commandId="org.tunewright.editor.editNotes" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="[" commandId="org.tunewright.editor.moveToSource" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="]" commandId="org.tunewright.editor.moveToAntenna" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.tunewright.editor.zoomToFit" contextId="org.tunewright.editor.sheet"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
</plugin>
