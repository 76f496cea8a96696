<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Impedance readers" schema="schema/readers.exsd"/>
  <extension point="org.tunewright.formats.readers">
    <reader id="citifile" name="CITIfile" priority="50" class="org.tunewright.formats.internal.CitiReader"/>
    <reader id="mdif" name="MDIF" priority="48" class="org.tunewright.formats.internal.MdifReader"/>
    <reader id="qucs" name="Qucs dataset" priority="47" class="org.tunewright.formats.internal.QucsReader"/>
    <reader id="ltspice" name="LTspice export" priority="46" class="org.tunewright.formats.internal.LtspiceReader"/>
    <reader id="antscope" name="AntScope" priority="45" class="org.tunewright.formats.internal.AntScopeReader"/>
    <reader id="touchstone" name="Touchstone" priority="40" class="org.tunewright.formats.internal.TouchstoneReader"/>
    <reader id="nec" name="NEC listing" priority="30" class="org.tunewright.formats.internal.NecReader"/>
    <reader id="feko" name="FEKO listing" priority="20" class="org.tunewright.formats.internal.FekoReader"/>
    <reader id="mininec" name="MININEC listing" priority="35" class="org.tunewright.formats.internal.MininecReader"/>
    <reader id="wipl-d" name="WIPL-D" priority="10" class="org.tunewright.formats.internal.WiplReader"/>
    <reader id="table" name="Table" priority="0" class="org.tunewright.formats.internal.TableReader"/>
  </extension>
</plugin>
