<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="drivers" name="Instrument drivers" schema="schema/drivers.exsd"/>
  <extension point="org.tunewright.instruments.drivers">
    <driver id="nanovna" name="NanoVNA with a text shell" link="serial"
        class="org.tunewright.instruments.internal.drivers.ShellDriver"/>
    <driver id="nanovna-v2" name="NanoVNA V2 and LiteVNA" link="serial"
        class="org.tunewright.instruments.internal.drivers.RegisterDriver"/>
    <driver id="rigexpert" name="RigExpert AA" link="serial"
        class="org.tunewright.instruments.internal.drivers.RigExpertDriver"/>
    <driver id="keysight-pna" name="Keysight PNA and E5080" link="scpi"
        class="org.tunewright.instruments.internal.drivers.PnaDriver"/>
    <driver id="fieldfox" name="Keysight FieldFox" link="scpi"
        class="org.tunewright.instruments.internal.drivers.FieldFoxDriver"/>
    <driver id="keysight-ena" name="Keysight ENA and Copper Mountain" link="scpi"
        class="org.tunewright.instruments.internal.drivers.EnaDriver"/>
    <driver id="rohde-schwarz" name="Rohde &amp; Schwarz ZNB and ZNL" link="scpi"
        class="org.tunewright.instruments.internal.drivers.ZnbDriver"/>
    <driver id="librevna" name="LibreVNA" link="scpi"
        class="org.tunewright.instruments.internal.drivers.LibreDriver"/>
    <driver id="demo" name="Simulated antenna" link="none"
        class="org.tunewright.instruments.internal.drivers.DemoDriver"/>
  </extension>
</plugin>
